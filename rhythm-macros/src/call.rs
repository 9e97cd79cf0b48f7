//! What a macro call says: its text or path, and its options.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use rhythm_inflater::compiler::suggest;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, LitStr, Path, Result, Token, token};

const OPTIONS: [&str; 6] = ["magic_variables", "vars", "aliases", "layers", "allow", "crate"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Macro {
    IncludeOverlays,
    IncludeOverlay,
    IncludeConstants,
    LiveOverlays,
    Overlay,
    Layer,
}

impl Macro {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "include_overlays" => Self::IncludeOverlays,
            "include_overlay" => Self::IncludeOverlay,
            "include_constants" => Self::IncludeConstants,
            "live_overlays" => Self::LiveOverlays,
            "overlay" => Self::Overlay,
            "layer" => Self::Layer,
            _ => return None,
        })
    }

    pub(crate) fn reads_file(self) -> bool {
        !matches!(self, Self::Overlay | Self::Layer)
    }
}

pub(crate) struct Call {
    /// The path, or the inline text.
    pub(crate) source: LitStr,
    pub(crate) title: Option<LitStr>,
    pub(crate) options: Options,
}

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) has_magic_variables: bool,
    pub(crate) variables: Vec<Entry<LitStr>>,
    pub(crate) aliases: Vec<Entry<LitStr>>,
    pub(crate) layers: Vec<Entry<Path>>,
    pub(crate) allowed: Option<Vec<LitStr>>,
    runtime: Option<Path>,
    /// The `$crate` of `rhythm-overlays`, if the call came through it.
    pub(crate) facade: Option<TokenTree>,
}

pub(crate) struct Entry<T> {
    pub(crate) name: LitStr,
    pub(crate) value: T,
}

impl Call {
    pub(crate) fn parse(kind: Macro, facade: Option<TokenTree>, input: ParseStream<'_>) -> Result<Self> {
        let source = if kind.reads_file() {
            string(input, "the config's path as a string literal, relative to the crate's Cargo.toml")?
        } else {
            string(input, "the config's text as a string literal")?
        };
        let title = (kind == Macro::IncludeOverlay).then(|| {
            comma(input)?;
            string(input, "the overlay's title, as in `include_overlay!(\"app.rhythm\", \"Title\")`")
        });
        let mut call = Self { source, title: title.transpose()?, options: Options { facade, ..Options::default() } };
        let mut seen = Vec::new();
        while comma(input)? && !input.is_empty() {
            let name = input.call(Ident::parse_any).map_err(|error| Error::new(error.span(), unknown_option("")))?;
            if seen.contains(&name) {
                return Err(Error::new(name.span(), format!("the option `{name}` is given twice")));
            }
            call.options.parse_one(&name, input)?;
            seen.push(name);
        }
        Ok(call)
    }
}

