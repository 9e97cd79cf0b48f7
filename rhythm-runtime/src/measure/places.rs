//! Stretches and areas in dp, and how a length is written.

use crate::Axis;
use crate::audit::Area;
use crate::audit::scene::side::Stretch;
use crate::geometry::round;
use core::fmt;

/// In dp. Less would be written as 0.
pub(super) const LEAST: f32 = 0.005;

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
