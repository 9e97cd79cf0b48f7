//! Judges the room between boxes against what was accepted before.

mod blame;
mod charges;
mod compare;
mod flaws;
mod measure;
mod record;
mod renames;
mod seen;
mod step;
mod turns;
mod values;
mod wrappers;

pub(super) use flaws::Flaw;
pub(super) use measure::Measure;
pub(super) use record::Sort;
pub(super) use step::Step;
pub(super) use values::{MOST_VALUES, Tally, Values};

use super::change::Change;
use super::scene::tree::Tree;
use super::words::some_of;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use compare::Outcome;
use seen::Survey;
use step::Trail;

/// With fewer sorts gone than this, only the loss of most of the page fails.
const FEW_SORTS: usize = 4;

const SORTS_NAMED: usize = 5;

pub(super) struct Verdict {
    pub(super) changes: Vec<Change>,
    /// What is told, and does not fail.
    pub(super) notes: Vec<String>,
    pub(super) boxes_compared: usize,
}

/// Makes `page` say what `tree` does, and names the sorts that it no longer has.
pub(super) fn accept(page: &mut Sort, tree: &Tree<'_>) -> Option<String> {
    let (survey, mut dropped) = (Survey::of(tree), Vec::new());
    page.renew(None, &survey.top, &survey, &mut dropped);
    (!dropped.is_empty()).then(|| list(&dropped))
}

pub(super) fn judge(page: &Sort, tree: &Tree<'_>) -> Verdict {
    let survey = Survey::of(tree);
    match wrappers::removed(page, &survey.top, tree) {
        Some(boxes) => judge_survey(page, &Survey::of(&Tree::new(&tree.screen, &boxes))),
        None => judge_survey(page, &survey),
    }
}

fn judge_survey(page: &Sort, survey: &Survey<'_>) -> Verdict {
    let outcome = compare::compare(page, survey);
    let changes = match loss(&outcome) {
        Some(words) => [Change::to_screen(survey.tree.screen, words)].into(),
        None => blame::changes(&outcome, survey),
    };
    let lists = [("new, and not compared", &outcome.new), ("gone", &outcome.gone)];
    let notes =
        lists.iter().filter(|(_, sorts)| !sorts.is_empty()).map(|(what, sorts)| format!("{what}: {}", list(sorts)));
    Verdict { changes, notes: notes.collect(), boxes_compared: outcome.boxes_compared }
}

fn loss(outcome: &Outcome) -> Option<String> {
    let Outcome { kept, lost, .. } = outcome;
    if lost.weight() > kept.weight() || lost.sorts >= FEW_SORTS && lost.weight() * 2 >= kept.weight() {
        let all = kept.sorts + lost.sorts;
        Some(format!("much of the layout is gone: {} of {all} sorts of box, in {}", lost.sorts, list(&outcome.gone)))
    } else if !outcome.lost_lists.is_empty() {
        Some(format!("a whole list is gone, in {}", list(&outcome.lost_lists)))
    } else {
        (outcome.compared == 0).then(|| "nothing of the accepted layout is there to compare".into())
    }
}

fn list(sorts: &[Trail]) -> String {
    let path = |steps: &Trail| steps.iter().flatten().map(Step::as_str).collect::<Vec<_>>().join(" > ");
    format!("{}", some_of(&sorts.iter().map(path).collect::<Vec<_>>(), SORTS_NAMED, ", "))
}
