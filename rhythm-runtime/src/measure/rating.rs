//! Whether a distance is on the overlay's spacing scale.

use super::places::{LEAST, area_of, number, stretch_of};
use super::scene::{Misfit, Scene};
use crate::audit::scene::side::Stretch;
use crate::audit::spacing::scale::{Precision, Scale};
use crate::audit::{Allowed, Area};
use crate::{Axis, Color};
use alloc::string::{String, ToString};
use core::fmt;

/// It displays as what follows the number in a label.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Rating {
    /// There is no scale, or the room is only what is left over.
    Plain,
    /// With its token, if it has one.
    On(Option<String>),
    /// Within the tolerance of a value, which this names.
    Near(String),
    Off,
}

impl Rating {
    pub(super) fn ground(&self) -> Color {
        Color::from_argb(match self {
            Self::Plain => 0xFF74_3AE8,
            Self::On(_) | Self::Near(_) => 0xFF0B_7A4B,
            Self::Off => 0xFFFF_A800,
        })
    }

    pub(super) fn ink(&self) -> Color {
        if *self == Self::Off { Color::BLACK } else { Color::WHITE }
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain | Self::On(None) => Ok(()),
            Self::On(Some(token)) => write!(f, " · {token}"),
            Self::Near(value) => write!(f, " ≈ {value}"),
            Self::Off => f.write_str(" · off scale"),
        }
    }
}

/// In dp: how far a room that the audit names may stick out of a ruler.
const SLACK: f32 = 0.5;

/// In dp. Further apart, two boxes are seldom placed by each other, so no scale is held against them.
const FURTHEST_MEANT: f32 = 64.0;

/// A scale, and how exactly the distances that it is for are known.
#[derive(Clone, Copy)]
pub(super) struct Rule<'a> {
    scale: Option<&'a Scale>,
    precision: Precision,
}

impl<'a> Rule<'a> {
    /// For the distances at a box that cover `place`.
    pub(super) fn at(scene: &'a Scene, index: usize, axis: Axis, place: Area) -> Self {
        let scale = scene.scales(index).and_then(|scales| scales.for_distance(axis, place, &scene.screen));
        let precision = if scene.boxes[index].stated().is_some() { Precision::Stated } else { Precision::FromEdges };
        Self { scale, precision }
    }

    pub(super) fn is(self, other: Self) -> bool {
        self.scale.map(core::ptr::from_ref) == other.scale.map(core::ptr::from_ref) && self.precision == other.precision
    }

    /// Of a distance between two boxes that someone has chosen.
    pub(super) fn rate(self, dp: f32) -> Rating {
        self.rate_or(dp, || dp <= FURTHEST_MEANT)
    }

    fn rate_or(self, dp: f32, is_meant: impl FnOnce() -> bool) -> Rating {
        match self.scale.map(|scale| scale.find(dp, self.precision)) {
            Some(Some(allowed)) if (allowed.value - dp).abs() < 2.0 * LEAST => Rating::On(allowed.name),
            Some(Some(Allowed { name, value })) => Rating::Near(name.unwrap_or_else(|| number(value).to_string())),
            Some(None) if is_meant() => Rating::Off,
            _ => Rating::Plain,
        }
    }
}

/// Much of the room around a box is only left over, so it is off where the audit says so of the box, of what holds it, or
/// of the `sibling` that it faces. Other boxes may lie behind the room, as they do behind a window.
pub(super) fn of_room(
    scene: &Scene,
    index: usize,
    sibling: Option<usize>,
    axis: Axis,
    [along, across]: [Stretch; 2],
) -> Rating {
    let is_in = |inner: usize, outer: usize| inner == outer || scene.ancestors(inner).any(|it| it == outer);
    let borders_it = |subject: usize| {
        is_in(subject, index)
            || !scene.boxes[index].is_floating && is_in(index, subject)
            || sibling.is_some_and(|sibling| is_in(subject, sibling))
    };
    let is_within = |room: &Area| {
        let (own, beam) = (stretch_of(*room, axis), stretch_of(*room, axis.across()));
        along.start - SLACK < own.start
            && own.end < along.end + SLACK
            && beam.start < across.end
            && across.start < beam.end
    };
    let is_its = |it: &Misfit| it.axis == axis && is_within(&it.area) && borders_it(it.subject);
    let is_meant = || scene.off_scale(index).iter().any(is_its);
    Rule::at(scene, index, axis, area_of(axis, along, across)).rate_or(along.length(), is_meant)
}
