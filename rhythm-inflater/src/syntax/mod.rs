//! Text to lines and blocks. Nothing here knows a layer type or a variable's value.

mod document;
#[cfg(feature = "__editor")]
pub(crate) mod format;
mod indent;
mod line;
pub(crate) mod number;
mod scanner;

pub(crate) use document::parse;
pub(crate) use line::parse_outside_variable;
#[cfg(feature = "__editor")]
pub(crate) use line::{Line, parse as parse_line};
pub(crate) use scanner::alternatives;

use crate::source::Place;
use std::collections::HashSet;
use std::rc::Rc;

pub(crate) const IMPORT: &str = "import";
pub(crate) const INCLUDE: &str = "include";

#[derive(Default)]
pub(crate) struct Document {
    pub(crate) globals: Vec<Global>,
    pub(crate) blocks: Vec<Block>,
    /// The variables that some value names, with their `@`.
    pub(crate) references: HashSet<String>,
    /// A line was reported and left out, so a title or variable that is not found is no new mistake.
    pub(crate) has_unreadable_line: bool,
}

pub(crate) enum Global {
    Variable(Declaration),
    Import(LayerLine),
}

/// One overlay.
pub(crate) struct Block {
    pub(crate) first_line: Place,
    /// The text after `#`, which may be empty.
    pub(crate) title: Option<Place>,
    pub(crate) locals: Vec<Declaration>,
    pub(crate) layers: Vec<LayerLine>,
}

impl Block {
    pub(crate) fn title(&self) -> Option<&str> {
        self.title.as_ref().map(Place::text).filter(|title| !title.is_empty())
    }
}

#[derive(Clone)]
pub(crate) struct Declaration {
    /// With its `@`.
    pub(crate) name: Rc<str>,
    pub(crate) place: Place,
    /// `None` if the line had a mistake, which has been reported.
    pub(crate) value: Option<RawValue>,
}

pub(crate) struct LayerLine {
    pub(crate) name: Place,
    pub(crate) arguments: Vec<RawArgument>,
    /// `@name=value` pairs, which only `include` takes.
    pub(crate) variables: Vec<Declaration>,
    /// How many open lines above are indented less, be they groups or not.
    pub(crate) depth: usize,
    /// A mistake was reported and the rest of the line not read, so something missing is no new mistake.
    pub(crate) is_broken: bool,
}

impl LayerLine {
    pub(crate) fn is(&self, keyword: &str) -> bool {
        self.name.text().eq_ignore_ascii_case(keyword)
    }
}

pub(crate) struct RawArgument {
    pub(crate) name: Place,
    /// `None` for a bare flag.
    pub(crate) value: Option<RawValue>,
}

#[derive(Clone)]
pub(crate) struct RawValue {
    pub(crate) place: Place,
    pub(crate) form: Form,
}

#[derive(Clone)]
pub(crate) enum Form {
    Word,
    /// Without its quotes and escapes.
    Quoted(Rc<str>),
    Variable,
    Arithmetic,
}

impl RawValue {
    /// Whether an `@` in it names a variable or a token.
    pub(crate) fn may_refer(&self) -> bool {
        match self.form {
            Form::Variable | Form::Arithmetic => true,
            Form::Word => self.place.text().contains('|'),
            Form::Quoted(_) => false,
        }
    }
}

/// Spaces of any kind, and the invisible characters that come along with pasted text.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_zero_width(character)
}

fn is_zero_width(character: char) -> bool {
    matches!(character, '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

pub(crate) fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The length of the `@{path}` that `text` starts with. A path may hold spaces and parentheses.
pub(crate) fn token_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix("@{")?;
    inside.find(['{', '}']).filter(|&end| inside[end..].starts_with('}')).map(|end| end + 3)
}

/// The path, if `text` is `@{path}` and nothing else.
pub(crate) fn token_path(text: &str) -> Option<&str> {
    token_length(text).filter(|&length| length == text.len()).map(|length| text[2..length - 1].trim())
}

/// Whether `text` is `@` and a name, and nothing else.
pub(crate) fn is_variable(text: &str) -> bool {
    text.strip_prefix('@').is_some_and(|name| !name.is_empty() && name.chars().all(is_name_character))
}
