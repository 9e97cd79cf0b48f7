//! Errors and warnings, as data and as text.

mod help;
mod problem;
mod render;
mod report;
mod span;

pub(crate) use help::{Fix, Help};
pub(crate) use problem::{Mistake, Problem};
pub(crate) use render::{render_excerpt, render_without_severity};
pub(crate) use report::{Report, Reported, SHOWN_DIAGNOSTICS};
pub use span::Span;
pub(crate) use span::printable;

use std::error::Error;
use std::fmt;

/// Whether a [`Diagnostic`] stops the config from being used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The config is refused.
    Error,
    /// The config works, but probably not as meant.
    Warning,
}

/// One mistake in a config. It displays as rustc would show it; the alternate form, `{:#}`, has ANSI colours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    severity: Severity,
    message: String,
    primary: Option<Span>,
    related: Vec<Span>,
    help: Option<String>,
    pub(crate) fix: Option<Fix>,
}

impl Diagnostic {
    /// Whether it is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where it is. A file that cannot be read, or a bad option, has no span.
    pub fn span(&self) -> Option<&Span> {
        self.primary.as_ref()
    }

    /// Other places that matter: a variable's declaration, or the imports and includes that led here.
    pub fn related(&self) -> &[Span] {
        &self.related
    }

    /// How to fix it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&render::render(self, f.alternate()))
    }
}

impl Error for Diagnostic {}

/// A config's errors and warnings in file order: the first 20 of each, and a count of the rest.
///
/// It displays them all, with ANSI colours in the alternate form, `{:#}`. `Debug` shows the same text, so that `unwrap`
/// and a `main` that returns it read well.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Diagnostics {
    shown: Vec<Diagnostic>,
    omitted_errors: usize,
    omitted_warnings: usize,
    stopped_counting: bool,
}

impl Diagnostics {
    /// The diagnostics that are shown.
    pub fn iter(&self) -> std::slice::Iter<'_, Diagnostic> {
        self.shown.iter()
    }

    /// Whether there is nothing to report.
    pub fn is_empty(&self) -> bool {
        self.shown.is_empty()
    }

    /// How many more were found. Counting stops at 1,000 errors.
    pub fn omitted(&self) -> usize {
        self.omitted_errors + self.omitted_warnings
    }

    /// The lines that count what is not shown.
    pub(crate) fn counts(&self) -> impl Iterator<Item = Diagnostic> {
        let at_least = if self.stopped_counting { "at least " } else { "" };
        [(Severity::Error, self.omitted_errors, "error"), (Severity::Warning, self.omitted_warnings, "warning")]
            .into_iter()
            .filter(|&(_, count, _)| count > 0)
            .map(move |(severity, count, noun)| Diagnostic {
                severity,
                message: format!("and {at_least}{count} more {noun}{}", if count == 1 { "" } else { "s" }),
                primary: None,
                related: Vec::new(),
                help: None,
                fix: None,
            })
    }
}

impl From<Problem> for Diagnostics {
    fn from(problem: Problem) -> Self {
        Self { shown: vec![problem.into()], ..Self::default() }
    }
}

impl<'a> IntoIterator for &'a Diagnostics {
    type Item = &'a Diagnostic;
    type IntoIter = std::slice::Iter<'a, Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, diagnostic) in self.iter().cloned().chain(self.counts()).enumerate() {
            f.write_str(if index == 0 { "" } else { "\n\n" })?;
            fmt::Display::fmt(&diagnostic, f)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl Error for Diagnostics {}
