//! What the lines of a config can see, for an editor to ask about.

use super::config::{Shape, read};
use super::library::{Library, UnitId};
use super::outside::Outside;
use super::scope::{Scope, Variables};
use super::settings::Settings;
use crate::diagnostic::Report;
use crate::load::{Input, Memory};
use crate::planned::Outcome;
use crate::source::Place;
use crate::syntax::{Block, Declaration, RawValue};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

pub(crate) use super::value::Term;

pub(crate) struct Inspection {
    library: Library,
    unit: UnitId,
    outside: Rc<Variables>,
}

/// What one line sees.
pub(crate) struct View<'a> {
    scope: Scope,
    /// The winner of each name comes last.
    declarations: Vec<&'a Declaration>,
    /// The overlays that it may include, by title.
    pub(crate) overlays: BTreeMap<&'a str, &'a Block>,
}

impl Inspection {
    /// There is none if the input cannot be read.
    pub(crate) fn of(settings: &Settings, input: &Input<'_>, memory: &Memory) -> (Outcome, Option<Self>) {
        let (outcome, read) = read(settings, input, memory, Shape::Any);
        let outside = Rc::new(Outside::declare(&settings.variables, &mut Report::default()).variables);
        (outcome, read.map(|(library, unit)| Self { library, unit, outside }))
    }

    pub(crate) fn blocks(&self) -> &[Rc<Block>] {
        &self.library[self.unit].blocks
    }

    pub(crate) fn view(&self, line: &Place) -> View<'_> {
        let unit = &self.library[self.unit];
        let is_above =
            |place: &Place| place.source.name != line.source.name || place.line_number() < line.line_number();
        let block = unit.blocks.iter().rfind(|block| block.first_line.line_number() <= line.line_number());
        let globals = self.library.globals.iter().take_while(|(declaration, _)| is_above(&declaration.place));
        let mut declarations: Vec<_> = globals.clone().map(|(declaration, _)| declaration).collect();
        let scope = if let Some(block) = block {
            let mut scope = unit.scope();
            for local in block.locals.iter().filter(|local| is_above(&local.place)) {
                scope.declare(local, &mut Report::default());
                declarations.push(local);
            }
            scope
        } else {
            let mut scope = Scope::within(self.outside.clone(), unit.tokens.clone(), false);
            scope.declare_all(&globals.map(|(it, binding)| (it.name.clone(), binding.clone())).collect());
            scope
        };
        let is_earlier =
            |other: &&Block| is_above(&other.first_line) && !block.is_some_and(|own| std::ptr::eq(&**own, *other));
        let overlays = unit.titles.iter().filter_map(|(title, templates)| {
            Some((&**title, templates.iter().map(|&id| &*self.library[id].block).rfind(is_earlier)?))
        });
        View { scope, declarations, overlays: overlays.collect() }
    }
}

impl View<'_> {
    pub(crate) fn evaluate(&self, value: &RawValue) -> Option<Term> {
        self.scope.evaluate(value, &mut Report::default()).ok()
    }

    pub(crate) fn declaration(&self, variable: &str) -> Option<&Place> {
        self.declarations.iter().rfind(|it| &*it.name == variable).map(|it| &it.place)
    }

    /// One whose declaration has a mistake has no value.
    pub(crate) fn variables(&self) -> BTreeMap<&str, Option<&Term>> {
        let mut variables = BTreeMap::new();
        for (name, binding) in self.scope.starting_with("@") {
            variables.entry(&**name).or_insert(binding.as_deref().ok());
        }
        variables
    }

    pub(crate) fn token_paths(&self, containing: &str) -> BTreeSet<&str> {
        self.scope.tokens.paths().filter(|path| path.contains(containing)).collect()
    }
}
