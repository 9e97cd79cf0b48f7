use crate::diagnostic::Span;
use crate::source::Place;
use std::ops::Range;
use std::path::PathBuf;

/// Counted from 0, with columns in UTF-16 code units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: PathBuf,
    pub range: Range<Position>,
}

impl Location {
    pub(super) fn of_place(place: &Place) -> Option<Self> {
        Self::new(&place.source.name, range_of(place))
    }

    pub(super) fn of_span(span: &Span) -> Option<Self> {
        Self::new(span.file(), on_line(span.line(), span.utf16_columns.clone()))
    }

    /// A preset or an option is in no file.
    fn new(name: &str, range: Range<Position>) -> Option<Self> {
        (!name.starts_with('<')).then(|| Self { file: name.into(), range })
    }
}

pub(super) fn range_of(place: &Place) -> Range<Position> {
    on_line(place.line_number(), place.utf16_columns())
}

fn on_line(number: u32, columns: Range<usize>) -> Range<Position> {
    let line = number as usize - 1;
    Position { line, column: columns.start }..Position { line, column: columns.end }
}

/// A column past the end is the end, and one inside a character is its start.
pub(super) fn byte_at(line: &str, column: usize) -> usize {
    let mut units = 0;
    let is_reached = |(_, character): &(usize, char)| {
        units += character.len_utf16();
        units > column
    };
    line.char_indices().find(is_reached).map_or(line.len(), |(index, _)| index)
}
