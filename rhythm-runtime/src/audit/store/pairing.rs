//! Which entry excuses which offence.

use super::known_file::{Entry, Identity, ROUNDING, gravity_of};
use super::scope::Scope;
use crate::audit::guides::Offence;
use core::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::vec;
use std::vec::Vec;

/// An entry with a name excuses one offence that is no further off. One with a key excuses all that are at its distance,
/// or if there is none and no box of that key is aligned, all that have come closer together.
pub(super) struct Pairing<'a> {
    offences: &'a [Offence],
    entries: &'a [Entry<'a>],
    unused: BTreeSet<Rank<'a>>,
    /// For each offence, the index of its entry.
    pub(super) excuses: Vec<Option<usize>>,
}

/// An entry's place in the order that they are searched in.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank<'a> {
    identity: &'a Identity<'a>,
    gravity: u64,
    is_negative: bool,
    index: usize,
}

impl<'a> Rank<'a> {
    fn of((index, entry): (usize, &'a Entry<'a>)) -> Self {
        Self { identity: &entry.identity, gravity: entry.gravity(), is_negative: entry.is_negative(), index }
    }
}

impl<'a> Pairing<'a> {
    /// `is_checked` is from [`Scope::checked`].
    pub(super) fn new(offences: &'a [Offence], entries: &'a [Entry<'a>], scope: &Scope, is_checked: &[bool]) -> Self {
        let unused = entries.iter().enumerate().map(Rank::of).collect();
        let mut pairing = Self { offences, entries, unused, excuses: vec![None; offences.len()] };
        let by_key: Vec<_> = offences.iter().map(|it| pairing.equal(&Entry::by_key(it)?, it)).collect();
        by_key.iter().flatten().for_each(|&index| pairing.use_up(index));
        let (keyed, rest): (Vec<_>, Vec<_>) = (0..offences.len()).partition(|&index| by_key[index].is_some());
        pairing.excuses = by_key;
        pairing.pair_equal_names(rest);
        pairing.pair_improved_names(Entry::by_name);
        // These need no excuse, but show that their entries still apply.
        pairing.pair_equal_names(keyed);
        pairing.pair_improved_keys(scope, is_checked);
        pairing
    }

    /// Lets entries without a page excuse what is left on any page.
    pub(super) fn ignore_pages(&mut self) {
        self.pair_improved_names(|offence| {
            let mut entry = Entry::by_name(offence);
            entry.identity.place.page = None;
            entry
        });
    }

    /// The indices of the entries that excuse nothing, in the order of their identities.
    pub(super) fn unused(&self) -> impl Iterator<Item = usize> {
        self.unused.iter().map(|rank| rank.index)
    }

    /// Uses up the least entry of this identity that has at least this gravity, if it `is_wanted`.
    pub(super) fn take(&mut self, of: &Identity<'_>, gravity: u64, is_wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let index = self.first_from(of, gravity.saturating_sub(ROUNDING), false).filter(|&index| is_wanted(index))?;
        self.use_up(index);
        Some(index)
    }

    fn first_from(&self, identity: &Identity<'_>, gravity: u64, is_negative: bool) -> Option<usize> {
        let unused: &BTreeSet<Rank<'_>> = &self.unused;
        let first = unused.range(Rank { identity, gravity, is_negative, index: 0 }..).next()?;
        (first.identity == identity).then_some(first.index)
    }

    /// An unused entry that differs from `found` by no more than rounding.
    fn equal(&self, found: &Entry<'_>, offence: &Offence) -> Option<usize> {
        let gravity = found.gravity();
        let mut near = [gravity, gravity.saturating_sub(ROUNDING), gravity.saturating_add(ROUNDING)].into_iter();
        near.find_map(|gravity| {
            let index = self.first_from(&found.identity, gravity, found.is_negative())?;
            self.entries[index].has_distance_of(offence).then_some(index)
        })
    }

    fn use_up(&mut self, index: usize) {
        self.unused.remove(&Rank::of((index, &self.entries[index])));
    }

    fn pair_equal_names(&mut self, offences: Vec<usize>) {
        for index in offences {
            if let Some(excuse) = self.equal(&Entry::by_name(&self.offences[index]), &self.offences[index]) {
                self.use_up(excuse);
                self.excuses[index] = Some(excuse);
            }
        }
    }

    /// The worst first, each with the least entry that covers it: no other pairing excuses more.
    fn pair_improved_names(&mut self, entry_of: impl Fn(&Offence) -> Entry<'static>) {
        for index in self.worst_first() {
            let found = entry_of(&self.offences[index]);
            self.excuses[index] = self.take(&found.identity, found.gravity(), |_| true);
        }
    }

    fn pair_improved_keys(&mut self, scope: &Scope, is_checked: &[bool]) {
        let (mut taken, mut offenders) = (BTreeMap::new(), BTreeMap::<_, usize>::new());
        for found in self.offences.iter().filter_map(Entry::by_key) {
            *offenders.entry(found.identity).or_default() += 1;
        }
        for index in self.worst_first() {
            let Some(found) = Entry::by_key(&self.offences[index]) else { continue };
            // Where some rows are aligned, this may be a new offender and the known one mended.
            if offenders[&found.identity] < scope.boxes_judged(&found.identity) {
                continue;
            }
            // An entry that boxes outside the run may still need is not to be had.
            let take = |found: &Entry<'_>| self.take(&found.identity, found.gravity(), |it| is_checked[it]);
            let excuse = *taken.entry(found).or_insert_with_key(take);
            self.excuses[index] = excuse;
        }
    }

    /// The offences that have no excuse yet.
    fn worst_first(&self) -> Vec<usize> {
        let mut indices: Vec<_> = (0..self.offences.len()).filter(|&index| self.excuses[index].is_none()).collect();
        indices.sort_by_cached_key(|&index| Reverse(gravity_of(&self.offences[index])));
        indices
    }
}
