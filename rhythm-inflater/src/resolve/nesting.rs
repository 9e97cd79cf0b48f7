//! Warnings about what is indented under what.

use crate::diagnostic::Problem;
use crate::source::Place;
use crate::suggest::code;

pub(super) fn indented_under_leaf(leaf: &Place, child: &Place) -> Problem {
    let name = code(leaf.text());
    Problem::warning(child, format!("this layer is indented under {name}, which is not a group"))
        .label("drawn as its sibling")
        .related(leaf, "takes no children")
        .help(format!("indent it like {name}, or put it under a group such as `inset`"))
}

pub(super) fn empty_group(group: &Place) -> Problem {
    Problem::warning(group, format!("{} has no layers in it, so it draws nothing", code(group.text())))
        .help("indent layers under it, with no blank line between")
}
