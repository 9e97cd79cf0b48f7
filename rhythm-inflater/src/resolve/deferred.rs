//! Prepares a custom layer's line for the compiler, which alone knows the type's fields.

use super::arguments::{Arguments, Given};
use super::nesting::{empty_group, indented_under_leaf};
use crate::diagnostic::{Mistake, render_excerpt, render_without_severity};
use crate::planned::{Body, DeferredArgument, DeferredLayer};
use crate::syntax::LayerLine;
use rhythm_runtime::declare::Kind;

pub(super) fn defer(arguments: Arguments<'_>, first_child: Option<&LayerLine>) -> Body {
    let (name, first_child) = (arguments.line.name.clone(), first_child.map(|child| child.name.clone()));
    let mut given: Vec<_> = arguments.given.into_iter().collect();
    given.sort_by_key(|(_, given)| given.place.offset());
    Body::Deferred(Box::new(move || {
        let warning = first_child.as_ref().map_or_else(|| empty_group(&name), |it| indented_under_leaf(&name, it));
        DeferredLayer {
            excerpt: render_excerpt(Mistake::new("").at(&name)),
            arguments: given.iter().filter_map(|(name, given)| argument(name, given)).collect(),
            nesting_warning: render_without_severity(&warning.into()),
        }
    }))
}

fn argument(name: &str, given: &Given) -> Option<DeferredArgument> {
    let term = given.term.as_ref().ok()?;
    Some(DeferredArgument {
        name: name.into(),
        is_magic: given.magic_variable.is_some(),
        readings: Kind::ALL.iter().filter_map(|&kind| term.read(kind).ok()).map(Into::into).collect(),
        name_excerpt: render_excerpt(Mistake::new("").at(&given.place)),
        value_excerpt: render_excerpt(term.blame(Mistake::new(""))),
    })
}
