//! The rooms in a box of which only edges are known. Small room is taken as meant, and large room as left over.

use super::room::{Firmness, Room, Where};
use super::stacks::{Block, Shape};
use crate::Axis;
use crate::audit::scene::Kind;
use crate::audit::scene::side::{AXES, Side, Stretch};
use crate::audit::scene::tree::Tree;
use crate::geometry::round;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// In dp: designs seldom set more between the items of a row, or after the last.
const WIDEST_GAP: f32 = 32.0;

/// In dp: nor more before the first, or between rows.
const WIDEST_MARGIN: f32 = 48.0;

struct Parent<'a> {
    tree: &'a Tree<'a>,
    index: Option<usize>,
    content: &'a Block,
}

/// The boxes of several rows that start at one place.
struct Column {
    rows: usize,
    least_gap: f32,
}

pub(super) fn rooms(tree: &Tree<'_>, index: Option<usize>, content: &Block, rooms: &mut Vec<Room>) {
    let (parent, first_new) = (Parent { tree, index, content }, rooms.len());
    let blocks = content.all();
    let stacks = || {
        blocks.iter().filter_map(|block| match &block.shape {
            Shape::Stack(axis, parts) => Some((*block, *axis, &parts[..])),
            _ => None,
        })
    };
    let mut columns = BTreeMap::new();
    for pair in stacks().filter(|it| it.1 == Axis::Horizontal).flat_map(|(.., parts)| parts.windows(2)) {
        let column = columns.entry(column_of(&pair[1])).or_insert(Column { rows: 0, least_gap: f32::INFINITY });
        column.rows += 1;
        column.least_gap = column.least_gap.min(gap(pair, Axis::Horizontal).length());
    }
    for (block, axis, parts) in stacks() {
        rooms.extend(parts.windows(2).map(|pair| parent.gap(block, pair, axis, &columns)));
    }
    for axis in AXES {
        let is_spacer = |it: &Room| it.firmness == Firmness::LeftOver && it.place.map(drop) == gap_on(axis);
        let has_spacer = rooms[first_new..].iter().any(is_spacer);
        rooms.extend(parent.paddings(axis, has_spacer));
    }
    for block in &blocks {
        let (axes, parts) = match &block.shape {
            Shape::One => continue,
            Shape::Stack(axis, parts) => (&[axis.across()][..], parts),
            // What lies within a run of text goes where the words put it.
            Shape::Pile(parts) if parts.iter().any(|it| tree.boxes[it.first].kind == Some(Kind::Text)) => continue,
            Shape::Pile(parts) => (&AXES[..], parts),
        };
        for &axis in axes {
            rooms.extend(parts.iter().flat_map(|part| parent.alignment(part, axis, block.extent[axis])));
        }
    }
}

/// Whether a control is wider than its words make it.
pub(crate) fn has_spare_width(tree: &Tree<'_>, control: usize) -> bool {
    let end = tree.children(Some(control)).iter().map(|&it| tree.extent(it).x.end).reduce(f32::max);
    let room = end.map(|end| tree.inside(Some(control)).x.end - end);
    room.is_some_and(|room| room > WIDEST_GAP || is_fraction(tree, room))
}

/// Layouts set whole or half dp or pixels, and words leave any fraction.
fn is_fraction(tree: &Tree<'_>, dp: f32) -> bool {
    [f64::from(dp), tree.screen.exact_pixels(dp)].iter().all(|it| (it * 2.0 - round(it * 2.0) as f64).abs() > 0.04)
}

fn gap_on(axis: Axis) -> Where<()> {
    Where::Gap(Side::leading(axis), ())
}

fn gap(pair: &[Block], axis: Axis) -> Stretch {
    Stretch::new(pair[0].extent[axis].end, pair[1].extent[axis].start)
}

fn column_of(block: &Block) -> i64 {
    round(block.extent.x.start.into())
}

