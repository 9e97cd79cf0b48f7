//! Judges where a box's edges are, against an overlay's guides.

pub(super) mod demands;
pub(super) mod drift;
mod finding;
pub(super) mod lines;
mod offence;
pub(super) mod set_aside;
pub(super) mod verdict;
mod warning;

pub use finding::Finding;
pub use offence::Offence;
pub use set_aside::SetAside;
pub use warning::Warning;
