//! Siblings that lie on each other, of which only one takes room.

use super::egui;
use super::parts::{Part, SLACK, Sort, Tree, holds};
use core::mem::take;
use egui::accesskit::Role;
use std::vec::Vec;

/// How far from the edge that it moves the middle of a handle may be.
const HANDLE_REACH: f32 = 2.0;

/// Drops what only senses the pointer over something else: a handle that has no role, the strip to drag a window by, or
/// a further line of a label.
pub(super) fn drop_sensors(tree: &mut Tree<'_>) {
    for parent in tree.in_order() {
        let (mut kept, mut beneath) = (Vec::new(), None::<usize>);
        for child in take(&mut tree[parent].children) {
            let part = &tree[child];
            if part.sort == Sort::Bare && beneath.is_some_and(|it| is_sensor(part, &tree[it])) {
                continue;
            }
            let is_in_slot = beneath.is_some_and(|it| tree[it].sort == Sort::Bare && holds(tree[it].rect, part.rect));
            if tree.takes_room(child, parent) && !is_in_slot {
                beneath = Some(child);
            }
            kept.push(child);
        }
        tree[parent].children = kept;
    }
}

fn is_sensor(bare: &Part<'_>, beneath: &Part<'_>) -> bool {
    let seen = beneath.rect.intersect(beneath.clip);
    let lies_on_it = seen.shrink(SLACK).intersects(bare.rect)
        && (seen.expand(HANDLE_REACH).contains(bare.rect.center()) || bare.rect.contains(seen.center()));
    let is_further_line = matches!(beneath.role(), Role::Label | Role::Link) && holds(beneath.rect, bare.rect);
    is_further_line || lies_on_it && bare.sense.interactive()
}

/// An app may allocate a slot, and then put widgets in it.
pub(super) fn fill_slots(tree: &mut Tree<'_>) {
    for parent in tree.in_order() {
        let mut kept: Vec<usize> = Vec::new();
        for child in take(&mut tree[parent].children) {
            let rect = tree[child].rect;
            let lies_on = |&it: &usize| tree.takes_room(it, parent) && tree[it].rect.shrink(SLACK).intersects(rect);
            match kept.last().copied().filter(lies_on).filter(|_| tree.takes_room(child, parent)) {
                Some(slot) if tree[slot].sort == Sort::Bare && tree[slot].rect.expand(SLACK).contains(rect.min) => {
                    tree[slot].children.push(child);
                    continue;
                }
                Some(before) => float_one(tree, before, child, &kept),
                None => {}
            }
            kept.push(child);
        }
        tree[parent].children = kept;
    }
}

fn float_one(tree: &mut Tree<'_>, before: usize, part: usize, earlier: &[usize]) {
    let rect = tree[part].rect;
    match (tree[before].role(), tree[part].role()) {
        (Role::ComboBox, Role::Label) if holds(rect, tree[before].rect) => {
            (tree[part].is_floating, tree[part].labels_a_sibling) = (true, true);
        }
        // A range slider's two handles come before it.
        (Role::Slider, Role::Slider) => {
            for &handle in earlier.iter().rev().take(2) {
                tree[handle].is_floating |= rect.contains(tree[handle].rect.center());
            }
        }
        _ => tree[part].is_floating = tree[part].sort == Sort::Bare && tree[before].rect.contains(rect.center()),
    }
}

/// The cells of `egui_extras` claim their own size on top of their content's, and so run into the next. Such groups end
/// with their content.
pub(super) fn trim_cells(tree: &mut Tree<'_>) {
    for parent in tree.in_order().into_iter().rev() {
        let groups: Vec<_> = tree.content_of(parent).filter(|&it| tree[it].sort == Sort::Group).collect();
        for axis in [0, 1] {
            let runs_into = |pair: &[usize]| {
                let [a, b] = [pair[0], pair[1]].map(|it| tree[it].rect);
                a.min[axis] + SLACK < b.min[axis]
                    && b.min[axis] < a.max[axis] - SLACK
                    && b.min[1 - axis] <= a.min[1 - axis] + SLACK
                    && (axis == 1 || b.top() >= a.top() - SLACK)
            };
            if !groups.windows(2).any(runs_into) {
                continue;
            }
            for &group in &groups {
                let end = tree.content_of(group).map(|it| tree[it].rect.max[axis]).reduce(f32::max);
                let rect = &mut tree[group].rect;
                rect.max[axis] = end.map_or(rect.max[axis], |end| end.max(rect.min[axis]).min(rect.max[axis]));
            }
        }
    }
}
