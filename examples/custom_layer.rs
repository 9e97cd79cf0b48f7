//! A layer of your own: it marks the middle of its bounds. Writes `target/custom_layer.svg`.

use rhythm::svg::SvgCanvas;
use rhythm::{Axis, Color, Configurable, Gravity, Layer, Length, Metrics, Overlay, Painter, Rect, Size, overlay};

#[derive(Configurable)]
struct Crosshair {
    #[layer(positive)]
    size: Length,
    #[layer(default = Color::from_argb(0xFFF5_0057))]
    color: Color,
}

impl Layer for Crosshair {
    fn draw(&self, painter: &mut Painter<'_>) {
        let size = painter.size(self.size, Axis::Horizontal);
        for arm in [Size::new(size, 2), Size::new(2, size)] {
            painter.fill_rect(painter.place(Gravity::CENTER, arm), self.color);
        }
    }
}

static OVERLAY: Overlay = overlay!(
    "
    columns count=3 gutter=8dp
      fill
      crosshair size=24dp
    ",
    layers = { "crosshair" => Crosshair },
);

fn main() -> std::io::Result<()> {
    let mut canvas = SvgCanvas::new(360, 200);
    OVERLAY.draw(&mut canvas, Rect::new(0, 0, 360, 200), &Metrics::new(1.0));
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("target");
    std::fs::create_dir_all(&folder)?;
    let path = folder.join("custom_layer.svg");
    std::fs::write(&path, canvas.to_string())?;
    println!("{}", path.display());
    Ok(())
}
