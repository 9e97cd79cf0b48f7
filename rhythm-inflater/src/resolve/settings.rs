use super::factory::Factory;
use super::registry::Registry;
use std::sync::Arc;

type Filter = Arc<dyn Fn(&str) -> bool + Send + Sync>;

/// What an inflater has been told about the language.
#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) registry: Registry,
    pub(crate) fallback: Option<Factory>,
    pub(crate) filter: Option<Filter>,
    /// As `@name=value`.
    pub(crate) variables: Vec<String>,
    pub(crate) has_magic_variables: bool,
}
