//! Reads Rhythm design-grid configs at run time: text in, layer trees out.
//!
//! An app whose config is known when it is built needs only `rhythm-macros`, which runs this crate in the compiler.
//! Start at [`Inflater`].
//!
//! The feature `live-reload` adds `Inflater::watch` and `Inflater::live_reload`, which follow a file as it is saved.

#![forbid(unsafe_code)]

mod diagnostic;
mod factory;
mod files;
mod inflater;
mod limits;
#[cfg(feature = "live-reload")]
mod live;
mod registry;
mod resolve;
mod source;
mod suggest;
mod syntax;
mod value;

/// For `rhythm-macros`, which pins this crate's exact version. Not a stable API.
#[doc(hidden)]
pub mod plan;

pub use diagnostic::{Diagnostic, Diagnostics, Severity, Span};
pub use factory::{FactoryError, LayerRequest};
pub use inflater::{Inflated, Inflater};
#[cfg(feature = "live-reload")]
pub use live::Watch;
