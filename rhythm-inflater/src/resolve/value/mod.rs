//! What a value means, once it is known which kind is expected.

mod arithmetic;
mod color;
mod keyword;
mod number;

pub(crate) use arithmetic::evaluate;
pub(crate) use color::misplaced_alpha;
#[cfg(feature = "__editor")]
pub(crate) use {color::color_of, keyword::keywords};

use crate::css;
use crate::diagnostic::{Mistake, Problem};
use crate::source::Place;
use crate::suggest::{code, write};
use crate::tokens::TokenValue;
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
    /// Its line in a token file.
    pub(crate) token: Option<Place>,
}

#[derive(Clone)]
pub(crate) enum Content {
    Word,
    Quoted(Rc<str>),
    Computed(Quantity),
    /// One that is no number or length.
    Token(TokenValue),
    /// An argument's name alone.
    Flag,
}

impl Term {
    pub(crate) fn new(content: Content, written: &Place) -> Self {
        Self { content, written: written.clone(), used: None, token: None }
    }

    /// `written` is the `@{path}`, and `token` its value in the token file.
    pub(crate) fn of_token(value: TokenValue, written: &Place, token: Place) -> Result<Self, Problem> {
        let mut term = Self { token: Some(token), ..Self::new(Content::Token(value.clone()), written) };
        if let TokenValue::Amount(amount) = value {
            let quantity = Quantity::from(amount).within_limit().map_err(|mistake| term.blame(mistake))?;
            term.content = Content::Computed(quantity);
        }
        Ok(term)
    }

    /// The kind that it has with nothing expected, as a constant or in an editor.
    pub(crate) fn natural_value(&self) -> Option<Value<'_>> {
        let is_token_number = matches!(self.content, Content::Computed(it) if it.scaled_part() > 0.0);
        let kinds: &[Kind] = match &self.content {
            Content::Quoted(_) => &[Kind::Text],
            Content::Token(TokenValue::Text(_)) => &[Kind::Ratio, Kind::Text],
            Content::Computed(Quantity { factor: Some(_), .. }) => &[Kind::Number],
            _ if is_token_number || self.token.is_some() => &[Kind::Length, Kind::Color, Kind::Bool],
            _ => &[Kind::Integer, Kind::Number, Kind::Length, Kind::Color, Kind::Ratio, Kind::Bool, Kind::Text],
        };
        kinds.iter().find_map(|&kind| self.read(kind).ok())
    }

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
            Content::Token(value) => read_token(value, kind),
            Content::Flag if kind == Kind::Bool => Ok(Value::Bool(true)),
            Content::Flag => Err(Mistake::new(format!("{} needs a value", code(written)))
                .label(format!("expected {}", kind.description()))
                .help(format!("write it like {}", code(&format!("{written}={}", kind.example()))))),
        };
        result.map_err(|mistake| match self.respelled(kind) {
            Some(fix) => mistake.help(write(written, &fix)),
            None => mistake,
        })
    }

    /// Why a word that starts as a number or a colour does is neither.
    pub(crate) fn mistake_in_number_or_color(&self) -> Option<Mistake> {
        let word = matches!(self.content, Content::Word).then(|| self.written.text())?;
        if word.starts_with('#') || css::function(word).is_some() {
            return self.read(Kind::Color).err();
        }
        let is_number = word.starts_with(|first: char| first.is_ascii_digit() || "-.({".contains(first));
        self.read(Kind::Length).err().filter(|_| is_number || word.starts_with("calc("))
    }

    /// Where it is used.
    pub(crate) fn place(&self) -> &Place {
        self.used.as_ref().unwrap_or(&self.written)
    }

    /// Puts a mistake at the value's use, and shows its declaration if that is elsewhere.
    pub(crate) fn blame(&self, mistake: Mistake) -> Problem {
        let problem = match &self.used {
            Some(used) => mistake.at(used).related(&self.written, "the value comes from here").caused_by(&self.written),
            None => mistake.at(&self.written),
        };
        self.token.iter().fold(problem, |problem, token| problem.related(token, "the token's value"))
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
        // They may name variables, so `lengths` reads them.
        Kind::Lengths => return Err(expected(kind, word)),
        Kind::Color => Value::Color(color::parse(word)?),
        Kind::Ratio => Value::Ratio(number::parse_ratio(word)?),
        Kind::Edge => Value::Edge(keyword::parse_edge(word)?),
        Kind::Edges => Value::Edges(keyword::parse_edges(word)?),
        Kind::Kinds => Value::Kinds(keyword::parse_kinds(word)?),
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

fn read_token(value: &TokenValue, kind: Kind) -> Result<Value<'_>, Mistake> {
    match (value, kind) {
        (TokenValue::Color(color), Kind::Color) => Ok(Value::Color(*color)),
        (TokenValue::Bool(value), Kind::Bool) => Ok(Value::Bool(*value)),
        (TokenValue::Text(text), Kind::Color) => css::color(text).map(Value::Color),
        (TokenValue::Text(text), Kind::Text) => Ok(Value::Text(text)),
        (TokenValue::Text(text), _) if kind != Kind::Length => read_word(text, kind),
        _ => Err(token_is_not(kind, value)),
    }
}

fn token_is_not(kind: Kind, value: &TokenValue) -> Mistake {
    let mistake = Mistake::new(format!("expected {}, but the token is {}", kind.description(), value.describe()));
    if kind == Kind::Length { mistake.help("a token's length is a number, `px`, `rem`, `sp` or `%`") } else { mistake }
}

fn expected(kind: Kind, found: &str) -> Mistake {
    Mistake::new(format!("expected {}, found {}", kind.description(), code(found)))
        .help(format!("write it like `{}`", kind.example()))
}
