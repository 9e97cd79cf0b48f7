//! What a token comes to.

use super::reference::Reference;
use crate::css;
use crate::diagnostic::{Mistake, Problem};
use crate::suggest::code;
use rhythm_runtime::{Color, Unit};
use std::rc::Rc;

/// The types in which a `%` is a share of the bounds, as it is in a config.
pub(super) const SIZES: [&str; 3] = ["dimension", "sizing", "spacing"];
/// In dp.
pub(super) const SMALLEST_FONT: f64 = 8.0;

#[derive(Clone, PartialEq)]
pub(crate) enum TokenValue {
    Amount(Amount),
    Color(Color),
    Bool(bool),
    Text(Rc<str>),
    List(Rc<[TokenValue]>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Amount {
    /// `dp_each` is its unit where a length is needed. A token settles it; a number within maths has none yet.
    Bare {
        number: f64,
        dp_each: Option<f64>,
        /// Its token's type says so.
        is_length: bool,
    },
    Dp(f64),
    Sp(f64),
    Percent(f64),
    Factor(f64, Factor),
}

/// Marks a number that counts something other than dp, as a line height of 1.5 or an opacity of 50% does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Factor {
    /// Without one, it is no length.
    pub(crate) font_size: Option<(f64, Unit)>,
}

impl Factor {
    /// Whether a bare number that it is multiplied by is the size to scale, rather than a count of lines.
    /// `dp` is that number as a length.
    pub(crate) fn scales(self, dp: f64, is_token: bool) -> bool {
        match (self.font_size, is_token) {
            (None, true) => true,
            (Some(_), false) => false,
            _ => dp.abs() >= SMALLEST_FONT,
        }
    }
}

/// The other tokens, and the limits that all share.
pub(super) trait Resolver {
    fn alias(&mut self, target: &Reference) -> Result<TokenValue, Problem>;
    fn blame(&self, mistake: Mistake) -> Problem;
    /// Counts a step of work, one level deeper until `leave`.
    fn enter(&mut self) -> Result<(), Problem>;
    fn leave(&mut self);
}

/// What an import's options say about its numbers, in dp.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Units {
    pub(crate) rem: f64,
    pub(crate) bare: f64,
}

impl Default for Units {
    fn default() -> Self {
        Self { rem: css::REM, bare: 1.0 }
    }
}

impl Units {
    pub(super) fn amount(self, number: f64, unit: &str) -> Result<Amount, Mistake> {
        match &*unit.to_ascii_lowercase() {
            "" => Ok(Amount::bare(number)),
            "px" | "dp" => Ok(Amount::Dp(number)),
            "sp" => Ok(Amount::Sp(number)),
            "rem" => Ok(Amount::Dp(number * self.rem)),
            "%" => Ok(Amount::Percent(number)),
            _ if number == 0.0 => Ok(Amount::Dp(0.0)),
            _ => Err(Mistake::new(format!("the unit {} has no size in dp", code(unit)))
                .help("a token's length is a number, `px`, `rem`, `sp` or `%`")),
        }
    }
}

impl Amount {
    pub(crate) fn bare(number: f64) -> Self {
        Self::Bare { number, dp_each: None, is_length: false }
    }

    pub(super) fn number(self) -> f64 {
        let (Self::Bare { number, .. }
        | Self::Dp(number)
        | Self::Sp(number)
        | Self::Percent(number)
        | Self::Factor(number, _)) = self;
        number
    }

    /// The same unit with another number.
    pub(super) fn with(self, number: f64) -> Self {
        match self {
            Self::Bare { dp_each, is_length, .. } => Self::Bare { number, dp_each, is_length },
            Self::Dp(_) => Self::Dp(number),
            Self::Sp(_) => Self::Sp(number),
            Self::Percent(_) => Self::Percent(number),
            Self::Factor(_, factor) => Self::Factor(number, factor),
        }
    }

    /// `bare` is the dp in a number that has no unit yet.
    pub(crate) fn length(self, bare: f64) -> Option<(f64, Unit)> {
        match self {
            Self::Bare { number, dp_each, .. } => Some((number * dp_each.unwrap_or(bare), Unit::Dp)),
            Self::Dp(dp) => Some((dp, Unit::Dp)),
            Self::Sp(sp) => Some((sp, Unit::Sp)),
            Self::Percent(percent) => Some((percent, Unit::Percent)),
            Self::Factor(number, factor) => factor.font_size.map(|(size, unit)| (number * size, unit)),
        }
    }

    /// Its number, if it has no unit.
    pub(crate) fn plain(self) -> Option<f64> {
        matches!(self, Self::Bare { .. } | Self::Factor(..)).then(|| self.number())
    }

    /// As an alpha, from 0 to 1.
    pub(super) fn fraction(self) -> f64 {
        if let Self::Percent(percent) = self { percent / 100.0 } else { self.number() }
    }
}

impl TokenValue {
    /// Two sets need not give a number the same type.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        let untyped = |value: &Self| match *value {
            Self::Amount(Amount::Bare { number, dp_each, .. }) => {
                Self::Amount(Amount::Bare { number, dp_each, is_length: false })
            }
            _ => value.clone(),
        };
        untyped(self) == untyped(other)
    }

    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Amount(Amount::Bare { number, .. } | Amount::Factor(number, _)) => {
                format!("the number {}", *number as f32)
            }
            Self::Amount(Amount::Dp(dp)) => format!("{}dp", *dp as f32),
            Self::Amount(Amount::Sp(sp)) => format!("{}sp", *sp as f32),
            Self::Amount(Amount::Percent(percent)) => format!("{}%", *percent as f32),
            Self::Color(color) => format!("the colour {color:?}"),
            Self::Bool(value) => format!("`{value}`"),
            Self::Text(text) => format!("the text {}", code(text)),
            Self::List(items) => format!("a list of {} values", items.len()),
        }
    }
}
