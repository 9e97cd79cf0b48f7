use crate::{Axis, Rect};

/// A rectangle whose edges may lie between pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ExactRect {
    pub(crate) x: Interval,
    pub(crate) y: Interval,
}

/// One axis of an [`ExactRect`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub(crate) start: f64,
    pub(crate) end: f64,
}

impl ExactRect {
    pub(crate) const EVERYTHING: Self = Self { x: Interval::EVERYTHING, y: Interval::EVERYTHING };

    pub(crate) fn along(self, axis: Axis) -> Interval {
        match axis {
            Axis::Horizontal => self.x,
            Axis::Vertical => self.y,
        }
    }

    pub(crate) fn with(self, axis: Axis, interval: Interval) -> Self {
        match axis {
            Axis::Horizontal => Self { x: interval, ..self },
            Axis::Vertical => Self { y: interval, ..self },
        }
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        Self { x: self.x.intersection(other.x), y: self.y.intersection(other.y) }
    }
}

impl From<Rect> for ExactRect {
    fn from(rect: Rect) -> Self {
        Self {
            x: Interval::new(rect.left.into(), rect.right.into()),
            y: Interval::new(rect.top.into(), rect.bottom.into()),
        }
    }
}

impl Interval {
    const EVERYTHING: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);

    pub(crate) const fn new(start: f64, end: f64) -> Self {
        Self { start, end }
    }

    pub(crate) const fn starting_at(start: f64, extent: f64) -> Self {
        Self::new(start, start + extent)
    }

    pub(crate) const fn extent(self) -> f64 {
        self.end - self.start
    }

    pub(crate) const fn inset(self, from_start: f64, from_end: f64) -> Self {
        Self::new(self.start + from_start, self.end - from_end)
    }

    pub(crate) const fn centered(self, extent: f64) -> Self {
        Self::starting_at(self.start + (self.extent() - extent) / 2.0, extent)
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// The point `distance` inward from the start, or else from the end.
    pub(crate) const fn inward(self, is_from_start: bool, distance: f64) -> f64 {
        if is_from_start { self.start + distance } else { self.end - distance }
    }
}
