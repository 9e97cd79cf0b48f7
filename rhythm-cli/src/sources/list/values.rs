//! A name or a number, however a list spells it.

use jsonc_parser::ast::Value;

pub(super) fn words(value: &Value<'_>) -> Option<String> {
    match value {
        Value::StringLit(text) => Some(text.value.to_string()),
        Value::NumberLit(number) => Some(number.value.into()),
        _ => None,
    }
}

/// `16`, `"16"`, `"16px"` or `"16dp"`.
pub(super) fn number(value: &Value<'_>) -> Option<f32> {
    let text = words(value)?.to_lowercase();
    text.trim().trim_end_matches("px").trim_end_matches("dp").trim().parse().ok()
}
