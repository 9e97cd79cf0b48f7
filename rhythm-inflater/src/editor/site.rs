//! What stands at an offset in a line.

use crate::diagnostic::Report;
use crate::source::{Place, Source};
use crate::syntax::{
    Declaration, Form, LayerLine, Line, RawValue, alternatives, is_name_character, parse_line, token_length,
};

pub(super) struct Site {
    pub(super) piece: Piece,
    /// The whole line, unless it declares a variable.
    pub(super) layer: Option<LayerLine>,
}

pub(super) enum Piece {
    Head(Place),
    Argument(Place),
    Declared(Declaration),
    /// A variable's value has no argument.
    Value {
        argument: Option<Place>,
        value: RawValue,
    },
    /// A variable or a token in a value. It has no argument either if it is only part of that value.
    Reference {
        argument: Option<Place>,
        name: Place,
    },
}

impl Site {
    pub(super) fn at(line: &Place, offset: usize) -> Option<Self> {
        let offset = line.offset() + offset;
        match parse_line(line, &mut Report::default()) {
            Line::Variable(declaration) => Some(Self { piece: in_declaration(&declaration, offset)?, layer: None }),
            Line::Layer(layer) => Some(Self { piece: in_layer(&layer, offset)?, layer: Some(layer) }),
            _ => None,
        }
    }

    /// Where the next letter after `typed` would go. Its places are in a line of their own, which starts with `typed`.
    pub(super) fn after(typed: &str) -> Option<Self> {
        let brace = if typed.rfind("@{") > typed.rfind('}') { "}" } else { "" };
        let parentheses = ")".repeat(typed.matches('(').count().saturating_sub(typed.matches(')').count()));
        ["", "\"", "=0"].into_iter().find_map(|closer| {
            let line = Source::new("", &format!("{typed}x{brace}{parentheses}{closer}"), "UTF-8").first_line();
            Self::at(&line, typed.len() + 1)
        })
    }

    /// Whether this is the value of `name` on a line that starts with `head`.
    pub(super) fn is_value_of(&self, head: &str, name: &str) -> bool {
        matches!(&self.piece, Piece::Value { argument: Some(argument), .. } if argument.text().eq_ignore_ascii_case(name))
            && self.layer.as_ref().is_some_and(|layer| layer.is(head))
    }
}

/// The end counts, since a cursor stands between characters.
fn touches(place: &Place, offset: usize) -> bool {
    (place.offset()..=place.offset() + place.text().len()).contains(&offset)
}

fn in_layer(layer: &LayerLine, offset: usize) -> Option<Piece> {
    if touches(&layer.name, offset) {
        return Some(Piece::Head(layer.name.clone()));
    }
    let in_argument = layer.arguments.iter().find_map(|argument| match &argument.value {
        _ if touches(&argument.name, offset) => Some(Piece::Argument(argument.name.clone())),
        value => in_value(Some(&argument.name), value.as_ref()?, offset),
    });
    in_argument.or_else(|| layer.variables.iter().find_map(|variable| in_declaration(variable, offset)))
}

fn in_declaration(declaration: &Declaration, offset: usize) -> Option<Piece> {
    if touches(&declaration.place, offset) {
        return Some(Piece::Declared(declaration.clone()));
    }
    in_value(None, declaration.value.as_ref()?, offset)
}

fn in_value(argument: Option<&Place>, value: &RawValue, offset: usize) -> Option<Piece> {
    let (place, text) = (&value.place, value.place.text());
    if !touches(place, offset) {
        return None;
    }
    let reference = |(start, _): (usize, &str)| {
        let rest = &text[start + 1..];
        let length =
            token_length(&text[start..]).unwrap_or(1 + rest.len() - rest.trim_start_matches(is_name_character).len());
        place.part(start..start + length)
    };
    let is_whole = |name: &Place| alternatives(place).iter().any(|it| it.place.is_same(name));
    Some(
        match text.match_indices('@').filter(|_| value.may_refer()).map(reference).find(|name| touches(name, offset)) {
            Some(name) => Piece::Reference { argument: argument.filter(|_| is_whole(&name)).cloned(), name },
            None => Piece::Value { argument: argument.cloned(), value: value.clone() },
        },
    )
}

/// A variable or token, as a value of its own.
pub(super) fn as_value(name: &Place) -> RawValue {
    RawValue { place: name.clone(), form: Form::Variable }
}
