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

    /// From the first line to the last, or `None` if there is none.
    pub(crate) fn hull(&self) -> Option<Rect> {
        let last = self.first + i64::from(self.count.checked_sub(1)?);
        let [a, b] = [self.first, last].map(|index| self.steps.offset(index));
        let lines = Span::new(self.covers.start + a.min(b), self.covers.end + a.max(b));
        Some(self.area.with_span(self.axis, lines.intersection(self.area.span(self.axis))))
    }

    /// The lines, each already clipped and not empty.
    #[inline]
    pub fn rects(&self) -> impl ExactSizeIterator<Item = Rect> + use<> {
        let (Self { axis, area, covers, .. }, mut walk) = (*self, self.steps.walk_from(self.first));
        let within = area.span(axis);
        // A line can start at so many places without being cut. One before the first wraps round, past the last.
        let uncut_starts = (within.extent() - covers.extent() + 1).max(0) as u64;
        (0..self.count).map(move |_| {
            let mut line = covers.moved(walk());
            if (line.start - within.start) as u64 >= uncut_starts {
                core::hint::cold_path();
                line = line.intersection(within);
            }
            let Span { start, end } = line;
            match axis {
                Axis::Horizontal => Rect { left: start as i32, right: end as i32, ..area },
                Axis::Vertical => Rect { top: start as i32, bottom: end as i32, ..area },
            }
        })
    }
}
