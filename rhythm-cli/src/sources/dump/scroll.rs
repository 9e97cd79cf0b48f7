//! Which way a node scrolls. A dump says only that it does.

use super::node::{Node, Platform, has_size};
use super::role::is_scroll_bar;
use rhythm_runtime::Axis;
use rhythm_runtime::audit::Area;

/// Android reports only the visible part of a node, so an edge on its list's edge may be a cut. In pixels.
const JUST_INSIDE: f32 = 0.25;

/// The cells of a grid differ by this much when its size does not divide evenly.
const ROUNDING: f32 = 2.0;

pub(super) fn axis(platform: Platform, node: &Node, frame: Area) -> Option<Axis> {
    let is_named = |parts: &[&str]| parts.iter().any(|part| node.class.contains(part));
    let items = || {
        let items = node.children.iter().filter(|it| !is_scroll_bar(it));
        items.filter_map(Node::shown_frame).filter(|it| has_size(*it)).collect::<Vec<_>>()
    };
    let is_upright = is_named(if platform == Platform::Ios { &["Table"] } else { &["ScrollView", "ListView"] });
    let is_sideways = || is_named(&["Horizontal", "Pager"]) || !is_upright && lie_sideways(items(), frame);
    node.is_scrollable.then(|| if is_sideways() { Axis::Horizontal } else { Axis::Vertical })
}

/// What a node that scrolls leaves of its children.
pub(super) fn clip(platform: Platform, frame: Area, axis: Axis) -> Area {
    let Area { left, top, right, bottom } = frame;
    match (platform, axis) {
        (Platform::Ios, _) => frame,
        (Platform::Android, Axis::Horizontal) => Area::new(left + JUST_INSIDE, top, right - JUST_INSIDE, bottom),
        (Platform::Android, Axis::Vertical) => Area::new(left, top + JUST_INSIDE, right, bottom - JUST_INSIDE),
    }
}

fn lie_sideways(mut items: Vec<Area>, frame: Area) -> bool {
    let Some(shared) = items.iter().copied().reduce(Area::intersection) else { return false };
    items.sort_by(|a, b| a.left.total_cmp(&b.left));
    let is_one_row = shared.top < shared.bottom && items.windows(2).any(|pair| pair[0].right <= pair[1].left);
    let sticks_out = items.iter().any(|it| it.left < frame.left - ROUNDING || it.right > frame.right + ROUNDING);
    is_one_row || sticks_out || is_grid_cut_at_a_side(&items, frame)
}

/// Its rows are whole, and its cells are alike but for narrower ones at the left or right.
fn is_grid_cut_at_a_side(cells: &[Area], frame: Area) -> bool {
    let (width, height) = (|it: &Area| it.right - it.left, |it: &Area| it.bottom - it.top);
    let is_at_side = |it: &&Area| it.left <= frame.left || it.right >= frame.right;
    let Some(whole) = cells.iter().find(|it| !is_at_side(it)) else { return false };
    let is_cut = |it: &Area| width(it) < width(whole) - ROUNDING;
    cells.iter().any(is_cut)
        && cells.iter().all(|it| {
            (height(it) - height(whole)).abs() <= ROUNDING
                && width(it) <= width(whole) + ROUNDING
                && (!is_cut(it) || is_at_side(&it))
        })
}
