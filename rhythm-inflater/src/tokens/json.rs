//! JSON that knows where it is written.

use crate::diagnostic::Problem;
use crate::limits;
use crate::source::{Place, Source};
use jsonc_parser::ast::Value;
use jsonc_parser::common::Ranged;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};
use std::ops::Range;
use std::rc::Rc;

pub(super) struct Json {
    pub(super) range: Range<usize>,
    pub(super) data: Data,
}

pub(super) enum Data {
    Null,
    Bool(bool),
    Number(f64),
    Text(Box<str>),
    List(Vec<Rc<Json>>),
    Object(Vec<(Box<str>, Rc<Json>)>),
}

impl Json {
    pub(super) fn members(&self) -> impl DoubleEndedIterator<Item = (&str, &Rc<Self>)> {
        let members = if let Data::Object(members) = &self.data { &members[..] } else { &[] };
        members.iter().map(|(name, value)| (&**name, value))
    }

    pub(super) fn items(&self) -> &[Rc<Self>] {
        if let Data::List(items) = &self.data { items } else { &[] }
    }

    /// Of two members with one name, the later counts, as in JavaScript.
    pub(super) fn get(&self, name: &str) -> Option<&Rc<Self>> {
        self.members().rfind(|(own, _)| *own == name).map(|(_, value)| value)
    }

    pub(super) fn text(&self) -> Option<&str> {
        if let Data::Text(text) = &self.data { Some(text) } else { None }
    }

    pub(super) fn text_of(&self, name: &str) -> Option<&str> {
        self.get(name)?.text()
    }

    pub(super) fn is_object(&self) -> bool {
        matches!(self.data, Data::Object(_))
    }
}

pub(super) fn parse(source: &Rc<Source>) -> Result<Rc<Json>, Problem> {
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    let invalid = |place: &Place, why: &str| Problem::error(place, format!("this is not valid JSON: {why}"));
    let parsed = parse_to_ast(source.text(), &CollectOptions::default(), &options).map_err(|error| {
        invalid(&source.place_at(error.range().start..error.range().end), &error.kind().to_string().to_lowercase())
    })?;
    convert(parsed.value.ok_or_else(|| invalid(&source.first_line(), "it holds no value"))?, source, 0)
}

fn convert(value: Value<'_>, source: &Rc<Source>, depth: usize) -> Result<Rc<Json>, Problem> {
    let range = value.start()..value.end();
    if depth > limits::TOKEN_DEPTH {
        let message = format!("this JSON is nested too deeply: the limit is {} levels", limits::TOKEN_DEPTH);
        return Err(Problem::error(&source.place_at(range), message));
    }
    let inner = |value| convert(value, source, depth + 1);
    let data = match value {
        Value::NullKeyword(_) => Data::Null,
        Value::BooleanLit(literal) => Data::Bool(literal.value),
        Value::NumberLit(literal) => Data::Number(literal.value.parse().unwrap_or(f64::NAN)),
        Value::StringLit(literal) => Data::Text(literal.value.into()),
        Value::Array(list) => Data::List(list.elements.into_iter().map(inner).collect::<Result<_, _>>()?),
        Value::Object(object) => {
            let members = object.properties.into_iter().map(|it| Ok((it.name.as_str().into(), inner(it.value)?)));
            Data::Object(members.collect::<Result<_, Problem>>()?)
        }
    };
    Ok(Rc::new(Json { range, data }))
}
