//! Reading text as editors save it, and writing files whole.

mod decode;
#[cfg(feature = "std")]
mod replace;

pub use decode::{Decoded, UNREADABLE, Unsupported, decode};
#[cfg(feature = "std")]
pub use replace::{folder_of, replace, target_of};
