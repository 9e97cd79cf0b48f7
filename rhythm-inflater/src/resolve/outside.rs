//! Variables that come from an option, not a file.

use super::scope::{Scope, Variables};
use crate::diagnostic::{Diagnostics, Mistake, Report};
use crate::source::Source;
use crate::syntax::{self, Declaration};

const OUTSIDE_NAME: &str = "<variables>";

pub(super) struct Outside {
    pub(super) variables: Variables,
    pub(super) declarations: Vec<Declaration>,
}

impl Outside {
    /// Each of `lines` came from [`outside_variable`].
    pub(super) fn declare(lines: &[String], report: &mut Report) -> Self {
        let (source, mut scope) = (Source::new(OUTSIDE_NAME, &lines.join("\n"), "UTF-8"), Scope::default());
        // With no variable, the text is one empty line.
        let declarations: Vec<_> =
            source.lines().filter_map(|line| syntax::parse_outside_variable(&line).ok()).collect();
        declarations.iter().for_each(|declaration| scope.declare(declaration, report));
        Self { variables: scope.into_variables(), declarations }
    }
}

/// Checks a variable from outside any file, and gives it as `@name=value`.
pub(crate) fn outside_variable(name: &str, value: &str) -> Result<String, Diagnostics> {
    let name = format!("@{}", name.strip_prefix('@').unwrap_or(name));
    if !syntax::is_variable(&name) {
        let mistake = Mistake::new(format!("{} is not a valid variable name", crate::suggest::code(&name)));
        return Err(mistake.help("use letters, digits and `_`").nowhere().into());
    }
    if value.contains(['\n', '\r']) {
        return Err(Mistake::new(format!("the value of `{name}` has a line break in it")).nowhere().into());
    }
    let line = format!("{name}={value}");
    syntax::parse_outside_variable(&Source::new(OUTSIDE_NAME, &line, "UTF-8").first_line())?;
    Ok(line)
}
