//! Judges gaps, paddings and the heights of controls, against an overlay's spacing scales.

mod defaults;
mod judge;
mod leftover;
mod links;
pub(super) mod measure;
pub(crate) mod off_scale;
pub(super) mod runs;
pub(crate) mod scale;

pub(super) use judge::judge;
pub use off_scale::OffScale;
pub use scale::Allowed;
