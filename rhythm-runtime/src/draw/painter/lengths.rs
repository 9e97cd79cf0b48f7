//! The three ways in which a length becomes pixels.

use super::Painter;
use crate::{Axis, Gravity, Length, Point, Rect, Size};

impl Painter<'_> {
    /// A length in pixels, not rounded. A percentage is of the bounds' extent on `axis`.
    #[inline]
    pub fn exact(&self, length: Length, axis: Axis) -> f32 {
        length.exact_pixels(self.metrics, self.bounds.span(axis).extent() as f32)
    }

    /// A length as a distance from something: truncated toward zero.
    #[inline]
    pub fn offset(&self, length: Length, axis: Axis) -> i32 {
        self.exact(length, axis) as i32
    }

    /// A length as the size of something: rounded half up, at least 1 unless it is zero, and never negative.
    /// One with a percentage in it is truncated instead.
    #[inline]
    pub fn size(&self, length: Length, axis: Axis) -> i32 {
        length.round_as_size(self.exact(length, axis))
    }

    /// Where `gravity` puts a box of `size` within the bounds.
    pub fn place(&self, gravity: Gravity, size: Size) -> Rect {
        gravity.place(size, Point::new(0, 0), self.bounds, self.metrics)
    }

    /// A size that even a tiny percentage cannot make disappear.
    #[inline]
    pub(crate) fn thickness(&self, length: Length, axis: Axis) -> i64 {
        let exact = self.exact(length, axis);
        length.round_as_size(exact).max((exact > 0.0).into()).into()
    }
}