impl Options {
    pub(crate) fn runtime_path(&self) -> TokenStream {
        match (&self.runtime, &self.facade) {
            (Some(path), _) => quote!(#path),
            (None, Some(facade)) => quote!(#facade),
            (None, None) => quote!(::rhythm_runtime),
        }
    }

    fn parse_one(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        let expect = |starts_value: fn(ParseStream<'_>) -> bool, example: &str| {
            let has_equals = input.parse::<Option<Token![=]>>()?.is_some();
            if has_equals && starts_value(input) {
                return Ok(());
            }
            let span = if has_equals && !input.is_empty() { input.span() } else { name.span() };
            Err(Error::new(span, format!("expected `{name} = {example}`")))
        };
        match name.to_string().as_str() {
            "magic_variables" if input.peek(Token![=]) => {
                return Err(input.error("`magic_variables` takes no value: name it to turn it on, or leave it out"));
            }
            "magic_variables" => self.has_magic_variables = true,
            "vars" => {
                expect(|input| input.peek(token::Brace), "{ margin = \"24dp\" }")?;
                self.variables = entries(input, variable, |name| name.trim_start_matches('@').to_owned())?;
            }
            "aliases" => {
                expect(|input| input.peek(token::Brace), "{ \"guide\" => \"keyline\" }")?;
                let alias = |input: ParseStream<'_>| named(input, |input| string(input, "a layer's name in quotes"));
                self.aliases = entries(input, alias, str::to_ascii_lowercase)?;
            }
            "layers" => {
                expect(|input| input.peek(token::Brace), "{ \"badge\" => crate::Badge }")?;
                self.layers = entries(input, |input| named(input, type_path), str::to_ascii_lowercase)?;
            }
            "allow" => {
                expect(|input| input.peek(token::Bracket), "[\"keyline\", \"fill\"]")?;
                let content;
                syn::bracketed!(content in input);
                let names = content.parse_terminated(|input| string(input, "a layer's name in quotes"), Token![,])?;
                self.allowed = Some(names.into_iter().collect());
            }
            "crate" => {
                expect(|input| !input.is_empty() && !input.peek(LitStr), "my_runtime")?;
                self.runtime = Some(input.parse()?);
            }
            unknown => return Err(Error::new(name.span(), unknown_option(unknown))),
        }
        Ok(())
    }
}

fn unknown_option(name: &str) -> String {
    let problem = if name.is_empty() { "expected an option".into() } else { format!("unknown option `{name}`") };
    format!("{problem}: {}", suggest(name, "options", &OPTIONS))
}

/// Takes the comma between arguments, unless the call ends here.
fn comma(input: ParseStream<'_>) -> Result<bool> {
    Ok(!input.is_empty() && input.parse::<Token![,]>().map(|_| true)?)
}

fn string(input: ParseStream<'_>, expected: &str) -> Result<LitStr> {
    input.parse().map_err(|error| Error::new(error.span(), format!("expected {expected}")))
}

fn type_path(input: ParseStream<'_>) -> Result<Path> {
    Path::parse(input).map_err(|error| Error::new(error.span(), "expected the path of a type, such as `crate::Badge`"))
}

/// `{ entry, entry }`, in which no two names have the same `key`.
fn entries<T>(
    input: ParseStream<'_>,
    entry: fn(ParseStream<'_>) -> Result<Entry<T>>,
    key: fn(&str) -> String,
) -> Result<Vec<Entry<T>>> {
    let content;
    syn::braced!(content in input);
    let entries: Vec<_> = Punctuated::<_, Token![,]>::parse_terminated_with(&content, entry)?.into_iter().collect();
    let mut seen = std::collections::HashSet::new();
    match entries.iter().find(|entry| !seen.insert(key(&entry.name.value()))) {
        Some(Entry { name, .. }) => Err(Error::new(name.span(), format!("`{}` is given twice", name.value()))),
        None => Ok(entries),
    }
}

/// `margin = "24dp"`. A name that is no Rust identifier can be quoted.
fn variable(input: ParseStream<'_>) -> Result<Entry<LitStr>> {
    let name = match input.call(Ident::parse_any) {
        Ok(name) => LitStr::new(&name.unraw().to_string(), name.span()),
        Err(_) => string(input, "a variable's name without its `@`, as in `margin = \"24dp\"`")?,
    };
    if input.peek(Token![=>]) {
        return Err(input.error("expected `=`, as in `margin = \"24dp\"`"));
    }
    input.parse::<Token![=]>()?;
    Ok(Entry { name, value: string(input, "the value in quotes, as in `margin = \"24dp\"`")? })
}

/// `"name" => value`.
fn named<T>(input: ParseStream<'_>, value: fn(ParseStream<'_>) -> Result<T>) -> Result<Entry<T>> {
    let name = string(input, "a layer's name in quotes")?;
    let text = name.value();
    let is_word =
        text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    if !is_word {
        return Err(Error::new(name.span(), "a layer's name is a letter and then letters, digits, `-`, `_` or `.`"));
    }
    if ["import", "include"].iter().any(|keyword| keyword.eq_ignore_ascii_case(&text)) {
        return Err(Error::new(name.span(), format!("`{text}` is part of the language, and cannot name a layer")));
    }
    input.parse::<Token![=>]>()?;
    Ok(Entry { name, value: value(input)? })
}
