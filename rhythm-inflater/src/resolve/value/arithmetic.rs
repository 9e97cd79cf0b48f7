//! `(@margin - @gutter / 2)`.

use super::number::{self, Quantity};
use super::{Content, Term, expected, token_is_not};
use crate::diagnostic::{Mistake, Problem, Report, Reported};
use crate::limits;
use crate::source::Place;
use crate::suggest::code;
use crate::syntax::number::{is_unit, respelled_length};
use crate::syntax::{is_blank, is_name_character, token_length};
use crate::tokens::Amount;
use rhythm_runtime::declare::Kind;

type Lookup<'a> = &'a dyn Fn(&Place, &mut Report) -> Result<Term, Reported>;

/// Evaluates `place`, which is one balanced pair of parentheses.
pub(crate) fn evaluate(place: &Place, lookup: Lookup<'_>, report: &mut Report) -> Result<Quantity, Reported> {
    Evaluator { place, text: place.text(), position: 0, depth: 0, lookup, report }
        .operand()
        .map(|operand| operand.value)
}

struct Evaluator<'a> {
    place: &'a Place,
    text: &'a str,
    position: usize,
    depth: usize,
    lookup: Lookup<'a>,
    report: &'a mut Report,
}

struct Operand {
    value: Quantity,
    start: usize,
    /// The variable that it is, to show where a zero or a length came from.
    variable: Option<Term>,
}

