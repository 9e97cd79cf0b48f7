//! Diagnostics while they still point into their source.

use super::{Diagnostic, Help, Severity, Span};
use crate::source::Place;

/// What is wrong with a piece of text, before it is known where that text is.
#[derive(Clone, Debug)]
pub(crate) struct Mistake {
    pub(crate) message: String,
    pub(crate) label: Option<String>,
    pub(crate) help: Option<Help>,
}

impl Mistake {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), label: None, help: None }
    }

    pub(crate) fn label(self, label: impl Into<String>) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    pub(crate) fn help(self, help: impl Into<Help>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn at(self, place: &Place) -> Problem {
        Problem(Box::new(Details { place: Some(place.clone()), ..*self.nowhere().0 }))
    }

    pub(crate) fn nowhere(self) -> Problem {
        Problem(Box::new(Details {
            severity: Severity::Error,
            mistake: self,
            place: None,
            related: vec![],
            cause: None,
        }))
    }
}

#[derive(Clone)]
pub(crate) struct Problem(pub(super) Box<Details>);

#[derive(Clone)]
pub(super) struct Details {
    pub(super) severity: Severity,
    pub(super) mistake: Mistake,
    pub(super) place: Option<Place>,
    pub(super) related: Vec<(Place, String)>,
    pub(super) cause: Option<Place>,
}

impl Problem {
    pub(crate) fn error(place: &Place, message: impl Into<String>) -> Self {
        Mistake::new(message).at(place)
    }

    pub(crate) fn warning(place: &Place, message: impl Into<String>) -> Self {
        let mut problem = Self::error(place, message);
        problem.0.severity = Severity::Warning;
        problem
    }

    pub(crate) fn label(mut self, label: impl Into<String>) -> Self {
        self.0.mistake.label = Some(label.into());
        self
    }

    pub(crate) fn help(mut self, help: impl Into<Help>) -> Self {
        self.0.mistake.help = Some(help.into());
        self
    }

    pub(crate) fn related(mut self, place: &Place, label: impl Into<String>) -> Self {
        self.0.related.push((place.clone(), label.into()));
        self
    }

    /// Problems with one cause are reported once, however many lines they show on.
    pub(crate) fn caused_by(mut self, place: &Place) -> Self {
        self.0.cause = Some(place.clone());
        self
    }
}

impl From<Problem> for Diagnostic {
    fn from(problem: Problem) -> Self {
        let Details { severity, mistake: Mistake { message, label, help }, place, related, cause: _ } = *problem.0;
        let fix = help.as_ref().and_then(|help| help.fix(place.iter().chain(related.iter().map(|(place, _)| place))));
        let help = help.map(|help| help.text);
        let mut related: Vec<_> = related.into_iter().map(|(place, label)| Span::new(&place, Some(label))).collect();
        related.dedup();
        Self { severity, message, primary: place.map(|place| Span::new(&place, label)), related, help, fix }
    }
}
