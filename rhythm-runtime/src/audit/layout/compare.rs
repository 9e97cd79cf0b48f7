//! Walks the accepted sorts beside those on the screen.

use super::flaws::{Flaw, Flawed};
use super::measure::{Measure, Reading};
use super::record::{Sort, implied};
use super::renames;
use super::seen::{Seen, Survey};
use super::step::{Step, Trail};
use super::turns;
use crate::audit::change::Value;
use crate::audit::scene::between::{Firmness, Where};
use crate::audit::scene::side::Side;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

/// A list's rows say more of a page than one ornament does.
const WEIGHT_OF_REPEATED: usize = 3;

/// So many repeated sorts that vanish together were a list. Within a row, which may lack a part, it takes twice as many.
const SORTS_OF_A_LIST: usize = 4;

#[derive(Default)]
pub(super) struct Outcome {
    /// Each with the value that it had.
    pub(super) strays: Vec<(Reading, Value)>,
    pub(super) flaws: Vec<Flawed>,
    /// The outermost sorts that are new, and that have vanished.
    pub(super) new: Vec<Trail>,
    pub(super) gone: Vec<Trail>,
    /// Those of the vanished that were all the rows of a list.
    pub(super) lost_lists: Vec<Trail>,
    /// The gaps that were on the other axis.
    pub(super) turns: Vec<Reading>,
    pub(super) kept: Amount,
    pub(super) lost: Amount,
    /// How many accepted measures were met again.
    pub(super) compared: usize,
    pub(super) boxes_compared: usize,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Amount {
    pub(super) sorts: usize,
    pub(super) repeated: usize,
}

/// The sorts whose keys have the same tags, and one of their measures. Rows of different sorts that change places pass
/// values around within it, where the first or last row has its own.
type Family = (usize, Measure<String>);

struct Walk<'a> {
    survey: &'a Survey<'a>,
    outcome: Outcome,
    lineages: BTreeMap<(usize, String), usize>,
    /// Of each lineage.
    parents: BTreeMap<usize, usize>,
    /// A number for each measure of each sort, as one may not excuse itself.
    turn: usize,
    strays: Vec<(Family, usize, Reading, Value)>,
    given_up: BTreeMap<(Family, Value), BTreeSet<usize>>,
    taken_by_new: BTreeSet<(Family, Value)>,
    known_boxes: BTreeSet<usize>,
    may_overlap: BTreeSet<usize>,
}

#[derive(Clone, Copy)]
struct Place<'a> {
    step: Option<&'a Step>,
    lineage: usize,
    /// It, or a sort around it, was accepted alone and now has company: no row then showed what a middle one does.
    has_multiplied: bool,
}

pub(super) fn compare(accepted: &Sort, survey: &Survey<'_>) -> Outcome {
    let mut walk = Walk {
        survey,
        outcome: Outcome::default(),
        lineages: BTreeMap::new(),
        parents: BTreeMap::new(),
        turn: 0,
        strays: Vec::new(),
        given_up: BTreeMap::new(),
        taken_by_new: BTreeSet::new(),
        known_boxes: BTreeSet::new(),
        may_overlap: BTreeSet::new(),
    };
    walk.inside(accepted, &survey.top, Place { step: None, lineage: 0, has_multiplied: false });
    walk.finish()
}

