//! Documents to plans: variables, imports, includes, and each layer against its type.

mod arguments;
mod declared;
mod deferred;
mod demands;
mod import;
mod include;
mod layer;
mod lint;
mod scope;
mod tree;

pub(crate) use arguments::Arguments;

use crate::diagnostic::{Diagnostics, Mistake, Problem, Report};
use crate::plan::{Imports, Input, Outcome, PlannedOverlay, Shape};
use crate::source::{Place, Source};
use crate::syntax::{self, Block, Declaration, Global};
use crate::{Inflater, files, limits};
use scope::{Scope, Variables};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use tree::Position;

const INLINE_NAME: &str = "<inline>";
const OUTSIDE_NAME: &str = "<variables>";

struct Resolver<'a> {
    inflater: &'a Inflater,
    report: Report,
    /// What all paths are relative to.
    base: &'a Path,
    imports: Imports<'a>,
    outside: Variables,
    units: Vec<Unit>,
    templates: Vec<Template>,
    /// By canonical path.
    loaded: HashMap<PathBuf, UnitId>,
    presets: HashMap<&'static str, TemplateId>,
    import_chain: Vec<import::Link>,
    files: Vec<PathBuf>,
    /// Every variable that any file declares, for the lints.
    declarations: Vec<Declaration>,
    layer_count: usize,
    expanded_bytes: usize,
}

#[derive(Clone, Copy)]
struct UnitId(usize);

/// Templates are numbered in the order in which they were read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TemplateId(usize);

/// A file, a preset or a text.
struct Unit {
    globals: Rc<Variables>,
    /// Its own overlays and those that it imports, in order.
    titles: BTreeMap<Rc<str>, Vec<TemplateId>>,
    blocks: Vec<Rc<Block>>,
    references: HashSet<String>,
    /// Part of it could not be read, so a name that is not found is no new mistake.
    is_incomplete: bool,
}

/// An overlay that can be included.
#[derive(Clone)]
struct Template {
    block: Rc<Block>,
    unit: UnitId,
    /// `None` if it has errors, which an include would only repeat.
    layer_count: Option<usize>,
}

/// Why a unit is read.
#[derive(Clone, Copy)]
enum Role<'a> {
    Main { parent: Option<&'a str> },
    Import,
}

