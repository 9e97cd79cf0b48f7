//! Reads Rhythm design-grid configs at run time: text in, layer trees out.
//!
//! An app whose config is known when it is built needs only `rhythm-macros`, which runs this crate in the compiler.
//! Start at [`Inflater`].
//!
//! The feature `live-reload` adds `Inflater::watch` and `Inflater::live_reload`, which follow a file as it is saved.

#![forbid(unsafe_code)]

// The stages, in order. Each imports only earlier ones, the plan's data, and the shared modules below.
#[allow(missing_docs)]
mod load;

mod syntax;

mod tokens;

#[allow(missing_docs)]
mod resolve;

#[allow(missing_docs)]
mod planned;

mod build;

mod css;
mod diagnostic;
mod limits;
mod source;
mod spelling;
mod suggest;

// The ways in.
/// For `rhythm-macros`, which pins this crate's exact version. Not a stable API.
#[doc(hidden)]
pub mod compiler;
/// For `rhythm-cli`, likewise.
#[cfg(feature = "__editor")]
#[doc(hidden)]
pub mod editor;
mod inflater;
#[cfg(feature = "live-reload")]
mod live;
#[allow(missing_docs)]
mod live_macro;

/// The name that it was released under.
#[doc(hidden)]
pub use compiler as plan;
pub use diagnostic::{Diagnostic, Diagnostics, Severity, Span};
pub use inflater::{Inflated, Inflater};
#[cfg(feature = "live-reload")]
pub use live::Watch;
pub use resolve::{FactoryError, LayerRequest};
