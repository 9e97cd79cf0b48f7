//! Which tokens are line heights, whose small numbers count font sizes and not dp.

use super::file::Token;
use super::scopes::Scope;
use super::value::{Amount, SIZES, Units};

/// No line is this many font sizes high, and none is fewer dp.
const LARGEST_FACTOR: f64 = 4.0;
/// Beside these, `leading` may mean the side where a line starts.
const OF_A_SIDE: [&str; 10] =
    ["border", "gap", "icon", "inset", "margin", "offset", "padding", "space", "spacing", "width"];

/// Few formats have a type for it, so its name counts too.
pub(super) fn is_line_height(token: &Token, path: &str, amount: Amount) -> bool {
    let name = if token.is_part { path.rsplit('.').next().unwrap_or(path) } else { path };
    let kind = token.kind.as_deref().filter(|_| !token.is_part);
    token.scope() == Some(Scope::LineHeight) || kind.into_iter().chain([name]).any(|it| says_line_height(it, amount))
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

/// `lineHeight`, `font-line-height`, `bodyLeading` and `lh` do; `underlineHeight` does not.
pub(super) fn says_line_height(name: &str, amount: Amount) -> bool {
    let words = words(name);
    let has = |wanted: &[&str]| words.iter().any(|word| wanted.contains(&word.as_str()));
    let is_like_factor = amount.fraction() > 1.0 && amount.fraction().fract() != 0.0;
    words.iter().any(|word| word.starts_with("lineheight"))
        || words.windows(2).any(|pair| pair[0] == "line" && pair[1].starts_with("height"))
        || has(&["leading", "leadings", "lh"]) && (is_like_factor || !has(&OF_A_SIDE))
}

/// In lower case.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut follows_lower_case) = (String::new(), false);
    for character in name.chars() {
        if follows_lower_case && character.is_uppercase() {
            spaced.push(' ');
        }
        follows_lower_case = character.is_lowercase();
        spaced.push(if character.is_alphabetic() { character.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().map(Into::into).collect()
}
