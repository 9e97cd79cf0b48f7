//! Sides and stretches in reading order, so that a right-to-left screen needs no rules of its own.

use crate::Axis;

pub(crate) const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    Top,
    Bottom,
    Start,
    End,
}

impl Side {
    pub(crate) const ALL: [Self; 4] = [Self::Top, Self::Bottom, Self::Start, Self::End];

    /// Where reading begins on `axis`.
    pub(crate) fn leading(axis: Axis) -> Self {
        if axis == Axis::Horizontal { Self::Start } else { Self::Top }
    }

    pub(crate) fn trailing(axis: Axis) -> Self {
        if axis == Axis::Horizontal { Self::End } else { Self::Bottom }
    }

    pub(crate) fn axis(self) -> Axis {
        if matches!(self, Self::Start | Self::End) { Axis::Horizontal } else { Axis::Vertical }
    }

    pub(crate) fn is_leading(self) -> bool {
        self == Self::leading(self.axis())
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Top => "top",
            Self::Bottom => "bottom",
            Self::Start => "start",
            Self::End => "end",
        }
    }
}

/// A part of one axis in dp, which grows in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Stretch {
    pub(crate) start: f32,
    pub(crate) end: f32,
}

impl Stretch {
    pub(crate) fn new(start: f32, end: f32) -> Self {
        Self { start, end }
    }

    pub(crate) fn length(self) -> f32 {
        self.end - self.start
    }

    pub(crate) fn middle(self) -> f32 {
        self.start.midpoint(self.end)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// What lies between this and the `side` of a stretch that holds it.
    pub(crate) fn to_side(self, side: Side, outer: Self) -> Self {
        if side.is_leading() { Self::new(outer.start, self.start) } else { Self::new(self.end, outer.end) }
    }
}
