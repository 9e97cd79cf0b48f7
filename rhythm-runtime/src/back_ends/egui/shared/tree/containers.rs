//! egui's containers. Few say what they are, so each is known by the parts and marks that it leaves.

use super::egui;
use super::paint::Form;
use super::parts::{Part, SLACK, Sort, Tree, holds, is_near};
use crate::audit::PerAxis;
use core::mem::take;
use egui::accesskit::Role;
use egui::{LayerId, Order, Rect};
use std::vec::Vec;

/// A frame is a `Ui`, and then the room for it with its margins.
pub(super) fn find_frames(tree: &mut Tree<'_>) {
    for parent in tree.in_order() {
        let mut kept: Vec<usize> = Vec::new();
        for child in take(&mut tree[parent].children) {
            let (outer, clip) = (tree[child].rect, tree[child].clip);
            let is_room = tree[child].sort == Sort::Bare && !tree[child].sense.senses_click();
            match kept.last().map(|&last| &mut tree[last]) {
                Some(ui) if is_room && ui.sort == Sort::Group && holds(outer, ui.rect) => {
                    (ui.sort, ui.rect, ui.clip) = (Sort::Frame(ui.rect), outer, clip);
                }
                _ => kept.push(child),
            }
        }
        tree[parent].children = kept;
    }
}

pub(super) fn find_the_rest(tree: &mut Tree<'_>, window: Rect) {
    for root in tree.roots.clone() {
        name_root(tree, root, window);
    }
    for parent in tree.in_order() {
        for child in tree[parent].children.clone() {
            if tree[child].layer != tree[parent].layer {
                name_root(tree, child, window);
            }
        }
        find_panels(tree, parent);
        find_scroll_areas(tree, parent);
    }
}

/// An area is a widget to drag it by, a `Ui` in that, and most often a frame in that. They are one box.
fn name_root(tree: &mut Tree<'_>, root: usize, window: Rect) {
    if tree[root].told.is_some() || tree[root].sort == Sort::Handle {
        return;
    }
    if tree[root].layer == LayerId::background() {
        (tree[root].sort, tree[root].rect, tree[root].clip) = (Sort::Container("screen"), window, window);
        return;
    }
    let mut roles = Vec::from([tree[root].role()]);
    let is_handle = tree[root].role() != Role::GenericContainer;
    let is_ui = |&child: &usize| tree[child].sort == Sort::Group;
    if let Some(ui) = { tree.content_of(root).find(is_ui) }.filter(|_| is_handle) {
        roles.push(tree[ui].role());
        absorb(tree, root, ui);
    }
    // A `Ui` in a layer of its own is a scene, which can be panned.
    tree[root].scrolls = PerAxis { x: !is_handle, y: !is_handle };
    if let Some(frame) = frame_of(tree, root) {
        absorb(tree, root, frame);
    }
    let step = match tree[root].layer.order {
        _ if roles.contains(&Role::Window) => "window",
        _ if roles.contains(&Role::Menu) => "menu",
        Order::Tooltip => "tooltip",
        Order::Foreground => "popup",
        _ => "area",
    };
    (tree[root].sort, tree[root].is_floating) = (Sort::Container(step), true);
}

/// The frame that is all that `parent` shows.
fn frame_of(tree: &Tree<'_>, parent: usize) -> Option<usize> {
    let mut shown = tree.content_of(parent).filter(|&child| tree[child].sort != Sort::Bare);
    shown.next().filter(|&first| matches!(tree[first].sort, Sort::Frame(_)) && shown.next().is_none())
}

/// Makes one box of a part and its child, with the child's edges.
fn absorb(tree: &mut Tree<'_>, parent: usize, child: usize) {
    let (children, marks) = (take(&mut tree[child].children), take(&mut tree[child].marks));
    let (rect, clip, background) = (tree[child].painted_rect(), tree[child].clip, tree[child].background.take());
    let whole = &mut tree[parent];
    let at = whole.children.iter().position(|&it| it == child).unwrap_or_default();
    whole.children.splice(at..=at, children);
    whole.marks.extend(marks);
    (whole.rect, whole.clip, whole.background) = (rect, clip, background);
}

