use crate::Edge;

/// Some of a box's edges, for a [`Check`](crate::Check).
///
/// ```
/// use rhythm_runtime::{Edge, Edges};
///
/// const TEXT: Edges = Edges::NONE.with(Edge::Start).with(Edge::Baseline);
/// assert_eq!(TEXT.iter().count(), 2);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Edges(u8);

impl Edges {
    /// No edge.
    pub const NONE: Self = Self(0);

    #[cfg(feature = "alloc")]
    pub(crate) const DEFAULT: Self = Self::NONE.with(Edge::Start).with(Edge::Top);

    /// Adds an edge.
    #[must_use]
    pub const fn with(self, edge: Edge) -> Self {
        Self(self.0 | 1 << edge as u8)
    }

    /// The edges, sides first.
    pub fn iter(self) -> impl Iterator<Item = Edge> {
        [Edge::Start, Edge::End, Edge::Left, Edge::Right, Edge::Center, Edge::Top, Edge::Bottom, Edge::Baseline]
            .into_iter()
            .filter(move |&edge| self.with(edge) == self)
    }
}

impl FromIterator<Edge> for Edges {
    fn from_iter<I: IntoIterator<Item = Edge>>(edges: I) -> Self {
        edges.into_iter().fold(Self::NONE, Self::with)
    }
}
