//! Planned layers to const constructor calls.

mod constants;
mod custom;
mod live;
mod value;

pub(crate) use constants::constants;
pub(crate) use live::live_group;

use crate::call::Options;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use rhythm_inflater::compiler::{Body, DeclaredLayer, PlannedLayer, PlannedOverlay, public_name};
use std::collections::HashSet;
use syn::Result;

/// The compiler's time for one constant grows faster than its size, so long lists are split.
const MOST_LAYERS_IN_A_CONSTANT: usize = 24;

/// A constant costs more than a few layers do.
const MOST_LAYERS_INLINE: usize = 4;

pub(crate) struct Emitter<'a> {
    options: &'a Options,
    /// The macro's path or text, where the compiler shows what it finds wrong.
    span: Span,
    items: Vec<TokenStream>,
    /// The names of the local macros that hold a config's Rust paths.
    path_macros: HashSet<String>,
}

/// The config line of a layer. As tokens, it is the call that records it.
struct Origin<'a> {
    file: &'a str,
    line: u32,
}

impl ToTokens for Origin<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (file, line) = (self.file, Literal::u32_unsuffixed(self.line));
        tokens.extend(quote!(.with_origin(#file, #line)));
    }
}

impl<'a> Emitter<'a> {
    pub(crate) fn new(options: &'a Options, span: Span) -> Self {
        Self { options, span, items: Vec::new(), path_macros: HashSet::new() }
    }

    pub(crate) fn overlays(mut self, overlays: &[PlannedOverlay]) -> Result<TokenStream> {
        let overlays = overlays.iter().map(|overlay| self.overlay_value(overlay)).collect::<Result<Vec<_>>>()?;
        Ok(self.finish(&quote!(&[__rhythm::Overlay]), &quote!(&[#(#overlays),*])))
    }

    pub(crate) fn overlay(mut self, overlay: &PlannedOverlay) -> Result<TokenStream> {
        let value = self.overlay_value(overlay)?;
        Ok(self.finish(&quote!(__rhythm::Overlay), &value))
    }

    pub(crate) fn layer(mut self, layer: &PlannedLayer) -> Result<TokenStream> {
        let value = self.node(layer)?;
        Ok(self.finish(&quote!(__rhythm::Node), &value))
    }

    /// The value goes into a constant, so that it is static wherever the macro is called.
    fn finish(mut self, rust_type: &TokenStream, value: &TokenStream) -> TokenStream {
        let name = self.constant(rust_type, value);
        let runtime = self.options.runtime_path();
        let items = self.items;
        quote!(use #runtime as __rhythm; #(#items)* #name)
    }

    fn constant(&mut self, rust_type: &TokenStream, value: &TokenStream) -> TokenStream {
        let name = format_ident!("__RHYTHM_{}", self.items.len());
        self.items.push(quote!(const #name: #rust_type = #value;));
        name.into_token_stream()
    }

    fn overlay_value(&mut self, overlay: &PlannedOverlay) -> Result<TokenStream> {
        let PlannedOverlay { title, layers } = overlay;
        let nodes = self.nodes(layers)?;
        let title = title.iter();
        Ok(quote!(__rhythm::Overlay::new(#nodes) #(.with_title(#title))*))
    }

    /// A slice of `layers`.
    fn nodes(&mut self, layers: &[PlannedLayer]) -> Result<TokenStream> {
        let nodes = if layers.len() <= MOST_LAYERS_IN_A_CONSTANT {
            layers.iter().map(|layer| self.node(layer)).collect::<Result<Vec<_>>>()?
        } else {
            let chunks = layers.chunks(MOST_LAYERS_IN_A_CONSTANT).map(|chunk| self.nodes(chunk));
            chunks.map(|chunk| Ok(siblings(&chunk?))).collect::<Result<Vec<_>>>()?
        };
        let slice = quote!(&[#(#nodes),*]);
        if layers.len() <= MOST_LAYERS_INLINE && layers.iter().all(|layer| layer.children.is_none()) {
            return Ok(slice);
        }
        Ok(self.constant(&quote!(&[__rhythm::Node]), &slice))
    }

    fn node(&mut self, layer: &PlannedLayer) -> Result<TokenStream> {
        let PlannedLayer { body, type_name, file, line, children } = layer;
        let origin = Origin { file: public_name(file), line: *line };
        let children = children.as_deref().filter(|children| !children.is_empty());
        let children = children.map(|children| self.nodes(children)).transpose()?;
        match body {
            Body::Declared(layer) => Ok(node(&constructor_call(layer), children.as_ref(), &origin)),
            Body::Deferred(prepare) => self.custom_node(type_name, &prepare(), children.as_ref(), &origin),
            Body::Made(_) => Err(syn::Error::new(self.span, "a layer from a factory cannot be compiled")),
        }
    }
}

fn node(layer: &TokenStream, children: Option<&TokenStream>, origin: &Origin<'_>) -> TokenStream {
    match children {
        Some(children) => quote!(__rhythm::Node::group(#layer, #children) #origin),
        None => quote!(__rhythm::Node::new(#layer) #origin),
    }
}

/// Several nodes as one.
fn siblings(nodes: &TokenStream) -> TokenStream {
    quote!(__rhythm::Node::group(&__rhythm::declare::Siblings, #nodes))
}

/// `&Keyline::new(required, ..).with_color(..)`, which every built-in layer's schema promises.
fn constructor_call(layer: &DeclaredLayer) -> TokenStream {
    let DeclaredLayer { declared, values } = layer;
    let (mut required, mut builders) = (Vec::new(), Vec::new());
    for (parameter, value) in declared.schema.parameters.iter().zip(values) {
        let Some(value) = value.as_ref().map(|value| value::expression(value.as_value())) else { continue };
        if parameter.is_required {
            required.push(value);
        } else {
            let builder = format_ident!("with_{}", parameter.field);
            builders.push(quote!(.#builder(#value)));
        }
    }
    let name = Ident::new(declared.schema.rust_name, Span::call_site());
    quote!(&__rhythm::#name::new(#(#required),*) #(#builders)*)
}

/// Stable Rust lets a macro warn only by using something deprecated.
pub(crate) fn warning(span: Span, message: &str) -> TokenStream {
    let usage = quote_spanned!(span=> CONFIG_WARNING);
    quote!(const _: () = { #[deprecated(note = #message)] const #usage: () = (); #usage };)
}
