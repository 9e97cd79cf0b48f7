//! The `Ui`s and widgets of a pass, each in the one that made it.

use super::super::widgets::{Told, Widgets, clip_of};
use super::super::{is_visible, panel};
use super::egui;
use super::paint::Mark;
use crate::audit::PerAxis;
use core::ops::{Index, IndexMut};
use egui::accesskit::{Node, NodeId, Role};
use egui::{Context, Id, IdMap, LayerId, Rect, Sense, ViewportId, WidgetRect};
use std::collections::HashMap;
use std::vec::Vec;

/// Less than any room that is meant, and more than egui's rounding.
pub(super) const SLACK: f32 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sort {
    /// A `Ui` that is no more than that.
    Group,
    /// A `Ui` or a part of one that is known to be this: a grid, a panel or a window, say.
    Container(&'static str),
    /// A `Frame`, with the rectangle of what it holds.
    Frame(Rect),
    Widget(Role),
    /// Room that was allocated with no word of what for: a separator, or an app's own widget.
    Bare,
    /// A scroll bar or a resize handle.
    Handle,
}

/// A `Ui` or a widget, in the window's points.
pub(super) struct Part<'a> {
    pub(super) sort: Sort,
    pub(super) layer: LayerId,
    pub(super) rect: Rect,
    pub(super) clip: Rect,
    pub(super) node: Option<&'a Node>,
    /// What guides judge by default.
    pub(super) told: Option<Told>,
    pub(super) sense: Sense,
    pub(super) is_floating: bool,
    /// It is a combo box's label, which is told with the box around both.
    pub(super) labels_a_sibling: bool,
    pub(super) scrolls: PerAxis<bool>,
    /// A frame's own rectangle, unless it is out of sight.
    pub(super) background: Option<Mark>,
    pub(super) marks: Vec<Mark>,
    pub(super) children: Vec<usize>,
}

impl Part<'_> {
    pub(super) fn new(sort: Sort, layer: LayerId, rect: Rect, clip: Rect) -> Self {
        Self {
            sort,
            layer,
            rect,
            clip,
            node: None,
            told: None,
            sense: Sense::hover(),
            is_floating: false,
            labels_a_sibling: false,
            scrolls: PerAxis::default(),
            background: None,
            marks: Vec::new(),
            children: Vec::new(),
        }
    }

    pub(super) fn role(&self) -> Role {
        self.node.map_or(Role::Unknown, Node::role)
    }

    /// Without a frame's outer margin.
    pub(super) fn painted_rect(&self) -> Rect {
        self.background.as_ref().map_or(self.rect, |background| background.rect)
    }

    pub(super) fn seen_in(&self, window: Rect) -> Rect {
        self.rect.intersect(self.clip).intersect(window)
    }
}

/// A part that is merged into another stays in `parts`, but is nobody's child.
#[derive(Default)]
pub(super) struct Tree<'a> {
    pub(super) parts: Vec<Part<'a>>,
    pub(super) roots: Vec<usize>,
}

impl<'a> Tree<'a> {
    pub(super) fn add(&mut self, part: Part<'a>) -> usize {
        self.parts.push(part);
        self.parts.len() - 1
    }

    /// Each part before its children.
    pub(super) fn in_order(&self) -> Vec<usize> {
        let (mut pending, mut ordered): (Vec<_>, _) = (self.roots.iter().rev().copied().collect(), Vec::new());
        while let Some(index) = pending.pop() {
            pending.extend(self[index].children.iter().rev());
            ordered.push(index);
        }
        ordered
    }

    /// The children that take room.
    pub(super) fn content_of(&self, parent: usize) -> impl Iterator<Item = usize> {
        self[parent].children.iter().copied().filter(move |&child| self.takes_room(child, parent))
    }

    pub(super) fn takes_room(&self, child: usize, parent: usize) -> bool {
        self[child].layer == self[parent].layer && self[child].sort != Sort::Handle && !self[child].is_floating
    }

