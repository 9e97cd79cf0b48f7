//! Offences that an app has accepted for now.

use super::file::NewLine;
use super::known_file::{self, Entry, FORMAT, Key};
use super::{ACCEPT, is_accepting, screen_name};
use crate::audit::report::Report;
use crate::audit::words::counted;
use core::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{eprintln, format, io};

/// Rounding to hundredths of a dp must not make an offence look worse.
const ROUNDING: u64 = 1;

/// A report, less the offences that a file lists. See [`Report::compare_with_known`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The offences that are new, or have got worse.
    pub report: Report,
    /// How many were known.
    pub known: usize,
    /// The file's lines for the report's screens that no longer apply.
    pub stale: Vec<String>,
}

impl Report {
    /// Fails a test unless the file at `path` lists every offence. With `RHYTHM_ACCEPT=1` in the environment, it writes
    /// the file instead. Entries that no longer apply go to stderr, and do not fail.
    ///
    /// # Panics
    /// If an offence is new or has got worse, or the file cannot be read or written.
    #[track_caller]
    pub fn assert_known(&self, path: impl AsRef<Path>) {
        let (path, name) = (path.as_ref(), path.as_ref().display());
        if is_accepting() {
            return self.accept(path).unwrap_or_else(|error| panic!("cannot write `{name}`: {error}"));
        }
        let Comparison { report, stale, .. } = match self.compare_with_known(path) {
            Ok(comparison) => comparison,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                panic!("{}\n`{name}` does not exist: run the test with {ACCEPT}=1 to make it", self.summary())
            }
            Err(error) => panic!("cannot read `{name}`: {error}"),
        };
        if !stale.is_empty() {
            let count = counted(stale.len(), "entry that no longer applies", "entries that no longer apply");
            eprintln!("`{name}` has {count}; {ACCEPT}=1 drops them:\n  {}", stale.join("\n  "));
        }
        report
            .assert_aligned_or(&format!("\nThese are not in `{name}`. To accept them, run the test with {ACCEPT}=1."));
    }

    /// Takes out the offences that the file at `path` lists. Each entry excuses one offence that is no further off.
    ///
    /// # Errors
    /// If the file is missing, or cannot be read as a list of known offences.
    pub fn compare_with_known(&self, path: impl AsRef<Path>) -> io::Result<Comparison> {
        let (screens, mut unused) = (self.screen_names(), BTreeMap::<Key, Vec<Entry>>::new());
        for entry in known_file::parse(&FORMAT.read(path.as_ref())?)?
            .into_iter()
            .filter(|entry| screens.contains(&entry.key.screen))
        {
            unused.entry(entry.key.clone()).or_default().push(entry);
        }
        unused.values_mut().for_each(|entries| entries.sort_by_key(Entry::gravity));

        // The worst first, each with the least entry that covers it: no other pairing excuses more.
        let mut found: Vec<_> = self.offences.iter().map(Entry::of).enumerate().collect();
        found.sort_by_key(|(_, entry)| Reverse(entry.gravity()));
        let mut excused = BTreeSet::new();
        for (index, offence) in found {
            let Some(entries) = unused.get_mut(&offence.key) else { continue };
            let least = entries.partition_point(|entry| entry.gravity().saturating_add(ROUNDING) < offence.gravity());
            if least < entries.len() {
                entries.remove(least);
                excused.insert(index);
            }
        }
        let (mut report, mut indices) = (self.clone(), 0..);
        report.offences.retain(|_| indices.next().is_some_and(|index| !excused.contains(&index)));
        let stale = unused.values().flatten().map(ToString::to_string).collect();
        Ok(Comparison { report, known: excused.len(), stale })
    }

    /// Writes the offences to the file at `path` as known. What it lists for other screens stays.
    ///
    /// # Errors
    /// If the file holds something else, or cannot be written. It is then left as it was.
    pub fn accept(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let (update, screens) = (FORMAT.update(path.as_ref())?, self.screen_names());
        let old = known_file::parse(&update.old)?;
        let others = old.iter().filter(|entry| !screens.contains(&entry.key.screen)).cloned();
        let mut entries: Vec<_> = others.chain(self.offences.iter().map(Entry::of)).collect();
        entries.sort();
        let lines: Vec<_> = entries.iter().map(|it| NewLine { id: &it.key, indent: 0, text: it.to_string() }).collect();
        update.write(update.old.version, old.iter().map(|it| &it.key), &lines).map(drop)
    }

    fn screen_names(&self) -> BTreeSet<String> {
        self.scenes.iter().map(|scene| screen_name(&scene.screen)).collect()
    }
}
