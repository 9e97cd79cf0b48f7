//! Follows a config, and what it imports, as they are saved.
//!
//! It looks at the files by their paths, many times a second. The system's events would miss a link or folder that is
//! swapped on the way to a file, and do not come from network mounts at all.

use crate::inflater::{build_overlays, finish};
use crate::{Diagnostics, Inflated, Inflater, Severity};
use rhythm_runtime::{Overlay, OverlayGroup};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, SystemTime};
use std::{fs, io};

const BETWEEN_LOOKS: Duration = Duration::from_millis(80);

/// One save is several steps. The files are read when they rest for this long, or after the most waits.
const QUIET: Duration = Duration::from_millis(20);
const MOST_WAITS: u32 = 6;

/// A mount may give times in whole seconds, or late, so the contents of files up to this size are compared too.
const MOST_BYTES_COMPARED: u64 = 256 << 10;

type Reloaded = Result<Inflated<Vec<Overlay>>, Diagnostics>;

/// Keeps a config watched until it is dropped.
#[derive(Debug)]
#[must_use = "the watching stops when this is dropped"]
pub struct Watch {
    stop: Sender<()>,
    thread: Option<JoinHandle<()>>,
}

impl Inflater {
    /// Keeps `group` in step with a file, from now until the [`Watch`] is dropped.
    ///
    /// A broken edit keeps the last good overlays, and its first error becomes the group's
    /// [problem](OverlayGroup::problem), which the toolkit integrations show. All errors and warnings go to stderr.
    ///
    /// # Errors
    /// If no thread can be started, or there is no working directory.
    pub fn live_reload(&self, path: impl AsRef<Path>, group: &OverlayGroup) -> io::Result<Watch> {
        let group = group.clone();
        self.watch(path, move |result| update(&group, result))
    }

    /// Inflates a file before it returns, and again on another thread whenever that file or one that it imports is
    /// saved, created or removed. `on_result` gets each result.
    ///
    /// # Errors
    /// If no thread can be started, or there is no working directory.
    pub fn watch(&self, path: impl AsRef<Path>, on_result: impl FnMut(Reloaded) + Send + 'static) -> io::Result<Watch> {
        self.watch_in(std::env::current_dir()?, path.as_ref(), on_result)
    }

    /// `path` is relative to `base`, and diagnostics show it so.
    pub(crate) fn watch_in(
        &self,
        base: PathBuf,
        path: &Path,
        on_result: impl FnMut(Reloaded) + Send + 'static,
    ) -> io::Result<Watch> {
        let (stop, stopped) = channel();
        let mut follower = Follower { inflater: self.clone(), base, path: path.into(), seen: Stamps::new(), on_result };
        follower.reload();
        let thread = thread::Builder::new().name("rhythm live reload".into()).spawn(move || follower.run(&stopped))?;
        Ok(Watch { stop, thread: Some(thread) })
    }
}

pub(crate) fn update(group: &OverlayGroup, result: Reloaded) {
    let diagnostics = result.as_ref().map_or_else(|errors| errors, |inflated| &inflated.warnings);
    if !diagnostics.is_empty() {
        // Unlike `eprintln!`, this survives a closed stderr.
        let _ = io::Write::write_fmt(&mut io::stderr(), format_args!("{diagnostics}\n"));
    }
    group.set_problem(result.as_ref().err().map(first_error).as_deref());
    if let Ok(inflated) = result {
        group.set_overlays(inflated.value);
    }
}

/// All of them would cover the app.
fn first_error(diagnostics: &Diagnostics) -> String {
    let mut errors = diagnostics.iter().filter(|it| it.severity() == Severity::Error);
    let first = errors.next().map(ToString::to_string).unwrap_or_default();
    if errors.next().is_some() { first + "\n\nThere are more errors on stderr." } else { first }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = self.stop.send(());
        if let Some(thread) = self.thread.take().filter(|it| it.thread().id() != thread::current().id()) {
            let _ = thread.join();
        }
    }
}

struct Follower<F> {
    inflater: Inflater,
    /// The working directory at the start, since the app may change it.
    base: PathBuf,
    path: PathBuf,
    /// The files of the last result, as they were before it was read.
    seen: Stamps,
    on_result: F,
}

/// `None` for a file that is missing.
type Stamps = BTreeMap<PathBuf, Option<Stamp>>;

#[derive(PartialEq)]
struct Stamp {
    target: PathBuf,
    length: u64,
    modified: Option<SystemTime>,
    contents: Option<u64>,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let (file, target) = (fs::metadata(path).ok()?, path.canonicalize().unwrap_or_default());
        let bytes = (file.is_file() && file.len() <= MOST_BYTES_COMPARED).then(|| fs::read(path).ok()).flatten();
        let contents = bytes.map(|bytes| {
            let mut hasher = DefaultHasher::new();
            hasher.write(&bytes);
            hasher.finish()
        });
        Some(Self { target, length: file.len(), modified: file.modified().ok(), contents })
    }
}

impl<F: FnMut(Reloaded)> Follower<F> {
    fn run(&mut self, stopped: &Receiver<()>) {
        let waits = |time| stopped.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
        while waits(BETWEEN_LOOKS) {
            let mut stamps = self.look(self.seen.keys());
            if stamps == self.seen {
                continue;
            }
            for _ in 0..MOST_WAITS {
                if !waits(QUIET) {
                    return;
                }
                if std::mem::replace(&mut stamps, self.look(self.seen.keys())) == stamps {
                    break;
                }
            }
            self.seen = stamps;
            self.reload();
        }
    }

    fn look<'a>(&self, files: impl Iterator<Item = &'a PathBuf>) -> Stamps {
        files.map(|file| (file.clone(), Stamp::of(&self.base.join(file)))).collect()
    }

    fn reload(&mut self) {
        loop {
            let outcome = self.inflater.plan_file(&self.base, &self.path);
            // A save between reading a file and first looking at it would be missed, so it is read once more.
            if outcome.files.iter().all(|file| self.seen.contains_key(file)) {
                self.seen.retain(|file, _| outcome.files.contains(file));
                return (self.on_result)(finish(outcome, build_overlays));
            }
            self.seen = self.look(self.seen.keys().chain(&outcome.files));
        }
    }
}
