//! The boxes of a screen, gathered into sorts.

use super::flaws::{self, Flawed};
use super::measure::{self, Measure, Reading};
use super::step::Step;
use crate::audit::scene::Kind;
use crate::audit::scene::between::Where;
use crate::audit::scene::key::STEP_SEPARATOR;
use crate::audit::scene::tree::{MOST_DEPTH, Tree};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// A screen, measured.
pub(super) struct Survey<'a> {
    pub(super) tree: &'a Tree<'a>,
    /// Holds the roots.
    pub(super) top: Seen,
    pub(super) readings: Vec<Reading>,
    pub(super) flaws: Vec<Flawed>,
    /// Whether it is of the whole page, and not of some parts.
    pub(super) is_whole: bool,
    pub(super) is_filtered: bool,
    /// For each box with a child that a filter picked, whether that is its own run of text.
    picked_children: Vec<Option<bool>>,
    steps: Vec<Step>,
}

/// The boxes that share a key. There are none on the way down to a part of a page that was looked at alone.
#[derive(Default)]
pub(super) struct Seen {
    pub(super) boxes: Vec<usize>,
    pub(super) inner: BTreeMap<Step, Seen>,
}

impl<'a> Survey<'a> {
    pub(super) fn of(tree: &'a Tree<'a>) -> Self {
        let mut known = BTreeMap::new();
        let step = |index| known.entry(tree.step(index)).or_insert_with_key(|it| Step::of_key(it)).clone();
        let steps: Vec<_> = (0..tree.boxes.len()).map(step).collect();
        let mut top = Seen::default();
        for &root in tree.children(None) {
            let way = steps_above(tree, root).map(Step::of_key);
            way.fold(&mut top, |sort, step| sort.inner.entry(step).or_default()).add(root, tree, &steps);
        }
        // The parent and the neighbours of a part are not in the tree.
        let is_part = |index: usize| tree.parent(index).is_none() && steps_above(tree, index).next().is_some();
        let mut readings = measure::readings(tree);
        readings.retain(|it| match it.measure {
            Measure::Room(place) => matches!(place, Where::Padding(_)) || !is_part(it.subject),
            _ => true,
        });
        let is_whole = !tree.children(None).iter().all(|&root| is_part(root));
        let is_filtered = tree.boxes.iter().any(|it| it.is_left_out);
        let picked_child = |index| {
            let picked = tree.children(Some(index)).iter().filter(|&&it| !tree.boxes[it].is_left_out);
            picked.map(|&it| named_box(tree, it) == index).max()
        };
        let picked_children = (0..tree.boxes.len()).map(picked_child).collect();
        Self { picked_children, tree, top, readings, flaws: flaws::find(tree), is_whole, is_filtered, steps }
    }

    /// Whether a filter picked a box that the reading is about: its own, a child that it pads, or the text that it shows.
    pub(super) fn is_picked(&self, reading: &Reading) -> bool {
        let is_inward = matches!(reading.measure, Measure::Room(Where::Padding(_) | Where::Balance(_)));
        let child = self.picked_children[reading.subject];
        !self.tree.boxes[reading.subject].is_left_out || child.is_some_and(|is_text| is_inward || is_text)
    }

    /// Whether a filter picked the box, or a child.
    pub(super) fn is_touched(&self, index: usize) -> bool {
        !self.tree.boxes[index].is_left_out || self.picked_children[index].is_some()
    }

    pub(super) fn readings_of(&self, sort: &Seen) -> BTreeMap<Measure<Step>, Vec<Reading>> {
        let mut by_measure = BTreeMap::<_, Vec<_>>::new();
        for reading in sort.own(&self.readings, |it| it.subject) {
            by_measure.entry(reading.measure.map(|it| self.steps[it].clone())).or_default().push(*reading);
        }
        by_measure
    }

    pub(super) fn flaws_of(&self, sort: &Seen) -> impl Iterator<Item = &Flawed> {
        sort.own(&self.flaws, |it| it.subject)
    }
}

impl Seen {
    /// Whether a filter picked any box of this sort, or inside one.
    pub(super) fn has_picked(&self, survey: &Survey<'_>) -> bool {
        self.boxes.iter().any(|&it| survey.is_touched(it)) || self.inner.values().any(|it| it.has_picked(survey))
    }

    /// Whether a sort that is missing inside this one would have been seen.
    pub(super) fn is_complete(&self, survey: &Survey<'_>) -> bool {
        survey.is_whole || !self.boxes.is_empty()
    }

    /// Those of `items`, which are in the order of their subjects, that are about its boxes.
    fn own<'a, T>(&self, items: &'a [T], subject_of: fn(&T) -> usize) -> impl Iterator<Item = &'a T> {
        self.boxes.iter().flat_map(move |&subject| {
            let from = &items[items.partition_point(|it| subject_of(it) < subject)..];
            from.iter().take_while(move |it| subject_of(it) == subject)
        })
    }

    fn add(&mut self, index: usize, tree: &Tree<'_>, steps: &[Step]) {
        let sort = self.inner.entry(steps[index].clone()).or_default();
        sort.boxes.push(index);
        tree.children(Some(index)).iter().for_each(|&child| sort.add(child, tree, steps));
    }
}

/// The steps of a root's key before its own.
fn steps_above<'a>(tree: &Tree<'a>, root: usize) -> impl Iterator<Item = &'a str> {
    let above = tree.boxes[root].key.as_deref().and_then(|key| key.rsplit_once(STEP_SEPARATOR));
    above.into_iter().flat_map(|(above, _)| above.split(STEP_SEPARATOR)).filter(|it| !it.is_empty()).take(MOST_DEPTH)
}

/// A bare run of text is known by the element that holds it.
pub(super) fn named_box(tree: &Tree<'_>, index: usize) -> usize {
    tree.parent(index)
        .filter(|_| tree.step(index) == Kind::Text.name() && tree.boxes[index].stated().is_some())
        .unwrap_or(index)
}
