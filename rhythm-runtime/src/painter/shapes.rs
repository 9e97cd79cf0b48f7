//! Rectangles, polygons and text, clipped on their way to the canvas.

use super::{Output, Painter};
use crate::{Axis, Color, Point, Rect, Size, Text, polygon};

/// Larger glyphs would cost a back end megabytes each.
const MAX_TEXT_SIZE: f32 = 1024.0;

/// About the rectangles in a glyph of the pixel font.
const COST_OF_A_GLYPH: usize = 8;

impl Painter<'_> {
    /// Fills a rectangle. An empty or inverted one draws nothing.
    pub fn fill_rect(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.clip);
        if let Some(color) = self.ink(rect, color, 1) {
            self.canvas.fill_rect(rect, color);
        }
    }

    /// Fills a convex polygon.
    pub fn fill_polygon(&mut self, points: &[Point], color: Color) {
        let area = polygon::bounding_box(points).intersection(self.clip);
        if let Some(color) = self.ink(area, color, area.height().unsigned_abs() as usize) {
            self.canvas.fill_polygon(points, color, area);
        }
    }

    /// The box that one line of text needs at a font size of `size` pixels.
    pub fn measure_text(&mut self, text: &str, size: f32) -> Size {
        if size > 0.0 && self.spend(text.len()) {
            self.canvas.measure_text(text, size.min(MAX_TEXT_SIZE))
        } else {
            Size::new(0, 0)
        }
    }

    /// Draws one line of text at a font size of `size` pixels (1024 at most), centred on `rect`.
    pub fn draw_text(&mut self, text: &str, size: f32, color: Color, rect: Rect) {
        let needed = self.measure_text(text, size);
        let rect = Rect::from_spans(
            rect.span(Axis::Horizontal).centered(needed.width.into()),
            rect.span(Axis::Vertical).centered(needed.height.into()),
        );
        if let Some(color) = self.ink(rect.intersection(self.clip), color, text.len().saturating_mul(COST_OF_A_GLYPH)) {
            self.canvas.draw_text(&Text { content: text, size: size.min(MAX_TEXT_SIZE), color, rect }, self.clip);
        }
    }

    /// Like `draw_text`, but shrinks the text to fit `rect`, and cuts it where a font cannot get small enough.
    pub(crate) fn draw_text_within(&mut self, text: &str, mut size: f32, color: Color, rect: Rect) {
        // A pixel font shrinks in steps, so one try may not do.
        for _ in 0..4 {
            let needed = self.measure_text(text, size).width;
            if needed <= rect.width() {
                break;
            }
            size *= rect.width() as f32 / needed as f32;
        }
        let clip = self.clip.with_span(Axis::Horizontal, self.clip.intersection(rect).span(Axis::Horizontal));
        Painter { clip, ..self.reborrow() }.draw_text(text, size, color, rect);
    }

    /// The colour to draw a shape in, or `None` if it is not to be drawn.
    fn ink(&self, visible_part: Rect, color: Color, cost: usize) -> Option<Color> {
        match self.output {
            Output::Shapes { opacity } if !visible_part.is_empty() && self.spend(cost) => Some(color.faded(opacity)),
            _ => None,
        }
    }
}
