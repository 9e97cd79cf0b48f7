use crate::build;
use crate::diagnostic::{Diagnostics, Mistake};
use crate::load::{Imports, Input, Memory};
use crate::planned::{Declared, Outcome, PlannedOverlay};
use crate::resolve::{
    FactoryError, LayerRequest, LayerType, Maker, Registry, Settings, Shape, outside_variable, resolve,
};
use crate::suggest::{choose, code};
use rhythm_runtime::{Configurable, Layer, Overlay, OwnedNode};
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Reads configs at run time, in the same language and with the same errors as the macros.
///
/// A clone can be extended without touching the original, which is also how to give one call its own variables.
///
/// ```
/// use rhythm_inflater::Inflater;
///
/// let inflater = Inflater::new().with_variable("margin", "24dp")?;
/// let overlays = inflater.inflate_str("# Margins\nkeyline from=start distance=@margin")?.value;
/// assert_eq!(overlays[0].title(), Some("Margins"));
///
/// let errors = inflater.inflate_str("fill colour=red").unwrap_err();
/// assert_eq!(errors.iter().next().unwrap().help(), Some("did you mean `color`?"));
/// # Ok::<(), rhythm_inflater::Diagnostics>(())
/// ```
#[derive(Clone)]
pub struct Inflater {
    pub(crate) settings: Settings,
    import_folder: Option<PathBuf>,
}

/// What a config gave, and the warnings about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inflated<T> {
    /// The overlays or layer: owned, `Send + Sync`, and freed when dropped.
    pub value: T,
    /// What is probably not as its author meant.
    pub warnings: Diagnostics,
}

/// Setting up.
impl Inflater {
    /// An inflater that knows the built-in layers.
    pub fn new() -> Self {
        Self { settings: Settings { registry: Registry::built_in(), ..Settings::default() }, ..Self::empty() }
    }

    /// An inflater that knows no layers.
    pub fn empty() -> Self {
        Self { settings: Settings::default(), import_folder: None }
    }

    /// Adds a layer type, or replaces the one of that name. `import` and `include` cannot be replaced.
    ///
    /// Configs may also name it by the path of its definition, as `my_app::Badge` or `crate::Badge`.
    #[must_use]
    pub fn with_layer<T: Configurable>(mut self, name: &str) -> Self {
        self.settings.registry.add(name, Maker::Declared(Declared::of::<T>()));
        let path = std::any::type_name::<T>().split('<').next().unwrap_or_default();
        if let Some((_, within_crate)) = path.split_once("::") {
            self.settings.registry.add_alias(path, name);
            self.settings.registry.add_alias(&format!("crate::{within_crate}"), name);
        }
        self
    }

    /// Adds a layer type that a closure makes, or replaces the one of that name.
    ///
    /// ```
    /// use rhythm_inflater::Inflater;
    /// use rhythm_runtime::{Edge, Keyline};
    ///
    /// let inflater = Inflater::new().with_factory("margin", |line| {
    ///     let from = if line.parent() == Some("rows") { Edge::Top } else { Edge::Start };
    ///     Ok(Keyline::new(from, line.required("size")?))
    /// });
    /// assert!(inflater.inflate_layer("margin size=16dp").is_ok());
    /// ```
    #[must_use]
    pub fn with_factory<L: Layer + 'static>(
        mut self,
        name: &str,
        factory: impl Fn(&mut LayerRequest<'_>) -> Result<L, FactoryError> + Send + Sync + 'static,
    ) -> Self {
        self.settings
            .registry
            .add(name, Maker::Factory(Arc::new(move |request| Ok(Some(Box::new(factory(request)?))))));
        self
    }

