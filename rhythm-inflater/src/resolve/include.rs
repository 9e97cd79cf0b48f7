//! What a line such as `include overlay="Card" @margin=8dp` or `include preset=carbon` asks for.

use super::arguments::Arguments;
use super::library::{Context, Library, TemplateId};
use super::magic::magic_prefix;
use super::scope::Variables;
use super::settings::Settings;
use super::value::Term;
use crate::diagnostic::{Help, Mistake, Problem, Report, Reported, SHOWN_DIAGNOSTICS};
use crate::limits;
use crate::spelling::spell;
use crate::suggest::{choose, code, nearest};
use crate::syntax::{Block, Form, INCLUDE, LayerLine};
use rhythm_runtime::declare::{Kind, Value};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// Explaining a missing title searches the file, so it is done only for errors that may be shown.
const ERRORS_WORTH_A_SEARCH: usize = 30;
const MOST_TITLES_COMPARED: usize = 300;

/// Each with what it means.
pub(super) const INCLUDE_ARGUMENTS: [(&str, &str); 2] =
    [("overlay", "The title of an earlier or imported overlay."), ("preset", "A grid of a well-known design system.")];

pub(super) struct Target {
    pub(super) template: TemplateId,
    pub(super) is_preset: bool,
}

pub(super) fn overrides(line: &LayerLine, context: &Context, report: &mut Report) -> Variables {
    let mut overrides = Variables::new();
    for variable in &line.variables {
        let binding = context.scope.bind(variable, report);
        if overrides.insert(variable.name.clone(), binding).is_some()
            && !report.has_stopped()
            && let Some(first) = line.variables.iter().find(|first| first.name == variable.name)
        {
            let problem = Problem::error(&variable.place, format!("{} is given twice", code(&variable.name)));
            report.add(problem.related(&first.place, "first given here").help("remove one of them"));
        }
    }
    overrides
}

pub(super) fn target(
    line: &LayerLine,
    context: &Context,
    library: &mut Library,
    report: &mut Report,
) -> Result<Target, Reported> {
    let arguments = Arguments::of(line, &context.scope, report);
    let known = INCLUDE_ARGUMENTS.map(|(name, _)| (name, Some(Kind::Text)));
    let has_unknown = arguments.given.keys().any(|name| known.iter().all(|(known, _)| known != name));
    if has_unknown || line.is_broken {
        arguments.report_unknown(&known, report);
        return Err(Reported);
    }
    let found = match (arguments.text("overlay", report)?, arguments.text("preset", report)?) {
        (Some((title, term)), None) => match library.find_overlay(title, context) {
            Some(template) => Ok(Target { template, is_preset: false }),
            None if library[context.unit].is_incomplete => return Err(Reported),
            None => Err(term.blame(missing_overlay(title, term, context, library, report))),
        },
        (None, Some((name, term))) => library
            .find_preset(name, report)
            .map(|template| Target { template, is_preset: true })
            .map_err(|it| term.blame(it)),
        _ => Err(Problem::error(&line.name, "`include` needs either `overlay` or `preset`")
            .help("write `include overlay=\"Title\"` or `include preset=material3`")),
    };
    found.map_err(|problem| report.add(problem))
}

fn missing_overlay(title: &str, term: &Term, context: &Context, library: &Library, report: &Report) -> Mistake {
    let unit = &library[context.unit];
    let unknown = Mistake::new(format!("no earlier or imported overlay is titled {}", code(title)));
    if report.error_count() > ERRORS_WORTH_A_SEARCH {
        return unknown;
    }
    let current = &library[context.template].block;
    let rest = &unit.blocks[unit.blocks.iter().take_while(|block| !Rc::ptr_eq(block, current)).count()..];
    if let Some(cycle) = current.title().and_then(|start| find_cycle(start, title, rest)) {
        Mistake::new(format!("include cycle: {}", cycle.join(" -> ")))
            .help("an overlay can only include those above it, or imported ones")
    } else if rest.iter().any(|block| block.title() == Some(title)) {
        unknown.help(format!("move {} above this overlay", code(title)))
    } else {
        let titles = unit.titles.keys().take(MOST_TITLES_COMPARED).map(|it| &**it);
        let help = choose(title, "titles so far", titles.clone());
        unknown.help(match nearest(title, titles) {
            Some(near) => Help::replacing(help.text, term.written.text(), &spell(Value::Text(near))),
            None => help,
        })
    }
}

pub(super) fn warn_of_idle_variables(
    line: &LayerLine,
    template: TemplateId,
    settings: &Settings,
    library: &Library,
    report: &mut Report,
) {
    let (block, references) = (&library[template].block, &library[library[template].unit].references);
    let could_be_magic = |name: &str| {
        settings.has_magic_variables
            && block.layers.iter().any(|layer| {
                let target = settings.registry.find(layer.name.text());
                name.starts_with(&magic_prefix(layer.name.text()))
                    || target.is_some_and(|target| name.starts_with(&magic_prefix(&target.name)))
            })
    };
    let candidates = line.variables.iter().filter(|variable| !references.contains(&*variable.name));
    for variable in candidates.take(SHOWN_DIAGNOSTICS).filter(|variable| !could_be_magic(&variable.name)) {
        let own = block.locals.iter().take(MOST_TITLES_COMPARED).map(|local| &*local.name);
        report.add(
            Problem::warning(&variable.place, format!("the included overlay does not use {}", code(&variable.name)))
                .help(choose(&variable.name, "variables that it declares", own)),
        );
    }
}

/// The titles from `start` through `next` and back to `start`, if the includes of `blocks` lead there.
fn find_cycle<'a>(start: &'a str, next: &'a str, blocks: &'a [Rc<Block>]) -> Option<Vec<String>> {
    let by_title: HashMap<&str, &Block> = blocks.iter().filter_map(|block| Some((block.title()?, &**block))).collect();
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
