//! Looks through a new box that only wraps an accepted one, so that the room it adds is seen and nothing else is.

use super::record::Sort;
use super::seen::Seen;
use crate::audit::scene::side::AXES;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Hold, Kind, NamedBox, Sides, Stated};
use alloc::vec::Vec;

/// The boxes with each such wrapper taken out, if there is any.
pub(super) fn removed(accepted: &Sort, seen: &Seen, tree: &Tree<'_>) -> Option<Vec<NamedBox>> {
    let mut wrappers = Vec::new();
    find(accepted, seen, tree, &mut wrappers);
    let mut boxes = (!wrappers.is_empty()).then(|| tree.boxes.to_vec())?;
    for (wrapper, child) in wrappers {
        if let Some((outer, inner)) = tree.boxes[wrapper].stated().zip(tree.boxes[child].stated()) {
            boxes[child] = boxes[child].clone().with_stated(folded(outer, inner));
        }
        // A tree hands the children of what is no rectangle to its parent.
        boxes[wrapper].left = f32::NAN;
    }
    Some(boxes)
}

fn find(accepted: &Sort, seen: &Seen, tree: &Tree<'_>, wrappers: &mut Vec<(usize, usize)>) {
    for (step, inner) in &seen.inner {
        if let Some(before) = accepted.inner.get(step) {
            find(before, inner, tree, wrappers);
        } else if inner.inner.keys().all(|it| accepted.inner.get(it).is_some_and(is_element)) {
            let only_child = |&wrapper: &usize| match (&tree.boxes[wrapper], tree.children(Some(wrapper))) {
                (it, &[child]) if it.kind == Some(Kind::Group) && !it.is_floating => Some((wrapper, child)),
                _ => None,
            };
            let has_moved_in = inner.inner.keys().all(|it| !seen.inner.contains_key(it));
            wrappers.extend(inner.boxes.iter().filter(|_| has_moved_in).filter_map(only_child));
        }
    }
}

/// Any new element may hold a run of text, and says nothing by that.
fn is_element(sort: &Sort) -> bool {
    sort.kind != Some(Kind::Text)
}

fn folded(outer: &Stated, inner: &Stated) -> Stated {
    let each = |side: fn(Sides) -> f32| side(outer.margin) + side(outer.padding) + side(inner.margin);
    let either = |side: fn(Sides<bool>) -> bool| side(outer.is_loose) || side(inner.is_loose);
    let mut folded = *inner;
    folded.margin = Sides::new(each(|it| it.left), each(|it| it.top), each(|it| it.right), each(|it| it.bottom));
    folded.is_loose =
        Sides::new(either(|it| it.left), either(|it| it.top), either(|it| it.right), either(|it| it.bottom));
    for axis in AXES.into_iter().filter(|&axis| matches!(outer.hold[axis], Some(Hold::Center | Hold::Far))) {
        folded.hold[axis] = outer.hold[axis];
    }
    folded
}