pub(crate) fn resolve(inflater: &Inflater, input: &Input<'_>, shape: Shape<'_>) -> Outcome {
    let (base, imports) = match *input {
        Input::File { base, .. } => (base, Imports::RelativeTo(base)),
        Input::Text { imports: imports @ (Imports::Within(base) | Imports::RelativeTo(base)), .. } => (base, imports),
        Input::Text { imports: Imports::Refused, .. } => (Path::new(""), Imports::Refused),
    };
    let mut resolver = Resolver {
        inflater,
        report: Report::default(),
        base,
        imports,
        outside: Variables::new(),
        units: Vec::new(),
        templates: Vec::new(),
        loaded: HashMap::new(),
        presets: HashMap::new(),
        import_chain: Vec::new(),
        files: Vec::new(),
        declarations: Vec::new(),
        layer_count: 0,
        expanded_bytes: 0,
    };
    let overlays = match resolver.open(input) {
        Ok((source, folder)) => resolver.resolve_main(&source, folder, shape),
        Err(mistake) => {
            resolver.report.add(mistake.nowhere());
            Vec::new()
        }
    };
    let overlays = (resolver.report.error_count() == 0).then_some(overlays);
    Outcome { overlays, diagnostics: resolver.report.finish(), files: resolver.files }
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

impl Resolver<'_> {
    /// The input's text, and the folder that its imports are relative to.
    fn open<'i>(&mut self, input: &Input<'i>) -> Result<(Rc<Source>, &'i Path), Mistake> {
        match *input {
            Input::Text { text, .. } => {
                files::check_size(INLINE_NAME, text.len())?;
                Ok((Source::new(INLINE_NAME, text, "UTF-8"), Path::new("")))
            }
            Input::File { base, path, caller_folder } => {
                self.files.push(path.to_owned());
                let source = files::read(base, Path::new(""), path).map_err(|mistake| {
                    let beside = caller_folder.map(|folder| folder.join(path));
                    match beside.filter(|beside| !base.join(path).exists() && base.join(beside).is_file()) {
                        Some(beside) => mistake.help(format!(
                            "the path is relative to the crate's Cargo.toml: did you mean `{}`?",
                            files::display_name(&beside)
                        )),
                        None => mistake,
                    }
                })?;
                self.import_chain.push(import::Link::new(&base.join(path), &source));
                Ok((source, path.parent().unwrap_or(Path::new(""))))
            }
        }
    }

    fn resolve_main(&mut self, source: &Rc<Source>, folder: &Path, shape: Shape<'_>) -> Vec<PlannedOverlay> {
        self.declare_outside_variables();
        let parent = if let Shape::Children { parent } = shape { parent } else { None };
        let (unit, overlays) = self.resolve_unit(source, folder, Role::Main { parent });
        if self.report.error_count() == 0 {
            self.check_shape(source, unit, &overlays, shape);
            self.lint_variables();
            if &*source.name == INLINE_NAME && matches!(self.imports, Imports::RelativeTo(_)) {
                self.lint_literal(unit);
            }
        }
        overlays
    }

    fn declare_outside_variables(&mut self) {
        let mut scope = Scope::default();
        for line in Source::new(OUTSIDE_NAME, &self.inflater.variables.join("\n"), "UTF-8").lines() {
            // Each was checked when it was given; with none, the text is one empty line.
            if let Ok(declaration) = syntax::parse_outside_variable(&line) {
                scope.declare(&declaration, &mut self.report);
                self.declarations.push(declaration);
            }
        }
        self.outside = scope.into_variables();
    }

    fn resolve_unit(&mut self, source: &Rc<Source>, folder: &Path, role: Role<'_>) -> (UnitId, Vec<PlannedOverlay>) {
        let document = syntax::parse(source, &mut self.report);
        let mut scope = Scope::default().with_overrides(self.outside.clone());
        scope.is_incomplete = document.has_unreadable_line;
        let mut titles = BTreeMap::new();
        for global in document.globals {
            match global {
                _ if self.report.has_stopped() => break,
                Global::Import(line) => self.import(&line, folder, &mut scope, &mut titles),
                Global::Variable(declaration) => {
                    scope.declare(&declaration, &mut self.report);
                    self.declarations.push(declaration);
                }
            }
        }
        let blocks: Vec<_> = document.blocks.into_iter().map(Rc::new).collect();
        let unit = UnitId(self.units.len());
        self.units.push(Unit {
            is_incomplete: scope.is_incomplete,
            globals: Rc::new(scope.into_variables()),
            titles,
            blocks: blocks.clone(),
            references: document.references,
        });
        self.layer_count = 0;
        (unit, blocks.into_iter().filter_map(|block| self.resolve_overlay(block, unit, role)).collect())
    }

    fn resolve_overlay(&mut self, block: Rc<Block>, unit: UnitId, role: Role<'_>) -> Option<PlannedOverlay> {
        if self.report.has_stopped() {
            return None;
        }
        if block.layers.is_empty() && !self.units[unit.0].is_incomplete {
            self.report.add(
                Problem::warning(&block.first_line, "this overlay has no layers")
                    .help("a blank line ends an overlay: remove any between the title and its layers"),
            );
        }
        let (errors, layers_before) = (self.report.error_count(), self.layer_count);
        let template = TemplateId(self.templates.len());
        self.templates.push(Template { block: block.clone(), unit, layer_count: None });
        let layers = self.expand(&block, unit, template, Variables::new(), &Position::top(role));
        if self.report.error_count() == errors {
            self.templates[template.0].layer_count = Some(self.layer_count - layers_before);
        }

        self.declarations.extend(block.locals.iter().cloned());
        let title = block.title().map(str::to_owned);
        if let Some(title) = &title {
            self.units[unit.0].titles.entry(title.as_str().into()).or_default().push(template);
        }
        Some(PlannedOverlay { title, layers })
    }

    fn check_shape(&mut self, source: &Rc<Source>, unit: UnitId, overlays: &[PlannedOverlay], shape: Shape<'_>) {
        let blocks = &self.units[unit.0].blocks;
        let what = if matches!(shape, Shape::OneLayer) { "layer" } else { "overlay" };
        let problem = match (shape, overlays) {
            (Shape::Overlays, []) => Problem::warning(&source.first_line(), "this config has no overlay")
                .help("add a layer, such as `grid-lines step=8dp from=top`"),
            (Shape::Overlays, _) => return,
            (_, []) => Problem::error(&source.first_line(), format!("expected one {what}, found none")),
            (_, [_, _, ..]) => {
                Problem::error(&blocks[1].first_line, format!("expected one {what}, found a second overlay"))
                    .help("a blank line starts a new overlay: remove it")
            }
            (Shape::OneLayer, [only]) if only.layers.len() != 1 => {
                let place = blocks[0].layers.get(1..).and_then(|rest| rest.iter().find(|line| line.depth == 0));
                let message = format!("expected one layer, found {}", only.layers.len());
                Problem::error(place.map_or(&blocks[0].first_line, |line| &line.name), message)
                    .help("several layers make an overlay, or can be indented under a group")
            }
            _ => return,
        };
        self.report.add(problem);
    }

    /// Counts text that is about to be read, and says whether to go on.
    fn spend(&mut self, bytes: usize, place: &Place) -> bool {
        self.expanded_bytes += bytes;
        if self.expanded_bytes > limits::EXPANDED_BYTES {
            let message = "the config is too large with its imports and includes written out: the limit is 8 MiB";
            self.report.stop(Problem::error(place, message));
        }
        !self.report.has_stopped()
    }
}
