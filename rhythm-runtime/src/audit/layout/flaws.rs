//! The ways in which content breaks a layout.

use crate::Axis;
use crate::audit::scene::side::{AXES, Side, Stretch};
use crate::audit::scene::tree::{Extent, Tree};
use crate::audit::scene::{Area, Kind, NamedBox};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// In dp: glyphs and rounding reach this far past a box in a sound layout.
const OVERHANG: f32 = 2.0;

/// In dp: what a scroll bar and a border take from an area that scrolls.
const SCROLL_BAR: f32 = 24.0;

/// In dp: a floating box this large is a layer, such as a menu, which is meant to cover what is under it.
const LEAST_LAYER: (f32, f32) = (120.0, 40.0);

/// Inks are compared within cells of this many dp, and with this many others in each, so that the work stays linear.
const CELL: f32 = 96.0;
const MOST_COMPARED: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Flaw {
    Overlaps,
    SticksOut,
    CutOff,
}

#[derive(Clone, Copy)]
pub(super) struct Flawed {
    pub(super) subject: usize,
    pub(super) flaw: Flaw,
    /// What it overlaps, or sticks out of.
    pub(super) other: Option<usize>,
    pub(super) area: Area,
}

/// What a box paints of its own.
#[derive(Clone, Copy)]
struct Mark {
    subject: usize,
    whole: Area,
    shown: Area,
    layer: Option<usize>,
}

/// By subject.
pub(super) fn find(tree: &Tree<'_>) -> Vec<Flawed> {
    let marks: Vec<_> = tree.order().iter().filter_map(|&it| Mark::of(tree, it)).collect();
    let mut flaws: Vec<_> = marks.iter().flat_map(|it| [it.sticks_out(tree), it.is_cut_off(tree)]).flatten().collect();
    let mut cells = BTreeMap::<_, Vec<&Mark>>::new();
    for mark in marks.iter().filter(|it| has_area(it.shown) && tree.boxes[it.subject].aside.is_none()) {
        let span = |start: f32, end: f32| ((start / CELL) as i64..=(end / CELL) as i64).take(32);
        let Area { left, top, right, bottom } = mark.shown;
        let mut found = None;
        for place in span(top, bottom).flat_map(|row| span(left, right).map(move |column| (mark.layer, row, column))) {
            let cell = cells.entry(place).or_default();
            found = found.or_else(|| {
                cell.iter().rev().take(MOST_COMPARED).find_map(|it| Some((it.subject, mark.overlap(it, tree)?)))
            });
            cell.push(mark);
        }
        if let Some((other, area)) = found {
            let pairs = [(other, mark.subject), (mark.subject, other)];
            flaws.extend(pairs.map(|(subject, other)| Flawed {
                subject,
                flaw: Flaw::Overlaps,
                other: Some(other),
                area,
            }));
        }
    }
    flaws.sort_by_key(|it| it.subject);
    flaws
}

fn has_area(area: Area) -> bool {
    area.left < area.right && area.top < area.bottom
}

fn is_layer(it: &NamedBox) -> bool {
    it.is_floating
        && it.kind != Some(Kind::Text)
        && it.right - it.left >= LEAST_LAYER.0
        && it.bottom - it.top >= LEAST_LAYER.1
}

impl Mark {
    fn of(tree: &Tree<'_>, subject: usize) -> Option<Self> {
        let it = &tree.boxes[subject];
        let is_ink = it
            .kind
            .map_or(tree.children(Some(subject)).is_empty(), |kind| !matches!(kind, Kind::Surface | Kind::Group));
        let whole = it.ink().filter(|_| it.kind != Some(Kind::Control)).map_or(it.area(), |ink| ink.area);
        let layer = || [subject].into_iter().chain(tree.ancestors(subject)).find(|&it| is_layer(&tree.boxes[it]));
        let shown = it.clip.map_or(whole, |clip| whole.intersection(clip));
        (is_ink && has_area(whole)).then(|| Self { subject, whole, shown, layer: layer() })
    }

    /// A line's box is taller than its glyphs.
    fn overhang(&self, tree: &Tree<'_>, axis: Axis) -> f32 {
        let ink = tree.boxes[self.subject].ink().filter(|_| axis == Axis::Vertical);
        ink.map_or(OVERHANG, |ink| (self.whole.bottom - self.whole.top) / ink.lines.max(1) as f32 * 0.3).max(OVERHANG)
    }

