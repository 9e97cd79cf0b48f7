//! Reading config files, and saying why one cannot be read.

use crate::diagnostic::{Help, Mistake};
use crate::source::Source;
use crate::suggest::{list, nearest};
use rhythm_runtime::text_file::{Decoded, Unsupported, decode};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

/// Keeps a search for a near name quick in a huge folder.
const MOST_NAMES_COMPARED: usize = 2_000;

/// Reads `base/path`. A path that was written relative to `written_in` is suggested relative to that.
pub(super) fn read(base: &Path, written_in: &Path, written: &Path, most_bytes: usize) -> Result<Rc<Source>, Mistake> {
    let path = written_in.join(written);
    let (name, full) = (display_name(&path), base.join(&path));
    let bytes = read_bytes(&full, most_bytes).map_err(|error| {
        if error.kind() != io::ErrorKind::NotFound {
            return Mistake::new(format!("cannot read `{name}`: {error}"));
        }
        let tried = std::path::absolute(&full).unwrap_or(full);
        let mistake = Mistake::new(format!("cannot find `{name}`: there is no file at `{}`", tried.display()));
        match correct(base, written_in, written) {
            Some(help) => mistake.help(help),
            None => mistake,
        }
    })?;
    let Decoded { text, encoding } = decoded(&name, &bytes, most_bytes)?;
    Ok(Source::new(&name, &text, encoding))
}

pub(crate) fn decoded(name: &str, bytes: &[u8], most_bytes: usize) -> Result<Decoded, Mistake> {
    check_size(name, bytes.len(), most_bytes)?;
    decode(bytes).map_err(|Unsupported(what)| {
        Mistake::new(format!("cannot read `{name}`: it looks like {what}")).help("save the config as UTF-8")
    })
}

pub(crate) fn check_size(name: &str, bytes: usize, most_bytes: usize) -> Result<(), Mistake> {
    if bytes > most_bytes {
        return Err(Mistake::new(format!("`{name}` is too large: the limit is {} MiB a file", most_bytes >> 20)));
    }
    Ok(())
}

fn read_bytes(path: &Path, most_bytes: usize) -> io::Result<Vec<u8>> {
    // Opening a pipe or a device could wait for ever.
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        return Err(io::Error::other(if metadata.is_dir() { "it is a folder" } else { "it is not a regular file" }));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(most_bytes as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Mends a slip in each part of the path, or lists the files of its kind where it leads.
fn correct(base: &Path, written_in: &Path, path: &Path) -> Option<Help> {
    let (base, mut mended) = (&base.join(written_in), PathBuf::new());
    for part in path.components() {
        let folder = Path::new(".").join(base).join(&mended);
        if folder.join(part).exists() {
            mended.push(part);
            continue;
        }
        let entries = fs::read_dir(folder).ok()?.take(MOST_NAMES_COMPARED);
        let mut names: Vec<String> = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
        names.sort();
        let Some(near) = nearest_file(part.as_os_str().to_str()?, &names) else {
            let is_json = path.extension().is_some_and(|extension| extension == "json");
            let (kind, ending) = if is_json { ("JSON files", ".json") } else { ("configs", ".rhythm") };
            names.retain(|name| name.ends_with(ending));
            let names = list(names.iter().map(String::as_str));
            return (!names.is_empty())
                .then(|| format!("the {kind} in `{}` are {names}", display_name(&written_in.join(&mended))).into());
        };
        mended.push(near);
    }
    let name = display_name(&mended);
    base.join(&mended)
        .is_file()
        .then(|| Help::replacing(format!("did you mean `{name}`?"), &path.to_string_lossy(), &name))
}

/// A shared extension would make any two short names look alike, so it is compared apart.
fn nearest_file<'a>(given: &str, names: &'a [String]) -> Option<&'a str> {
    let split = |name: &'a str| name.rsplit_once('.').unwrap_or((name, ""));
    let (stem, extension) = given.rsplit_once('.').unwrap_or((given, ""));
    let near_stem = nearest(stem, names.iter().map(|name| split(name).0))?;
    let alike = names.iter().map(String::as_str).filter(|name| split(name).0 == near_stem);
    alike.min_by_key(|name| strsim::osa_distance(split(name).1, extension))
}

/// The path with `.` and `..` worked out, and `/` on every system.
pub(super) fn display_name(path: &Path) -> String {
    let name = normalized(path).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    if name.is_empty() { ".".into() } else { name }
}

pub(crate) fn normalized(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            _ => normal.push(part),
        }
    }
    normal
}
