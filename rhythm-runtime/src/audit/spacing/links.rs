//! A screen's rooms, each taken apart into what was set. What is only left over has no part.

use super::defaults::{has_one_line, without_defaults};
use super::leftover::{Leftovers, outermost_child};
use super::measure::{Measure, Part};
use super::scale::Precision;
use crate::Axis;
use crate::audit::scene::between::{self, Firmness, Room, Where};
use crate::audit::scene::side::{Side, Stretch};
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Kind, Stated};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// In dp: a margin that has this much left over beside it, and more than its own size, cannot be seen.
const MOST_SLACK: f32 = 8.0;

/// One room.
#[derive(Clone, Default)]
pub(super) struct Link {
    /// In dp. It is less than the sum of its parts where margins collapse.
    pub(super) size: f32,
    pub(super) parts: Vec<Part>,
}

/// From a side of a box, to the child that is there.
pub(super) struct Inset {
    pub(super) link: Link,
    pub(super) child: Option<usize>,
}

pub(super) struct Gap {
    pub(super) link: Link,
    pub(super) axis: Axis,
    pub(super) before: usize,
    pub(super) after: usize,
}

#[derive(Default)]
pub(super) struct Links {
    /// The screen's are those of `None`.
    pub(super) insets: BTreeMap<(Option<usize>, Side), Vec<Inset>>,
    pub(super) gaps: Vec<Gap>,
}

impl Links {
    pub(super) fn of(tree: &Tree<'_>) -> Self {
        let (rooms, mut links) = (between::rooms(tree), Self::default());
        let leftovers = Leftovers::of(tree, &rooms);
        for room in &rooms {
            let (subject, is_stated) = (room.subject, room.firmness == Firmness::Stated);
            let measured = |measure| {
                let part = Part { subject, measure, size: room.size, precision: Precision::FromEdges, area: room.area };
                if leftovers.has(room) { Link::default() } else { Link { size: room.size, parts: [part].into() } }
            };
            let (holder, side, link, child) = match room.place {
                Where::Gap(side, before) => {
                    let link = if is_stated { stated_gap(tree, room, before) } else { measured(Measure::Gap(side)) };
                    links.gaps.push(Gap { link, axis: side.axis(), before, after: subject });
                    continue;
                }
                Where::Margin(_) if tree.boxes[subject].is_floating => continue,
                Where::Margin(side) if is_stated => {
                    (tree.parent(subject), side, stated_inset(tree, room, side), Some(subject))
                }
                Where::Margin(side) => (None, side, measured(Measure::Margin(side)), Some(subject)),
                Where::Padding(side) if is_stated => {
                    (Some(subject), side, Link::of(room, padding(tree, subject, side).into_iter()), None)
                }
                Where::Padding(side) => {
                    (Some(subject), side, measured(Measure::Padding(side)), outermost_child(tree, subject, side))
                }
                Where::Indent(Side::Start) if !leftovers.has(room) => {
                    (tree.parent(subject), Side::Start, measured(Measure::Margin(Side::Start)), Some(subject))
                }
                _ => continue,
            };
            links.insets.entry((holder, side)).or_default().push(Inset { link, child });
        }
        links
    }
}

impl Link {
    fn of(room: &Room, parts: impl Iterator<Item = Part>) -> Self {
        Self { size: room.size, parts: parts.filter(|it| it.size != 0.0).collect() }
    }
}

fn stated_inset(tree: &Tree<'_>, room: &Room, side: Side) -> Link {
    let (child, axis, parent) = (room.subject, side.axis(), tree.parent(room.subject));
    let seen = tree.extent(child)[axis].to_side(side, tree.inside(parent)[axis]);
    let margin = Some(margin(tree, child, side)).filter(|_| !is_lost_in(seen, room));
    Link::of(room, parent.and_then(|it| padding(tree, it, side)).into_iter().chain(margin))
}

fn stated_gap(tree: &Tree<'_>, room: &Room, before: usize) -> Link {
    let (after, axis) = (room.subject, room.place.axis());
    if is_lost_in(Stretch::new(tree.extent(before)[axis].end, tree.extent(after)[axis].start), room) {
        return Link::default();
    }
    let measure = if axis == Axis::Horizontal { Measure::ColumnGap } else { Measure::RowGap };
    let gap = tree.parent(after).map(|subject| Part {
        subject,
        measure,
        size: style(tree, subject).gap[axis],
        precision: Precision::Stated,
        area: room.area,
    });
    let margins = [margin(tree, before, Side::trailing(axis)), margin(tree, after, Side::leading(axis))];
    let mut link = Link::of(room, margins.into_iter().chain(gap));
    // Of margins that collapse, only the larger shows.
    let is_whole = |part: &Part| (part.size - room.size).abs() < 0.05;
    if link.parts.iter().any(is_whole) {
        link.parts.retain(is_whole);
    }
    link
}

fn is_lost_in(seen: Stretch, room: &Room) -> bool {
    seen.length() - room.size > room.size.max(MOST_SLACK)
}

fn style(tree: &Tree<'_>, index: usize) -> Stated {
    without_defaults(tree.step(index), tree.boxes[index].stated().copied().unwrap_or_default())
}

fn margin(tree: &Tree<'_>, subject: usize, side: Side) -> Part {
    let (size, own) = (tree.on_side(style(tree, subject).margin, side), tree.extent(subject)[side.axis()]);
    let start = if side.is_leading() { own.start - size } else { own.end };
    stated(tree, subject, Measure::Margin(side), start, size)
}

/// A control that is given its height centres its label, whatever its padding.
fn padding(tree: &Tree<'_>, subject: usize, side: Side) -> Option<Part> {
    let (style, inside) = (style(tree, subject), tree.inside(Some(subject))[side.axis()]);
    let is_sized = side.axis() == Axis::Vertical && style.size.y.is_some() && has_one_line(tree, subject);
    let size = tree.on_side(style.padding, side);
    let start = if side.is_leading() { inside.start } else { inside.end - size };
    (!is_sized || tree.boxes[subject].kind != Some(Kind::Control))
        .then(|| stated(tree, subject, Measure::Padding(side), start, size))
}

fn stated(tree: &Tree<'_>, subject: usize, measure: Measure, start: f32, size: f32) -> Part {
    let axis = measure.axis();
    let area = tree.area(axis, Stretch::new(start, start + size), tree.extent(subject)[axis.across()]);
    Part { subject, measure, size, precision: Precision::Stated, area }
}
