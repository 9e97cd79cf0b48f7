//! Which entries of a file a report can speak for.

use super::known_file::{Entry, Identity, Place, Subject};
use crate::audit::report::{Report, Scene};
use crate::audit::scene::{Judged, NamedBox, Reason};
use std::collections::{BTreeMap, BTreeSet};
use std::vec::Vec;

/// What a report looked at.
pub(super) struct Scope(BTreeMap<Place<'static>, Looked>);

/// At one place, which may have been audited more than once.
#[derive(Default)]
struct Looked {
    scenes: Vec<Skipped>,
    counts: BTreeMap<Subject<'static>, Count>,
}

/// Of the boxes of one name or key.
#[derive(Clone, Copy, Default)]
struct Count {
    all: usize,
    set_aside: usize,
    /// Those of them that were not on show, so that `spacing` had nothing to measure either.
    unseen: usize,
}

impl Scope {
    pub(super) fn of(report: &Report) -> Self {
        let mut places = BTreeMap::<_, Looked>::new();
        for scene in report.scenes.iter() {
            let looked = places.entry(Place::of(scene.page.as_deref(), &scene.screen)).or_default();
            looked.scenes.push(Skipped::on(scene));
            for subject in boxes(scene).filter(|it| it.judged != Judged::Never).flat_map(subjects_of) {
                looked.counts.entry(subject).or_default().all += 1;
            }
        }
        for aside in &report.set_aside {
            let looked = places.entry(Place::of(aside.page.as_deref(), &aside.screen)).or_default();
            for subject in subjects_of(&aside.subject) {
                let count = looked.counts.entry(subject).or_default();
                count.set_aside += 1;
                count.unseen += usize::from(aside.reason != Reason::NothingToJudge);
            }
        }
        Self(places)
    }

    /// For each entry, whether the report checked all that it may stand for. Only then can it be stale.
    pub(super) fn checked(&self, entries: &[Entry<'_>]) -> Vec<bool> {
        let is_checked = |entry: &Entry<'_>| {
            // A list often has a row out of sight, which must not keep an entry alive once the others are right.
            let Count { all, set_aside, unseen } = self.count(&entry.identity);
            let missed = if entry.is_of_spacing() { unseen } else { set_aside };
            let looked = self.at(&entry.identity.place);
            (missed == 0 || missed < all) && looked.is_some_and(|it| it.scenes.iter().any(|it| !it.has(entry)))
        };
        entries.iter().map(is_checked).collect()
    }

    /// How many boxes of this name or key were not set aside.
    pub(super) fn boxes_judged(&self, identity: &Identity<'_>) -> usize {
        let Count { all, set_aside, .. } = self.count(identity);
        all.saturating_sub(set_aside)
    }

    fn at<'a>(&'a self, place: &Place<'a>) -> Option<&'a Looked> {
        let places: &BTreeMap<Place<'a>, _> = &self.0;
        places.get(place)
    }

    fn count(&self, identity: &Identity<'_>) -> Count {
        self.at(&identity.place).and_then(|it| it.counts.get(&identity.subject).copied()).unwrap_or_default()
    }
}

fn boxes(scene: &Scene) -> impl Iterator<Item = &NamedBox> {
    scene.views.iter().flat_map(|view| &view.boxes)
}

fn subjects_of(subject: &NamedBox) -> impl Iterator<Item = Subject<'static>> {
    Subject::key_of(subject).into_iter().chain([Subject::name_of(subject)])
}

/// What an audit did not look at on one screen.
struct Skipped {
    subjects: BTreeSet<Subject<'static>>,
    /// Those that `spacing` skipped.
    unmeasured: BTreeSet<Subject<'static>>,
    out_of_reach: BTreeSet<(Subject<'static>, &'static str)>,
    /// `None` unless the audit chose the edges itself.
    only_edges: Option<Vec<&'static str>>,
}

impl Skipped {
    fn on(scene: &Scene) -> Self {
        let those =
            |is_skipped: fn(&&NamedBox) -> bool| boxes(scene).filter(is_skipped).flat_map(subjects_of).collect();
        let subjects = those(|it| it.judged != Judged::Never && (it.is_left_out || it.aside.is_some()));
        let unmeasured = those(|it| it.is_left_out || it.aside == Some(Reason::Moving));
        let missed = scene.out_of_reach.iter();
        Self {
            out_of_reach: missed.flat_map(|(it, edge)| subjects_of(it).map(|it| (it, edge.name()))).collect(),
            subjects,
            unmeasured,
            only_edges: scene.only_edges.map(|edges| edges.iter().map(|edge| edge.name()).collect()),
        }
    }

    fn has(&self, entry: &Entry<'_>) -> bool {
        let identity = &entry.identity;
        if entry.is_of_spacing() {
            return self.unmeasured.contains(&identity.subject);
        }
        self.subjects.contains(&identity.subject)
            || self.out_of_reach.contains(&(identity.subject.clone(), identity.edge))
            || self.only_edges.as_ref().is_some_and(|edges| !edges.contains(&identity.edge))
    }
}
