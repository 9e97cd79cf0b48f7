//! The values that one measure has among the boxes of one sort.

use super::measure::Reading;
use crate::audit::change::Value;
use crate::audit::scene::between::Firmness;
use crate::audit::words::Dp;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

/// Rarer values than these many are taken as data.
pub(crate) const MOST_VALUES: usize = 24;

/// So many values that hardly repeat are data too: the bars of a chart, or rows that a script places.
const SCATTERED: usize = 6;

/// Styles give exact numbers, so half a dp is more than rounding.
const STATED_TOLERANCE: f32 = 0.52;

/// Where all agree, how many there are is not kept, so that another row changes nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Values {
    pub(crate) firm: Vec<Tally>,
    /// How many boxes may have any value.
    pub(crate) free: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tally {
    pub(crate) value: Value,
    /// A box with this witness has the value, whatever it measures.
    pub(crate) witness: Option<Value>,
    pub(crate) count: usize,
}

/// How some readings differ from what was accepted.
#[derive(Default)]
pub(super) struct Difference {
    /// Each with the value that it should have.
    pub(super) strays: Vec<(Reading, Value)>,
    /// The values that fewer boxes have now.
    pub(super) given_up: Vec<Value>,
    /// Whether any box still has an accepted value.
    pub(super) has_match: bool,
}

impl Values {
    pub(crate) fn only(value: Value) -> Self {
        Self { firm: [Tally { value, witness: None, count: 1 }].into(), free: 0 }
    }

    pub(crate) fn is_uniform(&self) -> bool {
        self.firm.len() + self.free.min(1) == 1
    }

    /// `rounding` is that of the screen's pixels, in dp.
    pub(super) fn of(readings: &[Reading], rounding: f32) -> Self {
        let firm: Vec<_> = readings.iter().filter(|it| it.firmness.is_firm()).collect();
        let mut values = Self::default();
        values.add_columns(&firm, rounding);
        let rest: Vec<_> = firm.iter().filter(|it| values.find(it, rounding).is_none()).collect();
        for (value, alike) in commonest_first(rest.iter().map(|it| (it.value, **it))) {
            if values.firm.len() < MOST_VALUES && alike.iter().any(|it| values.find(it, rounding).is_none()) {
                let witness = alike[0].witness.filter(|_| alike.iter().all(|it| it.witness == alike[0].witness));
                values.firm.push(Tally { value, witness: witness.map(Value::length), count: 0 });
            }
        }
        values.firm.sort_by_key(|it| (it.value, it.witness));
        for reading in &firm {
            values.find(reading, rounding).into_iter().for_each(|index| values.firm[index].count += 1);
        }
        let is_data = values.firm.len() >= SCATTERED && values.firm.len() * 3 > firm.len() * 2;
        values.firm.retain(|it| it.count > usize::from(is_data));
        values.free = readings.len() - values.firm.iter().map(|it| it.count).sum::<usize>();
        if values.is_uniform() {
            values.firm.iter_mut().for_each(|it| it.count = 1);
            values.free = values.free.min(1);
        }
        values
    }

    /// Boxes that differ in their value and agree in their witness are held by the witness.
    fn add_columns(&mut self, firm: &[&Reading], rounding: f32) {
        for (witness, alike) in commonest_first(firm.iter().filter_map(|it| Some((Dp(it.witness?).hundredths(), *it))))
        {
            let least = alike.iter().map(|it| it.value).min().unwrap_or(Value::Auto);
            if self.firm.len() < MOST_VALUES && alike.iter().any(|it| it.value.distance(least) > rounding) {
                self.firm.push(Tally { value: least, witness: Some(Value::Length(witness)), count: 0 });
            }
        }
    }

    /// Whether only witnesses differ, which follow the words where they do not matter.
    pub(super) fn says_the_same_as(&self, other: &Self) -> bool {
        let tallies = |it: &Self| it.firm.iter().map(|it| (it.value, it.count)).collect::<Vec<_>>();
        self.free == other.free && tallies(self) == tallies(other)
    }

