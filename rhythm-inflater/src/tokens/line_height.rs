//! Which tokens are line heights, whose small numbers count font sizes and not dp.

use super::file::Token;
use super::value::{SIZES, Units};

/// No line is this many font sizes high, and none is fewer dp.
const LARGEST_FACTOR: f64 = 4.0;

/// Few formats have a type for it, so its name counts too.
pub(super) fn is_line_height(token: &Token, path: &str) -> bool {
    let name = if token.is_part { path.rsplit('.').next().unwrap_or(path) } else { path };
    says_line_height(name) || !token.is_part && token.kind.as_deref().is_some_and(says_line_height)
}

/// Of a line height's bare number. Tokens Studio and Figma write 24 for 24px.
pub(super) fn is_factor(token: &Token, number: f64, units: Units) -> bool {
    let is_in_rem = units.bare != 1.0;
    let is_length = match token.kind.as_deref() {
        None => is_in_rem,
        Some(kind) => SIZES.contains(&kind) && (is_in_rem || number.fract() == 0.0),
    };
    number > 0.0 && number < LARGEST_FACTOR && !is_length
}

/// `lineHeight`, `font-line-height` and `bodyLineHeight` do; `underlineHeight` does not.
fn says_line_height(name: &str) -> bool {
    let lower = name.to_ascii_lowercase();
    lower.match_indices("line").any(|(start, line)| {
        let (before, is_capital) = (&name[..start], name[start..].starts_with('L'));
        let starts_word = !before.ends_with(char::is_alphabetic) || is_capital && before.ends_with(char::is_lowercase);
        starts_word && lower[start + line.len()..].trim_start_matches(['-', '_', ' ', '.']).starts_with("height")
    })
}
