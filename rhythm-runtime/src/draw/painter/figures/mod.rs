//! The geometry that built-in layers share.

mod tracks;

pub(crate) use tracks::Tracks;
