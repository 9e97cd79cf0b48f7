//! What a layout holds fixed about a box, and how that is read off a screen.

use crate::Axis;
use crate::audit::change::Value;
use crate::audit::scene::between::{self, Firmness, Where};
use crate::audit::scene::side::{AXES, Side};
use crate::audit::scene::tree::{LARGEST_ICON, Tree};
use crate::audit::scene::{Area, Hold, Kind, Reason, Stated};
use crate::audit::words::Dp;
use alloc::vec::Vec;

/// `T` names a sibling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Measure<T> {
    Size(Axis),
    LineHeight,
    Held(Axis),
    /// Whether it floats.
    Position,
    Room(Where<T>),
}

impl<T> Measure<T> {
    pub(crate) fn map<U>(self, name: impl FnOnce(T) -> U) -> Measure<U> {
        match self {
            Self::Size(axis) => Measure::Size(axis),
            Self::LineHeight => Measure::LineHeight,
            Self::Position => Measure::Position,
            Self::Held(axis) => Measure::Held(axis),
            Self::Room(place) => Measure::Room(place.map(name)),
        }
    }
}

/// One measure of one box.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub(super) subject: usize,
    pub(super) measure: Measure<usize>,
    pub(super) value: Value,
    pub(super) witness: Option<f32>,
    pub(super) firmness: Firmness,
    pub(super) area: Area,
}

/// Every reading on a screen, by subject.
pub(super) fn readings(tree: &Tree<'_>) -> Vec<Reading> {
    let of_room = |it: between::Room| Reading {
        subject: it.subject,
        measure: Measure::Room(it.place),
        value: Value::length(it.size),
        witness: it.witness,
        firmness: it.firmness,
        area: it.area,
    };
    let mut readings: Vec<_> = between::rooms(tree).into_iter().map(of_room).collect();
    for &subject in tree.order() {
        let it = &tree.boxes[subject];
        let mut add = |measure, (value, firmness)| {
            readings.push(Reading { subject, measure, value, witness: None, firmness, area: it.area() });
        };
        for axis in AXES {
            if let Some(style) = it.stated() {
                add(Measure::Size(axis), stated_size(tree, subject, style, axis));
                add(Measure::Held(axis), (held(tree, style, axis), Firmness::Stated));
            } else if let Some(firmness) = holds_size(tree, subject, axis) {
                add(Measure::Size(axis), (Value::length(tree.extent(subject)[axis].length()), firmness));
            }
        }
        if it.stated().is_some() {
            add(Measure::Position, (if it.is_floating { Value::Floating } else { Value::Auto }, Firmness::Stated));
        }
        if let Some(ink) = it.ink().filter(|ink| ink.line_height > 0.0) {
            add(Measure::LineHeight, (Value::length(ink.line_height), Firmness::Inferred));
        }
    }
    for reading in readings.iter_mut().filter(|it| !can_be_told(tree, it)) {
        reading.firmness = Firmness::Unknown;
    }
    readings.sort_by_key(|it| it.subject);
    readings
}

/// Not of a box that moves, nor of one that its source cut down to what shows.
fn can_be_told(tree: &Tree<'_>, reading: &Reading) -> bool {
    let is_unsure =
        |index: usize, axis| tree.boxes[index].aside == Some(Reason::Moving) || tree.is_cut_short(index, axis);
    match reading.measure {
        Measure::Room(Where::Gap(_, sibling)) if tree.boxes[sibling].aside == Some(Reason::Moving) => false,
        Measure::Room(place) => !is_unsure(reading.subject, place.axis()),
        Measure::Size(axis) | Measure::Held(axis) => !is_unsure(reading.subject, axis),
        Measure::LineHeight | Measure::Position => true,
    }
}

fn held(tree: &Tree<'_>, style: &Stated, axis: Axis) -> Value {
    match (style.hold[axis], axis == Axis::Horizontal && tree.screen.metrics().is_rtl()) {
        (Some(Hold::Center), _) => Value::Center,
        (Some(Hold::Far), false) | (Some(Hold::Near), true) => Value::End,
        _ => Value::Auto,
    }
}

/// A control's height also follows from its font and its border, so its edges give that.
fn stated_size(tree: &Tree<'_>, subject: usize, style: &Stated, axis: Axis) -> (Value, Firmness) {
    let is_control = axis == Axis::Vertical && tree.boxes[subject].kind == Some(Kind::Control);
    match style.size[axis] {
        Some(size) => (Value::length(size), Firmness::Stated),
        None if axis == Axis::Horizontal => (style.width_percent.map_or(Value::Auto, Value::share), Firmness::Stated),
        None if !is_control || style.hold.y == Some(Hold::Both) => (Value::Auto, Firmness::Stated),
        None if tree.is_one_line(subject) => (Value::length(tree.extent(subject).y.length()), Firmness::Inferred),
        None => (Value::Auto, Firmness::Unknown),
    }
}

/// `None` for what has no size of its own.
fn holds_size(tree: &Tree<'_>, subject: usize, axis: Axis) -> Option<Firmness> {
    let (extent, is_leaf) = (tree.extent(subject), tree.children(Some(subject)).is_empty());
    let (width, height) = (extent.x.length(), extent.y.length());
    let is_icon =
        width.max(height) <= if (width - height).abs() <= tree.rounding() { LARGEST_ICON } else { LARGEST_ICON / 2.0 };
    Some(match tree.boxes[subject].kind? {
        Kind::Control if axis == Axis::Vertical && tree.is_one_line(subject) => Firmness::Inferred,
        Kind::Control if axis == Axis::Vertical => Firmness::Unknown,
        Kind::Control if tree.content(subject).has_text && !between::has_spare_width(tree, subject) => {
            Firmness::Unknown
        }
        // A round width was set by someone, unless the control takes what the rest of its row leaves.
        Kind::Control => {
            let is_round = [800, 1000].iter().any(|step| Dp(extent.x.length()).hundredths() % step == 0);
            let fills = extent.x.to_side(Side::End, tree.inside(None).x).length() <= LARGEST_ICON;
            Firmness::inferred_if(is_icon || is_round && !fills)
        }
        Kind::Picture if is_icon => Firmness::Inferred,
        // Another picture may have another shape.
        Kind::Picture => Firmness::Unknown,
        Kind::Surface if is_leaf => {
            Firmness::inferred_if(is_icon || extent[axis].length() * 8.0 < extent[axis.across()].length())
        }
        // A side panel that its words have widened ends on a fraction.
        Kind::Surface if axis == Axis::Horizontal && is_side_panel(tree, subject) => {
            if Dp(width).hundredths() % 100 == 0 { Firmness::Inferred } else { Firmness::Unknown }
        }
        _ => return None,
    })
}

fn is_side_panel(tree: &Tree<'_>, subject: usize) -> bool {
    let (own, inside) = (tree.extent(subject), tree.inside(tree.parent(subject)));
    let reaches = |side| own.x.to_side(side, inside.x).length() <= tree.rounding();
    own.y.length() > tree.screen.height() / 2.0
        && own.x.length() < inside.x.length() / 2.0
        && (reaches(Side::Start) || reaches(Side::End))
}
