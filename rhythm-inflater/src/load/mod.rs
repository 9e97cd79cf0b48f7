//! The first stage: finds and reads a config and what it imports, from disk or from memory.

mod files;
mod input;
mod loader;

#[cfg(feature = "__editor")]
pub(crate) use files::{check_size, decoded, normalized};
pub use input::{Imports, Input, Memory};
pub(crate) use loader::{Loader, Located};
