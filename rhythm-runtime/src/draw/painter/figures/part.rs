//! A part of the bounds, for a group's children.

use crate::draw::painter::Room;
use crate::geometry::{ExactRect, Interval, Span};
use crate::{Axis, Length, Painter, Rect};
use core::ops::{Add, Sub};

pub(crate) struct Part<'a> {
    pub(crate) horizontal: Sides<'a>,
    pub(crate) vertical: Sides<'a>,
    /// The children keep the outer bounds.
    pub(crate) is_only_a_clip: bool,
    pub(crate) clips: bool,
}

/// The arguments for one axis.
pub(crate) struct Sides<'a> {
    /// The side that wins when the size is fixed.
    pub(crate) leading: Option<&'a Length>,
    pub(crate) trailing: Option<&'a Length>,
    pub(crate) is_mirrored: bool,
    pub(crate) size: Option<&'a Length>,
    pub(crate) max_size: Option<&'a Length>,
}

impl Part<'_> {
    #[inline]
    pub(super) fn room(&self, painter: &Painter<'_>) -> Room<Rect> {
        let (x, y) = (self.horizontal.pixels(painter, Axis::Horizontal), self.vertical.pixels(painter, Axis::Vertical));
        self.room_of(Rect::from_spans(x, y), painter.bounds, Rect::EVERYTHING)
    }

    pub(super) fn exact_room(&self, painter: &Painter<'_>) -> Room<ExactRect> {
        let (x, y) = (self.horizontal.exact(painter, Axis::Horizontal), self.vertical.exact(painter, Axis::Vertical));
        self.room_of(ExactRect { x, y }, painter.exact_bounds(), ExactRect::EVERYTHING)
    }

    fn room_of<R: Copy>(&self, area: R, outer: R, everything: R) -> Room<R> {
        Room {
            bounds: if self.is_only_a_clip { outer } else { area },
            clip: if self.clips { area } else { everything },
        }
    }
}

impl Sides<'_> {
    fn pixels(&self, painter: &Painter<'_>, axis: Axis) -> Span {
        let (Span { start, end }, gauge) = (painter.bounds.span(axis), painter.gauge(axis));
        let offset = |length: &Length| i64::from(gauge.offset(length));
        let size = |length: &Length| i64::from(gauge.size(length));
        let [start, end] = self.edges([start, end], offset, size, |whole| whole / 2);
        Span::new(start, end)
    }

    fn exact(&self, painter: &Painter<'_>, axis: Axis) -> Interval {
        let Interval { start, end } = painter.exact_bounds().along(axis);
        let offset = |length: &Length| painter.designed(*length, axis);
        let [start, end] = self.edges([start, end], offset, |length| offset(length).max(0.0), |whole| whole / 2.0);
        Interval::new(start, end)
    }

    /// In whole pixels or in exact ones, as the functions make them.
    #[inline]
    fn edges<N: Copy + Default + PartialOrd + Add<Output = N> + Sub<Output = N>>(
        &self,
        [start, end]: [N; 2],
        offset: impl Fn(&Length) -> N,
        size: impl Fn(&Length) -> N,
        half: impl Fn(N) -> N,
    ) -> [N; 2] {
        let (near, far) = if self.is_mirrored { (self.trailing, self.leading) } else { (self.leading, self.trailing) };
        let (start, end) = (start + near.map_or(N::default(), &offset), end - far.map_or(N::default(), &offset));
        let hangs_on_trailing = self.leading.is_none() && self.trailing.is_some();
        let [start, end] = match self.size.map(&size) {
            None => [start, end],
            Some(size) if hangs_on_trailing == self.is_mirrored => [start, start + size],
            Some(size) => [end - size, end],
        };
        match self.max_size.map(&size) {
            Some(max) if end - start > max => {
                let start = start + half(end - start - max);
                [start, start + max]
            }
            _ => [start, end],
        }
    }
}
