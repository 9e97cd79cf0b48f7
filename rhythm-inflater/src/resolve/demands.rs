//! A `check` must have guides for what it demands, or it would pass in silence.

use crate::diagnostic::Problem;
use crate::planned::{Body, DeclaredLayer, PlannedLayer};
use crate::source::Place;
use rhythm_runtime::declare::{Rule, Value};
use rhythm_runtime::{Axis, Edge};

/// The field with the edges, if the layer demands anything.
fn edges_field(layer: &DeclaredLayer) -> Option<&'static str> {
    let mut rules = layer.declared.schema.rules.iter();
    rules.find_map(|rule| if let Rule::Demands { edges, .. } = rule { Some(*edges) } else { None })
}

pub(super) fn makes_demands(body: &Body) -> bool {
    matches!(body, Body::Declared(layer) if edges_field(layer).is_some())
}

pub(super) fn unmet_demand(name: &Place, body: &Body, children: &[PlannedLayer]) -> Option<Problem> {
    let Body::Declared(layer) = body else { return None };
    let has_guides = |axis| children.iter().any(|child| has_guides(child, axis));
    let Some(Value::Edges(edges)) = layer.value_of(edges_field(layer)?) else {
        let problem = Problem::error(name, "this `check` has no guides in it, so it checks nothing");
        return (!has_guides(Axis::Horizontal) && !has_guides(Axis::Vertical))
            .then(|| problem.help("indent layers such as `keyline`, `grid-lines` or `columns` under it"));
    };
    let unserved: Edge = edges.iter().find(|edge| !has_guides(edge.axis()))?;
    let example = match unserved.axis() {
        Axis::Horizontal => "keyline from=start distance=16dp",
        Axis::Vertical => "grid-lines from=top step=4dp",
    };
    let problem = Problem::error(name, format!("this `check` has no guides for the edge `{unserved}`"));
    Some(problem.help(format!("indent a layer such as `{example}` under it, or change `edges`")))
}

/// An app's own layer may have any. Those of an inner `check` serve the outer one's defaults.
fn has_guides(layer: &PlannedLayer, axis: Axis) -> bool {
    let Body::Declared(declared) = &layer.body else { return true };
    let serves = |rule: &Rule| match *rule {
        Rule::Guides(axes) => axes.contains(&axis),
        Rule::GuidesFrom(field) => matches!(declared.value_of(field), Some(Value::Edge(edge)) if edge.axis() == axis),
        _ => false,
    };
    let schema = declared.declared.schema;
    let is_custom = schema.name.is_empty();
    is_custom || schema.rules.iter().any(serves) || layer.children.iter().flatten().any(|child| has_guides(child, axis))
}
