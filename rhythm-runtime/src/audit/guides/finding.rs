//! Offences by their cause.

use super::Offence;
use crate::audit::words::{Dp, Name};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::fmt;

const NAMES_SHOWN: usize = 3;

/// The offences that share an edge, a distance and a config line, and so probably a cause. It displays as
/// `30 × left edge is 3dp right of the keyline at 72dp (app.rhythm:4): "Inbox", "Sent", "Drafts" and 27 more`.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding<'a>(Vec<&'a Offence>);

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
            let index = *by_cause.entry(cause).or_insert_with(|| {
                findings.push(Self(Vec::new()));
                findings.len() - 1
            });
            findings[index].0.push(offence);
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
