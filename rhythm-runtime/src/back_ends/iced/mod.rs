//! Overlays in iced 0.14.
//!
//! - [`Overlaid`] wraps any widget, and draws an overlay over or under it.
//! - [`audit()`] checks an app's widgets against an overlay in a headless test.
//! - [`capture`] gives its tree of boxes, for a layout snapshot.
//!
//! A dp is one of iced's logical pixels.

mod canvas;
mod headless;
mod measuring;
mod overlaid;
mod paragraphs;
mod widgets;

pub use headless::{audit, capture};
pub(crate) use measuring::link_tools;
pub use overlaid::Overlaid;
