//! JSON as JavaScript writes it.

use jsonc_parser::ast::Value;
use jsonc_parser::errors::ParseError;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};

/// With comments and trailing commas, and to a depth that cannot overflow the stack. `None` if there is no value.
pub(crate) fn parse(text: &str, allow_missing_commas: bool) -> Result<Option<Value<'_>>, ParseError> {
    let options = ParseOptions { allow_missing_commas, ..ParseOptions::default() };
    Ok(parse_to_ast(text, &CollectOptions::default(), &options)?.value)
}

/// It can hold half of a surrogate pair, which no Rust string holds. U+FFFD is as long.
pub(crate) fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::with_capacity(json.len()), json);
    while let Some(start) = rest.find('\\') {
        let (before, escape) = rest.split_at(start);
        let (length, replacement) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => (12, None),
            (Some(0xD800..0xE000), _) => (6, Some("\u{FFFD}")),
            _ => (escape.ceil_char_boundary(2), None),
        };
        mended.extend([before, replacement.unwrap_or(&escape[..length])]);
        rest = &escape[length..];
    }
    mended + rest
}
