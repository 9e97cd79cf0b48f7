//! The guides of one axis, sorted so that finding the nearest takes a search and no scan.

use crate::exact::Interval;
use crate::{Guide, GuideKind};
use alloc::vec::Vec;

/// Absorbs the error of `dp × scale` in `f32`, in device pixels.
pub(super) const FLOAT_SLACK: f64 = 0.01;

pub(super) struct Lines(Vec<Line>);

/// The guides at one position, by where their stretch starts.
struct Line {
    position: f64,
    /// Of two guides in one place, the keyline is the one that a designer would name.
    is_keyline: bool,
    parts: Vec<Part>,
}

struct Part {
    guide: Guide,
    drawn: usize,
    /// The furthest that this part or an earlier one stretches.
    furthest: i32,
}

impl Lines {
    pub(super) fn new(guides: impl Iterator<Item = Guide>) -> Self {
        let is_keyline = |guide: &Guide| guide.kind == GuideKind::Keyline;
        let mut guides: Vec<_> = guides.enumerate().collect();
        guides.sort_by(|(_, a), (_, b)| {
            let rest = |guide: &Guide| (is_keyline(guide), guide.stretch.start);
            a.exact_position().total_cmp(&b.exact_position()).then(rest(a).cmp(&rest(b)))
        });
        let mut lines = Vec::<Line>::new();
        for (drawn, guide) in guides {
            let (position, is_keyline, end) = (guide.exact_position(), is_keyline(&guide), guide.stretch.end);
            match lines.last_mut().filter(|line| (line.position, line.is_keyline) == (position, is_keyline)) {
                Some(line) => {
                    let furthest = line.parts.last().map_or(end, |last| last.furthest.max(end));
                    line.parts.push(Part { guide, drawn, furthest });
                }
                None => lines.push(Line { position, is_keyline, parts: [Part { guide, drawn, furthest: end }].into() }),
            }
        }
        Self(lines)
    }

    /// The guide nearest to `position`, no further than `reach`, that passes by a box which covers `across`.
    pub(super) fn nearest(&self, position: f64, across: Interval, reach: f64) -> Option<&Guide> {
        let (before, after) = self.0.split_at(self.0.partition_point(|line| line.position < position));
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
        best.map(|(_, _, part)| &part.guide)
    }
}

impl Line {
    fn passing_by(&self, across: Interval) -> Option<&Part> {
        let needed = overlap_needed(across);
        let index = self.parts.partition_point(|part| f64::from(part.furthest) - across.start <= needed);
        self.parts.get(index).filter(|part| across.end - f64::from(part.guide.stretch.start) > needed)
    }
}

/// Touching counts only for a box with no extent: what ends where the box starts is a neighbour's.
pub(super) fn overlap_needed(extent_of_box: Interval) -> f64 {
    if extent_of_box.extent() > 2.0 * FLOAT_SLACK { FLOAT_SLACK } else { -FLOAT_SLACK }
}

pub(super) fn overlaps(extent_of_box: Interval, other: Interval) -> bool {
    extent_of_box.intersection(other).extent() > overlap_needed(extent_of_box)
}

pub(super) fn holds(interval: Interval, position: f64) -> bool {
    (interval.start - FLOAT_SLACK..=interval.end + FLOAT_SLACK).contains(&position)
}
