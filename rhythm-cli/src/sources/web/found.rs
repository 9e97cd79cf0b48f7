//! The scripts that collect a page's boxes, and the boxes as they send them.

use rhythm_runtime::audit::{Area, Hold, Ink, Judged, Kind, NamedBox, PerAxis, Reason, Sides, Stated};
use serde::Deserialize;
use std::collections::HashSet;
use std::sync::Arc;

/// They define `collect`, when joined in this order.
pub(super) const SCRIPTS: &[&str] = &[
    include_str!("collector/dom.js"),
    include_str!("collector/edges.js"),
    include_str!("collector/clipping.js"),
    include_str!("collector/visibility.js"),
    include_str!("collector/lines.js"),
    include_str!("collector/names.js"),
    include_str!("collector/keys.js"),
    include_str!("collector/kinds.js"),
    include_str!("collector/ornaments.js"),
    include_str!("collector/walk.js"),
    include_str!("collector/boxes.js"),
    include_str!("collector/sizing.js"),
    include_str!("collector/seats.js"),
    include_str!("collector/arranged.js"),
    include_str!("collector/shares.js"),
    include_str!("collector/stated.js"),
    include_str!("collector/judged.js"),
    include_str!("collector/cover.js"),
    include_str!("collector/collect.js"),
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Found {
    name: String,
    /// The last of its key, or all of a root's. Whole keys would be most of what is sent.
    step: String,
    parent: Option<usize>,
    #[serde(with = "KindName")]
    kind: Kind,
    #[serde(with = "JudgedName")]
    judged: Judged,
    aside: Option<Aside>,
    edges: Edges,
    clip: Edges,
    baseline: Option<f32>,
    is_floating: bool,
    scrolls: Axes<bool>,
    border: Edges,
    ink: Option<FoundInk>,
    stated: FoundStated,
}

#[derive(Clone, Copy, Deserialize)]
pub(super) struct Edges<T = f32> {
    pub(super) left: T,
    pub(super) top: T,
    pub(super) right: T,
    pub(super) bottom: T,
}

#[derive(Deserialize)]
struct Axes<T> {
    x: T,
    y: T,
}

#[derive(Deserialize)]
#[serde(remote = "Kind", rename_all = "camelCase")]
enum KindName {
    Text,
    Picture,
    Control,
    Surface,
    Group,
}

#[derive(Deserialize)]
#[serde(remote = "Judged", rename_all = "camelCase")]
enum JudgedName {
    Always,
    OnRequest,
    Never,
}

#[derive(Deserialize)]
#[serde(remote = "Hold", rename_all = "camelCase")]
enum HoldName {
    Near,
    Far,
    Center,
    Both,
}

#[derive(Deserialize)]
struct FoundHold(#[serde(with = "HoldName")] Hold);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Aside {
    Hidden,
    Moving,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct FoundInk {
    area: Edges,
    lines: u32,
    line_height: f32,
    has_ellipsis: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct FoundStated {
    margin: Edges,
    padding: Edges,
    gap: Axes<f32>,
    is_loose: Edges<bool>,
    hold: Axes<Option<FoundHold>>,
    size: Axes<Option<f32>>,
    width_percent: Option<f32>,
}

/// One of the trees that `collect` gives.
pub(super) fn into_tree(found: Vec<Found>) -> Vec<NamedBox> {
    let mut keys = HashSet::<Arc<str>>::new();
    let mut tree = Vec::<NamedBox>::with_capacity(found.len());
    for found in found {
        let key: Arc<str> = match found.parent.and_then(|parent| tree.get(parent)?.key.as_ref()) {
            Some(outer) => format!("{outer} > {}", found.step).into(),
            None => found.step.as_str().into(),
        };
        let key = keys.get(&key).cloned().unwrap_or(key);
        keys.insert(key.clone());
        tree.push(found.into_box().with_key(key));
    }
    tree
}

impl Found {
    fn into_box(self) -> NamedBox {
        let Edges { left, top, right, bottom } = self.edges;
        let mut named = NamedBox::new(self.name, left, top, right, bottom)
            .with_kind(self.kind)
            .with_clip(self.clip.into())
            .with_border(self.border.into())
            .with_stated(self.stated.into());
        named.parent = self.parent;
        named.baseline = self.baseline;
        named.is_floating = self.is_floating;
        named.scrolls = self.scrolls.map(|it| it);
        named.judged = self.judged;
        named.aside = self.aside.map(|aside| match aside {
            Aside::Hidden => Reason::Hidden,
            Aside::Moving => Reason::Moving,
        });
        match self.ink {
            Some(ink) => named.with_ink(ink.into()),
            None => named,
        }
    }
}

impl<T> Axes<T> {
    fn map<U>(self, convert: impl Fn(T) -> U) -> PerAxis<U> {
        PerAxis { x: convert(self.x), y: convert(self.y) }
    }
}

impl From<Edges> for Area {
    fn from(Edges { left, top, right, bottom }: Edges) -> Self {
        Self::new(left, top, right, bottom)
    }
}

impl<T> From<Edges<T>> for Sides<T> {
    fn from(Edges { left, top, right, bottom }: Edges<T>) -> Self {
        Self { left, top, right, bottom }
    }
}

impl From<FoundInk> for Ink {
    fn from(found: FoundInk) -> Self {
        let mut ink = Self::new(found.area.into(), found.lines, found.line_height);
        ink.has_ellipsis = found.has_ellipsis;
        ink
    }
}

impl From<FoundStated> for Stated {
    fn from(found: FoundStated) -> Self {
        let mut stated = Self::default();
        stated.margin = found.margin.into();
        stated.padding = found.padding.into();
        stated.gap = found.gap.map(|it| it);
        stated.is_loose = found.is_loose.into();
        stated.hold = found.hold.map(|hold| hold.map(|it| it.0));
        stated.size = found.size.map(|it| it);
        stated.width_percent = found.width_percent;
        stated
    }
}
