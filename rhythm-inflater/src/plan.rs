//! A config that has been resolved and checked. The inflater builds owned trees from it, and the macros emit code.

use crate::diagnostic::{Diagnostics, Severity, render_without_severity};
use crate::registry::Maker;
use crate::{Inflater, resolve};
use rhythm_runtime::declare::{Schema, Value, Values};
use rhythm_runtime::{Configurable, Layer, Overlay, OwnedNode, Painter};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub enum Input<'a> {
    /// `path` is relative to `base`, and diagnostics show it so.
    File {
        base: &'a Path,
        path: &'a Path,
        caller_folder: Option<&'a Path>,
    },
    Text {
        text: &'a str,
        imports: Imports<'a>,
    },
}

/// Where text that came from no file may import from.
#[derive(Clone, Copy)]
pub enum Imports<'a> {
    Refused,
    Within(&'a Path),
    RelativeTo(&'a Path),
}

/// What the caller wants the config to hold.
#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Overlays,
    OneOverlay,
    OneLayer,
    /// One overlay, whose layers go into a group of this type.
    Children {
        parent: Option<&'a str>,
    },
}

pub struct Outcome {
    /// `None` if there was an error.
    pub overlays: Option<Vec<PlannedOverlay>>,
    pub diagnostics: Diagnostics,
    /// Every file that was read or looked for, relative to the input's base.
    pub files: Vec<PathBuf>,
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
    draw: fn(&dyn Values, &mut Painter<'_>) -> Option<()>,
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

impl Layer for DeclaredLayer {
    fn draw(&self, painter: &mut Painter<'_>) {
        (self.declared.draw)(self, painter);
    }
}

pub enum OwnedValue {
    Plain(Value<'static>),
    Text(Box<str>),
}

impl OwnedValue {
    pub fn as_value(&self) -> Value<'_> {
        match self {
            Self::Plain(value) => *value,
            Self::Text(text) => Value::Text(text),
        }
    }
}

impl From<Value<'_>> for OwnedValue {
    fn from(value: Value<'_>) -> Self {
        Self::Plain(match value {
            Value::Text(text) => return Self::Text(text.into()),
            Value::Length(value) => Value::Length(value),
            Value::Color(value) => Value::Color(value),
            Value::Edge(value) => Value::Edge(value),
            Value::Edges(value) => Value::Edges(value),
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

impl PlannedOverlay {
    pub(crate) fn build(self) -> Overlay {
        let mut overlay: Overlay = PlannedLayer::build_all(self.layers).collect();
        if let Some(title) = self.title {
            overlay.set_title(title);
        }
        overlay
    }
}

impl PlannedLayer {
    pub(crate) fn build_all(layers: Vec<Self>) -> impl Iterator<Item = OwnedNode> {
        layers.into_iter().filter_map(Self::build)
    }

    fn build(self) -> Option<OwnedNode> {
        fn node(layer: impl Layer + 'static, children: Option<Vec<PlannedLayer>>) -> OwnedNode {
            match children {
                Some(children) => OwnedNode::group(layer, PlannedLayer::build_all(children)),
                None => OwnedNode::new(layer),
            }
        }
        let node = match self.body {
            Body::Declared(layer) => node(layer, self.children),
            Body::Made(layer) => node(layer, self.children),
            // Only the macros defer, and they emit code instead of building.
            Body::Deferred(_) => return None,
        };
        Some(node.with_origin(self.file, self.line).with_type_name(self.type_name))
    }
}

pub fn plan(inflater: &Inflater, input: &Input<'_>, shape: Shape<'_>) -> Outcome {
    resolve::resolve(inflater, input, shape)
}

/// An inflater that leaves `names`, and any Rust path, for the compiler to check.
pub fn deferring<'a>(names: impl IntoIterator<Item = &'a str>) -> Inflater {
    let mut inflater = Inflater::new();
    inflater.registry.defers_paths = true;
    names.into_iter().for_each(|name| inflater.registry.add(name, Maker::Deferred));
    inflater
}

/// The name that a filter sees for `name`.
pub fn type_name(inflater: &Inflater, name: &str) -> Result<Arc<str>, Diagnostics> {
    Ok(inflater.find_type(name)?.name)
}

/// Each diagnostic and the counts of the rest, without the `error:` or `warning:` that the compiler adds.
pub fn compiler_messages(diagnostics: &Diagnostics) -> impl Iterator<Item = (Severity, String)> {
    let all = diagnostics.iter().cloned().chain(diagnostics.counts());
    all.map(|diagnostic| (diagnostic.severity(), render_without_severity(&diagnostic)))
}

/// "did you mean ...?", or a list of the choices.
pub fn suggest(given: &str, what: &str, choices: &[&str]) -> String {
    crate::suggest::choose(given, what, choices.iter().copied())
}
