//! The types that a layer's arguments can have.

mod color;
mod edges;
mod gravity;
mod keywords;
mod kinds;
mod length;
mod lengths;
mod ratio;

pub use color::Color;
pub use edges::Edges;
pub use gravity::Gravity;
pub use keywords::{ColumnAlign, Count, Edge, RowAlign};
pub use kinds::Kinds;
pub use length::{Length, Unit};
pub use lengths::Lengths;
pub use ratio::Ratio;
