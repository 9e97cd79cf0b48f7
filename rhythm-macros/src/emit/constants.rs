//! A config's globals as `pub const` items.

use super::value::{expression, float};
use crate::call::Options;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rhythm_inflater::compiler::PlannedGlobal;
use rhythm_runtime::Unit;
use rhythm_runtime::declare::Value;

pub(crate) fn constants(globals: &[PlannedGlobal], options: &Options) -> TokenStream {
    let runtime = options.runtime_path();
    let constant = |PlannedGlobal { name, value, doc }: &PlannedGlobal| {
        let (name, value) = (Ident::new(name, Span::call_site()), value.as_value());
        let plain = expression(value);
        let of_runtime = |name| (quote!(#runtime::#name), quote!({ use #runtime as __rhythm; #plain }));
        let (rust_type, value) = match value {
            Value::Length(length) if length.terms().all(|(_, unit)| unit == Unit::Dp) => {
                (quote!(::core::primitive::f32), float(length.terms().next().map_or(0.0, |(dp, _)| dp)))
            }
            Value::Length(_) => of_runtime(quote!(Length)),
            Value::Color(_) => of_runtime(quote!(Color)),
            Value::Ratio(_) => of_runtime(quote!(Ratio)),
            Value::Integer(_) => (quote!(::core::primitive::i32), plain),
            Value::Number(_) => (quote!(::core::primitive::f32), plain),
            Value::Bool(_) => (quote!(::core::primitive::bool), plain),
            _ => (quote!(&::core::primitive::str), plain),
        };
        quote!(#[doc = #doc] pub const #name: #rust_type = #value;)
    };
    globals.iter().map(constant).collect()
}
