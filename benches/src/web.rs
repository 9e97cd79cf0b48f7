//! Audits of web pages, beside what Chromium and Playwright take to save screenshots of them.

use crate::Result;
use crate::timing::{median, report};
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

const TURNS: usize = 7;

pub(crate) fn run() -> Result {
    let (folder, rhythm) = (tempfile::tempdir()?, crate::scratch::command()?);
    fs::write(folder.path().join("app.rhythm"), "grid-lines step=1dp from=top\ngrid-lines step=1dp from=left")?;
    large_page(folder.path(), &rhythm)?;
    ten_pages(folder.path(), &rhythm)
}

/// Five elements for each row.
fn page(rows: usize) -> String {
    let row = |index| format!("<div><h3>Item {index}</h3><p>Some <b>words</b> about it</p><button>Open</button></div>");
    format!("<!doctype html>{}", (0..rows).map(row).collect::<String>())
}

fn time(command: &mut Command, folder: &Path) -> Result<Duration> {
    let start = Instant::now();
    let output = command.current_dir(folder).output()?;
    output.status.success().then(|| start.elapsed()).ok_or_else(|| String::from_utf8_lossy(&output.stderr).into())
}

fn compare(what: &str, folder: &Path, ours: &mut Command, baseline: impl Fn(usize) -> Command) -> Result {
    let turn = |turn| Ok((time(ours, folder)?, time(&mut baseline(turn), folder)?));
    let turns = (0..TURNS).map(turn).collect::<Result<(Vec<_>, Vec<_>)>>()?;
    report(what, median(turns.0), median(turns.1));
    Ok(())
}

fn large_page(folder: &Path, rhythm: &Path) -> Result {
    fs::write(folder.join("page.html"), page(1_000))?;
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|it| it.stdout == b"0\n");
    let bare = |turn: usize| {
        let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --window-size=1280,800 --screenshot=page.png page.html";
        let profile = format!("--user-data-dir=profile-{turn}");
        let mut command = Command::new("chromium");
        command.arg(profile).args(is_root.then_some("--no-sandbox")).args(flags.split_whitespace());
        command
    };
    let mut ours = Command::new(rhythm);
    ours.args("audit app.rhythm --url page.html --full-page".split(' '));
    compare("Audit of 5,000 elements / Chromium's screenshot", folder, &mut ours, bare)
}

fn ten_pages(folder: &Path, rhythm: &Path) -> Result {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    if !here.join("node_modules").exists() {
        time(Command::new("npm").args(["ci", "--ignore-scripts"]), here)?;
    }
    let files: Vec<_> = (0..10).map(|index| format!("page-{index}.html")).collect();
    files.iter().try_for_each(|file| fs::write(folder.join(file), page(40)))?;
    let playwright = |tabs: &str| {
        let mut command = Command::new("node");
        command.arg(here.join("screenshots.js")).arg(tabs).args(&files);
        command
    };
    let mut ours = Command::new(rhythm);
    ours.args("audit app.rhythm -o out.png".split(' ')).args(files.iter().flat_map(|file| ["--url", file]));
    compare("Ten pages / Playwright, with a context for each", folder, &mut ours, |_| playwright("fresh"))?;
    compare("Ten pages / Playwright, all in one tab", folder, &mut ours, |_| playwright("reused"))
}
