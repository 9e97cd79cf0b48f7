//! Values to constant expressions.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use rhythm_runtime::declare::Value;
use rhythm_runtime::{Count, Length, Unit};
use std::fmt::Debug;

pub(super) fn expression(value: Value<'_>) -> TokenStream {
    match value {
        Value::Length(value) => length(value),
        Value::Lengths(list) => {
            let (lengths, names): (Vec<_>, Vec<_>) =
                list.iter().map(|(it, name)| (length(it), name.unwrap_or(""))).unzip();
            let names = names.join("\n");
            quote!(__rhythm::Lengths::new(const { &[#(#lengths),*] }).with_names(#names))
        }
        Value::Color(value) => {
            let argb = value.to_argb();
            quote!(__rhythm::Color::from_argb(#argb))
        }
        Value::Edge(value) => variant("Edge", value),
        Value::Edges(value) => {
            let edges = value.iter().map(|edge| variant("Edge", edge));
            quote!(__rhythm::Edges::NONE #(.with(#edges))*)
        }
        Value::Kinds(value) => {
            let kinds = value.names().map(|name| format_ident!("{}", name.to_uppercase()));
            quote!(__rhythm::Kinds::NONE #(.with(__rhythm::Kinds::#kinds))*)
        }
        Value::Gravity(value) => {
            let edges = value.edges().map(|edge| variant("Edge", edge));
            quote!(__rhythm::Gravity::CENTER #(.toward(#edges))*)
        }
        Value::Ratio(value) => {
            let (width, height) = (float(value.width()), float(value.height()));
            quote!(__rhythm::Ratio::new(#width, #height))
        }
        Value::Count(Count::Fixed(count)) => quote!(__rhythm::Count::Fixed(#count)),
        Value::Count(value) => variant("Count", value),
        Value::ColumnAlign(value) => variant("ColumnAlign", value),
        Value::RowAlign(value) => variant("RowAlign", value),
        Value::Bool(value) => quote!(#value),
        Value::Integer(value) => quote!(#value),
        Value::Natural(value) => quote!(#value),
        Value::Number(value) => float(value),
        Value::Text(value) => quote!(#value),
    }
}

/// The value wrapped in its variant of [`Value`].
pub(super) fn tagged(value: Value<'_>) -> TokenStream {
    let (kind, value) = (format_ident!("{}", format!("{:?}", value.kind())), expression(value));
    quote!(__rhythm::declare::Value::#kind(#value))
}

/// A variant without fields, whose `Debug` text is its name.
fn variant(enum_name: &str, value: impl Debug) -> TokenStream {
    let (enum_name, variant) = (format_ident!("{enum_name}"), format_ident!("{}", format!("{value:?}")));
    quote!(__rhythm::#enum_name::#variant)
}

fn length(length: Length) -> TokenStream {
    let terms = length.terms().map(|(amount, unit)| match (float(amount), unit) {
        (amount, Unit::Dp) => quote!(__rhythm::Length::dp(#amount)),
        (amount, Unit::Px) => quote!(__rhythm::Length::px(#amount)),
        (amount, unit) => {
            let unit = variant("Unit", unit);
            quote!(__rhythm::Length::new(#amount, #unit))
        }
    });
    terms.reduce(|sum, term| quote!(#sum.plus(#term))).unwrap_or_else(|| quote!(__rhythm::Length::ZERO))
}

/// Clippy denies literals such as `3.14159` even in a macro's output, and a caller may forbid allowing it.
pub(super) fn float(value: f32) -> TokenStream {
    if (value * 4.0).fract() == 0.0 {
        let literal = Literal::f32_suffixed(value);
        quote!(#literal)
    } else {
        let bits = value.to_bits();
        quote!(::core::primitive::f32::from_bits(#bits))
    }
}
