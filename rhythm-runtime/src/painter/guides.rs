//! Lines and guides. A built-in line is one call for both, so that the two cannot disagree.

use super::{Output, Painter};
use crate::exact::ExactRect;
use crate::geometry::{Span, saturate};
use crate::{Axis, Color, Guide, GuideKind, Rect};

/// What the lines of one layer share. They are positioned on `axis`, and span the bounds on the other.
pub(crate) struct Pen {
    pub(crate) kind: GuideKind,
    pub(crate) axis: Axis,
    pub(crate) color: Color,
    /// What a line covers, measured from its position.
    pub(crate) covers: Span,
}

impl Painter<'_> {
    /// Adds a guide for alignment checks, cut to the clip. It draws nothing.
    pub fn add_guide(&mut self, guide: Guide) {
        let (Guide { kind, axis, .. }, position) = (&guide, i64::from(guide.position));
        let within = self.clip.span(*axis);
        let stretch = Span::new(guide.stretch.start.into(), guide.stretch.end.into());
        if (within.start..=within.end).contains(&position) {
            let stretch = stretch.intersection(self.clip.span(axis.across()));
            self.report_guide(*kind, *axis, position, self.unrounded(*axis, position), stretch);
        }
    }

    /// Adds the two edges, on `axis`, of the part of `rect` that can be seen.
    pub(crate) fn add_edge_guides(&mut self, kind: GuideKind, axis: Axis, rect: Rect, exact: ExactRect) {
        let (rect, exact) = (rect.intersection(self.clip), exact.intersection(self.exact_clip()).along(axis));
        if !rect.is_empty() {
            let (edges, stretch) = (rect.span(axis), rect.span(axis.across()));
            self.report_guide(kind, axis, edges.start, exact.start, stretch);
            self.report_guide(kind, axis, edges.end, exact.end, stretch);
        }
    }

    pub(crate) fn wants_guides(&self) -> bool {
        matches!(self.output, Output::Guides(_))
    }

    /// Only a survey asks `exact` for the position before rounding.
    #[inline]
    pub(crate) fn draw_line(&mut self, pen: &Pen, position: i64, exact: impl FnOnce(&Self) -> f64) {
        let covers = pen.covers.moved(position);
        let rect = self.bounds.with_span(pen.axis, covers).intersection(self.clip);
        if !self.wants_guides() {
            self.fill_rect(rect, pen.color);
        } else if !rect.is_empty() {
            self.report_guide(pen.kind, pen.axis, position, exact(self), rect.span(pen.axis.across()));
        }
    }

    /// Draws a line at each of `count` positions, all of which must reach into the clip. Most rectangles come from
    /// here, so whatever can be is settled before the loop.
    #[inline]
    pub(crate) fn draw_lines(&mut self, pen: &Pen, count: u64, mut next_position: impl FnMut() -> i64) {
        let (seen, within) = (self.bounds.intersection(self.clip), self.clip.span(pen.axis));
        let stretch = seen.span(pen.axis.across());
        if stretch.is_empty() {
            return;
        }
        let Output::Shapes { opacity } = self.output else { return };
        let price = self.prices.of_pixels(pen.covers.extent().min(within.extent()) as u64 * stretch.extent() as u64);
        let count = self.budget.spend_on_many(count, price);
        let (canvas, color, covers) = (&mut *self.canvas, pen.color.faded(opacity), pen.covers);
        let uncut = within.start - covers.start..=within.end - covers.end;
        // All four edges get the same sum, behind a mask that the compiler cannot see through, so it stores them at once.
        // A canvas that reads a whole rectangle just after it was written edge by edge stalls the processor.
        let edges = |Rect { left, top, right, bottom }| [left, top, right, bottom];
        let at_zero = edges(seen.with_span(pen.axis, covers));
        let moving_edges = core::hint::black_box(edges(Rect::new(0, 0, 0, 0).with_span(pen.axis, Span::new(-1, -1))));
        for _ in 0..count {
            let position = next_position();
            if uncut.contains(&position) {
                let [left, top, right, bottom] =
                    core::array::from_fn(|edge| at_zero[edge].wrapping_add(moving_edges[edge] & position as i32));
                canvas.fill_rect(Rect { left, top, right, bottom }, color);
            } else {
                core::hint::cold_path();
                canvas.fill_rect(seen.with_span(pen.axis, covers.moved(position).intersection(within)), color);
            }
        }
    }

    fn report_guide(&self, kind: GuideKind, axis: Axis, position: i64, exact: f64, stretch: Span) {
        if let Output::Guides(survey) = self.output
            && !survey.is_dormant
            && !stretch.is_empty()
            && self.budget.spend(1)
        {
            let stretch = saturate(stretch.start)..saturate(stretch.end);
            let guide = Guide::new(kind, axis, saturate(position), stretch).designed_at(exact);
            survey.surveyor.add_guide(Guide { origin: self.origin(), ..guide }, survey.check);
        }
    }
}
