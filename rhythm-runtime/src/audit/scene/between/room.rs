use crate::Axis;
use crate::audit::scene::Area;
use crate::audit::scene::side::Side;

/// One distance at a box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    /// The index of the box.
    pub(crate) subject: usize,
    pub(crate) place: Where,
    /// In dp. Where the styles tell, what is left over is not counted.
    pub(crate) size: f32,
    pub(crate) firmness: Firmness,
    /// A second measure, where edges cannot tell which of two the layout holds: a gap after a label, or the place of the
    /// next column. While this one stays, a change of `size` came from the content.
    pub(crate) witness: Option<f32>,
    /// What to mark in a picture.
    pub(crate) area: Area,
}

/// Where a room is, seen from its subject. `T` names a sibling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Where<T = usize> {
    /// From its border in to all that it holds.
    Padding(Side),
    /// From its middle to the middle of all that it holds.
    Balance(Axis),
    /// Out to its parent's border.
    Margin(Side),
    /// From the sibling before it, which is on this side.
    Gap(Side, T),
    /// Out to the side of the row or column that it makes with its siblings.
    Indent(Side),
    /// From the middle of that row or column.
    OffCenter(Axis),
    /// The least of the two indents and the distance from the middle: for a box that fills its row or column, and so
    /// does not show which of them holds it.
    OffLine(Axis),
}

impl<T> Where<T> {
    pub(crate) fn axis(&self) -> Axis {
        match *self {
            Self::Padding(side) | Self::Margin(side) | Self::Gap(side, _) | Self::Indent(side) => side.axis(),
            Self::Balance(axis) | Self::OffCenter(axis) | Self::OffLine(axis) => axis,
        }
    }

    pub(crate) fn map<U>(self, name: impl FnOnce(T) -> U) -> Where<U> {
        match self {
            Self::Padding(side) => Where::Padding(side),
            Self::Balance(axis) => Where::Balance(axis),
            Self::Margin(side) => Where::Margin(side),
            Self::Gap(side, sibling) => Where::Gap(side, name(sibling)),
            Self::Indent(side) => Where::Indent(side),
            Self::OffCenter(axis) => Where::OffCenter(axis),
            Self::OffLine(axis) => Where::OffLine(axis),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Firmness {
    /// The styles set it.
    Stated,
    /// The edges suggest that the layout holds it.
    Inferred,
    /// It seems to be what the content leaves.
    LeftOver,
    /// This box cannot show it: an edge is cut off, say, or its text has wrapped.
    Unknown,
}

impl Firmness {
    pub(crate) fn inferred_if(is_held: bool) -> Self {
        if is_held { Self::Inferred } else { Self::LeftOver }
    }

    pub(crate) fn is_firm(self) -> bool {
        matches!(self, Self::Stated | Self::Inferred)
    }
}
