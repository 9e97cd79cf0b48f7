//! From a file of any kind to the tokens that an import brings.

use super::catalog::Imported;
use super::file::TokenFile;
use super::json::Json;
use super::modes::Refusal;
use super::shelf::Shelf;
use super::{figma, resolver};
use crate::diagnostic::Problem;
use crate::load::Loader;
use std::rc::Rc;

/// `theme` is the value of the import's `theme=`.
pub(crate) fn open(
    shelf: &mut Shelf,
    loader: &mut Loader<'_>,
    root: &Rc<Json>,
    mut theme: Option<&str>,
) -> Result<Imported, Refusal> {
    let file = if resolver::is_resolver(root) {
        let sources = resolver::sources(shelf, loader, root, theme.take())?;
        Rc::new(TokenFile::merged(root, &sources, &mut shelf.budget)?)
    } else if figma::is_variables_reply(root) {
        let sets = figma::as_sets(root, theme.take())?;
        Rc::new(TokenFile::of(&sets, &mut shelf.budget)?)
    } else {
        shelf.index(root)?
    };
    let mut imported = Imported::new(Rc::new(shelf.links_of(loader, &file)), file);
    theme.map_or(Ok(()), |names| imported.choose_themes(names)).map_err(Refusal::Theme)?;
    Ok(imported)
}

pub(crate) fn warning_if_empty(imported: &Imported, root: &Json) -> Option<Problem> {
    imported.file.tokens.is_empty().then(|| {
        let help = figma::why_empty(root).unwrap_or_else(|| "a token is an object with `$value` or `value`".into());
        Problem::warning(&root.origin.source.place_at(0..1), "this file holds no tokens").help(help)
    })
}
