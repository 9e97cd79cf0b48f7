use crate::geometry::Span;
use crate::{Axis, Edge, Metrics, Point, Rect, Size};

/// The edges that pull a box. An axis with no edge centres it; one with both stretches it.
///
/// ```
/// use rhythm_runtime::{Edge, Gravity};
///
/// const CORNER: Gravity = Gravity::CENTER.toward(Edge::Top).toward(Edge::End);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Gravity(u8);

impl Gravity {
    /// Pulled by no edge.
    pub const CENTER: Self = Self(0);
    /// Pulled by every edge.
    pub const FILL: Self = Self::CENTER.toward(Edge::Left).toward(Edge::Right).toward(Edge::Top).toward(Edge::Bottom);

    /// Adds the pull of one more edge.
    #[must_use]
    pub const fn toward(self, edge: Edge) -> Self {
        match edge {
            Edge::Center => self,
            Edge::Baseline => self.toward(Edge::Top),
            _ => Self(self.0 | 1 << edge as u8),
        }
    }

    /// The edges that pull. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub fn edges(self) -> impl Iterator<Item = Edge> {
        [Edge::Left, Edge::Right, Edge::Top, Edge::Bottom, Edge::Start, Edge::End]
            .into_iter()
            .filter(move |&edge| self.toward(edge) == self)
    }

    /// Places a box as Android's `Gravity.apply` does, `distance` inward from the edge that pulls it.
    pub(crate) fn place(self, size: Size, distance: Point, bounds: Rect, metrics: &Metrics) -> Rect {
        let place_on = |axis: Axis, extent: i32, distance: i32| {
            let (within, extent, distance) = (bounds.span(axis), i64::from(extent), i64::from(distance));
            let pulls = |near: bool| self.edges().any(|edge| edge.axis() == axis && edge.is_near(metrics) == near);
            match (pulls(true), pulls(false)) {
                (true, false) => Span::starting_at(within.start + distance, extent),
                (false, true) => Span::ending_at(within.end - distance, extent),
                (true, true) => Span::starting_at(within.start + distance, within.extent()),
                (false, false) => Span::starting_at(within.start + (within.extent() - extent) / 2 + distance, extent),
            }
        };
        Rect::from_spans(
            place_on(Axis::Horizontal, size.width, distance.x),
            place_on(Axis::Vertical, size.height, distance.y),
        )
    }
}
