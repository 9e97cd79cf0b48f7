//! How distances, names and counts are written.

use crate::geometry::round;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

/// Of a name in a summary.
const LONGEST_SHORT_NAME: usize = 32;

/// To two decimals at most.
pub(super) struct Dp(pub(super) f32);

impl Dp {
    pub(super) fn hundredths(&self) -> i64 {
        round(f64::from(self.0) * 100.0)
    }
}

impl fmt::Display for Dp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}dp", self.hundredths() as f64 / 100.0)
    }
}

/// A name in quotes, on one line, that cannot steer a terminal or turn the text around it. `{:#}` shortens it.
pub(super) struct Name<'a>(pub(super) &'a str);

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut characters = self.0.chars();
        f.write_str("\"")?;
        for character in characters.by_ref().take(if f.alternate() { LONGEST_SHORT_NAME } else { usize::MAX }) {
            if character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
                write!(f, "{}", character.escape_default())?;
            } else {
                write!(f, "{character}")?;
            }
        }
        f.write_str(if characters.next().is_some() { "…\"" } else { "\"" })
    }
}

/// `1 box`, or `2 boxes`.
pub(super) fn counted(count: usize, one: &'static str, several: &'static str) -> impl fmt::Display {
    fmt::from_fn(move |f| write!(f, "{count} {}", if count == 1 { one } else { several }))
}

/// `a, b and 3 more`.
pub(super) fn some_of(items: &[impl fmt::Display], most: usize, separator: &str) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        for (index, item) in items.iter().take(most).enumerate() {
            write!(f, "{}{item}", if index == 0 { "" } else { separator })?;
        }
        if items.len() > most { write!(f, " and {} more", items.len() - most) } else { Ok(()) }
    })
}

/// `a, b and c`.
pub(super) fn listed(items: &[impl fmt::Display]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", some_of(first, usize::MAX, ", ")),
        _ => some_of(items, 1, "").to_string(),
    }
}
