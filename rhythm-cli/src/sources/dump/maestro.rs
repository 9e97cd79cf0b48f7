//! The JSON of `maestro hierarchy`: nodes with `attributes` and `children`.

use super::node::{self, Node, Platform};
use super::tree::Dump;
use crate::json_text::{self, without_lone_surrogates};
use jsonc_parser::ast::{Object, Value};
use regex::Regex;

/// Its nodes have `attributes` with `bounds`. Lines such as `Running on emulator-5554` may come first.
pub(in crate::sources) fn is_dump(text: &str) -> bool {
    let shape = r#"(?s)\A[^{<]*\{.*"attributes"\s*:\s*\{.*"bounds"\s*:\s*"\["#;
    let is_list = text.trim_start().starts_with('[');
    !is_list && Regex::new(shape).is_ok_and(|shape| shape.is_match(text))
}

pub(in crate::sources) fn read(text: &str) -> Result<Dump, String> {
    let json = text.find('{').zip(text.rfind('}')).and_then(|(start, end)| text.get(start..=end)).unwrap_or(text);
    let json = without_lone_surrogates(json);
    let value = json_text::parse(&json, false).map_err(|error| format!("its JSON is broken: {error}"))?;
    let root = value.as_ref().and_then(Value::as_object).ok_or("it has no node")?;
    let platform = if is_android(root) { Platform::Android } else { Platform::Ios };
    let mut root = node_of(root, platform)?;
    let is_systems = |window: &Node| {
        window.descendants().any(|it| it.id.as_ref().is_some_and(|id| id.starts_with("com.android.systemui:")))
    };
    if !root.children.iter().all(is_systems) {
        root.children.iter_mut().for_each(|window| window.is_systems = is_systems(window));
    }
    Dump::of(platform, &root, None)
}

/// Maestro does not name the platform. Only Android's nodes have these.
fn is_android(object: &Object<'_>) -> bool {
    attribute(object, "clickable").is_some()
        || attribute(object, "class").is_some_and(|class| class.contains('.'))
        || attribute(object, "resource-id").is_some_and(|id| id.contains(":id/"))
        || children(object).any(is_android)
}

fn node_of(object: &Object<'_>, platform: Platform) -> Result<Node, String> {
    let words = |key| attribute(object, key).and_then(node::words);
    let is = |key| attribute(object, key) == Some("true") || object.get_boolean(key).is_some_and(|it| it.value);
    let (text, description) = match platform {
        Platform::Android => (words("text"), words("accessibilityText")),
        Platform::Ios => (["accessibilityText", "text", "value", "hintText"].into_iter().find_map(words), None),
    };
    Ok(Node {
        class: attribute(object, "class").map_or("View".into(), node::short_class),
        id: words("resource-id"),
        frame: attribute(object, "bounds").map(node::bounds).transpose()?,
        text,
        description,
        hint: words("hintText"),
        is_clickable: is("clickable"),
        is_scrollable: is("scrollable"),
        children: children(object).map(|child| node_of(child, platform)).collect::<Result<_, _>>()?,
        ..Node::default()
    })
}

fn attribute<'a>(object: &'a Object<'_>, key: &str) -> Option<&'a str> {
    match &object.get_object("attributes")?.get(key)?.value {
        Value::StringLit(text) => Some(&text.value),
        Value::BooleanLit(flag) => Some(if flag.value { "true" } else { "false" }),
        _ => None,
    }
}

fn children<'a>(object: &'a Object<'a>) -> impl Iterator<Item = &'a Object<'a>> {
    object.get_array("children").into_iter().flat_map(|array| &array.elements).filter_map(Value::as_object)
}
