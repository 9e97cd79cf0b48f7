//! One spelling for indentation and spacing. Names, values and comments stay as they are written.

use super::indent::Indentation;
use super::line::{self, Line};
use super::{IMPORT, LayerLine, RawValue, document, is_blank};
use crate::diagnostic::{Diagnostics, Report};
use crate::source::{Place, Source};
use std::rc::Rc;

const INDENT: &str = "  ";

pub(crate) fn format(source: &Rc<Source>) -> Result<String, Diagnostics> {
    let mut report = Report::default();
    document::parse(source, &mut report);
    if report.error_count() > 0 {
        return Err(report.finish());
    }
    let usual_end = source.lines().map(|line| line_end(source, &line)).find(|end| !end.is_empty()).unwrap_or("\n");
    let (mut text, mut indentation, mut blank_above) = (String::new(), Indentation::default(), None);
    for line in source.lines() {
        let end = Some(line_end(source, &line)).filter(|end| !end.is_empty()).unwrap_or(usual_end);
        let indent = line.part(0..line.text().len() - line.text().trim_start_matches(is_blank).len());
        let (depth, content) = match line::parse(&line, &mut report) {
            Line::Blank => {
                indentation = Indentation::default();
                blank_above = blank_above.or(Some(end)).filter(|_| !text.is_empty());
                continue;
            }
            Line::Comment | Line::Unreadable => {
                (indentation.depth_of(indent), line.text().trim_matches(is_blank).into())
            }
            Line::Title(_, title) => (0, title_line(title.as_ref().map_or("", Place::text))),
            Line::Variable(variable) => (0, joined(&[Part { name: &variable.place, value: variable.value.as_ref() }])),
            Line::Layer(layer) if layer.is(IMPORT) => (0, layer_line(&layer)),
            Line::Layer(layer) => (indentation.add_line(indent).0, layer_line(&layer)),
        };
        if let Some(end) = blank_above.take() {
            // After a CR, an LF would not be a line of its own.
            text.push_str(if text.ends_with('\r') && end == "\n" { "\r" } else { end });
        }
        text.extend(std::iter::repeat_n(INDENT, depth).chain([&*content, end]));
    }
    Ok(text)
}

fn line_end(source: &Source, line: &Place) -> &'static str {
    let after = &source.text()[line.offset() + line.text().len()..];
    ["\r\n", "\r", "\n"].into_iter().find(|end| after.starts_with(end)).unwrap_or("")
}

fn title_line(title: &str) -> String {
    if title.is_empty() || title.starts_with('#') { format!("#{title}") } else { format!("# {title}") }
}

struct Part<'a> {
    name: &'a Place,
    value: Option<&'a RawValue>,
}

fn layer_line(layer: &LayerLine) -> String {
    let mut parts = vec![Part { name: &layer.name, value: None }];
    parts.extend(layer.arguments.iter().map(|it| Part { name: &it.name, value: it.value.as_ref() }));
    parts.extend(layer.variables.iter().map(|it| Part { name: &it.place, value: it.value.as_ref() }));
    parts.sort_by_key(|part| part.name.offset());
    joined(&parts)
}

/// With the comment that follows them.
fn joined(parts: &[Part<'_>]) -> String {
    let spell = |Part { name, value }: &Part<'_>| match value {
        Some(value) => format!("{}={}", name.text(), value.place.text()),
        None => name.text().into(),
    };
    let last = parts.last().map(|last| last.value.map_or(last.name, |value| &value.place));
    let comment = last.map(|last| last.text_after().trim_matches(is_blank)).filter(|comment| !comment.is_empty());
    parts.iter().map(spell).chain(comment.map(Into::into)).collect::<Vec<_>>().join(" ")
}
