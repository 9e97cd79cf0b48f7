//! The browser's process and profile, which last only as long as this value.

use super::programs;
use super::wire::Wire;
use crate::args::WebArgs;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;
use tempfile::TempDir;

const FLAGS: &[&str] = &[
    "--headless",
    "--hide-scrollbars",
    "--force-color-profile=srgb",
    "--no-first-run",
    "--no-startup-window",
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-background-timer-throttling",
    "--disable-backgrounding-occluded-windows",
    "--disable-renderer-backgrounding",
    "--disable-back-forward-cache",
    "--disable-field-trial-config",
    "--disable-component-update",
    "--disable-sync",
    "--disable-extensions",
    "--disable-dev-shm-usage",
    "--disable-smooth-scrolling",
    // Else it asks the system's keyring, and macOS asks the user.
    "--password-store=basic",
    "--use-mock-keychain",
    // Else Edge starts again as a process that is not ours.
    "--edge-skip-compat-layer-relaunch",
    // Parts of the browser's own window, which cost a process for each visit.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess",
];

// A headless browser has no pointer at all. The numbers are Blink's `HoverType` and `PointerType`.
const MOUSE: &str = "primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4";
const FINGER: &str = "primaryHoverType=1,availableHoverTypes=1,primaryPointerType=2,availablePointerTypes=2";
/// Paints beyond the window. The protocol's `captureBeyondViewport` does too, but shrinks the window to a pixel first.
const WHOLE_PAGE: &str = ",mainFrameClipsContent=false";

const LOG: &str = "log";

pub(super) struct Browser {
    process: Child,
    folder: TempDir,
}

impl Browser {
    pub(super) fn start(program: &Path, options: &WebArgs) -> io::Result<(Self, Wire)> {
        let program = std::path::absolute(which::which(program).unwrap_or_else(|_| program.into()))?;
        let folder = private_folder(programs::snap_folder(&program))?;
        let mut profile = std::ffi::OsString::from("--user-data-dir=");
        profile.push(folder.path());
        let pointer = if options.mobile { FINGER } else { MOUSE };
        let painting = if options.full_page { WHOLE_PAGE } else { "" };
        let mut command = Command::new(program);
        command.args(FLAGS).arg(profile).arg(format!("--blink-settings={pointer}{painting}"));
        command.args(options.insecure.then_some("--ignore-certificate-errors"));
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(folder.path().join(LOG))?);
        #[cfg(unix)]
        confine(&mut command, folder.path())?;
        let wire = Wire::attach(&mut command, folder.path())?;
        Ok((Self { process: command.spawn()?, folder }, wire))
    }

    pub(super) fn is_running(&mut self) -> bool {
        matches!(self.process.try_wait(), Ok(None))
    }

    /// For when it no longer answers.
    pub(super) fn cause_of_death(&mut self) -> String {
        let status = (0..40).find_map(|_| {
            sleep(Duration::from_millis(25));
            self.process.try_wait().ok()?
        });
        let log = fs::read(self.folder.path().join(LOG)).unwrap_or_default();
        let log = String::from_utf8_lossy(&log);
        let is_fatal = |line: &&str| line.contains("FATAL") || line.contains("No usable sandbox");
        // What the browser itself logs starts with a bracket, and is mostly harmless.
        let is_from_launcher = |line: &&str| !line.starts_with('[') && !line.trim().is_empty();
        let last_words = log.lines().find(is_fatal).or_else(|| log.lines().rfind(is_from_launcher));
        let last_words = last_words.map(|line| format!(": {}", line.split_once("] ").map_or(line, |it| it.1)));
        let status = status.map(|status| format!(" ({status})"));
        format!("the browser stopped{}{}", status.unwrap_or_default(), last_words.unwrap_or_default())
    }
}

fn private_folder(parent: Option<PathBuf>) -> io::Result<TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    parent.as_ref().map(fs::create_dir_all).transpose()?;
    builder.prefix("rhythm").tempdir_in(parent.unwrap_or_else(std::env::temp_dir))
}

/// Keeps its processes in one group, and all that they write in `folder`.
#[cfg(unix)]
fn confine(command: &mut Command, folder: &Path) -> io::Result<()> {
    std::os::unix::process::CommandExt::process_group(command, 0);
    // The sandbox refuses to start as root, which is usual in containers.
    command.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    // It makes a socket in TMPDIR, and aborts if the socket's path is over about a hundred bytes.
    command.current_dir(folder).env("TMPDIR", ".");
    for (variable, name) in [("XDG_CONFIG_HOME", "config"), ("XDG_CACHE_HOME", "cache"), ("XDG_DATA_HOME", "data")] {
        fs::create_dir(folder.join(name))?;
        command.env(variable, folder.join(name));
    }
    // The user's fonts, and the certificates that they trust, still count.
    let data = std::env::var_os("XDG_DATA_HOME").map(PathBuf::from);
    if let Some(data) = data.or_else(|| Some(std::env::home_dir()?.join(".local/share"))) {
        for name in ["fonts", "pki"].into_iter().filter(|name| data.join(name).exists()) {
            std::os::unix::fs::symlink(data.join(name), folder.join("data").join(name))?;
        }
    }
    Ok(())
}

impl Drop for Browser {
    fn drop(&mut self) {
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.process),
            rustix::process::Signal::KILL,
        );
        let _ = (self.process.kill(), self.process.wait());
        // Its helpers may write for a moment longer.
        for _ in 0..40 {
            if fs::remove_dir_all(&self.folder).is_ok() {
                break;
            }
            sleep(Duration::from_millis(25));
        }
    }
}
