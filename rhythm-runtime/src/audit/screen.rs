//! What an audit is given, in dp.

use crate::geometry::{round, saturate};
use crate::{Edge, Metrics, Rect};
use alloc::string::String;
use core::fmt;

/// A window's size in dp, and its metrics. It displays as `360 × 640 at scale 1.5`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen {
    width: f32,
    height: f32,
    metrics: Metrics,
}

impl Screen {
    /// A window of this size in dp, with `scale` device pixels to a dp.
    pub const fn new(width: f32, height: f32, scale: f32) -> Self {
        Self { width, height, metrics: Metrics::new(scale) }
    }

    /// Replaces the metrics, scale included: for a right-to-left layout, a font scale or a safe area.
    #[must_use]
    pub const fn with_metrics(self, metrics: Metrics) -> Self {
        Self { metrics, ..self }
    }

    /// The width in dp.
    pub const fn width(&self) -> f32 {
        self.width
    }

    /// The height in dp.
    pub const fn height(&self) -> f32 {
        self.height
    }

    /// The metrics that guides are placed with.
    pub const fn metrics(&self) -> &Metrics {
        &self.metrics
    }

    /// The whole window in device pixels.
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.pixels(self.width), self.pixels(self.height))
    }

    pub(super) fn pixels(&self, dp: f32) -> i32 {
        saturate(round(f64::from(dp) * f64::from(self.metrics.scale())))
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} × {} at scale {}", self.width, self.height, self.metrics.scale())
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
}

impl NamedBox {
    /// A box from its name and its edges.
    pub fn new(name: impl Into<String>, left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { name: name.into(), left, top, right, bottom }
    }

    /// `edge` has been resolved.
    pub(super) fn edge(&self, edge: Edge) -> f32 {
        match edge {
            Edge::Left | Edge::Start => self.left,
            Edge::Right | Edge::End => self.right,
            Edge::Top => self.top,
            Edge::Bottom => self.bottom,
        }
    }

    pub(super) fn is_valid(&self) -> bool {
        let Self { left, top, right, bottom, .. } = *self;
        [left, top, right, bottom].into_iter().all(f32::is_finite) && left <= right && top <= bottom
    }
}
