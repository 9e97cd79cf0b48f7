//! Lengths joined by `|`. Each may be a variable, arithmetic, a token or a whole group of tokens.

use super::scope::Scope;
use super::value::{Content, Term};
use crate::diagnostic::{Mistake, Problem, Report, Reported};
use crate::limits;
use crate::planned::OwnedValue;
use crate::source::Place;
use crate::suggest::code;
use crate::syntax::{alternatives, token_path};
use crate::tokens;
use rhythm_runtime::declare::{Constraint, Kind, Value};
use rhythm_runtime::{Argument, Length};

/// `term` is a list as it is written, or a magic variable's value.
pub(super) fn read(term: &Term, scope: &Scope, report: &mut Report) -> Result<OwnedValue, Reported> {
    let mut list = List { scope, report, lengths: Vec::new(), names: Vec::new() };
    list.add_term(term, "", 0)?;
    Ok(OwnedValue::Lengths(list.lengths.into(), list.names.join("\n").trim_end().into()))
}

struct List<'a> {
    scope: &'a Scope,
    report: &'a mut Report,
    lengths: Vec<Length>,
    names: Vec<String>,
}

impl List<'_> {
    fn add_term(&mut self, term: &Term, name: &str, depth: usize) -> Result<(), Reported> {
        let is_list = depth == 0 || term.written.text().contains('|');
        if is_list && matches!(term.content, Content::Word) {
            return self.add_list(&term.written, depth + 1);
        }
        match term.read(Kind::Length) {
            Ok(Value::Length(length)) if Constraint::NonNegative.admits(&Value::Length(length)) => {
                self.add(length, name, term.place())
            }
            Ok(_) => Err(self.report.add(term.blame(Mistake::new("a scale has no negative lengths")))),
            Err(mistake) => Err(self.report.add(term.blame(with_advice(mistake, term.written.text())))),
        }
    }

    fn add_list(&mut self, list: &Place, depth: usize) -> Result<(), Reported> {
        if depth > limits::DEPTH {
            return Err(self.report.add(limits::too_deep(list, "lists")));
        }
        for item in alternatives(list) {
            let text = item.place.text();
            if text.is_empty() {
                let problem = Problem::error(list, "a length is missing from this list");
                return Err(self.report.add(problem.help("write one on each side of every `|`")));
            }
            let members = token_path(text).map(|path| self.scope.tokens.members(path)).unwrap_or_default();
            if members.is_empty() {
                let term = self.scope.evaluate(&item, self.report)?;
                self.add_term(&term, token_path(text).unwrap_or(if text.starts_with('@') { text } else { "" }), depth)?;
            } else {
                self.add_group(&members, &item.place)?;
            }
        }
        Ok(())
    }

    /// Real groups also hold `auto` and negative margins, which say nothing about a gap.
    fn add_group(&mut self, members: &[String], group: &Place) -> Result<(), Reported> {
        let before = self.lengths.len();
        for path in members {
            let found = tokens::look_up(&self.scope.tokens, path, group, self.report)?;
            let term = Term::of_token(found.value, group, found.place).map_err(|problem| self.report.add(problem))?;
            let value = term.read(Kind::Length).ok().filter(|it| Constraint::NonNegative.admits(it));
            value.and_then(Length::from_value).map_or(Ok(()), |length| self.add(length, path, group))?;
        }
        if self.lengths.len() == before {
            let problem = Problem::error(group, format!("the group {} has no length in it", code(group.text())));
            return Err(self.report.add(problem.help("a token's length is a number, `px`, `rem`, `sp` or `%`")));
        }
        Ok(())
    }

    fn add(&mut self, length: Length, name: &str, place: &Place) -> Result<(), Reported> {
        if self.lengths.len() == limits::LENGTHS_IN_A_LIST {
            let problem = Problem::error(place, "too many lengths: the limit is 1,000 in one list");
            return Err(self.report.add(problem.help("`step` allows every multiple of a length")));
        }
        self.lengths.push(length);
        self.names.push(name.replace('\n', " "));
        if self.report.spend(size_of::<Length>() + name.len(), place) { Ok(()) } else { Err(Reported) }
    }
}

fn with_advice(mistake: Mistake, written: &str) -> Mistake {
    let words: Vec<_> = written.split([',', ' ']).filter(|word| !word.is_empty()).collect();
    if words.len() > 1 && words.iter().all(|word| word.starts_with(|it: char| it.is_ascii_digit())) {
        let with_unit = |word: &&str| format!("{word}{}", if word.parse::<f32>().is_ok() { "dp" } else { "" });
        let lengths: Vec<_> = words.iter().map(with_unit).collect();
        mistake.help(format!("lengths are joined with `|`: write {}", code(&lengths.join("|"))))
    } else {
        mistake
    }
}
