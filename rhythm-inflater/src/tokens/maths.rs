//! The arithmetic of Tokens Studio and Penpot, as in `round({space.base} * 1.5)`.

use super::reference::Reference;
use super::value::{Amount, Resolver, SMALLEST_FONT, TokenValue, Units};
use crate::diagnostic::{Mistake, Problem};
use crate::suggest::{choose, code};
use rhythm_runtime::Unit;

const FUNCTIONS: [&str; 14] =
    ["abs", "calc", "ceil", "exp", "floor", "log", "max", "min", "pow", "round", "roundTo", "sign", "sqrt", "trunc"];

pub(super) fn looks_like_maths(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit() || "+-.({".contains(first))
        || text.split_once('(').is_some_and(|(name, _)| FUNCTIONS.contains(&name.trim_end()))
}

pub(super) fn evaluate(text: &str, units: Units, resolver: &mut dyn Resolver) -> Result<Amount, Problem> {
    let mut parser = Parser { rest: text, units, resolver };
    let amount = parser.sum()?;
    match parser.rest.trim() {
        "" => Ok(amount),
        rest if looks_like_maths(rest) => Err(parser
            .resolver
            .blame(Mistake::new("it holds several values, and one is needed").help("use the token of one of them"))),
        _ => Err(parser.unexpected("an operator")),
    }
}

