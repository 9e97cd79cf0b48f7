//! Design tokens. A file is indexed when it is imported, and a token is evaluated only when it is used, so that the
//! others cannot be errors.

mod catalog;
mod dead_end;
mod evaluate;
mod figma;
mod file;
mod json;
mod line_height;
mod maths;
mod modes;
mod open;
mod read;
mod reference;
mod resolver;
mod scopes;
mod sets;
mod shelf;
mod studio;
mod value;

pub(crate) use catalog::{Imported, Tokens};
pub(crate) use evaluate::look_up;
pub(crate) use file::is_json;
pub(crate) use json::Json;
pub(crate) use modes::Refusal;
pub(crate) use open::{open, warning_if_empty};
#[cfg(feature = "__editor")]
pub(crate) use reference::TOKEN_EXTENSIONS;
pub(crate) use reference::has_token_extension;
pub(crate) use shelf::Shelf;
pub(crate) use studio::{folder_of_sets, read_sets};
pub(crate) use value::{Amount, Factor, TokenValue};
