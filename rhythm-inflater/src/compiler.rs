//! What the macros and the fuzz targets call.

use crate::diagnostic::{Diagnostics, Severity, render_without_severity};
use crate::inflater::{Inflated, Inflater, build_overlays, finish};
use crate::resolve::{self, Maker};
use rhythm_runtime::Overlay;
use std::sync::Arc;

#[cfg(feature = "live-reload")]
pub use crate::live_macro::LiveCall;
pub use crate::load::{Imports, Input, Memory};
pub use crate::planned::*;
pub use crate::resolve::Shape;

pub fn plan(inflater: &Inflater, input: &Input<'_>, shape: Shape<'_>) -> Outcome {
    plan_with_memory(inflater, input, &Memory::default(), shape)
}

pub fn plan_with_memory(inflater: &Inflater, input: &Input<'_>, memory: &Memory, shape: Shape<'_>) -> Outcome {
    resolve::resolve(&inflater.settings, input, memory, shape)
}

/// As [`Inflater::inflate_file`], for files that may be in memory.
pub fn inflate(inflater: &Inflater, input: &Input<'_>, memory: &Memory) -> Result<Inflated<Vec<Overlay>>, Diagnostics> {
    finish(plan_with_memory(inflater, input, memory, Shape::Overlays), build_overlays)
}

/// An inflater that leaves `names`, and any Rust path, for the compiler to check.
pub fn deferring<'a>(names: impl IntoIterator<Item = &'a str>) -> Inflater {
    let mut inflater = Inflater::new();
    inflater.settings.registry.defers_paths = true;
    names.into_iter().for_each(|name| inflater.settings.registry.add(name, Maker::Deferred));
    inflater
}

/// The name that a filter sees for `name`.
pub fn type_name(inflater: &Inflater, name: &str) -> Result<Arc<str>, Diagnostics> {
    Ok(inflater.find_type(name)?.name)
}

/// Each diagnostic and the counts of the rest, without the `error:` or `warning:` that the compiler adds.
pub fn messages(diagnostics: &Diagnostics) -> impl Iterator<Item = (Severity, String)> {
    let all = diagnostics.iter().cloned().chain(diagnostics.counts());
    all.map(|diagnostic| (diagnostic.severity(), render_without_severity(&diagnostic)))
}

/// "did you mean ...?", or a list of the choices.
pub fn suggest(given: &str, what: &str, choices: &[&str]) -> String {
    crate::suggest::choose(given, what, choices.iter().copied()).text
}