impl Parent<'_> {
    fn gap(&self, stack: &Block, pair: &[Block], axis: Axis, columns: &BTreeMap<i64, Column>) -> Room {
        let (along, inside) = (gap(pair, axis), self.tree.inside(self.index)[axis]);
        let place = Where::Gap(Side::leading(axis), pair[0].first);
        let room = self.room(pair[1].first, place, axis, along, pair[1].extent[axis.across()]);
        let room_after = inside.end - stack.extent[axis].end;
        if axis == Axis::Vertical {
            let is_pushed_apart = room.size > WIDEST_MARGIN && room.size > room_after;
            return Room { firmness: Firmness::inferred_if(!is_pushed_apart), ..room };
        }
        // In a table, only the longest cell of a column shows the gap.
        let column = columns.get(&column_of(&pair[1])).filter(|column| column.rows > 1);
        let size = column.map_or(room.size, |column| column.least_gap);
        let is_held = size <= WIDEST_GAP || column.is_some() && (size <= WIDEST_MARGIN || size < room_after);
        let witness = self.grows(&pair[0], Side::End).then_some(along.end - inside.start);
        Room { size, firmness: Firmness::inferred_if(is_held), witness, ..room }
    }

    /// The room on both sides of all the children, and how far they are from the middle.
    fn paddings(&self, axis: Axis, has_spacer: bool) -> [Room; 3] {
        let (content, inside) = (self.content.extent, self.tree.inside(self.index)[axis]);
        let room = |side: Side| {
            let (subject, place) = match self.index {
                Some(index) => (index, Where::Padding(side)),
                None => (self.content.at(side)[0], Where::Margin(side)),
            };
            self.room(subject, place, axis, content[axis].to_side(side, inside), content[axis.across()])
        };
        let (mut before, mut after) = (room(Side::leading(axis)), room(Side::trailing(axis)));
        let is_even = (before.size - after.size).abs() <= 2.0 * self.tree.rounding();
        let is_centered =
            is_even && (before.size > WIDEST_MARGIN || before.size > self.tree.rounding() && self.is_slot(axis));
        let is_at_end = !is_even && before.size > WIDEST_MARGIN && after.size < before.size / 2.0;
        let is_snug = (-self.tree.rounding()..=if is_even { WIDEST_MARGIN } else { WIDEST_GAP }).contains(&after.size);
        before.firmness = Firmness::inferred_if(!is_centered && !is_at_end);
        // A group paints nothing, so it is as wide as its longest line or its column happens to be.
        let is_group = self.index.is_some_and(|it| self.tree.boxes[it].kind == Some(Kind::Group));
        let is_padded = is_even && before.size > self.tree.rounding();
        let is_snug = is_snug && (!is_group || axis == Axis::Vertical || is_padded || self.ends_a_row(after.size));
        after.firmness = Firmness::inferred_if(is_snug && !is_centered || is_at_end && after.size >= 0.0);

        // Content hardly ever leaves just the room that there is before it.
        let is_mirrored = axis == Axis::Horizontal
            && is_even
            && before.size > self.tree.rounding()
            && !is_fraction(self.tree, after.size);
        // While a parent keeps its size, what its content does to the room beside it is no change of padding.
        if is_even && self.centers_a_label(axis) || self.is_left_by_words(&before) {
            (before.witness, after.witness) = (Some(inside.length()), Some(inside.length()));
        } else if !is_at_end && !has_spacer && !is_mirrored && self.grows(self.content, Side::trailing(axis)) {
            after.witness = Some(inside.length());
        }
        let control =
            self.index.filter(|&it| axis == Axis::Horizontal && self.tree.boxes[it].kind == Some(Kind::Control));
        if control.is_some_and(|it| self.tree.content(it).has_text && has_spare_width(self.tree, it)) && !is_at_end {
            // A toolkit's least width is small, so a wide control that used to fit its label has been given a width.
            let has_ink = self.tree.boxes[self.content.first].ink().is_some();
            let is_widened = is_even && has_ink && inside.length() > WIDEST_MARGIN;
            after.firmness = if is_widened { Firmness::LeftOver } else { Firmness::Unknown };
            before.firmness = if is_even { after.firmness } else { before.firmness };
        }
        let scrolls = self.index.is_none_or(|it| self.tree.boxes[it].scrolls[axis]);
        if self.is_stretched(axis) && after.size > before.size
            || scrolls && after.size < 0.0
            || self.ends_out_of_sight(axis)
        {
            after.firmness = Firmness::Unknown;
        }
        if self.hides_padding(axis, before.size) {
            (before.firmness, after.firmness) = (Firmness::Unknown, Firmness::Unknown);
        }
        let off = Stretch::new(inside.middle(), content[axis].middle());
        let middle = self.room(
            self.index.unwrap_or(self.content.first),
            Where::Balance(axis),
            axis,
            off,
            content[axis.across()],
        );
        [before, after, Room { firmness: Firmness::inferred_if(is_centered), ..middle }]
    }

    /// The four ways in which a part may be held across its stack. One of them is taken as firm.
    fn alignment(&self, part: &Block, axis: Axis, stack: Stretch) -> [Room; 4] {
        let (own, across, rounding) = (part.extent[axis], part.extent[axis.across()], self.tree.rounding());
        let room = |place, along| self.room(part.first, place, axis, along, across);
        let indent = |side| room(Where::Indent(side), own.to_side(side, stack));
        let (before, after) = (indent(Side::leading(axis)), indent(Side::trailing(axis)));
        let middle = room(Where::OffCenter(axis), Stretch::new(stack.middle(), own.middle()));
        let nearest = [middle, after].iter().fold(before, |a, &b| if b.size.abs() < a.size.abs() { b } else { a });
        let line = Room { place: Where::OffLine(axis), ..nearest };

        let is_nought = |room: Room| room.size.abs() <= rounding;
        let held = match (is_nought(before), is_nought(middle), is_nought(after)) {
            (true, true, _) | (_, true, true) => line.place,
            (true, ..) => before.place,
            // The longest line of an indented block ends the stack, and a short one may be in the middle by chance.
            _ if axis == Axis::Horizontal && before.size <= WIDEST_GAP && !is_nought(middle) => before.place,
            (_, true, _) if self.is_inset_bar(part, axis, before.size, stack) => before.place,
            (_, true, _) => middle.place,
            _ if after.size < before.size / 2.0 && after.size <= WIDEST_GAP => after.place,
            _ => before.place,
        };
        [before, after, middle, line].map(|it| Room { firmness: Firmness::inferred_if(it.place == held), ..it })
    }

    /// Whether a part fills its parent but for even margins, as a button below a bar that has none does.
    fn is_inset_bar(&self, part: &Block, axis: Axis, margin: f32, stack: Stretch) -> bool {
        let is_label = matches!(part.shape, Shape::One) && self.tree.boxes[part.first].kind == Some(Kind::Text);
        let is_wide = stack.length() > WIDEST_GAP * 8.0 && stack == self.tree.inside(self.index).x;
        axis == Axis::Horizontal && is_wide && !is_label && margin <= WIDEST_GAP && !is_fraction(self.tree, margin)
    }

    /// Whether other words or rows would move that side of the block.
    fn grows(&self, block: &Block, side: Side) -> bool {
        let (tree, axis) = (self.tree, side.axis());
        let reaches = |it: usize| tree.extent(it)[axis].to_side(side, block.extent[axis]).length() <= tree.rounding();
        let follows_text = |it: usize| tree.content(it).has_text || tree.boxes[it].kind == Some(Kind::Picture);
        axis == Axis::Vertical
            || matches!(block.shape, Shape::Stack(Axis::Horizontal, _))
                && self.index.is_none_or(|it| tree.boxes[it].kind == Some(Kind::Control))
            || block.at(side).into_iter().filter(|&it| reaches(it)).all(follows_text)
    }

    /// Whether it is a later part of a row that ends in no words, as a dialog's buttons are, with `room` that was set.
    fn ends_a_row(&self, room: f32) -> bool {
        let (tree, Some(index)) = (self.tree, self.index) else { return false };
        let is_later = tree.extent(index).x.start > tree.inside(tree.parent(index)).x.start + WIDEST_MARGIN;
        let is_control = |&it: &usize| tree.boxes[it].kind == Some(Kind::Control);
        is_later && !is_fraction(tree, room) && self.content.at(Side::End).iter().all(is_control)
    }

    /// Whether its content goes on past what is scrolled into view. A long list leaves out the rows down there.
    fn ends_out_of_sight(&self, axis: Axis) -> bool {
        let (tree, Some(index)) = (self.tree, self.index) else { return false };
        let opening = tree.ancestors(index).take(3).find(|&it| tree.boxes[it].scrolls[axis]);
        tree.boxes[index].kind == Some(Kind::Group)
            && opening.is_some_and(|it| {
                let (opening, own) = (tree.extent(it)[axis], tree.extent(index)[axis]);
                own.length() > opening.length() && self.content.extent[axis].end >= opening.end - WIDEST_GAP
            })
    }

    fn is_left_by_words(&self, room: &Room) -> bool {
        room.place.axis() == Axis::Horizontal
            && is_fraction(self.tree, room.size)
            && self.grows(self.content, Side::End)
    }

    fn centers_a_label(&self, axis: Axis) -> bool {
        let Some(parent) = self.index.map(|it| &self.tree.boxes[it]) else { return false };
        let (extent, inside) = (self.content.extent.x, self.tree.inside(self.index).x);
        let is_label = matches!(self.content.shape, Shape::One) && extent.length() < inside.length() / 2.0;
        axis == Axis::Horizontal
            && self.grows(self.content, Side::End)
            && (parent.kind == Some(Kind::Control) || is_label)
    }

    /// Whether it is a group of no words that takes the height of its row, which the words beside it decide.
    fn is_slot(&self, axis: Axis) -> bool {
        let (tree, Some(index)) = (self.tree, self.index) else { return false };
        let row =
            tree.parent(index).filter(|&row| tree.content(row).has_text && tree.extent(row).y == tree.extent(index).y);
        let is_bare = tree.boxes[index].kind == Some(Kind::Group) && !tree.content(index).has_text;
        axis == Axis::Vertical && is_bare && (row.is_some() || self.is_stretched(axis))
    }

    /// Whether it is as tall as a box beside it, whose content may have made it so.
    fn is_stretched(&self, axis: Axis) -> bool {
        let Some(index) = self.index.filter(|_| axis == Axis::Vertical) else { return false };
        let siblings = self.tree.children(self.tree.parent(index));
        let place = siblings.partition_point(|&it| it < index);
        let beside = siblings[place.saturating_sub(1)..].iter().take(3).filter(|&&it| it != index);
        beside.into_iter().any(|&it| self.tree.extent(it).y == self.tree.extent(index).y)
    }

    /// Scrolling hides it, and so does wrapped text in a row or control that was taller than one line, or beside it.
    fn hides_padding(&self, axis: Axis, before: f32) -> bool {
        let Some(index) = self.index else { return false };
        let (parent, tree) = (&self.tree.boxes[index], self.tree);
        let is_wrapped = |&it: &usize| tree.boxes[it].ink().is_some_and(|ink| ink.lines > 1);
        let has_least_height = matches!(parent.kind, Some(Kind::Control | Kind::Group));
        let is_wrapped_control = parent.kind == Some(Kind::Control) && tree.content(index).is_wrapped;
        parent.scrolls[axis] && before < 0.0
            || axis == Axis::Vertical && is_wrapped_control
            || axis == Axis::Vertical && has_least_height && tree.children(self.index).iter().any(is_wrapped)
            || has_least_height
                && self.is_stretched(axis)
                && tree.parent(index).is_some_and(|it| tree.content(it).is_wrapped)
    }

    fn room(&self, subject: usize, place: Where, axis: Axis, along: Stretch, across: Stretch) -> Room {
        let area = self.tree.area(axis, along, across);
        Room { subject, place, size: along.length(), firmness: Firmness::Inferred, witness: None, area }
    }
}
