//! What a source may know about a box, beyond its edges.

use super::Area;
use crate::Axis;
use core::fmt;
use core::ops::{Index, IndexMut};

/// What a box paints. It displays in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A run of text.
    Text,
    /// An image, an icon or a drawing.
    Picture,
    /// Something to press, type in or drag.
    Control,
    /// A background, border or shadow: a card, panel, tag or rule.
    Surface,
    /// Nothing: it only holds other boxes.
    Group,
}

impl Kind {
    /// The kind that displays as `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        [Self::Text, Self::Picture, Self::Control, Self::Surface, Self::Group].into_iter().find(|it| it.name() == name)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Picture => "picture",
            Self::Control => "control",
            Self::Surface => "surface",
            Self::Group => "group",
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// When an overlay's guides judge a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Judged {
    /// By any guide.
    #[default]
    Always,
    /// Only by a `check` that names its kind.
    OnRequest,
    /// Never, as another box stands for it: a button does for its label.
    Never,
}

/// A value for each side of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sides<T = f32> {
    /// On the left.
    pub left: T,
    /// At the top.
    pub top: T,
    /// On the right.
    pub right: T,
    /// At the bottom.
    pub bottom: T,
}

impl<T: Copy> Sides<T> {
    /// The values clockwise from the left.
    pub const fn new(left: T, top: T, right: T, bottom: T) -> Self {
        Self { left, top, right, bottom }
    }

    /// The same value on each side.
    pub const fn all(value: T) -> Self {
        Self::new(value, value, value, value)
    }
}

/// A value for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerAxis<T> {
    /// From left to right.
    pub x: T,
    /// From top to bottom.
    pub y: T,
}

impl<T> Index<Axis> for PerAxis<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        if axis == Axis::Horizontal { &self.x } else { &self.y }
    }
}

impl<T> IndexMut<Axis> for PerAxis<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        if axis == Axis::Horizontal { &mut self.x } else { &mut self.y }
    }
}

/// Where a run of text really is. Its box may be wider, as a paragraph's is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ink {
    /// What its lines cover, before any clip.
    pub area: Area,
    /// How many lines it has.
    pub lines: u32,
    /// From one baseline to the next.
    pub line_height: f32,
    /// Whether what does not fit is replaced by an ellipsis.
    pub has_ellipsis: bool,
}

impl Ink {
    /// Text without an ellipsis.
    pub const fn new(area: Area, lines: u32, line_height: f32) -> Self {
        Self { area, lines, line_height, has_ellipsis: false }
    }
}

/// Where a box goes when there is more room than it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Hold {
    /// To the left, or the top.
    Near,
    /// To the right, or the bottom.
    Far,
    /// To the middle.
    Center,
    /// It stretches, or shares the room out with its neighbours.
    Both,
}

/// What a box's style sets, where a source can tell. It parts the room that was meant from what is left over, which
/// edges alone can only suggest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stated {
    /// The room that it asks for outside. A shift adds to one side and takes from the other.
    pub margin: Sides,
    /// The room that it keeps inside its border.
    pub padding: Sides,
    /// The room that it puts between its children.
    pub gap: PerAxis<f32>,
    /// The sides on which the room outside it may include some that is left over.
    pub is_loose: Sides<bool>,
    /// Where it goes in its parent.
    pub hold: PerAxis<Option<Hold>>,
    /// The size that it is given, or the least that it may have, if that follows from neither content nor parent.
    pub size: PerAxis<Option<f32>>,
    /// The percentage of its parent's width that it is given, as one of three equal columns is given a third.
    pub width_percent: Option<f32>,
}
