//! Starting the first browser that works.

use super::browser::Browser;
use super::clock::Clock;
use super::connection::{Connection, Stop};
use super::programs;
use super::tab::Opening;
use crate::args::WebArgs;
use crate::failure::{Failure, printable};
use serde_json::json;
use std::path::Path;
use std::time::Duration;

/// Starting the browser is not the page's fault, and takes long on a busy machine.
pub(super) const LEAST_TIME_TO_START: Duration = Duration::from_secs(30);

pub(super) struct Launched {
    pub(super) connection: Connection,
    /// Such as `140.0.7339.80`.
    pub(super) version: String,
    /// Opening a tab takes longer than reading most pages, so each visit but the last starts the next one's.
    pub(super) next_tab: Option<Opening>,
    pub(super) visits_left: usize,
}

/// One that cannot start, as for want of a sandbox, gives way to the next.
pub(super) fn launch(options: &WebArgs, visits: usize) -> Result<Launched, Failure> {
    let mut failures = Vec::new();
    for program in options.browser.clone().map_or_else(programs::installed, |it| vec![it]) {
        match greet(&program, options, visits) {
            Ok(launched) => return Ok(launched),
            Err(Stop::Failed(cause)) => {
                failures.push(Failure::cannot("start the browser", &program, printable(&cause)).to_string());
            }
            Err(_) => return Err(Failure::Interrupted),
        }
    }
    if failures.is_empty() {
        let advice = "install Chromium or Chrome (on Debian, `apt install chromium`), or name one with --browser";
        failures.push(format!("--url needs a browser, and none was found: {advice}"));
    }
    Err(Failure::File(failures.join("\n")))
}

fn greet(program: &Path, options: &WebArgs, visits: usize) -> Result<Launched, Stop> {
    let (browser, wire) = Browser::start(program, options).map_err(|error| error.to_string())?;
    let clock = Clock::start(options.timeout.max(LEAST_TIME_TO_START), "the browser to start");
    let mut connection = Connection::new(browser, wire, clock);
    let about = connection.call(None, "Browser.getVersion", &json!({}), &mut ())?;
    let version = about["product"].as_str().and_then(|it| it.rsplit('/').next()).unwrap_or_default().into();
    Ok(Launched { connection, version, next_tab: None, visits_left: visits })
}
