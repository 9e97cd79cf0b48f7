//! How one token names another.

use super::json::Json;
use crate::source::Place;
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub(crate) const TOKEN_EXTENSIONS: [&str; 4] = ["json", "jsonc", "json5", "tokens"];

pub(crate) fn has_token_extension(path: &Path) -> bool {
    path.extension().is_some_and(|own| TOKEN_EXTENSIONS.iter().any(|it| own.eq_ignore_ascii_case(it)))
}

#[derive(Clone)]
pub(super) struct Reference {
    pub(super) file: Option<FileName>,
    /// Empty for a whole file.
    pub(super) path: String,
}

/// A file that a token file names.
#[derive(Clone)]
pub(super) struct FileName {
    pub(super) written: String,
    /// Where it is written.
    pub(super) json: Rc<Json>,
}

/// The value of a `$ref`.
pub(super) struct Pointer {
    pub(super) file: Option<FileName>,
    pub(super) names: Vec<String>,
}

impl Reference {
    pub(super) fn to(path: &str) -> Self {
        Self { file: None, path: path.trim().into() }
    }

    /// `"{a.b}"`, `{"$ref": "#/a/b"}` or `{"$ref": "other.json#/a/b"}`.
    pub(super) fn of(json: &Json) -> Option<Self> {
        if let Some(text) = json.text() {
            let path = text.trim().strip_prefix('{')?.strip_suffix('}')?;
            return (!path.contains(['{', '}'])).then(|| Self::to(path));
        }
        Pointer::of(json).map(Pointer::into_reference)
    }

    /// The value of an `$extends`, which may also be a pointer alone. Anything else names a group that will not be found.
    pub(super) fn extended(json: &Rc<Json>) -> Self {
        let pointer = || Pointer::in_text(json).map(Pointer::into_reference);
        Self::of(json).or_else(pointer).unwrap_or_else(|| Self::to(json.place().text()))
    }

    pub(super) fn join(&self, rest: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        Self { file: self.file.clone(), path: format!("{}{dot}{rest}", self.path) }
    }
}

impl FileName {
    pub(super) fn path(&self) -> PathBuf {
        self.json.origin.folder.join(&self.written)
    }

    pub(super) fn place(&self) -> Place {
        self.json.place()
    }
}

impl Pointer {
    pub(super) fn of(object: &Json) -> Option<Self> {
        Self::in_text(object.get("$ref")?)
    }

    fn into_reference(self) -> Reference {
        Reference { file: self.file, path: self.names.join(".") }
    }

    fn in_text(json: &Rc<Json>) -> Option<Self> {
        let text = json.text()?;
        let without_hash = if has_token_extension(Path::new(text)) { (text, "") } else { ("", text) };
        let (file, fragment) = text.split_once('#').unwrap_or(without_hash);
        let fragment = percent_decoded(fragment);
        let names = fragment.trim_start_matches('/').split_terminator('/');
        Some(Self {
            file: (!file.is_empty()).then(|| FileName { written: percent_decoded(file), json: json.clone() }),
            names: names.map(|name| name.replace("~1", "/").replace("~0", "~")).collect(),
        })
    }
}

/// A pointer is a URI, in which a space may be `%20`.
fn percent_decoded(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or(""));
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece[2..].bytes())),
            None => bytes.extend("%".bytes().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
