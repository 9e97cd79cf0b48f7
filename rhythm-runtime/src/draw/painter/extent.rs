//! Measures how far a group's children reach, so that cells that are scrolled away can be skipped without a change to
//! the picture, even though children may draw outside their cell.

use super::budget::Prices;
use super::{Output, Painter, Room};
use crate::geometry::Span;
use crate::{Axis, Canvas, Color, Point, Rect, Size, Stripes, Text};

impl Painter<'_> {
    /// What the children cover on `axis` when drawn in `cell`, counting the cell itself.
    pub(super) fn reach_of_children(&mut self, cell: Rect, axis: Axis) -> Span {
        let clip = self.clip.with_span(axis, Rect::EVERYTHING.span(axis));
        let mut probe = Probe { fonts: &mut *self.canvas, axis, reach: cell.span(axis) };
        let room = Room { bounds: cell, clip: Rect::EVERYTHING };
        let output = Output::Shapes { opacity: u8::MAX };
        Painter { canvas: &mut probe, output, clip, prices: Prices::BY_SHAPE, ..*self }.enter(room);
        probe.reach
    }
}

struct Probe<'a> {
    fonts: &'a mut dyn Canvas,
    axis: Axis,
    reach: Span,
}

impl Canvas for Probe<'_> {
    fn fill_rect(&mut self, rect: Rect, _: Color) {
        let covered = rect.span(self.axis);
        self.reach = Span::new(self.reach.start.min(covered.start), self.reach.end.max(covered.end));
    }

    fn fill_stripes(&mut self, stripes: &Stripes) {
        if let Some(hull) = stripes.hull() {
            self.fill_rect(hull, stripes.color());
        }
    }

    fn fill_polygon(&mut self, _: &[Point], color: Color, clip: Rect) {
        self.fill_rect(clip, color);
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        self.fonts.measure_text(text, size)
    }

    fn draw_text(&mut self, text: &Text<'_>, _: Rect) {
        self.fill_rect(text.rect, text.color);
    }
}
