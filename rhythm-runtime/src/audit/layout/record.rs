//! What was accepted of one page on one screen.

use super::flaws::Flaw;
use super::measure::{Measure, Reading};
use super::seen::{Seen, Survey};
use super::step::{Step, Trail};
use super::values::Values;
use crate::audit::change::Value;
use crate::audit::scene::Kind;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

/// The boxes that share a key. A page is one too, with only inner sorts.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sort {
    pub(crate) kind: Option<Kind>,
    pub(crate) is_repeated: bool,
    pub(crate) measures: BTreeMap<Measure<Step>, Values>,
    /// What it did when it was accepted, and so may go on doing.
    pub(crate) flaws: BTreeSet<Flaw>,
    pub(crate) inner: BTreeMap<Step, Sort>,
}

impl Sort {
    /// Takes in what is on the screen now. What was not looked at stays, and what is gone goes to `dropped`.
    pub(super) fn renew(&mut self, own: Option<&Step>, seen: &Seen, survey: &Survey<'_>, dropped: &mut Vec<Trail>) {
        let boxes = survey.tree.boxes;
        let is_filtered = seen.boxes.iter().any(|&it| boxes[it].is_left_out);
        if seen.boxes.iter().any(|&it| survey.is_touched(it)) {
            self.renew_own(seen, survey, is_filtered);
        }
        if !survey.is_filtered && seen.is_complete(survey) {
            let gone = self.inner.extract_if(.., |step, _| !seen.inner.contains_key(step));
            dropped.extend(gone.map(|(step, _)| [own.cloned(), Some(step)]));
        }
        for (step, inner) in &seen.inner {
            if self.inner.contains_key(step) || inner.has_picked(survey) {
                self.inner.entry(step.clone()).or_default().renew(Some(step), inner, survey, dropped);
            }
        }
    }

    fn renew_own(&mut self, seen: &Seen, survey: &Survey<'_>, is_filtered: bool) {
        let (boxes, rounding) = (survey.tree.boxes, survey.tree.rounding());
        self.kind = seen.boxes.iter().filter_map(|&it| boxes[it].kind).min();
        self.is_repeated = seen.boxes.len() > 1;
        let flaws = survey.flaws_of(seen).filter(|it| !boxes[it.subject].is_left_out).map(|it| it.flaw);
        self.flaws = flaws.chain(self.flaws.iter().copied().filter(|_| is_filtered)).collect();

        let is_known = !self.measures.is_empty();
        let mut old = core::mem::take(&mut self.measures);
        for (measure, mut readings) in survey.readings_of(seen) {
            let before = old.remove(&measure);
            let implied = implied(&readings[0], survey);
            if let Some(before) = before.as_ref().or(implied.as_ref()).filter(|_| is_filtered && is_known) {
                undo_what_is_left_out(&mut readings, before, survey);
            }
            let values = Values::of(&readings, rounding);
            let is_implied = implied.map_or(values.firm.is_empty(), |implied| values == implied);
            let is_still_right =
                |it: &Values| it.says_the_same_as(&values) && it.compare(&readings, rounding).strays.is_empty();
            if !is_implied {
                self.measures.insert(measure, before.filter(is_still_right).unwrap_or(values));
            }
        }
        // The room around a part of a page is not seen when it is looked at alone.
        if !survey.is_whole && seen.boxes.iter().all(|&it| survey.tree.parent(it).is_none()) {
            self.measures.extend(old.into_iter().filter(|(measure, _)| matches!(measure, Measure::Room(_))));
        }
    }
}

/// What a file means by leaving a measure out, if it means anything.
pub(super) fn implied(reading: &Reading, survey: &Survey<'_>) -> Option<Values> {
    let is_stated = survey.tree.boxes[reading.subject].stated().is_some();
    (is_stated && matches!(reading.measure, Measure::Size(_) | Measure::Held(_) | Measure::Position))
        .then(|| Values::only(Value::Auto))
}

/// An accept of some boxes must not accept a change in the others of their sort.
fn undo_what_is_left_out(readings: &mut [Reading], before: &Values, survey: &Survey<'_>) {
    let strays = before.compare(readings, survey.tree.rounding()).strays;
    let strays: Vec<_> = strays.into_iter().filter(|(it, _)| !survey.is_picked(it)).collect();
    let was: BTreeMap<_, _> = strays.iter().map(|(it, was)| ((it.subject, it.measure), *was)).collect();
    for reading in readings {
        if let Some(&was) = was.get(&(reading.subject, reading.measure)) {
            (reading.value, reading.witness) = (was, None);
        }
    }
}
