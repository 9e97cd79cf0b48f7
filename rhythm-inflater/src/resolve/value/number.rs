//! Numbers, lengths and ratios.

use super::expected;
use crate::css;
use crate::diagnostic::Mistake;
use crate::limits;
use crate::suggest::{code, did_you_mean, list, nearest, write};
use crate::syntax::number::{self as literal, UNITS, is_unit, respelled_length, split_number};
use crate::tokens::{Amount, Factor};
use rhythm_runtime::declare::{Kind, Value};
use rhythm_runtime::{Count, Length, Ratio, Unit};

/// A number, or a sum of lengths.
#[derive(Clone, Copy)]
pub(crate) struct Quantity {
    /// What it is as a length, by `UNITS`. A config's bare number is in px, and a token's in dp.
    pub(super) amounts: [f64; UNITS.len()],
    /// `None` if it has a unit.
    pub(super) number: Option<f64>,
    pub(super) factor: Option<Factor>,
    /// It has a `number`, but its token's type says that it is a length.
    pub(super) is_typed_length: bool,
}

impl From<Amount> for Quantity {
    fn from(amount: Amount) -> Self {
        let (length, unit) = amount.length(1.0).unwrap_or((0.0, Unit::Dp));
        Self {
            amounts: UNITS.map(|(_, own)| if own == unit { length } else { 0.0 }),
            number: amount.plain(),
            factor: if let Amount::Factor(_, factor) = amount { Some(factor) } else { None },
            is_typed_length: matches!(amount, Amount::Bare { is_length: true, .. }),
        }
    }
}

impl Quantity {
    pub(super) fn times(self, factor: f64) -> Self {
        Self {
            amounts: self.amounts.map(|amount| amount * factor),
            number: self.number.map(|number| number * factor),
            ..self
        }
    }

    /// It is a factor with nothing to multiply.
    pub(super) fn is_no_length(self) -> bool {
        self.factor.is_some_and(|factor| factor.font_size.is_none()) && self.number != Some(0.0)
    }

    /// How much of its length is not in px.
    pub(super) fn scaled_part(self) -> f64 {
        self.amounts[1..].iter().map(|amount| amount.abs()).sum()
    }

    pub(super) fn within_limit(self) -> Result<Self, Mistake> {
        if self.amounts.iter().chain(&self.number).all(|amount| amount.abs() <= limits::NUMBER) {
            Ok(self)
        } else {
            Err(Mistake::new("this number is too large: the limit is ±1,000,000"))
        }
    }

    pub(super) fn read(self, kind: Kind, written: &str) -> Result<Value<'static>, Mistake> {
        // Arithmetic such as (0.1 * 30) misses a whole number by a hair.
        let whole = self.number.filter(|number| (number - number.round()).abs() < 1e-9).map(f64::round);
        match (kind, self.number, whole) {
            (Kind::Length, Some(number), _) if self.is_no_length() => Err(Mistake::new(format!(
                "expected a length, but {} is a factor, with no size to go by",
                code(written)
            ))
            .label(format!("{} times what?", number as f32))
            .help(format!("multiply it by a size, such as the font's: `(16dp * {written})`"))),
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

fn parse_exactly(word: &str) -> Option<Quantity> {
    let (amount, unit) = literal::parse(word)?;
    let mut amounts = [0.0; UNITS.len()];
    amounts[unit.unwrap_or(0)] = amount;
    Some(Quantity { amounts, number: unit.is_none().then_some(amount), factor: None, is_typed_length: false })
}

/// `kind` only words the mistake.
pub(super) fn parse(word: &str, kind: Kind) -> Result<Quantity, Mistake> {
    if let Some(quantity) = parse_exactly(word) {
        return quantity.within_limit();
    }
    let mistake = expected(kind, word);
    if let Some(fix) = respelled_length(word) {
        return Err(mistake.help(write(word, &fix)));
    }
    if word.starts_with('{') && word.ends_with('}') {
        return Err(mistake.help(format!("a token is written {}", code(&format!("@{word}")))));
    }
    if let Some(fix) = from_css(word) {
        return Err(mistake.help(write(word, &fix)));
    }
    Err(match split_number(word) {
        Some((_, unit)) if kind == Kind::Length && unit.chars().all(char::is_alphabetic) => {
            let names = UNITS.map(|(name, _)| name);
            let help = match nearest(unit, names) {
                Some(near) => did_you_mean(word, &format!("{}{near}", &word[..word.len() - unit.len()])),
                None => format!("the units are {}", list(names)).into(),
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
        _ if kind == Kind::Count && nearest(word, ["auto"]).is_some() => mistake.help(did_you_mean(word, "auto")),
        _ => mistake,
    })
}

/// What `1.5rem` or `calc(1rem + 8px)` is here. CSS's `px` is our `dp`.
fn from_css(word: &str) -> Option<String> {
    let length = |word: &str| {
        let (amount, unit) = split_number(word)?;
        let each = [("rem", css::REM), ("px", 1.0)].into_iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?.1;
        Some(format!("{}dp", (amount * each) as f32))
    };
    let Some((_, inside)) = css::call(word).filter(|(name, _)| name == "calc") else { return length(word) };
    let is_separator = |character: char| !character.is_alphanumeric() && character != '.';
    let pieces = inside.split_inclusive(is_separator).map(|piece| {
        let (term, separator) = piece.split_at(piece.trim_end_matches(is_separator).len());
        let is_inner_calc = term.eq_ignore_ascii_case("calc");
        length(term).unwrap_or_else(|| if is_inner_calc { String::new() } else { term.into() }) + separator
    });
    Some(format!("({})", pieces.collect::<String>().trim()))
}

pub(super) fn parse_ratio(word: &str) -> Result<Ratio, Mistake> {
    let term = |text: &str| parse_exactly(text).filter(|term| term.number.is_some_and(|number| number >= 0.0));
    let terms = |text: &str| text.split_once(':').and_then(|(width, height)| term(width).zip(term(height)));
    let Some((width, height)) = terms(word) else {
        let fix = word.replace(['/', 'x', '×'], ":").replace(',', ".");
        let mistake = expected(Kind::Ratio, word);
        return Err(if terms(&fix).is_some() { mistake.help(write(word, &fix)) } else { mistake });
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
