//! `import file="tokens.rhythm"`.

use super::scope::Scope;
use super::{Arguments, Resolver, Role, TemplateId, UnitId};
use crate::diagnostic::{Problem, Reported};
use crate::plan::Imports;
use crate::source::{Place, Source};
use crate::syntax::LayerLine;
use crate::value::Term;
use crate::{files, limits};
use rhythm_runtime::Argument;
use rhythm_runtime::declare::Kind;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// What an import line and each name that it brings cost, in bytes of `limits::EXPANDED_BYTES`.
const LINE_COST: usize = 1024;
const NAME_COST: usize = 48;

/// A file that is being read.
pub(super) struct Link {
    canonical: PathBuf,
    name: Arc<str>,
}

impl Link {
    pub(super) fn new(path: &Path, source: &Source) -> Self {
        Self { canonical: canonical(path), name: source.name.clone() }
    }
}

fn canonical(path: &Path) -> PathBuf {
    Path::new(".").join(path).canonicalize().unwrap_or_else(|_| path.to_owned())
}

impl Resolver<'_> {
    pub(super) fn import(
        &mut self,
        line: &LayerLine,
        folder: &Path,
        scope: &mut Scope,
        titles: &mut BTreeMap<Rc<str>, Vec<TemplateId>>,
    ) {
        let Ok(unit) = self.load(line, folder, scope) else {
            scope.is_incomplete = true;
            return;
        };
        let names = self.units[unit.0].globals.len() + self.units[unit.0].titles.len();
        if self.spend(LINE_COST + names * NAME_COST, &line.name) {
            let unit = &self.units[unit.0];
            scope.declare_all(&unit.globals);
            scope.is_incomplete |= unit.is_incomplete;
            for (title, templates) in &unit.titles {
                titles.insert(title.clone(), templates.last().copied().into_iter().collect());
            }
        }
    }

    /// The text of a directive's argument, if it is given.
    pub(super) fn text_argument<'t>(
        &mut self,
        arguments: &'t Arguments<'_>,
        name: &str,
    ) -> Result<Option<(&'t str, &'t Term)>, Reported> {
        let Some(given) = arguments.find(name) else { return Ok(None) };
        let term = given.term.as_ref().map_err(|reported| *reported)?;
        let value = term.read(Kind::Text).map_err(|mistake| self.report.add(term.blame(mistake)))?;
        Ok(<&str>::from_value(value).map(|text| (text, term)))
    }

    fn load(&mut self, line: &LayerLine, folder: &Path, scope: &Scope) -> Result<UnitId, Reported> {
        let arguments = Arguments::of(line, scope, &mut self.report);
        let errors = self.report.error_count();
        arguments.report_unknown(&[("file", Some(Kind::Text))], &mut self.report);
        if let Some(variable) = line.variables.first() {
            self.report.add(Problem::error(&variable.place, "only `include` takes variables on its line"));
        }
        if line.is_broken || self.report.error_count() > errors {
            return Err(Reported);
        }
        let Some((written, term)) = self.text_argument(&arguments, "file")? else {
            let problem =
                Problem::error(&line.name, "`import` needs `file`").help("write `import file=\"tokens.rhythm\"`");
            return Err(self.report.add(problem));
        };
        let (written, place) = (Path::new(written), term.used.as_ref().unwrap_or(&term.written));
        let path = folder.join(written);
        let full = self.base.join(&path);
        let identity = canonical(&full);
        self.check_access(&path, &identity, place).map_err(|problem| self.report.add(problem))?;
        self.files.push(path.clone());
        if let Some(&unit) = self.loaded.get(&identity) {
            return Ok(unit);
        }
        self.check_chain(&identity, place).map_err(|problem| self.report.add(problem))?;

        let source = files::read(self.base, folder, written).map_err(|mistake| self.report.add(term.blame(mistake)))?;
        if !self.spend(source.len() * 2, place) {
            return Err(Reported);
        }
        self.import_chain.push(Link::new(&full, &source));
        self.report.enter(place, "imported here");
        let (unit, _) = self.resolve_unit(&source, path.parent().unwrap_or(folder), Role::Import);
        self.report.leave();
        self.import_chain.pop();
        self.loaded.insert(identity, unit);
        Ok(unit)
    }

    fn check_access(&self, path: &Path, identity: &Path, place: &Place) -> Result<(), Problem> {
        match self.imports {
            Imports::RelativeTo(_) => Ok(()),
            Imports::Refused => Err(Problem::error(place, "a config that is given as a string cannot import files")
                .help("allow a folder with `Inflater::with_import_folder`, or inflate a file")),
            Imports::Within(folder) => {
                // The nearest part that exists is what counts, so that a link cannot tell what is outside the folder.
                let full = Path::new(".").join(folder).join(path);
                let existing = full.ancestors().find_map(|part| part.canonicalize().ok());
                let climbs_out = path.has_root() && !identity.exists() || files::normalized(path).starts_with("..");
                if !climbs_out && existing.is_some_and(|existing| existing.starts_with(canonical(folder))) {
                    return Ok(());
                }
                Err(Problem::error(place, "this file is outside the folder that imports are allowed from")
                    .help(format!("that folder is `{}`", folder.display())))
            }
        }
    }

    fn check_chain(&self, identity: &Path, place: &Place) -> Result<(), Problem> {
        if let Some(start) = self.import_chain.iter().position(|link| link.canonical == identity) {
            let cycle = self.import_chain[start..].iter().chain([&self.import_chain[start]]);
            let names: Vec<&str> = cycle.map(|link| &*link.name).collect();
            return Err(Problem::error(place, format!("import cycle: {}", names.join(" -> ")))
                .help("move what these files share into a file of its own"));
        }
        if self.import_chain.len() > limits::DEPTH {
            return Err(limits::too_deep(place, "imports"));
        }
        Ok(())
    }
}
