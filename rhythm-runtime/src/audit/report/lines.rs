//! Findings as lines, under the names of their pages and screens.

use crate::audit::scene::Screen;
use crate::audit::words::Name;
use alloc::string::String;
use core::fmt;

/// A page on a screen. It displays as `"/cart", 360 × 640 at scale 2`, or only the screen.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place<'a>(pub(super) &'a Option<String>, pub(super) &'a Screen);

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|page| write!(f, "{}, ", Name(page)))?;
        write!(f, "{}", self.1)
    }
}

/// With no line end after the last. Each run of one place has a heading, if `names_places`.
pub(super) fn write<'a>(
    f: &mut fmt::Formatter<'_>,
    lines: impl IntoIterator<Item = (Place<'a>, impl fmt::Display)>,
    names_places: bool,
) -> fmt::Result {
    let mut last = None;
    for (place, line) in lines {
        f.write_str(if last.is_some() { "\n" } else { "" })?;
        if last.replace(place) != Some(place) && names_places {
            writeln!(f, "{place}:")?;
        }
        write!(f, "{}{line}", if names_places { "  " } else { "" })?;
    }
    Ok(())
}
