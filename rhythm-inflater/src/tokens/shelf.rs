//! The token files that one config reads, each once, and the limits that they share.

use super::file::TokenFile;
use super::json::{self, Json, Origin};
use super::reference::FileName;
use crate::diagnostic::{Mistake, Problem};
use crate::limits::{self, TokenBudget};
use crate::load::{Loader, Located};
use crate::source::{Place, Source};
use crate::suggest::code;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// The files that `$ref`s name, by [`FileName::path`]. One that cannot be read matters only to a token that is used.
pub(super) type Links = HashMap<PathBuf, Result<Rc<TokenFile>, Problem>>;

#[derive(Default)]
pub(crate) struct Shelf {
    /// By their file's identity.
    parsed: HashMap<PathBuf, Result<Rc<Json>, Problem>>,
    indexed: Vec<(Rc<Json>, Rc<TokenFile>)>,
    pub(super) budget: TokenBudget,
}

impl Shelf {
    /// `named` is where its path is written.
    pub(crate) fn parse(&mut self, file: &Located<'_>, source: Rc<Source>, named: &Place) -> Result<Rc<Json>, Problem> {
        let parsed = self.parsed.entry(file.identity.clone()).or_insert_with(|| {
            self.budget.add_file(source.len(), json::count_values(source.text())).map_err(|it| it.at(named))?;
            json::parse(Origin { source, folder: file.path().parent().unwrap_or(Path::new("")).into() })
        });
        parsed.clone()
    }

    pub(super) fn read(&mut self, loader: &Loader<'_>, file: &Located<'_>, named: &Place) -> Result<Rc<Json>, Problem> {
        if let Some(parsed) = self.parsed.get(&file.identity) {
            return parsed.clone();
        }
        self.budget.check().map_err(|mistake| mistake.at(named))?;
        let source = loader.read(file, limits::TOKEN_FILE_BYTES).map_err(|mistake| mistake.at(named))?;
        self.parse(file, source, named)
    }

    /// By the rules for imports.
    pub(super) fn follow(&mut self, loader: &mut Loader<'_>, name: &FileName) -> Result<Rc<Json>, Problem> {
        if name.written.contains("://") {
            let mistake = Mistake::new(format!("{} is an address, and only files are read", code(&name.written)));
            return Err(mistake.help("save it beside the tokens, and write its path").at(&name.place()));
        }
        let file = loader.locate(&name.json.origin.folder, Path::new(&name.written), &name.place())?;
        self.read(loader, &file, &name.place())
    }

    /// The whole of the file that `json` is written in.
    pub(super) fn root_of(&self, json: &Json) -> Option<&Rc<Json>> {
        self.parsed.values().flatten().find(|root| Rc::ptr_eq(&root.origin, &json.origin))
    }

    pub(super) fn index(&mut self, root: &Rc<Json>) -> Result<Rc<TokenFile>, Problem> {
        if let Some((_, file)) = self.indexed.iter().find(|(own, _)| Rc::ptr_eq(own, root)) {
            return Ok(file.clone());
        }
        let file = Rc::new(TokenFile::of(root, &mut self.budget)?);
        self.indexed.push((root.clone(), file.clone()));
        Ok(file)
    }

    pub(super) fn links_of(&mut self, loader: &mut Loader<'_>, file: &Rc<TokenFile>) -> Links {
        let (mut links, mut waiting) = (Links::new(), vec![file.clone()]);
        while let Some(file) = waiting.pop() {
            for (path, name) in &file.linked {
                if links.len() < limits::TOKEN_SOURCES && !links.contains_key(path) {
                    let linked = self.follow(loader, name).and_then(|root| self.index(&root));
                    waiting.extend(linked.iter().cloned());
                    links.insert(path.clone(), linked);
                }
            }
        }
        links
    }
}
