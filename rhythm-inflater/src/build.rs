//! The last stage: a plan to owned trees.

use crate::planned::{Body, DeclaredLayer, PlannedLayer, PlannedOverlay};
use rhythm_runtime::{Layer, Overlay, OwnedNode, Painter};

pub(crate) fn overlay(planned: PlannedOverlay) -> Overlay {
    let mut overlay: Overlay = nodes(planned.layers).collect();
    if let Some(title) = planned.title {
        overlay.set_title(title);
    }
    overlay
}

pub(crate) fn nodes(layers: Vec<PlannedLayer>) -> impl Iterator<Item = OwnedNode> {
    layers.into_iter().filter_map(|PlannedLayer { body, type_name, file, line, children }| {
        let node = match body {
            Body::Declared(layer) => node(Drawn(layer), children),
            Body::Made(layer) => node(layer, children),
            // Only the macros defer, and they emit code instead of building.
            Body::Deferred(_) => return None,
        };
        Some(node.with_origin(file, line).with_type_name(type_name))
    })
}

fn node(layer: impl Layer + 'static, children: Option<Vec<PlannedLayer>>) -> OwnedNode {
    match children {
        Some(children) => OwnedNode::group(layer, nodes(children)),
        None => OwnedNode::new(layer),
    }
}

struct Drawn(DeclaredLayer);

impl Layer for Drawn {
    fn draw(&self, painter: &mut Painter<'_>) {
        (self.0.declared.draw)(&self.0, painter);
    }
}
