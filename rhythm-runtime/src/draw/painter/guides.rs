//! Lines and guides. A built-in line is one call for both, so that the two cannot disagree.

use super::{Output, Painter};
use crate::geometry::{ExactRect, Span, Steps, saturate};
use crate::{Axis, Color, Guide, GuideKind, Rect, Stripes};
use core::ops::Range;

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

    /// Draws a line at each of these steps from `origin`, all of which must reach into the clip.
    pub(crate) fn draw_lines(&mut self, pen: &Pen, origin: i64, steps: Steps, indices: Range<i64>) {
        let (&Pen { axis, covers, .. }, within) = (pen, self.clip.span(pen.axis));
        let area = self.bounds.intersection(self.clip).with_span(axis, within);
        let Output::Shapes { opacity } = self.output else { return };
        if area.is_empty() || indices.is_empty() {
            return;
        }
        let pixels = covers.extent().min(within.extent()) as u64 * area.span(axis.across()).extent() as u64;
        let count =
            self.budget.spend_on_many(indices.end.abs_diff(indices.start), self.prices.of_pixels(pixels)) as u32;
        let (color, covers) = (pen.color.faded(opacity), covers.moved(origin));
        self.canvas.fill_stripes(&Stripes { axis, color, area, covers, steps, first: indices.start, count });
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
