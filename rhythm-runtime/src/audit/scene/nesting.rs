//! Parents for boxes whose source names none.

use super::{Area, Kind, NamedBox};
use crate::geometry::round;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

/// How far a box may stick out of its holder, in dp: rounding.
const SLACK: f32 = 0.5;

/// Siblings seldom overlap, so the holder is among the last few that start left of a box.
const CANDIDATES: usize = 8;

/// Each valid box with the smallest that holds it, parents first. It sweeps down the screen.
pub(super) fn by_containment(boxes: &[NamedBox], most_depth: usize) -> Vec<(usize, Option<usize>)> {
    let size = |it: &NamedBox| (it.right - it.left) * (it.bottom - it.top);
    let mut order: Vec<_> = (0..boxes.len()).filter(|&index| boxes[index].is_valid()).collect();
    order.sort_by(|&a, &b| boxes[a].top.total_cmp(&boxes[b].top).then(size(&boxes[b]).total_cmp(&size(&boxes[a]))));

    // For each box, and last for the screen: the children that the sweep has not passed, by their left edge.
    let mut open = vec![BTreeMap::new(); boxes.len() + 1];
    let place = |index: usize| {
        let (subject, mut holder) = (&boxes[index], boxes.len());
        for _ in 0..most_depth {
            match child_that_holds(&mut open[holder], boxes, subject.area()) {
                Some(child) => holder = child,
                None => break,
            }
        }
        if subject.kind != Some(Kind::Text) {
            open[holder].insert((position(subject.left), index), ());
        }
        (index, (holder < boxes.len()).then_some(holder))
    };
    order.into_iter().map(place).collect()
}

fn position(dp: f32) -> i64 {
    round(f64::from(dp) * 8.0)
}

fn child_that_holds(open: &mut BTreeMap<(i64, usize), ()>, boxes: &[NamedBox], inner: Area) -> Option<usize> {
    let (mut before, mut tried) = ((position(inner.left + SLACK), usize::MAX), 0);
    while tried < CANDIDATES {
        before = *open.range(..before).next_back()?.0;
        let outer = &boxes[before.1];
        if outer.right + SLACK >= inner.right && outer.bottom + SLACK >= inner.bottom {
            return Some(before.1);
        } else if outer.bottom <= inner.top {
            open.remove(&before);
        } else {
            tried += 1;
        }
    }
    None
}
