//! Reads a file into the library: its globals, the files that it imports, and then its overlays.

use super::import::Import;
use super::library::{Library, Template, Titles, Unit, UnitId};
use super::scope::{Scope, Variables};
use super::settings::Settings;
use super::tree::Expander;
use crate::diagnostic::{Problem, Report, Reported};
use crate::limits;
use crate::load::{Loader, Located};
use crate::planned::PlannedOverlay;
use crate::source::Source;
use crate::syntax::{self, Block, Global, LayerLine};
use crate::tokens::{self, Imported, Json, Shelf, has_token_extension, is_json};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// What an import line and each name that it brings cost, in bytes of text.
const LINE_COST: usize = 1024;
const NAME_COST: usize = 48;

pub(super) struct Importer<'a, 'l> {
    settings: &'a Settings,
    outside: &'a Variables,
    loader: &'a mut Loader<'l>,
    library: &'a mut Library,
    report: &'a mut Report,
    /// By their file's identity.
    loaded: HashMap<PathBuf, Loaded>,
    shelf: Shelf,
}

#[derive(Clone)]
enum Loaded {
    Config(UnitId),
    Tokens(Rc<Json>),
}

/// Why a unit is read.
#[derive(Clone, Copy)]
pub(super) enum Role<'a> {
    Main { parent: Option<&'a str> },
    Import,
}

impl<'a, 'l> Importer<'a, 'l> {
    pub(super) fn new(
        settings: &'a Settings,
        outside: &'a Variables,
        loader: &'a mut Loader<'l>,
        library: &'a mut Library,
        report: &'a mut Report,
    ) -> Self {
        Self { settings, outside, loader, library, report, loaded: HashMap::new(), shelf: Shelf::default() }
    }

    pub(super) fn read_unit(
        &mut self,
        source: &Rc<Source>,
        folder: &Path,
        role: Role<'_>,
    ) -> (UnitId, Vec<PlannedOverlay>) {
        let document = syntax::parse(source, self.report);
        let (mut scope, mut titles) = (Scope::default().with_overrides(self.outside.clone()), Titles::new());
        scope.is_incomplete = document.has_unreadable_line;
        for global in document.globals {
            match global {
                _ if self.report.has_stopped() => break,
                Global::Import(line) => {
                    let is_whole = self.import(&line, folder, &mut scope, &mut titles).is_ok();
                    scope.is_incomplete |= !is_whole;
                }
                Global::Variable(declaration) => {
                    scope.declare(&declaration, self.report);
                    let binding = scope.find(&declaration.name).cloned().unwrap_or(Err(Reported));
                    self.library.add_global(declaration, binding);
                }
            }
        }
        let blocks: Vec<_> = document.blocks.into_iter().map(Rc::new).collect();
        let unit = self.library.add_unit(Unit {
            is_incomplete: scope.is_incomplete,
            tokens: scope.tokens.clone(),
            globals: Rc::new(scope.into_variables()),
            titles,
            blocks: blocks.clone(),
            references: document.references,
            is_preset: false,
        });
        let mut layer_count = 0;
        (unit, blocks.into_iter().filter_map(|block| self.read_overlay(block, unit, role, &mut layer_count)).collect())
    }

    /// `layer_count` is that of the unit so far.
    fn read_overlay(
        &mut self,
        block: Rc<Block>,
        unit: UnitId,
        role: Role<'_>,
        layer_count: &mut usize,
    ) -> Option<PlannedOverlay> {
        if self.report.has_stopped() {
            return None;
        }
        if block.layers.is_empty() && !self.library[unit].is_incomplete {
            self.report.add(
                Problem::warning(&block.first_line, "this overlay has no layers")
                    .help("a blank line ends an overlay: remove any between the title and its layers"),
            );
        }
        let (errors, layers_before) = (self.report.error_count(), *layer_count);
        let template = self.library.add_template(Template { block: block.clone(), unit, layer_count: None });
        let (parent, is_filtered) = if let Role::Main { parent } = role { (parent, true) } else { (None, false) };
        let mut expander =
            Expander { settings: self.settings, library: self.library, report: self.report, layer_count, is_filtered };
        let layers = expander.expand_overlay(template, parent);
        if self.report.error_count() == errors {
            self.library[template].layer_count = Some(*layer_count - layers_before);
        }

        self.library.declarations.extend(block.locals.iter().cloned());
        let title = block.title().map(str::to_owned);
        if let Some(title) = &title {
            self.library[unit].titles.entry(title.as_str().into()).or_default().push(template);
        }
        Some(PlannedOverlay { title, layers })
    }