struct Parser<'a> {
    rest: &'a str,
    units: Units,
    resolver: &'a mut dyn Resolver,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, choices: &str) -> Option<char> {
        let rest = self.rest.trim_start();
        let next = rest.chars().next().filter(|&next| choices.contains(next))?;
        self.rest = &rest[1..];
        Some(next)
    }

    fn take(&mut self, length: Option<usize>) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        taken
    }

    fn unexpected(&self, expected: &str) -> Problem {
        let found = if self.rest.trim().is_empty() { "its end".into() } else { code(self.rest.trim()) };
        self.resolver.blame(Mistake::new(format!("expected {expected}, found {found}")))
    }

    fn checked(&self, result: Result<Amount, Mistake>) -> Result<Amount, Problem> {
        let finite = |amount: Amount| Some(amount).filter(|amount| amount.number().is_finite());
        let result = result.and_then(|it| finite(it).ok_or_else(|| Mistake::new("its maths gives no finite number")));
        result.map_err(|mistake| self.resolver.blame(mistake))
    }

    fn sum(&mut self) -> Result<Amount, Problem> {
        let mut left = self.product()?;
        // `4 -2` is two values, as in CSS.
        while !self.sees_signed_value()
            && let Some(operator) = self.eat("+-")
        {
            let right = self.product()?;
            let sum = in_one_unit(left, right, self.units).map(|(left, right)| {
                left.with(if operator == '+' { left.number() + right } else { left.number() - right })
            });
            left = self.checked(sum)?;
        }
        Ok(left)
    }

    fn sees_signed_value(&self) -> bool {
        let after_sign = self.rest.strip_prefix(' ').and_then(|rest| rest.trim_start().strip_prefix('-'));
        after_sign.is_some_and(|rest| !rest.starts_with(' '))
    }

    fn product(&mut self) -> Result<Amount, Problem> {
        let mut left = self.signed()?;
        while let Some(operator) = self.eat("*/%") {
            let right = self.signed()?;
            left = self.checked(match operator {
                '*' => multiply(left, right),
                _ if right.number() == 0.0 => Err(Mistake::new("it divides by zero")),
                '/' => divide(left, right),
                _ => in_one_unit(left, right, self.units).map(|(left, right)| left.with(left.number() % right)),
            })?;
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Amount, Problem> {
        self.resolver.enter()?;
        let amount = if let Some(sign) = self.eat("+-") {
            self.signed().map(|amount| amount.with(if sign == '-' { -amount.number() } else { amount.number() }))?
        } else {
            let base = self.atom()?;
            let exponent = self.eat("^").map(|_| self.signed()).transpose()?;
            self.checked(Ok(exponent.map_or(base, |exponent| base.with(base.number().powf(exponent.number())))))?
        };
        self.resolver.leave();
        Ok(amount)
    }

    fn atom(&mut self) -> Result<Amount, Problem> {
        if self.eat("{").is_some() {
            let path = self.take(self.rest.find('}'));
            self.eat("}").ok_or_else(|| self.unexpected("`}`"))?;
            return match self.resolver.alias(&Reference::to(path))? {
                TokenValue::Amount(amount) => self.with_unit(amount),
                other => self.checked(Err(Mistake::new(format!("its maths uses {}", other.describe())))),
            };
        }
        self.rest = self.rest.trim_start();
        let digits =
            &self.rest[..self.rest.find(|it: char| !it.is_ascii_digit() && it != '.').unwrap_or(self.rest.len())];
        if let Ok(number) = digits.parse() {
            self.take(Some(digits.len()));
            return self.with_unit(Amount::bare(number));
        }
        let before = self.rest;
        let name = self.take(self.rest.find(|character: char| !character.is_ascii_alphabetic()));
        if self.eat("(").is_none() {
            self.rest = before;
            return Err(self.unexpected("a number"));
        }
        let mut arguments = vec![self.sum()?];
        while self.eat(",").is_some() {
            arguments.push(self.sum()?);
        }
        self.eat(")").ok_or_else(|| self.unexpected("`)`"))?;
        let amount = self.checked(call(name, &arguments, self.units))?;
        self.with_unit(amount)
    }

    /// `8px`, or `{scale}rem`.
    fn with_unit(&mut self, amount: Amount) -> Result<Amount, Problem> {
        let is_remainder = self
            .rest
            .strip_prefix('%')
            .is_some_and(|rest| rest.starts_with(|it: char| it.is_ascii_digit() || "({".contains(it)));
        let length = self.rest.find(|it: char| is_remainder || !it.is_ascii_alphabetic() && it != '%');
        match (self.take(length), amount.plain()) {
            ("", _) => Ok(amount),
            (unit, Some(number)) => self.checked(self.units.amount(number, unit)),
            (unit, _) => self.checked(Err(Mistake::new(format!("{} follows a length that has a unit", code(unit))))),
        }
    }
}

/// `left`, and the number of `right` in the same unit.
fn in_one_unit(left: Amount, right: Amount, units: Units) -> Result<(Amount, f64), Mistake> {
    use Amount::{Bare, Dp, Factor, Percent, Sp};
    Ok(match (left, right) {
        (Bare { number, dp_each: own, .. }, Bare { dp_each, .. }) if own.zip(dp_each).is_none_or(|(a, b)| a == b) => {
            (Bare { number, dp_each: own.or(dp_each), is_length: has_typed_length([left, right]) }, right.number())
        }
        (Factor(..), Bare { dp_each: None, .. } | Factor(..)) => (left, right.number()),
        (Bare { number, dp_each: None, .. }, Factor(..)) => (right.with(number), right.number()),
        _ => match left.length(units.bare).zip(right.length(units.bare)) {
            Some(((left, Unit::Dp), (right, Unit::Dp))) => (Dp(left), right),
            Some(((left, Unit::Sp), (right, Unit::Sp))) => (Sp(left), right),
            Some(((left, Unit::Percent), (right, Unit::Percent))) => (Percent(left), right),
            Some(((_, left), (_, right))) => {
                let unit = if [left, right].contains(&Unit::Percent) { "%" } else { "sp" };
                let mistake = Mistake::new(format!("its maths mixes `{unit}` with another unit"));
                return Err(mistake.help("do that sum in the config"));
            }
            None => match left.plain().zip(right.plain()) {
                Some((number, other)) => (if let Factor(..) = left { left } else { right }.with(number), other),
                None => {
                    let mistake = Mistake::new("its maths mixes a length with a factor, such as a line height");
                    return Err(mistake.help("multiply the factor by a size first"));
                }
            },
        },
    })
}

fn has_typed_length(amounts: [Amount; 2]) -> bool {
    amounts.iter().any(|amount| matches!(amount, Amount::Bare { is_length: true, .. }))
}

fn multiply(left: Amount, right: Amount) -> Result<Amount, Mistake> {
    let number = left.number() * right.number();
    match (left, right) {
        (Amount::Factor(_, factor), other) | (other, Amount::Factor(_, factor)) => Ok(match other {
            Amount::Bare { number: own, dp_each, is_length: false }
                if !factor.scales(own * dp_each.unwrap_or(1.0), dp_each.is_some()) =>
            {
                Amount::Factor(number, factor)
            }
            other => other.with(number),
        }),
        // Of a size in rem and a plain factor, the size gives the unit.
        (Amount::Bare { dp_each: own, .. }, Amount::Bare { dp_each, .. }) => Ok(Amount::Bare {
            number,
            dp_each: if own > dp_each { own } else { dp_each },
            is_length: has_typed_length([left, right]),
        }),
        // `2 * 25%` is half of the bounds, but `16 * 50%` is half of 16, as eight times the bounds is of no use.
        (size @ Amount::Bare { number: own, dp_each, is_length }, Amount::Percent(_))
        | (Amount::Percent(_), size @ Amount::Bare { number: own, dp_each, is_length })
            if is_length || number.abs() > 100.0 && own.abs() * dp_each.unwrap_or(1.0) >= SMALLEST_FONT =>
        {
            Ok(size.with(number / 100.0))
        }
        (Amount::Bare { .. }, length) | (length, Amount::Bare { .. }) => Ok(length.with(number)),
        (Amount::Percent(_), length) | (length, Amount::Percent(_)) => Ok(length.with(number / 100.0)),
        _ => Err(Mistake::new("it multiplies a length by a length")),
    }
}

fn divide(left: Amount, right: Amount) -> Result<Amount, Mistake> {
    let number = left.number() / right.number();
    match (left, right) {
        (Amount::Bare { dp_each, .. }, Amount::Bare { is_length: true, .. }) => {
            Ok(Amount::Bare { number, dp_each, is_length: false })
        }
        (_, Amount::Bare { .. } | Amount::Factor(..)) => Ok(left.with(number)),
        (Amount::Dp(_) | Amount::Bare { .. }, Amount::Dp(_)) | (Amount::Sp(_), Amount::Sp(_)) => {
            Ok(Amount::bare(number))
        }
        _ => Err(Mistake::new("it divides values of different units")),
    }
}

fn call(name: &str, arguments: &[Amount], units: Units) -> Result<Amount, Mistake> {
    // JavaScript, which the design tools run on, rounds a half upward.
    let round = |number: f64| (number + 0.5).floor();
    let (first, number) = (arguments[0], arguments[0].number());
    Ok(first.with(match (name, &arguments[1..]) {
        ("" | "calc", []) => number,
        ("abs", []) => number.abs(),
        ("ceil", []) => number.ceil(),
        ("exp", []) => number.exp(),
        ("floor", []) => number.floor(),
        ("log", []) => number.ln(),
        ("sign", []) if number == 0.0 => 0.0,
        ("sign", []) => return Ok(Amount::bare(number.signum())),
        ("trunc", []) => number.trunc(),
        ("sqrt", []) => number.sqrt(),
        ("round" | "roundTo", []) => round(number),
        ("roundTo", [digits]) => round(number * 10_f64.powf(digits.number())) / 10_f64.powf(digits.number()),
        ("pow", [exponent]) => number.powf(exponent.number()),
        ("min" | "max", rest) => {
            let pick = if name == "min" { f64::min } else { f64::max };
            return rest.iter().try_fold(first, |best, &next| {
                in_one_unit(best, next, units).map(|(best, next)| best.with(pick(best.number(), next)))
            });
        }
        _ if name.is_empty() || FUNCTIONS.contains(&name) => {
            return Err(Mistake::new(format!("`{name}(…)` does not take {} values", arguments.len())));
        }
        _ => {
            return Err(Mistake::new(format!("unknown function {}", code(name))).help(choose(
                name,
                "functions",
                FUNCTIONS,
            )));
        }
    }))
}
