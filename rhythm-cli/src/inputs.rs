//! The files that a command reads, so that it writes over none of them.

use crate::args::{SceneArgs, SourceArgs};
use crate::config::Reader;
use crate::failure::Failure;
use crate::surface::Surface;
use rhythm_inflater::compiler::{self, Shape};
use std::fs;
use std::path::{Path, PathBuf};
use url::Url;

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
        let surfaces = Vec::from_iter(surfaces);
        let (Some(output), [first, _, ..]) = (output, &surfaces[..]) else { return Ok(()) };
        let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let has_pages = surfaces.iter().any(|it| it.name != first.name);
        let sizes: Vec<_> = surfaces.iter().map(|it| format!("{}x{}", it.screen.width(), it.screen.height())).collect();
        let is_picture = |path: &PathBuf| {
            let added = stem(path).strip_prefix(&format!("{}-", stem(output))).map(str::to_owned);
            path.extension().zip(output.extension()).is_some_and(|(a, b)| a.eq_ignore_ascii_case(b))
                && added.is_some_and(|added| has_pages || sizes.contains(&added))
        };
        // An input that is not there yet, as `--known` before an accept, is in no listing.
        let listed = fs::read_dir(folder_of(output)).into_iter().flatten().flatten().map(|entry| entry.path());
        let paths = listed.chain(self.0.iter().map(|it| resolved(&it.path))).filter(is_picture);
        paths
            .filter_map(|path| Some(output.with_file_name(path.file_name()?)))
            .try_for_each(|picture| self.refuse("-o", Some(&picture)))
    }
}

/// The file that a browser shows for `--url`, if any.
fn page_file(given: &str) -> Option<PathBuf> {
    let ends = [given.len()].into_iter().chain(given.rmatch_indices(['#', '?']).map(|(end, _)| end));
    let path = ends.map(|end| PathBuf::from(&given[..end])).find(|path| path.exists());
    let path = path.or_else(|| Url::parse(given).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok())?;
    Some(if path.is_dir() { path.join("index.html") } else { path })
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
