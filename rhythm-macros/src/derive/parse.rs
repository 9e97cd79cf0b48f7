//! A struct to the layer type that it declares.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::meta::ParseNestedMeta;
use syn::{Attribute, Data, DeriveInput, Error, Fields, GenericArgument, GenericParam, Ident, Lifetime, Path};
use syn::{PathArguments, Result, Token, Type};

pub(super) struct LayerStruct<'a> {
    pub(super) name: &'a Ident,
    pub(super) lifetime: Option<&'a Lifetime>,
    pub(super) is_group: bool,
    pub(super) runtime: Option<Path>,
    pub(super) fields: Vec<LayerField<'a>>,
}

pub(super) struct LayerField<'a> {
    pub(super) name: &'a Ident,
    /// Without its `Option`.
    pub(super) value_type: &'a Type,
    pub(super) if_absent: IfAbsent,
    /// A variant of `Constraint`.
    pub(super) constraint: Ident,
}

pub(super) enum IfAbsent {
    Error,
    Default(TokenStream),
    None,
}

pub(super) fn parse(input: &DeriveInput) -> Result<LayerStruct<'_>> {
    let fields = match &input.data {
        Data::Struct(data) if !matches!(data.fields, Fields::Unnamed(_)) => &data.fields,
        _ => return Err(Error::new(input.ident.span(), "a layer is a struct with named fields, or with none")),
    };
    let mut layer =
        LayerStruct { name: &input.ident, lifetime: None, is_group: false, runtime: None, fields: Vec::new() };
    for parameter in &input.generics.params {
        match parameter {
            GenericParam::Lifetime(parameter) if layer.lifetime.is_none() => layer.lifetime = Some(&parameter.lifetime),
            _ => {
                return Err(Error::new_spanned(
                    parameter,
                    "a layer can have one lifetime, for its text, and no other generics",
                ));
            }
        }
    }
    for_each_option(&input.attrs, |option| {
        if option.path.is_ident("group") {
            layer.is_group = true;
        } else if option.path.is_ident("crate") {
            layer.runtime = Some(option.value()?.parse()?);
        } else {
            return Err(option.error("expected `group` or `crate = PATH`"));
        }
        Ok(())
    })?;
    for field in fields {
        layer.fields.extend(field.ident.as_ref().map(|name| parse_field(name, &field.ty, &field.attrs)).transpose()?);
    }
    Ok(layer)
}

fn parse_field<'a>(name: &'a Ident, declared_type: &'a Type, attributes: &[Attribute]) -> Result<LayerField<'a>> {
    let optional_type = option_content(declared_type);
    let value_type = ungrouped(optional_type.unwrap_or(declared_type));
    if matches!(value_type, Type::Reference(it) if it.lifetime.as_ref().is_some_and(|it| it.ident == "static")) {
        let message = "text that is read at run time is not `'static`: give the struct a lifetime, and write `&'a str`";
        return Err(Error::new_spanned(value_type, message));
    }
    let if_absent = match value_type {
        _ if optional_type.is_some() => IfAbsent::None,
        Type::Path(it) if it.path.is_ident("bool") => IfAbsent::Default(quote::quote!(false)),
        _ => IfAbsent::Error,
    };
    let mut field = LayerField { name, value_type, if_absent, constraint: Ident::new("Any", Span::call_site()) };
    for_each_option(attributes, |option| {
        if option.path.is_ident("default") && optional_type.is_none() {
            field.if_absent = IfAbsent::Default(expression(&option)?);
        } else if option.path.is_ident("default") {
            return Err(option.error("an `Option` is `None` when it is left out, so it takes no default"));
        } else if option.path.is_ident("positive") {
            field.constraint = Ident::new("Positive", Span::call_site());
        } else if option.path.is_ident("non_negative") {
            field.constraint = Ident::new("NonNegative", Span::call_site());
        } else {
            return Err(option.error("expected `default = EXPR`, `positive` or `non_negative`"));
        }
        Ok(())
    })?;
    Ok(field)
}

fn for_each_option(attributes: &[Attribute], mut visit: impl FnMut(ParseNestedMeta<'_>) -> Result<()>) -> Result<()> {
    let mut ours = attributes.iter().filter(|attribute| attribute.path().is_ident("layer"));
    ours.try_for_each(|attribute| attribute.parse_nested_meta(&mut visit))
}

/// The tokens up to the next comma. Parsing them would take syn's `full` feature, which is slow to build.
fn expression(option: &ParseNestedMeta<'_>) -> Result<TokenStream> {
    let input = option.value()?;
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![,]) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    if tokens.is_empty() { Err(option.error("expected a constant after `default =`")) } else { Ok(tokens) }
}

fn option_content(declared_type: &Type) -> Option<&Type> {
    let Type::Path(path) = ungrouped(declared_type) else { return None };
    let last = path.path.segments.last().filter(|segment| segment.ident == "Option")?;
    match &last.arguments {
        PathArguments::AngleBracketed(arguments) => match arguments.args.first()? {
            GenericArgument::Type(content) => Some(content),
            _ => None,
        },
        _ => None,
    }
}

/// Looks through the invisible group that `macro_rules!` puts around a type.
fn ungrouped(declared_type: &Type) -> &Type {
    if let Type::Group(group) = declared_type { ungrouped(&group.elem) } else { declared_type }
}