    /// Sets the factory that is asked about unknown layer types. It declines with `Ok(None)`.
    #[must_use]
    pub fn with_fallback(
        mut self,
        factory: impl Fn(&mut LayerRequest<'_>) -> Result<Option<Box<dyn Layer>>, FactoryError> + Send + Sync + 'static,
    ) -> Self {
        self.settings.fallback = Some(Arc::new(factory));
        self
    }

    /// Adds another name for a layer type.
    ///
    /// # Errors
    /// If `target` is not known yet.
    pub fn with_alias(mut self, alias: &str, target: &str) -> Result<Self, Diagnostics> {
        let target = self.find_type(target)?;
        self.settings.registry.add_alias(alias, &target.name);
        Ok(self)
    }

    /// Sets a global variable that wins over the config's own global of that name. The `@` is optional.
    ///
    /// # Errors
    /// If the name or the value could not stand in a config.
    pub fn with_variable(mut self, name: &str, value: &str) -> Result<Self, Diagnostics> {
        self.settings.variables.push(outside_variable(name, value)?);
        Ok(self)
    }

    /// Says whether `@<type>_<argument>` variables are defaults for layers. They are not, at first.
    #[must_use]
    pub fn with_magic_variables(mut self, is_on: bool) -> Self {
        self.settings.has_magic_variables = is_on;
        self
    }

    /// Makes each layer whose type `allows` refuses an error, whether it is reached by an alias, include or preset.
    #[must_use]
    pub fn with_filter(mut self, allows: impl Fn(&str) -> bool + Send + Sync + 'static) -> Self {
        self.settings.filter = Some(Arc::new(allows));
        self
    }

    /// Lets configs given as strings import the files within `folder`. Without it they can import nothing.
    #[must_use]
    pub fn with_import_folder(mut self, folder: impl Into<PathBuf>) -> Self {
        self.import_folder = Some(folder.into());
        self
    }

    pub(crate) fn find_type(&self, name: &str) -> Result<LayerType, Diagnostics> {
        self.settings.registry.find(name).ok_or_else(|| {
            let mistake = Mistake::new(format!("unknown layer {}", code(name)));
            mistake.help(choose(name, "layers", self.settings.registry.names())).nowhere().into()
        })
    }
}

/// Inflating. Each method fails with all of the config's errors, and its warnings.
impl Inflater {
    /// The overlays of a file, which may import any other file.
    pub fn inflate_file(&self, path: impl AsRef<Path>) -> Result<Inflated<Vec<Overlay>>, Diagnostics> {
        finish(self.plan_file(Path::new(""), path.as_ref()), build_overlays)
    }

    /// The overlays of a config's text.
    pub fn inflate_str(&self, text: &str) -> Result<Inflated<Vec<Overlay>>, Diagnostics> {
        finish(self.plan_text(text, Shape::Overlays), build_overlays)
    }

    /// The overlay of a text that holds exactly one.
    pub fn inflate_overlay(&self, text: &str) -> Result<Inflated<Overlay>, Diagnostics> {
        finish(self.plan_text(text, Shape::OneOverlay), |overlays| build_overlays(overlays)?.pop())
    }

    /// The layer of a text that holds exactly one, with its children.
    pub fn inflate_layer(&self, text: &str) -> Result<Inflated<OwnedNode>, Diagnostics> {
        finish(self.plan_text(text, Shape::OneLayer), |mut overlays| build::nodes(overlays.pop()?.layers).next())
    }

    /// Adds the layers of a text that holds one overlay to the end of `group`, which an error leaves as it was.
    pub fn inflate_into(&self, group: &mut OwnedNode, text: &str) -> Result<Inflated<()>, Diagnostics> {
        let parent = group.type_name().map(str::to_owned);
        let Some(children) = group.children_mut() else {
            let name = parent.as_deref().map_or("this layer".into(), code);
            return Err(Mistake::new(format!("cannot inflate into {name}: it is not a group")).nowhere().into());
        };
        finish(self.plan_text(text, Shape::Children { parent: parent.as_deref() }), |mut overlays| {
            children.extend(build::nodes(overlays.pop()?.layers));
            Some(())
        })
    }

    pub(crate) fn plan_file(&self, base: &Path, path: &Path) -> Outcome {
        resolve(&self.settings, &Input::File { base, path, caller_folder: None }, &Memory::default(), Shape::Overlays)
    }

    fn plan_text(&self, text: &str, shape: Shape<'_>) -> Outcome {
        let imports = self.import_folder.as_deref().map_or(Imports::Refused, Imports::Within);
        resolve(&self.settings, &Input::Text { text, imports }, &Memory::default(), shape)
    }
}

pub(crate) fn build_overlays(overlays: Vec<PlannedOverlay>) -> Option<Vec<Overlay>> {
    Some(overlays.into_iter().map(build::overlay).collect())
}

pub(crate) fn finish<T>(
    outcome: Outcome,
    build: impl FnOnce(Vec<PlannedOverlay>) -> Option<T>,
) -> Result<Inflated<T>, Diagnostics> {
    match outcome.overlays.and_then(build) {
        Some(value) => Ok(Inflated { value, warnings: outcome.diagnostics }),
        None => Err(outcome.diagnostics),
    }
}

impl Default for Inflater {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Inflater {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inflater")
            .field("layers", &self.settings.registry.names().collect::<Vec<_>>())
            .field("variables", &self.settings.variables)
            .field("has_magic_variables", &self.settings.has_magic_variables)
            .field("import_folder", &self.import_folder)
            .finish_non_exhaustive()
    }
}
