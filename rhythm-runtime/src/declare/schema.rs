use super::{Kind, Value};
use crate::Axis;

/// What a layer type takes.
#[derive(Debug)]
pub struct Schema {
    /// Its name in configs, if it is built in.
    pub name: &'static str,
    pub rust_name: &'static str,
    pub doc: &'static str,
    pub is_group: bool,
    pub parameters: &'static [Parameter],
    pub rules: &'static [Rule],
}

/// One argument of a layer type.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The field's name. A config spells its underscores as dashes.
    pub field: &'static str,
    pub kind: Kind,
    pub is_required: bool,
    pub constraint: Constraint,
    pub doc: &'static str,
    /// Known for built-in layers only.
    pub default: Option<Value<'static>>,
}

/// A byte of a field's name as a config spells it.
pub(super) const fn spelled(byte: u8) -> u8 {
    if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() }
}

/// The values of its kind that an argument accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constraint {
    Any,
    NonNegative,
    Positive,
}

impl Constraint {
    /// A length in mixed units passes if it could on some screen.
    pub const fn admits(self, value: &Value<'_>) -> bool {
        let (positive, negative) = match *value {
            Value::Length(length) => (length.can_be_positive(), length.can_be_negative()),
            Value::Integer(number) => (number > 0, number < 0),
            Value::Natural(number) => (number > 0, false),
            Value::Number(number) => (number > 0.0, number < 0.0),
            _ => return true,
        };
        match self {
            Self::Any => true,
            Self::NonNegative => positive || !negative,
            Self::Positive => positive,
        }
    }

    /// Completes "`step` must ...".
    pub const fn demand(self) -> &'static str {
        match self {
            Self::Any => "be any value",
            Self::NonNegative => "not be negative",
            Self::Positive => "be more than zero",
        }
    }
}

/// Something that holds between arguments, which are named by their fields.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// They cannot both be given (or, for flags, be true).
    Exclusive { first: &'static str, second: &'static str, advice: &'static str },
    /// It would do nothing without one of these.
    NeedsOne(&'static [&'static str]),
    /// `count=auto` needs `size`.
    AutoNeeds { count: &'static str, size: &'static str },
    /// Nothing is drawn unless `min` is less than `max`.
    Range { min: &'static str, max: &'static str },
    /// Rhythm 0.9.6 has the layer but not these arguments, so its files may have plain variables with their magic names.
    NotInRhythm(&'static [&'static str]),
    /// The layer has guides on these axes.
    Guides(&'static [Axis]),
    /// The layer has guides on the axis of this edge.
    GuidesFrom(&'static str),
    /// The guides of the layer's children must serve its `edges`, and its `reach` must pass its `tolerance`.
    Demands { edges: &'static str, reach: &'static str, tolerance: &'static str },
}
