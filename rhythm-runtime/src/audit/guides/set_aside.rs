use crate::audit::scene::{NamedBox, Reason, Screen};
use crate::audit::words::Name;
use alloc::string::String;
use core::fmt;

/// A box on which no edge was judged. It displays as `"Footer" is off the screen`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SetAside {
    /// The box.
    pub subject: NamedBox,
    /// Why.
    pub reason: Reason,
    /// The screen on which that is so.
    pub screen: Screen,
    /// The page, if the report [names one](crate::audit::Report::with_page).
    pub page: Option<String>,
    pub(crate) beyond: Option<Beyond>,
}

/// An edge of a box that was set aside was further than `reach` from every guide.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Beyond {
    /// In dp.
    pub(crate) reach: f32,
    /// Whether that goes for every edge that is demanded.
    pub(crate) is_only_cause: bool,
}

impl fmt::Display for SetAside {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is {}", Name(&self.subject.name), self.reason)?;
        f.write_str(if self.reason == Reason::Invalid { WHAT_A_BOX_IS } else { "" })
    }
}

pub(crate) const WHAT_A_BOX_IS: &str = ": its edges must be finite, with left <= right and top <= bottom";

/// `3 off the screen, 1 hidden`.
pub(crate) fn tally(boxes: &[SetAside]) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        let mut counts = alloc::collections::BTreeMap::<Reason, usize>::new();
        boxes.iter().for_each(|it| *counts.entry(it.reason).or_default() += 1);
        let mut separator = "";
        counts
            .iter()
            .try_for_each(|(reason, count)| write!(f, "{}{count} {reason}", core::mem::replace(&mut separator, ", ")))
    })
}
