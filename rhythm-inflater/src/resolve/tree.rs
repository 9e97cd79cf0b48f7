//! An overlay's lines to a tree of layers.

use super::layer::{LayerMaker, Made, Surroundings};
use super::library::{Context, Library, Template, TemplateId};
use super::nesting::{empty_group, indented_under_leaf};
use super::scope::Variables;
use super::settings::Settings;
use super::{demands, include};
use crate::diagnostic::{Problem, Report};
use crate::limits;
use crate::planned::PlannedLayer;
use crate::source::Place;
use crate::syntax::{INCLUDE, LayerLine};

/// What reading a line costs beyond its length, in bytes of text.
const LINE_OVERHEAD: usize = 96;

pub(super) struct Expander<'a> {
    pub(super) settings: &'a Settings,
    pub(super) library: &'a mut Library,
    pub(super) report: &'a mut Report,
    /// The layers of the whole file so far.
    pub(super) layer_count: &'a mut usize,
    /// An imported overlay is checked even if it is never included, but the filter is for what is drawn.
    pub(super) is_filtered: bool,
}

/// Where in the finished tree some lines go.
#[derive(Clone, Copy)]
struct Position<'a> {
    parent: Option<&'a str>,
    groups_around: usize,
    includes_around: usize,
    /// How often enclosing columns and rows repeat them.
    repeats: u64,
    /// The `include` line that a preset's layers report as their origin.
    stand_in: Option<&'a Place>,
}

impl Expander<'_> {
    pub(super) fn expand_overlay(&mut self, template: TemplateId, parent: Option<&str>) -> Vec<PlannedLayer> {
        let top = Position { parent, groups_around: 0, includes_around: 0, repeats: 1, stand_in: None };
        self.expand(template, Variables::new(), &top)
    }

    fn expand(&mut self, template: TemplateId, overrides: Variables, position: &Position<'_>) -> Vec<PlannedLayer> {
        let Template { block, unit, .. } = self.library[template].clone();
        let mut scope = self.library[unit].scope().with_overrides(overrides);
        for local in &block.locals {
            if !self.report.spend(local.place.line_length() + LINE_OVERHEAD / 2, &local.place) {
                return Vec::new();
            }
            scope.declare(local, self.report);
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
            if !self.report.spend(line.name.line_length() + LINE_OVERHEAD, &line.name) {
                break;
            }
            lines = rest;
            let first_child = rest.first().filter(|next| next.depth > line.depth);
            let is_group = if line.is(INCLUDE) {
                layers.extend(self.include(line, context, position));
                false
            } else {
                let made = self.make(line, first_child, context, position);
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

    fn make(
        &mut self,
        line: &LayerLine,
        first_child: Option<&LayerLine>,
        context: &Context,
        at: &Position<'_>,
    ) -> Made {
        let (scope, references) = (&context.scope, &self.library[context.unit].references);
        let around = Surroundings { scope, references, first_child, parent: at.parent, stand_in: at.stand_in };
        LayerMaker { settings: self.settings, report: self.report, is_filtered: self.is_filtered }.make(line, &around)
    }

    fn include(&mut self, line: &LayerLine, context: &Context, outer: &Position<'_>) -> Vec<PlannedLayer> {
        let overrides = include::overrides(line, context, self.report);
        let Ok(target) = include::target(line, context, self.library, self.report) else { return Vec::new() };
        let Some(layer_count) = self.library[target.template].layer_count else { return Vec::new() };
        if *self.layer_count + layer_count > limits::LAYERS {
            self.report.stop(limits::too_many_layers(&line.name));
            return Vec::new();
        }
        if outer.includes_around >= limits::DEPTH {
            self.report.stop(limits::too_deep(&line.name, "includes"));
            return Vec::new();
        }
        include::warn_of_idle_variables(line, target.template, self.settings, self.library, self.report);
        let stand_in = outer.stand_in.or(target.is_preset.then_some(&line.name));
        self.report.enter(&line.name, "included here");
        let position = Position { includes_around: outer.includes_around + 1, stand_in, ..*outer };
        let layers = self.expand(target.template, overrides, &position);
        self.report.leave();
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
        let (errors, is_incomplete) = (self.report.error_count(), self.library[context.unit].is_incomplete);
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
        *self.layer_count += 1;
        if *self.layer_count > limits::LAYERS {
            self.report.stop(limits::too_many_layers(&line.name));
        }
        let origin = position.stand_in.unwrap_or(&line.name);
        let (file, line) = (origin.source.name.clone(), origin.line_number());
        Some(PlannedLayer { body: made.body?, type_name: made.type_name, file, line, children })
    }
}
