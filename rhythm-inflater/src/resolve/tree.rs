//! An overlay's lines to a tree of layers.

use super::layer::Made;
use super::scope::{Scope, Variables};
use super::{Resolver, Role, TemplateId, UnitId, demands};
use crate::diagnostic::Problem;
use crate::limits;
use crate::plan::PlannedLayer;
use crate::source::Place;
use crate::suggest::code;
use crate::syntax::{Block, INCLUDE, LayerLine};

/// What reading a line costs beyond its length, in bytes of `limits::EXPANDED_BYTES`.
const LINE_OVERHEAD: usize = 96;

/// Where in the finished tree some lines go.
#[derive(Clone, Copy)]
pub(super) struct Position<'a> {
    pub(super) parent: Option<&'a str>,
    groups_around: usize,
    pub(super) includes_around: usize,
    /// How often enclosing columns and rows repeat them.
    repeats: u64,
    /// An imported overlay is checked even if it is never included, but the filter is for what is drawn.
    pub(super) is_filtered: bool,
    /// The `include` line that a preset's layers report as their origin.
    pub(super) stand_in: Option<&'a Place>,
}

impl<'a> Position<'a> {
    pub(super) fn top(role: Role<'a>) -> Self {
        let (parent, is_filtered) = match role {
            Role::Main { parent } => (parent, true),
            Role::Import => (None, false),
        };
        Self { parent, groups_around: 0, includes_around: 0, repeats: 1, is_filtered, stand_in: None }
    }
}

/// The overlay that some lines are in.
pub(super) struct Context {
    pub(super) scope: Scope,
    pub(super) unit: UnitId,
    pub(super) template: TemplateId,
}

impl Resolver<'_> {
    pub(super) fn expand(
        &mut self,
        block: &Block,
        unit: UnitId,
        template: TemplateId,
        overrides: Variables,
        position: &Position<'_>,
    ) -> Vec<PlannedLayer> {
        let file = &self.units[unit.0];
        let mut scope = Scope::within(file.globals.clone(), file.is_incomplete).with_overrides(overrides);
        for local in &block.locals {
            if !self.spend(local.place.line_length() + LINE_OVERHEAD / 2, &local.place) {
                return Vec::new();
            }
            scope.declare(local, &mut self.report);
        }
        self.resolve_siblings(&block.layers, &Context { scope, unit, template }, position)
    }

    fn resolve_siblings(
        &mut self,
        mut lines: &[LayerLine],
        context: &Context,
        position: &Position<'_>,
    ) -> Vec<PlannedLayer> {
        let mut layers = Vec::new();
        while let Some((line, rest)) = lines.split_first() {
            if !self.spend(line.name.line_length() + LINE_OVERHEAD, &line.name) {
                break;
            }
            lines = rest;
            let first_child = rest.first().filter(|next| next.depth > line.depth);
            let is_group = if line.is(INCLUDE) {
                layers.extend(self.include(line, context, position));
                false
            } else {
                let made = self.make_layer(line, first_child, context, position);
                let children = made.is_group.then(|| {
                    let children;
                    (children, lines) = rest.split_at(rest.iter().take_while(|next| next.depth > line.depth).count());
                    self.resolve_children(line, &made, children, context, position)
                });
                let is_group = children.is_some();
                layers.extend(self.plan_layer(line, made, children, position));
                is_group
            };
            if let Some(child) = first_child.filter(|_| !is_group) {
                self.report.add(indented_under_leaf(&line.name, &child.name));
            }
        }
        layers
    }

    fn resolve_children(
        &mut self,
        group: &LayerLine,
        made: &Made,
        lines: &[LayerLine],
        context: &Context,
        outer: &Position<'_>,
    ) -> Vec<PlannedLayer> {
        let mut position = Position {
            parent: Some(&made.type_name),
            groups_around: outer.groups_around + 1,
            repeats: outer.repeats * u64::from(made.repeats),
            ..*outer
        };
        if position.repeats > limits::NESTED_CELLS {
            let message = "too many columns and rows: the limit is 100,000, multiplied through nested groups";
            self.report.add(Problem::error(&group.name, message).label(format!("this makes {}", position.repeats)));
            position.repeats = 0;
        }
        let (errors, is_incomplete) = (self.report.error_count(), self.units[context.unit.0].is_incomplete);
        if lines.is_empty() {
            if made.is_known_group && !is_incomplete && !made.body.as_ref().is_some_and(demands::makes_demands) {
                self.report.add(empty_group(&group.name));
            }
        } else if position.groups_around > limits::DEPTH {
            self.report.add(limits::too_deep(&group.name, "groups"));
            return Vec::new();
        }
        let children = self.resolve_siblings(lines, context, &position);
        let body = made.body.as_ref().filter(|_| !is_incomplete && self.report.error_count() == errors);
        if let Some(problem) = body.and_then(|body| demands::unmet_demand(&group.name, body, &children)) {
            self.report.add(problem);
        }
        children
    }

    fn plan_layer(
        &mut self,
        line: &LayerLine,
        made: Made,
        children: Option<Vec<PlannedLayer>>,
        position: &Position<'_>,
    ) -> Option<PlannedLayer> {
        self.layer_count += 1;
        if self.layer_count > limits::LAYERS {
            self.report.stop(limits::too_many_layers(&line.name));
        }
        let origin = position.stand_in.unwrap_or(&line.name);
        let (file, line) = (origin.source.name.clone(), origin.line_number());
        Some(PlannedLayer { body: made.body?, type_name: made.type_name, file, line, children })
    }
}

pub(super) fn indented_under_leaf(leaf: &Place, child: &Place) -> Problem {
    let name = code(leaf.text());
    Problem::warning(child, format!("this layer is indented under {name}, which is not a group"))
        .label("drawn as its sibling")
        .related(leaf, "takes no children")
        .help(format!("indent it like {name}, or put it under a group such as `inset`"))
}

pub(super) fn empty_group(group: &Place) -> Problem {
    Problem::warning(group, format!("{} has no layers in it, so it draws nothing", code(group.text())))
        .help("indent layers under it, with no blank line between")
}