    fn overlap(&self, other: &Self, tree: &Tree<'_>) -> Option<Area> {
        let both = self.shown.intersection(other.shown);
        let is_deep =
            |axis| tree.extent_of(both)[axis].length() > self.overhang(tree, axis).max(other.overhang(tree, axis));
        let is_real =
            |a: &Self, b: &Self| !tree.ancestors(a.subject).any(|it| it == b.subject) && !a.flows_around(b, both, tree);
        (has_area(both) && AXES.into_iter().all(is_deep) && is_real(self, other) && is_real(other, self))
            .then_some(both)
    }

    /// The rectangle around a run of text takes in whatever shares its lines: an icon among the words, or a float.
    fn flows_around(&self, other: &Self, both: Area, tree: &Tree<'_>) -> bool {
        let is_wrapped = tree.boxes[self.subject].ink().is_some_and(|ink| ink.lines > 1);
        let (own, parent) = (&tree.boxes[self.subject], tree.parent(self.subject));
        let is_run = own.kind == Some(Kind::Text) && own.stated().is_some();
        let mut way_up = [other.subject].into_iter().chain(tree.ancestors(other.subject));
        if is_run && way_up.find(|&it| Some(it) == parent || tree.boxes[it].is_floating) == parent {
            return true;
        }
        let mut holders = tree.ancestors(self.subject).map(|it| tree.extent(it));
        let is_at_home =
            |home: Extent| AXES.into_iter().all(|axis| beyond(tree.extent_of(both)[axis], home[axis]) <= OVERHANG);
        is_wrapped && !tree.boxes[other.subject].is_floating && holders.next().is_none_or(is_at_home)
    }

    fn sticks_out(&self, tree: &Tree<'_>) -> Option<Flawed> {
        let mut is_held = !tree.boxes[self.subject].is_floating && has_area(self.shown);
        for holder in tree.ancestors(self.subject) {
            let it = &tree.boxes[holder];
            is_held &= !it.scrolls.x && !it.scrolls.y;
            if is_held && matches!(it.kind, Some(Kind::Surface | Kind::Control)) {
                // A page goes on below a background that is as high as the screen.
                let is_backdrop = |axis| {
                    axis == Axis::Vertical
                        && it.bottom >= tree.screen.height() - OVERHANG
                        && it.bottom - it.top >= tree.screen.height() / 2.0
                };
                let is_out = |axis| {
                    beyond(tree.extent_of(self.shown)[axis], tree.extent(holder)[axis]) > self.overhang(tree, axis)
                };
                let flawed =
                    Flawed { subject: self.subject, flaw: Flaw::SticksOut, other: Some(holder), area: self.shown };
                return AXES.into_iter().any(|axis| is_out(axis) && !is_backdrop(axis)).then_some(flawed);
            }
            is_held &= !it.is_floating;
        }
        None
    }

    /// What scrolling would bring into view is not cut off.
    fn is_cut_off(&self, tree: &Tree<'_>) -> Option<Flawed> {
        let it = &tree.boxes[self.subject];
        let is_text = it.ink().map_or(it.kind == Some(Kind::Text), |ink| !ink.has_ellipsis);
        let (own, clip) = (tree.extent_of(self.whole), tree.extent_of(it.clip.filter(|_| is_text)?));
        let is_cut = |side: Side| {
            let axis = side.axis();
            let scrollers = tree.ancestors(self.subject).filter(|&it| tree.boxes[it].scrolls[axis]);
            let mut windows =
                scrollers.map(|it| tree.extent(it)).chain((axis == Axis::Vertical).then(|| tree.inside(None)));
            own[axis].to_side(side, clip[axis]).length() < -self.overhang(tree, axis)
                && !tree.is_cut_short(self.subject, axis)
                && !windows.any(|window| clip[axis].to_side(side, window[axis]).length().abs() <= SCROLL_BAR)
        };
        Side::ALL.into_iter().any(is_cut).then_some(Flawed {
            subject: self.subject,
            flaw: Flaw::CutOff,
            other: None,
            area: self.whole,
        })
    }
}

/// How far `inner` reaches past either end of `outer`.
fn beyond(inner: Stretch, outer: Stretch) -> f32 {
    (outer.start - inner.start).max(inner.end - outer.end)
}
