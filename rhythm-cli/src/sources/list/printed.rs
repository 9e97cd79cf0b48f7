//! What is read only from a list that `rhythm boxes` printed. There, a member that makes no sense is an error.

use super::values::number;
use crate::box_list::{Details, FORMAT, ListedScreen};
use crate::failure::printable;
use jsonc_parser::ast::{Object, Value};
use rhythm_runtime::audit::NamedBox;
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

/// `None` if `root` was not printed.
pub(super) fn screen_of(root: &Object<'_>) -> Result<Option<ListedScreen>, String> {
    let Some(screen) = root.get_object("screen") else { return Ok(None) };
    let Some(format) = screen.get("rhythm").and_then(|it| number(&it.value)) else { return Ok(None) };
    if format != FORMAT {
        return Err(format!("it is in format {format}, and this version of Rhythm reads format {FORMAT}"));
    }
    read(screen).and_then(ListedScreen::checked).map(Some).map_err(|cause| format!("in its `screen`, {cause}"))
}

pub(super) fn with_details(it: NamedBox, object: &Object<'_>) -> Result<NamedBox, String> {
    if it.kind.is_none() && object.get("kind").is_some_and(|kind| kind.value.as_null_keyword().is_none()) {
        return Err("`kind` is not text, picture, control, surface or group".into());
    }
    Ok(read::<Details>(object)?.add_to(it))
}

fn read<T: DeserializeOwned>(object: &Object<'_>) -> Result<T, String> {
    serde_json::from_value(members(object)).map_err(|error| printable(&error.to_string()))
}

/// All but its children, which are read in their turn.
fn members(object: &Object<'_>) -> Json {
    let own = object.properties.iter().filter(|it| it.name.as_str() != "children");
    own.map(|it| (it.name.as_str(), json(&it.value))).filter(|(_, value)| !value.is_null()).collect()
}

fn json(value: &Value<'_>) -> Json {
    match value {
        Value::StringLit(text) => text.value.as_ref().into(),
        // Some tools write a count as `2.0`.
        Value::NumberLit(it) => it.value.trim_end_matches(".0").parse().map_or_else(|_| it.value.into(), Json::Number),
        Value::BooleanLit(flag) => flag.value.into(),
        Value::Object(object) => members(object),
        Value::Array(array) => array.elements.iter().map(json).collect(),
        Value::NullKeyword(_) => Json::Null,
    }
}