impl Evaluator<'_> {
    fn peek(&mut self) -> Option<char> {
        let rest = self.text[self.position..].trim_start_matches(is_blank);
        self.position = self.text.len() - rest.len();
        rest.chars().next()
    }

    fn eat(&mut self, operators: [char; 2]) -> Option<char> {
        let operator = self.peek().filter(|next| operators.contains(next))?;
        self.position += 1;
        Some(operator)
    }

    fn since(&self, start: usize) -> Place {
        self.place.part(start..start + self.text[start..self.position].trim_end_matches(is_blank).len())
    }

    fn sum(&mut self) -> Result<Operand, Reported> {
        self.chain(['+', '-'], Self::product)
    }

    fn product(&mut self) -> Result<Operand, Reported> {
        self.chain(['*', '/'], Self::operand)
    }

    fn chain(
        &mut self,
        operators: [char; 2],
        next: fn(&mut Self) -> Result<Operand, Reported>,
    ) -> Result<Operand, Reported> {
        let mut left = next(self)?;
        while let Some(operator) = self.eat(operators) {
            let right = next(self)?;
            let value =
                apply(left.value, operator, right.value).and_then(Quantity::within_limit).map_err(|mistake| {
                    let variables = left.variable.iter().chain(&right.variable);
                    let problem = variables.fold(mistake.at(&self.since(left.start)), |problem, variable| {
                        let name = variable.used.as_ref().map_or("", Place::text);
                        problem.related(&variable.written, format!("the value of {}", code(name)))
                    });
                    self.report.add(problem)
                })?;
            left = Operand { value, start: left.start, variable: None };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Operand, Reported> {
        self.peek();
        let (start, mut sign) = (self.position, 1.0);
        while let Some(operator) = self.eat(['+', '-']) {
            sign *= if operator == '-' { -1.0 } else { 1.0 };
        }
        let (value, variable) = if self.peek() == Some('(') { (self.group()?, None) } else { self.atom()? };
        Ok(Operand { value: value.times(sign), start, variable })
    }

    fn group(&mut self) -> Result<Quantity, Reported> {
        self.position += 1;
        self.depth += 1;
        if self.depth > limits::DEPTH {
            let problem = limits::too_deep(&self.since(self.position - 1), "parentheses");
            return Err(self.report.add(problem));
        }
        let inner = self.sum()?;
        if self.eat([')', ')']).is_none() {
            let found = self.token();
            let help = match respelled_length(self.since(inner.start).text()) {
                Some(length) => format!("write {}", code(&length)),
                None if is_unit(found.text()) => "write a unit right after its number, as in `16dp`".into(),
                None => "join values with `+`, `-`, `*` or `/`".into(),
            };
            let message = format!("expected an operator or `)`, found {}", code(found.text()));
            return Err(self.report.add(Problem::error(&found, message).help(help)));
        }
        self.depth -= 1;
        Ok(inner.value)
    }

    fn atom(&mut self) -> Result<(Quantity, Option<Term>), Reported> {
        let token = self.token();
        if !token.text().starts_with('@') {
            let value = number::parse(token.text(), Kind::Length).map_err(|mistake| mistake.at(&token));
            return Ok((value.map_err(|problem| self.report.add(problem))?, None));
        }
        let term = (self.lookup)(&token, self.report)?;
        let value = match &term.content {
            Content::Computed(value) => Ok(*value),
            Content::Token(other) => Err(token_is_not(Kind::Length, other)),
            Content::Word => number::parse(term.written.text(), Kind::Length),
            Content::Quoted(_) | Content::Flag => Err(expected(Kind::Length, term.written.text())),
        };
        Ok((value.map_err(|mistake| self.report.add(term.blame(mistake)))?, Some(term)))
    }

    /// A variable, a number with its unit, or else one character.
    fn token(&mut self) -> Place {
        let first = self.peek();
        let start = self.position;
        if let Some(length) = token_length(&self.text[start..]) {
            self.position += length;
            return self.since(start);
        }
        self.position += first.map_or(0, char::len_utf8);
        let is_part = |character| is_name_character(character) || first != Some('@') && ".,%".contains(character);
        if first.is_some_and(|first| first == '@' || is_part(first)) {
            let rest = &self.text[self.position..];
            self.position += rest.find(|character| !is_part(character)).unwrap_or(rest.len());
        }
        self.since(start)
    }
}

fn apply(left: Quantity, operator: char, right: Quantity) -> Result<Quantity, Mistake> {
    match (operator, left.number, right.number) {
        ('+' | '-', ..) => {
            let right = right.times(if operator == '-' { -1.0 } else { 1.0 });
            let amounts = std::array::from_fn(|unit| left.amounts[unit] + right.amounts[unit]);
            let number = left.number.zip(right.number).map(|(left, right)| left + right);
            let no_length = [left, right].into_iter().find(|it| it.is_no_length());
            if number.is_none() && no_length.is_some() {
                return Err(Mistake::new("cannot add a length and a factor, such as a line height")
                    .help("multiply the factor by a size first, as in `(16dp * @{line-height} + 4dp)`"));
            }
            // A line's height and a token's number make a length.
            let is_length =
                number.is_none() || [left, right].iter().any(|it| it.factor.is_none() && it.scaled_part() > 0.0);
            let factor = no_length.map_or(left.factor.or(right.factor).filter(|_| !is_length), |it| it.factor);
            Ok(Quantity { amounts, number, factor, is_typed_length: left.is_typed_length || right.is_typed_length })
        }
        ('*', Some(_), Some(_)) if left.factor.is_none() && right.factor.is_some() => apply(right, '*', left),
        ('*', Some(own), Some(other)) if left.factor.is_some() && right.factor.is_none() => {
            let is_token = right.scaled_part() > 0.0;
            let size = if is_token { right } else { Amount::bare(other).into() };
            let scales =
                right.is_typed_length || left.factor.is_some_and(|factor| factor.scales(size.scaled_part(), is_token));
            Ok(if scales { size.times(own) } else { left.times(other) })
        }
        // Of two bare numbers, a token's is the length and the other is the factor.
        ('*', Some(factor), Some(other)) if right.times(factor).scaled_part() > left.times(other).scaled_part() => {
            Ok(right.times(factor))
        }
        ('*', _, Some(factor)) => {
            Ok(Quantity { is_typed_length: left.is_typed_length || right.is_typed_length, ..left.times(factor) })
        }
        ('*', Some(factor), _) => Ok(right.times(factor)),
        ('*', ..) => Err(Mistake::new("cannot multiply a length by a length").help("leave the unit off one of them")),
        (_, _, Some(0.0)) => Err(Mistake::new("cannot divide by zero")),
        (_, _, Some(divisor)) => Ok(Quantity {
            amounts: left.amounts.map(|amount| amount / divisor),
            number: left.number.map(|it| it / divisor),
            is_typed_length: left.is_typed_length && !right.is_typed_length,
            ..left
        }),
        (_, _, None) => Err(Mistake::new("cannot divide by a length").help("leave the unit off the divisor")),
    }
}
