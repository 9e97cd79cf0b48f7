/// A rectangle in whole device pixels. `x` grows to the right and `y` downward; `right` and `bottom` are exclusive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The first column inside.
    pub left: i32,
    /// The first row inside.
    pub top: i32,
    /// The first column past the rectangle.
    pub right: i32,
    /// The first row past the rectangle.
    pub bottom: i32,
}

impl Rect {
    pub(crate) const EVERYTHING: Self = Self::new(i32::MIN, i32::MIN, i32::MAX, i32::MAX);

    /// A rectangle from its four edges.
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    /// `right - left`, saturating.
    pub const fn width(self) -> i32 {
        self.right.saturating_sub(self.left)
    }

    /// `bottom - top`, saturating.
    pub const fn height(self) -> i32 {
        self.bottom.saturating_sub(self.top)
    }

    /// Whether it covers no pixel.
    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// The part that both cover, which may be [empty](Self::is_empty).
    #[must_use]
    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    pub(crate) const fn is_inverted(self) -> bool {
        self.left > self.right || self.top > self.bottom
    }

    pub(crate) fn from_spans(horizontal: Span, vertical: Span) -> Self {
        Self::new(
            saturate(horizontal.start),
            saturate(vertical.start),
            saturate(horizontal.end),
            saturate(vertical.end),
        )
    }

    pub(crate) fn span(self, axis: Axis) -> Span {
        match axis {
            Axis::Horizontal => Span::new(self.left.into(), self.right.into()),
            Axis::Vertical => Span::new(self.top.into(), self.bottom.into()),
        }
    }

    pub(crate) fn with_span(self, axis: Axis, span: Span) -> Self {
        let (start, end) = (saturate(span.start), saturate(span.end));
        match axis {
            Axis::Horizontal => Self { left: start, right: end, ..self },
            Axis::Vertical => Self { top: start, bottom: end, ..self },
        }
    }
}

/// A corner between device pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Point {
    /// The distance from the left.
    pub x: i32,
    /// The distance from the top.
    pub y: i32,
}

impl Point {
    /// A point from its coordinates.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }
}

/// A width and a height in whole device pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Size {
    /// The horizontal extent.
    pub width: i32,
    /// The vertical extent.
    pub height: i32,
}

impl Size {
    /// A size from its extents.
    pub const fn new(width: i32, height: i32) -> Self {
        Self { width, height }
    }
}

/// Distances inward from the four edges of a rectangle, in device pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Insets {
    /// From the left edge.
    pub left: i32,
    /// From the top edge.
    pub top: i32,
    /// From the right edge.
    pub right: i32,
    /// From the bottom edge.
    pub bottom: i32,
}

impl Insets {
    /// Insets in the order of [`Rect::new`].
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }
}

/// The direction in which something is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Axis {
    /// Along `x`: widths, and the positions of upright lines.
    Horizontal,
    /// Along `y`: heights, and the positions of level lines.
    Vertical,
}

impl Axis {
    pub(crate) const fn across(self) -> Self {
        match self {
            Self::Horizontal => Self::Vertical,
            Self::Vertical => Self::Horizontal,
        }
    }
}

/// One axis of a rectangle, wide enough that sums of `i32` coordinates cannot overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: i64,
    pub(crate) end: i64,
}

impl Span {
    pub(crate) const fn new(start: i64, end: i64) -> Self {
        Self { start, end }
    }

    pub(crate) const fn starting_at(start: i64, extent: i64) -> Self {
        Self::new(start, start + extent)
    }

    pub(crate) const fn ending_at(end: i64, extent: i64) -> Self {
        Self::new(end - extent, end)
    }

    pub(crate) const fn moved(self, distance: i64) -> Self {
        Self::new(self.start + distance, self.end + distance)
    }

    pub(crate) const fn extent(self) -> i64 {
        self.end - self.start
    }

    pub(crate) const fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub(crate) const fn inset(self, from_start: i64, from_end: i64) -> Self {
        Self::new(self.start + from_start, self.end - from_end)
    }

    /// A span of `extent` in the middle of this one, rounded down.
    pub(crate) const fn centered(self, extent: i64) -> Self {
        Self::starting_at(self.start + (self.extent() - extent).div_euclid(2), extent)
    }

    #[inline]
    pub(crate) fn intersection(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }
}

pub(crate) fn saturate(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

/// floor(x + 0.5), saturating; `core` has no `floor`.
#[inline]
pub(crate) fn round(value: f64) -> i64 {
    let shifted = value + 0.5;
    let truncated = shifted as i64;
    truncated.saturating_sub(i64::from(truncated as f64 > shifted))
}
