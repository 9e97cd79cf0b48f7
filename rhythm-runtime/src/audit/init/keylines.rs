//! The places at which many boxes start, for each width of screen.

use super::{Sample, Text};
use crate::audit::scene::NamedBox;
use crate::audit::spacing::off_scale::sort_of;
use crate::audit::words::{Dp, counted};
use crate::geometry::round;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// In dp: a box that is further from a keyline was not meant for it.
const REACH: f32 = 4.0;
const LEAST_BOXES: usize = 4;
/// In per cent of the boxes on the screens of that width.
const LEAST_SHARE: usize = 5;
/// For each box that just misses a keyline, so many must be on it.
const BOXES_FOR_A_SLIP: usize = 4;

/// The start edge of a box.
struct Start<'a> {
    /// In dp, from the start of the view.
    distance: f32,
    /// One pixel, in dp: the tolerance of a `check`.
    tolerance: f32,
    subject: &'a NamedBox,
    sample: usize,
}

struct Keyline {
    distance: f32,
    boxes: usize,
    slips: Vec<String>,
    samples: BTreeSet<usize>,
}

pub(super) fn write(text: &mut Text, samples: &[Sample<'_>]) {
    let mut by_width = BTreeMap::<i64, Vec<_>>::new();
    for sample in samples {
        by_width.entry(width_of(sample)).or_default().push(sample);
    }
    for (width, samples) in by_width {
        let mut starts: Vec<_> = samples.iter().enumerate().flat_map(|(index, it)| starts(index, it)).collect();
        starts.sort_by(|a, b| a.distance.total_cmp(&b.distance));
        let (keylines, all) = (keylines(&starts), counted(starts.len(), "box", "boxes"));
        // A screen on which a check finds nothing to judge is an error.
        if !(0..samples.len()).all(|sample| keylines.iter().any(|it| it.samples.contains(&sample))) {
            let cause = format!("the evidence is weak, as too few of {all} start at one clear place");
            text.comment(0, &format!("No keylines at a width of {width}dp: {cause}."));
            continue;
        }
        text.comment(0, &format!("Where boxes start at a width of {width}dp. Widen the range as far as these hold."));
        text.line(0, &format!("when min-width={width}dp max-width={}dp", width + 1));
        text.line(1, &format!("check edges=start reach={} // Boxes that are further off are not judged.", Dp(REACH)));
        for Keyline { distance, boxes, slips, .. } in keylines {
            text.slips(2, &slips);
            text.line(2, &format!("keyline distance={} from=start // {boxes} of {all}", Dp(distance)));
        }
    }
}

/// The most whole dp that a `when` finds the view to have.
fn width_of(Sample { tree, view, .. }: &Sample<'_>) -> i64 {
    let metrics = view.metrics_on(&tree.screen);
    let pixels = metrics.width_with_scroll_bar(view.bounds.to_pixels(&tree.screen).width().into()) as f32;
    let nearest = round((pixels / metrics.scale()).into());
    nearest - i64::from(nearest as f32 * metrics.scale() > pixels)
}

fn starts<'a>(sample: usize, Sample { tree, view, .. }: &'a Sample<'_>) -> impl Iterator<Item = Start<'a>> {
    let (origin, visible) = (tree.extent_of(view.bounds).x.start, view.visible_on(&tree.screen));
    tree.order().iter().filter_map(move |&index| {
        let subject = &tree.boxes[index];
        let seen = tree.extent_of(subject.visible_area().intersection(visible));
        let (start, tolerance) = (tree.extent(index).x.start, 1.0 / tree.screen.metrics().scale());
        let is_seen = seen.x.start == start && seen.x.length() >= 0.0 && seen.y.length() >= 0.0;
        (is_seen && subject.is_judged_by_default() && subject.aside.is_none()).then_some(Start {
            distance: start - origin,
            tolerance,
            subject,
            sample,
        })
    })
}

/// `starts` are sorted.
fn keylines(starts: &[Start<'_>]) -> Vec<Keyline> {
    // A fraction is a share of this one width, and no line of a design.
    let whole = |it: &Start<'_>| {
        let nearest = round(it.distance.into()) as f32;
        ((it.distance - nearest).abs() <= (it.tolerance / 2.0 + 0.01).min(0.4) && nearest > 0.0).then_some(nearest)
    };
    let is_shared =
        |alike: &&[Start<'_>]| alike.len() >= LEAST_BOXES && 100 * alike.len() >= LEAST_SHARE * starts.len();
    let shared = starts.chunk_by(|a, b| whole(a) == whole(b)).filter(is_shared);
    let keyline = |on_it: &[Start<'_>]| {
        let distance = whole(&on_it[0])?;
        let off = |it: &Start<'_>| (it.distance - distance).abs();
        let beside: Vec<_> = starts.iter().filter(|it| off(it) > it.tolerance && off(it) <= REACH + 0.1).collect();
        // A box of another sort is there by chance or by design, and must not fail the rule.
        let sorts: BTreeSet<_> = on_it.iter().map(|it| it.subject.key.as_deref()).collect();
        let are_slips = beside.iter().all(|it| sorts.contains(&it.subject.key.as_deref()));
        let slip = |it: &&Start<'_>| format!("{} starts at {}", sort_of(it.subject), Dp(it.distance));
        (are_slips && beside.len() * BOXES_FOR_A_SLIP <= on_it.len()).then(|| Keyline {
            distance,
            boxes: on_it.len(),
            slips: beside.iter().map(slip).collect::<BTreeSet<_>>().into_iter().collect(),
            samples: on_it.iter().map(|it| it.sample).collect(),
        })
    };
    shared.filter_map(keyline).collect()
}
