use crate::source::Place;
use rhythm_runtime::text_file::UNREADABLE;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

/// How much of a very long line is kept before, within and after the span.
const KEPT_BYTES: usize = 160;

/// A stretch of one line of a config. It displays as `overlays/app.rhythm:12:9`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    file: Arc<str>,
    line: u32,
    columns: Range<usize>,
    pub(crate) utf16_columns: Range<usize>,
    label: Option<String>,
    pub(super) excerpt: String,
    pub(super) within_excerpt: Range<usize>,
}

impl Span {
    pub(super) fn new(place: &Place, label: Option<String>) -> Self {
        let (before, text, after) = (place.text_before(), place.text(), place.text_after());
        let column = before.chars().count() + 1;
        let columns = column..column + text.chars().count();

        let cut = before.ceil_char_boundary(before.len().saturating_sub(KEPT_BYTES));
        let mut excerpt = String::from(if cut > 0 { "…" } else { "" });
        excerpt.extend(before[cut..].chars().map(printable));
        let start = excerpt.len();
        push_start_of(text, &mut excerpt);
        let within_excerpt = start..excerpt.len();
        push_start_of(after, &mut excerpt);
        Self {
            file: place.source.name.clone(),
            line: place.line_number(),
            columns,
            utf16_columns: place.utf16_columns(),
            label,
            excerpt,
            within_excerpt,
        }
    }

    /// The file's path as it was given, or a name in angle brackets for text that came from no file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// The characters of that line, counted from 1.
    pub fn columns(&self) -> Range<usize> {
        self.columns.clone()
    }

    /// The words beside its underline.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.columns.start)
    }
}

fn push_start_of(text: &str, excerpt: &mut String) {
    let cut = text.floor_char_boundary(KEPT_BYTES);
    excerpt.extend(text[..cut].chars().map(printable));
    excerpt.push_str(if cut < text.len() { "…" } else { "" });
}

/// Keeps a config from sending control codes to a terminal.
pub(crate) fn printable(character: char) -> char {
    match character {
        '\t' => character,
        UNREADABLE | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}
