//! Lines at even steps.

use super::line::Pen;
use crate::draw::painter::Output;
use crate::geometry::Steps;
use crate::{Length, Painter, Stripes};
use core::ops::Range;

pub(crate) struct Grid<'a> {
    pub(crate) pen: Pen,
    /// Where the line of index 0 is.
    pub(crate) origin: i64,
    pub(crate) steps: Steps,
    /// All of these lines reach into the clip.
    pub(crate) indices: Range<i64>,
    /// What `steps` and `origin` were rounded from.
    pub(crate) step: &'a Length,
    pub(crate) offset: &'a Length,
    /// The offset goes to the left.
    pub(crate) is_mirrored: bool,
}

impl Grid<'_> {
    #[inline]
    pub(super) fn draw(self, painter: &mut Painter<'_>) {
        let Self { pen: Pen { axis, covers, color, .. }, origin, steps, indices, .. } = self;
        let within = painter.clip.span(axis);
        let area = painter.bounds.intersection(painter.clip).with_span(axis, within);
        let Output::Shapes { opacity } = painter.output else { return };
        if area.is_empty() || indices.is_empty() {
            return;
        }
        let pixels = covers.extent().min(within.extent()) as u64 * area.span(axis.across()).extent() as u64;
        let price = painter.prices.of_pixels(pixels);
        let count = painter.budget.spend_on_many(indices.end.abs_diff(indices.start), price) as u32;
        let (color, covers) = (color.faded(opacity), covers.moved(origin));
        painter.canvas.fill_stripes(&Stripes { axis, color, area, covers, steps, first: indices.start, count });
    }

    pub(super) fn survey(self, painter: &Painter<'_>) {
        let (axis, mut walk) = (self.pen.axis, self.steps.walk_from(self.indices.start));
        let (step, offset) = (painter.designed(*self.step, axis).max(1.0), painter.designed(*self.offset, axis));
        let (bounds, offset) = (painter.exact_bounds().along(axis), if self.is_mirrored { -offset } else { offset });
        for index in self.indices.take_while(|_| !painter.is_exhausted() && !painter.is_dormant()) {
            let exact = bounds.inward(self.steps.is_forward(), index as f64 * step) + offset;
            self.pen.add_guide(painter, self.origin + walk(), exact);
        }
    }
}
