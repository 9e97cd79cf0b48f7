//! How long after a save the new overlays are there.

use crate::Result;
use crate::timing::{median, report};
use rhythm_inflater::Inflater;
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};

const PROMISED: Duration = Duration::from_millis(250);

pub(crate) fn run() -> Result {
    let (folder, config) = (tempfile::tempdir()?, crate::builds::config_of(200, 0));
    let (path, (sender, reloads)) = (folder.path().join("app.rhythm"), channel());
    std::fs::write(&path, &config)?;
    let _watch = Inflater::new().watch(&path, move |_| _ = sender.send(()))?;
    reloads.recv()?;
    let save = |_| -> Result<Duration> {
        let start = Instant::now();
        std::fs::write(&path, &config)?;
        reloads.recv_timeout(PROMISED * 40)?;
        Ok(start.elapsed())
    };
    report(
        "Live reload of 200 lines / a quarter of a second",
        median((0..21).map(save).collect::<Result<_>>()?),
        PROMISED,
    );
    Ok(())
}
