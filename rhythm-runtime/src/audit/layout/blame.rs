//! Finds the few sorts of box that explain many changed measures, and words each as a finding.

use super::charges::{Aspect, Charge, Strays};
use super::compare::Outcome;
use super::flaws::{Flaw, Flawed};
use super::measure::Measure;
use super::seen::{Survey, named_box};
use super::step::Step;
use crate::Axis;
use crate::audit::change::{Change, Difference, Value};
use crate::audit::scene::key::element_of;
use crate::audit::scene::side::Side;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Area, Kind};
use crate::audit::words::listed;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Reverse;

const MOST_CLASSES: usize = 4;

/// What several charges may have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Cause<'a> {
    Sort(&'a str),
    /// One value of a theme, which sorts of every kind follow, or one surface that they all stick out of.
    Shared(Aspect, Option<(Value, Value)>),
}

pub(super) fn changes(outcome: &Outcome, survey: &Survey<'_>) -> Vec<Change> {
    let tree = survey.tree;
    let strays = Strays::new(outcome, survey);
    let picked = outcome.strays.iter().filter(|(it, _)| survey.is_picked(it));
    let mut faults: Vec<_> = picked.filter_map(|(it, was)| strays.charges(it, *was)).collect();
    let is_picked = |it: &&Flawed| {
        !tree.boxes[it.subject].is_left_out
            || it.flaw == Flaw::Overlaps && it.other.is_some_and(|other| !tree.boxes[other].is_left_out)
    };
    faults.extend(outcome.flaws.iter().filter(is_picked).map(|it| {
        let other = it.other.map_or(String::new(), |other| shown_step(tree, other));
        let aspect = Aspect::Broken(match it.flaw {
            Flaw::Overlaps => format!("overlaps {other}"),
            Flaw::SticksOut => format!("sticks out of {other}"),
            Flaw::CutOff => "is cut off without an ellipsis".into(),
        });
        Vec::from([Charge { culprit: it.subject, aspect, values: None, area: it.area }])
    }));
    faults.extend(outcome.turns.iter().filter(|it| survey.is_picked(it)).map(|it| {
        let is_row = matches!(it.measure, Measure::Room(place) if place.axis() == Axis::Horizontal);
        let aspect = Aspect::Broken(if is_row { "is a row, was a column" } else { "is a column, was a row" }.into());
        let culprit = tree.parent(it.subject).unwrap_or(it.subject);
        Vec::from([Charge { culprit, aspect, values: None, area: tree.boxes[it.subject].area() }])
    }));

    let sort = |charge: &Charge| Cause::Sort(tree.step(named_box(tree, charge.culprit)));
    let shared = |charge: &Charge| Cause::Shared(charge.aspect.clone(), charge.values);
    let causes = |charges: &[Charge]| -> Vec<_> {
        charges.iter().map(sort).enumerate().chain([(0, shared(&charges[0]))]).collect()
    };
    let mut explains = BTreeMap::<Cause<'_>, usize>::new();
    for charges in &faults {
        let distinct: BTreeSet<_> = causes(charges).into_iter().map(|(_, cause)| cause).collect();
        distinct.into_iter().for_each(|cause| *explains.entry(cause).or_default() += 1);
    }
    let mut by_cause = BTreeMap::<Cause<'_>, Vec<Charge>>::new();
    for charges in &faults {
        let best = causes(charges).into_iter().min_by_key(|(_, cause)| Reverse(explains[cause]));
        best.into_iter().for_each(|(index, cause)| by_cause.entry(cause).or_default().push(charges[index].clone()));
    }
    let mut groups = joined(by_cause.into_values());
    groups.sort_by_key(|charges| (charges[0].values.is_none(), Reverse(charges.len())));
    groups.iter().map(|charges| change(charges, tree)).collect()
}

