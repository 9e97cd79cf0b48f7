//! One whole config, from its input to its plan.

use super::importer::{Importer, Role};
use super::library::{Library, UnitId};
use super::outside::Outside;
use super::settings::Settings;
use super::{constants, lint};
use crate::diagnostic::{Problem, Report};
use crate::load::{Imports, Input, Loader, Memory};
use crate::planned::{Outcome, PlannedOverlay};
use crate::source::Source;
use crate::syntax::Block;
use std::rc::Rc;

/// What the caller wants the config to hold.
#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Overlays,
    OneOverlay,
    OneLayer,
    /// Any overlays or none, as in a file that is only there to be imported.
    Any,
    /// Any overlays or none, and the global variables as constants.
    Globals,
    /// One overlay, whose layers go into a group of this type.
    Children {
        parent: Option<&'a str>,
    },
}

pub(crate) fn resolve(settings: &Settings, input: &Input<'_>, memory: &Memory, shape: Shape<'_>) -> Outcome {
    read(settings, input, memory, shape).0
}

/// Also gives all that was read, and which of it is the input.
pub(super) fn read(
    settings: &Settings,
    input: &Input<'_>,
    memory: &Memory,
    shape: Shape<'_>,
) -> (Outcome, Option<(Library, UnitId)>) {
    let (mut report, mut library, mut loader) = (Report::default(), Library::default(), Loader::new(input, memory));
    let (source, folder) = match loader.open(input) {
        Ok(opened) => opened,
        Err(mistake) => {
            return (
                Outcome {
                    overlays: None,
                    globals: Vec::new(),
                    diagnostics: mistake.nowhere().into(),
                    files: loader.into_files(),
                },
                None,
            );
        }
    };
    let outside = Outside::declare(&settings.variables, &mut report);
    let parent = if let Shape::Children { parent } = shape { parent } else { None };
    let mut importer = Importer::new(settings, &outside.variables, &mut loader, &mut library, &mut report);
    let (unit, overlays) = importer.read_unit(&source, folder, Role::Main { parent });

    let mut globals = Vec::new();
    if report.error_count() == 0 && matches!(shape, Shape::Globals) {
        let declarations = library.globals.iter().map(|(declaration, _)| declaration).chain(&outside.declarations);
        globals = constants::plan(&library[unit].globals, declarations, &mut report);
        lint::outside(settings, &library, &outside.declarations, &mut report);
    } else if report.error_count() == 0 {
        let blocks = &library[unit].blocks;
        if let Some(problem) = check_shape(&source, blocks, &overlays, shape) {
            report.add(problem);
        }
        lint::variables(settings, &library, &outside.declarations, &mut report);
        let is_literal = matches!(input, Input::Text { imports: Imports::RelativeTo(_), .. });
        if is_literal {
            lint::literal(blocks, &mut report);
        }
        // One inflater's variables may serve many snippets, each of which needs few.
        if is_literal || matches!(shape, Shape::Overlays) {
            lint::outside(settings, &library, &outside.declarations, &mut report);
        }
    }
    let overlays = (report.error_count() == 0).then_some(overlays);
    (Outcome { overlays, globals, diagnostics: report.finish(), files: loader.into_files() }, Some((library, unit)))
}

fn check_shape(
    source: &Rc<Source>,
    blocks: &[Rc<Block>],
    overlays: &[PlannedOverlay],
    shape: Shape<'_>,
) -> Option<Problem> {
    let what = if matches!(shape, Shape::OneLayer) { "layer" } else { "overlay" };
    Some(match (shape, overlays) {
        (Shape::Overlays, []) => Problem::warning(&source.first_line(), "this config has no overlay")
            .help("add a layer, such as `grid-lines step=8dp from=top`"),
        (Shape::Overlays | Shape::Any, _) => return None,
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
        _ => return None,
    })
}
