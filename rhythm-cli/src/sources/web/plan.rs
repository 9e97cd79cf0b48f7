//! What is done with each page of a run.

use super::credentials::Credentials;
use super::found;
use crate::args::WebArgs;
use crate::failure::Failure;
use crate::streams;
use serde_json::json;
use std::time::Duration;

const STEPS: [&str; 6] = [
    include_str!("steps/elements.js"),
    include_str!("steps/motion.js"),
    include_str!("steps/scrollers.js"),
    include_str!("steps/rows.js"),
    include_str!("steps/sweep.js"),
    include_str!("steps/page.js"),
];
const HOOKS: &str = include_str!("steps/hooks.js");
const LARGEST_SCRIPT_MEBIBYTES: u64 = 16;

pub(crate) enum Boxes {
    None,
    /// Text, pictures and controls.
    Visible,
    Matching(String),
}

pub(super) struct Plan<'a> {
    pub(super) options: &'a WebArgs,
    pub(super) scale: f32,
    pub(super) needs_picture: bool,
    pub(super) credentials: Credentials,
    /// The text of `--script`.
    pub(super) script: Option<String>,
    /// Runs among the page's own scripts.
    pub(super) hooks: String,
    /// Runs apart from them, and defines `steps`.
    pub(super) library: String,
}

impl<'a> Plan<'a> {
    pub(super) fn new(options: &'a WebArgs, scale: f32, boxes: &Boxes, needs_picture: bool) -> Result<Self, Failure> {
        let read =
            |path| streams::read_text(path, LARGEST_SCRIPT_MEBIBYTES).map_err(|it| Failure::cannot("read", path, it));
        let script = options.script.as_deref().map(read).transpose()?.map(|text| text.content);
        let select = if let Boxes::Matching(selector) = boxes { Some(selector) } else { None };
        let errand = json!({
            "select": select, "within": options.within, "waitFor": options.wait_for, "isFullPage": options.full_page,
            "needsBoxes": !matches!(boxes, Boxes::None),
        });
        let scripts = found::SCRIPTS.concat() + &STEPS.concat();
        let library = format!("(() => {{\n{scripts}\nglobalThis.steps = new Steps({errand});\n}})()");
        let intersections = if options.full_page { "hookIntersections();" } else { "" };
        let calls = "hookFrames();hookTimers();hookWorkers();hookFetch();";
        let hooks = format!("if (self === top) (() => {{\n{HOOKS}\n{calls}{intersections}\n}})()");
        Ok(Self { options, scale, needs_picture, credentials: Credentials::read(options)?, script, hooks, library })
    }

    /// How long one request may hold a visit up.
    pub(super) fn patience_with_request(&self) -> Duration {
        self.options.timeout / 4
    }

    /// How long a page may go on moving once its requests are in.
    pub(super) fn patience_with_motion(&self) -> Duration {
        self.options.timeout / 8
    }
}