impl Walk<'_> {
    fn inside(&mut self, accepted: &Sort, seen: &Seen, place: Place<'_>) {
        let renames = renames::among(accepted, seen);
        for (step, inner) in &seen.inner {
            let lineage = self.lineage(place.lineage, step);
            let Some(before) = accepted.inner.get(renames.get(step).unwrap_or(step)) else {
                self.outcome.new.push([place.step.cloned(), Some(step.clone())]);
                self.new_sort(inner, lineage);
                continue;
            };
            let has_multiplied = place.has_multiplied || !before.is_repeated && inner.boxes.len() > 1;
            let place = Place { step: Some(step), lineage, has_multiplied };
            if !inner.boxes.is_empty() {
                self.own(before, inner, &renames, place);
            }
            self.inside(before, inner, place);
        }
        let renamed: BTreeSet<_> = renames.values().collect();
        let is_there = |step: &Step| seen.inner.contains_key(step) || renamed.contains(step);
        let gone = accepted.inner.iter().filter(|(step, _)| seen.is_complete(self.survey) && !is_there(step));
        let rows: BTreeSet<_> = accepted.inner.keys().filter(|it| is_there(it)).filter_map(row_name).collect();
        let mut new_leaves = None;
        for (step, before) in gone {
            self.outcome.gone.push([place.step.cloned(), Some(step.clone())]);
            let is_row = row_name(step).is_some_and(|name| rows.contains(&name));
            let lineage = self.lineage(place.lineage, step);
            let lost_before = self.outcome.lost.repeated;
            let new_leaves =
                new_leaves.get_or_insert_with(|| renames::new_leaves(Some(accepted), seen, self.survey.tree));
            self.gone_sort(before, lineage, !is_row && !renames::is_regrouped(step, before, new_leaves));
            if self.outcome.lost.repeated - lost_before >= SORTS_OF_A_LIST * if accepted.is_repeated { 2 } else { 1 } {
                self.outcome.lost_lists.push([place.step.cloned(), Some(step.clone())]);
            }
        }
    }

    fn own(&mut self, accepted: &Sort, seen: &Seen, renames: &BTreeMap<Step, Step>, place: Place<'_>) {
        self.outcome.kept.add(accepted);
        self.known_boxes.extend(&seen.boxes);
        if accepted.flaws.contains(&Flaw::Overlaps) {
            self.may_overlap.extend(&seen.boxes);
        }
        let is_new = |it: &&Flawed| it.flaw != Flaw::Overlaps && !accepted.flaws.contains(&it.flaw);
        self.outcome.flaws.extend(self.survey.flaws_of(seen).filter(is_new));

        let (mut met, mut may_have_turned) = (BTreeSet::new(), Vec::new());
        for (measure, readings) in self.survey.readings_of(seen) {
            let measure = measure.map(|step| renames.get(&step).cloned().unwrap_or(step));
            let (family, implied) = (family(place.lineage, &measure), implied(&readings[0], self.survey));
            let Some(values) = accepted.measures.get(&measure).or(implied.as_ref()) else {
                // Room that is left over was never recorded, so it is not new.
                let firm = readings.iter().filter(|it| it.firmness.is_firm());
                self.taken_by_new.extend(firm.map(|it| (family.clone(), it.value)));
                may_have_turned.push((measure, readings));
                continue;
            };
            let mut difference = values.compare(&readings, self.survey.tree.rounding());
            if place.has_multiplied && difference.has_match {
                difference.strays.clear();
            }
            self.outcome.compared += usize::from(accepted.measures.contains_key(&measure));
            self.give_up(&family, difference.given_up.into_iter().chain(difference.strays.iter().map(|it| it.1)));
            self.strays.extend(difference.strays.into_iter().map(|(it, was)| (family.clone(), self.turn, it, was)));
            // A grid that is down to one column had gaps between its rows before, too.
            if matches!(readings[0].measure, Measure::Room(Where::Gap(Side::Top, _)))
                && readings[0].firmness == Firmness::Stated
            {
                may_have_turned.push((measure.clone(), readings));
            }
            met.insert(measure);
        }
        let is_given_up = |measure: Measure<Step>| accepted.measures.contains_key(&measure) && !met.contains(&measure);
        let turned = may_have_turned.iter().filter(|(measure, _)| turns::turned(measure).is_some_and(is_given_up));
        self.outcome
            .turns
            .extend(turned.flat_map(|(_, gaps)| gaps).filter(|it| turns::is_by_design(it, self.survey.tree)));
        for (measure, values) in accepted.measures.iter().filter(|(measure, _)| !met.contains(measure)) {
            self.give_up(&family(place.lineage, measure), values.firm.iter().map(|it| it.value));
        }
    }

    fn new_sort(&mut self, seen: &Seen, lineage: usize) {
        for (measure, readings) in self.survey.readings_of(seen) {
            self.taken_by_new.extend(readings.iter().map(|it| (family(lineage, &measure), it.value)));
        }
        for (step, inner) in &seen.inner {
            let lineage = self.lineage(lineage, step);
            self.new_sort(inner, lineage);
        }
    }

    fn gone_sort(&mut self, accepted: &Sort, lineage: usize, is_loss: bool) {
        if is_loss {
            self.outcome.lost.add(accepted);
        }
        for (measure, values) in &accepted.measures {
            self.give_up(&family(lineage, measure), values.firm.iter().map(|it| it.value));
        }
        for (step, inner) in &accepted.inner {
            let lineage = self.lineage(lineage, step);
            self.gone_sort(inner, lineage, is_loss);
        }
    }

    fn give_up(&mut self, family: &Family, values: impl Iterator<Item = Value>) {
        self.turn += 1;
        let pool = self.pool(family);
        values.for_each(|value| _ = self.given_up.entry((pool.clone(), value)).or_default().insert(self.turn));
    }

    fn lineage(&mut self, parent: usize, step: &Step) -> usize {
        let next = self.lineages.len() + 1;
        let lineage = *self.lineages.entry((parent, step.tag().into())).or_insert(next);
        self.parents.insert(lineage, parent);
        lineage
    }

    /// Where a family hands its values on. A last row's own padding shows at whatever that row happens to end in.
    fn pool(&self, family: &Family) -> Family {
        match *family {
            (lineage, Measure::Room(Where::Margin(side @ (Side::Top | Side::Bottom)))) => {
                (self.parents[&lineage], Measure::Room(Where::Padding(side)))
            }
            _ => family.clone(),
        }
    }

    fn finish(mut self) -> Outcome {
        for (family, turn, reading, was) in core::mem::take(&mut self.strays) {
            let givers = self.given_up.get(&(self.pool(&family), reading.value));
            let is_handed_on = givers.is_some_and(|givers| givers.iter().any(|&giver| giver != turn));
            if !is_handed_on && !self.taken_by_new.contains(&(family, was)) {
                self.outcome.strays.push((reading, was));
            }
        }
        // A new sort that floats, such as a badge, may be meant to lie on something.
        let tree = self.survey.tree;
        let is_ornament = |index: usize| {
            let mut new =
                [index].into_iter().chain(tree.ancestors(index)).take_while(|it| !self.known_boxes.contains(it));
            new.any(|it| tree.boxes[it].is_floating)
        };
        let mut told = BTreeSet::new();
        for flawed in self.survey.flaws.iter().filter(|it| it.flaw == Flaw::Overlaps) {
            let pair = [flawed.subject, flawed.other.unwrap_or(flawed.subject)];
            let is_accepted = pair.iter().all(|it| self.may_overlap.contains(it) || !self.known_boxes.contains(it))
                && pair.iter().any(|it| self.may_overlap.contains(it));
            let is_new = pair.iter().all(|it| !self.known_boxes.contains(it));
            if !is_accepted && !is_new && !pair.into_iter().any(is_ornament) && !told.contains(&[pair[1], pair[0]]) {
                told.insert(pair);
                self.outcome.flaws.push(*flawed);
            }
        }
        let boxes_compared = self.known_boxes.iter().filter(|&&it| !tree.boxes[it].is_left_out).count();
        Outcome { boxes_compared, ..self.outcome }
    }
}

impl Amount {
    fn add(&mut self, sort: &Sort) {
        self.sorts += 1;
        self.repeated += usize::from(sort.is_repeated);
    }

    pub(super) fn weight(self) -> usize {
        self.sorts + self.repeated * (WEIGHT_OF_REPEATED - 1)
    }
}

fn family(lineage: usize, measure: &Measure<Step>) -> Family {
    (lineage, measure.clone().map(|step| step.tag().into()))
}

/// Siblings that share it are rows of one list, which may come and go.
fn row_name(step: &Step) -> Option<(&str, &str)> {
    let is_row = ["li", "tr", "article"].contains(&step.tag());
    Some((step.tag(), if is_row { "" } else { step.classes().pop_first()? }))
}
