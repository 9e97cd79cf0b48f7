//! Which distances an overlay allows, and where.

use crate::audit::scene::{Area, PerAxis, Screen, View};
use crate::audit::words::{Dp, Name};
use crate::draw::painter::{CheckId, Painter, Site, Surveyor};
use crate::geometry::{ExactRect, round};
use crate::{Axis, Guide, Length, Lengths, Metrics, Origin, Spacing};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt;

/// In dp: what a style's number loses on its way here.
const STATED_ROUNDING: f32 = 0.1;
/// In pixels: two edges that are each rounded to a pixel move their distance by less than one.
const EDGE_ROUNDING: f32 = 0.95;
/// In dp: a phone rounds sizes as well as places, and so may be off by one whole pixel of its own.
const DENSE_ROUNDING: f32 = 0.4;

/// A value of a spacing scale. It displays as `16dp (space.md)`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Allowed {
    /// In dp.
    pub value: f32,
    /// The token or variable that the config gives it by.
    pub name: Option<String>,
}

impl fmt::Display for Allowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Dp(self.value))?;
        self.name.iter().try_for_each(|name| write!(f, " ({})", Name(name).to_string().trim_matches('"')))
    }
}

/// The `spacing` layers of one view. Where they overlap the smallest holds, and of equals the last.
pub(crate) struct Scales {
    distances: PerAxis<Vec<Scale>>,
    heights: Vec<Scale>,
    metrics: Metrics,
    /// It wins over the layers' own.
    tolerance: Option<Length>,
}

/// What one layer allows on one axis.
pub(crate) struct Scale {
    area: ExactRect,
    values: Values,
    /// In dp.
    tolerance: Option<f32>,
    pixel: f32,
    pub(crate) origin: Option<Origin>,
}

enum Values {
    /// From the least up.
    Listed(Vec<Allowed>),
    Multiples(f32),
}

/// How a distance is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Precision {
    Stated,
    FromEdges,
}

impl Precision {
    /// How far rounding can move a distance, in dp, if a pixel is `pixel` dp.
    pub(crate) fn rounding(self, pixel: f32) -> f32 {
        if self == Self::Stated { STATED_ROUNDING } else { (EDGE_ROUNDING * pixel).max(DENSE_ROUNDING) }
    }
}

impl Surveyor for RefCell<Scales> {
    fn add_guide(&self, _: Guide, _: Option<CheckId>) {}

    fn add_spacing(&self, spacing: &Spacing<'_>, bounds: ExactRect, area: ExactRect, origin: Option<Origin>) {
        let scales = &mut *self.borrow_mut();
        let (metrics, tolerance) = (scales.metrics, scales.tolerance.or(spacing.tolerance()));
        let dp =
            |length: Length, axis| length.exact_pixels(&metrics, bounds.along(axis).extent() as f32) / metrics.scale();
        let listed = |lengths: Lengths<'_>, axis, has_zero: bool| {
            let named = lengths.iter().chain(has_zero.then_some((Length::ZERO, None)));
            let mut values: Vec<_> =
                named.map(|(length, name)| Allowed { value: dp(length, axis), name: name.map(Into::into) }).collect();
            values.sort_by(|a, b| a.value.total_cmp(&b.value));
            values.dedup_by(|a, b| a.value == b.value);
            Values::Listed(values)
        };
        let scale = |values, axis| {
            let tolerance = tolerance.map(|it| dp(it, axis));
            Scale { area, values, tolerance, pixel: 1.0 / metrics.scale(), origin: origin.clone() }
        };
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let multiples = spacing.step().map(|step| dp(step, axis)).filter(|&step| step > 0.0).map(Values::Multiples);
            let values = spacing.scale().map(|it| listed(it, axis, true)).or(multiples);
            scales.distances[axis].extend(values.map(|values| scale(values, axis)));
        }
        scales.heights.extend(spacing.heights().map(|it| scale(listed(it, Axis::Vertical, false), Axis::Vertical)));
    }
}

impl Scales {
    pub(crate) fn of(view: &View, screen: &Screen, tolerance: Option<Length>) -> Self {
        let metrics = view.metrics_on(screen);
        let scales = RefCell::new(Self { distances: PerAxis::default(), heights: Vec::new(), metrics, tolerance });
        let (bounds, exact_bounds) = (view.bounds.to_pixels(screen), view.bounds.to_exact_pixels(screen));
        let visible = Some(view.visible_on(screen).to_pixels(screen));
        Painter::survey(&view.overlay, Site { bounds, exact_bounds, visible }, &metrics, &scales);
        scales.into_inner()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.distances.x.is_empty() && self.distances.y.is_empty() && self.heights.is_empty()
    }

    /// The scale for a gap or padding along `axis` that covers `place`.
    pub(crate) fn for_distance(&self, axis: Axis, place: Area, screen: &Screen) -> Option<&Scale> {
        innermost(&self.distances[axis], place.to_exact_pixels(screen))
    }

    pub(crate) fn for_height(&self, place: Area, screen: &Screen) -> Option<&Scale> {
        innermost(&self.heights, place.to_exact_pixels(screen))
    }
}

/// Of those that hold the middle of `place`.
fn innermost(scales: &[Scale], place: ExactRect) -> Option<&Scale> {
    let holds = |scale: &Scale, axis| {
        let (area, place) = (scale.area.along(axis), place.along(axis));
        (area.start..=area.end).contains(&place.start.midpoint(place.end))
    };
    let size = |scale: &Scale| scale.area.x.extent() * scale.area.y.extent();
    let around = scales.iter().rev().filter(|it| holds(it, Axis::Horizontal) && holds(it, Axis::Vertical));
    around.min_by(|a, b| size(a).total_cmp(&size(b)))
}

impl Scale {
    /// The allowed value that `dp` is, if it is on the scale.
    pub(crate) fn find(&self, dp: f32, precision: Precision) -> Option<Allowed> {
        let tolerance = self.tolerance.map_or(precision.rounding(self.pixel), |it| it + 0.01);
        let distance = |it: &Allowed| (it.value - dp).abs();
        self.around(dp)
            .into_iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .filter(|it| distance(it) <= tolerance)
    }

    /// The nearest allowed value on each side of `dp` that has one.
    pub(crate) fn around(&self, dp: f32) -> Vec<Allowed> {
        match &self.values {
            Values::Listed(values) => {
                let above = values.partition_point(|it| it.value < dp);
                values[above.saturating_sub(1)..].iter().take(if above == 0 { 1 } else { 2 }).cloned().collect()
            }
            Values::Multiples(step) => {
                let below = round(f64::from(dp / step) - 0.5).max(0) as f32;
                [below, below + 1.0].map(|count| Allowed { value: count * step, name: None }).into()
            }
        }
    }
}
