//! An audit of a large page, beside a bare Chromium that saves a screenshot of it.

use crate::Result;
use crate::timing::{median, report};
use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

pub(crate) fn run() -> Result {
    let (folder, rhythm) = (tempfile::tempdir()?, crate::scratch::command()?);
    let row = |index| format!("<div><h3>Item {index}</h3><p>Some <b>words</b> about it</p><button>Open</button></div>");
    fs::write(folder.path().join("page.html"), format!("<!doctype html>{}", (0..1_000).map(row).collect::<String>()))?;
    fs::write(folder.path().join("app.rhythm"), "grid-lines step=1dp from=top\ngrid-lines step=1dp from=left")?;
    let time = |command: &mut Command| -> Result<Duration> {
        let start = Instant::now();
        let output = command.current_dir(&folder).output()?;
        output.status.success().then(|| start.elapsed()).ok_or_else(|| String::from_utf8_lossy(&output.stderr).into())
    };
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|it| it.stdout == b"0\n");
    let bare = |turn: usize| {
        let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --window-size=1280,800 --screenshot=page.png page.html";
        let profile = format!("--user-data-dir=profile-{turn}");
        time(
            Command::new("chromium")
                .arg(profile)
                .args(is_root.then_some("--no-sandbox"))
                .args(flags.split_whitespace()),
        )
    };
    let ours = || time(Command::new(&rhythm).args("audit app.rhythm --url page.html --full-page".split(' ')));
    let turns = (0..7).map(|turn| Ok((ours()?, bare(turn)?))).collect::<Result<(Vec<_>, Vec<_>)>>()?;
    report("Audit of 5,000 elements / Chromium's screenshot", median(turns.0), median(turns.1));
    Ok(())
}
