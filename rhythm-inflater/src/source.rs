//! Config text, and places within it.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) struct Source {
    /// As diagnostics and guides show it.
    pub(crate) name: Arc<str>,
    pub(crate) encoding: &'static str,
    text: String,
    /// There is always one. They are small, as a token file may have millions of lines.
    line_starts: Vec<u32>,
}

impl Source {
    pub(crate) fn new(name: &str, text: &str, encoding: &'static str) -> Rc<Self> {
        let text = text.trim_start_matches('\u{FEFF}').to_owned();
        let bytes = text.as_bytes();
        let mut line_starts = vec![0];
        for (index, &byte) in bytes.iter().enumerate() {
            if byte == b'\n' || byte == b'\r' && bytes.get(index + 1) != Some(&b'\n') {
                line_starts.push(index as u32 + 1);
            }
        }
        line_starts.shrink_to_fit();
        Rc::new(Self { name: name.into(), encoding, text, line_starts })
    }

    /// Without its line end.
    fn line(&self, line: usize) -> Range<usize> {
        let start = self.line_starts[line] as usize;
        let next = self.line_starts.get(line + 1).map_or(self.text.len(), |&next| next as usize);
        start..start + self.text[start..next].trim_end_matches(['\r', '\n']).len()
    }

    pub(crate) fn lines(self: &Rc<Self>) -> impl Iterator<Item = Place> {
        (0..self.line_starts.len()).map(|line| Place { source: self.clone(), line, range: self.line(line) })
    }

    pub(crate) fn first_line(self: &Rc<Self>) -> Place {
        Place { source: self.clone(), line: 0, range: self.line(0) }
    }

    /// As much of these bytes as is on their first line.
    pub(crate) fn place_at(self: &Rc<Self>, bytes: Range<usize>) -> Place {
        let line = self.line_starts.partition_point(|&start| start as usize <= bytes.start).saturating_sub(1);
        let within = |offset: usize| self.text.floor_char_boundary(offset.min(self.line(line).end));
        Place { source: self.clone(), line, range: within(bytes.start)..within(bytes.end.max(bytes.start)) }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn len(&self) -> usize {
        self.text.len()
    }
}

/// A stretch of one line.
#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) source: Rc<Source>,
    line: usize,
    range: Range<usize>,
}

impl Place {
    pub(crate) fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    /// A part of this place, by offsets into its text.
    pub(crate) fn part(&self, range: Range<usize>) -> Self {
        Self { range: self.range.start + range.start..self.range.start + range.end, ..self.clone() }
    }

    /// From the start of this place to the end of a later one on its line.
    pub(crate) fn through(&self, last: &Self) -> Self {
        Self { range: self.range.start..last.range.end, ..self.clone() }
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.source, &other.source) && self.range == other.range
    }

    /// Counted from 1.
    pub(crate) fn line_number(&self) -> u32 {
        self.line as u32 + 1
    }

    pub(crate) fn offset(&self) -> usize {
        self.range.start
    }

    pub(crate) fn text_before(&self) -> &str {
        &self.source.text[self.source.line(self.line).start..self.range.start]
    }

    pub(crate) fn text_after(&self) -> &str {
        &self.source.text[self.range.end..self.source.line(self.line).end]
    }

    /// Counted from 0, as editors do.
    pub(crate) fn utf16_columns(&self) -> Range<usize> {
        let length = |text: &str| if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        let start = length(self.text_before());
        start..start + length(self.text())
    }

    pub(crate) fn line_length(&self) -> usize {
        self.source.line(self.line).len()
    }
}
