//! A file's lines, and what it takes to save them as the user's editor did.

use crate::text_file::{Unsupported, decode};
use std::format;
use std::string::String;
use std::vec::Vec;

const MARK: &str = "\u{FEFF}";

#[derive(Default)]
pub(super) struct Text {
    decoded: String,
    /// The bytes, if some are not UTF-8: a comment may be in any encoding. They have the offsets of `decoded`.
    original: Option<Vec<u8>>,
    /// How a code unit is saved, if the file is UTF-16.
    utf16: Option<fn(u16) -> [u8; 2]>,
}

/// Any line of the file.
pub(super) struct Row<'a> {
    pub(super) number: usize,
    pub(super) content: &'a str,
    /// The content, for [`Text::encode`].
    pub(super) bytes: &'a [u8],
    /// Empty if the file just stops.
    pub(super) end: &'a str,
}

impl Text {
    pub(super) fn decode(bytes: Vec<u8>) -> Result<Self, String> {
        let decoded =
            decode(&bytes).map_err(|Unsupported(what)| format!("it looks like {what}: save it as UTF-8"))?.text;
        let utf16: Option<fn(u16) -> [u8; 2]> = match bytes[..] {
            [0xFF, 0xFE, ..] => Some(u16::to_le_bytes),
            [0xFE, 0xFF, ..] => Some(u16::to_be_bytes),
            _ => None,
        };
        let original = (utf16.is_none() && bytes != decoded.as_bytes()).then_some(bytes);
        Ok(Self { decoded, original, utf16 })
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let bytes = self.original.as_deref().unwrap_or(self.decoded.as_bytes());
        let mut rest = self.decoded.trim_start_matches(MARK);
        (1..).map_while(move |number| {
            let start = (!rest.is_empty()).then_some(self.decoded.len() - rest.len())?;
            let (content, after) = rest.split_at(rest.find(['\n', '\r']).unwrap_or(rest.len()));
            let end;
            (end, rest) = after.split_at(if after.starts_with("\r\n") { 2 } else { after.len().min(1) });
            Some(Row { number, content, bytes: &bytes[start..start + content.len()], end })
        })
    }

    /// That of the first line.
    pub(super) fn line_end(&self) -> &str {
        self.rows().next().map(|row| row.end).filter(|end| !end.is_empty()).unwrap_or("\n")
    }

    /// Gives new UTF-8 this file's encoding and byte-order mark.
    pub(super) fn encode(&self, utf8: Vec<u8>) -> Vec<u8> {
        match self.utf16 {
            Some(unit) => {
                MARK.encode_utf16().chain(String::from_utf8_lossy(&utf8).encode_utf16()).flat_map(unit).collect()
            }
            None if self.decoded.starts_with(MARK) => [MARK.as_bytes(), &utf8].concat(),
            None => utf8,
        }
    }
}
