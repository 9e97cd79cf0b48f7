use super::guides::SetAside;
use super::guides::set_aside::{WHAT_A_BOX_IS, tally};
use super::scene::NamedBox;
use super::words::Name;
use alloc::vec::Vec;
use core::fmt;

/// Why an audit could not compare anything. That is never a pass.
#[derive(Clone, PartialEq)]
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
    /// Every box was set aside.
    NothingJudged(Vec<SetAside>),
}

impl fmt::Display for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoBoxes => f.write_str("there is no box to check"),
            Self::NoGuides => f.write_str("the overlay has no guide to check the chosen edges against at this size"),
            Self::InvalidBox(subject) => write!(f, "{} is not a box{WHAT_A_BOX_IS}", Name(&subject.name)),
            Self::NoRenderer => f.write_str("the toolkit's renderer could not start without a window"),
            Self::NothingJudged(boxes) => write!(f, "no edge was judged, as every box was set aside: {}", tally(boxes)),
        }
    }
}

/// An `unwrap` in a test should give the cause, not every box.
impl fmt::Debug for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoBoxes => f.write_str("NoBoxes"),
            Self::NoGuides => f.write_str("NoGuides"),
            Self::InvalidBox(subject) => f.debug_tuple("InvalidBox").field(subject).finish(),
            Self::NoRenderer => f.write_str("NoRenderer"),
            Self::NothingJudged(boxes) => write!(f, "NothingJudged({})", tally(boxes)),
        }
    }
}

impl core::error::Error for AuditError {}
