//! Warnings that take a view of the whole config.

use super::library::Library;
use super::magic::magic_prefix;
use super::registry::Maker;
use super::settings::Settings;
use crate::diagnostic::{Problem, Report};
use crate::suggest::{choose, code, did_you_mean};
use crate::syntax::{Block, Declaration, LayerLine};
use std::rc::Rc;

/// Bounds the comparing of names in a file of thousands of variables.
const MOST_EXAMINED: usize = 200;

/// Text that starts right after a Rust literal's quote has no indentation there, so a line that looks level with the
/// first is inside it.
pub(super) fn literal(blocks: &[Rc<Block>], report: &mut Report) {
    let Some([first, child, rest @ ..]) = blocks.first().map(|block| &block.layers[..]) else {
        return;
    };
    let indent = |line: &LayerLine| line.name.text_before().len();
    let mut inside = rest.iter().take_while(|line| line.depth > 0);
    if let Some(line) = inside.find(|line| indent(line) < indent(child)).filter(|_| first.name.offset() == 0) {
        report.add(
            Problem::warning(&line.name, format!("this layer is inside {}", code(first.name.text())))
                .related(&first.name, "not indented, since the text starts here")
                .help("start the text with a line break, so that its first line is indented like the others"),
        );
    }
}

/// Variables from an option that change nothing, so that the config's own value still holds.
pub(super) fn outside(settings: &Settings, library: &Library, variables: &[Declaration], report: &mut Report) {
    let mut unused = variables.iter().filter(|it| !library.files_use(&it.name)).take(MOST_EXAMINED).peekable();
    if unused.peek().is_none() {
        return;
    }
    let (magic_names, open_prefixes) = magic_names(settings);
    let declared = library.declarations.iter().take(MOST_EXAMINED).map(|it| &*it.name);
    for Declaration { name, place, .. } in unused {
        let could_be_magic = settings.has_magic_variables && open_prefixes.iter().any(|it| name.starts_with(it));
        let is_declared = library.declarations.iter().any(|it| it.name == *name);
        // What is or resembles a magic variable has a warning of its own. A declared one may be for a constant.
        if !could_be_magic && !is_declared && near_magic_name(name, &magic_names).is_none() {
            let problem = Problem::warning(place, format!("{} is given, but the config does not use it", code(name)));
            report.add(problem.help(choose(name, "variables that it declares", declared.clone())));
        }
    }
}

/// Variables that look like magic ones but do nothing.
pub(super) fn variables(settings: &Settings, library: &Library, outside: &[Declaration], report: &mut Report) {
    let is_unused = |it: &&Declaration| !library.uses(&it.name);
    let candidates =
        outside.iter().chain(&library.declarations).filter(|it| it.name.contains('_') && it.name.len() < 64);
    let mut unused = candidates.take(MOST_EXAMINED * 10).filter(is_unused).take(MOST_EXAMINED).peekable();
    if unused.peek().is_none() {
        return;
    }
    let (magic_names, open_prefixes) = magic_names(settings);
    let is_on = settings.has_magic_variables;
    for Declaration { name, place, .. } in unused {
        let is_magic = magic_names.iter().any(|magic| **magic == **name);
        if is_on && (is_magic || open_prefixes.iter().any(|prefix| name.starts_with(prefix))) {
            continue;
        }
        let turn_on = "turn magic variables on with the `magic_variables` option";
        let help = match (is_magic, near_magic_name(name, &magic_names)) {
            (true, _) => format!("to make it a default, {turn_on}").into(),
            (false, Some(near)) if is_on => did_you_mean(name, near),
            (false, Some(near)) => format!("to set a default, name it {} and {turn_on}", code(near)).into(),
            (false, None) => continue,
        };
        let why = if is_magic { "magic variables are off" } else { "it is not a magic variable" };
        report.add(Problem::warning(place, format!("{} is never used, and {why}", code(name))).help(help));
    }
}

/// Every magic variable, and the prefixes of the types whose arguments are not known.
pub(super) fn magic_names(settings: &Settings) -> (Vec<String>, Vec<String>) {
    let registry = &settings.registry;
    let (mut names, mut open_prefixes) = (Vec::new(), Vec::new());
    for name in registry.names() {
        let prefix = magic_prefix(name);
        match registry.find(name).map(|layer| layer.maker) {
            Some(Maker::Declared(declared)) => {
                names.extend(declared.schema.parameters.iter().map(|parameter| format!("{prefix}{}", parameter.field)));
            }
            _ => open_prefixes.push(prefix),
        }
    }
    (names, open_prefixes)
}

/// Stricter than other suggestions: an unused design token such as `@label_width` is no mistake.
fn near_magic_name<'a>(name: &str, magic_names: &'a [String]) -> Option<&'a str> {
    let name = name.to_lowercase();
    let tolerated = if name.len() > 14 { 2 } else { 1 };
    let is_comparable =
        |magic: &&String| magic.len().abs_diff(name.len()) <= tolerated && magic.get(..2) == name.get(..2);
    let ranked = magic_names.iter().filter(is_comparable).map(|magic| (strsim::osa_distance(&name, magic), magic));
    ranked.filter(|&(distance, _)| distance <= tolerated).min().map(|(_, magic)| magic.as_str())
}
