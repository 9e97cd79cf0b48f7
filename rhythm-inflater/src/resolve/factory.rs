//! Layers made by closures.

use super::arguments::Arguments;
use crate::diagnostic::{Mistake, Problem};
use rhythm_runtime::{Argument, Layer};
use std::error::Error;
use std::fmt;
use std::sync::Arc;

pub(crate) type Factory =
    Arc<dyn Fn(&mut LayerRequest<'_>) -> Result<Option<Box<dyn Layer>>, FactoryError> + Send + Sync>;

/// A config line, as a factory sees it. See [`Inflater::with_factory`](crate::Inflater::with_factory).
///
/// Variables and magic variables are already applied. An argument that the factory does not ask for is an error in the
/// config, so ask for all that the layer takes.
pub struct LayerRequest<'a> {
    pub(crate) arguments: &'a Arguments<'a>,
    pub(crate) type_name: &'a str,
    pub(crate) parent: Option<&'a str>,
    pub(crate) has_children: bool,
    pub(crate) answer: Answer,
}

/// What a factory has said about its type.
#[derive(Default)]
pub(crate) struct Answer {
    pub(crate) asked_for: Vec<String>,
    pub(crate) is_group: bool,
    pub(crate) takes_anything: bool,
    pub(crate) problems: Vec<Problem>,
}

impl<'a> LayerRequest<'a> {
    /// The layer's type. For an alias, it is the target.
    pub fn type_name(&self) -> &'a str {
        self.type_name
    }

    /// The type of the group that the layer is in, if any.
    pub fn parent(&self) -> Option<&'a str> {
        self.parent
    }

    /// Whether lines are indented under this one.
    pub fn has_children(&self) -> bool {
        self.has_children
    }

    /// Makes the layer a group, which gets the lines indented under it.
    pub fn take_children(&mut self) {
        self.answer.is_group = true;
    }

    /// Accepts arguments that the factory does not ask for.
    pub fn ignore_other_arguments(&mut self) {
        self.answer.takes_anything = true;
    }

    /// An argument that may be left out.
    ///
    /// # Errors
    /// If its value is not a `T`.
    pub fn optional<T: Argument<'a>>(&mut self, name: &str) -> Result<Option<T>, FactoryError> {
        let name = name.to_ascii_lowercase();
        let given = self.arguments.find(&name);
        self.answer.asked_for.push(name);
        let Some(given) = given else { return Ok(None) };
        let term = given.term.as_ref().map_err(|_| FactoryError(None))?;
        term.read(T::KIND).map(T::from_value).map_err(|mistake| self.fail(term.blame(mistake)))
    }

    /// An argument that must be given.
    ///
    /// # Errors
    /// If it is missing, or its value is not a `T`.
    pub fn required<T: Argument<'a>>(&mut self, name: &str) -> Result<T, FactoryError> {
        self.optional(name)?.ok_or_else(|| {
            let problem = self.arguments.misspelling_of(name).or_else(|| self.arguments.missing(&[(name, T::KIND)]));
            problem.map_or(FactoryError(None), |problem| self.fail(problem))
        })
    }

    /// An error that points at an argument's value, or at the layer if that argument is not given.
    pub fn reject(&mut self, argument: &str, message: impl Into<String>) -> FactoryError {
        let mistake = Mistake::new(message);
        self.fail(match self.arguments.find(argument).map(|given| &given.term) {
            Some(Ok(term)) => term.blame(mistake),
            _ => mistake.at(&self.arguments.line.name),
        })
    }

    fn fail(&mut self, problem: Problem) -> FactoryError {
        self.answer.problems.push(problem);
        FactoryError(None)
    }
}

/// Why a factory made no layer. It becomes a diagnostic on the layer's line.
#[derive(Debug)]
pub struct FactoryError(
    /// `None` if the request has already noted the problem.
    pub(crate) Option<String>,
);

impl FactoryError {
    /// An error about the layer as a whole. [`LayerRequest::reject`] points at one argument.
    pub fn new(message: impl Into<String>) -> Self {
        Self(Some(message.into()))
    }
}

impl fmt::Display for FactoryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.as_deref().unwrap_or("an argument of the layer is missing or wrong"))
    }
}

impl Error for FactoryError {}