    pub(super) fn compare(&self, readings: &[Reading], rounding: f32) -> Difference {
        let (mut hits, mut strays, mut unknown) = (vec![Vec::new(); self.firm.len()], Vec::new(), 0);
        for reading in readings {
            match self.find(reading, rounding) {
                Some(index) => hits[index].push(reading),
                None if reading.firmness == Firmness::Unknown => unknown += 1,
                None => strays.push(reading),
            }
        }
        let lacking =
            self.firm.iter().zip(&hits).map(|(tally, hits)| (tally.value, tally.count.saturating_sub(hits.len())));
        let lacking: Vec<_> = lacking.filter(|&(_, count)| count > 0).collect();
        let given_up: Vec<_> = lacking.iter().map(|&(value, _)| value).collect();
        let lack = lacking.iter().map(|&(_, count)| count).sum::<usize>().saturating_sub(unknown);
        let total = self.firm.iter().fold(self.free, |total, it| total.saturating_add(it.count));

        if !self.is_uniform() && total == readings.len() {
            hits.iter_mut().for_each(|hits| hits.sort_by_key(|it| !it.firmness.is_firm()));
            // The same boxes: one that has taken another's value is a stray too.
            let surplus = self.firm.iter().zip(&hits).flat_map(|(tally, hits)| hits.iter().skip(tally.count));
            strays.extend(surplus.filter(|it| it.firmness != Firmness::Unknown));
            strays.sort_by(|a, b| suspicion(a, &given_up).total_cmp(&suspicion(b, &given_up)));
            // A box that may have any value may have a firm one by chance, and must not stand in for one that lost it.
            let firm_in = |readings: &[&Reading]| readings.iter().filter(|it| it.firmness.is_firm()).count();
            let firm_lack = self.firm.iter().zip(&hits).map(|(tally, hits)| tally.count.saturating_sub(firm_in(hits)));
            strays.truncate(lack.max(firm_lack.sum::<usize>().min(firm_in(&strays))));
        } else if self.free > 0 {
            // Other boxes, of which some may have any value: only a value that none has any more is proof.
            let is_gone = hits.iter().filter(|it| it.is_empty()).count() > unknown && readings.len() > total;
            strays.retain(|it| is_gone && it.firmness.is_firm());
        }
        let accepted: Vec<_> = self.firm.iter().map(|it| it.value).collect();
        let candidates = if given_up.is_empty() { &accepted } else { &given_up };
        let strays = strays.into_iter().filter_map(|it| Some((*it, nearest(it.value, candidates)?))).collect();
        Difference { strays, has_match: hits.iter().any(|it| !it.is_empty()), given_up }
    }

    /// The index of the value that a reading has.
    fn find(&self, reading: &Reading, rounding: f32) -> Option<usize> {
        let tolerance = if reading.firmness == Firmness::Stated { STATED_TOLERANCE } else { rounding };
        let witness = reading.witness.map(Value::length);
        let distances = self.firm.iter().map(|tally| {
            let by_witness = tally.witness.zip(witness).is_some_and(|(a, b)| a.distance(b) <= tolerance / 2.0);
            let distance = tally.value.distance(reading.value);
            (!by_witness, distance)
        });
        let close = distances.enumerate().filter(|&(_, (needs_value, distance))| !needs_value || distance <= tolerance);
        close.min_by(|(_, a), (_, b)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(index, _)| index)
    }
}

fn commonest_first<'a, K: Ord>(readings: impl Iterator<Item = (K, &'a Reading)>) -> Vec<(K, Vec<&'a Reading>)> {
    let mut groups = BTreeMap::<K, Vec<_>>::new();
    readings.for_each(|(key, reading)| groups.entry(key).or_default().push(reading));
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, alike)| Reverse(alike.len()));
    groups
}

fn nearest(value: Value, among: &[Value]) -> Option<Value> {
    among.iter().copied().min_by(|a, b| a.distance(value).total_cmp(&b.distance(value)))
}

/// Lower for a reading that more likely had one of the `given_up` values.
fn suspicion(reading: &Reading, given_up: &[Value]) -> f32 {
    let distance = nearest(reading.value, given_up).map_or(0.0, |it| it.distance(reading.value).min(1e4));
    if reading.firmness.is_firm() { distance } else { distance + 1e4 }
}
