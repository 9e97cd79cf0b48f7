use crate::{Axis, Origin};
use core::fmt;
use core::ops::Range;

/// A line that widgets can be aligned with. See [`Overlay::for_each_guide`](crate::Overlay::for_each_guide).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Guide {
    /// What made it.
    pub kind: GuideKind,
    /// The axis on which `position` is measured: `Horizontal` for an upright line.
    pub axis: Axis,
    /// The coordinate that the line stands for, in device pixels, whichever side of it the line's thickness is on.
    pub position: i32,
    /// Where it is visible along the other axis, in device pixels.
    pub stretch: Range<i32>,
    /// The config line of its layer, unless that was built in Rust.
    pub origin: Option<Origin>,
    /// What rounding took from `position`.
    pub(crate) remainder: f64,
}

impl Guide {
    /// A guide for [`Painter::add_guide`](crate::Painter::add_guide), which fills in its origin.
    pub const fn new(kind: GuideKind, axis: Axis, position: i32, stretch: Range<i32>) -> Self {
        Self { kind, axis, position, stretch, origin: None, remainder: 0.0 }
    }

    /// Where the design puts it, in device pixels, before any rounding. An audit measures from here.
    pub fn exact_position(&self) -> f64 {
        f64::from(self.position) + self.remainder
    }

    pub(crate) fn designed_at(self, exact: f64) -> Self {
        let remainder = exact - f64::from(self.position);
        Self { remainder: if remainder.is_finite() { remainder } else { 0.0 }, ..self }
    }
}

/// Guides are equal if their fields are.
impl PartialEq for Guide {
    fn eq(&self, other: &Self) -> bool {
        let Self { kind, axis, position, stretch, origin, remainder: _ } = self;
        (*kind, *axis, *position, stretch, origin)
            == (other.kind, other.axis, other.position, &other.stretch, &other.origin)
    }
}

impl Eq for Guide {}

/// What made a [`Guide`]. It displays as reports name it, such as `grid line`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GuideKind {
    /// A `keyline`.
    Keyline,
    /// One of `grid-lines`.
    GridLine,
    /// A `ratio-keyline`.
    RatioLine,
    /// An edge of a `fill`.
    FillEdge,
    /// A side of one of `columns`.
    ColumnEdge,
    /// The top or bottom of one of `rows`.
    RowEdge,
    /// Anything else that a custom layer adds.
    Custom,
}

impl fmt::Display for GuideKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Keyline => "keyline",
            Self::GridLine => "grid line",
            Self::RatioLine => "ratio line",
            Self::FillEdge => "fill edge",
            Self::ColumnEdge => "column edge",
            Self::RowEdge => "row edge",
            Self::Custom => "guide",
        })
    }
}
