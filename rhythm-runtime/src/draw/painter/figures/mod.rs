//! The shapes that have guides. Each works out its pixels in one place, to draw them or to survey them, so that the two
//! cannot disagree.
//!
//! A survey also works out where each edge is before rounding. That code is a quarter of the runtime, so it is reached
//! only through [`Figure::survey`], which an app that only draws does not link.

mod grid;
mod line;
mod part;
mod tracks;

pub(crate) use grid::Grid;
pub(crate) use line::{Design, Line, Pen};
pub(crate) use part::{Part, Sides};
pub(crate) use tracks::Tracks;

use super::{Painter, Room};
use crate::{Axis, Color, GuideKind, Rect};

pub(crate) enum Figure<'a> {
    /// Of the bounds.
    Fill(Color),
    Line(Line<'a>),
    Grid(Grid<'a>),
    Part(Part<'a>),
    Tracks(&'a Tracks),
    /// The children, in a room that is known only in pixels.
    Children(Room<Rect>),
}

impl Figure<'_> {
    /// Inlined, as each caller has one kind of figure, and must not link the others.
    #[inline(always)]
    pub(crate) fn draw(self, painter: &mut Painter<'_>) {
        if let Some(survey) = painter.survey_of_figures() {
            return survey(self, painter);
        }
        match self {
            Self::Fill(color) => painter.fill_rect(painter.bounds, color),
            Self::Line(line) => line.draw(painter),
            Self::Grid(grid) => grid.draw(painter),
            Self::Part(part) => painter.enter(part.room(painter)),
            Self::Tracks(tracks) => tracks.draw(painter),
            Self::Children(room) => painter.enter(room),
        }
    }

    pub(super) fn survey(self, painter: &mut Painter<'_>) {
        match self {
            Self::Fill(_) => {
                for axis in [Axis::Horizontal, Axis::Vertical] {
                    painter.add_edge_guides(GuideKind::FillEdge, axis, painter.bounds, painter.exact_bounds());
                }
            }
            Self::Line(line) => line.survey(painter),
            Self::Grid(grid) => grid.survey(painter),
            Self::Part(part) => painter.draw_children_in(part.room(painter), |painter| part.exact_room(painter)),
            Self::Tracks(tracks) => tracks.survey(painter),
            Self::Children(room) => painter.draw_children_in(room, |painter| Room {
                bounds: painter.unrounded_rect(room.bounds),
                clip: painter.unrounded_rect(room.clip),
            }),
        }
    }
}
