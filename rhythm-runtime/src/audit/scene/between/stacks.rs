//! Who is whose neighbour: siblings are cut into rows, each row into columns, and so on.

use crate::Axis;
use crate::audit::scene::side::{Side, Stretch};
use crate::audit::scene::tree::{Extent, Tree};
use alloc::vec::Vec;

/// Real layouts need three or four. Each level sorts its boxes again.
const MOST_LEVELS: usize = 8;

/// Neighbours stay neighbours when a slip makes them overlap by this many dp.
const MOST_OVERLAP: f32 = 12.0;

/// Some siblings that are next to each other.
pub(super) struct Block {
    pub(super) extent: Extent,
    /// The box that reading meets first, which stands for the block.
    pub(super) first: usize,
    pub(super) shape: Shape,
}

pub(super) enum Shape {
    One,
    /// Two or more, in reading order.
    Stack(Axis, Vec<Block>),
    /// Boxes that lie on each other, so that no line parts them.
    Pile(Vec<Block>),
}

impl Block {
    /// `None` if there are no `siblings`.
    pub(super) fn of(tree: &Tree<'_>, siblings: impl Iterator<Item = usize>) -> Option<Self> {
        let one = |index| Self { extent: tree.extent(index), first: index, shape: Shape::One };
        let blocks: Vec<_> = siblings.map(one).collect();
        (!blocks.is_empty()).then(|| Self::cut(blocks, Axis::Vertical, 0))
    }

    fn cut(mut boxes: Vec<Self>, axis: Axis, level: usize) -> Self {
        if boxes.len() == 1 {
            return boxes.swap_remove(0);
        }
        if level == MOST_LEVELS {
            return Self::join(boxes, Shape::Pile);
        }
        let mut bands = bands(boxes, axis);
        match bands.len() {
            1 if level == 0 => Self::cut(bands.swap_remove(0), axis.across(), 1),
            1 => Self::join(bands.swap_remove(0), Shape::Pile),
            _ => {
                let parts = bands.into_iter().map(|band| Self::cut(band, axis.across(), level + 1)).collect();
                Self::join(parts, |parts| Shape::Stack(axis, parts))
            }
        }
    }

    fn join(parts: Vec<Self>, shape: impl FnOnce(Vec<Self>) -> Shape) -> Self {
        let union = |all: Extent, it: &Self| Extent { x: all.x.union(it.extent.x), y: all.y.union(it.extent.y) };
        Self { extent: parts.iter().fold(parts[0].extent, union), first: parts[0].first, shape: shape(parts) }
    }

    /// The boxes that have no sibling of this block beyond their `side`.
    pub(super) fn at(&self, side: Side) -> Vec<usize> {
        match &self.shape {
            Shape::One => [self.first].into(),
            Shape::Stack(axis, parts) if *axis == side.axis() => {
                parts[if side.is_leading() { 0 } else { parts.len() - 1 }].at(side)
            }
            Shape::Stack(_, parts) | Shape::Pile(parts) => parts.iter().flat_map(|part| part.at(side)).collect(),
        }
    }

    /// This block and every block in it.
    pub(super) fn all(&self) -> Vec<&Self> {
        let (mut all, mut next) = (Vec::from([self]), 0);
        while let Some(&block) = all.get(next) {
            if let Shape::Stack(_, parts) | Shape::Pile(parts) = &block.shape {
                all.extend(parts);
            }
            next += 1;
        }
        all
    }
}

fn bands(mut boxes: Vec<Block>, axis: Axis) -> Vec<Vec<Block>> {
    let core = |block: &Block| {
        let whole = block.extent[axis];
        let edge = (whole.length() / 4.0).min(MOST_OVERLAP / 2.0);
        Stretch::new(whole.start + edge, whole.end - edge)
    };
    boxes.sort_by(|a, b| core(a).start.total_cmp(&core(b).start));
    let (mut bands, mut end) = (Vec::<Vec<Block>>::new(), f32::NEG_INFINITY);
    for block in boxes {
        let core = core(&block);
        match bands.last_mut() {
            Some(band) if core.start < end => band.push(block),
            _ => bands.push([block].into()),
        }
        end = end.max(core.end);
    }
    bands
}
