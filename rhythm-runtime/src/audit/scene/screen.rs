use crate::geometry::{round, saturate};
use crate::{Metrics, Rect};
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

    /// The same window at another scale, unless that differs only by rounding.
    #[cfg(feature = "__egui")]
    pub(crate) fn with_scale(self, scale: f32) -> Self {
        let old = self.metrics;
        let metrics = Metrics::new(scale).with_font_scale(old.font_scale()).with_rtl(old.is_rtl());
        if (scale / old.scale() - 1.0).abs() < 1e-4 {
            self
        } else {
            self.with_metrics(metrics.with_safe_area(old.safe_area()))
        }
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

    pub(crate) fn pixels(&self, dp: f32) -> i32 {
        saturate(round(self.exact_pixels(dp)))
    }

    pub(crate) fn exact_pixels(&self, dp: f32) -> f64 {
        f64::from(dp) * f64::from(self.metrics.scale())
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [width, height] = [self.width, self.height].map(|dp| round(f64::from(dp) * 100.0) as f64 / 100.0);
        write!(f, "{width} × {height} at scale {}", self.metrics.scale())
    }
}
