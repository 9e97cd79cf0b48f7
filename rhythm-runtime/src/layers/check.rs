use crate::declare::{Rule, declare_layer};
use crate::{Edges, Kinds, Layer, Length, Painter};

declare_layer! {
    /// A group that draws its children unchanged, and says what their guides demand of the boxes in its bounds.
    pub struct Check as "check", group: true;
    required {}
    defaulted {}
    optional {
        /// Sets which edges must be on a guide; `start|top` by default.
        edges / with_edges: Edges,
        /// Leaves out an edge that is further than this from every guide; there is no limit by default.
        reach / with_reach: Length where Positive,
        /// Sets how far from a guide an edge may be; 1px by default.
        tolerance / with_tolerance: Length where NonNegative,
        /// Sets whether one of the edges on a guide will do; all must be by default.
        any / with_any: bool,
        /// Sets which kinds of box are judged; text, pictures and controls by default.
        kinds / with_kinds: Kinds,
    }
    rules {
        Rule::Demands { edges: "edges", reach: "reach", tolerance: "tolerance" },
    }
}

#[cfg(feature = "alloc")]
impl Check {
    /// Takes what it does not say itself from `outer`.
    pub(crate) fn or(&self, outer: &Self) -> Self {
        Self {
            edges: self.edges.or(outer.edges),
            reach: self.reach.or(outer.reach),
            tolerance: self.tolerance.or(outer.tolerance),
            any: self.any.or(outer.any),
            kinds: self.kinds.or(outer.kinds),
        }
    }

    pub(crate) fn edges(&self) -> Edges {
        self.edges.unwrap_or(Edges::DEFAULT)
    }

    pub(crate) fn stated_edges(&self) -> Option<Edges> {
        self.edges
    }

    pub(crate) fn takes_any_edge(&self) -> bool {
        self.any == Some(true)
    }

    pub(crate) fn kinds(&self) -> Option<Kinds> {
        self.kinds
    }

    pub(crate) fn reach(&self) -> Option<Length> {
        self.reach
    }

    pub(crate) fn stated_tolerance(&self) -> Option<Length> {
        self.tolerance
    }

    pub(crate) fn tolerance(&self) -> Length {
        self.tolerance.unwrap_or(Length::px(1.0))
    }
}

impl Layer for Check {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_checked_children(self);
    }
}
