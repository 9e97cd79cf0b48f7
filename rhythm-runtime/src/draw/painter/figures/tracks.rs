//! The geometry that columns and rows share: laid out in exact lengths, with each edge rounded once.

use crate::draw::painter::Room;
use crate::geometry::{ExactRect, Interval, Span, round};
use crate::{Axis, Count, Edge, GuideKind, Length, Painter, Rect};
use core::ops::Range;

/// Fewer cells than this are cheaper to draw than to measure.
const FEWEST_WORTH_SKIPPING: i64 = 32;

const MOST_CELLS: i64 = 1 << 28;

/// Further than any `i32` coordinate is from another, and near enough that sums stay within `i64`.
const FURTHEST: f64 = (1_u64 << 40) as f64;

/// The bounds were rounded to pixels, which must not cost a cell that fits exactly.
const LOST_TO_ROUNDING: f64 = 0.499;

pub(crate) struct Tracks {
    pub(crate) axis: Axis,
    pub(crate) count: Count,
    pub(crate) gutter: Length,
    pub(crate) margin: Length,
    pub(crate) size: Option<Length>,
    /// The edge that fixed cells stand against; `None` centres them.
    pub(crate) against: Option<Edge>,
}

/// Cells, measured from the start of the bounds.
#[derive(Clone, Copy)]
struct Cells {
    start: f64,
    /// All cells, with a gutter after each.
    total: f64,
    gutter: f64,
    count: i64,
    /// Sends an edge that lies on half a pixel down instead of up.
    bias: f64,
}

impl Cells {
    /// Dividing last keeps an edge that lies on half a pixel exactly there.
    #[inline]
    fn boundary(&self, index: i64) -> f64 {
        self.start + index as f64 * self.total / self.count as f64
    }

    #[inline]
    fn exact(&self, index: i64) -> Interval {
        Interval::new(self.boundary(index), self.boundary(index + 1) - self.gutter)
    }

    #[inline(never)]
    fn pixels(&self, index: i64) -> Span {
        let Interval { start, end } = self.exact(index);
        let to_pixel = |edge: f64| round(edge.clamp(-FURTHEST, FURTHEST) + self.bias);
        Span::new(to_pixel(start), to_pixel(end))
    }
}

/// Cells in their bounds.
struct Block {
    cells: Cells,
    /// They do not fit, and are cut off at the bounds.
    is_cut: bool,
    clip: Rect,
}

impl Tracks {
    pub(super) fn draw(&self, painter: &mut Painter<'_>) {
        let Some(block) = self.block(painter) else { return };
        self.for_each_cell(painter, &block, |painter, _, room| painter.enter(room));
    }

    pub(super) fn survey(&self, painter: &mut Painter<'_>) {
        let Some(block) = self.block(painter) else { return };
        let (designed, everything) = (painter.exact_bounds(), ExactRect::EVERYTHING);
        let bounds = designed.along(self.axis);
        let clip = if block.is_cut { everything.with(self.axis, bounds) } else { everything };
        let cells = self.lay_out(painter, bounds.extent(), Count::Fixed(block.cells.count as u32));
        let kind = match self.axis {
            Axis::Horizontal => GuideKind::ColumnEdge,
            Axis::Vertical => GuideKind::RowEdge,
        };
        self.for_each_cell(painter, &block, |painter, index, room| {
            let Interval { start, end } = cells.unwrap_or(block.cells).exact(index);
            let cell = designed.with(self.axis, Interval::new(bounds.start + start, bounds.start + end));
            painter.add_edge_guides(kind, self.axis, room.bounds.intersection(room.clip), cell.intersection(clip));
            painter.draw_children_in(room, |_| Room { bounds: cell, clip });
        });
    }

    fn block(&self, painter: &Painter<'_>) -> Option<Block> {
        let bounds = painter.bounds().span(self.axis);
        let cells = self.lay_out(painter, bounds.extent() as f64, self.count)?;
        let is_cut =
            self.size.is_some() && (cells.pixels(0).start < 0 || cells.pixels(cells.count - 1).end > bounds.extent());
        let clip = if is_cut { Rect::EVERYTHING.with_span(self.axis, bounds) } else { Rect::EVERYTHING };
        Some(Block { cells, is_cut, clip })
    }

