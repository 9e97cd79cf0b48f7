//! Options to an inflater. A bad option is an error on its own token.

use crate::call::{Entry, Options};
use rhythm_inflater::{Diagnostics, Inflater, compiler};
use syn::{Error, LitStr, Result};

pub(crate) fn inflater(options: &Options) -> Result<Inflater> {
    let custom_names: Vec<String> = options.layers.iter().map(|layer| layer.name.value()).collect();
    let mut inflater =
        compiler::deferring(custom_names.iter().map(String::as_str)).with_magic_variables(options.has_magic_variables);
    for Entry { name, value } in &options.variables {
        inflater = inflater.with_variable(&name.value(), &value.value()).map_err(|errors| on_token(value, &errors))?;
    }
    for Entry { name, value } in &options.aliases {
        if custom_names.iter().any(|custom| custom.eq_ignore_ascii_case(&name.value())) {
            return Err(Error::new(name.span(), format!("`{}` is already a name in `layers`", name.value())));
        }
        inflater = inflater.with_alias(&name.value(), &value.value()).map_err(|errors| on_token(value, &errors))?;
    }
    if let Some(names) = &options.allowed {
        let resolve =
            |name: &LitStr| compiler::type_name(&inflater, &name.value()).map_err(|errors| on_token(name, &errors));
        let allowed = names.iter().map(resolve).collect::<Result<Vec<_>>>()?;
        inflater = inflater.with_filter(move |name| allowed.iter().any(|allowed| **allowed == *name));
    }
    Ok(inflater)
}

fn on_token(token: &LitStr, errors: &Diagnostics) -> Error {
    let words = errors.iter().flat_map(|error| [Some(error.message()), error.help()]).flatten();
    Error::new(token.span(), words.collect::<Vec<_>>().join(": "))
}
