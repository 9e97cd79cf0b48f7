//! `#[derive(Configurable)]`: one schema, with a way to build from it at compile time and one at run time.

mod parse;

use parse::{IfAbsent, LayerField, LayerStruct};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{DeriveInput, Result};

/// `usual_runtime` names the crate that has the runtime's items, unless the struct gives a path.
pub(crate) fn derive(input: TokenStream, usual_runtime: &str) -> TokenStream {
    let implementation = syn::parse2(input).and_then(|input| implement(&input, usual_runtime));
    implementation.unwrap_or_else(syn::Error::into_compile_error)
}

fn implement(input: &DeriveInput, usual_runtime: &str) -> Result<TokenStream> {
    let LayerStruct { name, lifetime, is_group, runtime, fields } = parse::parse(input)?;
    let runtime = runtime.map_or_else(|| syn::parse_str(&format!("::r#{usual_runtime}")), Ok)?;
    let generics = lifetime.map(|lifetime| quote!(<#lifetime>));
    let line_lifetime = lifetime.map_or_else(|| quote!('_), |lifetime| quote!(#lifetime));
    let rust_name = name.to_string();
    let parameters = fields.iter().map(parameter);

    let from_values = fields.iter().enumerate().map(|(index, field)| {
        let convert = quote_spanned!(field.value_type.span()=> __rhythm::Argument::from_value);
        initializer(
            field,
            &quote!(__values.get(#index).and_then(#convert)),
            &quote!(return ::core::option::Option::None),
        )
    });
    let from_line = fields.iter().enumerate().map(|(index, field)| {
        let value_type = field.value_type;
        let value = quote!(__rhythm::declare::Field::<#value_type>::read(__line.value(__schema, #index)));
        initializer(field, &value, &quote!(::core::panic!("the line was checked")))
    });

    Ok(quote! {
        const _: () = {
            use #runtime as __rhythm;

            #[automatically_derived]
            impl #generics __rhythm::Configurable for #name #generics {
                const SCHEMA: &'static __rhythm::declare::Schema = &__rhythm::declare::Schema {
                    name: "",
                    rust_name: #rust_name,
                    doc: "",
                    is_group: #is_group,
                    parameters: &[#(#parameters),*],
                    rules: &[],
                };

                fn draw_with(
                    __values: &dyn __rhythm::declare::Values,
                    __painter: &mut __rhythm::Painter<'_>,
                ) -> ::core::option::Option<()> {
                    __rhythm::Layer::draw(&#name { #(#from_values),* }, __painter);
                    ::core::option::Option::Some(())
                }
            }

            impl #generics #name #generics {
                #[doc(hidden)]
                #[track_caller]
                pub const fn __from_config_line(__line: &__rhythm::declare::ConfigLine<#line_lifetime>) -> Self {
                    let __schema = <Self as __rhythm::Configurable>::SCHEMA;
                    __line.check(__schema);
                    Self { #(#from_line),* }
                }
            }
        };
    })
}

fn parameter(field: &LayerField<'_>) -> TokenStream {
    let LayerField { name, value_type, if_absent, constraint } = field;
    let (field, is_required) = (name.unraw().to_string(), matches!(if_absent, IfAbsent::Error));
    let kind = quote_spanned!(value_type.span()=> <#value_type as __rhythm::Argument<'_>>::KIND);
    quote! {
        __rhythm::declare::Parameter {
            field: #field,
            kind: #kind,
            is_required: #is_required,
            constraint: __rhythm::declare::Constraint::#constraint,
            doc: "",
            default: ::core::option::Option::None,
        }
    }
}

/// `name: value`, from an expression for an `Option` of the value.
fn initializer(field: &LayerField<'_>, value: &TokenStream, if_missing: &TokenStream) -> TokenStream {
    let name = field.name;
    let otherwise = match &field.if_absent {
        IfAbsent::None => return quote!(#name: #value),
        IfAbsent::Default(default) => default,
        IfAbsent::Error => if_missing,
    };
    quote! {
        #name: match #value {
            ::core::option::Option::Some(__value) => __value,
            ::core::option::Option::None => #otherwise,
        }
    }
}
