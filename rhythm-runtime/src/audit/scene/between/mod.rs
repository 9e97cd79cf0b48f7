//! What lies between boxes: paddings, gaps, and the side that each box is held to.
//!
//! Some room is meant, and some is only left over. A source that knows its styles says which; for the others it is
//! inferred from the edges.

mod inferred;
mod room;
mod stacks;
mod stated;

pub(crate) use inferred::has_spare_width;
pub(crate) use room::{Firmness, Room, Where};

use super::tree::Tree;
use alloc::vec::Vec;
use stacks::Block;

/// Every room on a screen.
pub(crate) fn rooms(tree: &Tree<'_>) -> Vec<Room> {
    let mut rooms = Vec::new();
    for parent in [None].into_iter().chain(tree.order().iter().copied().map(Some)) {
        let children = tree.children(parent);
        let in_flow = Block::of(tree, children.iter().copied().filter(|&it| !tree.boxes[it].is_floating));
        if parent.or(children.first().copied()).is_some_and(|it| tree.boxes[it].stated().is_some()) {
            stated::rooms(tree, parent, in_flow.as_ref(), &mut rooms);
        } else if let Some(content) = &in_flow {
            inferred::rooms(tree, parent, content, &mut rooms);
        }
    }
    rooms
}
