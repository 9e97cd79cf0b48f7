//! Design tokens. A file is indexed when it is imported, and a token is evaluated only when it is used, so that the
//! others cannot be errors.

mod catalog;
mod evaluate;
mod file;
mod json;
mod maths;
mod read;
mod sets;
mod value;

pub(crate) use catalog::{Imported, Tokens};
pub(crate) use evaluate::look_up;
pub(crate) use file::{TokenFile, has_token_extension, is_json};
pub(crate) use value::{Amount, TokenValue};
