//! A config that has been resolved and checked, as data. `build` makes owned trees of it, and the macros emit code.

use crate::diagnostic::Diagnostics;
use rhythm_runtime::declare::{Schema, Value, Values};
use rhythm_runtime::{Configurable, Layer, Length, Lengths, Painter};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Outcome {
    /// `None` if there was an error.
    pub overlays: Option<Vec<PlannedOverlay>>,
    /// Only if they were asked for.
    pub globals: Vec<PlannedGlobal>,
    pub diagnostics: Diagnostics,
    /// Every file that was read or looked for, relative to the input's base.
    pub files: Vec<PathBuf>,
}

/// A global variable, as a constant.
pub struct PlannedGlobal {
    /// A Rust identifier.
    pub name: String,
    pub value: OwnedValue,
    /// Its value and where it is declared, in Markdown.
    pub doc: String,
}

pub struct PlannedOverlay {
    pub title: Option<String>,
    pub layers: Vec<PlannedLayer>,
}

pub struct PlannedLayer {
    pub body: Body,
    pub type_name: Arc<str>,
    pub file: Arc<str>,
    pub line: u32,
    /// `None` if it takes none.
    pub children: Option<Vec<PlannedLayer>>,
}

pub enum Body {
    Declared(DeclaredLayer),
    Made(Box<dyn Layer>),
    /// Rendering the excerpts is slow, so it waits until the whole config is accepted.
    Deferred(Box<dyn Fn() -> DeferredLayer>),
}

/// A [`Configurable`] type, as a value.
#[derive(Clone, Copy)]
pub struct Declared {
    pub schema: &'static Schema,
    pub(crate) draw: fn(&dyn Values, &mut Painter<'_>) -> Option<()>,
}

impl Declared {
    pub(crate) const fn of<T: Configurable>() -> Self {
        Self { schema: T::SCHEMA, draw: T::draw_with }
    }
}

pub struct DeclaredLayer {
    pub declared: Declared,
    /// By the index of their parameter.
    pub values: Vec<Option<OwnedValue>>,
}

impl DeclaredLayer {
    pub(crate) fn value_of(&self, field: &str) -> Option<Value<'_>> {
        self.get(self.declared.schema.parameters.iter().position(|parameter| parameter.field == field)?)
    }
}

impl Values for DeclaredLayer {
    fn get(&self, index: usize) -> Option<Value<'_>> {
        self.values.get(index)?.as_ref().map(OwnedValue::as_value)
    }
}

pub enum OwnedValue {
    Plain(Value<'static>),
    Text(Box<str>),
    /// With their names, a line each.
    Lengths(Box<[Length]>, Box<str>),
}

impl OwnedValue {
    pub fn as_value(&self) -> Value<'_> {
        match self {
            Self::Plain(value) => *value,
            Self::Text(text) => Value::Text(text),
            Self::Lengths(lengths, names) => Value::Lengths(Lengths::new(lengths).with_names(names)),
        }
    }
}

impl From<Value<'_>> for OwnedValue {
    fn from(value: Value<'_>) -> Self {
        Self::Plain(match value {
            Value::Text(text) => return Self::Text(text.into()),
            Value::Lengths(list) => {
                let (lengths, names): (Vec<_>, Vec<_>) = list.iter().map(|(it, name)| (it, name.unwrap_or(""))).unzip();
                return Self::Lengths(lengths.into(), names.join("\n").into());
            }
            Value::Length(value) => Value::Length(value),
            Value::Color(value) => Value::Color(value),
            Value::Edge(value) => Value::Edge(value),
            Value::Edges(value) => Value::Edges(value),
            Value::Kinds(value) => Value::Kinds(value),
            Value::Gravity(value) => Value::Gravity(value),
            Value::Ratio(value) => Value::Ratio(value),
            Value::Count(value) => Value::Count(value),
            Value::ColumnAlign(value) => Value::ColumnAlign(value),
            Value::RowAlign(value) => Value::RowAlign(value),
            Value::Bool(value) => Value::Bool(value),
            Value::Integer(value) => Value::Integer(value),
            Value::Natural(value) => Value::Natural(value),
            Value::Number(value) => Value::Number(value),
        })
    }
}

/// What becomes a [`ConfigLine`](rhythm_runtime::declare::ConfigLine).
pub struct DeferredLayer {
    pub excerpt: String,
    pub arguments: Vec<DeferredArgument>,
    /// Applies if the line has children and the type is no group, or has none and the type is one.
    pub nesting_warning: String,
}

pub struct DeferredArgument {
    pub name: String,
    pub is_magic: bool,
    pub readings: Vec<OwnedValue>,
    pub name_excerpt: String,
    pub value_excerpt: String,
}

/// Keeps the build machine's folders out of a binary and its docs.
pub fn public_name(file: &str) -> &str {
    if Path::new(file).has_root() { file.rsplit('/').next().unwrap_or(file) } else { file }
}