    pub(super) fn only_child_of(&self, parent: usize) -> Option<usize> {
        let mut content = self.content_of(parent);
        content.next().filter(|_| content.next().is_none())
    }
}

impl<'a> Index<usize> for Tree<'a> {
    type Output = Part<'a>;

    fn index(&self, index: usize) -> &Part<'a> {
        &self.parts[index]
    }
}

impl IndexMut<usize> for Tree<'_> {
    fn index_mut(&mut self, index: usize) -> &mut Self::Output {
        &mut self.parts[index]
    }
}

pub(super) fn holds(outer: Rect, inner: Rect) -> bool {
    outer.expand(SLACK).contains_rect(inner)
}

pub(super) fn is_near(a: f32, b: f32) -> bool {
    (a - b).abs() <= SLACK
}

/// The order is the accessibility tree's, with the widgets that it lacks put in where they were made.
pub(super) fn read<'a>(context: &Context, widgets: Widgets<'a>, parents: &IdMap<Id>) -> Tree<'a> {
    let mut untold: HashMap<_, Vec<_>> = HashMap::new();
    context.viewport_for(ViewportId::ROOT, |viewport| {
        for (_, records) in viewport.prev_pass.widgets.layers() {
            for (turn, record) in records.iter().enumerate().filter(|(_, it)| !widgets.has_node(it.id)) {
                if let Some(parent) = parents.get(&record.id) {
                    untold.entry(parent.accesskit_id()).or_default().push((turn, *record));
                }
            }
        }
    });
    let mut reader = Reader { context, widgets, untold, tree: Tree::default() };
    let mut roots = Vec::new();
    reader.visit(egui::accesskit_root_id().accesskit_id(), &mut roots);
    Tree { roots, ..reader.tree }
}

struct Reader<'a, 'b> {
    context: &'b Context,
    widgets: Widgets<'a>,
    /// By their `Ui`, each with its turn in its layer.
    untold: HashMap<NodeId, Vec<(usize, WidgetRect)>>,
    tree: Tree<'a>,
}

impl<'a> Reader<'a, '_> {
    fn visit(&mut self, id: NodeId, siblings: &mut Vec<usize>) {
        let Some(node) = self.widgets.enter(id) else { return };
        let record = self.widgets.record(id).map(|(_, record)| record);
        let part = record.and_then(|record| self.add(&record, Some(node)));
        let (mut children, mut untold) = (Vec::new(), self.untold.remove(&id).into_iter().flatten().peekable());
        for &child in node.children() {
            if let Some((turn, told)) = self.widgets.record(child) {
                while let Some((_, bare)) = untold.next_if(|(at, it)| *at < turn && it.layer_id == told.layer_id) {
                    children.extend(self.add(&bare, None));
                }
            }
            self.visit(child, &mut children);
        }
        children.extend(untold.filter_map(|(_, bare)| self.add(&bare, None)));
        match part {
            Some(part) => {
                self.tree[part].children = children;
                siblings.push(part);
            }
            None => siblings.append(&mut children),
        }
    }

    fn add(&mut self, record: &WidgetRect, node: Option<&'a Node>) -> Option<usize> {
        if !is_visible(record) || record.layer_id == panel::layer() {
            return None;
        }
        let to_window = self.context.layer_transform_to_global(record.layer_id).unwrap_or_default();
        let told = node.and_then(|node| self.widgets.tell(node, record, to_window));
        let rect = told.as_ref().map_or(to_window * record.rect, |told| told.rect);
        let sort = match node.map_or(Role::Unknown, Node::role) {
            Role::Splitter | Role::ScrollBar => Sort::Handle,
            Role::Unknown if node.is_none_or(|node| node.children().is_empty()) && told.is_none() => Sort::Bare,
            role if told.is_some() || role == Role::Label => Sort::Widget(role),
            _ => Sort::Group,
        };
        let part = Part::new(sort, record.layer_id, rect, to_window * clip_of(record));
        let part = Part { node, told, sense: record.sense, ..part };
        (rect.is_finite() && !rect.is_negative()).then(|| self.tree.add(part))
    }
}
