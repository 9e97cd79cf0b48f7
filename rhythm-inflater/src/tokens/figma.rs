//! The reply of Figma's variables API, as a file with a set for each collection.

use super::json::{Data, Json};
use super::line_height::says_line_height;
use super::modes::{Modes, Refusal, choose_modes};
use super::scopes::Scope;
use super::value::Amount;
use crate::limits;
use crate::suggest::code;
use std::collections::HashMap;
use std::rc::Rc;

pub(super) fn is_variables_reply(root: &Json) -> bool {
    members(root, "variables").any(|(_, variable)| variable.text_of("variableCollectionId").is_some())
}

/// The help for a reply that has no variables with values.
pub(super) fn why_empty(root: &Json) -> Option<String> {
    let message = root.text_of("message").filter(|_| is_set(root, "error")).or(root.text_of("err"));
    let published = || "Figma's `variables/published` gives no values: save the reply of `variables/local`".into();
    let error = message.map(|message| format!("it is an error from Figma: {}", code(message)));
    error.or_else(|| is_variables_reply(root).then(published))
}

pub(super) fn alias_id(value: &Json) -> Option<&str> {
    value.text_of("id").filter(|_| value.text_of("type") == Some("VARIABLE_ALIAS"))
}

pub(super) fn as_sets(root: &Json, theme: Option<&str>) -> Result<Rc<Json>, Refusal> {
    let mut collections: Vec<_> = members(root, "variableCollections").collect();
    // Of two with one name, the file's own wins over a library's.
    collections.sort_by_key(|(_, collection)| !is_set(collection, "remote"));
    let groups: Vec<_> = collections.iter().map(|(_, collection)| modes_of(collection)).collect();
    let chosen = collections.iter().zip(choose_modes(&groups, theme)?);
    let modes: HashMap<_, _> = chosen
        .filter_map(|((id, it), mode)| Some((*id, it.get("modes")?.items().get(mode)?.text_of("modeId")?)))
        .collect();
    let value_of = |variable: &Json| {
        variable.get("valuesByMode")?.get(modes.get(variable.text_of("variableCollectionId")?)?).cloned()
    };
    let values: HashMap<_, _> =
        members(root, "variables").filter_map(|(id, it)| Some((id, (it, value_of(it)?)))).collect();

    let mut tokens = HashMap::<_, Vec<_>>::new();
    for (id, variable) in members(root, "variables").filter(|(_, it)| !is_set(it, "deletedButReferenced")) {
        // An alias that is left over is an error for whoever uses it.
        let chain = std::iter::successors(values.get(id), |(_, value)| values.get(alias_id(value)?));
        let chain = chain.take(limits::DEPTH + 1);
        let Some((name, (_, value))) = variable.text_of("name").zip(chain.clone().last()) else { continue };
        let token = variable.with_members(token_members(value, chain.map(|(variable, _)| &***variable)));
        tokens
            .entry(variable.text_of("variableCollectionId"))
            .or_default()
            .push((name.replace('/', ".").into(), token));
    }
    let sets = collections.iter().zip(&groups).filter_map(|((id, collection), modes)| {
        Some((modes.group.into(), collection.with_members(tokens.remove(&Some(*id))?)))
    });
    Ok(root.with_members(sets.chain([("$themes".into(), root.with_data(Data::Null))]).collect()))
}

/// Any of the `variables` that lead to a value may say what it counts.
fn token_members<'a>(value: &Rc<Json>, variables: impl Iterator<Item = &'a Json> + Clone) -> Vec<(Box<str>, Rc<Json>)> {
    let mut names = variables.clone().filter_map(|variable| variable.text_of("name"));
    let kind = match value.data {
        Data::Text(_) => Some("string"),
        Data::Number(number) if names.any(|name| says_line_height(name, Amount::bare(number))) => Some("lineHeights"),
        _ => None,
    };
    let kind = kind.map(|kind| value.with_data(Data::Text(kind.into())));
    let scopes = variables.filter(|it| Scope::of(it).is_some()).find_map(|it| it.get("scopes").cloned());
    let members = [("$type", kind), ("scopes", scopes), ("$value", Some(value.clone()))];
    members.into_iter().filter_map(|(name, json)| Some((name.into(), json?))).collect()
}

fn modes_of(collection: &Json) -> Modes<'_> {
    let modes = collection.get("modes").map_or(&[][..], |modes| modes.items());
    let default = modes.iter().position(|mode| mode.text_of("modeId") == collection.text_of("defaultModeId"));
    // An extended collection's overrides are not read, so its modes are not offered.
    let offered = modes.iter().filter(|_| !is_set(collection, "isExtension"));
    Modes {
        group: collection.text_of("name").unwrap_or(""),
        names: offered.map(|mode| mode.text_of("name").unwrap_or("")).collect(),
        default: default.or(Some(0)),
    }
}

fn members<'a>(root: &'a Json, name: &str) -> impl Iterator<Item = (&'a str, &'a Rc<Json>)> {
    root.get("meta").and_then(|meta| meta.get(name)).into_iter().flat_map(|it| it.members())
}

fn is_set(json: &Json, flag: &str) -> bool {
    json.get(flag).is_some_and(|flag| matches!(flag.data, Data::Bool(true)))
}
