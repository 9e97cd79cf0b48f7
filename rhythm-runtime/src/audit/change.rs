//! How a layout differs from what was accepted.

use super::scene::{Area, Screen};
use super::words::{Dp, Name, counted, some_of};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

const STEPS_SHOWN: usize = 3;
const DIFFERENCES_SHOWN: usize = 3;

/// In dp: what two shares are taken to be of, to say how far apart they are.
const USUAL_WIDTH: f32 = 1000.0;

/// One cause of a layout being other than was accepted, however many boxes it moved. It displays as
/// `div.card: start padding is 13dp, was 16dp (12 boxes)`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// The screen on which it shows.
    pub screen: Screen,
    /// The page, if the capture [names one](crate::audit::Capture::with_page).
    pub page: Option<String>,
    /// The key of the first box that is to blame; empty if the change is to the whole screen.
    pub key: String,
    /// For each box that is to blame, its name or the first words in it.
    pub names: Vec<String>,
    /// What is different about them, the commonest first.
    pub differences: Vec<Difference>,
    /// The last steps of their keys.
    pub(super) steps: Vec<String>,
}

/// One part of a [`Change`]. It displays as `start padding is 13dp, was 16dp`, or as `overlaps img.avatar`.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    what: String,
    values: Option<(Value, Value)>,
    areas: Vec<Area>,
}

/// What a measure of a layout comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Value {
    /// In hundredths of a dp.
    Length(i64),
    /// In hundredths of a per cent.
    Share(i64),
    /// No size is set, or the box is in the flow, or held where reading begins. A file leaves it out.
    Auto,
    Center,
    End,
    Floating,
}

impl Value {
    pub(crate) fn length(dp: f32) -> Self {
        Self::Length(Dp(dp).hundredths())
    }

    pub(crate) fn share(percent: f32) -> Self {
        Self::Share(Dp(percent).hundredths())
    }

    pub(crate) fn dp(self) -> Option<f32> {
        match self {
            Self::Length(hundredths) => Some(hundredths as f32 / 100.0),
            _ => None,
        }
    }

    /// In dp; infinite between values of different kinds.
    pub(super) fn distance(self, other: Self) -> f32 {
        match (self.dp().zip(other.dp()), self, other) {
            (Some((a, b)), ..) => (a - b).abs(),
            (_, Self::Share(a), Self::Share(b)) => a.abs_diff(b) as f32 / 10_000.0 * USUAL_WIDTH,
            _ if self == other => 0.0,
            _ => f32::INFINITY,
        }
    }
}

impl Change {
    pub(super) fn to_screen(screen: Screen, what: String) -> Self {
        let differences = [Difference::new(what, None, Vec::new())].into();
        Self { screen, page: None, key: String::new(), names: Vec::new(), differences, steps: Vec::new() }
    }
}

impl Difference {
    pub(super) fn new(what: String, values: Option<(Value, Value)>, areas: Vec<Area>) -> Self {
        Self { what, values, areas }
    }

    /// The measure, such as `start padding`, or what broke.
    pub fn what(&self) -> &str {
        &self.what
    }

    /// The measure in dp, if it is a length.
    pub fn now(&self) -> Option<f32> {
        self.values?.0.dp()
    }

    /// What was accepted, if that is a length.
    pub fn was(&self) -> Option<f32> {
        self.values?.1.dp()
    }

    /// Each place where it shows: the gap itself, or the box.
    pub fn areas(&self) -> impl ExactSizeIterator<Item = Area> {
        self.areas.iter().copied()
    }

    /// For a picture: `13dp, was 16dp`, or the first word of what broke.
    pub(crate) fn label(&self) -> impl fmt::Display {
        fmt::from_fn(|f| match self.values {
            Some((now, was)) => write!(f, "{}, was {}", self.words(now), self.words(was)),
            None => f.write_str(
                ["sticks out", "cut off", "overlaps", "was a row", "was a column"]
                    .iter()
                    .find(|it| self.what.contains(*it))
                    .unwrap_or(&""),
            ),
        })
    }

    fn words(&self, value: Value) -> impl fmt::Display {
        fmt::from_fn(move |f| match (value, value.dp()) {
            (_, Some(dp)) => write!(f, "{}", Dp(dp)),
            (Value::Share(hundredths), _) => write!(f, "{}%", hundredths as f64 / 100.0),
            (Value::Center, _) => f.write_str("center"),
            (Value::End, _) => f.write_str("end"),
            (Value::Floating, _) => f.write_str("floating"),
            _ if self.what == "position" => f.write_str("in the flow"),
            _ if self.what.ends_with("alignment") => f.write_str("start"),
            _ => f.write_str("auto"),
        })
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.what)?;
        self.values.iter().try_for_each(|_| write!(f, " is {}", self.label()))
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.names.is_empty() {
            return write!(f, "{}", some_of(&self.differences, DIFFERENCES_SHOWN, "; "));
        }
        let (steps, differences) =
            (some_of(&self.steps, STEPS_SHOWN, ", "), some_of(&self.differences, DIFFERENCES_SHOWN, "; "));
        write!(f, "{steps}: {differences} ({})", counted(self.names.len(), "box", "boxes"))?;
        // Words help where one row of many is meant, or the step is as plain as `label`.
        let is_plain = !self.steps.iter().any(|step| step.contains(['.', '[', '#']));
        match &self.names[..] {
            [only] if !only.is_empty() => write!(f, " at {:#}", Name(only)),
            [first, ..] if is_plain && !first.is_empty() => write!(f, " from {:#} on", Name(first)),
            _ => Ok(()),
        }
    }
}
