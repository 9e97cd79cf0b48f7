//! A thermostat on a colour display and on a one-bit display, under its grid. Writes `embedded.png` in `target/gallery`
//! or the folder given.

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::iso_8859_1::{FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::raw::LittleEndian;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use rhythm::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm::{Canvas, Color, Metrics, Overlay, Rect, overlay};
use std::path::{Path, PathBuf};

const WIDTH: usize = 160;
const HEIGHT: usize = 96;
const ZOOM: i32 = 3;
const GAP: i32 = 8;

type Display<C, const BYTES: usize> = Framebuffer<C, <C as PixelColor>::Raw, LittleEndian, WIDTH, HEIGHT, BYTES>;

static GRID: Overlay = overlay!(
    "
    inset top=24 bottom=16
      columns count=3 margin=8 gutter=6
        fill color=#200091EA
    keyline distance=8 from=start thickness=1 color=#F50057
    keyline distance=8 from=end thickness=1 color=#F50057
    dimensions-label gravity=bottom text-size=8 text-color=white
    "
);

/// What would run on the device: the app, then the overlay.
fn draw_frame<D: DrawTarget<Color: From<Rgb888>>>(display: &mut D) -> Result<(), D::Error> {
    let (white, amber) = (Rgb888::WHITE.into(), Rgb888::new(255, 196, 64).into());
    let text = |content, x, y, font: &'static MonoFont<'_>, color| {
        Text::new(content, Point::new(x, y), MonoTextStyle::new(font, color))
    };
    display.clear(Rgb888::new(16, 18, 36).into())?;
    text("Living room", 8, 15, &FONT_6X10, white).draw(display)?;
    for (left, name, value, level) in [(8, "Now", "19°", 24), (58, "Target", "21°", 34), (108, "Humid", "48%", 20)] {
        text(name, left, 36, &FONT_6X10, white).draw(display)?;
        text(value, left, 58, &FONT_10X20, amber).draw(display)?;
        let bar = Rectangle::new(Point::new(left, 68), Size::new(level, 4));
        bar.into_styled(PrimitiveStyle::with_fill(amber)).draw(display)?;
    }
    rhythm::embedded_graphics::draw(&GRID, display, &Metrics::new(1.0))
}

fn enlarge(display: &impl GetPixel<Color: Into<Rgb888>>, left: i32, canvas: &mut dyn Canvas) {
    for at in Rectangle::new(Point::zero(), Size::new(WIDTH as u32, HEIGHT as u32)).points() {
        let rgb: Rgb888 = display.pixel(at).map_or(Rgb888::BLACK, Into::into);
        let (x, y) = ((left + at.x) * ZOOM, at.y * ZOOM);
        canvas.fill_rect(Rect::new(x, y, x + ZOOM, y + ZOOM), Color::from_argb(0xFF00_0000 | rgb.into_storage()));
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut colour = Display::<Rgb565, { buffer_size::<Rgb565>(WIDTH, HEIGHT) }>::new();
    let mut one_bit = Display::<BinaryColor, { buffer_size::<BinaryColor>(WIDTH, HEIGHT) }>::new();
    draw_frame(&mut colour)?;
    draw_frame(&mut one_bit)?;

    let [width, height] = [2 * WIDTH as i32 + GAP, HEIGHT as i32].map(|side| (side * ZOOM).cast_unsigned());
    let mut pixmap = Pixmap::new(width, height).ok_or("the picture is empty")?;
    enlarge(&colour, 0, &mut PixmapCanvas::new(&mut pixmap));
    enlarge(&one_bit, WIDTH as i32 + GAP, &mut PixmapCanvas::new(&mut pixmap));
    let default_folder = || Path::new(env!("CARGO_MANIFEST_DIR")).join("target/gallery");
    let path = std::env::args_os().nth(1).map_or_else(default_folder, PathBuf::from).join("embedded.png");
    path.parent().map(std::fs::create_dir_all).transpose()?;
    pixmap.save_png(&path)?;
    println!("{}", path.display());
    Ok(())
}
