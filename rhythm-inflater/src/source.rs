//! Config text, and places within it.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) struct Source {
    /// As diagnostics and guides show it.
    pub(crate) name: Arc<str>,
    pub(crate) encoding: &'static str,
    text: String,
    /// Without their line ends. There is always one.
    lines: Vec<Range<usize>>,
}

impl Source {
    pub(crate) fn new(name: &str, text: &str, encoding: &'static str) -> Rc<Self> {
        let text = text.trim_start_matches('\u{FEFF}').to_owned();
        let bytes = text.as_bytes();
        let (mut lines, mut start, mut index) = (Vec::new(), 0, 0);
        while index < bytes.len() {
            if bytes[index] == b'\n' || bytes[index] == b'\r' {
                lines.push(start..index);
                index += usize::from(bytes[index] == b'\r' && bytes.get(index + 1) == Some(&b'\n'));
                start = index + 1;
            }
            index += 1;
        }
        lines.push(start..bytes.len());
        Rc::new(Self { name: name.into(), encoding, text, lines })
    }

    pub(crate) fn lines(self: &Rc<Self>) -> impl Iterator<Item = Place> {
        self.lines.iter().enumerate().map(|(line, range)| Place { source: self.clone(), line, range: range.clone() })
    }

    pub(crate) fn first_line(self: &Rc<Self>) -> Place {
        Place { source: self.clone(), line: 0, range: self.lines[0].clone() }
    }

    /// As much of these bytes as is on their first line.
    pub(crate) fn place_at(self: &Rc<Self>, bytes: Range<usize>) -> Place {
        let line = self.lines.partition_point(|line| line.start <= bytes.start).saturating_sub(1);
        let within = |offset: usize| self.text.floor_char_boundary(offset.min(self.lines[line].end));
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

    /// Counted from 1.
    pub(crate) fn line_number(&self) -> u32 {
        self.line as u32 + 1
    }

    pub(crate) fn offset(&self) -> usize {
        self.range.start
    }

    pub(crate) fn text_before(&self) -> &str {
        &self.source.text[self.source.lines[self.line].start..self.range.start]
    }

    pub(crate) fn text_after(&self) -> &str {
        &self.source.text[self.range.end..self.source.lines[self.line].end]
    }

    /// Counted from 0, as editors do.
    pub(crate) fn utf16_columns(&self) -> Range<usize> {
        let length = |text: &str| if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        let start = length(self.text_before());
        start..start + length(self.text())
    }

    pub(crate) fn line_length(&self) -> usize {
        self.source.lines[self.line].len()
    }
}
