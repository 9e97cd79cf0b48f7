//! The geometry that columns and rows share.

use crate::geometry::Span;
use crate::{Axis, Count, Edge, GuideKind, Length, Painter, Rect};
use core::ops::Range;

/// Fewer cells than this are cheaper to draw than to measure.
const FEWEST_WORTH_SKIPPING: i64 = 32;

/// Keeps products of a count and a coordinate within `i64`.
const MOST_CELLS: i64 = 1 << 28;

pub(super) struct Tracks {
    pub(super) axis: Axis,
    pub(super) count: Count,
    pub(super) gutter: Length,
    pub(super) margin: Length,
    pub(super) size: Option<Length>,
    /// The edge that fixed cells stand against; `None` centres them.
    pub(super) against: Option<Edge>,
}

impl Tracks {
    pub(super) fn draw(&self, painter: &mut Painter<'_>) {
        let margin = painter.offset(self.margin, self.axis).into();
        let room = painter.bounds().span(self.axis).inset(margin, margin);
        let gutter = painter.size(self.gutter, self.axis).into();
        match (self.size, self.count) {
            (Some(size), _) => self.draw_fixed(painter, room, gutter, painter.size(size, self.axis).into()),
            (None, Count::Fixed(count)) => self.draw_stretched(painter, room, gutter, MOST_CELLS.min(count.into())),
            (None, Count::Auto) => {}
        }
    }

    fn draw_stretched(&self, painter: &mut Painter<'_>, room: Span, gutter: i64, count: i64) {
        if room.extent() < (count - 1) * gutter {
            return;
        }
        // Each boundary is rounded on its own, in whole numbers, so errors cannot add up.
        let boundary = |index: i64| room.start + (2 * index * (room.extent() + gutter) + count) / (2 * count);
        let cells = (0..count).map(|index| Span::new(boundary(index), boundary(index + 1) - gutter));
        self.draw_cells(painter, cells, Rect::EVERYTHING);
    }

    fn draw_fixed(&self, painter: &mut Painter<'_>, room: Span, gutter: i64, size: i64) {
        let pitch = size + gutter;
        let count = match self.count {
            Count::Fixed(count) => count.into(),
            Count::Auto => (room.extent() + gutter).checked_div(pitch).unwrap_or(0),
        }
        .clamp(0, MOST_CELLS);
        let extent = count * pitch - gutter;
        let block = match self.against {
            Some(edge) if edge.is_near(painter.metrics()) => Span::starting_at(room.start, extent),
            Some(_) => Span::ending_at(room.end, extent),
            None => room.centered(extent),
        };

        let bounds = painter.bounds().span(self.axis);
        let fits = block.intersection(bounds) == block;
        let clip = if fits { Rect::EVERYTHING } else { Rect::EVERYTHING.with_span(self.axis, bounds) };
        let cell = |index: i64| Span::starting_at(block.start + index * pitch, size);
        let seen = self.cells_in_sight(painter, cell(0), pitch, count, clip);
        self.draw_cells(painter, seen.map(cell), clip);
    }

    /// Fixed cells are all alike, so what one covers tells which of them can reach into the clip.
    fn cells_in_sight(&self, painter: &mut Painter<'_>, first: Span, pitch: i64, count: i64, clip: Rect) -> Range<i64> {
        let sight = painter.clip().intersection(clip).span(self.axis);
        let hides_many = count * pitch - sight.extent() >= FEWEST_WORTH_SKIPPING * pitch;
        if pitch == 0 || count < FEWEST_WORTH_SKIPPING || !hides_many || painter.wants_guides() {
            return 0..count;
        }
        let sample = painter.bounds().with_span(self.axis, Span::starting_at(0, first.extent()));
        let reach = painter.reach_of_children(sample, self.axis);
        let start = (sight.start - first.start - reach.end).div_euclid(pitch);
        let end = (sight.end - first.start - reach.start).div_euclid(pitch) + 1;
        start.max(0)..end.min(count)
    }

    fn draw_cells(&self, painter: &mut Painter<'_>, cells: impl Iterator<Item = Span>, clip: Rect) {
        let kind = match self.axis {
            Axis::Horizontal => GuideKind::ColumnEdge,
            Axis::Vertical => GuideKind::RowEdge,
        };
        for cell in cells {
            if painter.is_exhausted() {
                break;
            }
            let cell = painter.bounds().with_span(self.axis, cell);
            let shown = cell.intersection(clip).intersection(painter.clip());
            if !shown.is_empty() {
                painter.add_edge_guides(kind, self.axis, shown);
            }
            painter.draw_children_clipped(cell, clip);
        }
    }
}
