use super::analysis::Analysis;
use super::location::{Position, range_of};
use super::site::{Piece, Site, as_value};
use crate::resolve::inspection::Term;
use crate::resolve::vocabulary::{ArgumentDoc, Head, presets};
use crate::spelling::{as_code, spell};
use crate::syntax::{Form, INCLUDE};
use rhythm_runtime::Argument;
use rhythm_runtime::declare::Kind;
use std::ops::Range;

pub struct Hover {
    pub range: Range<Position>,
    pub markdown: String,
}

pub fn hover(analysis: &Analysis, position: Position) -> Option<Hover> {
    let (line, offset) = analysis.line_at(position)?;
    let (site, view) = (Site::at(&line, offset)?, analysis.inspection.as_ref()?.view(&line));
    let head = || Head::named(site.layer.as_ref()?.name.text(), &analysis.settings);
    let equation = |name: &str, term: Term| Some(format!("{} is {}", as_code(name), as_code(&value_of(&term)?)));
    let (place, markdown) = match &site.piece {
        Piece::Head(name) => (name, describe_head(&head()?)),
        Piece::Argument(name) => (name, describe_argument(&head()?.argument(name.text())?)),
        Piece::Declared(it) => (&it.place, equation(&it.name, view.evaluate(it.value.as_ref()?)?)?),
        Piece::Reference { name, .. } => (name, equation(name.text(), view.evaluate(&as_value(name))?)?),
        Piece::Value { value, .. } if site.is_value_of(INCLUDE, "preset") => {
            let term = view.evaluate(value)?;
            let name = <&str>::from_value(term.read(Kind::Text).ok()?)?;
            (&value.place, describe_preset(presets().find(|(own, _)| own.eq_ignore_ascii_case(name))?.1))
        }
        Piece::Value { value, .. } if matches!(value.form, Form::Arithmetic) => {
            (&value.place, equation(value.place.text(), view.evaluate(value)?)?)
        }
        Piece::Value { .. } => return None,
    };
    Some(Hover { range: range_of(place), markdown })
}

pub(super) fn value_of(term: &Term) -> Option<String> {
    let is_plain_word =
        |value: &_| matches!(value, rhythm_runtime::declare::Value::Text(text) if *text == term.written.text());
    term.natural_value().map(|value| if is_plain_word(&value) { term.written.text().into() } else { spell(value) })
}

pub(super) fn describe_head(head: &Head) -> String {
    let lines = head.arguments.iter().map(|argument| format!("\n- {}", signature(argument)));
    format!("{}\n{}", head.doc, lines.collect::<String>())
}

pub(super) fn describe_argument(argument: &ArgumentDoc) -> String {
    format!("{}\n\n{}", signature(argument), argument.doc)
}

pub(super) fn describe_preset(text: &str) -> String {
    format!("```rhythm\n{text}```")
}

fn signature(ArgumentDoc { name, kind, is_required, default, .. }: &ArgumentDoc) -> String {
    let note = match default {
        Some(default) => format!(", by default {}", as_code(default)),
        None if *is_required => ", required".into(),
        None => String::new(),
    };
    format!("`{name}`: {}{note}", kind.description())
}
