use super::measure::{Measure, Part};
use super::off_scale::{OffScale, Spot, sort_of};
use super::runs::{runs, with_height};
use super::scale::Scales;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Screen, View};
use crate::audit::words::Dp;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cmp::Reverse;

/// What the scales of one view make of its boxes.
#[derive(Default)]
pub(crate) struct Judgement {
    /// The most widespread first.
    pub(crate) findings: Vec<OffScale>,
    /// The indices of the boxes that had something measured.
    pub(crate) measured: BTreeSet<usize>,
}

pub(crate) fn judge(view: &View, scales: &Scales, screen: &Screen) -> Judgement {
    if scales.is_empty() {
        return Judgement::default();
    }
    let tree = Tree::new(screen, &view.boxes);
    let runs = runs(&tree, view);
    let scale_of = |part: &Part| {
        let place = part.area.intersection(view.visible_on(screen));
        match part.measure {
            Measure::Height => scales.for_height(place, screen),
            measure => scales.for_distance(measure.axis(), place, screen),
        }
    };
    let parts = || runs.iter().flat_map(|run| &run.parts).filter(|part| scale_of(part).is_some());
    let controls = with_height(parts());
    let allows = |dp, part: &Part| {
        part.makes_height(&controls) || scale_of(part).is_none_or(|scale| scale.find(dp, part.precision).is_some())
    };
    let mut misfits: Vec<_> = runs.iter().flat_map(|run| run.misfits(allows)).collect();
    let identity = |it: &Part| (it.subject, it.measure, it.area.top.to_bits(), it.area.left.to_bits());
    misfits.sort_by_key(|it| identity(it));
    misfits.dedup_by_key(|it| identity(it));

    let (mut findings, mut by_cause) = (Vec::<OffScale>::new(), BTreeMap::new());
    for (part, scale) in misfits.into_iter().filter_map(|part| Some((part, scale_of(part)?))) {
        let (subject, line) = (&view.boxes[part.subject], scale.origin.as_ref().map(|it| (it.file(), it.line())));
        let cause = (sort_of(subject), Dp(part.size).hundredths(), part.measure == Measure::Height, line);
        let index = *by_cause.entry(cause).or_insert_with_key(|(sort, ..)| {
            let (sort, nearest, origin) = (sort.clone(), scale.around(part.size), scale.origin.clone());
            let (value, screen) = (part.size, *screen);
            findings.push(OffScale { sort, value, nearest, origin, screen, page: None, spots: Vec::new() });
            findings.len() - 1
        });
        findings[index].spots.push(Spot { subject: subject.clone(), measure: part.measure, area: part.area });
    }
    findings.sort_by_key(|it| Reverse(it.spots.len()));
    Judgement { findings, measured: parts().map(|it| it.subject).collect() }
}
