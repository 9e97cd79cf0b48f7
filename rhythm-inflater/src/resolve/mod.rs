//! Documents to a plan: variables, imports, includes, and each layer against its type.
//!
//! `config` reads the main file through `importer`, which keeps what it reads in the `library` and has `tree` turn each
//! overlay's lines into layers. One line becomes one layer in `layer`.

mod arguments;
mod config;
mod constants;
mod declared;
mod deferred;
mod demands;
mod factory;
mod import;
mod importer;
mod include;
#[cfg(feature = "__editor")]
pub(crate) mod inspection;
mod layer;
mod lengths;
mod library;
mod lint;
mod magic;
mod nesting;
mod outside;
mod registry;
mod scope;
mod settings;
mod tree;
mod value;
#[cfg(feature = "__editor")]
pub(crate) mod vocabulary;

pub use config::Shape;
pub(crate) use config::resolve;
pub use factory::{FactoryError, LayerRequest};
pub(crate) use outside::outside_variable;
pub(crate) use registry::{LayerType, Maker, Registry};
pub(crate) use settings::Settings;