    fn for_each_cell(
        &self,
        painter: &mut Painter<'_>,
        &Block { ref cells, clip, .. }: &Block,
        mut visit: impl FnMut(&mut Painter<'_>, i64, Room<Rect>),
    ) {
        let (bounds, start) = (painter.bounds(), painter.bounds().span(self.axis).start);
        for index in self.cells_in_sight(painter, cells, clip) {
            if painter.is_exhausted() {
                break;
            }
            visit(painter, index, Room { bounds: bounds.with_span(self.axis, cells.pixels(index).moved(start)), clip });
        }
    }

    /// `None` if there is no cell.
    fn lay_out(&self, painter: &Painter<'_>, extent: f64, count: Count) -> Option<Cells> {
        let pixels = |length: Length| f64::from(length.exact_pixels(painter.metrics(), extent as f32));
        let (margin, gutter) = (pixels(self.margin), pixels(self.gutter).max(0.0));
        let room = Interval::new(0.0, extent).inset(margin, margin);
        // As with a thin line, a size that is not zero is at least a pixel.
        let pitch = self.size.map(pixels).map(|size| gutter + if size > 0.0 { size.max(1.0) } else { 0.0 });
        let count = match (count, pitch) {
            (Count::Fixed(count), _) => count.into(),
            (Count::Auto, Some(pitch)) if pitch > 0.0 => ((room.extent() + gutter + LOST_TO_ROUNDING) / pitch) as i64,
            (Count::Auto, _) => 0,
        }
        .min(MOST_CELLS);
        let total = pitch.map_or(room.extent() + gutter, |pitch| pitch * count as f64);
        let start = match (pitch, self.against) {
            (None, _) if total < count as f64 * gutter => return None,
            (None, _) => room.start,
            (_, Some(edge)) if edge.is_near(painter.metrics()) => room.start,
            (_, Some(_)) => room.end - (total - gutter),
            (_, None) => room.centered(total - gutter).start,
        };
        // A centred block is rounded down, as a centred inset is.
        let bias = if pitch.is_some() && self.against.is_none() { -1e-4 } else { 0.0 };
        (count > 0 && (start + total).is_finite()).then_some(Cells { start, total, gutter, count, bias })
    }

    /// Fixed cells come in two sizes at most, so what those cover tells which cells can reach into the clip.
    fn cells_in_sight(&self, painter: &mut Painter<'_>, cells: &Cells, clip: Rect) -> Range<i64> {
        if painter.is_dormant() {
            return 0..1;
        }
        let (sight, pitch) = (painter.clip().intersection(clip).span(self.axis), cells.total / cells.count as f64);
        let hides_many = cells.total - sight.extent() as f64 >= FEWEST_WORTH_SKIPPING as f64 * pitch;
        if self.size.is_none() || pitch == 0.0 || cells.count < FEWEST_WORTH_SKIPPING || !hides_many {
            return 0..cells.count;
        }
        let size = (pitch - cells.gutter).min(FURTHEST);
        let mut reach_at = |size: i64| {
            painter.reach_of_children(painter.bounds().with_span(self.axis, Span::starting_at(0, size)), self.axis)
        };
        let mut reach = reach_at(size as i64);
        if size > size as i64 as f64 {
            let larger = reach_at(size as i64 + 1);
            reach = Span::new(reach.start.min(larger.start), reach.end.max(larger.end));
        }
        let origin = painter.bounds().span(self.axis).start;
        let index_at = |position: i64| (((position - origin) as f64 - cells.start) / pitch) as i64;
        let (first, last) = (index_at(sight.start - reach.end - 1), index_at(sight.end - reach.start + 1));
        first.max(0)..last.saturating_add(1).min(cells.count)
    }
}
