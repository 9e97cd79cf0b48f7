//! A check that would pass most positions, and so says little.

use super::lines::Lines;
use crate::Origin;
use crate::geometry::{Interval, round};
use core::fmt;
use core::iter::successors;

/// In pixels. A tolerance below this would fail on rounding alone.
const LEAST_TOLERANCE: f64 = 0.5;

/// A check whose guides and tolerance let most positions pass. It does not fail a test. It displays as
/// ``the guides of app.rhythm:2 would pass 75% of all positions at scale 1: set `tolerance=0.5px` ``.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Warning {
    /// The config line of the check's first guide.
    pub origin: Option<Origin>,
    scale: f32,
    percent: i64,
    /// In pixels: one that passes no more than half, if any does.
    tolerance: Option<f64>,
}

/// The lines that one of a box's edges may meet within `room`, and how many edges may try.
pub(super) struct Chances<'a> {
    pub(super) lines: &'a Lines,
    pub(super) room: Interval,
    pub(super) edges: usize,
}

impl Warning {
    pub(super) fn of(chances: &Chances<'_>, tolerance: f64, scale: f32) -> Option<Self> {
        let share = |tolerance| {
            let of_one_edge = chances.lines.share_within(tolerance, chances.room);
            1.0 - (0..chances.edges).map(|_| 1.0 - of_one_edge).product::<f64>()
        };
        // The ends of the room may tip an exact half.
        let is_most = |tolerance| share(tolerance) > 0.52;
        let halved = |it: &f64| (*it > LEAST_TOLERANCE).then(|| ((it / 2.0) as u32 as f64).max(LEAST_TOLERANCE));
        is_most(tolerance).then(|| Self {
            origin: chances.lines.origin().cloned(),
            scale,
            percent: round(100.0 * share(tolerance)),
            tolerance: successors(Some(tolerance), halved).find(|&it| !is_most(it)),
        })
    }

    /// Whether it would only say `other` again, for another axis, cell or size.
    pub(crate) fn repeats(&self, other: &Self) -> bool {
        (&self.origin, self.scale) == (&other.origin, other.scale)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the guides")?;
        self.origin.iter().try_for_each(|origin| write!(f, " of {origin}"))?;
        write!(f, " would pass {}% of all positions at scale {}: ", self.percent, self.scale)?;
        match self.tolerance {
            Some(tolerance) => write!(f, "set `tolerance={tolerance}px`"),
            None => f.write_str("no tolerance mends that, so check against fewer"),
        }
    }
}
