//! `rhythm convert`: Figma's layout grids as a config.

mod figma;
mod lines;

use crate::failure::{self, Failure, printable};
use crate::streams;
use figma::Frame;
use rhythm_inflater::Inflater;
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::process::ExitCode;

const MOST_MEBIBYTES: u64 = 1024;
/// With room to spare, what one config may hold.
const MOST_CONFIG_BYTES: usize = 400_000;

pub(crate) fn run(file: &Path) -> Result<ExitCode, Failure> {
    let cannot = |cause| Failure::cannot("convert", file, cause);
    let frames = figma::frames(&streams::read_text(file, MOST_MEBIBYTES).map_err(cannot)?.content).map_err(cannot)?;
    let mut config = Config::default();
    frames.iter().for_each(|frame| config.add(frame));
    if config.overlays.is_empty() {
        let why = if frames.is_empty() { "no frame in it has a layout grid" } else { "none of its grids can be drawn" };
        return Err(cannot(why.into()));
    }
    streams::print(config.overlays.join("\n").trim_end())?;
    Ok(ExitCode::SUCCESS)
}

#[derive(Default)]
struct Config {
    overlays: Vec<String>,
    bytes: usize,
    /// The layers of each overlay, and the losses that have been named.
    seen: HashSet<String>,
    titles: HashSet<String>,
    /// The last number that was put after each name.
    numbers: HashMap<String, usize>,
    inflater: Inflater,
}

impl Config {
    fn add(&mut self, frame: &Frame) {
        let name = printable(&frame.name).replace(['\u{2028}', '\u{2029}', '\u{FEFF}', '\u{200B}'], " ");
        let name = Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or("Frame");
        let mut layers = String::new();
        for grid in &frame.grids {
            let lines::Converted { mut text, mut loss } = lines::of(grid);
            if let Err(errors) = self.inflater.inflate_str(&text) {
                loss = errors.iter().next().map(|error| format!("a grid is left out: {}", error.message()));
                text.clear();
            }
            if let Some(loss) = loss.filter(|loss| self.seen.insert(format!("{name}\n{loss}"))) {
                failure::warn(format_args!("`{name}`: {loss}"));
            }
            layers += &text;
        }
        if layers.is_empty() || !self.seen.insert(layers.clone()) {
            return;
        }
        self.bytes += name.len() + layers.len();
        if self.bytes > MOST_CONFIG_BYTES {
            return failure::warn(format_args!("`{name}` is left out: the config is full"));
        }
        let title = self.unique_title(name);
        self.overlays.push(format!("# {title}\n{layers}"));
    }

    fn unique_title(&mut self, name: &str) -> String {
        let mut title = name.to_owned();
        while !self.titles.insert(title.clone()) {
            let number = self.numbers.entry(name.into()).or_insert(1);
            *number += 1;
            title = format!("{name} ({number})");
        }
        title
    }
}
