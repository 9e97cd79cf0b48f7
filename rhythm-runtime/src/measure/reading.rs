//! What there is to show, in dp, before any of it has a place on a canvas.

use super::places::area_of;
use super::rating::Rating;
use crate::Axis;
use crate::audit::Area;
use crate::audit::scene::side::Stretch;
use alloc::string::String;
use alloc::vec::Vec;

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
