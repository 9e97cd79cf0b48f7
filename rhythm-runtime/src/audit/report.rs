//! What an audit finds, as data and in words.

use super::{NamedBox, Screen};
use crate::geometry::round;
use crate::{Axis, Edge, Guide};
use alloc::vec::Vec;
use core::fmt;

/// The edges that are off the grid. It displays as a line for each, under their screen's name if they are on several.
#[derive(Clone, Debug, PartialEq)]
#[must_use = "boxes that are off are in the report, not an `Err`: call `assert_aligned` or `is_aligned`"]
pub struct Report {
    pub(super) offences: Vec<Offence>,
    pub(super) boxes_checked: usize,
}

impl Report {
    /// Whether every edge that was checked is on a guide.
    pub fn is_aligned(&self) -> bool {
        self.offences.is_empty()
    }

    /// Fails a test with the report, unless everything is aligned.
    ///
    /// # Panics
    /// If there is an offence.
    #[track_caller]
    pub fn assert_aligned(&self) {
        assert!(self.is_aligned(), "some widgets are off the grid\n{}", fmt::from_fn(|f| self.write(f, true)));
    }

    /// The edges that are off, by screen and then in the order of the boxes.
    pub fn offences(&self) -> &[Offence] {
        &self.offences
    }

    /// How many boxes were compared, over all screens.
    pub fn boxes_checked(&self) -> usize {
        self.boxes_checked
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, names_screens: bool) -> fmt::Result {
        let mut separator = "";
        for on_one_screen in self.offences.chunk_by(|a, b| a.screen == b.screen) {
            if names_screens {
                write!(f, "{separator}{}:", on_one_screen[0].screen)?;
                separator = "\n";
            }
            for offence in on_one_screen {
                write!(f, "{separator}{}{offence}", if names_screens { "  " } else { "" })?;
                separator = "\n";
            }
        }
        Ok(())
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, self.offences.windows(2).any(|pair| pair[0].screen != pair[1].screen))
    }
}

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
}

impl Offence {
    /// Where the edge is, in dp.
    pub fn position(&self) -> f32 {
        self.subject.edge(self.edge)
    }

    /// Where the nearest guide is, in dp.
    pub fn guide_position(&self) -> Option<f32> {
        Some(self.nearest.as_ref()?.position as f32 / self.screen.metrics().scale())
    }

    /// How far the edge is right of or below the nearest guide, in dp; negative if it is left of or above it.
    pub fn distance(&self) -> Option<f32> {
        Some(self.position() - self.guide_position()?)
    }
}

impl fmt::Display for Offence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\": {} edge at {} ", Name(&self.subject.name), self.edge, Dp(self.position()))?;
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
        write!(f, "is {} {side} the {} at {}", Dp(distance.abs()), guide.kind, Dp(position))?;
        guide.origin.iter().try_for_each(|origin| write!(f, " ({origin})"))
    }
}

/// Why an audit could not compare anything. That is never a pass.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AuditError {
    /// No box was given, found, or left by the filter.
    NoBoxes,
    /// The overlay has no guide for any of the chosen edges.
    NoGuides,
    /// This box has an edge that is not finite, or edges that cross.
    InvalidBox(NamedBox),
    /// The toolkit's renderer could not start without a window.
    NoRenderer,
}

impl fmt::Display for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoBoxes => f.write_str("there is no box to check"),
            Self::NoGuides => f.write_str("the overlay has no guide to check the chosen edges against at this size"),
            Self::InvalidBox(subject) => write!(
                f,
                "\"{}\" is not a box: its edges must be finite, with left <= right and top <= bottom",
                Name(&subject.name)
            ),
            Self::NoRenderer => f.write_str("the toolkit's renderer could not start without a window"),
        }
    }
}

impl core::error::Error for AuditError {}

/// To two decimals at most.
pub(super) struct Dp(pub(super) f32);

impl fmt::Display for Dp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}dp", round(f64::from(self.0) * 100.0) as f64 / 100.0)
    }
}

/// Keeps an offence on one line.
struct Name<'a>(&'a str);

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character.is_control() {
            true => write!(f, "{}", character.escape_default()),
            false => write!(f, "{character}"),
        })
    }
}
