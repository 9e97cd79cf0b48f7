//! The texts that the editor has open, and what is known of each.

use rhythm_inflater::Inflater;
use rhythm_inflater::editor::{Analysis, Memory, file_key, is_token_file};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use url::Url;

#[derive(Default)]
pub(super) struct Documents {
    memory: Memory,
    open: BTreeMap<PathBuf, Document>,
}

pub(super) struct Document {
    /// As the editor spells it.
    pub(super) uri: String,
    pub(super) version: Option<i64>,
    /// A token file has none: it only stands in for the saved one.
    pub(super) analysis: Option<Analysis>,
}

/// A text that has no file gets a name that no file has.
pub(super) fn path_of(uri: &str) -> PathBuf {
    let file = Url::parse(uri).ok().filter(|url| url.scheme() == "file").and_then(|url| url.to_file_path().ok());
    file.map_or_else(|| uri.replace(['/', '\\', '<'], "_").into(), |file| file_key(&file))
}

impl Documents {
    pub(super) fn set(&mut self, uri: String, version: Option<i64>, text: String) -> PathBuf {
        let path = path_of(&uri);
        self.memory.texts.insert(path.clone(), text);
        self.open.insert(path.clone(), Document { uri, version, analysis: None });
        path
    }

    pub(super) fn close(&mut self, path: &Path) {
        self.memory.texts.remove(path);
        self.open.remove(path);
    }

    /// Analyses again each config that a change to this file, or to any, may affect.
    pub(super) fn refresh(&mut self, inflater: &Inflater, changed: Option<&Path>) -> Vec<PathBuf> {
        let mut refreshed = Vec::new();
        for (path, document) in self.open.iter_mut().filter(|(path, _)| !is_token_file(path)) {
            if document.analysis.as_ref().zip(changed).is_none_or(|(analysis, changed)| analysis.depends_on(changed)) {
                document.analysis = Some(Analysis::new(inflater, path, &self.memory));
                refreshed.push(path.clone());
            }
        }
        refreshed
    }

    pub(super) fn imports(&self) -> impl Iterator<Item = &Path> {
        self.open.values().filter_map(|document| document.analysis.as_ref()).flat_map(Analysis::imports)
    }

    pub(super) fn get(&self, path: &Path) -> Option<&Document> {
        self.open.get(path)
    }

    pub(super) fn text(&self, path: &Path) -> Option<&str> {
        self.memory.texts.get(path).map(String::as_str)
    }

    pub(super) fn uri_of(&self, path: &Path) -> Option<String> {
        self.get(path).map(|document| document.uri.clone()).or_else(|| Some(Url::from_file_path(path).ok()?.into()))
    }
}