/// A panel is a `Ui` with only a frame, which it clips to its own edges. Its side is the one that it takes from the room
/// that earlier panels have left.
fn find_panels(tree: &mut Tree<'_>, parent: usize) {
    let frame_of_panel = |ui: usize| {
        let frame = frame_of(tree, ui).filter(|_| tree[ui].sort == Sort::Group)?;
        // egui 0.36 gives a panel no role.
        let fills_its_clip = tree[frame].background.as_ref().is_some_and(|it| {
            let may_overflow = matches!(it.form, Form::Rect { is_clear: false, .. });
            holds(tree[ui].rect.expand(1.0), it.clip) && (may_overflow || holds(it.clip.expand(1.0), tree[ui].rect))
        });
        (tree[ui].role() == Role::Pane || fills_its_clip).then_some((ui, frame))
    };
    let panels: Vec<_> = tree.content_of(parent).filter_map(frame_of_panel).collect();
    let Some(&(first, _)) = panels.first() else { return };
    let mut room = tree[parent].rect;
    if tree.content_of(parent).next() != Some(first) || tree[parent].sort != Sort::Container("screen") {
        let from_first = tree.content_of(parent).skip_while(|&child| child != first);
        room = from_first.fold(Rect::NOTHING, |room, child| room.union(tree[child].rect));
    }
    for (ui, frame) in panels {
        let (rect, reach) = (tree[ui].rect, tree[ui].rect.expand(1.0));
        let (step, edge, moved_to) = match () {
            () if reach.left() > room.left() => ("panel.right", &mut room.max.x, rect.left()),
            () if reach.top() > room.top() => ("panel.bottom", &mut room.max.y, rect.top()),
            () if reach.right() < room.right() => ("panel.left", &mut room.min.x, rect.right()),
            () if reach.bottom() < room.bottom() => ("panel.top", &mut room.min.y, rect.bottom()),
            () => ("panel.central", &mut room.min.y, rect.top()),
        };
        *edge = moved_to;
        absorb(tree, ui, frame);
        tree[ui].sort = Sort::Container(step);
    }
}

/// A scroll area is a `Ui` with only a clear frame, which is painted with the area's clip. The `Ui` is as large as what
/// it holds, so it is cut down here to the opening.
fn find_scroll_areas(tree: &mut Tree<'_>, parent: usize) {
    let (children, around) = (tree[parent].children.clone(), tree[parent].rect);
    for (turn, &ui) in children.iter().enumerate() {
        let Some(frame) = tree.only_child_of(ui).filter(|_| tree[ui].sort == Sort::Group) else { continue };
        let later = children[turn + 1..].iter().map(|&it| &tree[it]);
        let is_of_area = |it: &&Part<'_>| it.role() == Role::ScrollBar || it.sort == Sort::Bare && it.marks.is_empty();
        let bars = later.clone().take_while(is_of_area).take(3).filter(|it| it.role() == Role::ScrollBar);
        let (mut opening, mut scrolls) = (tree[ui].rect, [false; 2]);
        for bar in bars {
            let axis = usize::from(bar.rect.height() > bar.rect.width());
            (opening.min[axis], opening.max[axis], scrolls[axis]) = (bar.rect.min[axis], bar.rect.max[axis], true);
        }
        let next = later.clone().take(4).find(|it| !is_of_area(it)).map(|it| it.rect);
        let background = tree[frame].background.as_ref();
        if let Some(clip) =
            background.filter(|it| matches!(it.form, Form::Rect { is_clear: true, .. })).map(|it| it.clip)
        {
            for axis in [0, 1] {
                let (start, end) = (clip.min[axis], clip.max[axis]);
                let is_cut = opening.max[axis] > end + SLACK || opening.min[axis] < start - SLACK;
                if !scrolls[axis] && is_cut && !holds(around, opening) {
                    (opening.min[axis], opening.max[axis]) = (start.max(opening.min[axis]), end.min(opening.max[axis]));
                    scrolls[axis] = true;
                }
                // One that does not shrink keeps its room, however little it holds.
                let keeps_room = around.max[axis] >= end - SLACK && next.is_some_and(|it| it.min[axis] >= end - SLACK);
                if !scrolls[axis] && is_near(opening.min[axis], start) && keeps_room {
                    (opening.max[axis], scrolls[axis]) = (end, true);
                }
            }
        }
        (tree[ui].rect, tree[ui].scrolls.x, tree[ui].scrolls.y) = (opening, scrolls[0], scrolls[1]);
    }
}
