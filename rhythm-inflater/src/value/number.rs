//! Numbers, lengths and ratios.

use super::expected;
use crate::diagnostic::Mistake;
use crate::limits;
use crate::suggest::{code, did_you_mean, list, nearest};
use crate::syntax::is_blank;
use rhythm_runtime::declare::{Kind, Value};
use rhythm_runtime::{Count, Length, Ratio, Unit};

/// Pixels come first: a bare number beside a length is added to them.
const UNITS: [(&str, Unit); 7] = [
    ("px", Unit::Px),
    ("dp", Unit::Dp),
    ("sp", Unit::Sp),
    ("in", Unit::In),
    ("pt", Unit::Pt),
    ("mm", Unit::Mm),
    ("%", Unit::Percent),
];

/// A number, or a sum of lengths.
#[derive(Clone, Copy)]
pub(crate) struct Quantity {
    /// By `UNITS`. A number is in the first.
    pub(super) amounts: [f64; UNITS.len()],
    pub(super) is_length: bool,
}

impl Quantity {
    pub(super) fn as_number(self) -> Option<f64> {
        (!self.is_length).then_some(self.amounts[0])
    }

    pub(super) fn within_limit(self) -> Result<Self, Mistake> {
        if self.amounts.iter().all(|amount| amount.abs() <= limits::NUMBER) {
            Ok(self)
        } else {
            Err(Mistake::new("this number is too large: the limit is ±1,000,000"))
        }
    }

    pub(super) fn read(self, kind: Kind, written: &str) -> Result<Value<'static>, Mistake> {
        // Arithmetic such as (0.1 * 30) misses a whole number by a hair.
        let whole = self.as_number().filter(|number| (number - number.round()).abs() < 1e-9).map(f64::round);
        match (kind, self.as_number(), whole) {
            (Kind::Length, ..) => Ok(Value::Length(self.to_length())),
            (Kind::Number, Some(number), _) => Ok(Value::Number(number as f32)),
            (Kind::Integer, _, Some(whole)) => Ok(Value::Integer(whole as i32)),
            (Kind::Natural, _, Some(whole)) if whole >= 0.0 => Ok(Value::Natural(whole as u32)),
            (Kind::Count, _, Some(whole)) => read_count(whole),
            (Kind::Integer | Kind::Natural | Kind::Count, Some(number), None) => {
                Err(expected(kind, written).label(format!("{number} is not a whole number")))
            }
            (Kind::Integer | Kind::Natural | Kind::Count | Kind::Number, None, _) => {
                Err(expected(kind, written).label("this is a length").help("leave out the unit"))
            }
            _ => Err(expected(kind, written)),
        }
    }

    fn to_length(self) -> Length {
        let terms = self.amounts.into_iter().zip(UNITS).filter(|&(amount, _)| amount != 0.0);
        terms.fold(Length::ZERO, |sum, (amount, (_, unit))| sum.plus(Length::new(amount as f32, unit)))
    }
}

fn read_count(count: f64) -> Result<Value<'static>, Mistake> {
    if count < 1.0 {
        Err(Mistake::new(format!("a count must be at least 1, but this is {count}")))
    } else if count > limits::CELLS_IN_A_LAYER.into() {
        Err(Mistake::new("too many columns or rows: the limit is 1,000 in one layer")
            .help("`count=auto` with a `width` or `height` repeats as far as the bounds go"))
    } else {
        Ok(Value::Count(Count::Fixed(count as u32)))
    }
}

pub(crate) fn is_unit(word: &str) -> bool {
    unit_index(word).is_some()
}

fn unit_index(word: &str) -> Option<usize> {
    let word = if word.eq_ignore_ascii_case("dip") { "dp" } else { word };
    UNITS.iter().position(|(name, _)| name.eq_ignore_ascii_case(word))
}

/// Splits the number off the start of `word`.
fn split_number(word: &str) -> Option<(f64, &str)> {
    let sign = usize::from(word.starts_with(['-', '+']));
    let end = sign + word[sign..].bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
    Some((word[..end].parse().ok()?, &word[end..]))
}

fn parse_exactly(word: &str) -> Option<Quantity> {
    let (amount, unit) = split_number(word)?;
    let mut amounts = [0.0; UNITS.len()];
    amounts[if unit.is_empty() { 0 } else { unit_index(unit)? }] = amount;
    Some(Quantity { amounts, is_length: !unit.is_empty() })
}

/// `kind` only words the mistake.
pub(super) fn parse(word: &str, kind: Kind) -> Result<Quantity, Mistake> {
    if let Some(quantity) = parse_exactly(word) {
        return quantity.within_limit();
    }
    let mistake = expected(kind, word);
    if let Some(fix) = respelled_length(word) {
        return Err(mistake.help(format!("write {}", code(&fix))));
    }
    Err(match split_number(word) {
        Some((_, unit)) if kind == Kind::Length && unit.chars().all(char::is_alphabetic) => {
            let names = UNITS.map(|(name, _)| name);
            let help = match nearest(unit, names) {
                Some(near) => did_you_mean(&format!("{}{near}", &word[..word.len() - unit.len()])),
                None => format!("the units are {}", list(names)),
            };
            Mistake::new(format!("unknown unit {}", code(unit))).label("expected a length").help(help)
        }
        _ if word.starts_with('(') && word.rsplit_once(')').is_some_and(|(_, after)| is_unit(after.trim())) => {
            mistake.help("put the unit inside the parentheses, as in `(2 * 8dp)`")
        }
        _ if word.chars().skip(1).any(|character| "+-*/".contains(character))
            && !word.starts_with(char::is_alphabetic) =>
        {
            mistake.help(format!("arithmetic goes in parentheses: {}", code(&format!("({word})"))))
        }
        _ if kind == Kind::Count && nearest(word, ["auto"]).is_some() => mistake.help(did_you_mean("auto")),
        _ => mistake,
    })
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
    parse_exactly(&fix).map(|_| fix)
}

pub(super) fn parse_ratio(word: &str) -> Result<Ratio, Mistake> {
    let term = |text: &str| parse_exactly(text).filter(|term| !term.is_length && term.amounts[0] >= 0.0);
    let terms = |text: &str| text.split_once(':').and_then(|(width, height)| term(width).zip(term(height)));
    let Some((width, height)) = terms(word) else {
        let fix = word.replace(['/', 'x', '×'], ":").replace(',', ".");
        let mistake = expected(Kind::Ratio, word);
        return Err(if terms(&fix).is_some() { mistake.help(format!("write {}", code(&fix))) } else { mistake });
    };
    let (width, height) = (width.within_limit()?.amounts[0], height.within_limit()?.amounts[0]);
    if [width, height].iter().any(|term| (term * 1000.0 - (term * 1000.0).round()).abs() > 1e-4) {
        return Err(Mistake::new("a ratio's terms have three decimals at most").help(format!(
            "write `{}:{}`",
            (width * 1000.0).round() / 1000.0,
            (height * 1000.0).round() / 1000.0
        )));
    }
    Ok(Ratio::new(width as f32, height as f32))
}
