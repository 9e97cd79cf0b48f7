//! What a line such as `import file="tokens.json" theme=Dark` asks for.

use super::arguments::Arguments;
use super::scope::Scope;
use super::value::Term;
use crate::diagnostic::{Mistake, Problem, Report, Reported};
use crate::suggest::code;
use crate::syntax::LayerLine;
use crate::syntax::number::split_number;
use crate::tokens::{Imported, Refusal};
use rhythm_runtime::declare::{Kind, Value};
use std::path::PathBuf;

/// Each with what it means. All but the first are for token files.
pub(super) const IMPORT_ARGUMENTS: [(&str, &str); 5] = [
    ("file", "A config, a token file or a folder of token sets, relative to this file."),
    ("unit", "What a token's bare number means as a length: `px`, the default, or `rem`."),
    ("rem", "The size of `1rem`. The default is `16dp`."),
    ("sets", "The token sets to use, separated by commas. A later one wins."),
    ("theme", "The theme, context or mode to use, or one of each group, separated by commas."),
];

/// What design tokens are also published as.
const OTHER_LANGUAGES: [&str; 16] = [
    "css", "scss", "sass", "less", "styl", "js", "mjs", "cjs", "ts", "yaml", "yml", "toml", "xml", "kt", "swift",
    "dart",
];

pub(super) struct Import<'a> {
    pub(super) path: PathBuf,
    /// The path's value, to blame.
    pub(super) term: Term,
    arguments: Arguments<'a>,
}

impl<'a> Import<'a> {
    pub(super) fn of(line: &'a LayerLine, scope: &Scope, report: &mut Report) -> Result<Self, Reported> {
        let arguments = Arguments::of(line, scope, report);
        let errors = report.error_count();
        arguments.report_unknown(&IMPORT_ARGUMENTS.map(|(name, _)| (name, Some(Kind::Text))), report);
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
        Ok(Self { path: path.into(), term: term.clone(), arguments })
    }

    pub(super) fn refuse_token_options(&self, report: &mut Report) {
        for given in IMPORT_ARGUMENTS[1..].iter().filter_map(|(name, _)| self.arguments.find(name)) {
            let message = format!("{} is for token files, and this is a config", code(given.place.text()));
            report.add(Problem::error(&given.place, message).help("move it to the line that imports the tokens"));
        }
    }

    /// `open` is given the value of `theme`.
    pub(super) fn with_options(
        &self,
        open: impl FnOnce(Option<&str>) -> Result<Imported, Refusal>,
        report: &mut Report,
    ) -> Result<Imported, Reported> {
        let theme = self.arguments.text("theme", report)?;
        let mut imported = open(theme.map(|(text, _)| text)).map_err(|refusal| match refusal {
            Refusal::Theme(mistake) => report.add(theme.map_or(&self.term, |(_, term)| term).blame(mistake)),
            Refusal::File(problem) => self.within(report, |report| report.stop(problem)),
        })?;
        if let Some(given) = self.arguments.find("rem") {
            let term = given.term.as_ref().map_err(|reported| *reported)?;
            let mistake = || Mistake::new("expected the size of `1rem` in dp").help("write it like `rem=10dp`");
            imported.units.rem = root_size(term).ok_or_else(|| report.add(term.blame(mistake())))?;
        }
        for name in ["unit", "sets"] {
            let Some((text, term)) = self.arguments.text(name, report)? else { continue };
            let result = match name {
                "sets" => imported.choose_sets(text),
                _ => bare_unit(text, imported.units.rem).map(|dp| imported.units.bare = dp),
            };
            result.map_err(|mistake| report.add(term.blame(mistake)))?;
        }
        Ok(imported)
    }

    /// Reports what is wrong inside the imported file.
    pub(super) fn within(&self, report: &mut Report, add: impl FnOnce(&mut Report) -> Reported) -> Reported {
        report.enter(self.term.place(), "imported here");
        let reported = add(report);
        report.leave();
        reported
    }

    /// A config may have any extension, so this is for a file that fails as one.
    pub(super) fn is_in_another_language(&self) -> bool {
        self.path.extension().is_some_and(|own| OTHER_LANGUAGES.iter().any(|it| own.eq_ignore_ascii_case(it)))
    }

    pub(super) fn cannot_import(&self) -> Problem {
        let name = code(&self.path.to_string_lossy());
        self.term.blame(Mistake::new(format!("cannot import {name}: it is neither a config nor a token file")).help(
            "`import` reads configs, JSON design tokens in a `.json`, `.jsonc`, `.json5` or `.tokens` file, and Tokens Studio's folders",
        ))
    }
}

/// This is about a token file, where `px` and a bare number mean dp.
fn root_size(term: &Term) -> Option<f64> {
    let size = match (split_number(term.written.text()), term.read(Kind::Length).ok()?) {
        (Some((number, "" | "px")), _) => number,
        (_, Value::Length(length)) => match length.terms().collect::<Vec<_>>()[..] {
            [(dp, rhythm_runtime::Unit::Dp)] => dp.into(),
            _ => return None,
        },
        _ => return None,
    };
    (size > 0.0).then_some(size)
}

fn bare_unit(name: &str, rem: f64) -> Result<f64, Mistake> {
    match &*name.to_ascii_lowercase() {
        "rem" => Ok(rem),
        "px" | "dp" => Ok(1.0),
        _ => Err(Mistake::new(format!("expected `rem` or `px`, found {}", code(name)))),
    }
}
