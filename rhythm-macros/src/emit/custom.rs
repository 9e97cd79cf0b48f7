//! Layers of the user's own types, which the compiler checks as it evaluates them.

use super::{Emitter, Origin, node, siblings, value};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use rhythm_inflater::compiler::{DeferredArgument, DeferredLayer};
use std::env;
use std::path::Path;
use syn::{Error, LitStr, Result};

impl Emitter<'_> {
    pub(super) fn custom_node(
        &mut self,
        type_name: &str,
        layer: &DeferredLayer,
        children: Option<&TokenStream>,
        origin: &Origin<'_>,
    ) -> Result<TokenStream> {
        let DeferredLayer { excerpt, arguments, nesting_warning } = layer;
        let path = self.type_path(type_name, excerpt, origin)?;
        let arguments = arguments.iter().map(argument);
        let line = quote! {
            &__rhythm::declare::ConfigLine { type_name: #type_name, excerpt: #excerpt, arguments: &[#(#arguments),*] }
        };
        let built = quote_spanned!(self.span=> &<#path>::__from_config_line(#line));
        let layer = self.constant(&quote!(&dyn __rhythm::Layer), &built);

        let is_group = quote!(<#path as __rhythm::Configurable>::SCHEMA.is_group);
        let has_children = children.is_some();
        self.items.push(self.warning_if(&quote!(#is_group != #has_children), nesting_warning));
        let (alone, as_group) = (node(&layer, None, origin), node(&layer, children, origin));
        let Some(children) = children else { return Ok(alone) };
        let followers = siblings(children);
        let in_a_row = siblings(&self.constant(&quote!(&[__rhythm::Node]), &quote!(&[#alone, #followers])));
        Ok(quote!([#in_a_row, #as_group][#is_group as ::core::primitive::usize]))
    }

    fn type_path(&mut self, type_name: &str, excerpt: &str, origin: &Origin<'_>) -> Result<TokenStream> {
        if let Some(layer) = self.options.layers.iter().find(|layer| layer.name.value().eq_ignore_ascii_case(type_name))
        {
            return Ok(layer.value.to_token_stream());
        }
        let path = rust_path(type_name, self.span);
        let path =
            path.map_err(|_| Error::new(self.span, format!("`{type_name}` is not a valid Rust path\n{excerpt}")))?;
        // No span can point into a config, but the compiler names the macro that a faulty path came from.
        let file: String = origin.file.chars().map(|it| if it.is_ascii_alphanumeric() { it } else { '_' }).collect();
        let name = format_ident!("line_{}_of_{}", origin.line, file.trim_matches('_'), span = self.span);
        if self.path_macros.insert(name.to_string()) {
            self.items.push(quote_spanned!(self.span=> macro_rules! #name { () => { #path } }));
            return Ok(quote_spanned!(self.span=> #name!()));
        }
        Ok(path.into_token_stream())
    }

    /// A warning that depends on a constant: the condition picks one of two impls, of which one is deprecated.
    fn warning_if(&self, condition: &TokenStream, message: &str) -> TokenStream {
        let warning = quote_spanned!(self.span=> CONFIG_WARNING);
        quote! {
            const _: () = {
                struct __Nesting<const IS_WRONG: bool>;
                impl __Nesting<false> { const #warning: () = (); }
                impl __Nesting<true> { #[deprecated(note = #message)] const #warning: () = (); }
                __Nesting::<{ #condition }>::#warning
            };
        }
    }
}

/// The type that a config names by its path.
pub(crate) fn rust_path(type_name: &str, span: Span) -> Result<syn::Path> {
    let written = match type_name.split_once("::") {
        Some((first, rest)) if names_this_crate(first) => &format!("crate::{rest}"),
        _ => type_name,
    };
    LitStr::new(written, span).parse()
}

fn argument(argument: &DeferredArgument) -> TokenStream {
    let DeferredArgument { name, is_magic, readings, name_excerpt, value_excerpt } = argument;
    let readings = readings.iter().map(|reading| value::tagged(reading.as_value()));
    quote! {
        __rhythm::declare::ConfigArgument {
            name: #name,
            is_magic: #is_magic,
            readings: &[#(#readings),*],
            name_excerpt: #name_excerpt,
            value_excerpt: #value_excerpt,
        }
    }
}

/// A crate cannot name itself in Rust, but a config can. In a doctest, or a binary beside a library of the same name,
/// the name means that library.
fn names_this_crate(name: &str) -> bool {
    let has_library = || env::var_os("CARGO_MANIFEST_DIR").is_some_and(|it| Path::new(&it).join("src/lib.rs").exists());
    let is_beside_library = env::var_os("CARGO_BIN_NAME").is_some()
        && env::var("CARGO_PKG_NAME").is_ok_and(|package| package.replace('-', "_") == name)
        && has_library();
    let is_doctest = env::var_os("UNSTABLE_RUSTDOC_TEST_PATH").is_some();
    env::var("CARGO_CRATE_NAME").is_ok_and(|own| own == name) && !is_beside_library && !is_doctest
}
