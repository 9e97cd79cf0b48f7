use crate::geometry::{Span, Steps};
use crate::{Axis, Color, Rect};

/// A run of parallel lines in one colour, which a [`Canvas`](crate::Canvas) may draw in one go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stripes {
    pub(crate) axis: Axis,
    pub(crate) color: Color,
    /// What the lines are cut to. Each reaches into it.
    pub(crate) area: Rect,
    /// What the line of index 0 would cover on `axis`.
    pub(crate) covers: Span,
    pub(crate) steps: Steps,
    pub(crate) first: i64,
    pub(crate) count: u32,
}

impl Stripes {
    /// The axis that the lines are spaced along. They all have one extent on the other.
    pub fn axis(&self) -> Axis {
        self.axis
    }

    /// Their colour.
    pub fn color(&self) -> Color {
        self.color
    }

    /// Whether a line may cover some of the next, where the colour is then blended twice.
    pub fn may_overlap(&self) -> bool {
        self.covers.extent() > self.steps.shortest()
    }

    /// The lines, each already clipped and not empty.
    #[inline]
    pub fn rects(&self) -> impl ExactSizeIterator<Item = Rect> + use<> {
        let (Self { axis, area, covers, .. }, mut walk) = (*self, self.steps.walk_from(self.first));
        let within = area.span(axis);
        (0..self.count).map(move |_| {
            let offset = walk();
            let (start, end) = ((covers.start + offset).max(within.start), (covers.end + offset).min(within.end));
            match axis {
                Axis::Horizontal => Rect { left: start as i32, right: end as i32, ..area },
                Axis::Vertical => Rect { top: start as i32, bottom: end as i32, ..area },
            }
        })
    }
}
