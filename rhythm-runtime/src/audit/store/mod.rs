//! The files that say what is accepted.

mod known;
mod known_file;

pub use known::Comparison;
