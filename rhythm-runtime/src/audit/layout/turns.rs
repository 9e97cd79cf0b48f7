//! Finds a row that has become a column, or a column a row. Its gaps are then new, and would be compared with nothing.

use super::measure::{Measure, Reading};
use super::step::Step;
use crate::Axis;
use crate::audit::scene::Hold;
use crate::audit::scene::between::Where;
use crate::audit::scene::side::Side;
use crate::audit::scene::tree::Tree;

/// Two boxes that take more of their parent's width may have been wrapped by their words.
const MOST_FILLED: f32 = 0.6;

/// The same gap on the other axis.
pub(super) fn turned(measure: &Measure<Step>) -> Option<Measure<Step>> {
    let Measure::Room(Where::Gap(side, sibling)) = measure else { return None };
    Some(Measure::Room(Where::Gap(Side::leading(side.axis().across()), sibling.clone())))
}

/// Whether the two boxes of a gap really are in line, and not because longer words have wrapped the row.
pub(super) fn is_by_design(gap: &Reading, tree: &Tree<'_>) -> bool {
    let Measure::Room(Where::Gap(side, sibling)) = gap.measure else { return false };
    let (axis, first, second) = (side.axis(), tree.extent(sibling), tree.extent(gap.subject));
    let (a, b) = (first[axis.across()], second[axis.across()]);
    let is_in_line = a.start.max(b.start) < a.end.min(b.end);
    let would_fit =
        first.x.length() + second.x.length() < tree.inside(tree.parent(gap.subject)).x.length() * MOST_FILLED;
    let is_stretched = |it: usize| tree.boxes[it].stated().is_some_and(|style| style.hold.x == Some(Hold::Both));
    let is_inline = |it: usize| tree.boxes[it].stated().is_some_and(|style| style.hold.y.is_none());
    let is_among_words = is_inline(sibling) || is_inline(gap.subject);
    is_in_line
        && !is_among_words
        && (axis == Axis::Horizontal || would_fit || is_stretched(sibling) || is_stretched(gap.subject))
}
