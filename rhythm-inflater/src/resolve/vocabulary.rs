//! The words of the language and what they mean, from the declarations that check them.

use super::declared::config_name;
use super::import::IMPORT_ARGUMENTS;
use super::include::INCLUDE_ARGUMENTS;
use super::library::PRESETS;
use super::lint;
use super::registry::Maker;
use super::settings::Settings;
use crate::spelling::spell;
use crate::syntax::{IMPORT, INCLUDE};
use rhythm_runtime::declare::{Kind, Parameter};

pub(crate) use super::value::{color_of, keywords};

/// What a line may start with.
pub(crate) struct Head {
    pub(crate) doc: &'static str,
    pub(crate) arguments: Vec<ArgumentDoc>,
}

pub(crate) struct ArgumentDoc {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) doc: &'static str,
    pub(crate) is_required: bool,
    pub(crate) default: Option<String>,
}

pub(crate) fn head_names(settings: &Settings) -> impl Iterator<Item = &str> {
    settings.registry.names().chain([INCLUDE, IMPORT])
}

pub(crate) fn magic_variables(settings: &Settings) -> Vec<String> {
    if settings.has_magic_variables { lint::magic_names(settings).0 } else { Vec::new() }
}

/// Each name with its text.
pub(crate) fn presets() -> impl Iterator<Item = (&'static str, &'static str)> {
    PRESETS.into_iter()
}

impl Head {
    pub(crate) fn named(name: &str, settings: &Settings) -> Option<Self> {
        let directive = |doc, arguments: &[(&str, &'static str)]| {
            let text = |&(name, doc): &(&str, _)| ArgumentDoc {
                name: name.into(),
                kind: Kind::Text,
                doc,
                is_required: false,
                default: None,
            };
            Some(Self { doc, arguments: arguments.iter().map(text).collect() })
        };
        match &*name.to_ascii_lowercase() {
            IMPORT => {
                directive("Brings in another config's variables and overlays, or design tokens.", &IMPORT_ARGUMENTS)
            }
            INCLUDE => directive("Draws the layers of another overlay, or of a preset, here.", &INCLUDE_ARGUMENTS),
            _ => {
                let Maker::Declared(declared) = settings.registry.find(name)?.maker else { return None };
                let arguments = declared.schema.parameters.iter().map(ArgumentDoc::of).collect();
                Some(Self { doc: declared.schema.doc.trim(), arguments })
            }
        }
    }

    pub(crate) fn argument(self, name: &str) -> Option<ArgumentDoc> {
        self.arguments.into_iter().find(|argument| argument.name.eq_ignore_ascii_case(name))
    }
}

impl ArgumentDoc {
    fn of(&Parameter { field, kind, is_required, doc, default, .. }: &Parameter) -> Self {
        Self { name: config_name(field), kind, doc: doc.trim(), is_required, default: default.map(spell) }
    }
}
