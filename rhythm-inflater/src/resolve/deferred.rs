//! Prepares a custom layer's line for the compiler, which alone knows the type's fields.

use super::Arguments;
use super::tree::{empty_group, indented_under_leaf};
use crate::diagnostic::{Mistake, render_excerpt, render_without_severity};
use crate::plan::{DeferredArgument, DeferredLayer};
use crate::syntax::LayerLine;
use rhythm_runtime::declare::Kind;

pub(super) fn defer(arguments: &Arguments<'_>, first_child: Option<&LayerLine>) -> DeferredLayer {
    let line = arguments.line;
    let mut given: Vec<_> = arguments.given.iter().collect();
    given.sort_by_key(|(_, given)| given.place.offset());
    let arguments = given.into_iter().filter_map(|(name, given)| {
        let term = given.term.as_ref().ok()?;
        Some(DeferredArgument {
            name: name.clone(),
            is_magic: given.magic_variable.is_some(),
            readings: Kind::ALL.iter().filter_map(|&kind| term.read(kind).ok()).map(Into::into).collect(),
            name_excerpt: render_excerpt(Mistake::new("").at(&given.place)),
            value_excerpt: render_excerpt(term.blame(Mistake::new(""))),
        })
    });
    let warning = first_child.map_or_else(|| empty_group(line), |child| indented_under_leaf(line, child));
    DeferredLayer {
        excerpt: render_excerpt(Mistake::new("").at(&line.name)),
        arguments: arguments.collect(),
        nesting_warning: render_without_severity(&warning.into()),
    }
}
