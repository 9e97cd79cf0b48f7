//! Which rooms that only edges give may be left over. A snapshot can wait to see if such a room changes; a scale has to
//! decide at first sight, and so doubts more.

use super::scale::Precision;
use crate::Axis;
use crate::audit::scene::Kind;
use crate::audit::scene::between::{Room, Where};
use crate::audit::scene::side::Side;
use crate::audit::scene::tree::{LARGEST_ICON, Tree};
use crate::audit::words::Dp;
use alloc::collections::{BTreeMap, BTreeSet};

/// In dp: more after a label is taken as the rest of its column.
const WIDEST_GAP_AFTER_WORDS: f32 = 32.0;
/// In dp: more inside a box comes of how its content is aligned.
const WIDEST_PADDING: f32 = 64.0;
/// In dp.
const DIVIDER: f32 = 1.0;
const LEAST_MARK: f32 = 8.0;
/// In hundredths of a dp: a height that is a multiple of this was probably given.
const ROUND_HEIGHT: i64 = 400;

pub(super) struct Leftovers<'a> {
    tree: &'a Tree<'a>,
    paddings: BTreeMap<(usize, Side), &'a Room>,
    /// The widths of the boxes that share a step and a start padding.
    widths: BTreeMap<(&'a str, i64), BTreeSet<i64>>,
}

impl<'a> Leftovers<'a> {
    pub(super) fn of(tree: &'a Tree<'a>, rooms: &'a [Room]) -> Self {
        let mut it = Self { tree, paddings: BTreeMap::new(), widths: BTreeMap::new() };
        for room in rooms {
            let Where::Padding(side) = room.place else { continue };
            it.paddings.insert((room.subject, side), room);
            if side == Side::Start {
                let width = Dp(tree.extent(room.subject).x.length()).hundredths();
                it.widths.entry((tree.step(room.subject), Dp(room.size).hundredths())).or_default().insert(width);
            }
        }
        it
    }

    pub(super) fn has(&self, room: &Room) -> bool {
        match room.place {
            _ if !room.firmness.is_firm() => true,
            Where::Gap(_, before) if self.is_divider(room, before) => true,
            Where::Padding(Side::Start) if self.holds_a_mark(room) => true,
            Where::Gap(..) => room.witness.is_some() && room.size > WIDEST_GAP_AFTER_WORDS,
            Where::Margin(_) | Where::Padding(_) if room.size > WIDEST_PADDING => true,
            Where::Indent(Side::Start) => room.size <= self.tree.rounding() || room.size > WIDEST_GAP_AFTER_WORDS,
            Where::Margin(side) => !side.is_leading(),
            Where::Padding(side) if side.is_leading() => self.centers(room, side.axis()),
            Where::Padding(side) => self.follows_content(room, side),
            _ => true,
        }
    }

    /// Whether it is the line between two panels.
    fn is_divider(&self, gap: &Room, before: usize) -> bool {
        gap.size <= DIVIDER && [before, gap.subject].iter().all(|&it| self.tree.boxes[it].kind == Some(Kind::Surface))
    }

    /// Whether a control paints a tick or an arrow there, which is no box.
    fn holds_a_mark(&self, before: &Room) -> bool {
        let after = self.paddings.get(&(before.subject, Side::End));
        self.tree.boxes[before.subject].kind == Some(Kind::Control)
            && after.is_some_and(|it| before.size >= it.size + LEAST_MARK)
    }

    /// Whether the room before a box's content is half of what that leaves.
    fn centers(&self, before: &Room, axis: Axis) -> bool {
        let (tree, subject) = (self.tree, before.subject);
        let is_alike = |side| self.paddings.get(&(subject, side)).is_some_and(|it| self.is_even(before, it));
        let rounding = Precision::FromEdges.rounding(1.0 / tree.screen.metrics().scale());
        let is_same =
            |side| self.paddings.get(&(subject, side)).is_some_and(|it| (it.size - before.size).abs() <= rounding);
        let holds_icon = match tree.children(Some(subject)) {
            &[only] => tree.boxes[only].kind == Some(Kind::Picture) && tree.extent(only)[axis].length() <= LARGEST_ICON,
            _ => false,
        };
        if holds_icon && is_alike(Side::trailing(axis)) {
            true
        } else if axis == Axis::Horizontal {
            // Labels of different lengths with the same room beside them show that it is set.
            let widths = self.widths.get(&(tree.step(subject), Dp(before.size).hundredths()));
            let is_all_round = is_same(Side::Top) && is_same(Side::Bottom);
            before.witness.is_some() && !is_all_round && widths.is_none_or(|it| it.len() < 2)
        } else {
            let is_given = tree.boxes[subject].kind == Some(Kind::Control)
                || Dp(tree.extent(subject).y.length()).hundredths() % ROUND_HEIGHT == 0;
            is_given && is_alike(Side::Bottom) && !is_same(Side::Start) && tree.is_one_line(subject)
        }
    }

    /// Whether the room after a box's content is what that leaves.
    fn follows_content(&self, after: &Room, side: Side) -> bool {
        let (tree, axis) = (self.tree, side.axis());
        let Some(before) = self.paddings.get(&(after.subject, Side::leading(axis))) else { return true };
        let is_label = |it: usize| {
            tree.content(it).has_text && tree.boxes[it].kind.is_none_or(|kind| matches!(kind, Kind::Text | Kind::Group))
        };
        if self.is_even(before, after) {
            self.has(before)
        } else if axis == Axis::Horizontal && outermost_child(tree, after.subject, side).is_some_and(is_label) {
            before.firmness.is_firm()
        } else {
            before.firmness.is_firm() && after.size > 1.5 * before.size
        }
    }

    fn is_even(&self, one: &Room, other: &Room) -> bool {
        (one.size - other.size).abs() <= self.tree.rounding()
    }
}

/// The child that comes closest to a side.
pub(super) fn outermost_child(tree: &Tree<'_>, parent: usize, side: Side) -> Option<usize> {
    let (axis, inside) = (side.axis(), tree.inside(Some(parent)));
    let room = |&child: &usize| tree.extent(child)[axis].to_side(side, inside[axis]).length();
    let in_flow = tree.children(Some(parent)).iter().copied().filter(|&it| !tree.boxes[it].is_floating);
    in_flow.min_by(|a, b| room(a).total_cmp(&room(b)))
}
