use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub enum Input<'a> {
    /// `path` is relative to `base`, and diagnostics show it so.
    File {
        base: &'a Path,
        path: &'a Path,
        caller_folder: Option<&'a Path>,
    },
    Text {
        text: &'a str,
        imports: Imports<'a>,
    },
}

/// Where text that came from no file may import from.
#[derive(Clone, Copy)]
pub enum Imports<'a> {
    Refused,
    Within(&'a Path),
    RelativeTo(&'a Path),
}

/// Texts that stand in for files, by their path from the input's base.
#[derive(Default)]
pub struct Memory {
    /// What an editor has not saved yet.
    pub texts: HashMap<PathBuf, String>,
    /// No other file exists.
    pub is_everything: bool,
}
