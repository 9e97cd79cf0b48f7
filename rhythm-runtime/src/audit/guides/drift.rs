//! One slip above a grid of lines puts everything below it off by as much. This finds where that starts.

use super::Offence;
use crate::audit::scene::{Kind, NamedBox};
use crate::audit::words::{Dp, Name};
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

/// Fewer rows than this may well be off each for its own reason.
const LEAST_ROWS: usize = 3;
/// How many edges in a row may be elsewhere, before a drift is over.
const MOST_MISSES: usize = 3;
/// These keep the search linear. The first is of runs side by side, and the second of borders above a run.
const MOST_OPEN_RUNS: usize = 16;
const MOST_SUSPECTS: usize = 64;

/// Where a run of offences starts.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Drift {
    /// Which of its view's drifts it is, from the top. With the rest, that makes it the same one on another screen.
    ordinal: usize,
    first: String,
    /// Such as `the 2dp border of "Header"`.
    cause: Option<String>,
}

impl fmt::Display for Drift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the drift starts at {:#}", Name(&self.first))?;
        self.cause.iter().try_for_each(|cause| write!(f, ", after {cause}"))
    }
}

/// A top, bottom or baseline that was judged. All lengths here are in dp.
pub(crate) struct Level<'a> {
    pub(crate) subject: &'a NamedBox,
    pub(crate) position: f32,
    /// `None` unless it is off a grid of lines.
    pub(crate) slip: Option<Slip>,
}

#[derive(Clone, Copy)]
pub(crate) struct Slip {
    /// An index into the offences.
    pub(crate) offence: usize,
    pub(crate) distance: f32,
    /// Of the grid.
    pub(crate) step: f32,
}

/// Edges with one slip, each below the last.
struct Run {
    /// Indices into the levels.
    members: Vec<usize>,
    slip: Slip,
    left: f32,
    right: f32,
    misses: usize,
}

/// A border or a rule, which takes up `width` from `top` down.
struct Suspect<'a> {
    subject: &'a NamedBox,
    top: f32,
    width: f32,
    is_rule: bool,
}

/// Tells the offences that follow from a drift. Lengths within `slack` of each other are the same.
pub(crate) fn trace(mut levels: Vec<Level<'_>>, boxes: &[NamedBox], slack: f32, offences: &mut [Offence]) {
    levels.sort_by(|a, b| a.position.total_cmp(&b.position));
    let mut runs = runs(&levels, slack);
    runs.retain(|run| run.rows(&levels) >= LEAST_ROWS);
    runs.sort_by_key(|run| run.members[0]);
    let suspects = if runs.is_empty() { Vec::new() } else { suspects(boxes) };
    for (ordinal, run) in runs.iter().enumerate() {
        let first = &levels[run.members[0]];
        let mut above = levels[..run.members[0]].iter().rev().take(MOST_SUSPECTS);
        let before = above.find(|it| run.is_beside(it.subject) && it.subject.bottom <= first.subject.top + slack);
        let cause = run.cause(before, first, &suspects, slack);
        // Otherwise the grid may just start in the wrong place.
        if before.is_some() || cause.is_some() {
            let drift = Arc::new(Drift { ordinal, first: first.subject.name.clone(), cause });
            let slips = run.members.iter().filter_map(|&index| levels[index].slip);
            slips.for_each(|slip| offences[slip.offence].drift = Some(drift.clone()));
        }
    }
}

