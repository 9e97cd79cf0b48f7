//! Words and values within one line.

use super::number::is_unit;
use super::{Form, RawValue, is_blank, token_length};
use crate::css::is_color_function;
use crate::diagnostic::Problem;
use crate::source::Place;
use crate::suggest::code;

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    line: &'a Place,
    text: &'a str,
    position: usize,
}

/// How far a value that is neither quoted nor in parentheses goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// A word, and the scraps after it that cannot be arguments, so that `16 dp` is one value with one mistake.
    Argument,
    /// Up to a space. Rhythm's `text` may hold parentheses and slashes.
    Text,
    RestOfLine,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(line: &'a Place) -> Self {
        Self { line, text: line.text(), position: 0 }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    pub(super) fn since(&self, start: usize) -> Place {
        self.line.part(start..self.position)
    }

    /// Skips blanks, and says whether anything but a comment is left.
    pub(super) fn has_more(&mut self) -> bool {
        self.position = self.text.len() - self.rest().trim_start_matches(is_blank).len();
        !self.rest().is_empty() && !self.rest().starts_with("//")
    }

    /// Takes `character` if it is next, blanks aside.
    pub(super) fn eat(&mut self, character: char) -> bool {
        let mut ahead = *self;
        let found = ahead.has_more() && ahead.rest().starts_with(character);
        if found {
            self.position = ahead.position + character.len_utf8();
        }
        found
    }

    /// Everything that is left, without the blanks around it.
    pub(super) fn trimmed_rest(&mut self) -> Place {
        self.has_more();
        self.line.part(self.position..self.position + self.rest().trim_end_matches(is_blank).len())
    }

    /// Up to a blank, `=` or comment.
    pub(super) fn name(&mut self) -> Place {
        let start = self.position;
        self.skip_until(|character, rest| is_blank(character) || character == '=' || rest.starts_with("//"));
        self.since(start)
    }

    /// Whether `name=` comes next.
    pub(super) fn sees_argument(mut self) -> bool {
        self.has_more() && !self.rest().starts_with(['"', '(']) && !self.name().text().is_empty() && self.eat('=')
    }

    pub(super) fn value(&mut self, reach: Reach) -> Result<RawValue, Problem> {
        let start = self.position;
        let mut form = match self.rest().chars().next() {
            Some('"') => self.quoted()?,
            Some('(') if reach != Reach::Text => self.parenthesized()?,
            first => {
                self.position += self.css_call_length().filter(|_| reach != Reach::Text).unwrap_or(0);
                self.position += token_length(self.rest()).unwrap_or(0);
                self.word(reach);
                if first == Some('@') { Form::Variable } else { Form::Word }
            }
        };
        let end = self.position;
        // After a closing quote, slashes start a comment even in `text`.
        self.word(if matches!(form, Form::Quoted(_)) { Reach::Argument } else { reach });
        while self.continues(reach, start) {
            self.has_more();
            self.word(reach);
        }
        if self.position > end {
            match form {
                Form::Quoted(_) => {
                    return Err(Problem::error(&self.since(end), "unexpected text after the closing quote")
                        .help(r#"write a quote inside a string as `\"`"#));
                }
                Form::Arithmetic => form = Form::Word,
                Form::Word | Form::Variable => {}
            }
        }
        Ok(RawValue { place: self.since(start), form })
    }

    /// That of a call such as `rgb(255 none 0)`, which may hold spaces.
    fn css_call_length(&self) -> Option<usize> {
        let rest = self.rest();
        let name = &rest[..rest.find(|character: char| !character.is_ascii_alphabetic() && character != '-')?];
        if !rest[name.len()..].starts_with('(') || !(is_color_function(name) || name.eq_ignore_ascii_case("calc")) {
            return None;
        }
        let mut ahead = Self { position: self.position + name.len(), ..*self };
        ahead.parenthesized().ok()?;
        Some(ahead.position - self.position).filter(|&length| !rest[..length].contains('='))
    }

    fn continues(mut self, reach: Reach, start: usize) -> bool {
        let so_far = &self.text[start..self.position];
        if !self.has_more() || reach == Reach::Text || self.rest().starts_with("# ") {
            return false;
        }
        if reach == Reach::RestOfLine {
            return true;
        }
        if self.sees_argument() || self.rest().starts_with('=') {
            return false;
        }
        !self.rest().starts_with(char::is_alphabetic)
            || so_far.ends_with(['|', '#'])
            || so_far.ends_with(|last: char| last.is_ascii_digit()) && is_unit(self.name().text())
    }

    fn word(&mut self, reach: Reach) {
        let (mut previous, mut after_token) = (' ', usize::MAX);
        self.skip_until(|character, rest| {
            // A token in a list may have spaces in its path, as the first may.
            if let Some(length) = token_length(rest).filter(|_| previous == '|' && reach != Reach::Text) {
                after_token = rest.len() - length;
            }
            // The slashes of a URL start no comment.
            let is_comment = character == '/' && reach != Reach::Text && previous != ':' && rest.starts_with("//");
            previous = character;
            rest.len() <= after_token && (is_blank(character) || is_comment)
        });
    }

    fn quoted(&mut self) -> Result<Form, Problem> {
        let start = self.position;
        let mut content = String::new();
        let mut characters = self.rest().char_indices().skip(1);
        while let Some((index, character)) = characters.next() {
            match character {
                '"' => {
                    self.position += index + 1;
                    return Ok(Form::Quoted(content.into()));
                }
                '\\' => match characters.next() {
                    Some((_, escaped @ ('"' | '\\'))) => content.push(escaped),
                    Some((next, other)) => {
                        let escape = self.line.part(start + index..start + next + other.len_utf8());
                        return Err(Problem::error(&escape, format!("unknown escape {}", code(escape.text())))
                            .help(r#"a string knows only `\"` and `\\`; in a path, use `/`"#));
                    }
                    None => break,
                },
                _ => content.push(character),
            }
        }
        Err(Problem::error(&self.trimmed_rest(), "this string is not closed").help("end it with `\"` on the same line"))
    }

    fn parenthesized(&mut self) -> Result<Form, Problem> {
        let (start, mut open) = (self.position, 0_usize);
        let mut after_token = usize::MAX;
        self.skip_until(|character, rest| {
            if let Some(length) = token_length(rest) {
                after_token = rest.len() - length;
            }
            if rest.len() > after_token {
                return false;
            }
            open = open + usize::from(character == '(') - usize::from(character == ')');
            open == 0 || character == '/' && rest.starts_with("//")
        });
        if open > 0 {
            return Err(Problem::error(&self.line.part(start..start + 1), "this parenthesis is not closed")
                .help("end the arithmetic with `)` on the same line"));
        }
        self.position += 1;
        Ok(Form::Arithmetic)
    }

    fn skip_until(&mut self, mut stops: impl FnMut(char, &str) -> bool) {
        let rest = self.rest();
        let stop = rest.char_indices().find(|&(index, character)| stops(character, &rest[index..]));
        self.position += stop.map_or(rest.len(), |(index, _)| index);
    }
}

/// The values that `|` joins. One within parentheses or a token's path joins nothing.
pub(crate) fn alternatives(list: &Place) -> Vec<RawValue> {
    let (mut scanner, mut values) = (Scanner::new(list), Vec::new());
    loop {
        scanner.has_more();
        let start = scanner.position;
        let is_arithmetic = scanner.rest().starts_with('(') && scanner.parenthesized().is_ok();
        scanner.position += token_length(scanner.rest()).unwrap_or(0);
        let closed = scanner.position;
        scanner.skip_until(|character, _| character == '|');
        let place = list.part(start..start + scanner.since(start).text().trim_end_matches(is_blank).len());
        let form = match place.text() {
            text if is_arithmetic && start + text.len() == closed && text.ends_with(')') => Form::Arithmetic,
            text if text.starts_with('@') => Form::Variable,
            _ => Form::Word,
        };
        values.push(RawValue { place, form });
        if !scanner.eat('|') {
            return values;
        }
    }
}
