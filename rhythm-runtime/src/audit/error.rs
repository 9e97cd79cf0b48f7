use super::guides::SetAside;
use super::guides::set_aside::{WHAT_A_BOX_IS, tally};
use super::scene::NamedBox;
use super::words::{Dp, Name, counted};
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
    /// Every box was set aside. It names `reach` where that alone left a box out, and as `{:#}` wherever it had a part.
    NothingJudged(Vec<SetAside>),
    /// The overlay has only `spacing`, and nothing that it is for lies in its bounds.
    NothingMeasured,
}

impl fmt::Display for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoBoxes => f.write_str("there is no box to check"),
            Self::NoGuides => f.write_str("the overlay has no guide to check the chosen edges against at this size"),
            Self::InvalidBox(subject) => write!(f, "{} is not a box{WHAT_A_BOX_IS}", Name(&subject.name)),
            Self::NoRenderer => f.write_str("the toolkit's renderer could not start without a window"),
            Self::NothingMeasured => f.write_str("`spacing` found no gap, padding or height to judge in its bounds"),
            Self::NothingJudged(boxes) => {
                write!(f, "no edge was judged, as every box was set aside: {}", tally(boxes))?;
                write_reach(f, boxes, f.alternate())
            }
        }
    }
}

fn write_reach(f: &mut fmt::Formatter<'_>, boxes: &[SetAside], counts_part_causes: bool) -> fmt::Result {
    let beyond = || boxes.iter().filter_map(|it| it.beyond).filter(|it| it.is_only_cause || counts_part_causes);
    let Some(reach) = beyond().map(|it| it.reach).reduce(f32::min) else { return Ok(()) };
    let count = counted(beyond().count(), "box", "boxes");
    write!(f, "; `reach` left out {count} more than {} from every guide: raise it, or drop it", Dp(reach))
}

/// An `unwrap` in a test should give the cause, not every box.
impl fmt::Debug for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoBoxes => f.write_str("NoBoxes"),
            Self::NoGuides => f.write_str("NoGuides"),
            Self::InvalidBox(subject) => f.debug_tuple("InvalidBox").field(subject).finish(),
            Self::NoRenderer => f.write_str("NoRenderer"),
            Self::NothingMeasured => f.write_str("NothingMeasured"),
            Self::NothingJudged(boxes) => {
                write!(f, "NothingJudged({}", tally(boxes))?;
                write_reach(f, boxes, true)?;
                f.write_str(")")
            }
        }
    }
}

impl core::error::Error for AuditError {}
