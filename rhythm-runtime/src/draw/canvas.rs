use crate::draw::{pixel_font, polygon};
use crate::{Color, Point, Rect, Size, Stripes};

/// Something to draw on. Only [`fill_rect`](Self::fill_rect) is required: text and polygons fall back to it.
///
/// All coordinates are device pixels, and colours are blended over what is already there.
pub trait Canvas {
    /// Fills a rectangle, which is already clipped and never empty.
    fn fill_rect(&mut self, rect: Rect, color: Color);

    /// Fills a run of grid lines. The default fills a rectangle for each.
    fn fill_stripes(&mut self, stripes: &Stripes) {
        stripes.rects().for_each(|rect| self.fill_rect(rect, stripes.color()));
    }

    /// The part of the canvas that can be seen, if that is known. Nothing outside it is drawn, and the lines and rows
    /// outside it cost nothing.
    fn visible_region(&self) -> Option<Rect> {
        None
    }

    /// Fills the part of a convex polygon that lies within `clip`. The default fills a rectangle for each pixel row.
    fn fill_polygon(&mut self, points: &[Point], color: Color, clip: Rect) {
        polygon::for_each_row(points, clip, &mut |row| self.fill_rect(row, color));
    }

    /// The box that one line of text needs at a font size of `size` pixels. Override it together with
    /// [`draw_text`](Self::draw_text).
    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        pixel_font::measure(text, size)
    }

    /// Draws the part of a line of text that lies within `clip`. The default has a small pixel font, with ASCII and the
    /// signs that dimensions need.
    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        pixel_font::for_each_run(text, clip, &mut |run| self.fill_rect(run, text.color));
    }
}

/// One line of text, measured and placed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Text<'a> {
    /// What it says.
    pub content: &'a str,
    /// The font size in device pixels: more than 0 and at most 1024.
    pub size: f32,
    /// The colour of the glyphs.
    pub color: Color,
    /// Where it goes, in the size that [`Canvas::measure_text`] gave.
    pub rect: Rect,
}
