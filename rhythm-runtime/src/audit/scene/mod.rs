//! Screens and the boxes on them, as every judge sees them.

mod boxes;
mod capture;
mod parts;
mod reason;
mod screen;
mod view;

pub use boxes::{Area, NamedBox};
pub use capture::Capture;
pub use parts::{Hold, Ink, Judged, Kind, PerAxis, Sides, Stated};
pub use reason::Reason;
pub use screen::Screen;
pub use view::View;
