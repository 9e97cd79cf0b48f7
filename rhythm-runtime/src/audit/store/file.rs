//! The one way of storing: a heading, then lines with `#` comments between them.

use super::lock::Lock;
use super::text::{Row, Text};
use crate::audit::words::Name;
use crate::text_file::{self, UNREADABLE};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// A kind of file. Its first line is `rhythm KIND, format VERSION`.
pub(crate) struct Format {
    /// Such as `known offences`.
    pub(crate) kind: &'static str,
    /// Those that can be read, the oldest first.
    pub(crate) versions: &'static [&'static str],
    pub(crate) most_mebibytes: u64,
}

/// A file as it was read.
pub(crate) struct Stored {
    /// The oldest, for a file that is not there yet.
    pub(crate) version: &'static str,
    text: Text,
}

/// A line that is neither blank, a comment nor the heading.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    /// Counted from 1.
    pub(crate) number: usize,
    /// How many spaces or tabs come before it.
    pub(crate) indent: usize,
    /// How many of those are tabs.
    pub(crate) tabs: usize,
    /// Trimmed.
    pub(crate) text: &'a str,
}

/// A line to write. It gets the comments of the old line that has its `id`; where ids repeat, they pair up in order.
pub(crate) struct NewLine<Id> {
    pub(crate) id: Id,
    pub(crate) indent: usize,
    /// On one line, and not starting with `#`.
    pub(crate) text: String,
}

/// A file that no other update can touch until this one is dropped.
pub(crate) struct Update<'a> {
    pub(crate) old: Stored,
    format: &'a Format,
    path: &'a Path,
    _lock: Lock,
}

impl Format {
    /// A missing file is `NotFound`.
    pub(crate) fn read(&self, path: &Path) -> io::Result<Stored> {
        let _lock = Lock::for_reading(path)?;
        self.parse(self.read_text(path)?)
    }

    /// Waits for its turn, and reads. A missing or empty file has no lines.
    pub(crate) fn update<'a>(&'a self, path: &'a Path) -> io::Result<Update<'a>> {
        let _lock = Lock::for_writing(path)?;
        let is_empty = fs::metadata(path).map_or(true, |file| file.len() == 0);
        let text = if is_empty { Text::default() } else { self.read_text(path)? };
        let is_blank = text.rows().all(|row| row.content.trim().is_empty());
        let old = if is_blank { Stored { version: self.versions[0], text } } else { self.parse(text)? };
        Ok(Update { old, format: self, path, _lock })
    }

    fn read_text(&self, path: &Path) -> io::Result<Text> {
        let metadata = fs::metadata(path)?;
        // Reading a pipe or a device could take for ever.
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        self.check_size("is", metadata.len())?;
        let mut bytes = Vec::with_capacity(metadata.len() as usize);
        File::open(path)?.take((self.most_mebibytes << 20) + 1).read_to_end(&mut bytes)?;
        self.check_size("is", bytes.len() as u64)?;
        Text::decode(bytes).map_err(invalid)
    }

    fn check_size(&self, verb: &str, bytes: u64) -> io::Result<()> {
        if bytes <= self.most_mebibytes << 20 {
            return Ok(());
        }
        let cause = format!("it {verb} larger than the limit of {} MiB", self.most_mebibytes);
        Err(io::Error::new(io::ErrorKind::FileTooLarge, cause))
    }

    fn parse(&self, text: Text) -> io::Result<Stored> {
        let lines = || text.rows().filter_map(|row| Line::of(&row));
        // A conflict may well take in the heading.
        if let Some(line) = lines().find(|line| line.text.starts_with("<<<<<<<")) {
            return Err(line.error("starts a merge conflict"));
        }
        let Some(stated) = lines().next().and_then(|line| line.text.strip_prefix(&self.heading(""))) else {
            return Err(invalid(format!("its first line is not `{}`", self.heading(self.versions[0]))));
        };
        let Some(version) = self.versions.iter().find(|version| **version == stated) else {
            let known = self.versions.join(" and ");
            return Err(invalid(format!("its format is {:#}, and this version of Rhythm reads {known}", Name(stated))));
        };
        lines().try_for_each(Line::check)?;
        Ok(Stored { version, text })
    }

    fn heading(&self, version: &str) -> String {
        format!("rhythm {}, format {version}", self.kind)
    }
}

impl Stored {
    pub(crate) fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.text.rows().filter_map(|row| Line::of(&row)).skip(1)
    }

    /// Whether the file has yet to be written.
    pub(crate) fn is_new(&self) -> bool {
        self.text.rows().all(|row| Line::of(&row).is_none())
    }
}

impl<'a> Line<'a> {
    /// `complaint` goes on from "line 7 ".
    pub(crate) fn error(&self, complaint: &str) -> io::Error {
        invalid(format!("line {} {complaint}", self.number))
    }

