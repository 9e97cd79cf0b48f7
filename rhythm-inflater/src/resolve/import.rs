//! What a line such as `import file="tokens.rhythm"` asks for.

use super::arguments::Arguments;
use super::scope::Scope;
use super::value::Term;
use crate::diagnostic::{Problem, Report, Reported};
use crate::syntax::LayerLine;
use rhythm_runtime::declare::Kind;
use std::path::PathBuf;

pub(super) struct Import {
    pub(super) path: PathBuf,
    /// The path's value, to blame.
    pub(super) term: Term,
}

impl Import {
    pub(super) fn of(line: &LayerLine, scope: &Scope, report: &mut Report) -> Result<Self, Reported> {
        let arguments = Arguments::of(line, scope, report);
        let errors = report.error_count();
        arguments.report_unknown(&[("file", Some(Kind::Text))], report);
        if let Some(variable) = line.variables.first() {
            report.add(Problem::error(&variable.place, "only `include` takes variables on its line"));
        }
        if line.is_broken || report.error_count() > errors {
            return Err(Reported);
        }
        let Some((path, term)) = arguments.text("file", report)? else {
            let problem =
                Problem::error(&line.name, "`import` needs `file`").help("write `import file=\"tokens.rhythm\"`");
            return Err(report.add(problem));
        };
        Ok(Self { path: path.into(), term: term.clone() })
    }
}
