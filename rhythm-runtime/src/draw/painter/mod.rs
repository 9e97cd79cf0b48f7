//! The one drawing path: walks a tree, and keeps each layer's bounds and clip.

mod budget;
mod extent;
pub(crate) mod figures;
mod guides;
mod lengths;
mod shapes;
mod survey;

pub(crate) use survey::{CheckId, Room, Site, Surveyor};

#[cfg(feature = "__owned")]
use crate::OwnedNode;
use crate::{Canvas, Layer, Metrics, Node, Origin, Rect};
use budget::{Budget, Prices};
use figures::Figure;

/// Stops an overlay that contains itself. Configs nest less deeply.
const MAX_DEPTH: u8 = 128;

/// What a [`Layer`] draws with. It knows the layer's bounds, clip and children.
pub struct Painter<'a> {
    canvas: &'a mut dyn Canvas,
    output: Output<'a>,
    metrics: &'a Metrics,
    budget: &'a Budget,
    prices: Prices,
    bounds: Rect,
    clip: Rect,
    node: Option<NodeRef<'a>>,
    depth: u8,
}

#[derive(Clone, Copy)]
pub(crate) enum Output<'a> {
    Shapes { opacity: u8 },
    Guides(&'a survey::Survey<'a>),
}

#[derive(Clone, Copy)]
enum NodeRef<'a> {
    Static(&'a Node),
    #[cfg(feature = "__owned")]
    Owned(&'a OwnedNode),
}

impl Painter<'_> {
    pub(crate) fn run(layer: &dyn Layer, canvas: &mut dyn Canvas, bounds: Rect, metrics: &Metrics, output: Output<'_>) {
        let visible = canvas.visible_region();
        let (clip, prices) =
            (visible.unwrap_or(Rect::EVERYTHING), visible.map_or(Prices::BY_SHAPE, Prices::for_screen));
        if !bounds.is_inverted() && !clip.is_empty() {
            let budget = &Budget::new();
            layer.draw(&mut Painter { canvas, output, metrics, budget, prices, bounds, clip, node: None, depth: 0 });
        }
    }

    /// The area that the layer lays itself out in.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// What can be seen: enclosing clips and the canvas's visible region. Everything drawn is cut to it.
    pub fn clip(&self) -> Rect {
        self.clip
    }

    /// The screen's scale, direction and safe area.
    pub fn metrics(&self) -> &Metrics {
        self.metrics
    }

    /// Draws the group's children with `bounds` as theirs, and no new clip. Inverted bounds draw nothing.
    pub fn draw_children(&mut self, bounds: Rect) {
        self.draw_children_clipped(bounds, Rect::EVERYTHING);
    }

    /// Draws the group's children with `bounds` as theirs, cut to `clip`.
    pub fn draw_children_clipped(&mut self, bounds: Rect, clip: Rect) {
        Figure::Children(Room { bounds, clip }).draw(self);
    }

    fn enter(&mut self, Room { bounds, clip }: Room<Rect>) {
        let clip = self.clip.intersection(clip);
        if !self.budget.spend(1) || bounds.is_inverted() || clip.is_empty() {
            return;
        }
        let node = self.node;
        let mut inner = Painter { bounds, clip, ..self.reborrow() };
        match node {
            Some(NodeRef::Static(node)) => inner.draw_nodes(node.children),
            #[cfg(feature = "__owned")]
            Some(NodeRef::Owned(node)) => inner.draw_owned_nodes(node.children()),
            None => {}
        }
    }

    pub(crate) fn draw_nodes(&mut self, nodes: &[Node]) {
        self.draw_each(nodes.iter().map(|node| (node.layer, NodeRef::Static(node))));
    }

    #[cfg(feature = "__owned")]
    pub(crate) fn draw_owned_nodes(&mut self, nodes: &[OwnedNode]) {
        self.draw_each(nodes.iter().map(|node| (&*node.layer, NodeRef::Owned(node))));
    }

    fn draw_each<'n>(&mut self, nodes: impl Iterator<Item = (&'n dyn Layer, NodeRef<'n>)>) {
        if self.depth == MAX_DEPTH {
            return;
        }
        let mut inner = Painter { depth: self.depth + 1, ..self.reborrow() };
        for (layer, node) in nodes {
            if !inner.budget.spend(1) {
                break;
            }
            inner.node = Some(node);
            layer.draw(&mut inner);
        }
    }

    pub(crate) fn clipped(&mut self, clip: Rect) -> Painter<'_> {
        Painter { clip: self.clip.intersection(clip), ..self.reborrow() }
    }

    fn reborrow(&mut self) -> Painter<'_> {
        Painter { canvas: &mut *self.canvas, ..*self }
    }

    fn origin(&self) -> Option<Origin> {
        match self.node? {
            NodeRef::Static(node) => node.origin(),
            #[cfg(feature = "__owned")]
            NodeRef::Owned(node) => node.origin.clone(),
        }
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.budget.left() == 0
    }
}
