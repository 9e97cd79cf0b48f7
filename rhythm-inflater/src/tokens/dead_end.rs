//! Whether a token is missing because a group draws on one that does not exist.

use super::catalog::{Imported, Tokens};
use super::reference::Reference;
use crate::diagnostic::Mistake;
use crate::suggest::code;
use std::rc::Rc;

/// A path that a group of `import` passed on, and that led to no token.
pub(super) struct DeadEnd {
    pub(super) import: Rc<Imported>,
    pub(super) target: Reference,
}

impl DeadEnd {
    /// `searched` are the files that the target was looked for in. `path` is the token that was asked for.
    pub(super) fn broken_extension(&self, path: &str, searched: &Tokens) -> Option<Mistake> {
        let file_of = |reference: &Reference| reference.file.as_ref().map(|file| file.written.clone());
        let extensions = self.import.file.extensions.iter();
        let used =
            extensions.filter(|(_, it)| is_within(&self.target.path, &it.path) && file_of(it) == file_of(&self.target));
        let (group, source) = used.max_by_key(|(group, it)| (it.path.len(), is_within(path, group), *group))?;
        let files = || searched.imports.iter().map(|import| &import.file);
        let mut paths = searched.paths().chain(files().flat_map(|file| file.tokens.keys().map(String::as_str)));
        let mut filled = files().flat_map(|file| file.extensions.keys());
        let is_related = |own: &str| is_within(own, &source.path) || is_within(&source.path, own);
        if paths.any(is_related) || filled.any(|own| is_related(own)) {
            return None;
        }
        let place = file_of(source).map_or_else(String::new, |file| format!(" in {}", code(&file)));
        let (path, group, source) = (code(path), code(group), code(&source.path));
        let mistake =
            Mistake::new(format!("unknown token {path}: {group} draws on {source}, which is no group{place}"));
        Some(mistake.help(format!("correct the `$extends` or `$ref` of {group}, or import the file that has {source}")))
    }
}

fn is_within(path: &str, group: &str) -> bool {
    path.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
