//! Which values are an app's own, and which are slips.

use super::Sample;
use crate::audit::spacing::measure::Part;
use crate::audit::spacing::off_scale::sort_of;
use crate::audit::spacing::runs::with_height;
use crate::audit::words::{Dp, counted};
use crate::geometry::round;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// In dp: what scales are built on. A rare value that fits the unit of most others is meant, as a page's one margin is.
const UNITS: [i64; 3] = [4, 5, 6];
/// In dp: in an app that has no unit, a rare whole value is meant if it is further than this from the common ones.
const LARGEST_SLIP: f32 = 3.0;
/// In per cent of the uses: a value with this share is common, even in one sort of box.
const COMMON_SHARE: usize = 3;
/// In per cent of the uses: what a rule must account for.
const MOST_USES: usize = 75;

/// How much evidence a rule needs.
pub(super) struct Bar {
    pub(super) name: &'static str,
    pub(super) least_boxes: usize,
    pub(super) least_of_a_value: usize,
    pub(super) most_values: usize,
}

pub(super) struct Use {
    /// In dp.
    pub(super) value: f32,
    /// On the size of screen that has the most.
    pub(super) boxes: usize,
    /// Such as `div.card start padding`, with one measure for a sort.
    pub(super) sorts: BTreeSet<String>,
    is_kept: bool,
    /// It is not kept, and the audit will say so: it is not only half of a gap that is allowed.
    is_slip: bool,
}

pub(super) struct Tally<'a> {
    pub(super) bar: &'a Bar,
    /// By value, in hundredths of a dp.
    uses: BTreeMap<i64, Use>,
}

#[derive(Default)]
struct Users {
    /// By the size of the screen: the indices of a sample and of its box.
    boxes: BTreeMap<[u32; 3], BTreeSet<(usize, usize)>>,
    sorts: BTreeMap<String, String>,
}

impl<'a> Tally<'a> {
    /// `counts` is given the boxes whose height is measured.
    pub(super) fn of(samples: &[Sample<'_>], bar: &'a Bar, counts: impl Fn(&BTreeSet<usize>, &Part) -> bool) -> Self {
        let with_heights: Vec<_> =
            samples.iter().map(|it| with_height(it.runs.iter().flat_map(|run| &run.parts))).collect();
        let mut users = BTreeMap::<i64, Users>::new();
        for (index, sample) in samples.iter().enumerate() {
            let screen = sample.tree.screen;
            let size = [screen.width(), screen.height(), screen.metrics().scale()].map(f32::to_bits);
            for part in sample.runs.iter().flat_map(|run| &run.parts).filter(|it| counts(&with_heights[index], it)) {
                let of_value = users.entry(tidied(part.size, part, sample)).or_default();
                of_value.boxes.entry(size).or_default().insert((index, part.subject));
                let sort = sort_of(&sample.tree.boxes[part.subject]);
                of_value.sorts.entry(sort).or_insert_with_key(|sort| format!("{sort} {}", part.measure));
            }
        }
        let uses = users.into_iter().filter(|&(value, _)| value > 0).map(|(value, users)| {
            let (boxes, sorts) =
                (users.boxes.values().map(BTreeSet::len).max().unwrap_or(0), users.sorts.into_values().collect());
            (value, Use { value: value as f32 / 100.0, boxes, sorts, is_kept: false, is_slip: false })
        });
        let mut tally = Self { bar, uses: uses.collect() };
        tally.keep_what_is_meant();
        for (sample, with_height) in samples.iter().zip(&with_heights) {
            let allows = |dp, part: &Part| {
                !counts(with_height, part) || tally.uses.get(&tidied(dp, part, sample)).is_some_and(|it| it.is_kept)
            };
            let misfits = sample.runs.iter().flat_map(|run| run.misfits(allows));
            for value in misfits.map(|it| tidied(it.size, it, sample)).collect::<Vec<_>>() {
                tally.uses.entry(value).and_modify(|it| it.is_slip = true);
            }
        }
        tally
    }

    fn keep_what_is_meant(&mut self) {
        let all = self.count(|_, _| true);
        let unit = UNITS.into_iter().find(|unit| 2 * self.count(|value, _| value % (100 * unit) == 0) > all);
        for (value, it) in &mut self.uses {
            let is_common =
                it.boxes >= self.bar.least_of_a_value && (100 * it.boxes >= COMMON_SHARE * all || it.sorts.len() > 3);
            it.is_kept = is_common || unit.is_some_and(|unit| value % (100 * unit) == 0);
        }
        let common: Vec<_> = self.kept().map(|it| it.value).collect();
        for (value, it) in self.uses.iter_mut().filter(|_| unit.is_none() && !common.is_empty()) {
            it.is_kept |= value % 100 == 0 && common.iter().all(|other| (other - it.value).abs() > LARGEST_SLIP);
        }
    }

    fn count(&self, picks: impl Fn(i64, &Use) -> bool) -> usize {
        self.uses.iter().filter(|(value, it)| picks(**value, it)).map(|(_, it)| it.boxes).sum()
    }

    /// Why there is no rule to be had, if there is none.
    pub(super) fn weakness(&self) -> Option<String> {
        let (all, slips, values) = (self.count(|_, _| true), self.count(|_, it| it.is_slip), self.kept().count());
        if all < self.bar.least_boxes {
            Some(format!("the evidence is weak, with {} measured", counted(all, "box", "boxes")))
        } else if values == 0 || 100 * (all - slips) < MOST_USES * all {
            Some(format!("the evidence is weak, as {slips} of {all} have a value that few others share"))
        } else {
            (values > self.bar.most_values)
                .then(|| format!("the evidence is weak, as {values} different values are in use"))
        }
    }

    pub(super) fn kept(&self) -> impl Iterator<Item = &Use> {
        self.uses.values().filter(|it| it.is_kept)
    }

    pub(super) fn slips(&self) -> impl Iterator<Item = &Use> {
        self.uses.values().filter(|it| it.is_slip)
    }
}

/// In hundredths of a dp: the whole number that rounding may have made `dp` of, or else `dp`.
fn tidied(dp: f32, part: &Part, sample: &Sample<'_>) -> i64 {
    let whole = round(dp.into());
    let rounding = part.precision.rounding(1.0 / sample.tree.screen.metrics().scale());
    if (whole as f32 - dp).abs() <= rounding { 100 * whole } else { Dp(dp).hundredths() }
}
