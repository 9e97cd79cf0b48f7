//! The browser's process and profile, which last only as long as this value.

use crate::failure::Failure;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;
use tempfile::TempDir;

const FLAGS: [&str; 14] = [
    "--headless",
    "--remote-debugging-port=0",
    "--hide-scrollbars",
    "--force-color-profile=srgb",
    "--no-first-run",
    "--no-startup-window",
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-extensions",
    "--disable-dev-shm-usage",
    "--password-store=basic",
];

const PROGRAMS: [&str; 11] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
];

const LOG: &str = "log";

pub(super) struct Browser {
    process: Child,
    folder: TempDir,
}

/// Where a started browser says how to reach it.
pub(super) struct Address(PathBuf);

impl Browser {
    pub(super) fn start(program: Option<&Path>) -> Result<Self, Failure> {
        let found = program.map(Path::to_owned).or_else(installed);
        let program = found.ok_or_else(|| {
            let advice = "install Chromium or Chrome (on Debian, `apt install chromium`), or name one with --browser";
            Failure::File(format!("--url needs a browser, and none was found: {advice}"))
        })?;
        let start = || {
            let folder = tempfile::Builder::new().prefix("rhythm").tempdir()?;
            let mut profile = std::ffi::OsString::from("--user-data-dir=");
            profile.push(folder.path());
            let mut command = Command::new(&program);
            command.args(FLAGS).arg(profile).env("TMPDIR", folder.path()).env("XDG_CONFIG_HOME", folder.path());
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(folder.path().join(LOG))?);
            #[cfg(unix)]
            {
                std::os::unix::process::CommandExt::process_group(&mut command, 0);
                // The sandbox refuses to start as root, which is usual in containers.
                command.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
            }
            std::io::Result::Ok(Self { process: command.spawn()?, folder })
        };
        start().map_err(|error| Failure::cannot("start the browser", &program, error))
    }

    pub(super) fn address(&self) -> Address {
        Address(self.folder.path().join("DevToolsActivePort"))
    }

    /// `None` if it is still running after `grace`.
    pub(super) fn cause_of_death(&mut self, grace: Duration) -> Option<String> {
        sleep(grace);
        let status = self.process.try_wait().ok()??;
        let log = fs::read_to_string(self.folder.path().join(LOG)).unwrap_or_default();
        let has_started = self.address().0.exists();
        let last_words = log.lines().rfind(|line| line.contains("FATAL") || !has_started && !line.trim().is_empty());
        Some(format!(
            "the browser stopped ({status}){}",
            last_words.map(|line| format!(": {line}")).unwrap_or_default()
        ))
    }
}

fn installed() -> Option<PathBuf> {
    PROGRAMS.iter().find_map(|program| which::which(program).ok())
}

impl Address {
    /// Waits for the browser to write it.
    pub(super) fn socket(&self) -> String {
        loop {
            let text = fs::read_to_string(&self.0).unwrap_or_default();
            if let Some((port, path)) = text.split_once('\n').filter(|(_, path)| !path.is_empty()) {
                return format!("ws://127.0.0.1:{}{}", port.trim(), path.trim());
            }
            sleep(Duration::from_millis(5));
        }
    }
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
