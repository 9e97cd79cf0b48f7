//! Drawing on a display of embedded-graphics 0.8, with no `std` and no allocator.
//!
//! A display cannot blend, so transparency becomes a pattern of dots. A fill sets at most half of its pixels, more of
//! them the more opaque it is, and the UI shows through the rest. Lines up to 2 pixels thick, and text, are solid.
//!
//! On a one-bit display any colour could vanish into the UI. There, the dots of fills and lines are alternately on and
//! off, and text is lit on a dark box.

use crate::draw::pixel_font;
use crate::{Canvas, Color, Metrics, Overlay, Rect, Text};
use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::raw::RawData;
use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888};
use embedded_graphics_core::primitives::Rectangle;

const THICKEST_LINE: i32 = 2;

/// The order in which the pixels of a 4 × 4 tile are set as alpha grows, spread as evenly as can be.
const DITHER: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

/// Draws `overlay` over the whole of `display`.
///
/// # Errors
/// The first that the display gives.
pub fn draw<D>(overlay: &Overlay, display: &mut D, metrics: &Metrics) -> Result<(), D::Error>
where
    D: DrawTarget<Color: From<Rgb888>>,
{
    let mut canvas = DisplayCanvas::new(display);
    let bounds = canvas.bounds();
    overlay.draw(&mut canvas, bounds, metrics);
    canvas.finish()
}

/// A [`Canvas`] over a display, for other bounds or colour types than [`draw`] takes.
pub struct DisplayCanvas<'a, D: DrawTarget> {
    display: &'a mut D,
    convert: fn(Rgb888) -> D::Color,
    result: Result<(), D::Error>,
}

impl<'a, D: DrawTarget> DisplayCanvas<'a, D> {
    const IS_ONE_BIT: bool = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;

    /// A canvas for a display with one of embedded-graphics' own colour types.
    pub fn new(display: &'a mut D) -> Self
    where
        D::Color: From<Rgb888>,
    {
        Self::with_palette(display, Into::into)
    }

    /// A canvas for any display, such as three-colour e-paper: `convert` picks its colour for each of the overlay's.
    pub fn with_palette(display: &'a mut D, convert: fn(Rgb888) -> D::Color) -> Self {
        Self { display, convert, result: Ok(()) }
    }

    /// The whole display.
    pub fn bounds(&self) -> Rect {
        let Rectangle { top_left: Point { x, y }, size } = self.display.bounding_box();
        Rect::new(x, y, x.saturating_add_unsigned(size.width), y.saturating_add_unsigned(size.height))
    }

    /// Ends the drawing.
    ///
    /// # Errors
    /// The first that the display gave, after which nothing more was drawn.
    pub fn finish(self) -> Result<(), D::Error> {
        self.result
    }

    fn ink(&self, color: Color) -> D::Color {
        (self.convert)(Rgb888::new(color.red(), color.green(), color.blue()))
    }

    fn fill_solid(&mut self, rect: Rect, color: Color) {
        if self.result.is_ok() && !rect.is_empty() {
            let size = Size::new(rect.width().unsigned_abs(), rect.height().unsigned_abs());
            self.result =
                self.display.fill_solid(&Rectangle::new(Point::new(rect.left, rect.top), size), self.ink(color));
        }
    }

    fn fill_pattern(&mut self, rect: Rect, pattern: impl Fn(i32, i32) -> Option<D::Color>) {
        if self.result.is_ok() {
            let points = (rect.top..rect.bottom).flat_map(|y| (rect.left..rect.right).map(move |x| Point::new(x, y)));
            self.result = self.display.draw_iter(points.filter_map(|at| Some(Pixel(at, pattern(at.x, at.y)?))));
        }
    }
}

impl<D: DrawTarget> Canvas for DisplayCanvas<'_, D> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        if color.alpha() == 0 {
            return;
        }
        let (ink, on, off) = (self.ink(color), self.ink(Color::WHITE), self.ink(Color::BLACK));
        let is_line = rect.width().min(rect.height()) <= THICKEST_LINE;
        let dots = (color.alpha() / 16).clamp(2, 8);
        let rank = |x: i32, y: i32| DITHER[(y & 3) as usize][(x & 3) as usize];
        match (Self::IS_ONE_BIT, is_line) {
            (false, true) => self.fill_solid(rect, color),
            (false, false) => self.fill_pattern(rect, |x, y| (rank(x, y) < dots).then_some(ink)),
            (true, true) => self.fill_pattern(rect, |x, y| Some(if (x ^ y) & 1 == 0 { on } else { off })),
            (true, false) => {
                self.fill_pattern(rect, |x, y| (rank(x, y) < dots).then(|| if rank(x, y) & 1 == 0 { on } else { off }));
            }
        }
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.bounds())
    }

    /// Thin glyphs cannot be read over a pattern, so they get a solid box that contrasts with them.
    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        if text.color.alpha() == 0 {
            return;
        }
        let color = if Self::IS_ONE_BIT { Color::WHITE } else { text.color };
        let is_light = u32::from(color.red()) + 2 * u32::from(color.green()) + u32::from(color.blue()) >= 2 * 255;
        let behind =
            Rect { left: text.rect.left.saturating_sub(1), right: text.rect.right.saturating_add(1), ..text.rect };
        self.fill_solid(behind.intersection(clip), if is_light { Color::BLACK } else { Color::WHITE });
        pixel_font::for_each_run(text, clip, &mut |run| self.fill_solid(run, color));
    }
}
