//! Where labels go, so that they cover neither each other nor what is to be read. It knows only rectangles.

use crate::geometry::Span;
use crate::{Axis, Rect, Size};
use alloc::vec;
use alloc::vec::Vec;

/// Beyond this many pixels, a cell of a [`Map`] stands for several.
const MOST_CELLS: u64 = 1 << 25;

/// A label on a neighbour hides it, and also seems to be about it. On its own anchor, a cell costs 1.
const COST_OF_A_NEIGHBOUR: u32 = 16;

/// A label that wants a place.
#[derive(Clone, Copy)]
pub(crate) struct Label {
    pub(crate) size: Size,
    /// What it is about. It will touch this.
    pub(crate) anchor: Rect,
    /// Whether lying on the anchor's far end is as good as lying beside it.
    pub(crate) may_cover_anchor: bool,
}

/// Places labels one by one. Each tries a fixed number of places, at a cost that does not grow with what is there.
pub(crate) struct Placer {
    visible: Rect,
    labels: Map,
    content: Map,
}

impl Placer {
    pub(crate) fn new(visible: Rect) -> Self {
        Self { visible, labels: Map::new(visible), content: Map::new(visible) }
    }

    /// Labels cover `rect` only where they have no other place, and then as little as they can.
    pub(crate) fn keep_clear(&mut self, rect: Rect) {
        self.content.fill(rect);
    }

    /// No later label covers `rect`.
    #[cfg(feature = "std")]
    pub(crate) fn reserve(&mut self, rect: Rect) {
        self.labels.fill(rect);
    }

    /// `None` if the anchor cannot be seen, or other labels have taken every place around it.
    pub(crate) fn place(&mut self, label: Label) -> Option<Rect> {
        let anchor = Some(label.anchor.intersection(self.visible)).filter(|it| !it.is_inverted())?;
        let mut best: Option<(u32, Rect)> = None;
        for (index, place) in self.places(label.size, anchor).enumerate() {
            if self.labels.counts(place).any(|count| count > 0) {
                continue;
            }
            let covered = |rect| self.content.counts(rect).sum::<u32>();
            let is_free = label.may_cover_anchor && index == 0;
            let own = covered(place.intersection(anchor));
            let cost = (covered(place) - own) * COST_OF_A_NEIGHBOUR + if is_free { 0 } else { own };
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, place));
            }
            if cost == 0 {
                break;
            }
        }
        best.map(|(_, place)| place).inspect(|&place| self.labels.fill(place))
    }

    /// The best first: beside the anchor, then above or below it, then at its corners, and last inside it.
    fn places(&self, size: Size, anchor: Rect) -> impl Iterator<Item = Rect> + use<> {
        let across = Stops::new(anchor.span(Axis::Horizontal), size.width, self.visible.span(Axis::Horizontal));
        let down = Stops::new(anchor.span(Axis::Vertical), size.height, self.visible.span(Axis::Vertical));
        // The edge of the screen may push a label back over its anchor.
        let own = anchor.span(Axis::Horizontal);
        let hides_anchor = across.after.intersection(own).extent() * 2 > own.extent() && across.before.end <= own.start;
        let sides = if hides_anchor { [across.before, across.after] } else { [across.after, across.before] };
        let (ends, rows, columns) = ([down.before, down.after], down.along, across.along);
        let beside = sides.into_iter().flat_map(move |x| rows.map(|y| (x, y)));
        let over = ends.into_iter().flat_map(move |y| columns.map(|x| (x, y)));
        let corners = sides.into_iter().flat_map(move |x| ends.map(|y| (x, y)));
        let inside = columns.into_iter().rev().flat_map(move |x| rows.map(|y| (x, y)));
        beside.chain(over).chain(corners).chain(inside).map(|(x, y)| Rect::from_spans(x, y))
    }
}

/// Where a label may lie on one axis, moved into the room that there is.
struct Stops {
    before: Span,
    after: Span,
    /// At the anchor's start, middle and end.
    along: [Span; 3],
}

impl Stops {
    fn new(anchor: Span, extent: i32, room: Span) -> Self {
        let extent = i64::from(extent);
        let at = |start: i64| Span::starting_at(start.min(room.end - extent).max(room.start), extent);
        let along = [anchor.start, anchor.centered(extent).start, anchor.end - extent].map(at);
        Self { before: at(anchor.start - extent), after: at(anchor.end), along }
    }
}

/// A bit for each cell of an area. A rectangle has every cell that it touches.
struct Map {
    area: Rect,
    /// The side of a cell, in pixels.
    cell: u32,
    words_per_row: usize,
    words: Vec<u64>,
}

impl Map {
    fn new(area: Rect) -> Self {
        let cells = |axis, cell: u32| (area.span(axis).extent().max(0) as u64).div_ceil(cell.into());
        let words_per_row = |cell| cells(Axis::Horizontal, cell).div_ceil(64);
        let words = |cell| words_per_row(cell) * cells(Axis::Vertical, cell);
        let cell = (0..u32::BITS).map(|power| 1 << power).find(|&it| words(it) <= MOST_CELLS / 64).unwrap_or(u32::MAX);
        Self { area, cell, words_per_row: words_per_row(cell) as usize, words: vec![0; words(cell) as usize] }
    }

    fn fill(&mut self, rect: Rect) {
        self.masks(rect).for_each(|(index, mask)| self.words[index] |= mask);
    }

    /// How many cells of `rect` are filled, part by part.
    fn counts(&self, rect: Rect) -> impl Iterator<Item = u32> {
        self.masks(rect).map(|(index, mask)| (self.words[index] & mask).count_ones())
    }

    /// The words that hold the cells of `rect`, each with their bits.
    fn masks(&self, rect: Rect) -> impl Iterator<Item = (usize, u64)> + use<> {
        let (rect, cell, words_per_row) = (rect.intersection(self.area), self.cell as usize, self.words_per_row);
        let cells = |axis| {
            let span = rect.span(axis).moved(-self.area.span(axis).start);
            if rect.is_empty() { 0..0 } else { span.start as usize / cell..(span.end as usize).div_ceil(cell) }
        };
        let (columns, rows) = (cells(Axis::Horizontal), cells(Axis::Vertical));
        (columns.start / 64..columns.end.div_ceil(64)).flat_map(move |word| {
            let (first, end) = (columns.start.saturating_sub(word * 64), (columns.end - word * 64).min(64));
            let mask = u64::MAX >> (64 - (end - first)) << first;
            rows.clone().map(move |row| (row * words_per_row + word, mask))
        })
    }
}
