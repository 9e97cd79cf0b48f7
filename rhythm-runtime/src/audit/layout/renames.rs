//! Pairs a new sort with the vanished one that it replaces, so that a new class name hides no change.

use super::record::Sort;
use super::seen::Seen;
use super::step::Step;
use crate::audit::scene::tree::Tree;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

/// Of the new sorts in one parent, and of the vanished ones. More is a new page, not a renaming.
const MOST_TRIED: usize = 64;

/// The share of their classes, or of their inner sorts, that two sorts must have in common.
const LEAST_LIKENESS: f32 = 0.5;

/// From the new step to the accepted one, among the children of one sort.
pub(super) fn among(accepted: &Sort, seen: &Seen) -> BTreeMap<Step, Step> {
    let new: Vec<_> =
        seen.inner.iter().filter(|(step, _)| !accepted.inner.contains_key(step)).take(MOST_TRIED).collect();
    let gone: Vec<_> =
        accepted.inner.iter().filter(|(step, _)| !seen.inner.contains_key(step)).take(MOST_TRIED).collect();
    let mut pairs = Vec::new();
    for &(new_step, new_sort) in &new {
        for &(old_step, old_sort) in &gone {
            let by_class = likeness(&new_step.classes(), &old_step.classes());
            let by_content = likeness(&new_sort.inner.keys().collect(), &old_sort.inner.keys().collect());
            let by_tags = likeness(&tags(new_sort.inner.keys()), &tags(old_sort.inner.keys()));
            // A run of text in common says little: most things hold one.
            let has_structure = old_sort.inner.len() > 1 || old_sort.inner.values().any(|it| !it.inner.is_empty());
            let is_alike = if new_step.tag() == old_step.tag() {
                by_class >= LEAST_LIKENESS || has_structure && (by_content >= LEAST_LIKENESS || by_tags == 1.0)
            } else {
                by_class == 1.0 || has_structure && by_content == 1.0
            };
            if is_alike {
                pairs.push((by_class + by_content + by_tags, new_step, old_step));
            }
        }
    }
    pairs.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut renames, mut taken) = (BTreeMap::new(), BTreeSet::new());
    for (_, new_step, old_step) in pairs {
        if !renames.contains_key(new_step) && taken.insert(old_step) {
            renames.insert(new_step.clone(), old_step.clone());
        }
    }
    renames
}

/// The step of each box inside `seen` that holds none, is of no accepted sort, and is known only by its edges.
pub(super) fn new_leaves<'a>(accepted: Option<&Sort>, seen: &'a Seen, tree: &Tree<'_>) -> Vec<&'a Step> {
    let mut leaves = Vec::new();
    for (step, inner) in &seen.inner {
        let before = accepted.and_then(|it| it.inner.get(step));
        let is_new_leaf =
            |&&it: &&usize| before.is_none() && inner.inner.is_empty() && tree.boxes[it].stated().is_none();
        leaves.extend(inner.boxes.iter().filter(is_new_leaf).take(2).map(|_| step));
        leaves.extend(new_leaves(before, inner, tree));
    }
    leaves
}

/// Whether a vanished sort's content is still there in other groups. A toolkit's table of one row looks like any row.
pub(super) fn is_regrouped(step: &Step, gone: &Sort, new_leaves: &[&Step]) -> bool {
    let is_found = if gone.inner.is_empty() {
        new_leaves.iter().take(MOST_TRIED).any(|it| *it == step)
    } else {
        gone.inner.iter().all(|(step, inner)| is_regrouped(step, inner, new_leaves))
    };
    new_leaves.len() > 1 && is_found
}

fn tags<'a>(steps: impl Iterator<Item = &'a Step>) -> BTreeSet<&'a str> {
    steps.map(Step::tag).collect()
}

fn likeness<T: Ord>(a: &BTreeSet<T>, b: &BTreeSet<T>) -> f32 {
    a.intersection(b).count() as f32 / a.len().max(b.len()).max(1) as f32
}
