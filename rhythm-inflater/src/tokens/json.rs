//! JSON that knows where it is written.

use crate::diagnostic::Problem;
use crate::limits;
use crate::source::{Place, Source};
use jsonc_parser::ast::Value;
use jsonc_parser::common::Ranged;
use jsonc_parser::tokens::Token;
use jsonc_parser::{CollectOptions, ParseOptions, Scanner, ScannerOptions, parse_to_ast};
use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

pub(crate) struct Json {
    pub(super) origin: Rc<Origin>,
    range: Range<u32>,
    pub(super) data: Data,
}

pub(super) struct Origin {
    pub(super) source: Rc<Source>,
    /// What the paths in it are relative to.
    pub(super) folder: PathBuf,
}

pub(super) enum Data {
    Null,
    Bool(bool),
    Number(f64),
    Text(Box<str>),
    List(Box<[Rc<Json>]>),
    Object(Box<[Member]>),
}

type Member = (Box<str>, Rc<Json>);

impl Json {
    pub(super) fn place(&self) -> Place {
        self.origin.source.place_at(self.range.start as usize..self.range.end as usize)
    }

    /// Another value, which errors show at this one's place.
    pub(super) fn with_data(&self, data: Data) -> Rc<Self> {
        Rc::new(Self { origin: self.origin.clone(), range: self.range.clone(), data })
    }

    pub(super) fn with_members(&self, members: Vec<Member>) -> Rc<Self> {
        self.with_data(Data::Object(members.into()))
    }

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

    /// A member, or an item by its index.
    pub(super) fn part(&self, name: &str) -> Option<&Rc<Self>> {
        self.get(name).or_else(|| self.items().get(name.parse::<usize>().ok()?))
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

    pub(super) fn as_tokens(self: &Rc<Self>) -> Result<&Rc<Self>, Problem> {
        let problem = || Problem::error(&self.place(), "expected an object of tokens and groups");
        self.is_object().then_some(self).ok_or_else(|| problem().help("export the tokens in the Design Tokens format"))
    }
}

/// Up to the first mistake, and in no memory: a parsed value takes a hundred times the two bytes of `0,`.
/// An object or a list takes more, and counts at both of its ends.
pub(super) fn count_values(text: &str) -> usize {
    let (mut scanner, mut count, mut most) = (Scanner::new(text, &ScannerOptions::default()), 0_usize, 0);
    while let Ok(Some(token)) = scanner.scan() {
        match token {
            // What stood before it was a name.
            Token::Colon => count = count.saturating_sub(1),
            Token::Comma | Token::CommentLine(_) | Token::CommentBlock(_) => {}
            _ => count += 1,
        }
        most = most.max(count);
    }
    most
}

pub(super) fn parse(origin: Origin) -> Result<Rc<Json>, Problem> {
    let source = origin.source.clone();
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    let invalid = |place: &Place, why: &str| Problem::error(place, format!("this is not valid JSON: {why}"));
    let parsed = parse_to_ast(source.text(), &CollectOptions::default(), &options).map_err(|error| {
        invalid(&source.place_at(error.range().start..error.range().end), &error.kind().to_string().to_lowercase())
    })?;
    convert(parsed.value.ok_or_else(|| invalid(&source.first_line(), "it holds no value"))?, &Rc::new(origin), 0)
}

fn convert(value: Value<'_>, origin: &Rc<Origin>, depth: usize) -> Result<Rc<Json>, Problem> {
    let range = value.start()..value.end();
    if depth > limits::TOKEN_DEPTH {
        let message = format!("this JSON is nested too deeply: the limit is {} levels", limits::TOKEN_DEPTH);
        return Err(Problem::error(&origin.source.place_at(range), message));
    }
    let inner = |value| convert(value, origin, depth + 1);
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
    Ok(Rc::new(Json { origin: origin.clone(), range: range.start as u32..range.end as u32, data }))
}
