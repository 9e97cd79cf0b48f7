//! A group of compiled overlays that follows its file in a debug build.

use super::custom::rust_path;
use crate::call::{Call, Entry};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use rhythm_inflater::compiler::{PlannedLayer, PlannedOverlay};
use std::collections::BTreeSet;
use std::path::Path;
use syn::{LitStr, Result};

const NO_INFLATER: &str = "`live_overlays!` reads the file again in a debug build, which needs another crate: run \
                           `cargo add rhythm-inflater --features live-reload`, or use `include_overlays!`";
const NO_FEATURE: &str = "`live_overlays!` reads the file again in a debug build, which needs a feature: add \
                          `live-reload` to the features of `rhythm-overlays` in Cargo.toml, or use `include_overlays!`";

/// `compiled` is the static slice of `overlays`.
pub(crate) fn live_group(
    compiled: &TokenStream,
    overlays: &[PlannedOverlay],
    call: &Call,
    base: &Path,
) -> Result<TokenStream> {
    let (runtime, group) = (call.options.runtime_path(), Ident::new("group", Span::mixed_site()));
    let compiled = quote!(<#runtime::OverlayGroup as ::core::convert::From<_>>::from({ #compiled }));
    let can_follow = quote!(all(debug_assertions, not(target_family = "wasm")));
    let refusal = |message: &str| quote_spanned!(call.source.span()=> ::core::compile_error!(#message));
    let followed_by = |inflater: TokenStream| -> Result<TokenStream> {
        let follow = follow(&inflater, &group, overlays, call, base)?;
        Ok(quote!({ let #group = #compiled; #follow; #group }))
    };
    let followed = match &call.options.facade {
        Some(facade) => {
            let (followed, refusal) = (followed_by(quote!(#facade::inflater))?, refusal(NO_FEATURE));
            quote!(#facade::__if_live_reload!(#followed else { #refusal }))
        }
        None if lacks_inflater(base) => refusal(NO_INFLATER),
        None => followed_by(quote!(::rhythm_inflater))?,
    };
    Ok(quote! {
        #[cfg(#can_follow)]
        let #group = #followed;
        #[cfg(not(#can_follow))]
        let #group = #compiled;
        #group
    })
}

/// The compiler would only say that it cannot find a crate.
fn lacks_inflater(base: &Path) -> bool {
    std::fs::read_to_string(base.join("Cargo.toml"))
        .is_ok_and(|manifest| !manifest.replace('_', "-").contains("rhythm-inflater"))
}

fn follow(
    inflater: &TokenStream,
    group: &Ident,
    overlays: &[PlannedOverlay],
    call: &Call,
    base: &Path,
) -> Result<TokenStream> {
    let (options, path, base) = (&call.options, &call.source, base.to_string_lossy());
    let mut paths: BTreeSet<String> = options.aliases.iter().map(|alias| alias.value.value()).collect();
    overlays.iter().for_each(|overlay| add_types(&overlay.layers, &mut paths));
    let mut layers: Vec<_> = options.layers.iter().map(|Entry { name, value }| quote!(::<#value>(#name))).collect();
    for name in paths.iter().filter(|name| name.contains("::")) {
        let path = rust_path(name, path.span())?;
        layers.push(quote!(::<#path>(#name)));
    }
    let pairs = |entries: &[Entry<LitStr>]| {
        let pairs = entries.iter().map(|Entry { name, value }| quote!((#name, #value)));
        quote!(&[#(#pairs),*])
    };
    let (variables, aliases, is_magic) =
        (pairs(&options.variables), pairs(&options.aliases), options.has_magic_variables);
    let allowed = options.allowed.as_ref().map_or(quote!(None), |names| quote!(Some(&[#(#names),*])));
    Ok(quote!(#inflater::__follow!(&#group, #inflater::Inflater::new() #(.with_layer #layers)*, {
        base: #base,
        path: #path,
        has_magic_variables: #is_magic,
        variables: #variables,
        aliases: #aliases,
        allowed: ::core::option::Option::#allowed,
    })))
}

fn add_types(layers: &[PlannedLayer], names: &mut BTreeSet<String>) {
    for layer in layers {
        names.insert(layer.type_name.to_string());
        add_types(layer.children.as_deref().unwrap_or_default(), names);
    }
}
