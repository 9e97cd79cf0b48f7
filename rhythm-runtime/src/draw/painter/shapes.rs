//! Rectangles, polygons and text, clipped on their way to the canvas.

use super::budget::price_of_text;
use super::{Output, Painter};
use crate::draw::polygon;
use crate::{Axis, Color, Point, Rect, Size, Text};

/// Larger glyphs would cost a back end megabytes each.
const MAX_TEXT_SIZE: f32 = 1024.0;

impl Painter<'_> {
    /// Fills a rectangle. An empty or inverted one draws nothing.
    pub fn fill_rect(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.clip);
        if let Some(color) = self.ink(rect, color, 0) {
            self.canvas.fill_rect(rect, color);
        }
    }

    /// Fills a convex polygon.
    pub fn fill_polygon(&mut self, points: &[Point], color: Color) {
        let area = polygon::bounding_box(points).intersection(self.clip);
        if let Some(color) = self.ink(area, color, area.height().unsigned_abs().into()) {
            self.canvas.fill_polygon(points, color, area);
        }
    }

    /// The box that one line of text needs at a font size of `size` pixels.
    pub fn measure_text(&mut self, text: &str, size: f32) -> Size {
        if size > 0.0 && self.budget.spend(text.len() as u64) {
            self.canvas.measure_text(text, size.min(MAX_TEXT_SIZE))
        } else {
            Size::new(0, 0)
        }
    }

    /// Draws one line of text at a font size of `size` pixels (1024 at most), centred on `rect`.
    pub fn draw_text(&mut self, text: &str, size: f32, color: Color, rect: Rect) {
        let needed = self.measure_text(text, size);
        let size = size.min(MAX_TEXT_SIZE);
        let rect = Rect::from_spans(
            rect.span(Axis::Horizontal).centered(needed.width.into()),
            rect.span(Axis::Vertical).centered(needed.height.into()),
        );
        if let Some(color) = self.ink(rect.intersection(self.clip), color, price_of_text(text, size)) {
            self.canvas.draw_text(&Text { content: text, size, color, rect }, self.clip);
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
        self.clipped(clip).draw_text(text, size, color, rect);
    }

    /// The colour to draw a shape in, or `None` if it is not to be drawn.
    fn ink(&self, visible_part: Rect, color: Color, extra_cost: u64) -> Option<Color> {
        let Output::Shapes { opacity } = self.output else { return None };
        let cost = || self.prices.of_area(visible_part).saturating_add(extra_cost);
        (!visible_part.is_empty() && self.budget.spend(cost())).then(|| color.faded(opacity))
    }
}
