//! Draws each overlay of `gallery.rhythm` over a mock app, as PNG files in `target/gallery` or the folder given.

mod brush;
mod mock;

use brush::Brush;
use rhythm::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm::{Insets, Metrics, Overlay, Rect, include_overlays};
use std::error::Error;
use std::path::{Path, PathBuf};

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

static OVERLAYS: &[Overlay] = include_overlays!("examples/gallery/gallery.rhythm");

fn main() -> Result<()> {
    let default_folder = || Path::new(env!("CARGO_MANIFEST_DIR")).join("target/gallery");
    let folder = std::env::args_os().nth(1).map_or_else(default_folder, PathBuf::from);
    std::fs::create_dir_all(&folder)?;
    let save = |overlay: &Overlay| -> Result<PathBuf> {
        let title = overlay.title().ok_or("a gallery overlay needs a title, to name its file")?;
        let path = folder.join(title.to_lowercase().replace(' ', "-")).with_extension("png");
        picture(overlay, title)?.save_png(&path)?;
        Ok(path)
    };
    // A debug build is slow to paint and compress.
    std::thread::scope(|scope| {
        let painters: Vec<_> = OVERLAYS.iter().map(|overlay| scope.spawn(|| save(overlay))).collect();
        for painter in painters {
            println!("{}", painter.join().map_err(|_| "a picture could not be painted")??.display());
        }
        Ok(())
    })
}

fn picture(overlay: &Overlay, title: &str) -> Result<Pixmap> {
    let is_desktop = ["material3", "bootstrap5", "carbon"].contains(&title);
    let (width, height, scale) = match title {
        _ if is_desktop => (1280, 480, 1),
        "List screen" => (360, 640, 2),
        _ => (360, 400, 2),
    };
    let bounds = Rect::new(0, 0, width * scale, height * scale);
    let system_bars = Insets::new(0, 24 * scale, 0, 16 * scale);
    let metrics = Metrics::new(scale as f32).with_safe_area(system_bars).with_rtl(title == "right-to-left");

    let mut pixmap = Pixmap::new(bounds.right.try_into()?, bounds.bottom.try_into()?).ok_or("the picture is empty")?;
    let mut brush = Brush::new(&mut pixmap, &metrics)?;
    if is_desktop {
        mock::desktop(&mut brush, &overlay.guides(bounds, &metrics));
    } else {
        mock::phone(&mut brush);
    }
    overlay.draw(&mut PixmapCanvas::new(&mut pixmap), bounds, &metrics);
    Ok(pixmap)
}
