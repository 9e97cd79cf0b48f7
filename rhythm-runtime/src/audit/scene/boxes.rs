//! The boxes that an audit is given, in dp.

use super::key::STEP_SEPARATOR;
use super::{Ink, Judged, Kind, PerAxis, Reason, Screen, Sides, Stated};
use crate::geometry::{ExactRect, Interval};
use crate::{Edge, Rect};
use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;

/// A rectangle in dp, from the window's top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    /// Its left edge.
    pub left: f32,
    /// Its top edge.
    pub top: f32,
    /// Its right edge.
    pub right: f32,
    /// Its bottom edge.
    pub bottom: f32,
}

impl Area {
    /// An area from its edges.
    pub const fn new(left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { left, top, right, bottom }
    }

    /// The part that both cover. Its edges cross if there is none.
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// The nearest device pixels on `screen`.
    pub fn to_pixels(self, screen: &Screen) -> Rect {
        let [left, top, right, bottom] = [self.left, self.top, self.right, self.bottom].map(|dp| screen.pixels(dp));
        Rect::new(left, top, right, bottom)
    }

    pub(crate) fn of(screen: &Screen) -> Self {
        Self::new(0.0, 0.0, screen.width(), screen.height())
    }

    pub(crate) fn to_exact_pixels(self, screen: &Screen) -> ExactRect {
        let along = |start, end| Interval::new(screen.exact_pixels(start), screen.exact_pixels(end));
        ExactRect { x: along(self.left, self.right), y: along(self.top, self.bottom) }
    }
}

/// A widget's name, and its edges in dp from the window's top left corner.
///
/// A list of boxes is a tree: each names its [parent](Self::parent). If none does, each is in the smallest that holds it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NamedBox {
    /// What a report calls it.
    pub name: String,
    /// Its left edge.
    pub left: f32,
    /// Its top edge.
    pub top: f32,
    /// Its right edge.
    pub right: f32,
    /// Its bottom edge.
    pub bottom: f32,
    /// The baseline of its first line of text, measured like `top`. A box without one is not judged on it.
    pub baseline: Option<f32>,
    /// The part of the window in which it can be seen. An edge outside that is not judged.
    pub clip: Option<Area>,
    /// The index of the box that holds it, which comes earlier in the same list.
    pub parent: Option<usize>,
    /// What it paints, if the source says.
    pub kind: Option<Kind>,
    /// What sort of thing it is, and where in the structure: its parent's key, ` > `, and a step such as `li.row`. It has
    /// no words from the screen, no position and no index, so the rows of a list share one.
    pub key: Option<Arc<str>>,
    /// Whether it lies over its siblings and takes no room among them, as a dialog or a badge does.
    pub is_floating: bool,
    /// The axes on which what it holds can be scrolled.
    pub scrolls: PerAxis<bool>,
    /// When guides judge it.
    pub judged: Judged,
    /// Why it cannot be judged, if its edges and clip do not show that: it is covered, or it moves.
    pub aside: Option<Reason>,
    /// A filter did not pick it. It is still its neighbours' neighbour.
    pub(crate) is_left_out: bool,
    /// Boxed, as an `AuditError` may hold a box and should stay small.
    style: Option<Box<Style>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Style {
    border: Sides,
    ink: Option<Ink>,
    stated: Option<Stated>,
}

impl NamedBox {
    /// A box from its name and its edges.
    pub fn new(name: impl Into<String>, left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self {
            name: name.into(),
            left,
            top,
            right,
            bottom,
            baseline: None,
            clip: None,
            parent: None,
            kind: None,
            key: None,
            is_floating: false,
            scrolls: PerAxis::default(),
            style: None,
            judged: Judged::Always,
            aside: None,
            is_left_out: false,
        }
    }

    /// Sets the [parent](Self::parent).
    #[must_use]
    pub fn with_parent(self, parent: usize) -> Self {
        Self { parent: Some(parent), ..self }
    }

    /// Sets the [kind](Self::kind). Guides then judge a surface or a group only [on request](Judged::OnRequest).
    #[must_use]
    pub fn with_kind(self, kind: Kind) -> Self {
        let judged = if matches!(kind, Kind::Surface | Kind::Group) { Judged::OnRequest } else { self.judged };
        Self { kind: Some(kind), judged, ..self }
    }

    /// Sets the [key](Self::key).
    #[must_use]
    pub fn with_key(self, key: impl Into<Arc<str>>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Sets the width of its border.
    #[must_use]
    pub fn with_border(mut self, border: Sides) -> Self {
        if border != self.border() {
            self.style.get_or_insert_default().border = border;
        }
        self
    }

    /// Sets where its text is.
    #[must_use]
    pub fn with_ink(mut self, ink: Ink) -> Self {
        self.style.get_or_insert_default().ink = Some(ink);
        self
    }

    /// Sets what its style states.
    #[must_use]
    pub fn with_stated(mut self, stated: Stated) -> Self {
        self.style.get_or_insert_default().stated = Some(stated);
        self
    }

    /// The width of its border.
    pub fn border(&self) -> Sides {
        self.style.as_ref().map_or(Sides::default(), |style| style.border)
    }

    /// Where its text is.
    pub fn ink(&self) -> Option<&Ink> {
        self.style.as_ref()?.ink.as_ref()
    }

    /// What its style states.
    pub fn stated(&self) -> Option<&Stated> {
        self.style.as_ref()?.stated.as_ref()
    }

    /// Sets the [baseline](Self::baseline).
    #[must_use]
    pub fn with_baseline(self, baseline: f32) -> Self {
        Self { baseline: Some(baseline), ..self }
    }

    /// Sets the [clip](Self::clip).
    #[must_use]
    pub fn with_clip(self, clip: Area) -> Self {
        Self { clip: Some(clip), ..self }
    }

    /// Its four edges.
    pub fn area(&self) -> Area {
        Area::new(self.left, self.top, self.right, self.bottom)
    }

    /// Whether guides judge it when no `check` names a kind.
    pub(crate) fn is_judged_by_default(&self) -> bool {
        self.judged == Judged::Always && !self.is_left_out
    }

    /// The last step of its key.
    pub(crate) fn step(&self) -> Option<&str> {
        self.key.as_deref()?.rsplit(STEP_SEPARATOR).next().filter(|step| !step.is_empty())
    }

    /// A padding is measured from here.
    pub(crate) fn inside_border(&self) -> Area {
        let border = self.border();
        Area::new(
            self.left + border.left,
            self.top + border.top,
            self.right - border.right,
            self.bottom - border.bottom,
        )
    }

    pub(crate) fn visible_area(&self) -> Area {
        self.clip.map_or(self.area(), |clip| self.area().intersection(clip))
    }

    /// `edge` has been resolved.
    pub(crate) fn edge(&self, edge: Edge) -> Option<f32> {
        match edge {
            Edge::Left | Edge::Start => Some(self.left),
            Edge::Right | Edge::End => Some(self.right),
            Edge::Top => Some(self.top),
            Edge::Bottom => Some(self.bottom),
            Edge::Baseline => self.baseline,
            Edge::Center => Some(self.left.midpoint(self.right)),
        }
    }

    pub(crate) fn is_valid(&self) -> bool {
        let Self { left, top, right, bottom, baseline, .. } = *self;
        [left, top, right, bottom].into_iter().chain(baseline).all(f32::is_finite) && left <= right && top <= bottom
    }
}
