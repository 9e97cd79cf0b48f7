//! Pixmaps, SVG documents and embedded displays.

mod support;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use proptest::prelude::*;
use rhythm_runtime::embedded_graphics::DisplayCanvas;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm_runtime::{Canvas, Color, Metrics, Rect};
use support::{overlay, screen, seeded};

const ONE: Metrics = Metrics::new(1.0);

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_pixmap_blends_as_tiny_skia_does(under: [u8; 4], over: u32, left in 0..9, width in 1..12) {
        let mut ours = Pixmap::new(12, 3).unwrap();
        ours.fill(tiny_skia::Color::from_rgba8(under[0], under[1], under[2], under[3]));
        let (mut theirs, color, mut paint) = (ours.clone(), Color::from_argb(over), tiny_skia::Paint::default());
        PixmapCanvas::new(&mut ours).fill_rect(Rect::new(left, 1, left + width, 2), color);
        paint.set_color_rgba8(color.red(), color.green(), color.blue(), color.alpha());
        paint.anti_alias = false;
        let rect = tiny_skia::Rect::from_xywh(left as f32, 1.0, width as f32, 1.0).unwrap();
        theirs.fill_rect(rect, &paint, tiny_skia::Transform::identity(), None);
        prop_assert!(ours.data().iter().zip(theirs.data()).all(|(a, b)| a.abs_diff(*b) <= 2));
    }
}

fn pixmap_of(config: &str) -> Pixmap {
    let mut pixmap = Pixmap::new(100, 40).unwrap();
    overlay(config).draw(&mut PixmapCanvas::new(&mut pixmap), screen(100, 40), &ONE);
    pixmap
}

#[test]
fn a_pixmap_has_real_glyphs_that_obey_the_clip() {
    let label = |text| format!("label text={text} text-size=30 gravity=center color=#00000000 text-color=black");
    let glyphs = ["½", "¼", "⅓", "⅔", "×"].map(|text| pixmap_of(&label(text)));
    assert!(glyphs.windows(2).all(|pair| pair[0] != pair[1]));
    assert!(glyphs[0].pixels().iter().any(|pixel| (1..255).contains(&pixel.alpha())), "edges are smooth");

    let clipped = pixmap_of(&format!("inset width=50 clip-only\n {}", label("WWWW")));
    let inked_columns = clipped.pixels().iter().enumerate().filter(|(_, it)| it.alpha() > 0).map(|(at, _)| at % 100);
    assert_eq!(inked_columns.max(), Some(49));
    assert_eq!(Pixmap::decode_png(&clipped.encode_png().unwrap()).unwrap(), clipped);
}

#[test]
fn an_svg_keeps_text_as_text_and_clips_it() {
    let mut canvas = SvgCanvas::new(200, 100);
    let config = "keyline from=left distance=10 color=#80FF0000\ninset width=150\n label text=\"<b> & \\\"c\\\"\"";
    overlay(config).draw(&mut canvas, screen(200, 100), &ONE);
    let svg = canvas.to_string();
    assert!(svg.starts_with(r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" "#));
    assert!(svg.contains(r##"<rect x="8" y="0" width="2" height="100" fill="#FF0000" fill-opacity="0.502""##));
    assert!(svg.contains(r#"viewBox="0 0 150 100"><text"#));
    assert!(svg.contains(">&lt;b&gt; &amp; &quot;c&quot;</text>"));
}

fn display_of<C: PixelColor + From<embedded_graphics::pixelcolor::Rgb888>>(
    config: &str,
    bounds: Rect,
) -> MockDisplay<C> {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    let mut canvas = DisplayCanvas::new(&mut display);
    overlay(config).draw(&mut canvas, bounds, &ONE);
    canvas.finish().unwrap();
    display
}

#[test]
fn a_colour_display_gets_solid_lines_and_dotted_fills() {
    let config = "inset width=4\n fill color=#40FF0000\nkeyline from=left distance=7 color=#200000FF";
    display_of::<Rgb565>(config, screen(8, 4)).assert_pattern(&["R R  BB", "     BB", "R R  BB", "     BB"]);
    display_of::<Rgb565>("fill color=red", screen(4, 4)).assert_pattern(&["R R ", " R R", "R R ", " R R"]);
}

#[test]
fn a_one_bit_display_shows_the_overlay_on_light_and_dark() {
    let config = "inset width=4\n fill\nkeyline from=left distance=6 thickness=1";
    display_of::<BinaryColor>(config, screen(8, 4)).assert_pattern(&["# #  .", "     #", ". .  .", "     #"]);
}

#[test]
fn a_display_gets_labels_in_the_pixel_font() {
    let display = display_of::<BinaryColor>("label text=HI gravity=top|left color=#00000000", screen(64, 64));
    display.assert_pattern(&[
        " .............",
        " .#...#.#####.",
        " .#...#...#...",
        " .#...#...#...",
        " .#####...#...",
        " .#...#...#...",
        " .#...#...#...",
        " .#...#.#####.",
        " .............",
    ]);
}

#[test]
fn drawing_stays_on_the_display() {
    let mut display = MockDisplay::<Rgb565>::new();
    display.set_allow_overdraw(true);
    let config = "inset left=-50 top=-50 no-clip\n grid-lines from=top step=8\n label text=Note gravity=top|left";
    rhythm_runtime::embedded_graphics::draw(&overlay(config), &mut display, &ONE).unwrap();
    assert_eq!(display.affected_area().size, Size::new(64, 57));
}

#[test]
fn a_palette_picks_the_displays_colours() {
    let mut display = MockDisplay::new();
    let mut canvas =
        DisplayCanvas::with_palette(&mut display, |it| if it.r() > 0 { Rgb565::GREEN } else { Rgb565::WHITE });
    canvas.fill_rect(Rect::new(0, 0, 2, 1), Color::from_argb(0xFFFF_0000));
    canvas.fill_rect(Rect::new(2, 0, 3, 1), Color::BLACK);
    canvas.finish().unwrap();
    display.assert_pattern(&["GGW"]);
}
