//! What a token comes to.

use crate::css;
use crate::diagnostic::{Mistake, Problem};
use crate::suggest::code;
use rhythm_runtime::Color;
use std::rc::Rc;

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
    },
    Dp(f64),
    Percent(f64),
}

/// The other tokens, and the limits that all share.
pub(super) trait Resolver {
    fn alias(&mut self, path: &str) -> Result<TokenValue, Problem>;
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
            "rem" => Ok(Amount::Dp(number * self.rem)),
            "%" => Ok(Amount::Percent(number)),
            _ if number == 0.0 => Ok(Amount::Dp(0.0)),
            _ => Err(Mistake::new(format!("the unit {} has no size in dp", code(unit)))
                .help("a token's length is a number, `px`, `rem` or `%`")),
        }
    }
}

impl Amount {
    pub(super) fn bare(number: f64) -> Self {
        Self::Bare { number, dp_each: None }
    }

    pub(super) fn number(self) -> f64 {
        let (Self::Bare { number, .. } | Self::Dp(number) | Self::Percent(number)) = self;
        number
    }

    /// The same unit with another number.
    pub(super) fn with(self, number: f64) -> Self {
        match self {
            Self::Bare { dp_each, .. } => Self::Bare { number, dp_each },
            Self::Dp(_) => Self::Dp(number),
            Self::Percent(_) => Self::Percent(number),
        }
    }

    /// As an alpha, from 0 to 1.
    pub(super) fn fraction(self) -> f64 {
        if let Self::Percent(percent) = self { percent / 100.0 } else { self.number() }
    }
}

impl TokenValue {
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Amount(Amount::Bare { number, .. }) => format!("the number {}", *number as f32),
            Self::Amount(Amount::Dp(dp)) => format!("{}dp", *dp as f32),
            Self::Amount(Amount::Percent(percent)) => format!("{}%", *percent as f32),
            Self::Color(color) => format!("the colour {color:?}"),
            Self::Bool(value) => format!("`{value}`"),
            Self::Text(text) => format!("the text {}", code(text)),
            Self::List(items) => format!("a list of {} values", items.len()),
        }
    }
}
