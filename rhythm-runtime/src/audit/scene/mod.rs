//! Screens and the boxes on them, as every judge sees them.

mod boxes;
mod screen;
mod view;

pub use boxes::{Area, NamedBox};
pub use screen::Screen;
pub use view::View;
