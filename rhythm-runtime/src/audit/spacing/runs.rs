//! The distances that a designer sees: from one thing that paints to the next, through the boxes that do not.

use super::defaults::has_one_line;
use super::links::{Link, Links};
use super::measure::{Measure, Part};
use super::scale::Precision;
use crate::Axis;
use crate::audit::scene::side::Side;
use crate::audit::scene::tree::{LARGEST_ICON, Tree};
use crate::audit::scene::{Area, Hold, Kind, Reason, View};
use alloc::collections::BTreeSet;
use alloc::vec::Vec;

/// In dp: a lower control without words is a checkbox, a switch or a slider, which no scale of heights is for.
const LOWEST_FIELD: f32 = 24.0;

/// A gap between neighbours, a padding inside a surface, or a control's height.
pub(crate) struct Run {
    total: f32,
    /// At least one, and each more than zero.
    pub(crate) parts: Vec<Part>,
}

impl Run {
    /// The parts to blame: none if the whole is allowed, as two half gutters may be.
    pub(crate) fn misfits<'a>(&'a self, allows: impl Fn(f32, &Part) -> bool + 'a) -> impl Iterator<Item = &'a Part> {
        let is_excused = self.parts.len() > 1 && self.total > 0.0 && allows(self.total, &self.parts[0]);
        self.parts.iter().filter(move |part| !is_excused && !allows(part.size, part))
    }
}

/// The controls whose height is among `parts`.
pub(crate) fn with_height<'a>(parts: impl Iterator<Item = &'a Part>) -> BTreeSet<usize> {
    parts.filter(|it| it.measure == Measure::Height).map(|it| it.subject).collect()
}

/// Every run of a view that can be seen and measured.
pub(crate) fn runs(tree: &Tree<'_>, view: &View) -> Vec<Run> {
    let mut walk = Walk { tree, links: &Links::of(tree), visited: BTreeSet::new(), found: Vec::new() };
    for (&(holder, side), insets) in &walk.links.insets {
        // A view's roots are somewhere in a window of which it knows nothing.
        let is_outer = holder.map_or(view.bounds == Area::of(&tree.screen), |it| !walk.is_clear(it));
        for inset in insets.iter().filter(|_| is_outer) {
            walk.follow(inset.link.clone(), inset.child, side);
        }
    }
    for gap in &walk.links.gaps {
        let ends = [(gap.before, Side::trailing(gap.axis)), (gap.after, Side::leading(gap.axis))];
        for [(near, side), (far, far_side)] in [ends, [ends[1], ends[0]]] {
            let link = walk.through_first(gap.link.clone(), far, far_side);
            walk.follow(link, Some(near), side);
        }
    }
    for &subject in tree.order() {
        for side in Side::ALL {
            if walk.is_clear(subject) && !walk.visited.contains(&(subject, side)) {
                walk.follow(Link::default(), Some(subject), side);
            }
        }
        walk.found.extend(height(tree, subject).map(|part| Link { size: part.size, parts: [part].into() }));
    }
    let visible = view.visible_on(&tree.screen);
    let run = |mut link: Link| {
        cancel_opposites(&mut link.parts);
        link.parts.retain(|part| part.size > 0.0 && can_be_told(tree, part, visible));
        (!link.parts.is_empty()).then_some(Run { total: link.size, parts: link.parts })
    };
    walk.found.into_iter().filter_map(run).collect()
}

struct Walk<'a> {
    tree: &'a Tree<'a>,
    links: &'a Links,
    visited: BTreeSet<(usize, Side)>,
    found: Vec<Link>,
}

impl Walk<'_> {
    /// Whether nothing shows where the box ends.
    fn is_clear(&self, index: usize) -> bool {
        matches!(self.tree.boxes[index].kind, Some(Kind::Group | Kind::Text))
    }

    /// Goes on into a box from `side`: by every way the first time, and then by one.
    fn follow(&mut self, so_far: Link, into: Option<usize>, side: Side) {
        let Some(index) = into.filter(|&it| self.is_clear(it)) else { return self.found.push(so_far) };
        match self.links.insets.get(&(into, side)).filter(|_| self.visited.insert((index, side))) {
            Some(insets) => insets.iter().for_each(|it| self.follow(joined(so_far.clone(), &it.link), it.child, side)),
            None => self.found.push(self.through_first(so_far, index, side)),
        }
    }

    fn through_first(&self, mut so_far: Link, index: usize, side: Side) -> Link {
        let mut next = Some(index);
        while let Some(insets) = next.filter(|&it| self.is_clear(it)).and_then(|_| self.links.insets.get(&(next, side)))
        {
            (so_far, next) = (joined(so_far, &insets[0].link), insets[0].child);
        }
        so_far
    }
}

fn joined(mut link: Link, more: &Link) -> Link {
    link.size += more.size;
    link.parts.extend(&more.parts);
    link
}

/// A grid's row takes back the padding of its outer columns.
fn cancel_opposites(parts: &mut [Part]) {
    for index in 0..parts.len() {
        let size = parts[index].size;
        let is_opposite = |it: &&mut Part| size < 0.0 && (it.size + size).abs() < 0.05;
        if let Some(opposite) = parts.iter_mut().rfind(is_opposite) {
            opposite.size = 0.0;
        }
    }
}

fn height(tree: &Tree<'_>, subject: usize) -> Option<Part> {
    let (it, size) = (&tree.boxes[subject], tree.extent(subject).y.length());
    // A link is as tall as its line, and a stretched control as its neighbours.
    let is_own = it.stated().is_none_or(|style| {
        let has_box = style.padding.top + style.padding.bottom + it.border().top > 0.0;
        let line = tree.children(Some(subject)).iter().find_map(|&it| tree.boxes[it].ink()).map(|ink| ink.line_height);
        let room = tree.inside(Some(subject)).y.length() - style.padding.top - style.padding.bottom;
        let is_stretched = style.hold.y == Some(Hold::Both) && line.is_none_or(|line| room > line + tree.rounding());
        style.size.y.is_some() || has_box && !is_stretched
    });
    let is_field = tree.content(subject).has_text || (LOWEST_FIELD..=LARGEST_ICON).contains(&size);
    (it.kind == Some(Kind::Control) && is_own && is_field && has_one_line(tree, subject)).then(|| Part {
        subject,
        measure: Measure::Height,
        size,
        precision: Precision::FromEdges,
        area: it.area(),
    })
}

fn can_be_told(tree: &Tree<'_>, part: &Part, visible: Area) -> bool {
    let subject = &tree.boxes[part.subject];
    let seen = subject.visible_area().intersection(visible);
    let is_cut = |axis: Axis| tree.is_cut_short(part.subject, axis);
    seen.left <= seen.right
        && seen.top <= seen.bottom
        && !subject.is_left_out
        && subject.aside != Some(Reason::Moving)
        && !is_cut(part.measure.axis())
}
