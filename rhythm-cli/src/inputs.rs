//! The files that a command reads, so that it writes over none of them.

use crate::args::{SceneArgs, SourceArgs};
use crate::config::Reader;
use crate::failure::Failure;
use crate::picture::Picture;
use crate::sources::web::page_file;
use crate::surface::Surface;
use rhythm_inflater::compiler::{self, Shape};
use std::fs;
use std::path::{Path, PathBuf};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

#[derive(Default)]
pub(crate) struct Inputs(Vec<Input>);

struct Input {
    /// Such as `--boxes`.
    role: &'static str,
    path: PathBuf,
}

impl Inputs {
    pub(crate) fn of_source(source: &SourceArgs) -> Self {
        let boxes = source.boxes.as_deref().map(|path| if path == "-" { Path::new("/dev/stdin") } else { path });
        Self::of_scene(&source.scene).with("--boxes", boxes)
    }

    pub(crate) fn of_scene(scene: &SceneArgs) -> Self {
        let pages = scene.web.urls.iter().filter_map(|it| page_file(it));
        let files = Self::default().with("--over", &scene.over).with("--url", pages);
        files.with("--script", &scene.web.script).with("--storage-state", &scene.web.storage_state)
    }

    /// Adds a config, and all that it imports.
    pub(crate) fn with_config(self, reader: &Reader, path: &Path) -> Self {
        let input = compiler::Input::File { base: Path::new(""), path, caller_folder: None };
        // A pipe can be read only once.
        let files = path.is_file().then(|| compiler::plan(&reader.inflater, &input, Shape::Overlays).files);
        self.with("the config", [path]).with("the import", files.unwrap_or_default())
    }

    pub(crate) fn with(mut self, role: &'static str, paths: impl IntoIterator<Item: AsRef<Path>>) -> Self {
        self.0.extend(paths.into_iter().map(|path| Input { role, path: path.as_ref().into() }));
        self
    }

    /// Fails if the file that `option` writes is an input.
    pub(crate) fn refuse(&self, option: &str, output: Option<&Path>) -> Result<(), Failure> {
        let clash = output.and_then(|output| Some((output, self.0.iter().find(|it| is_same(&it.path, output))?)));
        let Some((output, Input { role, path })) = clash else { return Ok(()) };
        let (output, path) = (output.display(), path.display());
        Err(Failure::Usage(format!("{option} would write `{output}` over {role} `{path}`: choose another name")))
    }

    /// The same for the pictures of several screens, which have a page or a size added to the name of `-o`.
    pub(crate) fn refuse_pictures<'a>(
        &self,
        output: Option<&Path>,
        surfaces: impl IntoIterator<Item = &'a Surface>,
    ) -> Result<(), Failure> {
        let paths = output.and_then(Picture::new).map(|picture| picture.paths(surfaces)).unwrap_or_default();
        paths.iter().try_for_each(|path| self.refuse("-o", Some(path)))
    }
}

fn is_same(a: &Path, b: &Path) -> bool {
    match (fs::metadata(a), fs::metadata(b)) {
        // Writing to a pipe or a device replaces nothing.
        (Ok(file), _) if !file.is_file() => false,
        #[cfg(unix)]
        (Ok(a), Ok(b)) => {
            use std::os::unix::fs::MetadataExt;
            (a.dev(), a.ino()) == (b.dev(), b.ino())
        }
        _ => resolved(a) == resolved(b),
    }
}

/// Without links, even if the file is not there yet.
fn resolved(path: &Path) -> PathBuf {
    let follow = |path: &PathBuf| Some(folder_of(path).join(fs::read_link(path).ok()?));
    let path = std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).last().unwrap_or_default();
    let in_folder = || Some(folder_of(&path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or(path)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."))
}
