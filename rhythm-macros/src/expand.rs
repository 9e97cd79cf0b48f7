//! One macro call, from its tokens to its expansion. Nothing is kept between calls: an editor's macro server lives long.

use crate::call::{Call, Macro};
use crate::configure;
use crate::emit::{Emitter, constants, live_group, warning};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use rhythm_inflater::Severity;
use rhythm_inflater::compiler::{self, Imports, Input, Outcome, PlannedOverlay, Shape};
use std::path::{Path, PathBuf};
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result};

pub(crate) fn expand(kind: Macro, input: TokenStream) -> TokenStream {
    expand_through(None, kind, input)
}

/// `input` is a macro's name, `$crate`, and the call's own tokens.
pub(crate) fn expand_for_facade(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    match tokens.next().and_then(|name| Macro::named(&name.to_string())) {
        Some(kind) => expand_through(tokens.next(), kind, tokens.collect()),
        None => compile_error(Span::call_site(), "this macro is for `rhythm-overlays` alone"),
    }
}

fn expand_through(facade: Option<TokenTree>, kind: Macro, input: TokenStream) -> TokenStream {
    let call = (|input: ParseStream<'_>| Call::parse(kind, facade, input)).parse2(input);
    call.and_then(|call| expand_call(kind, &call)).unwrap_or_else(|error| {
        let errors = error.into_iter().map(|error| compile_error(error.span(), &error.to_string()));
        enclose(kind, &failure(kind, &errors.collect::<Vec<_>>()))
    })
}

/// Constants are items. The rest is an expression.
fn enclose(kind: Macro, content: &TokenStream) -> TokenStream {
    if kind == Macro::IncludeConstants { content.clone() } else { quote!({ #content }) }
}

/// As a block's value, an error has whatever type the caller expects, so it causes no other.
fn failure(kind: Macro, errors: &[TokenStream]) -> TokenStream {
    if kind == Macro::IncludeConstants { quote!(#(#errors;)*) } else { quote!(#(#errors);*) }
}

fn expand_call(kind: Macro, call: &Call) -> Result<TokenStream> {
    let span = call.source.span();
    let base = crate_folder(span)?;
    let outcome = read_config(kind, call, &base)?;
    let tracking = outcome.files.iter().filter_map(|file| track(&base.join(file)));
    let (mut errors, mut warnings) = (Vec::new(), Vec::new());
    for (severity, message) in compiler::messages(&outcome.diagnostics) {
        match severity {
            Severity::Warning => warnings.push(warning(span, &message)),
            _ => errors.push(compile_error(span, &message)),
        }
    }
    let value = match &outcome.overlays {
        None => failure(kind, &errors),
        Some(overlays) => {
            let emitter = Emitter::new(&call.options, span);
            match (kind, &call.title) {
                (Macro::IncludeOverlays, _) => emitter.overlays(overlays)?,
                (Macro::IncludeConstants, _) => constants(&outcome.globals, &call.options),
                (Macro::LiveOverlays, _) => live_group(&emitter.overlays(overlays)?, overlays, call, &base)?,
                (_, Some(title)) => emitter.overlay(find_titled(overlays, title, &call.source)?)?,
                (Macro::Layer, None) => emitter.layer(&overlays[0].layers[0])?,
                (_, None) => emitter.overlay(&overlays[0])?,
            }
        }
    };
    Ok(enclose(kind, &quote!(#(#tracking)* #(#warnings)* #value)))
}

fn read_config(kind: Macro, call: &Call, base: &Path) -> Result<Outcome> {
    let inflater = configure::inflater(&call.options)?;
    let source = call.source.value();
    let caller = call.source.span().unwrap().local_file().and_then(|file| std::path::absolute(file).ok());
    let input = if kind.reads_file() {
        let caller_folder = caller.as_deref().and_then(|file| file.parent()?.strip_prefix(base).ok());
        Input::File { base, path: Path::new(&source), caller_folder }
    } else {
        Input::Text { text: &source, imports: Imports::RelativeTo(base) }
    };
    let shape = match kind {
        Macro::IncludeOverlays | Macro::IncludeOverlay | Macro::LiveOverlays => Shape::Overlays,
        Macro::IncludeConstants => Shape::Globals,
        Macro::Overlay => Shape::OneOverlay,
        Macro::Layer => Shape::OneLayer,
    };
    let mut outcome = compiler::plan(&inflater, &input, shape);
    outcome.files.sort();
    outcome.files.dedup();
    // A failed build runs again anyway, and a file that cannot be read would be a second error.
    outcome.files.retain(|_| outcome.overlays.is_some());
    Ok(outcome)
}

fn crate_folder(span: Span) -> Result<PathBuf> {
    let message = "CARGO_MANIFEST_DIR is not set: build with cargo, or set it to the folder that paths are relative to";
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").ok_or_else(|| Error::new(span, message))?;
    // Other build systems make it relative to the compiler's working directory, which `include_bytes!` is not.
    let folder = if folder.is_empty() { ".".into() } else { folder };
    std::path::absolute(folder).map_err(|error| Error::new(span, format!("cannot use CARGO_MANIFEST_DIR: {error}")))
}

/// Makes cargo rebuild when the file changes. An unnamed constant leaves nothing in the binary.
fn track(file: &Path) -> Option<TokenStream> {
    let path = file.to_str()?;
    // Naming the variable rebuilds a crate that has moved.
    Some(quote!(
        const _: (&[::core::primitive::u8], &::core::primitive::str) =
            (::core::include_bytes!(#path), ::core::env!("CARGO_MANIFEST_DIR"));
    ))
}

fn find_titled<'a>(overlays: &'a [PlannedOverlay], title: &LitStr, path: &LitStr) -> Result<&'a PlannedOverlay> {
    let (wanted, path) = (title.value(), path.value());
    let matches: Vec<_> = overlays.iter().filter(|overlay| overlay.title.as_ref() == Some(&wanted)).collect();
    let message = match matches[..] {
        [overlay] => return Ok(overlay),
        [] => {
            let titles: Vec<&str> = overlays.iter().filter_map(|overlay| overlay.title.as_deref()).collect();
            format!("`{path}` has no overlay titled `{wanted}`: {}", compiler::suggest(&wanted, "titles", &titles))
        }
        _ => format!("`{path}` has {} overlays titled `{wanted}`: rename all but one", matches.len()),
    };
    Err(Error::new(title.span(), message))
}

fn compile_error(span: Span, message: &str) -> TokenStream {
    quote_spanned!(span=> ::core::compile_error!(#message))
}