    fn of(row: &Row<'a>) -> Option<Self> {
        let (text, indent) = (row.content.trim(), row.content.chars().take_while(|it| it.is_whitespace()).count());
        let tabs = row.content.chars().take(indent).filter(|&it| it == '\t').count();
        (!text.is_empty() && !text.starts_with('#')).then_some(Self { number: row.number, indent, tabs, text })
    }

    fn check(self) -> io::Result<()> {
        if self.text.contains([UNREADABLE, '\0']) {
            Err(self.error("is not valid text: save the file as UTF-8"))
        } else if ["|||||||", "=======", ">>>>>>>"].iter().any(|marker| self.text.starts_with(marker)) {
            Err(self.error("is left over from a merge conflict"))
        } else {
            Ok(())
        }
    }
}

/// What a line had around it in the old file.
#[derive(Default)]
struct Surroundings<'a> {
    /// Comments and blank lines, with their ends.
    above: Vec<u8>,
    end: Option<&'a str>,
}

impl Update<'_> {
    /// Replaces the lines, unless they are the same, and says whether it did. `old_ids` has one for each old line.
    pub(crate) fn write<Id: Ord>(
        &self,
        version: &'static str,
        old_ids: impl IntoIterator<Item = Id>,
        lines: &[NewLine<Id>],
    ) -> io::Result<bool> {
        let old_lines = self.old.lines().map(|line| (line.indent, line.text));
        let is_same = version == self.old.version && old_lines.eq(lines.iter().map(|line| (line.indent, &*line.text)));
        if is_same && !self.old.is_new() {
            return Ok(false);
        }
        let (heading, usual_end) = (self.format.heading(version), self.old.text.line_end());
        let (mut kept, below) = self.surroundings(places(old_ids, lines));
        let mut bytes = Vec::new();
        let new_lines = lines.iter().map(|line| (line.indent, &line.text));
        for (place, (indent, text)) in [(0, &heading)].into_iter().chain(new_lines).enumerate() {
            let Surroundings { above, end } = kept.remove(&place).unwrap_or_default();
            bytes.extend(above);
            bytes.resize(bytes.len() + indent, b' ');
            bytes.extend(text.bytes().chain(end.unwrap_or(usual_end).bytes()));
        }
        bytes.extend(below);
        let bytes = self.old.text.encode(bytes);
        self.format.check_size("would be", bytes.len() as u64)?;
        text_file::replace(self.path, &bytes).map(|()| true)
    }

    /// By place in the new file, and then what comes after the last line. A comment whose line is gone goes to the next
    /// line that stays, as it would in an editor.
    fn surroundings(
        &self,
        places: impl Iterator<Item = Option<usize>>,
    ) -> (BTreeMap<usize, Surroundings<'_>>, Vec<u8>) {
        let (mut kept, mut above, usual_end) = (BTreeMap::new(), Vec::new(), self.old.text.line_end());
        let mut places = [Some(0)].into_iter().chain(places);
        for row in self.old.text.rows() {
            if Line::of(&row).is_none() {
                above.extend(row.bytes.iter().chain(row.end.as_bytes()));
            } else if let Some(place) = places.next().flatten() {
                let end = Some(row.end).filter(|end| !["", usual_end].contains(end));
                if !above.is_empty() || end.is_some() {
                    kept.insert(place, Surroundings { above: core::mem::take(&mut above), end });
                }
            }
        }
        (kept, if above.trim_ascii().is_empty() { Vec::new() } else { above })
    }
}

/// Where each old line is in the new file, whose heading is at 0.
fn places<Id: Ord>(
    old_ids: impl IntoIterator<Item = Id>,
    lines: &[NewLine<Id>],
) -> impl Iterator<Item = Option<usize>> {
    let mut by_id: Vec<usize> = (0..lines.len()).collect();
    by_id.sort_by_key(|&index| &lines[index].id);
    let mut taken = vec![0; lines.len()];
    old_ids.into_iter().map(move |id| {
        let first = by_id.partition_point(|&index| lines[index].id < id);
        let index = *by_id.get(first + taken.get(first)?).filter(|&&index| lines[index].id == id)?;
        taken[first] += 1;
        Some(index + 1)
    })
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::string::ToString;

    #[test]
    fn what_could_not_be_read_back_is_not_written() {
        let path = std::env::temp_dir().join(format!("rhythm-too-large-{}", std::process::id()));
        let format = Format { kind: "notes", versions: &["1"], most_mebibytes: 1 };
        let lines = [NewLine { id: (), indent: 2, text: "a".repeat(1 << 20) }];
        let error = format.update(&path).unwrap().write("1", [], &lines).unwrap_err();
        assert_eq!(error.to_string(), "it would be larger than the limit of 1 MiB");
        assert!(!path.exists());
    }
}
