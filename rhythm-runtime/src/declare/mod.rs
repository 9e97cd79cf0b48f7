//! How a layer type states its arguments, once, for the inflater and the macros to follow.

mod config_line;
mod message;
mod schema;
mod value;

pub use config_line::{ConfigArgument, ConfigLine};
pub use schema::{Constraint, Parameter, Rule, Schema};
pub use value::{Field, Kind, Value, Values};

use crate::{Layer, Painter};

/// A [`Layer`] that a config can name, because it has stated its arguments.
///
/// Get it from `#[derive(Configurable)]`. It is not meant to be implemented by hand.
#[diagnostic::on_unimplemented(note = "add `#[derive(Configurable)]` to `{Self}`")]
pub trait Configurable: Layer {
    #[doc(hidden)]
    const SCHEMA: &'static Schema;

    /// Builds the layer from `values` and draws it. Building for each draw lets a layer borrow its text from an owned
    /// tree, so that layers stay plain data that a `static` can hold.
    #[doc(hidden)]
    fn draw_with(values: &dyn Values, painter: &mut Painter<'_>) -> Option<()>;
}

/// The type of a layer's argument: [`Length`](crate::Length), [`Color`](crate::Color), [`Edge`](crate::Edge),
/// [`Edges`](crate::Edges), [`Kinds`](crate::Kinds), [`Gravity`](crate::Gravity), [`Ratio`](crate::Ratio),
/// [`Count`](crate::Count), [`ColumnAlign`](crate::ColumnAlign), [`RowAlign`](crate::RowAlign), `bool`, `i32`, `u32`,
/// `f32` or `&str`. It is not meant to be implemented elsewhere.
#[diagnostic::on_unimplemented(
    message = "a layer's argument cannot be a `{Self}`",
    note = "use Length, Color, Edge, Edges, Kinds, Gravity, Ratio, Count, ColumnAlign, RowAlign, bool, i32, u32, f32 or &str"
)]
pub trait Argument<'a>: Sized {
    #[doc(hidden)]
    const KIND: Kind;

    #[doc(hidden)]
    fn from_value(value: Value<'a>) -> Option<Self>;
}

/// Draws its children in its own bounds: holds a custom leaf together with the lines indented under it.
pub struct Siblings;

impl Layer for Siblings {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_children(painter.bounds());
    }
}

/// Declares a built-in layer: its struct, its const constructor and builders, and its schema.
///
/// `required` arguments are those of `new`, in order. The others have a builder, which must be named `with_<field>`.
macro_rules! declare_layer {
    (
        $(#[doc = $doc:literal])*
        pub struct $name:ident $(<$lifetime:lifetime>)? as $config_name:literal, group: $is_group:literal;
        required { $(
            #[doc = $required_doc:literal]
            $required:ident: $required_type:ty $(where $required_constraint:ident)?,
        )* }
        defaulted { $(
            $(#[doc = $defaulted_doc:literal])*
            $defaulted:ident / $with_defaulted:ident: $defaulted_type:ty $(where $defaulted_constraint:ident)?
                = $default:expr,
        )* }
        optional { $(
            $(#[doc = $optional_doc:literal])*
            $optional:ident / $with_optional:ident: $optional_type:ty $(where $optional_constraint:ident)?,
        )* }
        $(rules { $($rule:expr,)* })?
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name $(<$lifetime>)? {
            $($required: $required_type,)*
            $($defaulted: $defaulted_type,)*
            $($optional: Option<$optional_type>,)*
        }

        impl $(<$lifetime>)? $name $(<$lifetime>)? {
            #[doc = concat!("A `", $config_name, "` layer with its defaults.")]
            $(#[doc = concat!("- `", stringify!($required), "`:", $required_doc)])*
            #[allow(clippy::new_without_default)]
            pub const fn new($($required: $required_type),*) -> Self {
                Self { $($required,)* $($defaulted: $default,)* $($optional: None,)* }
            }

            $(
                $(#[doc = $defaulted_doc])*
                #[must_use]
                pub const fn $with_defaulted(mut self, $defaulted: $defaulted_type) -> Self {
                    self.$defaulted = $defaulted;
                    self
                }
            )*

            $(
                $(#[doc = $optional_doc])*
                #[must_use]
                pub const fn $with_optional(mut self, $optional: $optional_type) -> Self {
                    self.$optional = Some($optional);
                    self
                }
            )*
        }

        impl $(<$lifetime>)? $crate::Configurable for $name $(<$lifetime>)? {
            const SCHEMA: &'static $crate::declare::Schema = &$crate::declare::Schema {
                name: $config_name,
                rust_name: stringify!($name),
                doc: concat!($($doc),*),
                is_group: $is_group,
                parameters: &[
                    $($crate::declare::parameter!(
                        true, $required_doc, None, $required: $required_type $(, $required_constraint)?
                    ),)*
                    $($crate::declare::parameter!(
                        false,
                        concat!($($defaulted_doc),*),
                        Some($crate::declare::Field::<$defaulted_type>::wrap($default)),
                        $defaulted: $defaulted_type $(, $defaulted_constraint)?
                    ),)*
                    $($crate::declare::parameter!(
                        false, concat!($($optional_doc),*), None, $optional: $optional_type $(, $optional_constraint)?
                    ),)*
                ],
                rules: &[$($($rule,)*)?],
            };

            #[allow(unused_mut, unused_variables)]
            fn draw_with(values: &dyn $crate::declare::Values, painter: &mut $crate::Painter<'_>) -> Option<()> {
                let mut values = (0..).map(|index| values.get(index));
                let layer = $name {
                    $($required: values.next()?.and_then($crate::Argument::from_value)?,)*
                    $($defaulted: values.next()?.and_then($crate::Argument::from_value).unwrap_or($default),)*
                    $($optional: values.next()?.and_then($crate::Argument::from_value),)*
                };
                $crate::Layer::draw(&layer, painter);
                Some(())
            }
        }
    };
}

macro_rules! parameter {
    ($is_required:literal, $doc:expr, $default:expr, $field:ident: $type:ty) => {
        $crate::declare::parameter!($is_required, $doc, $default, $field: $type, Any)
    };
    ($is_required:literal, $doc:expr, $default:expr, $field:ident: $type:ty, $constraint:ident) => {
        $crate::declare::Parameter {
            field: stringify!($field),
            kind: <$type as $crate::Argument>::KIND,
            is_required: $is_required,
            constraint: $crate::declare::Constraint::$constraint,
            doc: $doc,
            default: $default,
        }
    };
}

pub(crate) use {declare_layer, parameter};
