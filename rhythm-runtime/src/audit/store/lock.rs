//! Taking turns at a file, between threads and between processes. The system lets go if the holder dies.

use crate::text_file::{folder_of, target_of};
use core::time::Duration;
use std::fs::{File, TryLockError};
use std::path::Path;
use std::time::Instant;
use std::{env, format, io, thread};

const PATIENCE: Duration = Duration::from_secs(120);
const PAUSE: Duration = Duration::from_millis(2);

/// The turn to change a file. It ends when this is dropped.
pub(super) struct Lock {
    /// The file itself may not be there yet, and a rename puts another in its place.
    _folder: Held,
    /// A file with hard links is overwritten, and may be reached through another folder.
    _file: Option<Held>,
}

pub(super) struct Held(File);

impl Lock {
    pub(super) fn for_writing(path: &Path) -> io::Result<Self> {
        let target = target_of(path)?;
        let folder = folder_of(&target)?;
        // Only Unix locks folders.
        let folder = if cfg!(unix) { File::open(folder) } else { File::create(env::temp_dir().join("rhythm.lock")) };
        Ok(Self { _folder: wait(folder?, File::try_lock)?, _file: hold_file(path, File::try_lock)? })
    }

    /// Waits while the file is being overwritten.
    pub(super) fn for_reading(path: &Path) -> io::Result<Option<Held>> {
        hold_file(path, File::try_lock_shared)
    }
}

type Attempt = fn(&File) -> Result<(), TryLockError>;

/// Elsewhere than on Unix, a lock would keep out its holder's own reads and writes.
fn hold_file(path: &Path, attempt: Attempt) -> io::Result<Option<Held>> {
    (cfg!(unix) && path.is_file()).then(|| wait(File::open(path)?, attempt)).transpose()
}

fn wait(file: File, attempt: Attempt) -> io::Result<Held> {
    let start = Instant::now();
    // Any other error comes from a file system without locks, where an accept still has to work.
    while matches!(attempt(&file), Err(TryLockError::WouldBlock)) {
        if start.elapsed() > PATIENCE {
            let cause = format!("another program has kept it locked for {} seconds", PATIENCE.as_secs());
            return Err(io::Error::new(io::ErrorKind::TimedOut, cause));
        }
        thread::sleep(PAUSE);
    }
    Ok(Held(file))
}

/// Closing is not enough while a child that another thread is starting shares the handle.
impl Drop for Held {
    fn drop(&mut self) {
        _ = self.0.unlock();
    }
}
