//! The boxes as the page's script sends them.

use rhythm_runtime::audit::{Area, NamedBox};
use serde::Deserialize;

/// They define `collect`, when joined in this order.
pub(super) const SCRIPTS: &[&str] = &[include_str!("text.js"), include_str!("boxes.js")];

#[derive(Deserialize)]
pub(super) struct Found {
    pub(super) name: String,
    pub(super) edges: Edges,
    pub(super) clip: Edges,
    pub(super) baseline: Option<f32>,
}

#[derive(Clone, Copy, Deserialize)]
pub(super) struct Edges {
    pub(super) left: f32,
    pub(super) top: f32,
    pub(super) right: f32,
    pub(super) bottom: f32,
}

/// One of the trees that `collect` gives.
pub(super) fn into_tree(found: Vec<Found>) -> Vec<NamedBox> {
    found.into_iter().map(Found::into_box).collect()
}

impl Found {
    fn into_box(self) -> NamedBox {
        let Edges { left, top, right, bottom } = self.edges;
        let mut named = NamedBox::new(self.name, left, top, right, bottom).with_clip(self.clip.into());
        named.baseline = self.baseline;
        named
    }
}

impl From<Edges> for Area {
    fn from(Edges { left, top, right, bottom }: Edges) -> Self {
        Self::new(left, top, right, bottom)
    }
}
