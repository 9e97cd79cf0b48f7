//! Writes a first config from what an app's screens do.

mod keylines;
mod tally;

use super::scene::tree::Tree;
use super::scene::{Area, Capture, Screen, View};
use super::spacing::measure::Measure;
use super::spacing::runs::{Run, runs};
use super::words::{Dp, counted, some_of};
use crate::Overlay;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use tally::{Bar, Tally};

const DISTANCES: Bar = Bar { name: "gaps and paddings", least_boxes: 4, least_of_a_value: 3, most_values: 16 };
const HEIGHTS: Bar = Bar { name: "heights of controls", least_boxes: 3, least_of_a_value: 2, most_values: 6 };

/// In characters.
const WIDEST_COMMENT: usize = 117;
const SLIPS_SHOWN: usize = 20;

impl Capture {
    /// The text of a config that states what these screens do: their spacing scale, the heights of their controls and
    /// the keylines that many boxes share. Comments give the evidence, and the rare values that it leaves out.
    pub fn to_config(&self) -> String {
        let view = |(screen, boxes): (&Screen, &[_])| (*screen, View::new(&Overlay::new(&[]), Area::of(screen), boxes));
        first_config(&self.screens().map(view).collect::<Vec<_>>())
    }
}

/// What was measured in one view.
struct Sample<'a> {
    tree: Tree<'a>,
    view: &'a View,
    runs: Vec<Run>,
}

/// [`Capture::to_config`] for a whole page, or a grid on a part of one. For the command; not a stable API.
#[doc(hidden)]
pub fn first_config(views: &[(Screen, View)]) -> String {
    let mut samples = Vec::new();
    for (screen, view) in views {
        let tree = Tree::new(screen, &view.boxes);
        samples.push(Sample { runs: runs(&tree, view), tree, view });
    }
    let mut text = Text("# App\n".into());
    let heights = Tally::of(&samples, &HEIGHTS, |_, part| part.measure == Measure::Height);
    let has_heights = heights.weakness().is_none();
    let distances = Tally::of(&samples, &DISTANCES, |with_height, part| {
        part.measure != Measure::Height && !(has_heights && part.makes_height(with_height))
    });
    for (argument, tally) in [("scale", distances), ("heights", heights)] {
        write_spacing(&mut text, argument, &tally);
    }
    keylines::write(&mut text, &samples);
    text.0
}

fn write_spacing(text: &mut Text, argument: &str, tally: &Tally<'_>) {
    let name = tally.bar.name;
    if let Some(weakness) = tally.weakness() {
        return text.comment(0, &format!("No rule for {name}: {weakness}."));
    }
    let uses: Vec<_> = tally.kept().map(|it| format!("{} × {}", Dp(it.value), it.boxes)).collect();
    text.comment(0, &format!("The {name}, each with how many boxes have it: {}.", uses.join(", ")));
    let slips: Vec<_> = tally
        .slips()
        .map(|it| {
            let sorts: Vec<_> = it.sorts.iter().collect();
            format!("{} in {}: {}", Dp(it.value), counted(it.boxes, "box", "boxes"), some_of(&sorts, 2, "; "))
        })
        .collect();
    text.slips(0, &slips);
    let values: Vec<_> = tally.kept().map(|it| Dp(it.value).to_string()).collect();
    text.line(0, &format!("spacing {argument}={}", values.join("|")));
}

struct Text(String);

impl Text {
    fn line(&mut self, depth: usize, line: &str) {
        self.0.extend(["  ".repeat(depth).as_str(), line, "\n"]);
    }

    /// Breaks it after commas, where it is too long.
    fn comment(&mut self, depth: usize, words: &str) {
        let mut line = String::from("// ");
        for piece in words.split_inclusive(", ") {
            if line.len() > 3 && 2 * depth + line.chars().count() + piece.chars().count() > WIDEST_COMMENT {
                self.line(depth, line.trim_end());
                line.truncate(3);
            }
            line += piece;
        }
        self.line(depth, &line);
    }

    fn slips(&mut self, depth: usize, slips: &[String]) {
        if !slips.is_empty() {
            self.comment(depth, "Left out, as likely slips:");
        }
        slips.iter().take(SLIPS_SHOWN).for_each(|slip| self.line(depth, &format!("//   {slip}")));
        if slips.len() > SLIPS_SHOWN {
            self.line(depth, &format!("//   and {} more", slips.len() - SLIPS_SHOWN));
        }
    }
}
