//! The rooms in a box whose source knows its styles.

use super::room::{Firmness, Room, Where};
use super::stacks::{Block, Shape};
use crate::Axis;
use crate::audit::scene::side::{Side, Stretch};
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Hold, Kind, Stated};
use alloc::vec::Vec;

struct Parent<'a> {
    tree: &'a Tree<'a>,
    index: Option<usize>,
    style: Stated,
    /// Its children are one below the other, where margins may collapse, so that only the edges give the room.
    is_column: bool,
}

pub(super) fn rooms(tree: &Tree<'_>, index: Option<usize>, in_flow: Option<&Block>, rooms: &mut Vec<Room>) {
    let is_column = in_flow.is_some_and(|content| match &content.shape {
        Shape::One => true,
        Shape::Stack(axis, parts) => *axis == Axis::Vertical && parts.iter().all(|it| matches!(it.shape, Shape::One)),
        Shape::Pile(_) => false,
    });
    let parent = Parent { tree, index, style: index.map(|it| style(tree, it)).unwrap_or_default(), is_column };
    for side in Side::ALL {
        let floating = tree.children(index).iter().copied().filter(|&it| tree.boxes[it].is_floating);
        let at_side = in_flow.into_iter().flat_map(|content| content.at(side));
        rooms.extend(at_side.chain(floating).map(|child| parent.margin(child, side)));
        rooms.extend(index.filter(|_| in_flow.is_none()).and_then(|index| parent.bare_padding(index, side)));
    }
    for block in in_flow.iter().flat_map(|content| content.all()) {
        let (axis, parts) = match &block.shape {
            Shape::One => continue,
            Shape::Stack(axis, parts) => (axis, parts),
            Shape::Pile(parts) => {
                rooms.extend(parent.gaps_from_a_float(parts));
                continue;
            }
        };
        for pair in parts.windows(2) {
            let (before, after) = (pair[0].at(Side::trailing(*axis)), pair[1].at(Side::leading(*axis)));
            // Each box has a part in one gap at least, and no more are needed.
            rooms.extend(after.iter().map(|&it| parent.gap(*axis, before[0], it)));
            rooms.extend(before[1..].iter().map(|&it| parent.gap(*axis, it, after[0])));
        }
    }
}

fn style(tree: &Tree<'_>, index: usize) -> Stated {
    tree.boxes[index].stated().copied().unwrap_or_default()
}

/// With that of a first or last child, where it collapses through the box and so shows only outside it.
fn margin(tree: &Tree<'_>, index: usize, side: Side) -> f32 {
    let own = tree.on_side(style(tree, index).margin, side);
    let mut in_flow = tree.children(Some(index)).iter().filter(|&&it| !tree.boxes[it].is_floating);
    let outermost = if side.is_leading() { in_flow.next() } else { in_flow.next_back() };
    let is_flush = |&&child: &&usize| {
        side.axis() == Axis::Vertical && tree.extent(child).y.to_side(side, tree.extent(index).y).length().abs() < 0.01
    };
    outermost
        .filter(is_flush)
        .map(|&child| margin(tree, child, side))
        .filter(|&inner| inner > own.max(0.0))
        .map_or(own, |inner| inner + own.min(0.0))
}

impl Parent<'_> {
    fn margin(&self, child: usize, side: Side) -> Room {
        let (tree, axis, own) = (self.tree, side.axis(), style(self.tree, child));
        let is_floating = tree.boxes[child].is_floating;
        let padding = if is_floating { 0.0 } else { tree.on_side(self.style.padding, side) };
        let seen = tree.extent(child)[axis].to_side(side, tree.inside(self.index)[axis]);
        let is_scrolled = self.index.is_none_or(|it| tree.boxes[it].scrolls[axis]);
        // What overflows a parent, or falls short of its far side, does so by its content.
        let is_exact = side.is_leading() || seen.length().abs() < tree.rounding();
        let is_loose = is_floating || is_scrolled || !is_exact || tree.on_side(own.is_loose, side);
        let size = self.size(axis, padding + margin(tree, child, side), seen, is_loose);
        let edge = if side.is_leading() { seen.end - size } else { seen.start };
        self.room(child, Where::Margin(side), axis, Stretch::new(edge, edge + size))
    }

    fn gap(&self, axis: Axis, before: usize, after: usize) -> Room {
        let (tree, leading, trailing) = (self.tree, Side::leading(axis), Side::trailing(axis));
        let (first, second) = (style(tree, before), style(tree, after));
        let set = margin(tree, before, trailing) + self.style.gap[axis] + margin(tree, after, leading);
        let is_loose = tree.on_side(first.is_loose, trailing) || tree.on_side(second.is_loose, leading);
        let seen = Stretch::new(tree.extent(before)[axis].end, tree.extent(after)[axis].start);
        let size = self.size(axis, set, seen, is_loose);
        self.room(after, Where::Gap(leading, before), axis, Stretch::new(seen.end - size, seen.end))
    }

    /// Blocks that a margin keeps clear of a picture lie under it once that is too small. It is still their gap.
    fn gaps_from_a_float(&self, pile: &[Block]) -> impl Iterator<Item = Room> {
        let picture =
            pile.iter().map(|it| it.first).min().filter(|&it| self.tree.boxes[it].kind == Some(Kind::Picture));
        let is_indented = |it: usize| {
            let own = style(self.tree, it);
            own.hold.x == Some(Hold::Both) && self.tree.on_side(own.margin, Side::Start) > 0.0
        };
        let blocks = pile.iter().map(|it| it.first).filter(move |&it| Some(it) != picture && is_indented(it));
        blocks.filter_map(move |it| Some(self.gap(Axis::Horizontal, picture?, it)))
    }

    /// The padding of a box with no child to measure to, such as a text field.
    fn bare_padding(&self, index: usize, side: Side) -> Option<Room> {
        let (size, inside) = (self.tree.on_side(self.style.padding, side), self.tree.inside(self.index)[side.axis()]);
        let edge = if side.is_leading() { inside.start } else { inside.end - size };
        (size != 0.0 || self.tree.boxes[index].kind == Some(Kind::Control))
            .then(|| self.room(index, Where::Padding(side), side.axis(), Stretch::new(edge, edge + size)))
    }

    fn size(&self, axis: Axis, set: f32, seen: Stretch, is_loose: bool) -> f32 {
        if self.is_column && axis == Axis::Vertical && !is_loose { seen.length() } else { set }
    }

    fn room(&self, subject: usize, place: Where, axis: Axis, along: Stretch) -> Room {
        let area = self.tree.area(axis, along, self.tree.extent(subject)[axis.across()]);
        Room { subject, place, size: along.length(), firmness: Firmness::Stated, witness: None, area }
    }
}
