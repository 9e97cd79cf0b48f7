use core::sync::atomic::{AtomicU32, Ordering};
use std::format;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Writes beside the file and renames, so that a failure leaves the old one, and a reader never sees half of it.
///
/// A link is followed, even to a file that is not there yet. A pipe or a device is written to. A read-only file is an
/// error, even for root. Where a new file could not have the old one's owner or hard links, the old one is overwritten.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if let Some(old) = &old {
        if old.is_file() && old.permissions().readonly() {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "it is read-only"));
        }
        // A rename would ask only for the right to write to the folder.
        let mut file = File::options().write(true).open(path)?;
        if !old.is_file() {
            return file.write_all(bytes);
        }
    }
    let path = target_of(path)?;
    let (draft, file) = create_draft(folder_of(&path)?)?;
    let is_renamed =
        fill(file, old.as_ref(), bytes).and_then(|can_stand_in| Ok(can_stand_in && rename(&draft, &path)?));
    if !matches!(is_renamed, Ok(true)) {
        _ = fs::remove_file(&draft);
    }
    // The draft has shown that there is room.
    if is_renamed? { Ok(()) } else { overwrite(&path, bytes) }
}

/// Where `path` leads, after its symbolic links.
pub fn target_of(path: &Path) -> io::Result<PathBuf> {
    let mut path = Path::new(".").join(path);
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("it is a link that leads in a circle"))
}

/// The folder that holds a [target](target_of).
pub fn folder_of(target: &Path) -> io::Result<&Path> {
    target.parent().filter(|it| it.is_dir()).ok_or_else(|| io::Error::other("its folder does not exist"))
}

fn create_draft(folder: &Path) -> io::Result<(PathBuf, File)> {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    loop {
        let path = folder.join(format!(".rhythm-{}-{}", std::process::id(), NEXT.fetch_add(1, Ordering::Relaxed)));
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            result => return Ok((path, result?)),
        }
    }
}

/// Says whether the draft can stand in for the old file.
fn fill(mut draft: File, old: Option<&Metadata>, bytes: &[u8]) -> io::Result<bool> {
    let can_stand_in = old.is_none_or(|old| take_identity(&draft, old));
    old.map_or(Ok(()), |old| draft.set_permissions(old.permissions()))?;
    draft.write_all(bytes).map(|()| can_stand_in)
}

#[cfg(unix)]
fn take_identity(draft: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    let has_owner = draft.metadata().is_ok_and(|new| (new.uid(), new.gid()) == (old.uid(), old.gid()));
    old.nlink() <= 1 && (has_owner || fchown(draft, Some(old.uid()), Some(old.gid())).is_ok())
}

#[cfg(not(unix))]
fn take_identity(_: &File, _: &Metadata) -> bool {
    true
}

/// Says whether it could: a file that is mounted into a container by itself is busy.
fn rename(draft: &Path, path: &Path) -> io::Result<bool> {
    match fs::rename(draft, path) {
        Err(error) if error.kind() == ErrorKind::ResourceBusy => Ok(false),
        result => result.map(|()| true),
    }
}

/// Grows the file first, as that is the step that a full disk stops, and it can be undone.
fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    let old_length = file.seek(SeekFrom::End(0))?;
    let (within, beyond) = bytes.split_at(old_length.min(bytes.len() as u64) as usize);
    file.write_all(beyond).inspect_err(|_| _ = file.set_len(old_length))?;
    file.rewind()?;
    file.write_all(within)?;
    file.set_len(bytes.len() as u64)
}
