//! Printing trees: a box a line, indented by its depth.

use super::details::Details;
use super::screen::ListedScreen;
use super::values::{Edges, Number};
use crate::surface::Surface;
use rhythm_runtime::audit::NamedBox;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use std::io::{self, Write};

/// How much was written.
#[derive(Default)]
pub(crate) struct Extent {
    pub(crate) bytes: u64,
    pub(crate) levels: usize,
}

/// Each surface comes with a tree for each of its grids.
pub(crate) fn write<'a>(
    out: impl Write,
    surfaces: impl IntoIterator<Item = (&'a Surface, &'a [Vec<NamedBox>])>,
) -> io::Result<Extent> {
    let mut writer = Writer { out, extent: Extent::default(), is_first: true };
    writer.put(b"[")?;
    for (surface, trees) in surfaces {
        for (index, tree) in trees.iter().enumerate() {
            writer.tree(tree, &ListedScreen::of(surface, index))?;
        }
    }
    writer.put(b"\n]\n")?;
    Ok(writer.extent)
}

struct Writer<W> {
    out: W,
    extent: Extent,
    /// Nothing is in the innermost array yet.
    is_first: bool,
}

impl<W: Write> Writer<W> {
    fn tree(&mut self, boxes: &[NamedBox], screen: &ListedScreen) -> io::Result<()> {
        if boxes.is_empty() {
            // An empty screen fails an audit, so it must not vanish from the list.
            self.open(&Entry { subject: None, screen: Some(screen) }, 1)?;
            return self.put(br#", "children": []}"#);
        }
        let (mut roots, mut children) = (Vec::new(), vec![Vec::new(); boxes.len()]);
        for (index, it) in boxes.iter().enumerate() {
            it.parent.filter(|parent| *parent < index).map_or(&mut roots, |parent| &mut children[parent]).push(index);
        }
        let mut levels = vec![roots.iter()];
        while let Some(level) = levels.last_mut() {
            let Some(&index) = level.next() else {
                levels.pop();
                if !levels.is_empty() {
                    self.put(format!("\n{}]}}", "  ".repeat(levels.len())).as_bytes())?;
                }
                continue;
            };
            let screen = (levels.len() == 1).then_some(screen);
            self.open(&Entry { subject: Some(Subject::of(&boxes[index])), screen }, levels.len())?;
            if children[index].is_empty() {
                self.put(b"}")?;
            } else {
                self.put(br#", "children": ["#)?;
                self.is_first = true;
                levels.push(children[index].iter());
            }
        }
        Ok(())
    }

    /// All but the closing brace.
    fn open(&mut self, entry: &Entry<'_>, level: usize) -> io::Result<()> {
        let comma = if std::mem::take(&mut self.is_first) { "" } else { "," };
        let mut line = format!("{comma}\n{}", "  ".repeat(level)).into_bytes();
        entry.serialize(&mut Serializer::with_formatter(&mut line, Spaced))?;
        line.pop();
        self.extent.levels = self.extent.levels.max(level);
        self.put(&line)
    }

    fn put(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.extent.bytes += bytes.len() as u64;
        self.out.write_all(bytes)
    }
}

#[derive(Serialize)]
struct Entry<'a> {
    #[serde(flatten)]
    subject: Option<Subject<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    screen: Option<&'a ListedScreen>,
}

#[derive(Serialize)]
struct Subject<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<String>,
    #[serde(flatten)]
    edges: Edges,
    #[serde(skip_serializing_if = "Option::is_none")]
    baseline: Option<Number>,
    #[serde(flatten)]
    details: Details,
    /// Last, as it is long.
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<&'a str>,
}

impl<'a> Subject<'a> {
    fn of(it: &'a NamedBox) -> Self {
        Self {
            name: &it.name,
            kind: it.kind.map(|kind| kind.to_string()),
            edges: it.area().into(),
            baseline: it.baseline.map(Number),
            details: Details::of(it),
            key: it.key.as_deref(),
        }
    }
}

/// One line, with a space after each colon and comma.
struct Spaced;

impl Formatter for Spaced {
    fn begin_object_key<W: Write + ?Sized>(&mut self, writer: &mut W, is_first: bool) -> io::Result<()> {
        writer.write_all(if is_first { b"" } else { b", " })
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, writer: &mut W) -> io::Result<()> {
        writer.write_all(b": ")
    }
}
