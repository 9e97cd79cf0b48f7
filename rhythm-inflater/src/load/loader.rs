use super::files::{self, display_name, normalized};
use super::input::{Imports, Input, Memory};
use crate::diagnostic::{Mistake, Problem};
use crate::limits;
use crate::source::{Place, Source};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

const INLINE_NAME: &str = "<inline>";

pub(crate) struct Loader<'a> {
    /// What all paths are relative to.
    base: &'a Path,
    imports: Imports<'a>,
    memory: &'a Memory,
    /// The files that are being read, outermost first.
    chain: Vec<Link>,
    /// Every file that was read or looked for.
    files: Vec<PathBuf>,
}

struct Link {
    identity: PathBuf,
    name: Arc<str>,
}

/// A file that may be imported.
pub(crate) struct Located<'a> {
    /// That of the importing file, which `written` is relative to.
    folder: &'a Path,
    written: &'a Path,
    /// The same for all paths to one file.
    pub(crate) identity: PathBuf,
}

impl Located<'_> {
    pub(crate) fn path(&self) -> PathBuf {
        self.folder.join(self.written)
    }
}

impl<'a> Loader<'a> {
    pub(crate) fn new(input: &Input<'a>, memory: &'a Memory) -> Self {
        let (base, imports) = match *input {
            Input::File { base, .. } => (base, Imports::RelativeTo(base)),
            Input::Text { imports: imports @ (Imports::Within(base) | Imports::RelativeTo(base)), .. } => {
                (base, imports)
            }
            Input::Text { imports: Imports::Refused, .. } => (Path::new(""), Imports::Refused),
        };
        Self { base, imports, memory, chain: Vec::new(), files: Vec::new() }
    }

    pub(crate) fn into_files(self) -> Vec<PathBuf> {
        self.files
    }

    /// The input's text, and the folder that its imports are relative to.
    pub(crate) fn open<'i>(&mut self, input: &Input<'i>) -> Result<(Rc<Source>, &'i Path), Mistake> {
        match *input {
            Input::Text { text, .. } => {
                files::check_size(INLINE_NAME, text.len(), limits::FILE_BYTES)?;
                Ok((Source::new(INLINE_NAME, text, "UTF-8"), Path::new("")))
            }
            Input::File { base, path, caller_folder } => {
                self.files.push(path.to_owned());
                let file = Located { folder: Path::new(""), written: path, identity: self.identity(path) };
                let source = self.read(&file, limits::FILE_BYTES).map_err(|mistake| {
                    let beside = caller_folder.map(|folder| folder.join(path));
                    match beside.filter(|beside| !base.join(path).exists() && base.join(beside).is_file()) {
                        Some(beside) => mistake.help(format!(
                            "the path is relative to the crate's Cargo.toml: did you mean `{}`?",
                            display_name(&beside)
                        )),
                        None => mistake,
                    }
                })?;
                self.enter(&file, &source);
                Ok((source, path.parent().unwrap_or(Path::new(""))))
            }
        }
    }

    /// `place` is where the path is written.
    pub(crate) fn locate<'p>(
        &mut self,
        folder: &'p Path,
        written: &'p Path,
        place: &Place,
    ) -> Result<Located<'p>, Problem> {
        let path = folder.join(written);
        let identity = self.identity(&path);
        self.check_access(&path, &identity, place)?;
        let file = Located { folder, written, identity };
        if !self.is_folder(&file) {
            self.files.push(path);
        }
        self.check_chain(&file.identity, place)?;
        Ok(file)
    }

    pub(crate) fn has(&self, file: &Located<'_>) -> bool {
        self.memory.texts.contains_key(&normalized(&file.path()))
            || !self.memory.is_everything && file.identity.exists()
    }

    pub(crate) fn is_folder(&self, file: &Located<'_>) -> bool {
        !self.memory.is_everything && file.identity.is_dir()
    }

    pub(crate) fn read(&self, file: &Located<'_>, most_bytes: usize) -> Result<Rc<Source>, Mistake> {
        let (path, name) = (normalized(&file.path()), display_name(&file.path()));
        match self.memory.texts.get(&path) {
            Some(text) => files::check_size(&name, text.len(), most_bytes).map(|()| Source::new(&name, text, "UTF-8")),
            None if self.memory.is_everything => Err(Mistake::new(format!("cannot find `{name}`"))),
            None => files::read(self.base, file.folder, file.written, most_bytes),
        }
    }

    /// Until [`leave`](Self::leave), an import of this file is a cycle.
    pub(crate) fn enter(&mut self, file: &Located<'_>, source: &Source) {
        self.chain.push(Link { identity: file.identity.clone(), name: source.name.clone() });
    }

    pub(crate) fn leave(&mut self) {
        self.chain.pop();
    }

    fn identity(&self, path: &Path) -> PathBuf {
        if self.memory.is_everything { normalized(path) } else { canonical(&self.base.join(path)) }
    }

    fn check_access(&self, path: &Path, identity: &Path, place: &Place) -> Result<(), Problem> {
        match self.imports {
            Imports::RelativeTo(_) => Ok(()),
            Imports::Refused => Err(Problem::error(place, "a config that is given as a string cannot import files")
                .help("allow a folder with `Inflater::with_import_folder`, or inflate a file")),
            Imports::Within(folder) => {
                // The nearest part that exists is what counts, so that a link cannot tell what is outside the folder.
                let full = Path::new(".").join(folder).join(path);
                let existing = full.ancestors().find_map(|part| part.canonicalize().ok());
                let climbs_out = path.has_root() && !identity.exists() || normalized(path).starts_with("..");
                if !climbs_out && existing.is_some_and(|existing| existing.starts_with(canonical(folder))) {
                    return Ok(());
                }
                Err(Problem::error(place, "this file is outside the folder that imports are allowed from")
                    .help(format!("that folder is `{}`", folder.display())))
            }
        }
    }

    fn check_chain(&self, identity: &Path, place: &Place) -> Result<(), Problem> {
        if let Some(start) = self.chain.iter().position(|link| link.identity == identity) {
            let cycle = self.chain[start..].iter().chain([&self.chain[start]]);
            let names: Vec<&str> = cycle.map(|link| &*link.name).collect();
            return Err(Problem::error(place, format!("import cycle: {}", names.join(" -> ")))
                .help("move what these files share into a file of its own"));
        }
        if self.chain.len() > limits::DEPTH {
            return Err(limits::too_deep(place, "imports"));
        }
        Ok(())
    }
}

fn canonical(path: &Path) -> PathBuf {
    Path::new(".").join(path).canonicalize().unwrap_or_else(|_| path.to_owned())
}
