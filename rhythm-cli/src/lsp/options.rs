//! `check`'s options, as an editor gives them.

use crate::args::{Assignment, LanguageArgs};
use serde::Deserialize;
use serde_json::Value;
use std::collections::BTreeMap;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Options {
    #[serde(alias = "magic_variables", alias = "magic-variables")]
    magic_variables: Option<bool>,
    #[serde(alias = "skip_unknown_layers", alias = "skip-unknown-layers")]
    skip_unknown_layers: Option<bool>,
    vars: Value,
    aliases: Value,
}

/// The flags, and then what `initializationOptions` adds to them.
pub(super) fn merged(flags: &LanguageArgs, options: &Value) -> Result<LanguageArgs, String> {
    let options: Options = table(options)?;
    Ok(LanguageArgs {
        magic_variables: flags.magic_variables || options.magic_variables == Some(true),
        skip_unknown_layers: flags.skip_unknown_layers || options.skip_unknown_layers == Some(true),
        variables: [flags.variables.clone(), assignments(&options.vars)?].concat(),
        aliases: [flags.aliases.clone(), assignments(&options.aliases)?].concat(),
    })
}

/// Lua's empty table arrives as an empty list.
fn table<T: Default + for<'a> Deserialize<'a>>(value: &Value) -> Result<T, String> {
    if value.is_null() || value.as_array().is_some_and(Vec::is_empty) {
        return Ok(T::default());
    }
    T::deserialize(value).map_err(|error| error.to_string())
}

fn assignments(values: &Value) -> Result<Vec<Assignment>, String> {
    let assignment = |(name, value): (String, Value)| Assignment {
        name,
        value: value.as_str().map_or_else(|| value.to_string(), Into::into),
    };
    Ok(table::<BTreeMap<_, _>>(values)?.into_iter().map(assignment).collect())
}
