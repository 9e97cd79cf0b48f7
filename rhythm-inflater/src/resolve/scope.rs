//! The variables that a line can see.

use super::value::{self, Content, Term};
use crate::diagnostic::{Problem, Report, Reported};
use crate::source::Place;
use crate::suggest::{choose, code, distinct};
use crate::syntax::{Declaration, Form, RawValue, is_variable, token_path};
use crate::tokens::{self, Tokens};
use std::collections::BTreeMap;
use std::ops::Bound;
use std::rc::Rc;

/// Suggestions compare a name with this many others at most, and only for errors that may be shown.
const MOST_CANDIDATES: usize = 300;
const ERRORS_WORTH_A_SUGGESTION: usize = 60;

/// By name, with its `@`.
pub(super) type Variables = BTreeMap<Rc<str>, Binding>;

pub(super) type Binding = Result<Rc<Term>, Reported>;

#[derive(Default)]
pub(super) struct Scope {
    outer: Rc<Variables>,
    own: Variables,
    /// Given from outside or on an `include` line: they win over what is declared here.
    overrides: Variables,
    pub(super) tokens: Rc<Tokens>,
    /// Some declarations could not be read, so an unknown variable is no new mistake.
    pub(super) is_incomplete: bool,
}

impl Scope {
    pub(super) fn within(outer: Rc<Variables>, tokens: Rc<Tokens>, is_incomplete: bool) -> Self {
        Self { outer, tokens, is_incomplete, ..Self::default() }
    }

    pub(super) fn with_overrides(self, overrides: Variables) -> Self {
        Self { overrides, ..self }
    }

    pub(super) fn into_variables(mut self) -> Variables {
        self.own.append(&mut self.overrides);
        self.own
    }

    pub(super) fn declare(&mut self, declaration: &Declaration, report: &mut Report) {
        let binding = self.bind(declaration, report);
        self.own.insert(declaration.name.clone(), binding);
    }

    pub(super) fn declare_all(&mut self, variables: &Variables) {
        self.own.extend(variables.iter().map(|(name, binding)| (name.clone(), binding.clone())));
    }

    /// The value that a declaration has here and now.
    pub(super) fn bind(&self, declaration: &Declaration, report: &mut Report) -> Binding {
        self.evaluate(declaration.value.as_ref().ok_or(Reported)?, report).map(Rc::new)
    }

    pub(super) fn evaluate(&self, value: &RawValue, report: &mut Report) -> Result<Term, Reported> {
        let content = match &value.form {
            Form::Variable => return self.look_up(&value.place, report),
            Form::Word => {
                let is_text = value.place.text_before().trim_end_matches([' ', '=']).ends_with("text");
                if let Some(warning) = value::misplaced_alpha(&value.place).filter(|_| !is_text) {
                    report.add(warning);
                }
                Content::Word
            }
            Form::Quoted(text) => Content::Quoted(text.clone()),
            Form::Arithmetic => {
                Content::Computed(value::evaluate(&value.place, &|name, report| self.look_up(name, report), report)?)
            }
        };
        Ok(Term::new(content, &value.place))
    }

    /// The variables whose names start with `prefix`. Of two with one name, the winner comes first.
    pub(super) fn starting_with<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = (&'a Rc<str>, &'a Binding)> {
        self.by_precedence().into_iter().flat_map(move |variables| {
            let from_prefix = variables.range::<str, _>((Bound::Included(prefix), Bound::Unbounded));
            from_prefix.take_while(move |(name, _)| name.starts_with(prefix))
        })
    }

    pub(super) fn find(&self, name: &str) -> Option<&Binding> {
        self.by_precedence().into_iter().find_map(|variables| variables.get(name))
    }

    fn by_precedence(&self) -> [&Variables; 3] {
        [&self.overrides, &self.own, &self.outer]
    }

    fn look_up(&self, name: &Place, report: &mut Report) -> Result<Term, Reported> {
        if let Some(path) = token_path(name.text()) {
            // The import that failed may have had it.
            let mut unheard = Report::default();
            let found =
                tokens::look_up(&self.tokens, path, name, if self.is_incomplete { &mut unheard } else { report });
            report.spend(unheard.spent(), name);
            let found = found?;
            return Term::of_token(found.value, name, found.place).map_err(|problem| report.add(problem));
        }
        match self.find(name.text()) {
            Some(Ok(term)) => Ok(Term { used: Some(name.clone()), ..Term::clone(term) }),
            Some(Err(reported)) => Err(*reported),
            None if self.is_incomplete && is_variable(name.text()) => Err(Reported),
            None => Err(report.add(self.unknown(name, report.error_count()))),
        }
    }

    fn unknown(&self, name: &Place, errors_so_far: usize) -> Problem {
        let text = name.text();
        if !is_variable(text) {
            let bare = text.trim_end_matches([',', ';']);
            let help = if is_variable(bare) {
                format!("write {}", code(bare))
            } else if text.starts_with("@{") && !text.contains('}') {
                "end a token's path with `}`".into()
            } else if text.contains('.') && self.tokens.paths().any(|path| path == &text[1..]) {
                format!("a token's path goes in braces: {}", code(&format!("@{{{}}}", &text[1..])))
            } else if text.contains(['+', '-', '*', '/']) {
                format!("arithmetic goes in parentheses: {}", code(&format!("({text})")))
            } else {
                "a variable is `@` and then letters, digits and `_`; put text that starts with `@` in quotes".into()
            };
            return Problem::error(name, format!("expected a variable, found {}", code(text))).help(help);
        }
        let problem = Problem::error(name, format!("unknown variable {}", code(text)))
            .label("not declared above this line, globally or in this overlay");
        if errors_so_far > ERRORS_WORTH_A_SUGGESTION {
            return problem;
        }
        let names = self.by_precedence().into_iter().flat_map(Variables::keys);
        let names = distinct(&mut names.take(MOST_CANDIDATES).map(|name| &**name));
        problem.help(if names.is_empty() {
            format!("declare it first, as in {}", code(&format!("{text}=16dp"))).into()
        } else {
            choose(text, "variables here", names)
        })
    }
}
