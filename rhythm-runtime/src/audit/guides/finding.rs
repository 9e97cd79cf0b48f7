//! Offences by their cause.

use super::Offence;
use super::drift::Drift;
use crate::audit::words::{Dp, Name, counted};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::fmt;

const NAMES_SHOWN: usize = 3;

/// The offences that share an edge, a distance and a config line, and so probably a cause. It displays as
/// `30 × left edge is 3dp right of the keyline at 72dp (app.rhythm:4): "Inbox", "Sent", "Drafts" and 27 more`.
///
/// Those that follow from one slip above a grid of lines are one finding, which says where that drift starts.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding<'a>(Vec<&'a Offence>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Cause<'a, T> {
    Drift(&'a Drift),
    Shared(T),
}

impl<'a> Finding<'a> {
    /// Its offences, of which there is at least one.
    pub fn offences(&self) -> &[&'a Offence] {
        &self.0
    }

    /// The largest first, and then in the order of the offences.
    pub(crate) fn group(offences: &'a [Offence]) -> Vec<Self> {
        let (mut findings, mut by_cause) = (Vec::<Self>::new(), BTreeMap::new());
        for offence in offences {
            let guide = offence
                .nearest
                .as_ref()
                .map(|guide| (guide.kind as u8, guide.origin.as_ref().map(|origin| (origin.file(), origin.line()))));
            let cause = (offence.edge as u8, offence.distance().map(|distance| Dp(distance).hundredths()), guide);
            let cause = offence.drift.as_ref().map_or(Cause::Shared(cause), |drift| Cause::Drift(drift));
            let index = *by_cause.entry(cause).or_insert_with(|| {
                findings.push(Self(Vec::new()));
                findings.len() - 1
            });
            findings[index].0.push(offence);
        }
        for drifted in findings.iter_mut().filter(|finding| finding.0[0].drift.is_some()) {
            drifted.0.sort_by(|a, b| a.position().total_cmp(&b.position()));
        }
        findings.sort_by_key(|finding| Reverse(finding.0.len()));
        findings
    }
}

impl fmt::Display for Finding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, guide_at) = (self.0[0], |it: &Offence| it.guide_position().map(|dp| Dp(dp).hundredths()));
        let has_one_guide = self.0.iter().all(|offence| guide_at(offence) == guide_at(first));
        write!(f, "{} × {} {}", self.0.len(), first.edge_name(), first.complaint(has_one_guide))?;
        if let Some(drift) = first.drift.as_ref().filter(|_| self.0.len() > 1) {
            return write!(f, ": {drift}, and {} from it", counted(self.0.len() - 1, "more follows", "more follow"));
        }
        let mut seen = BTreeSet::new();
        let mut names = self.0.iter().map(|offence| &offence.subject.name).filter(|name| seen.insert(*name));
        for (index, name) in names.by_ref().take(NAMES_SHOWN).enumerate() {
            write!(f, "{} {:#}", if index == 0 { ":" } else { "," }, Name(name))?;
        }
        match names.count() {
            0 => Ok(()),
            more => write!(f, " and {more} more"),
        }
    }
}
