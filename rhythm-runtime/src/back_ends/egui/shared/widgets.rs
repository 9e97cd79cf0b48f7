//! The widgets that tell what they are, from the accessibility tree and the pass's own record of them.

use super::baselines::Baselines;
use super::egui;
use crate::audit::Area;
use egui::accesskit::{Node, NodeId, Role};
use egui::emath::TSTransform;
use egui::{Context, FullOutput, Id, LayerId, Rect, ViewportId, WidgetRect, pos2};
use std::collections::{HashMap, HashSet};
use std::format;
use std::string::String;
use std::vec::Vec;

/// A text or a control, in the window's points.
pub(super) struct Told {
    pub(super) name: String,
    pub(super) rect: Rect,
    pub(super) baseline: Option<f32>,
    /// Its clip, less what other windows cover.
    pub(super) uncovered: Area,
}

type Nodes<'a> = HashMap<NodeId, &'a Node>;
/// Each with its turn in its layer.
type Records = HashMap<NodeId, (usize, WidgetRect)>;

pub(super) struct Widgets<'a> {
    nodes: Nodes<'a>,
    records: Records,
    entered: HashSet<NodeId>,
    window: Rect,
    windows: Windows,
    baselines: Baselines<'a>,
    unnamed: HashMap<&'static str, usize>,
}

impl<'a> Widgets<'a> {
    pub(super) fn of(context: &Context, output: &'a FullOutput) -> Option<Self> {
        let update = output.platform_output.accesskit_update.as_ref()?;
        let nodes: Nodes<'_> = update.nodes.iter().map(|(id, node)| (*id, node)).collect();
        let records: Records = context.viewport_for(ViewportId::ROOT, |viewport| {
            let widgets = viewport.prev_pass.widgets.layers().flat_map(|(_, widgets)| widgets.iter().enumerate());
            widgets.map(|(turn, widget)| (widget.id.accesskit_id(), (turn, *widget))).collect()
        });
        let (windows, baselines) = (Windows::of(context, &nodes, &records), Baselines::of(output));
        let (entered, unnamed) = Default::default();
        Some(Self { nodes, records, entered, window: context.viewport_rect(), windows, baselines, unnamed })
    }

    pub(super) fn has_node(&self, id: Id) -> bool {
        self.nodes.contains_key(&id.accesskit_id())
    }

    /// Gives a node that is not hidden, once.
    pub(super) fn enter(&mut self, id: NodeId) -> Option<&'a Node> {
        self.nodes.get(&id).copied().filter(|node| !node.is_hidden() && self.entered.insert(id))
    }

    pub(super) fn record(&self, id: NodeId) -> Option<(usize, WidgetRect)> {
        self.records.get(&id).copied()
    }

    /// Call it in the order of the UI, in which it numbers the controls that have no words.
    pub(super) fn tell(&mut self, node: &Node, record: &WidgetRect, to_window: TSTransform) -> Option<Told> {
        let bounds = node.bounds()?;
        let rect =
            Rect::from_min_max(pos2(bounds.x0 as f32, bounds.y0 as f32), pos2(bounds.x1 as f32, bounds.y1 as f32));
        if !rect.is_finite() || rect.is_negative() {
            return None;
        }
        let name = name_of(node, &self.nodes, &mut self.unnamed)?;
        let (rect, seen) = (to_window * rect, self.window.intersect(to_window * clip_of(record)));
        let uncovered = area(self.windows.uncovered(rect, seen, record.layer_id));
        Some(Told { name, rect, baseline: self.baselines.within(node, rect, to_window.scaling), uncovered })
    }
}

pub(super) fn area(rect: Rect) -> Area {
    Area::new(rect.left(), rect.top(), rect.right(), rect.bottom())
}

/// egui keeps only the part of a widget that its clip leaves, so a side that is not cut has no limit.
pub(super) fn clip_of(record: &WidgetRect) -> Rect {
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
pub(super) fn kind_of(role: Role) -> Option<&'static str> {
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

/// Numbers the layers from 1, from back to front.
pub(super) fn depths(context: &Context) -> HashMap<LayerId, usize> {
    let mut layers: Vec<_> = context.memory(|memory| memory.layer_ids().collect());
    layers.sort_by_key(|layer| layer.order);
    layers.into_iter().zip(1..).collect()
}

/// The windows, which hide what is behind them.
struct Windows {
    /// From back to front. A sublayer has its parent's.
    depths: HashMap<LayerId, usize>,
    frames: Vec<(usize, Rect)>,
}

impl Windows {
    fn of(context: &Context, nodes: &Nodes<'_>, records: &Records) -> Self {
        let depths = depths(context);
        let frame = |record: &WidgetRect| {
            let to_window = context.layer_transform_to_global(record.layer_id).unwrap_or_default();
            Some((*depths.get(&record.layer_id)?, to_window * record.rect))
        };
        let windows = nodes.iter().filter(|(_, node)| node.role() == Role::Window);
        let mut frames: Vec<_> = windows.filter_map(|(id, _)| frame(&records.get(id)?.1)).collect();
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
