//! The widgets that a person sees, from the accessibility tree and the pass's own record of them.

use super::baselines::Baselines;
use super::{egui, is_visible};
use crate::audit::{Area, NamedBox};
use egui::accesskit::{Node, NodeId, Role};
use egui::{Context, FullOutput, LayerId, Rect, ViewportId, WidgetRect, pos2};
use std::collections::HashMap;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// A widget. Its box is in the window's points, and its rectangles in its layer's.
pub(super) struct Found {
    pub(super) named: NamedBox,
    pub(super) layer: LayerId,
    pub(super) rect: Rect,
    pub(super) clip: Rect,
}

type Nodes<'a> = HashMap<NodeId, &'a Node>;

/// In the order of the UI.
pub(super) fn find(context: &Context, output: &FullOutput) -> Vec<Found> {
    let Some(update) = &output.platform_output.accesskit_update else { return Vec::new() };
    let nodes: Nodes<'_> = update.nodes.iter().map(|(id, node)| (*id, node)).collect();
    let records: HashMap<NodeId, WidgetRect> = context.viewport_for(ViewportId::ROOT, |viewport| {
        let widgets = viewport.prev_pass.widgets.layers().flat_map(|(_, widgets)| widgets);
        widgets.map(|widget| (widget.id.accesskit_id(), *widget)).collect()
    });
    let (windows, baselines) = (Windows::of(context, &nodes, &records), Baselines::of(output));
    let mut unnamed = HashMap::new();
    let widget = |(id, node): (NodeId, &Node)| {
        let (record, bounds) = (records.get(&id).filter(|record| is_visible(record))?, node.bounds()?);
        let rect =
            Rect::from_min_max(pos2(bounds.x0 as f32, bounds.y0 as f32), pos2(bounds.x1 as f32, bounds.y1 as f32));
        if !rect.is_finite() || rect.is_negative() {
            return None;
        }
        let name = name_of(node, &nodes, &mut unnamed)?;
        let (layer, clip) = (record.layer_id, clip_of(record));
        let to_window = context.layer_transform_to_global(layer).unwrap_or_default();
        let (place, seen) = (to_window * rect, context.viewport_rect().intersect(to_window * clip));
        let mut named = NamedBox::new(name, place.left(), place.top(), place.right(), place.bottom())
            .with_clip(area(windows.uncovered(place, seen, layer)));
        named.baseline = baselines.within(node, place, to_window.scaling);
        Some(Found { named, layer, rect, clip })
    };
    in_order(&nodes).into_iter().filter_map(widget).collect()
}

pub(super) fn area(rect: Rect) -> Area {
    Area::new(rect.left(), rect.top(), rect.right(), rect.bottom())
}

fn in_order<'a>(nodes: &Nodes<'a>) -> Vec<(NodeId, &'a Node)> {
    let (mut unseen, mut ordered) = (nodes.clone(), Vec::new());
    let mut pending = vec![egui::accesskit_root_id().accesskit_id()];
    while let Some(id) = pending.pop() {
        if let Some(node) = unseen.remove(&id).filter(|node| !node.is_hidden()) {
            pending.extend(node.children().iter().rev());
            ordered.push((id, node));
        }
    }
    ordered
}

/// egui keeps only the part of a widget that its clip leaves, so a side that is not cut has no limit.
fn clip_of(record: &WidgetRect) -> Rect {
    const FAR: f32 = 1e9;
    let (whole, kept) = (record.rect, record.interact_rect);
    let limit = |kept: f32, is_cut: bool, far: f32| if is_cut { kept } else { far };
    Rect::from_min_max(
        pos2(limit(kept.min.x, kept.min.x > whole.min.x, -FAR), limit(kept.min.y, kept.min.y > whole.min.y, -FAR)),
        pos2(limit(kept.max.x, kept.max.x < whole.max.x, FAR), limit(kept.max.y, kept.max.y < whole.max.y, FAR)),
    )
}

/// `None` for what is not seen, or only holds other widgets. `unnamed` counts the controls that have no words.
fn name_of(node: &Node, nodes: &Nodes<'_>, unnamed: &mut HashMap<&'static str, usize>) -> Option<String> {
    if matches!(node.role(), Role::TextRun | Role::Window | Role::Splitter | Role::ScrollBar) {
        return None;
    }
    if let Some(words) = words_of(node) {
        return Some(words.into());
    }
    let kind = kind_of(node.role())?;
    if let Some(label) = node.labelled_by().iter().find_map(|id| words_of(nodes.get(id)?)) {
        return Some(format!("{label} ({kind})"));
    }
    let count = unnamed.entry(kind).or_default();
    *count += 1;
    Some(format!("{kind} {count}"))
}

fn words_of(node: &Node) -> Option<&str> {
    let other = if node.role() == Role::Label { node.value() } else { node.placeholder() };
    [node.label(), other].into_iter().flatten().find(|words| !words.trim().is_empty())
}

/// The controls that draw something even without words. A bare `ui.interact` draws nothing, and has no role.
fn kind_of(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Button => "button",
        Role::CheckBox => "checkbox",
        Role::ColorWell => "colour button",
        Role::ComboBox => "combo box",
        Role::DisclosureTriangle => "arrow",
        Role::Image => "image",
        Role::Link => "link",
        Role::ProgressIndicator => "progress bar",
        Role::RadioButton => "radio button",
        Role::Slider => "slider",
        Role::SpinButton => "number field",
        Role::TextInput | Role::MultilineTextInput | Role::PasswordInput => "text field",
        _ => return None,
    })
}

/// The windows, which hide what is behind them.
struct Windows {
    /// From back to front. A sublayer has its parent's.
    depths: HashMap<LayerId, usize>,
    frames: Vec<(usize, Rect)>,
}

impl Windows {
    fn of(context: &Context, nodes: &Nodes<'_>, records: &HashMap<NodeId, WidgetRect>) -> Self {
        let mut layers: Vec<_> = context.memory(|memory| memory.layer_ids().collect());
        layers.sort_by_key(|layer| layer.order);
        let depths: HashMap<_, _> = layers.into_iter().zip(1..).collect();
        let frame = |record: &WidgetRect| {
            let to_window = context.layer_transform_to_global(record.layer_id).unwrap_or_default();
            Some((*depths.get(&record.layer_id)?, to_window * record.rect))
        };
        let windows = nodes.iter().filter(|(_, node)| node.role() == Role::Window);
        let mut frames: Vec<_> = windows.filter_map(|(id, _)| frame(records.get(id)?)).collect();
        frames.sort_by_key(|&(depth, _)| depth);
        Self { depths, frames }
    }

    /// What is left of `clip` after the windows in front that cover a whole side of `widget`.
    fn uncovered(&self, widget: Rect, mut clip: Rect, layer: LayerId) -> Rect {
        let own_depth = self.depths.get(&layer).copied().unwrap_or(0);
        for (_, cover) in self.frames.iter().filter(|&&(depth, _)| depth > own_depth) {
            for (along, across) in [(0, 1), (1, 0)] {
                let seen = widget.intersect(clip);
                let covers = |axis: usize, at: f32| (cover.min[axis]..=cover.max[axis]).contains(&at);
                if covers(across, seen.min[across]) && covers(across, seen.max[across]) {
                    if covers(along, seen.min[along]) {
                        clip.min[along] = cover.max[along];
                    } else if covers(along, seen.max[along]) {
                        clip.max[along] = cover.min[along];
                    }
                }
            }
        }
        clip
    }
}
