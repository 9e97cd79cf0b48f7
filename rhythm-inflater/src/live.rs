//! Follows a config, and what it imports, as they are saved.

use crate::inflater::{build_overlays, finish};
use crate::{Diagnostics, Inflated, Inflater, Severity};
use notify::event::{AccessKind, AccessMode};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use rhythm_runtime::{Overlay, OverlayGroup};
use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// One save is several events. The file is read when they pause for this long, or have gone on for the longest wait.
const QUIET: Duration = Duration::from_millis(30);
const LONGEST_WAIT: Duration = Duration::from_millis(150);

type Reloaded = Result<Inflated<Vec<Overlay>>, Diagnostics>;

/// Keeps a config watched until it is dropped.
#[derive(Debug)]
#[must_use = "the watching stops when this is dropped"]
pub struct Watch {
    sender: Sender<Message>,
    thread: Option<JoinHandle<()>>,
}

enum Message {
    Changed(notify::Result<Event>),
    Stop,
}

impl Inflater {
    /// Keeps `group` in step with a file, from now until the [`Watch`] is dropped.
    ///
    /// A broken edit keeps the last good overlays, and its first error becomes the group's
    /// [problem](OverlayGroup::problem), which the toolkit integrations show. All errors and warnings go to stderr.
    ///
    /// # Errors
    /// If the system cannot watch files.
    pub fn live_reload(&self, path: impl AsRef<Path>, group: &OverlayGroup) -> io::Result<Watch> {
        let group = group.clone();
        self.watch(path, move |result| {
            let diagnostics = result.as_ref().map_or_else(|errors| errors, |inflated| &inflated.warnings);
            if !diagnostics.is_empty() {
                // Unlike `eprintln!`, this survives a closed stderr.
                let _ = io::Write::write_fmt(&mut io::stderr(), format_args!("{diagnostics}\n"));
            }
            group.set_problem(result.as_ref().err().map(first_error).as_deref());
            if let Ok(inflated) = result {
                group.set_overlays(inflated.value);
            }
        })
    }

    /// Inflates a file before it returns, and again on another thread whenever that file or one that it imports is
    /// saved, created or removed. `on_result` gets each result.
    ///
    /// # Errors
    /// If the system cannot watch files.
    pub fn watch(&self, path: impl AsRef<Path>, on_result: impl FnMut(Reloaded) + Send + 'static) -> io::Result<Watch> {
        let (sender, receiver) = channel();
        let events = sender.clone();
        let watcher = notify::recommended_watcher(move |event| drop(events.send(Message::Changed(event))));
        let mut follower = Follower {
            inflater: self.clone(),
            base: std::env::current_dir()?,
            path: path.as_ref().to_owned(),
            watcher: watcher.map_err(io::Error::other)?,
            files: BTreeSet::new(),
            folders: BTreeSet::new(),
            on_result,
        };
        follower.reload().map_err(io::Error::other)?;
        let thread = thread::Builder::new().name("rhythm live reload".into()).spawn(move || follower.run(&receiver))?;
        Ok(Watch { sender, thread: Some(thread) })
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
        let _ = self.sender.send(Message::Stop);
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
    watcher: RecommendedWatcher,
    files: BTreeSet<PathBuf>,
    /// An editor that saves by renaming replaces the file, which would end a watch on the file itself.
    folders: BTreeSet<PathBuf>,
    on_result: F,
}

impl<F: FnMut(Reloaded)> Follower<F> {
    fn run(&mut self, messages: &Receiver<Message>) {
        while let Ok(Message::Changed(event)) = messages.recv() {
            if !self.matters(&event) {
                continue;
            }
            let deadline = Instant::now() + LONGEST_WAIT;
            while Instant::now() < deadline {
                match messages.recv_timeout(QUIET) {
                    Ok(Message::Changed(_)) => {}
                    Err(RecvTimeoutError::Timeout) => break,
                    Ok(Message::Stop) | Err(RecvTimeoutError::Disconnected) => return,
                }
            }
            // A folder that cannot be watched now is tried again at the next change.
            let _ = self.reload();
        }
    }

    fn matters(&self, event: &notify::Result<Event>) -> bool {
        let Ok(event) = event else { return true };
        let is_read = matches!(event.kind, EventKind::Access(kind) if kind != AccessKind::Close(AccessMode::Write));
        event.need_rescan()
            || !is_read && event.paths.iter().any(|path| self.files.iter().any(|it| it.starts_with(path)))
    }

    fn reload(&mut self) -> notify::Result<()> {
        loop {
            let outcome = self.inflater.plan_file(&self.base, &self.path);
            self.files = outcome.files.iter().flat_map(|file| real_paths(&self.base.join(file))).collect();
            let has_new_folder = self.watch_folders();
            // A save before its folder was watched would be missed, so the files are read once more.
            if !matches!(has_new_folder, Ok(true)) {
                (self.on_result)(finish(outcome, build_overlays));
                return has_new_folder.map(drop);
            }
        }
    }

    fn watch_folders(&mut self) -> notify::Result<bool> {
        let nearest_folder =
            |file: &PathBuf| file.ancestors().skip(1).find(|folder| folder.is_dir()).map(Path::to_owned);
        let folders: BTreeSet<PathBuf> = self.files.iter().filter_map(nearest_folder).collect();
        for gone in self.folders.difference(&folders) {
            let _ = self.watcher.unwatch(gone);
        }
        let has_new_folder = !folders.is_subset(&self.folders);
        self.folders = folders;
        // Those already watched too: a folder may have been replaced by another of its name.
        self.folders.iter().try_for_each(|folder| self.watcher.watch(folder, RecursiveMode::NonRecursive))?;
        Ok(has_new_folder)
    }
}

/// The paths under which changes to `file` are reported: its own in a resolved folder, and its target if it is a link.
fn real_paths(file: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let mut folders = file.ancestors().skip(1);
    let own = folders.find_map(|folder| Some(folder.canonicalize().ok()?.join(file.strip_prefix(folder).ok()?)));
    own.into_iter().chain(file.canonicalize())
}
