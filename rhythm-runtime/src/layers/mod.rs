//! The built-in layers, a file each. A file states the layer's arguments, defaults and constraints, and draws it.

mod check;
mod columns;
mod dimensions_label;
mod fill;
mod grid_lines;
mod image_box;
mod inset;
mod keyline;
mod label;
mod layout_bounds;
mod ratio_keyline;
mod rows;
mod safe_area;
mod spacing;
mod when;

pub use check::Check;
pub use columns::Columns;
pub use dimensions_label::DimensionsLabel;
pub use fill::Fill;
pub use grid_lines::GridLines;
pub use image_box::ImageBox;
pub use inset::Inset;
pub use keyline::Keyline;
pub use label::Label;
pub use layout_bounds::LayoutBounds;
pub use ratio_keyline::RatioKeyline;
pub use rows::Rows;
pub use safe_area::SafeArea;
pub use spacing::Spacing;
pub use when::When;
