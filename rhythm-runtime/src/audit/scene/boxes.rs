//! The boxes that an audit is given, in dp.

use super::Screen;
use crate::geometry::{ExactRect, Interval};
use crate::{Edge, Rect};
use alloc::string::String;

/// A rectangle in dp, from the window's top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    /// Its left edge.
    pub left: f32,
    /// Its top edge.
    pub top: f32,
    /// Its right edge.
    pub right: f32,
    /// Its bottom edge.
    pub bottom: f32,
}

impl Area {
    /// An area from its edges.
    pub const fn new(left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { left, top, right, bottom }
    }

    /// The part that both cover. Its edges cross if there is none.
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// The nearest device pixels on `screen`.
    pub fn to_pixels(self, screen: &Screen) -> Rect {
        let [left, top, right, bottom] = [self.left, self.top, self.right, self.bottom].map(|dp| screen.pixels(dp));
        Rect::new(left, top, right, bottom)
    }

    pub(crate) fn of(screen: &Screen) -> Self {
        Self::new(0.0, 0.0, screen.width(), screen.height())
    }

    pub(crate) fn to_exact_pixels(self, screen: &Screen) -> ExactRect {
        let along = |start, end| Interval::new(screen.exact_pixels(start), screen.exact_pixels(end));
        ExactRect { x: along(self.left, self.right), y: along(self.top, self.bottom) }
    }
}

/// A widget's name, and its edges in dp from the window's top left corner.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NamedBox {
    /// What a report calls it.
    pub name: String,
    /// Its left edge.
    pub left: f32,
    /// Its top edge.
    pub top: f32,
    /// Its right edge.
    pub right: f32,
    /// Its bottom edge.
    pub bottom: f32,
    /// The baseline of its first line of text, measured like `top`. A box without one is not judged on it.
    pub baseline: Option<f32>,
    /// The part of the window in which it can be seen. An edge outside that is not judged.
    pub clip: Option<Area>,
}

impl NamedBox {
    /// A box from its name and its edges.
    pub fn new(name: impl Into<String>, left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { name: name.into(), left, top, right, bottom, baseline: None, clip: None }
    }

    /// Sets the [baseline](Self::baseline).
    #[must_use]
    pub fn with_baseline(self, baseline: f32) -> Self {
        Self { baseline: Some(baseline), ..self }
    }

    /// Sets the [clip](Self::clip).
    #[must_use]
    pub fn with_clip(self, clip: Area) -> Self {
        Self { clip: Some(clip), ..self }
    }

    /// Its four edges.
    pub fn area(&self) -> Area {
        Area::new(self.left, self.top, self.right, self.bottom)
    }

    pub(crate) fn visible_area(&self) -> Area {
        self.clip.map_or(self.area(), |clip| self.area().intersection(clip))
    }

    /// `edge` has been resolved.
    pub(crate) fn edge(&self, edge: Edge) -> Option<f32> {
        match edge {
            Edge::Left | Edge::Start => Some(self.left),
            Edge::Right | Edge::End => Some(self.right),
            Edge::Top => Some(self.top),
            Edge::Bottom => Some(self.bottom),
            Edge::Baseline => self.baseline,
        }
    }

    pub(crate) fn is_valid(&self) -> bool {
        let Self { left, top, right, bottom, baseline, .. } = *self;
        [left, top, right, bottom].into_iter().chain(baseline).all(f32::is_finite) && left <= right && top <= bottom
    }
}