fn runs(levels: &[Level<'_>], slack: f32) -> Vec<Run> {
    let (mut open, mut closed) = (Vec::<Run>::new(), Vec::new());
    for (index, Level { subject, slip, .. }) in levels.iter().enumerate() {
        let own = slip.and_then(|slip| open.iter().position(|run| run.slip.is_like(slip.distance, slack)));
        for (place, run) in open.iter_mut().enumerate() {
            if Some(place) == own {
                run.members.push(index);
                (run.left, run.right, run.misses) = (run.left.min(subject.left), run.right.max(subject.right), 0);
            } else if run.is_beside(subject) {
                run.misses += 1;
            }
        }
        // A run has to begin without a gap, or any stray offence above a drift would be taken for its start.
        closed.extend(open.extract_if(.., |run| run.misses > MOST_MISSES.min(run.members.len() / LEAST_ROWS)));
        if let Some(slip) = slip.filter(|_| own.is_none()) {
            closed.extend((open.len() == MOST_OPEN_RUNS).then(|| open.remove(0)));
            open.push(Run { members: [index].into(), slip, left: subject.left, right: subject.right, misses: 0 });
        }
    }
    closed.extend(open);
    closed
}

/// From the top down.
fn suspects(boxes: &[NamedBox]) -> Vec<Suspect<'_>> {
    let mut suspects = Vec::new();
    for subject in boxes.iter().filter(|it| it.is_valid() && !it.is_floating) {
        let (border, height) = (subject.border(), subject.bottom - subject.top);
        let is_rule = subject.kind == Some(Kind::Surface) && height <= (border.top + border.bottom).max(4.0);
        let lines = match is_rule {
            true => [(subject.top, height), (0.0, 0.0)],
            false => [(subject.top, border.top), (subject.bottom - border.bottom, border.bottom)],
        };
        let lines = lines.into_iter().filter(|&(_, width)| width > 0.0);
        suspects.extend(lines.map(|(top, width)| Suspect { subject, top, width, is_rule }));
    }
    suspects.sort_by(|a, b| a.top.total_cmp(&b.top));
    suspects
}

impl Slip {
    /// Half a step below one line is also half a step above the next.
    fn is_like(self, distance: f32, slack: f32) -> bool {
        let apart = (self.distance - distance).abs() % self.step;
        apart.min(self.step - apart) <= slack
    }
}

impl Run {
    fn is_beside(&self, subject: &NamedBox) -> bool {
        subject.left < self.right && subject.right > self.left
    }

    fn rows(&self, levels: &[Level<'_>]) -> usize {
        let starts_row = self.members.iter().scan(f32::NEG_INFINITY, |lowest, &index| {
            let earlier = core::mem::replace(lowest, lowest.max(levels[index].subject.top));
            Some(*lowest > earlier)
        });
        starts_row.filter(|&is_new| is_new).count()
    }

    /// The nearest border since the edge `before`, that is as wide as the slip grew. Both of a box's may add up to that.
    fn cause(&self, before: Option<&Level<'_>>, first: &Level<'_>, all: &[Suspect<'_>], slack: f32) -> Option<String> {
        let earlier = before.and_then(|it| it.slip).map_or(0.0, |slip| slip.distance);
        let explains = |width: f32| self.slip.is_like(earlier + width, slack);
        let above = all[..all.partition_point(|it| it.top < first.position)].iter().rev().take(MOST_SUSPECTS);
        let since = above.take_while(|it| before.is_none_or(|before| it.top + slack >= before.position));
        since.filter(|it| self.is_beside(it.subject)).find_map(|Suspect { subject, width, is_rule, .. }| {
            let (name, both) = (Name(name_of(subject)), subject.border().top + subject.border().bottom);
            match (explains(*width), is_rule) {
                (true, true) => Some(format!("the {} rule {name:#}", Dp(*width))),
                (true, false) => Some(format!("the {} border of {name:#}", Dp(*width))),
                (false, _) => {
                    (both > *width && explains(both)).then(|| format!("the {} of borders on {name:#}", Dp(both)))
                }
            }
        })
    }
}

/// A surface seldom has words.
fn name_of(subject: &NamedBox) -> &str {
    let step = subject.key.as_deref().and_then(|key| key.rsplit(" > ").next());
    step.filter(|_| subject.name.is_empty()).unwrap_or(&subject.name)
}
