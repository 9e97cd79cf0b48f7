//! Who may be to blame for a changed measure: the box, its neighbour or its parent.

use super::compare::Outcome;
use super::measure::{Measure, Reading};
use super::seen::Survey;
use crate::Axis;
use crate::audit::change::Value;
use crate::audit::scene::between::Where;
use crate::audit::scene::key::tag_of;
use crate::audit::scene::side::Side;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Area, Kind};
use crate::geometry::round;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

/// One thing that is wrong, as it would be said of one box.
#[derive(Clone)]
pub(super) struct Charge {
    pub(super) culprit: usize,
    pub(super) aspect: Aspect,
    /// Now, and when it was accepted.
    pub(super) values: Option<(Value, Value)>,
    pub(super) area: Area,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Aspect {
    /// Such as `padding`; several sides are said together.
    Sided(&'static str, Side),
    Plain(&'static str),
    Broken(String),
}

/// A parent, and one measure of its children.
type Place = (Option<usize>, Measure<()>);

fn growth(reading: &Reading, was: Value) -> f32 {
    reading.value.dp().unwrap_or(0.0) - was.dp().unwrap_or(0.0)
}

/// The strays of a screen, and how they lie among all its readings.
pub(super) struct Strays<'a> {
    tree: &'a Tree<'a>,
    /// How many rooms of one kind a parent's children have.
    rooms: BTreeMap<Place, usize>,
    /// How many of them changed by so many whole dp.
    changed: BTreeMap<(Place, i64), usize>,
    /// By how much. A gap is also a margin of the boxes on both its sides.
    changes: BTreeMap<(usize, Measure<()>), f32>,
    /// The boxes whose height a change in them explains.
    resized: BTreeSet<usize>,
}

impl<'a> Strays<'a> {
    pub(super) fn new(outcome: &Outcome, survey: &Survey<'a>) -> Self {
        let tree = survey.tree;
        let place = |it: &Reading| (tree.parent(it.subject), it.measure.map(drop));
        let (mut rooms, mut changed) = (BTreeMap::new(), BTreeMap::new());
        let (mut changes, mut resized) = (BTreeMap::new(), BTreeSet::new());
        for (it, was) in &outcome.strays {
            rooms.insert(place(it), 0);
            *changed.entry((place(it), round(growth(it, *was).into()))).or_default() += 1;
            changes.insert((it.subject, it.measure.map(drop)), growth(it, *was));
            if let Measure::Room(Where::Gap(side, before)) = it.measure {
                let sides = [(it.subject, side), (before, Side::trailing(side.axis()))];
                changes
                    .extend(sides.map(|(index, side)| ((index, Measure::Room(Where::Margin(side))), growth(it, *was))));
            }
            let is_in_step = |&holder: &usize| {
                tree.parent(it.subject) != Some(holder) || it.measure == Measure::Size(Axis::Vertical)
            };
            resized.extend(tree.ancestors(it.subject).filter(is_in_step));
        }
        for it in survey.readings.iter().filter(|it| !tree.boxes[it.subject].is_floating) {
            rooms.entry(place(it)).and_modify(|count| *count += 1);
        }
        Self { tree, rooms, changed, changes, resized }
    }

    /// Who may be to blame, the likeliest first; `None` if another change explains it.
    pub(super) fn charges(&self, reading: &Reading, was: Value) -> Option<Vec<Charge>> {
        let (subject, parent) = (reading.subject, self.tree.parent(reading.subject));
        let charge =
            |culprit, aspect| Charge { culprit, aspect, values: Some((reading.value, was)), area: reading.area };
        let own = |aspect| charge(subject, aspect);
        let place = (parent, reading.measure.map(drop));
        let (all, changed) = (self.rooms[&place], self.changed[&(place, round(growth(reading, was).into()))]);
        let of_parent = |aspect| {
            parent
                .filter(|_| changed * 2 > all && !self.tree.boxes[subject].is_floating)
                .map(|parent| charge(parent, aspect))
        };
        let by_axis = |axis, across, down| Aspect::Plain(if axis == Axis::Horizontal { across } else { down });
        let charges = match reading.measure {
            Measure::Size(Axis::Vertical) if self.resized.contains(&subject) => return None,
            Measure::Room(place @ (Where::Indent(_) | Where::OffCenter(_) | Where::OffLine(_)))
                if parent.is_some_and(|it| self.has_new_padding(it, place.axis())) =>
            {
                return None;
            }
            Measure::Size(axis) => [Some(own(by_axis(axis, "width", "height"))), None, None],
            Measure::LineHeight => [Some(own(Aspect::Plain("line height"))), None, None],
            Measure::Position => [Some(own(Aspect::Plain("position"))), None, None],
            Measure::Held(axis) => {
                let aspect = by_axis(axis, "horizontal alignment", "vertical alignment");
                [Some(own(aspect.clone())), of_parent(aspect), None]
            }
            Measure::Room(Where::Padding(side)) => [Some(own(Aspect::Sided("padding", side))), None, None],
            Measure::Room(Where::Margin(side)) => {
                let padding = of_parent(Aspect::Sided("padding", side))
                    .filter(|_| !self.is_shifted(subject, side.axis()) && !self.is_own_margin(subject, side));
                let indent = (padding.is_none() || changed == 1).then(|| own(Aspect::Sided("indent", side)));
                [padding, indent, None]
            }
            Measure::Room(Where::Indent(side)) => [Some(own(Aspect::Sided("indent", side))), None, None],
            Measure::Room(Where::Gap(side, before)) => {
                let after = Some(own(by_axis(side.axis(), "gap before", "gap above")));
                let first = Some(charge(before, by_axis(side.axis(), "gap after", "gap below")));
                let between = of_parent(by_axis(side.axis(), "gap between items", "gap between rows"));
                let tag = |index| tag_of(self.tree.step(index));
                let is_list = self.tree.step(before) == self.tree.step(subject)
                    || self.tree.children(parent).iter().take(8).all(|&it| tag(it) == tag(subject));
                if changed > 1 && !is_list { [between, after, first] } else { [after, first, between] }
            }
            Measure::Room(Where::Balance(axis)) => [
                Some(own(by_axis(axis, "content's offset from the centre", "content's offset from the middle"))),
                None,
                None,
            ],
            Measure::Room(Where::OffCenter(axis) | Where::OffLine(axis)) => {
                [Some(own(by_axis(axis, "offset in its column", "offset in its row"))), None, None]
            }
        };
        Some(charges.into_iter().flatten().collect())
    }

    fn change(&self, subject: usize, place: Where<()>) -> Option<f32> {
        self.changes.get(&(subject, Measure::Room(place))).copied()
    }

    fn has_new_padding(&self, subject: usize, axis: Axis) -> bool {
        self.change(subject, Where::Padding(Side::leading(axis))).is_some()
    }

    /// Whether the styles say that the room on that side is all the box's own.
    fn is_own_margin(&self, subject: usize, side: Side) -> bool {
        let (tree, parent) = (self.tree, self.tree.parent(subject));
        let styles = tree.boxes[subject].stated().zip(parent.and_then(|it| tree.boxes[it].stated()));
        let is_text = tree.boxes[subject].kind == Some(Kind::Text);
        styles.is_some_and(|(own, outer)| {
            !is_text && tree.on_side(own.margin, side) != 0.0 && tree.on_side(outer.padding, side) == 0.0
        })
    }

    /// Whether it has gained on one side what it lost on the other.
    fn is_shifted(&self, subject: usize, axis: Axis) -> bool {
        let sides = [Side::leading(axis), Side::trailing(axis)].map(|side| self.change(subject, Where::Margin(side)));
        matches!(sides, [Some(before), Some(after)] if (before + after).abs() < self.tree.rounding())
    }
}
