//! A list of boxes as a tree, in reading order.

use super::side::{Side, Stretch};
use super::{Area, Kind, NamedBox, PerAxis, Screen, Sides, nesting};
use crate::Axis;
use alloc::vec;
use alloc::vec::Vec;

/// What is deeper becomes its parent's sibling, so that no walk needs a deep stack.
pub(crate) const MOST_DEPTH: usize = 128;

/// In dp: up to this, a picture or a control without words is an icon, whose size the layout sets.
pub(crate) const LARGEST_ICON: f32 = 64.0;

/// Where a box is, in reading order: on a right-to-left screen `x` is negated.
pub(crate) type Extent = PerAxis<Stretch>;

/// A box is known by its index in the list. One that is no rectangle is not in the tree.
pub(crate) struct Tree<'a> {
    pub(crate) boxes: &'a [NamedBox],
    pub(crate) screen: Screen,
    order: Vec<usize>,
    parents: Vec<Option<usize>>,
    /// The last entry has the roots.
    children: Vec<Vec<usize>>,
    contents: Vec<Content>,
}

/// The text in a box, at any depth.
#[derive(Clone, Copy, Default)]
pub(crate) struct Content {
    pub(crate) has_text: bool,
    pub(crate) is_wrapped: bool,
}

impl<'a> Tree<'a> {
    pub(crate) fn new(screen: &Screen, boxes: &'a [NamedBox]) -> Self {
        let has_parents = boxes.iter().any(|it| it.parent.is_some());
        let links = if has_parents { stated_parents(boxes) } else { nesting::by_containment(boxes, MOST_DEPTH - 1) };
        let (mut parents, mut children) = (vec![None; boxes.len()], vec![Vec::new(); boxes.len() + 1]);
        for &(index, parent) in &links {
            parents[index] = parent;
            children[parent.unwrap_or(boxes.len())].push(index);
        }
        let mut contents = vec![Content::default(); boxes.len()];
        for &(index, parent) in links.iter().rev() {
            let (subject, own) = (&boxes[index], &mut contents[index]);
            // A leaf of no kind may well be text.
            own.has_text |= subject.kind.map_or(children[index].is_empty(), |kind| kind == Kind::Text);
            own.has_text |= subject.ink().is_some();
            own.is_wrapped |= subject.ink().is_some_and(|ink| ink.lines > 1);
            let own = *own;
            if let Some(parent) = parent {
                contents[parent].has_text |= own.has_text;
                contents[parent].is_wrapped |= own.is_wrapped;
            }
        }
        let order = links.into_iter().map(|(index, _)| index).collect();
        Self { boxes, screen: *screen, order, parents, children, contents }
    }

    /// Every box, each after its parent.
    pub(crate) fn order(&self) -> &[usize] {
        &self.order
    }

    pub(crate) fn parent(&self, index: usize) -> Option<usize> {
        self.parents[index]
    }

    /// From the parent out.
    pub(crate) fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(self.parent(index), |&it| self.parent(it))
    }

    /// The roots are the children of `None`.
    pub(crate) fn children(&self, parent: Option<usize>) -> &[usize] {
        &self.children[parent.unwrap_or(self.boxes.len())]
    }

    pub(crate) fn content(&self, index: usize) -> Content {
        self.contents[index]
    }

    /// The last step of its key, or else its kind.
    pub(crate) fn step(&self, index: usize) -> &'a str {
        let subject = &self.boxes[index];
        subject.step().or(subject.kind.map(Kind::name)).unwrap_or("box")
    }

    pub(crate) fn extent(&self, index: usize) -> Extent {
        self.extent_of(self.boxes[index].area())
    }

    /// What is inside the border of a box, or else the screen.
    pub(crate) fn inside(&self, parent: Option<usize>) -> Extent {
        self.extent_of(parent.map_or(Area::of(&self.screen), |index| self.boxes[index].inside_border()))
    }

    pub(crate) fn extent_of(&self, area: Area) -> Extent {
        Extent { x: self.mirrored(Stretch::new(area.left, area.right)), y: Stretch::new(area.top, area.bottom) }
    }

    /// The area that is `along` on `axis`, and `across` on the other.
    pub(crate) fn area(&self, axis: Axis, along: Stretch, across: Stretch) -> Area {
        let ordered = |it: Stretch| Stretch::new(it.start.min(it.end), it.start.max(it.end));
        let (x, y) = if axis == Axis::Horizontal { (along, across) } else { (across, along) };
        let (x, y) = (self.mirrored(ordered(x)), ordered(y));
        Area::new(x.start, y.start, x.end, y.end)
    }

    pub(crate) fn on_side<T: Copy>(&self, sides: Sides<T>, side: Side) -> T {
        match (side, self.screen.metrics().is_rtl()) {
            (Side::Top, _) => sides.top,
            (Side::Bottom, _) => sides.bottom,
            (Side::Start, false) | (Side::End, true) => sides.left,
            (Side::End, false) | (Side::Start, true) => sides.right,
        }
    }

    /// Whether an edge on `axis` is only where a clip ends the box, as in a phone's dump.
    pub(crate) fn is_cut_short(&self, index: usize, axis: Axis) -> bool {
        let (subject, own) = (&self.boxes[index], self.extent(index)[axis]);
        let is_just_outside = |room: Stretch| (-1.5..0.0).contains(&room.length());
        subject.stated().is_none()
            && subject.clip.map(|clip| self.extent_of(clip)[axis]).is_some_and(|clip| {
                [Side::leading(axis), Side::trailing(axis)].iter().any(|&side| is_just_outside(own.to_side(side, clip)))
            })
    }

    /// Whether all that a box holds is side by side, and is text that has not wrapped or an icon.
    pub(crate) fn is_one_line(&self, subject: usize) -> bool {
        let children = || self.children(Some(subject)).iter().copied().filter(|&it| !self.boxes[it].is_floating);
        let lowest_top = children().map(|it| self.extent(it).y.start).fold(f32::NEG_INFINITY, f32::max);
        let fits = |it: usize| match self.boxes[it].kind {
            Some(Kind::Picture) => self.extent(it).y.length() <= LARGEST_ICON / 2.0,
            _ => self.is_one_line(it),
        };
        !self.content(subject).is_wrapped && children().all(|it| self.extent(it).y.end > lowest_top && fits(it))
    }

    /// How far rounding to pixels can move a measure that is taken from edges, in dp.
    pub(crate) fn rounding(&self) -> f32 {
        (1.0 / self.screen.metrics().scale()).max(0.5) + 0.02
    }

    fn mirrored(&self, x: Stretch) -> Stretch {
        if self.screen.metrics().is_rtl() { Stretch::new(-x.end, -x.start) } else { x }
    }
}

/// A box whose parent is no rectangle goes to that one's parent.
fn stated_parents(boxes: &[NamedBox]) -> Vec<(usize, Option<usize>)> {
    let mut links = Vec::with_capacity(boxes.len());
    // Who takes the children of each box, and how deep they are.
    let mut holders: Vec<(Option<usize>, usize)> = Vec::with_capacity(boxes.len());
    for (index, subject) in boxes.iter().enumerate() {
        let (parent, depth) = subject.parent.and_then(|parent| holders.get(parent).copied()).unwrap_or((None, 1));
        let can_hold = subject.is_valid() && depth < MOST_DEPTH;
        holders.push(if can_hold { (Some(index), depth + 1) } else { (parent, depth) });
        links.extend(subject.is_valid().then_some((index, parent)));
    }
    links
}
