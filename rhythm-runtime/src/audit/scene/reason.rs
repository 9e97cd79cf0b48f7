use core::fmt;

/// Why a box was [set aside](crate::audit::SetAside). It displays as reports word it, such as `off the screen`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// Its edges cross, or are not finite.
    Invalid,
    /// It has neither width nor height.
    NoSize,
    /// It is wholly off the screen.
    OffScreen,
    /// It is clipped away or covered.
    Hidden,
    /// Nothing is demanded of it: its edges are cut off or out of reach, it has no baseline, or no grid is for it.
    NothingToJudge,
    /// It never stops moving.
    Moving,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Invalid => "not a box",
            Self::NoSize => "without a size",
            Self::OffScreen => "off the screen",
            Self::Hidden => "hidden",
            Self::NothingToJudge => "without an edge to judge",
            Self::Moving => "moving",
        })
    }
}
