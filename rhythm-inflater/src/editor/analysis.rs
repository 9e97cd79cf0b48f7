use super::location::{Position, byte_at};
use crate::diagnostic::Diagnostics;
use crate::inflater::Inflater;
use crate::load::{Input, Memory, normalized};
use crate::resolve::Settings;
use crate::resolve::inspection::Inspection;
use crate::source::{Place, Source};
use crate::tokens::has_token_extension;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// One config as it stands, with all that it imports.
pub struct Analysis {
    pub(super) path: PathBuf,
    pub(super) settings: Settings,
    pub(super) source: Rc<Source>,
    pub(super) diagnostics: Diagnostics,
    pub(super) inspection: Option<Inspection>,
    files: Vec<PathBuf>,
}

/// The path by which [`Memory`] and locations know a file.
pub fn file_key(path: &Path) -> PathBuf {
    normalized(path)
}

pub const TOKEN_EXTENSIONS: &[&str] = &crate::tokens::TOKEN_EXTENSIONS;

pub fn is_token_file(path: &Path) -> bool {
    has_token_extension(path)
}

impl Analysis {
    /// `path` is a key of `memory`.
    pub fn new(inflater: &Inflater, path: &Path, memory: &Memory) -> Self {
        let input = Input::File { base: Path::new(""), path, caller_folder: None };
        let (outcome, inspection) = Inspection::of(&inflater.settings, &input, memory);
        let text = memory.texts.get(path).filter(|_| inspection.is_some()).map_or("", String::as_str);
        Self {
            path: path.into(),
            settings: inflater.settings.clone(),
            source: Source::new(&path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/"), text, "UTF-8"),
            diagnostics: outcome.diagnostics,
            inspection,
            files: outcome.files.iter().map(|file| file_key(file)).collect(),
        }
    }

    /// Whether it read that file, or looked for it.
    pub fn depends_on(&self, file: &Path) -> bool {
        self.files.iter().any(|own| own == file)
    }

    /// The files that it read or looked for, but for its own.
    pub fn imports(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(PathBuf::as_path).filter(|file| *file != self.path)
    }

    /// The whole line, and an offset into it.
    pub(super) fn line_at(&self, position: Position) -> Option<(Place, usize)> {
        let line = self.source.lines().nth(position.line)?;
        let offset = byte_at(line.text(), position.column);
        Some((line, offset))
    }
}
