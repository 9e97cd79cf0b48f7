//! Overlays in iced 0.14.
//!
//! - [`Overlaid`] wraps any widget, and draws an overlay over or under it.
//! - [`audit()`] checks an app's widgets against an overlay in a headless test.
//!
//! A dp is one of iced's logical pixels.

mod baselines;
mod canvas;
mod overlaid;
mod widgets;

pub use overlaid::Overlaid;
pub use widgets::audit;
