//! The files, presets and overlays that have been read so far.

use super::scope::{Binding, Scope, Variables};
use crate::diagnostic::{Mistake, Report};
use crate::source::Source;
use crate::suggest::{choose, code};
use crate::syntax::{self, Block, Declaration};
use crate::tokens::Tokens;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::{Index, IndexMut};
use std::rc::Rc;

pub(super) const PRESETS: [(&str, &str); 4] = [
    ("material-keylines", include_str!("../../presets/material-keylines.rhythm")),
    ("material3", include_str!("../../presets/material3.rhythm")),
    ("bootstrap5", include_str!("../../presets/bootstrap5.rhythm")),
    ("carbon", include_str!("../../presets/carbon.rhythm")),
];

#[derive(Default)]
pub(super) struct Library {
    units: Vec<Unit>,
    templates: Vec<Template>,
    presets: HashMap<&'static str, TemplateId>,
    /// Every variable that any file declares, for the lints.
    pub(super) declarations: Vec<Declaration>,
    /// The global ones, in the order in which they were read.
    pub(super) globals: Vec<(Declaration, Binding)>,
}

#[derive(Clone, Copy)]
pub(super) struct UnitId(usize);

/// Templates are numbered in the order in which they were read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TemplateId(usize);

/// A file, a preset or a text.
#[derive(Default)]
pub(super) struct Unit {
    pub(super) globals: Rc<Variables>,
    pub(super) tokens: Rc<Tokens>,
    /// Its own overlays and those that it imports, in order.
    pub(super) titles: Titles,
    pub(super) blocks: Vec<Rc<Block>>,
    pub(super) references: HashSet<String>,
    /// Part of it could not be read, so a name that is not found is no new mistake.
    pub(super) is_incomplete: bool,
    pub(super) is_preset: bool,
}

/// An overlay that can be included.
#[derive(Clone)]
pub(super) struct Template {
    pub(super) block: Rc<Block>,
    pub(super) unit: UnitId,
    /// `None` if it has errors, which an include would only repeat.
    pub(super) layer_count: Option<usize>,
}

pub(super) type Titles = BTreeMap<Rc<str>, Vec<TemplateId>>;

/// The overlay that some lines are in.
pub(super) struct Context {
    pub(super) scope: Scope,
    pub(super) unit: UnitId,
    pub(super) template: TemplateId,
}

impl Unit {
    /// What the lines of one of its overlays see, before their own variables.
    pub(super) fn scope(&self) -> Scope {
        Scope::within(self.globals.clone(), self.tokens.clone(), self.is_incomplete)
    }
}

impl Library {
    pub(super) fn add_unit(&mut self, unit: Unit) -> UnitId {
        self.units.push(unit);
        UnitId(self.units.len() - 1)
    }

    pub(super) fn add_template(&mut self, template: Template) -> TemplateId {
        self.templates.push(template);
        TemplateId(self.templates.len() - 1)
    }

    pub(super) fn add_global(&mut self, declaration: Declaration, binding: Binding) {
        self.globals.push((declaration.clone(), binding));
        self.declarations.push(declaration);
    }

    /// Whether any value names the variable.
    pub(super) fn uses(&self, variable: &str) -> bool {
        self.units.iter().any(|unit| unit.references.contains(variable))
    }

    /// The same, but not for presets, which see no variable from outside.
    pub(super) fn files_use(&self, variable: &str) -> bool {
        self.units.iter().any(|unit| !unit.is_preset && unit.references.contains(variable))
    }

    /// The nearest overlay of that title before the one being read.
    pub(super) fn find_overlay(&self, title: &str, context: &Context) -> Option<TemplateId> {
        let templates = self[context.unit].titles.get(title)?;
        templates[..templates.partition_point(|&id| id < context.template)].last().copied()
    }

    /// A preset sees none of the file's variables, so that a magic one cannot bend its figures.
    pub(super) fn find_preset(&mut self, name: &str, report: &mut Report) -> Result<TemplateId, Mistake> {
        let unknown = || {
            Mistake::new(format!("unknown preset {}", code(name))).help(choose(name, "presets", PRESETS.map(|it| it.0)))
        };
        let &(name, text) = PRESETS.iter().find(|(preset, _)| preset.eq_ignore_ascii_case(name)).ok_or_else(unknown)?;
        if let Some(&id) = self.presets.get(name) {
            return Ok(id);
        }
        let document = syntax::parse(&Source::new(&format!("<preset {name}>"), text, "UTF-8"), report);
        let block = Rc::new(document.blocks.into_iter().next().ok_or_else(unknown)?);
        let unit = self.add_unit(Unit {
            blocks: vec![block.clone()],
            references: document.references,
            is_preset: true,
            ..Unit::default()
        });
        let id = self.add_template(Template { layer_count: Some(block.layers.len()), block, unit });
        self.presets.insert(name, id);
        Ok(id)
    }
}

macro_rules! indexed {
    ($id:ty, $list:ident, $item:ty) => {
        impl Index<$id> for Library {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0]
            }
        }

        impl IndexMut<$id> for Library {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$list[id.0]
            }
        }
    };
}

indexed!(UnitId, units, Unit);
indexed!(TemplateId, templates, Template);
