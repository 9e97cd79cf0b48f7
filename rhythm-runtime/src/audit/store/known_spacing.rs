//! Known values that are off a spacing scale. An entry excuses one measure, at one value, in every box of its key or name.

use super::known_file::{Entry, ROUNDING, Subject};
use crate::audit::spacing::OffScale;
use crate::audit::spacing::off_scale::Spot;
use std::collections::{BTreeMap, BTreeSet};
use std::vec::Vec;

/// Some findings, less what a file lists.
pub(super) struct Excused {
    pub(super) new: Vec<OffScale>,
    /// The indices of the entries that still apply.
    pub(super) used: BTreeSet<usize>,
}

pub(super) fn excuse(findings: &[OffScale], entries: &[Entry<'_>]) -> Excused {
    let mut by_identity = BTreeMap::<_, Vec<usize>>::new();
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.is_of_spacing()) {
        by_identity.entry(&entry.identity).or_default().push(index);
    }
    let (mut new, mut used) = (findings.to_vec(), BTreeSet::new());
    for (finding, rest) in findings.iter().zip(&mut new) {
        rest.spots.retain(|spot| {
            let subjects = Subject::key_of(&spot.subject).into_iter().chain([Subject::name_of(&spot.subject)]);
            let excuse = subjects.map(|subject| Entry::of_spacing(finding, spot, subject)).find_map(|found| {
                let mut alike = by_identity.get(&found.identity)?.iter().copied();
                alike.find(|&index| entries[index].gravity().abs_diff(found.gravity()) <= ROUNDING)
            });
            used.extend(excuse);
            excuse.is_none()
        });
    }
    new.retain(|finding| !finding.spots.is_empty());
    Excused { new, used }
}

/// What it takes to excuse `findings`.
pub(super) fn entries_for(findings: &[OffScale]) -> BTreeSet<Entry<'static>> {
    let subject = |spot: &Spot| Subject::key_of(&spot.subject).unwrap_or_else(|| Subject::name_of(&spot.subject));
    findings.iter().flat_map(|it| it.spots.iter().map(move |spot| Entry::of_spacing(it, spot, subject(spot)))).collect()
}
