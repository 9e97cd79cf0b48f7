//! The guides of one axis, sorted so that finding the nearest takes a search and no scan.

use crate::geometry::{Interval, round};
use crate::{Guide, GuideKind, Origin};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// Absorbs the error of `dp × scale` in `f32`, in device pixels.
pub(crate) const FLOAT_SLACK: f64 = 0.01;

pub(crate) struct Lines {
    /// In the order in which they are drawn.
    guides: Vec<Guide>,
    lines: Vec<Line>,
}

/// The guides at one position, by where their stretch starts.
struct Line {
    position: f64,
    /// Of two guides in one place, the keyline is the one that a designer would name.
    is_keyline: bool,
    parts: Vec<Part>,
}

struct Part {
    /// An index into the guides.
    drawn: usize,
    start: i32,
    /// The furthest that this part or an earlier one stretches.
    furthest: i32,
}

impl Lines {
    pub(crate) fn new(guides: impl Iterator<Item = Guide>) -> Self {
        let guides: Vec<_> = guides.collect();
        let mut parts_by_place = BTreeMap::<(u64, bool), Vec<Part>>::new();
        for (drawn, guide) in guides.iter().enumerate() {
            // Adding zero makes one of 0 and -0.
            let place = ((guide.exact_position() + 0.0).to_bits(), guide.kind == GuideKind::Keyline);
            let part = Part { drawn, start: guide.stretch.start, furthest: guide.stretch.end };
            parts_by_place.entry(place).or_insert_with(|| Vec::with_capacity(1)).push(part);
        }
        let line = |((position, is_keyline), mut parts): (_, Vec<Part>)| {
            parts.sort_by_key(|part| part.start);
            (1..parts.len())
                .for_each(|index| parts[index].furthest = parts[index].furthest.max(parts[index - 1].furthest));
            Line { position: f64::from_bits(position), is_keyline, parts }
        };
        let mut lines: Vec<_> = parts_by_place.into_iter().map(line).collect();
        lines.sort_by(|a, b| a.position.total_cmp(&b.position));
        Self { guides, lines }
    }

    /// That of the first guide drawn.
    pub(crate) fn origin(&self) -> Option<&Origin> {
        self.guides.first()?.origin.as_ref()
    }

    /// How far `guide` is from the next line of its layer, if it is one of these and a grid line.
    pub(crate) fn step_at(&self, guide: &Guide) -> Option<f64> {
        let index = self.guides.element_offset(guide).filter(|_| guide.kind == GuideKind::GridLine)?;
        let neighbours = [index + 1, index.wrapping_sub(1)].into_iter().filter_map(|index| self.guides.get(index));
        let of_layer = neighbours.filter(|it| (it.kind, &it.origin) == (guide.kind, &guide.origin));
        of_layer.map(|it| (it.exact_position() - guide.exact_position()).abs()).find(|&step| step > FLOAT_SLACK)
    }

    /// The share of the whole pixels in `room` that are within `tolerance` of a line. Boxes mostly lie on those.
    pub(crate) fn share_within(&self, tolerance: f64, room: Interval) -> f64 {
        let (first, end, tolerance) = (round(room.start), round(room.end), tolerance + FLOAT_SLACK);
        let (mut count, mut next) = (0_i64, first);
        for line in &self.lines {
            let (from, to) = (round(line.position - tolerance + 0.5), round(line.position + tolerance + 0.5));
            count += to.min(end).saturating_sub(from.max(next)).max(0);
            next = next.max(to);
        }
        count as f64 / end.saturating_sub(first).max(1) as f64
    }

    /// The guide nearest to `position`, no further than `reach`, that passes by a box which covers `across`.
    pub(crate) fn nearest(&self, position: f64, across: Interval, reach: f64) -> Option<&Guide> {
        let (before, after) = self.lines.split_at(self.lines.partition_point(|line| line.position < position));
        let mut best: Option<(f64, &Line, &Part)> = None;
        let sides: [&mut dyn Iterator<Item = &Line>; 2] = [&mut before.iter().rev(), &mut after.iter()];
        for side in sides {
            for line in side {
                let distance = (line.position - position).abs();
                if distance > best.map_or(reach, |(least, ..)| least) + FLOAT_SLACK {
                    break;
                }
                let Some(part) = line.passing_by(across) else { continue };
                let is_better = best.is_none_or(|(least, other, other_part)| {
                    distance < least - FLOAT_SLACK
                        || (!line.is_keyline, part.drawn) < (!other.is_keyline, other_part.drawn)
                });
                if is_better {
                    best = Some((distance, line, part));
                }
            }
        }
        best.map(|(_, _, part)| &self.guides[part.drawn])
    }
}

impl Line {
    fn passing_by(&self, across: Interval) -> Option<&Part> {
        let needed = overlap_needed(across);
        let index = self.parts.partition_point(|part| f64::from(part.furthest) - across.start <= needed);
        self.parts.get(index).filter(|part| across.end - f64::from(part.start) > needed)
    }
}

/// Touching counts only for a box with no extent: what ends where the box starts is a neighbour's.
pub(crate) fn overlap_needed(extent_of_box: Interval) -> f64 {
    if extent_of_box.extent() > 2.0 * FLOAT_SLACK { FLOAT_SLACK } else { -FLOAT_SLACK }
}

pub(crate) fn overlaps(extent_of_box: Interval, other: Interval) -> bool {
    extent_of_box.intersection(other).extent() > overlap_needed(extent_of_box)
}

pub(crate) fn holds(interval: Interval, position: f64) -> bool {
    (interval.start - FLOAT_SLACK..=interval.end + FLOAT_SLACK).contains(&position)
}
