//! Values as a config writes them.

use crate::syntax::number::UNITS;
use rhythm_runtime::declare::Value;
use rhythm_runtime::{Count, Length};

pub(crate) fn spell(value: Value<'_>) -> String {
    let joined = |edges: Vec<String>| if edges.is_empty() { "center".into() } else { edges.join("|") };
    match value {
        Value::Length(length) => spell_length(length),
        Value::Lengths(list) => list.iter().map(|(length, _)| spell_length(length)).collect::<Vec<_>>().join("|"),
        Value::Color(color) => format!("{color:?}"),
        Value::Edge(edge) => edge.to_string(),
        Value::Edges(edges) => joined(edges.iter().map(|edge| edge.to_string()).collect()),
        Value::Kinds(kinds) => kinds.names().collect::<Vec<_>>().join("|"),
        Value::Gravity(gravity) => joined(gravity.edges().map(|edge| edge.to_string()).collect()),
        Value::Ratio(ratio) => format!("{}:{}", ratio.width(), ratio.height()),
        Value::Count(Count::Fixed(count)) | Value::Natural(count) => count.to_string(),
        Value::Count(count) => format!("{count:?}").to_lowercase(),
        Value::ColumnAlign(align) => format!("{align:?}").to_lowercase(),
        Value::RowAlign(align) => format!("{align:?}").to_lowercase(),
        Value::Bool(value) => value.to_string(),
        Value::Integer(number) => number.to_string(),
        Value::Number(number) => number.to_string(),
        Value::Text(text) => format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
    }
}

fn spell_length(length: Length) -> String {
    let name = |unit| UNITS.iter().find(|&&(_, known)| known == unit).map_or("", |(name, _)| name);
    let terms: Vec<_> = length.terms().map(|(amount, unit)| format!("{amount}{}", name(unit))).collect();
    match &terms[..] {
        [] => "0dp".into(),
        [term] => term.clone(),
        _ => format!("({})", terms.join(" + ").replace("+ -", "- ")),
    }
}

/// Keeps any text from being read as Markdown.
pub(crate) fn as_code(text: &str) -> String {
    format!("`{}`", text.replace('`', "'").replace(char::is_control, " "))
}
