//! Lines and guides. A built-in line is one call for both, so that the two cannot disagree.

use super::{Output, Painter};
use crate::geometry::{Span, saturate};
use crate::{Axis, Color, Guide, GuideKind, Rect};

/// A line across the bounds.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    pub(crate) position: i64,
    pub(crate) covers: Span,
}

impl Painter<'_> {
    /// Adds a guide for alignment checks, cut to the clip. It draws nothing.
    pub fn add_guide(&mut self, guide: Guide) {
        let within = self.clip.span(guide.axis);
        let stretch = Span::new(guide.stretch.start.into(), guide.stretch.end.into());
        if (within.start..=within.end).contains(&guide.position.into()) {
            let stretch = stretch.intersection(self.clip.span(guide.axis.across()));
            self.report_guide(guide.kind, guide.axis, guide.position.into(), stretch);
        }
    }

    /// Adds the two edges of `rect` that are positioned on `axis`.
    pub(crate) fn add_edge_guides(&mut self, kind: GuideKind, axis: Axis, rect: Rect) {
        if self.wants_guides() {
            let (edges, stretch) = (rect.span(axis), rect.span(axis.across()));
            for position in [edges.start, edges.end] {
                self.add_guide(Guide::new(
                    kind,
                    axis,
                    saturate(position),
                    saturate(stretch.start)..saturate(stretch.end),
                ));
            }
        }
    }

    pub(crate) fn wants_guides(&self) -> bool {
        matches!(self.output, Output::Guides(_))
    }

    /// Draws lines that are positioned on `axis` and span the bounds on the other.
    #[inline]
    pub(crate) fn draw_lines(&mut self, kind: GuideKind, axis: Axis, color: Color, lines: impl Iterator<Item = Line>) {
        let stretch = self.bounds.intersection(self.clip).span(axis.across());
        if stretch.is_empty() {
            return;
        }
        let within = self.clip.span(axis);
        let Output::Shapes { opacity } = self.output else {
            for line in lines.take(self.budget.left() as usize) {
                if !line.covers.intersection(within).is_empty() {
                    self.report_guide(kind, axis, line.position, stretch);
                }
            }
            return;
        };
        let color = color.faded(opacity);
        // Cut to the clip, every coordinate fits an i32.
        let (from, to) = (stretch.start as i32, stretch.end as i32);
        let (mut spent, affordable, prices) = (0, self.budget.left(), self.prices);
        for line in lines {
            let covers = line.covers.intersection(within);
            spent += prices.of_pixels(covers.extent().max(0) as u64 * stretch.extent() as u64);
            if spent > affordable {
                break;
            }
            if !covers.is_empty() {
                let (start, end) = (covers.start as i32, covers.end as i32);
                let rect = match axis {
                    Axis::Horizontal => Rect::new(start, from, end, to),
                    Axis::Vertical => Rect::new(from, start, to, end),
                };
                self.canvas.fill_rect(rect, color);
            }
        }
        self.budget.spend(spent);
    }

    fn report_guide(&self, kind: GuideKind, axis: Axis, position: i64, stretch: Span) {
        if let Output::Guides(visit) = self.output
            && !stretch.is_empty()
            && self.budget.spend(1)
        {
            let stretch = saturate(stretch.start)..saturate(stretch.end);
            visit(Guide { origin: self.origin(), ..Guide::new(kind, axis, saturate(position), stretch) });
        }
    }
}
