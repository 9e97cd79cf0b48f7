//! Where boxes come from: a module for each source, behind one interface.

mod dump;
mod file;
mod list;
mod source;
pub(crate) mod web;

pub(crate) use file::BoxFile;
pub(crate) use source::{Capture, Source};
