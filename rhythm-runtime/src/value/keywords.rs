use crate::{Axis, Metrics};
use core::fmt;

/// A side of the bounds. It displays as a config spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edge {
    /// The left, whatever the layout's direction.
    Left,
    /// The right, whatever the layout's direction.
    Right,
    /// The top.
    Top,
    /// The bottom.
    Bottom,
    /// The left, or the right in a right-to-left layout.
    Start,
    /// The right, or the left in a right-to-left layout.
    End,
    /// The baseline of a box's first line of text. Only a box has one: a layer takes it for the top.
    Baseline,
    /// Halfway between a box's left and right. Only a box has one: a layer takes it for the left.
    Center,
}

impl Edge {
    /// The axis along which distances from this edge are measured.
    pub const fn axis(self) -> Axis {
        match self {
            Self::Top | Self::Bottom | Self::Baseline => Axis::Vertical,
            Self::Left | Self::Right | Self::Start | Self::End | Self::Center => Axis::Horizontal,
        }
    }

    /// The side of the screen that this edge is on: never `Start` or `End`.
    #[must_use]
    pub const fn resolve(self, metrics: &Metrics) -> Self {
        match (self, metrics.is_rtl()) {
            (Self::Start, false) | (Self::End, true) => Self::Left,
            (Self::Start, true) | (Self::End, false) => Self::Right,
            _ => self,
        }
    }

    /// Whether coordinates grow inward from it.
    pub(crate) const fn is_near(self, metrics: &Metrics) -> bool {
        matches!(self.resolve(metrics), Self::Left | Self::Top | Self::Baseline | Self::Center)
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Top => "top",
            Self::Bottom => "bottom",
            Self::Start => "start",
            Self::End => "end",
            Self::Baseline => "baseline",
            Self::Center => "center",
        }
    }
}

impl fmt::Display for Edge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Where a block of fixed-width [`Columns`](crate::Columns) stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnAlign {
    /// Against the left margin.
    Left,
    /// Against the right margin.
    Right,
    /// Against the margin where lines of text start.
    Start,
    /// Against the margin where lines of text end.
    End,
    /// In the middle, rounded down.
    Center,
}

/// Where a block of fixed-height [`Rows`](crate::Rows) stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RowAlign {
    /// Against the top margin.
    Top,
    /// Against the bottom margin.
    Bottom,
    /// In the middle, rounded down.
    Center,
}

/// How many columns or rows there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Count {
    /// Exactly this many.
    Fixed(u32),
    /// As many of a fixed size as fit; none if no size is given.
    Auto,
}
