//! What a value means, once it is known which kind is expected.

mod arithmetic;
mod color;
mod keyword;
mod number;

pub(crate) use arithmetic::evaluate;
pub(crate) use color::misplaced_alpha;

use crate::diagnostic::{Mistake, Problem};
use crate::source::Place;
use crate::suggest::code;
use number::Quantity;
use rhythm_runtime::Count;
use rhythm_runtime::declare::{Kind, Value};
use std::rc::Rc;

/// A value with its variables looked up and its arithmetic done, but of no kind yet.
#[derive(Clone)]
pub(crate) struct Term {
    pub(crate) content: Content,
    /// Where the value itself is written.
    pub(crate) written: Place,
    /// The variable that it is used through, if any.
    pub(crate) used: Option<Place>,
}

#[derive(Clone)]
pub(crate) enum Content {
    Word,
    Quoted(Rc<str>),
    Computed(Quantity),
    /// An argument's name alone.
    Flag,
}

impl Term {
    pub(crate) fn read(&self, kind: Kind) -> Result<Value<'_>, Mistake> {
        let written = self.written.text();
        let result = match &self.content {
            Content::Word => read_word(written, kind),
            Content::Quoted(text) if kind == Kind::Text => Ok(Value::Text(text)),
            Content::Quoted(text) if read_word(text, kind).is_ok() => {
                Err(expected(kind, written).help(format!("only text is quoted: write {}", code(text))))
            }
            Content::Quoted(_) => Err(expected(kind, written)),
            Content::Computed(quantity) => quantity.read(kind, written),
            Content::Flag if kind == Kind::Bool => Ok(Value::Bool(true)),
            Content::Flag => Err(Mistake::new(format!("{} needs a value", code(written)))
                .label(format!("expected {}", kind.description()))
                .help(format!("write it like {}", code(&format!("{written}={}", kind.example()))))),
        };
        result.map_err(|mistake| match self.respelled(kind) {
            Some(fix) => mistake.help(format!("write {}", code(&fix))),
            None => mistake,
        })
    }

    /// Where it is used.
    pub(crate) fn place(&self) -> &Place {
        self.used.as_ref().unwrap_or(&self.written)
    }

    /// Puts a mistake at the value's use, and shows its declaration if that is elsewhere.
    pub(crate) fn blame(&self, mistake: Mistake) -> Problem {
        match &self.used {
            Some(used) => mistake.at(used).related(&self.written, "the value comes from here").caused_by(&self.written),
            None => mistake.at(&self.written),
        }
    }

    /// The word without the punctuation of other languages, if that makes it valid.
    fn respelled(&self, kind: Kind) -> Option<String> {
        let written = self.written.text();
        let bare: String = written.trim_matches([',', ';', '\'', '‘', '’', '“', '”']).split_whitespace().collect();
        (matches!(self.content, Content::Word) && kind != Kind::Text && read_word(&bare, kind).is_ok()).then_some(bare)
    }
}

fn read_word(word: &str, kind: Kind) -> Result<Value<'_>, Mistake> {
    Ok(match kind {
        Kind::Count if word.eq_ignore_ascii_case("auto") => Value::Count(Count::Auto),
        Kind::Length | Kind::Count | Kind::Integer | Kind::Natural | Kind::Number => {
            number::parse(word, kind)?.read(kind, word)?
        }
        Kind::Color => Value::Color(color::parse(word)?),
        Kind::Ratio => Value::Ratio(number::parse_ratio(word)?),
        Kind::Edge => Value::Edge(keyword::parse_edge(word)?),
        Kind::Edges => Value::Edges(keyword::parse_edges(word)?),
        Kind::Gravity => Value::Gravity(keyword::parse_gravity(word)?),
        Kind::ColumnAlign => Value::ColumnAlign(keyword::parse_column_align(word)?),
        Kind::RowAlign => Value::RowAlign(keyword::parse_row_align(word)?),
        Kind::Bool => Value::Bool(keyword::parse_bool(word)?),
        Kind::Text if word.starts_with(['“', '„']) => {
            return Err(Mistake::new("a string needs straight quotes").help("write `\"` in place of `“` and `”`"));
        }
        Kind::Text => Value::Text(word),
    })
}

fn expected(kind: Kind, found: &str) -> Mistake {
    Mistake::new(format!("expected {}, found {}", kind.description(), code(found)))
        .help(format!("write it like `{}`", kind.example()))
}
