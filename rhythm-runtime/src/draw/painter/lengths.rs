//! The three ways in which a length becomes pixels.

use super::Painter;
use crate::{Axis, Gravity, Length, Metrics, Point, Rect, Size};

impl<'a> Painter<'a> {
    /// A length in pixels, not rounded. A percentage is of the bounds' extent on `axis`.
    #[inline]
    pub fn exact(&self, length: Length, axis: Axis) -> f32 {
        self.gauge(axis).exact(&length)
    }

    /// A length as a distance from something: truncated toward zero.
    #[inline]
    pub fn offset(&self, length: Length, axis: Axis) -> i32 {
        self.gauge(axis).offset(&length)
    }

    /// A length as the size of something: rounded half up, at least 1 unless it is zero, and never negative.
    /// One with a percentage in it is truncated instead.
    #[inline]
    pub fn size(&self, length: Length, axis: Axis) -> i32 {
        self.gauge(axis).size(&length)
    }

    /// Where `gravity` puts a box of `size` within the bounds.
    pub fn place(&self, gravity: Gravity, size: Size) -> Rect {
        gravity.place(size, Point::new(0, 0), self.bounds, self.metrics)
    }

    #[inline]
    pub(crate) fn gauge(&self, axis: Axis) -> Gauge<'a> {
        Gauge { metrics: self.metrics, extent: self.bounds.span(axis).extent() as f32 }
    }
}

/// The same for one axis, by reference: reading a length that has just been copied stalls the processor.
#[derive(Clone, Copy)]
pub(crate) struct Gauge<'a> {
    metrics: &'a Metrics,
    extent: f32,
}

impl Gauge<'_> {
    #[inline]
    pub(crate) fn exact(self, length: &Length) -> f32 {
        length.exact_pixels(self.metrics, self.extent)
    }

    #[inline]
    pub(crate) fn offset(self, length: &Length) -> i32 {
        self.exact(length) as i32
    }

    #[inline]
    pub(crate) fn size(self, length: &Length) -> i32 {
        length.round_as_size(self.exact(length))
    }

    /// A size that even a tiny percentage cannot make disappear.
    #[inline]
    pub(crate) fn thickness(self, length: &Length) -> i64 {
        let exact = self.exact(length);
        length.round_as_size(exact).max((exact > 0.0).into()).into()
    }
}
