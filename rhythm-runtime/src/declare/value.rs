use super::Argument;
use crate::{Color, ColumnAlign, Count, Edge, Edges, Gravity, Kinds, Length, Lengths, Ratio, RowAlign};
use core::marker::PhantomData;

/// A layer's arguments, by the index of their parameter.
pub trait Values {
    fn get(&self, index: usize) -> Option<Value<'_>>;
}

/// `Field::<T>::read` is [`Argument::from_value`] for a `const`, where trait methods cannot be called.
pub struct Field<T>(PhantomData<T>);

macro_rules! kinds {
    ($($kind:ident($type:ty) = $description:literal, $example:literal;)*) => {
        /// The type of an argument.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Kind { $($kind,)* }

        /// The value of an argument.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Value<'a> { $($kind($type),)* }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// Completes "expected ...".
            pub const fn description(self) -> &'static str {
                match self { $(Self::$kind => $description,)* }
            }

            pub const fn example(self) -> &'static str {
                match self { $(Self::$kind => $example,)* }
            }
        }

        impl Value<'_> {
            pub const fn kind(&self) -> Kind {
                match self { $(Self::$kind(_) => Kind::$kind,)* }
            }
        }

        $(
            impl<'a> Argument<'a> for $type {
                const KIND: Kind = Kind::$kind;

                fn from_value(value: Value<'a>) -> Option<Self> {
                    Field::<Self>::read(Some(value))
                }
            }

            impl<'a> Field<$type> {
                #[allow(dead_code, reason = "not every kind has a default somewhere")]
                pub(crate) const fn wrap(value: $type) -> Value<'a> {
                    Value::$kind(value)
                }

                pub const fn read(value: Option<Value<'a>>) -> Option<$type> {
                    match value {
                        Some(Value::$kind(value)) => Some(value),
                        _ => None,
                    }
                }
            }
        )*
    };
}

kinds! {
    Length(Length) = "a length", "16dp";
    Lengths(Lengths<'a>) = "lengths", "4dp|8dp|16dp";
    Color(Color) = "a colour", "#80FF0000";
    Edge(Edge) = "an edge", "left";
    Edges(Edges) = "edges", "start|baseline";
    Kinds(Kinds) = "kinds of box", "surface|text";
    Gravity(Gravity) = "a gravity", "top|right";
    Ratio(Ratio) = "a ratio", "16:9";
    Count(Count) = "a count", "4";
    ColumnAlign(ColumnAlign) = "an alignment", "center";
    RowAlign(RowAlign) = "an alignment", "center";
    Bool(bool) = "`true` or `false`", "true";
    Integer(i32) = "a whole number", "3";
    Natural(u32) = "a whole number from 0 up", "3";
    Number(f32) = "a number", "1.5";
    Text(&'a str) = "text", "\"Hero image\"";
}
