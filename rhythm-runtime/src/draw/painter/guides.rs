//! What a survey reports.

use super::{Output, Painter};
use crate::geometry::{ExactRect, Span, saturate};
use crate::{Axis, Guide, GuideKind, Rect};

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
    pub(super) fn add_edge_guides(&mut self, kind: GuideKind, axis: Axis, rect: Rect, exact: ExactRect) {
        let (rect, exact) = (rect.intersection(self.clip), exact.intersection(self.exact_clip()).along(axis));
        if !rect.is_empty() {
            let (edges, stretch) = (rect.span(axis), rect.span(axis.across()));
            self.report_guide(kind, axis, edges.start, exact.start, stretch);
            self.report_guide(kind, axis, edges.end, exact.end, stretch);
        }
    }

    pub(super) fn report_guide(&self, kind: GuideKind, axis: Axis, position: i64, exact: f64, stretch: Span) {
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
