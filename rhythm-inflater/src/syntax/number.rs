//! How a number and its unit are spelled.

use super::is_blank;
use rhythm_runtime::Unit;

/// Pixels come first: a bare number beside a length is added to them.
pub(crate) const UNITS: [(&str, Unit); 7] = [
    ("px", Unit::Px),
    ("dp", Unit::Dp),
    ("sp", Unit::Sp),
    ("in", Unit::In),
    ("pt", Unit::Pt),
    ("mm", Unit::Mm),
    ("%", Unit::Percent),
];

pub(crate) fn is_unit(word: &str) -> bool {
    unit_index(word).is_some()
}

fn unit_index(word: &str) -> Option<usize> {
    let word = if word.eq_ignore_ascii_case("dip") { "dp" } else { word };
    UNITS.iter().position(|(name, _)| name.eq_ignore_ascii_case(word))
}

/// Splits the number off the start of `word`.
pub(crate) fn split_number(word: &str) -> Option<(f64, &str)> {
    let sign = usize::from(word.starts_with(['-', '+']));
    let end = sign + word[sign..].bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
    Some((word[..end].parse().ok()?, &word[end..]))
}

/// The amount, and the index of its unit in `UNITS` if it has one.
pub(crate) fn parse(word: &str) -> Option<(f64, Option<usize>)> {
    let (amount, unit) = split_number(word)?;
    Some((amount, if unit.is_empty() { None } else { Some(unit_index(unit)?) }))
}

/// The length that `word` is in everyday writing, such as `16,5 dp` or `−4dp`.
pub(crate) fn respelled_length(word: &str) -> Option<String> {
    let mut parts = word.split(is_blank).filter(|part| !part.is_empty()).skip(1);
    if parts.any(|part| part.starts_with(|first: char| first.is_ascii_digit())) && !word.starts_with(['-', '−']) {
        return None;
    }
    let compact: String = word.trim_end_matches([',', ';']).chars().filter(|&c| !is_blank(c)).collect();
    let groups_thousands = compact.split_once(',').is_some_and(|(whole, after)| {
        whole.ends_with(|last: char| last.is_ascii_digit())
            && whole != "0"
            && after.bytes().take_while(u8::is_ascii_digit).count() == 3
    });
    let fix = compact.replace(',', if groups_thousands { "" } else { "." }).replace(['−', '–'], "-");
    parse(&fix).map(|_| fix)
}
