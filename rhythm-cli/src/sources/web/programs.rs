//! Where browsers are installed.

use std::env::{home_dir, var_os};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

const ON_PATH: [&str; 7] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "microsoft-edge-stable",
];
const MACOS_APPS: [&str; 3] = ["Chromium", "Google Chrome", "Microsoft Edge"];
const WINDOWS_FOLDERS: [&str; 3] = ["LOCALAPPDATA", "PROGRAMFILES", "PROGRAMFILES(X86)"];
const WINDOWS_APPS: [&str; 3] = [
    "Chromium/Application/chrome.exe",
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
];

/// A script that only starts a snap is shorter.
const LONGEST_SCRIPT: u64 = 16 * 1024;

/// Each once, in the order in which to try them.
pub(super) fn installed() -> Vec<PathBuf> {
    let applications = [Some(PathBuf::from("/")), home_dir()].into_iter().flatten();
    let macos = applications
        .flat_map(|root| MACOS_APPS.map(|app| root.join(format!("Applications/{app}.app/Contents/MacOS/{app}"))));
    let windows = WINDOWS_FOLDERS.into_iter().filter_map(var_os);
    let windows = windows.flat_map(|root| WINDOWS_APPS.map(|app| Path::new(&root).join(app)));
    let places = ON_PATH.map(PathBuf::from).into_iter().chain(macos).chain(windows);
    let mut seen = std::collections::HashSet::new();
    places.filter_map(|it| which::which(it).ok()).filter(|it| seen.insert(it.canonicalize().ok())).collect()
}

/// If the program is a snap, which has a `/tmp` of its own: the folder that both it and we can write.
pub(super) fn snap_folder(program: &Path) -> Option<PathBuf> {
    Some(home_dir()?.join("snap").join(snap_name(program)?).join("common"))
}

/// A snap's command is a link to `snap`. Ubuntu's `chromium-browser` is a script that starts one.
fn snap_name(program: &Path) -> Option<String> {
    let is_snap = |path: &Path| {
        path.parent().is_some_and(|it| it.ends_with("snap/bin"))
            || fs::read_link(path).is_ok_and(|it| it.ends_with("snap"))
    };
    let follow = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    if let Some(command) = std::iter::successors(Some(program.to_owned()), follow).take(8).find(|it| is_snap(it)) {
        return Some(command.file_stem()?.to_string_lossy().into());
    }
    let mut script = String::new();
    File::open(program).ok()?.take(LONGEST_SCRIPT).read_to_string(&mut script).ok()?;
    let (_, rest) = script.split_once("/snap/bin/")?;
    rest.split(|it: char| !it.is_ascii_alphanumeric() && it != '-').next().filter(|it| !it.is_empty()).map(Into::into)
}
