//! What there is to show, in dp, before any of it has a place on a canvas.

use super::rating::Rating;
use crate::Axis;
use crate::audit::Area;
use crate::audit::scene::side::Stretch;
use crate::geometry::round;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// In dp. Less would be written as 0.
pub(super) const LEAST: f32 = 0.005;

#[derive(Default)]
pub(super) struct Reading {
    /// The boxes that are measured to, and are only outlined.
    pub(super) others: Vec<Area>,
    pub(super) rulers: Vec<Ruler>,
    /// Lines that carry an edge on to a ruler, and the baseline.
    pub(super) hairlines: Vec<Area>,
    /// What lies between edges and their guides.
    pub(super) slips: Vec<Area>,
    /// The lines of the label of the box itself.
    pub(super) caption: Vec<String>,
}

/// One distance.
pub(super) struct Ruler {
    pub(super) axis: Axis,
    pub(super) along: Stretch,
    /// The width of the room. The line runs through its middle.
    pub(super) across: Stretch,
    pub(super) rating: Rating,
}

impl Ruler {
    pub(super) fn room(&self) -> Area {
        area_of(self.axis, self.along, self.across)
    }
}

/// As a report has it, without the unit.
pub(super) fn number(dp: f32) -> impl fmt::Display {
    round(f64::from(dp) * 100.0) as f64 / 100.0
}

pub(super) fn stretch_of(area: Area, axis: Axis) -> Stretch {
    match axis {
        Axis::Horizontal => Stretch::new(area.left, area.right),
        Axis::Vertical => Stretch::new(area.top, area.bottom),
    }
}

pub(super) fn area_of(axis: Axis, along: Stretch, across: Stretch) -> Area {
    let (x, y) = if axis == Axis::Horizontal { (along, across) } else { (across, along) };
    Area::new(x.start, y.start, x.end, y.end)
}

pub(super) fn between(a: f32, b: f32) -> Stretch {
    Stretch::new(a.min(b), a.max(b))
}
