//! One line across the bounds.

use crate::geometry::Span;
use crate::{Axis, Color, GuideKind, Length, Painter, Ratio, Rect};

/// What the lines of one layer share. They are positioned on `axis`, and span the bounds on the other.
pub(crate) struct Pen {
    pub(crate) kind: GuideKind,
    pub(crate) axis: Axis,
    pub(crate) color: Color,
    /// What a line covers, measured from its position.
    pub(crate) covers: Span,
}

impl Pen {
    #[inline]
    fn rect(&self, painter: &Painter<'_>, position: i64) -> Rect {
        painter.bounds.with_span(self.axis, self.covers.moved(position))
    }

    /// `exact` is the position before rounding.
    pub(super) fn add_guide(&self, painter: &Painter<'_>, position: i64, exact: f64) {
        let rect = self.rect(painter, position).intersection(painter.clip);
        if !rect.is_empty() {
            painter.report_guide(self.kind, self.axis, position, exact, rect.span(self.axis.across()));
        }
    }
}

pub(crate) struct Line<'a> {
    pub(crate) pen: Pen,
    pub(crate) position: i64,
    pub(crate) design: Design<'a>,
}

/// What a line's position was rounded from.
pub(crate) enum Design<'a> {
    Inward { distance: &'a Length, is_near: bool },
    HeightOf(Ratio),
}

impl Line<'_> {
    #[inline]
    pub(super) fn draw(&self, painter: &mut Painter<'_>) {
        painter.fill_rect(self.pen.rect(painter, self.position), self.pen.color);
    }

    pub(super) fn survey(&self, painter: &Painter<'_>) {
        let (axis, bounds) = (self.pen.axis, painter.exact_bounds());
        let exact = match self.design {
            Design::Inward { distance, is_near } => {
                bounds.along(axis).inward(is_near, painter.designed(*distance, axis))
            }
            Design::HeightOf(ratio) => bounds.y.start + ratio.exact_height_for(bounds.x.extent()),
        };
        self.pen.add_guide(painter, self.position, exact);
    }
}
