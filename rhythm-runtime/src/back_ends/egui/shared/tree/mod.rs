//! A finished pass as a tree of boxes.
//!
//! egui keeps no such tree. It tells of each `Ui` and widget, and apart from those of what was painted. The stages here
//! read the first as `parts`, find egui's `containers` and `grids` by the traces that they leave, give each mark of
//! `paint` to its `owners`, and list the result as `boxes`.

mod boxes;
mod containers;
mod grids;
mod looks;
mod overlaps;
mod owners;
mod paint;
mod parts;

use super::egui;
use super::widgets::Widgets;
use egui::{Context, FullOutput};
use std::vec::Vec;

pub(super) use boxes::Found;
pub(super) use paint::{note_pass, unseen};

/// In the order of the UI, with each box after its parent.
pub(super) fn find(context: &Context, output: &FullOutput) -> Vec<Found> {
    let Some(widgets) = Widgets::of(context, output) else { return Vec::new() };
    let (pass, style) = (paint::take_pass(context), context.global_style());
    let mut tree = parts::read(context, widgets, &pass.parents);
    containers::find_frames(&mut tree);
    overlaps::drop_sensors(&mut tree);
    owners::deal(&mut tree, pass.marks, context.viewport_rect());
    containers::find_the_rest(&mut tree, context.viewport_rect());
    overlaps::fill_slots(&mut tree);
    overlaps::trim_cells(&mut tree);
    grids::find(&mut tree, style.spacing.interact_size);
    boxes::list(&tree, &style, context.viewport_rect())
}
