//! Screens and the boxes on them, as every judge sees them.
#![cfg_attr(not(feature = "std"), allow(dead_code, unused_imports, reason = "only a layout file needs it all"))]

pub(crate) mod between;
mod boxes;
mod capture;
pub(crate) mod key;
mod nesting;
mod parts;
mod reason;
mod screen;
pub(crate) mod side;
pub(crate) mod tree;
mod view;

pub use boxes::{Area, NamedBox};
pub use capture::Capture;
#[cfg(feature = "std")]
pub(crate) use capture::Shot;
pub use parts::{Hold, Ink, Judged, Kind, PerAxis, Sides, Stated};
pub use reason::Reason;
pub use screen::Screen;
pub use view::View;
