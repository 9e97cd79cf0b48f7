//! Layout snapshots: a capture, against the file that says what was accepted.

use super::known::Accepted;
use super::layout_file::{self, FORMAT, LineIds};
use super::{ACCEPT, is_accepting, screen_name};
use crate::audit::layout::{self, Verdict};
use crate::audit::report::Report;
use crate::audit::report::layout::Compared;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{Capture, Shot};
use crate::audit::words::{Name, some_of};
use std::collections::BTreeSet;
use std::io::Write;
use std::path::Path;
use std::string::String;
use std::vec::Vec;
use std::{eprintln, format, io, writeln};

const SECTIONS_NAMED: usize = 6;

impl Capture {
    /// Fails a test if a padding, gap or size is not as the file at `path` has it, or content breaks the layout. With
    /// `RHYTHM_ACCEPT=1` in the environment, it writes the file instead. New and vanished sorts of box go to stderr.
    ///
    /// # Panics
    /// If the layout has changed, or the file cannot be read or written.
    #[track_caller]
    pub fn assert_layout(&self, path: impl AsRef<Path>) {
        let (path, name) = (path.as_ref(), path.as_ref().display());
        if is_accepting() {
            let accepted = self.accept_layout(path).unwrap_or_else(|error| panic!("cannot write `{name}`: {error}"));
            // A test that passes would keep `eprintln!` to itself.
            return accepted
                .dropped
                .iter()
                .for_each(|it| _ = writeln!(io::stderr().lock(), "dropped from `{name}`: {it}"));
        }
        let report = match self.compare_with_layout(path) {
            Ok(report) => report,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                let cause = if path.exists() { format!("{error}") } else { "it does not exist".into() };
                panic!("cannot compare with `{name}`: {cause}. To accept this layout, run the test with {ACCEPT}=1")
            }
            Err(error) => panic!("cannot compare with `{name}`: {error}"),
        };
        report.layout_notes().iter().for_each(|note| eprintln!("`{name}`: {note}"));
        report.assert_aligned_or(&format!("\nIf that is meant, run the test with {ACCEPT}=1 to renew `{name}`."));
    }

    /// A report of how the layout differs from the file at `path`. See [`Report::changes`].
    ///
    /// # Errors
    /// `NotFound` if the file is missing, or lacks one of these pages and screens. Others if it is not a layout file, or
    /// there is no box to compare.
    pub fn compare_with_layout(&self, path: impl AsRef<Path>) -> io::Result<Report> {
        self.check_shots()?;
        let (sections, _) = layout_file::parse(&FORMAT.read(path.as_ref())?, &mut LineIds::default())?;
        let mut report = Report::new(Vec::new());
        for shot in &self.shots {
            let name = section_name(shot);
            let Some(page) = sections.get(&name) else {
                let others: Vec<_> =
                    sections.keys().map(|it| format!("[{}]", it.escape_debug()).replace("\\\"", "\"")).collect();
                let others = if others.is_empty() {
                    String::new()
                } else {
                    format!(", only {}", some_of(&others, SECTIONS_NAMED, ", "))
                };
                return Err(io::Error::new(io::ErrorKind::NotFound, format!("it has no section [{name}]{others}")));
            };
            let Verdict { changes, notes, boxes_compared } = layout::judge(page, &Tree::new(&shot.screen, &shot.boxes));
            let boxes = shot.boxes[..].into();
            let compared = Compared { screen: shot.screen, page: shot.page.clone(), boxes_compared, notes, boxes };
            report = report.merge(Report::of_layout(compared, changes));
        }
        Ok(report)
    }

    /// Writes the layout to the file at `path` as accepted, and gives what that did. What it has for
    /// other pages and screens stays.
    ///
    /// # Errors
    /// If there is no box to record, or the file holds something else or cannot be written. It is then left as it was.
    pub fn accept_layout(&self, path: impl AsRef<Path>) -> io::Result<Accepted> {
        self.check_shots()?;
        path.as_ref().parent().map(std::fs::create_dir_all).transpose()?;
        let (update, mut ids) = (FORMAT.update(path.as_ref())?, LineIds::default());
        let (mut sections, old_ids) = layout_file::parse(&update.old, &mut ids)?;
        let mut dropped = Vec::new();
        for shot in &self.shots {
            let name = section_name(shot);
            let sorts =
                layout::accept(sections.entry(name.clone()).or_default(), &Tree::new(&shot.screen, &shot.boxes));
            dropped.extend(sorts.map(|sorts| format!("[{name}] {sorts}")));
        }
        let is_written = update.write(FORMAT.versions[0], old_ids, &layout_file::lines(&sections, &mut ids))?;
        Ok(Accepted { is_written, dropped, warnings: Vec::new() })
    }

    fn check_shots(&self) -> io::Result<()> {
        let refusal = |cause: String| Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
        let mut first_of_name = BTreeSet::new();
        for (index, shot) in self.shots.iter().enumerate() {
            let name = section_name(shot);
            if !shot
                .boxes
                .iter()
                .any(|it| it.is_valid() && !it.is_left_out && (it.left < it.right && it.top < it.bottom))
            {
                return refusal(format!("there is no box to check on [{name}]"));
            }
            let is_other = |earlier: &Shot| section_name(earlier) == name && earlier.boxes != shot.boxes;
            if !first_of_name.insert(name.clone()) && self.shots[..index].iter().any(is_other) {
                return refusal(format!("two different layouts are both [{name}]: give each page a name"));
            }
        }
        if self.shots.is_empty() { refusal("there is no screen to check".into()) } else { Ok(()) }
    }
}

fn section_name(shot: &Shot) -> String {
    let screen = screen_name(&shot.screen);
    shot.page.as_ref().map_or(screen.clone(), |page| format!("{} {screen}", Name(page)))
}
