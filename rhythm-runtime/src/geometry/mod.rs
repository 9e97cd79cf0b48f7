//! Rectangles in whole and in exact pixels, and what turns lengths into them.

mod exact;
mod metrics;
mod pixels;
mod steps;

pub(crate) use exact::{ExactRect, Interval};
pub use metrics::Metrics;
pub use pixels::{Axis, Insets, Point, Rect, Size};
pub(crate) use pixels::{Span, round, saturate};
pub(crate) use steps::Steps;
