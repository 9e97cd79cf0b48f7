//! The layer types that an inflater knows.

use super::factory::Factory;
use crate::planned::Declared;
use rhythm_runtime as runtime;
use std::collections::BTreeMap;
use std::sync::Arc;

const BUILT_IN: [Declared; 15] = [
    Declared::of::<runtime::Check>(),
    Declared::of::<runtime::Columns>(),
    Declared::of::<runtime::DimensionsLabel>(),
    Declared::of::<runtime::Fill>(),
    Declared::of::<runtime::GridLines>(),
    Declared::of::<runtime::ImageBox>(),
    Declared::of::<runtime::Inset>(),
    Declared::of::<runtime::Keyline>(),
    Declared::of::<runtime::Label<'_>>(),
    Declared::of::<runtime::LayoutBounds>(),
    Declared::of::<runtime::RatioKeyline<'_>>(),
    Declared::of::<runtime::Rows>(),
    Declared::of::<runtime::SafeArea>(),
    Declared::of::<runtime::Spacing<'_>>(),
    Declared::of::<runtime::When>(),
];

#[derive(Clone)]
pub(crate) enum Maker {
    Declared(Declared),
    Factory(Factory),
    /// A user's type in a macro call, which only the compiler can check.
    Deferred,
}

#[derive(Clone)]
pub(crate) struct LayerType {
    /// The registered name, whichever alias led to it.
    pub(crate) name: Arc<str>,
    pub(crate) maker: Maker,
}

#[derive(Clone)]
enum Entry {
    Type(Maker),
    Alias(Arc<str>),
}

#[derive(Clone, Default)]
pub(crate) struct Registry {
    /// By `key`.
    entries: BTreeMap<Arc<str>, Entry>,
    /// Whether any Rust path is taken for a type.
    pub(crate) defers_paths: bool,
}

impl Registry {
    pub(crate) fn built_in() -> Self {
        let mut registry = Self::default();
        BUILT_IN.iter().for_each(|declared| registry.add(declared.schema.name, Maker::Declared(*declared)));
        registry
    }

    pub(crate) fn add(&mut self, name: &str, maker: Maker) {
        self.entries.insert(key(name), Entry::Type(maker));
    }

    /// `target` is the name of a type, not of another alias.
    pub(crate) fn add_alias(&mut self, alias: &str, target: &str) {
        let (alias, target) = (key(alias), key(target));
        if alias == target {
            return;
        }
        for entry in self.entries.values_mut() {
            if matches!(entry, Entry::Alias(old) if *old == alias) {
                *entry = Entry::Alias(target.clone());
            }
        }
        self.entries.insert(alias, Entry::Alias(target));
    }

    pub(crate) fn find(&self, name: &str) -> Option<LayerType> {
        let mut name = key(name);
        if let Some(Entry::Alias(target)) = self.entries.get(&name) {
            name = target.clone();
        }
        match self.entries.get(&name) {
            Some(Entry::Type(maker)) => Some(LayerType { name, maker: maker.clone() }),
            _ => (self.defers_paths && is_rust_path(&name)).then_some(LayerType { name, maker: Maker::Deferred }),
        }
    }

    /// The types and aliases that are worth suggesting.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.entries.keys().map(|name| &**name).filter(|name| !name.contains("::"))
    }
}

/// Layer names ignore case; Rust paths cannot.
pub(crate) fn key(name: &str) -> Arc<str> {
    if name.contains("::") { name.into() } else { name.to_ascii_lowercase().into() }
}

fn is_rust_path(name: &str) -> bool {
    let is_identifier = |segment: &str| {
        segment.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
            && segment.chars().all(|character| character.is_ascii_alphanumeric() || character == '_')
    };
    name.contains("::") && name.strip_prefix("::").unwrap_or(name).split("::").all(is_identifier)
}