    fn import(
        &mut self,
        line: &LayerLine,
        folder: &Path,
        scope: &mut Scope,
        titles: &mut Titles,
    ) -> Result<(), Reported> {
        let import = Import::of(line, scope, self.report)?;
        let file = self
            .loader
            .locate(folder, &import.path, import.term.place())
            .map_err(|problem| self.report.add(problem))?;
        let unit = match self.load(&file, &import)? {
            Loaded::Config(unit) => &self.library[unit],
            Loaded::Tokens(root) => {
                let open = |theme: Option<&str>| tokens::open(&mut self.shelf, self.loader, &root, theme);
                let imported = Rc::new(import.with_options(open, self.report)?);
                if let Some(warning) = tokens::warning_if_empty(&imported, &root) {
                    import.within(self.report, |report| report.add(warning));
                }
                return add_tokens(scope, &[imported], line, self.report);
            }
        };
        import.refuse_token_options(self.report);
        add_tokens(scope, unit.tokens.imports(), line, self.report)?;
        if self.report.spend(LINE_COST + (unit.globals.len() + unit.titles.len()) * NAME_COST, &line.name) {
            scope.declare_all(&unit.globals);
            scope.is_incomplete |= unit.is_incomplete;
            for (title, templates) in &unit.titles {
                titles.insert(title.clone(), templates.last().copied().into_iter().collect());
            }
        }
        Ok(())
    }

    fn load(&mut self, file: &Located<'_>, import: &Import<'_>) -> Result<Loaded, Reported> {
        if let Some(loaded) = self.loaded.get(&file.identity) {
            return Ok(loaded.clone());
        }
        let loaded = match tokens::folder_of_sets(self.loader, file) {
            Some(folder) => {
                let root = tokens::read_sets(&mut self.shelf, self.loader, &folder, import.term.place());
                self.loaded_tokens(root, import)?
            }
            None => self.load_file(file, import)?,
        };
        self.loaded.insert(file.identity.clone(), loaded.clone());
        Ok(loaded)
    }

    fn load_file(&mut self, file: &Located<'_>, import: &Import<'_>) -> Result<Loaded, Reported> {
        let (term, may_be_tokens) = (&import.term, has_token_extension(&import.path));
        let most_bytes = if may_be_tokens { limits::TOKEN_FILE_BYTES } else { limits::FILE_BYTES };
        let source = self.loader.read(file, most_bytes).map_err(|mistake| {
            let is_foreign = import.is_in_another_language() && self.loader.has(file);
            self.report.add(if is_foreign { import.cannot_import() } else { term.blame(mistake) })
        })?;
        if may_be_tokens && is_json(&source) {
            let root = self.shelf.parse(file, source, term.place());
            return self.loaded_tokens(root, import);
        }
        if !self.report.spend(source.len() * 2, term.place()) {
            return Err(Reported);
        }
        if may_be_tokens && source.text().trim().is_empty() {
            self.report.add(Problem::warning(term.place(), "this file is empty").help("export the tokens again"));
        }
        let mark = self.report.mark();
        self.report.enter(term.place(), "imported here");
        let loaded = self.read_config(file, &source);
        self.report.leave();
        if import.is_in_another_language() || source.text().trim_start().starts_with(['{', '[']) {
            self.report.replace_errors(&mark, import.cannot_import())?;
        }
        Ok(loaded)
    }

    fn read_config(&mut self, file: &Located<'_>, source: &Rc<Source>) -> Loaded {
        self.loader.enter(file, source);
        let (unit, _) = self.read_unit(source, file.path().parent().unwrap_or(Path::new("")), Role::Import);
        self.loader.leave();
        Loaded::Config(unit)
    }

    fn loaded_tokens(&mut self, root: Result<Rc<Json>, Problem>, import: &Import<'_>) -> Result<Loaded, Reported> {
        root.map(Loaded::Tokens).map_err(|problem| import.within(self.report, |report| report.stop(problem)))
    }
}

fn add_tokens(scope: &mut Scope, more: &[Rc<Imported>], line: &LayerLine, report: &mut Report) -> Result<(), Reported> {
    if !more.is_empty() {
        scope.tokens = Rc::new(scope.tokens.then(more));
    }
    if scope.tokens.imports().len() > limits::TOKEN_FILES {
        return Err(report.stop(Problem::error(&line.name, "too many token files: the limit is 100")));
    }
    Ok(())
}
