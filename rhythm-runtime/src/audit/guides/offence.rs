use super::drift::Drift;
use crate::audit::scene::{NamedBox, Screen};
use crate::audit::words::{Dp, Name};
use crate::{Axis, Edge, Guide};
use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;

/// One edge of one box that is off the grid. It displays as
/// `"Subtitle": left edge at 75dp is 3dp right of the keyline at 72dp (overlays/app.rhythm:4)`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Offence {
    /// The box.
    pub subject: NamedBox,
    /// Its edge: never `Start` or `End`.
    pub edge: Edge,
    /// The nearest guide that passes by the box, if any does.
    pub nearest: Option<Guide>,
    /// The screen on which it is off.
    pub screen: Screen,
    /// The page, if the report [names one](crate::audit::Report::with_page).
    pub page: Option<String>,
    pub(crate) drift: Option<Arc<Drift>>,
}

impl Offence {
    /// Where the edge is, in dp.
    pub fn position(&self) -> f32 {
        self.subject.edge(self.edge).unwrap_or(self.subject.top)
    }

    /// Where the design puts the nearest guide, in dp.
    pub fn guide_position(&self) -> Option<f32> {
        Some((self.nearest.as_ref()?.exact_position() / f64::from(self.screen.metrics().scale())) as f32)
    }

    /// How far the edge is right of or below the nearest guide, in dp; negative if it is left of or above it.
    pub fn distance(&self) -> Option<f32> {
        Some(self.position() - self.guide_position()?)
    }

    /// `left edge`, `center` or `baseline`.
    pub(crate) fn edge_name(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            write!(f, "{}{}", self.edge, if matches!(self.edge, Edge::Baseline | Edge::Center) { "" } else { " edge" })
        })
    }

    /// `is 3dp right of the keyline at 72dp (app.rhythm:4)`, or without the guide's position.
    pub(crate) fn complaint(&self, names_position: bool) -> impl fmt::Display {
        fmt::from_fn(move |f| {
            let (Some(guide), Some(position), Some(distance)) = (&self.nearest, self.guide_position(), self.distance())
            else {
                return f.write_str("has no guide passing by");
            };
            let side = match (guide.axis, distance > 0.0) {
                (Axis::Horizontal, true) => "right of",
                (Axis::Horizontal, false) => "left of",
                (Axis::Vertical, true) => "below",
                (Axis::Vertical, false) => "above",
            };
            write!(f, "is {} {side} ", Dp(distance.abs()))?;
            if names_position {
                write!(f, "the {} at {}", guide.kind, Dp(position))?;
            } else {
                write!(f, "a {}", guide.kind)?;
            }
            guide.origin.iter().try_for_each(|origin| write!(f, " ({origin})"))
        })
    }
}

impl fmt::Display for Offence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}: {} at {} {}",
            Name(&self.subject.name),
            self.edge_name(),
            Dp(self.position()),
            self.complaint(true)
        )
    }
}
