//! Which entries of a file a report can speak for.

use super::known_file::{Entry, Place, Subject};
use crate::audit::report::{Report, Scene};
use crate::audit::scene::{Judged, NamedBox, Reason};
use std::collections::{BTreeMap, BTreeSet};
use std::vec::Vec;

/// For each entry, whether the report checked all that it may stand for. Only then can it be stale.
pub(super) fn checked(report: &Report, entries: &[Entry<'_>]) -> Vec<bool> {
    let mut by_place = BTreeMap::<Place<'_>, Vec<Skipped>>::new();
    for scene in report.scenes.iter() {
        by_place.entry(Place::of(scene.page.as_deref(), &scene.screen)).or_default().push(Skipped::on(scene));
    }
    let is_checked = |entry: &Entry<'_>| {
        by_place.get(&entry.identity.place).is_some_and(|scenes| scenes.iter().any(|skipped| !skipped.has(entry)))
    };
    entries.iter().map(is_checked).collect()
}

/// What an audit did not look at on one screen.
struct Skipped {
    subjects: BTreeSet<Subject<'static>>,
    /// Those that `spacing` skipped.
    unmeasured: BTreeSet<Subject<'static>>,
    /// `None` unless the audit chose the edges itself.
    only_edges: Option<Vec<&'static str>>,
}

impl Skipped {
    fn on(scene: &Scene) -> Self {
        let those = |is_skipped: fn(&&NamedBox) -> bool| {
            let skipped = scene.views.iter().flat_map(|view| &view.boxes).filter(is_skipped);
            skipped.flat_map(|it| [Some(Subject::name_of(it)), Subject::key_of(it)]).flatten().collect()
        };
        let subjects = those(|it| it.judged != Judged::Never && (it.is_left_out || it.aside.is_some()));
        let unmeasured = those(|it| it.is_left_out || it.aside == Some(Reason::Moving));
        Self {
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
            || self.only_edges.as_ref().is_some_and(|edges| !edges.contains(&identity.edge))
    }
}
