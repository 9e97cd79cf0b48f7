//! `include overlay="Card" @margin=8dp` and `include preset=carbon`.

use super::scope::Variables;
use super::tree::{Context, Position};
use super::{Arguments, Resolver, Template, TemplateId, Unit, UnitId};
use crate::diagnostic::{Mistake, Problem, Reported};
use crate::limits;
use crate::plan::PlannedLayer;
use crate::registry::magic_prefix;
use crate::source::Source;
use crate::suggest::{choose, code};
use crate::syntax::{self, Block, Form, INCLUDE, LayerLine};
use rhythm_runtime::declare::Kind;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

const PRESETS: [(&str, &str); 4] = [
    ("material-keylines", include_str!("../../presets/material-keylines.rhythm")),
    ("material3", include_str!("../../presets/material3.rhythm")),
    ("bootstrap5", include_str!("../../presets/bootstrap5.rhythm")),
    ("carbon", include_str!("../../presets/carbon.rhythm")),
];

/// Explaining a missing title searches the file, so it is done only for errors that may be shown.
const ERRORS_WORTH_A_SEARCH: usize = 30;
const MOST_TITLES_COMPARED: usize = 300;

impl Resolver<'_> {
    pub(super) fn include(&mut self, line: &LayerLine, context: &Context, outer: &Position<'_>) -> Vec<PlannedLayer> {
        let overrides = self.overrides(line, context);
        let Ok((id, is_preset)) = self.find_target(line, context) else { return Vec::new() };
        let Template { block, unit, layer_count: Some(layer_count) } = self.templates[id.0].clone() else {
            return Vec::new();
        };
        if self.layer_count + layer_count > limits::LAYERS {
            self.report.stop(limits::too_many_layers(&line.name));
            return Vec::new();
        }
        if outer.includes_around >= limits::DEPTH {
            self.report.stop(limits::too_deep(&line.name, "includes"));
            return Vec::new();
        }
        self.warn_of_idle_variables(line, &block, unit);
        let mut position = *outer;
        position.includes_around += 1;
        position.stand_in = outer.stand_in.or(is_preset.then_some(&line.name));
        self.report.enter(&line.name, "included here");
        let layers = self.expand(&block, unit, id, overrides, &position);
        self.report.leave();
        layers
    }

    fn overrides(&mut self, line: &LayerLine, context: &Context) -> Variables {
        let mut overrides = Variables::new();
        for variable in &line.variables {
            let binding = context.scope.bind(variable, &mut self.report);
            if overrides.insert(variable.name.clone(), binding).is_some()
                && !self.report.has_stopped()
                && let Some(first) = line.variables.iter().find(|first| first.name == variable.name)
            {
                let problem = Problem::error(&variable.place, format!("{} is given twice", code(&variable.name)));
                self.report.add(problem.related(&first.place, "first given here").help("remove one of them"));
            }
        }
        overrides
    }

    /// The overlay that a line names, and whether it is a preset.
    fn find_target(&mut self, line: &LayerLine, context: &Context) -> Result<(TemplateId, bool), Reported> {
        let arguments = Arguments::of(line, &context.scope, &mut self.report);
        let known = [("overlay", Some(Kind::Text)), ("preset", Some(Kind::Text))];
        let has_unknown = arguments.given.keys().any(|name| known.iter().all(|(known, _)| known != name));
        if has_unknown || line.is_broken {
            arguments.report_unknown(&known, &mut self.report);
            return Err(Reported);
        }
        let found = match (self.text_argument(&arguments, "overlay")?, self.text_argument(&arguments, "preset")?) {
            (Some((title, term)), None) => match self.find_overlay(title, context) {
                Some(id) => Ok((id, false)),
                None if self.units[context.unit.0].is_incomplete => return Err(Reported),
                None => Err(term.blame(self.missing_overlay(title, context))),
            },
            (None, Some((name, term))) => self.find_preset(name).map(|id| (id, true)).map_err(|it| term.blame(it)),
            _ => Err(Problem::error(&line.name, "`include` needs either `overlay` or `preset`")
                .help("write `include overlay=\"Title\"` or `include preset=material3`")),
        };
        found.map_err(|problem| self.report.add(problem))
    }

    /// The nearest overlay of that title before the one being read.
    fn find_overlay(&self, title: &str, context: &Context) -> Option<TemplateId> {
        let templates = self.units[context.unit.0].titles.get(title)?;
        templates[..templates.partition_point(|&id| id < context.template)].last().copied()
    }

    fn missing_overlay(&self, title: &str, context: &Context) -> Mistake {
        let unit = &self.units[context.unit.0];
        let unknown = Mistake::new(format!("no earlier or imported overlay is titled {}", code(title)));
        if self.report.error_count() > ERRORS_WORTH_A_SEARCH {
            return unknown;
        }
        let current = &self.templates[context.template.0].block;
        let rest = &unit.blocks[unit.blocks.iter().take_while(|block| !Rc::ptr_eq(block, current)).count()..];
        if let Some(cycle) = current.title().and_then(|start| find_cycle(start, title, rest)) {
            Mistake::new(format!("include cycle: {}", cycle.join(" -> ")))
                .help("an overlay can only include those above it, or imported ones")
        } else if rest.iter().any(|block| block.title() == Some(title)) {
            unknown.help(format!("move {} above this overlay", code(title)))
        } else {
            unknown.help(choose(title, "titles so far", unit.titles.keys().take(MOST_TITLES_COMPARED).map(|it| &**it)))
        }
    }

    /// A preset sees none of the file's variables, so that a magic one cannot bend its figures.
    fn find_preset(&mut self, name: &str) -> Result<TemplateId, Mistake> {
        let Some(&(name, text)) = PRESETS.iter().find(|(preset, _)| preset.eq_ignore_ascii_case(name)) else {
            let help = choose(name, "presets", PRESETS.map(|(name, _)| name));
            return Err(Mistake::new(format!("unknown preset {}", code(name))).help(help));
        };
        if let Some(&id) = self.presets.get(name) {
            return Ok(id);
        }
        let document = syntax::parse(&Source::new(&format!("<preset {name}>"), text, "UTF-8"), &mut self.report);
        let (unit, id) = (UnitId(self.units.len()), TemplateId(self.templates.len()));
        let blocks: Vec<_> = document.blocks.into_iter().map(Rc::new).collect();
        let template =
            |block: &Rc<Block>| Template { block: block.clone(), unit, layer_count: Some(block.layers.len()) };
        self.templates.extend(blocks.iter().map(template));
        let (globals, titles, references) = (Rc::default(), BTreeMap::new(), document.references);
        self.units.push(Unit { globals, titles, blocks, references, is_incomplete: false });
        self.presets.insert(name, id);
        Ok(id)
    }

    fn warn_of_idle_variables(&mut self, line: &LayerLine, block: &Block, unit: UnitId) {
        let references = &self.units[unit.0].references;
        let could_be_magic = |name: &str| {
            self.inflater.has_magic_variables
                && block.layers.iter().any(|layer| {
                    let target = self.inflater.registry.find(layer.name.text());
                    name.starts_with(&magic_prefix(layer.name.text()))
                        || target.is_some_and(|target| name.starts_with(&magic_prefix(&target.name)))
                })
        };
        let candidates = line.variables.iter().filter(|variable| !references.contains(&*variable.name));
        for variable in candidates.take(limits::SHOWN_DIAGNOSTICS).filter(|variable| !could_be_magic(&variable.name)) {
            let own = block.locals.iter().take(MOST_TITLES_COMPARED).map(|local| &*local.name);
            self.report.add(
                Problem::warning(
                    &variable.place,
                    format!("the included overlay does not use {}", code(&variable.name)),
                )
                .help(choose(&variable.name, "variables that it declares", own)),
            );
        }
    }
}

/// The titles from `start` through `next` and back to `start`, if the includes of `blocks` lead there.
fn find_cycle<'a>(start: &'a str, next: &'a str, blocks: &'a [Rc<Block>]) -> Option<Vec<String>> {
    let by_title: BTreeMap<&str, &Block> = blocks.iter().filter_map(|block| Some((block.title()?, &**block))).collect();
    let mut seen = HashSet::new();
    let mut paths = vec![vec![start, next]];
    while let Some(path) = paths.pop() {
        let last = *path.last()?;
        if last == start {
            return Some(path.into_iter().map(code).collect());
        }
        if let Some(block) = by_title.get(last).filter(|_| path.len() <= limits::DEPTH && seen.insert(last)) {
            paths.extend(included_titles(block).map(|title| [&path[..], &[title]].concat()));
        }
    }
    None
}

fn included_titles(block: &Block) -> impl Iterator<Item = &str> {
    let arguments = block.layers.iter().filter(|line| line.is(INCLUDE)).flat_map(|line| &line.arguments);
    let values =
        arguments.filter(|it| it.name.text().eq_ignore_ascii_case("overlay")).filter_map(|it| it.value.as_ref());
    values.map(|value| if let Form::Quoted(title) = &value.form { title } else { value.place.text() })
}
