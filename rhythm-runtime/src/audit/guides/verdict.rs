use crate::Guide;

/// What is said of one edge of one box.
#[derive(Clone, Copy)]
pub(crate) enum Verdict<'a> {
    NotJudged,
    /// Not judged either, as no guide is within `reach` pixels.
    OutOfReach {
        reach: f64,
    },
    Aligned,
    /// `distance` is in pixels, and infinite without a guide.
    Off {
        nearest: Option<&'a Guide>,
        distance: f64,
    },
}

impl Verdict<'_> {
    /// Lower is better, where one verdict of several will do.
    pub(super) fn rank(&self) -> f64 {
        match *self {
            Self::Aligned => -1.0,
            Self::Off { distance, .. } => distance.min(f32::MAX.into()),
            Self::OutOfReach { .. } => f64::MAX,
            Self::NotJudged => f64::INFINITY,
        }
    }

    /// The verdict where both must be met. Of two faults, the nearer guide is the one that was meant.
    pub(super) fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Aligned, off @ Self::Off { .. }) | (off @ Self::Off { .. }, Self::Aligned) => off,
            _ if other.rank() < self.rank() => other,
            _ => self,
        }
    }

    pub(crate) fn missed_reach(&self) -> Option<f64> {
        if let Self::OutOfReach { reach } = *self { Some(reach) } else { None }
    }

    pub(crate) fn is_judged(&self) -> bool {
        matches!(self, Self::Aligned | Self::Off { .. })
    }
}