/// Makes one group of those that blame the same box.
fn joined(groups: impl Iterator<Item = Vec<Charge>>) -> Vec<Vec<Charge>> {
    let mut groups: Vec<_> = groups.collect();
    let (mut joined, mut homes) = (Vec::<Vec<Charge>>::new(), BTreeMap::new());
    // The settings that span most boxes come first, so that the others find them.
    groups.sort_by_cached_key(|charges| Reverse(charges.iter().map(|it| it.culprit).collect::<BTreeSet<_>>().len()));
    for charges in groups {
        let home = charges.iter().find_map(|it| homes.get(&it.culprit).copied()).unwrap_or(joined.len());
        joined.resize_with(joined.len().max(home + 1), Vec::new);
        charges.iter().for_each(|it| _ = homes.entry(it.culprit).or_insert(home));
        joined[home].extend(charges);
    }
    joined
}

/// A step with many utility classes is no name: the box's own, such as `li.row`, is then said instead.
fn shown_step(tree: &Tree<'_>, index: usize) -> String {
    let index = named_box(tree, index);
    let (step, name) = (tree.step(index), tree.boxes[index].name.split(' ').next().unwrap_or_default());
    let is_selector = name.contains(['.', '#']) && element_of(name) == element_of(step);
    Step::as_it_is(if is_selector && step.matches('.').count() > MOST_CLASSES { name } else { step }).as_str().into()
}

fn change(charges: &[Charge], tree: &Tree<'_>) -> Change {
    let mut by_aspect = BTreeMap::<_, (BTreeSet<Side>, Vec<Area>)>::new();
    for charge in charges {
        let (aspect, side) = match charge.aspect {
            Aspect::Sided(noun, side) => (Aspect::Plain(noun), Some(side)),
            ref aspect => (aspect.clone(), None),
        };
        let (sides, areas) = by_aspect.entry((aspect, charge.values)).or_default();
        sides.extend(side);
        let shown = tree.boxes[charge.culprit].clip.map_or(charge.area, |clip| charge.area.intersection(clip));
        areas.extend((shown.left <= shown.right && shown.top <= shown.bottom).then_some(shown));
    }
    let difference = |((aspect, values), (sides, areas)): ((Aspect, _), (BTreeSet<Side>, _))| {
        let sides: Vec<_> = sides.iter().map(|side| side.name()).collect();
        let what = match (aspect, &sides[..]) {
            (Aspect::Broken(words), _) => words,
            (Aspect::Plain(noun) | Aspect::Sided(noun, _), [] | [_, _, _, _]) => noun.into(),
            (Aspect::Plain(noun) | Aspect::Sided(noun, _), sides) => format!("{} {noun}", listed(sides)),
        };
        Difference::new(what, values, areas)
    };
    let mut differences: Vec<_> = by_aspect.into_iter().map(difference).collect();
    differences.sort_by_key(|it| Reverse(it.areas().len()));

    let culprits: BTreeSet<_> = charges.iter().map(|it| named_box(tree, it.culprit)).collect();
    let mut steps = Vec::new();
    let mut seen = BTreeSet::new();
    steps.extend(culprits.iter().filter(|&&it| seen.insert(tree.step(it))).map(|&it| shown_step(tree, it)));
    let first = culprits.first().copied().unwrap_or_default();
    Change {
        screen: tree.screen,
        page: None,
        key: tree.boxes[first].key.as_deref().unwrap_or(tree.step(first)).into(),
        steps,
        names: culprits.iter().map(|&it| words_in(tree, it).into()).collect(),
        differences,
    }
}

/// The first words in a box, by which a person would find it.
fn words_in<'a>(tree: &Tree<'a>, index: usize) -> &'a str {
    let is_holder = matches!(tree.boxes[index].kind, Some(Kind::Group | Kind::Surface));
    match tree.children(Some(index)).iter().find(|&&it| is_holder && tree.content(it).has_text) {
        Some(&child) => words_in(tree, child),
        None => &tree.boxes[index].name,
    }
}
