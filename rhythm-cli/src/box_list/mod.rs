//! The list that `rhythm boxes` prints and `--boxes` reads back: what it holds beyond a plain list's members.

mod details;
mod screen;
mod values;
mod write;

pub(crate) use details::Details;
pub(crate) use screen::{FORMAT, ListedScreen};
pub(crate) use write::{Extent, write};

/// The largest file that `--boxes` reads.
pub(crate) const MOST_MEBIBYTES: u64 = 16;
