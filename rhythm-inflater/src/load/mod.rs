//! The first stage: finds and reads a config and what it imports, from disk or from memory.

mod files;
mod input;
mod loader;

pub use input::{Imports, Input, Memory};
pub(crate) use loader::{Loader, Located};
