//! Offences that an app has accepted for now.

mod notes;

use super::file::NewLine;
use super::known_file::{self, Entry, FIRST_VERSION, FORMAT, LATEST_VERSION};
use super::pairing::Pairing;
use super::scope::Scope;
use super::{ACCEPT, is_accepting, known_spacing};
use crate::audit::report::Report;
use crate::audit::words::counted;
use std::io::Write;
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{eprintln, format, io};

/// A report, less the offences that a file lists. See [`Report::compare_with_known`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The offences that are new, or have got worse.
    pub report: Report,
    /// How many were known.
    pub known: usize,
    /// The file's lines for what the report checked that no longer apply.
    pub stale: Vec<String>,
    /// Why some of the file's lines excuse nothing, where that is not plain.
    pub warnings: Vec<String>,
}

/// What [`Report::accept_known`] or [`Capture::accept_layout`](crate::audit::Capture::accept_layout) did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Accepted {
    /// Whether the file changed. If not, it was not touched.
    pub is_written: bool,
    /// The lines that it no longer has, other than those whose distance changed; of a layout, the sorts.
    pub dropped: Vec<String>,
    /// What it changed for other runs that share the file.
    pub warnings: Vec<String>,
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
        let Comparison { report, stale, warnings, .. } = match self.compare_with_known(path) {
            Ok(comparison) => comparison,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                panic!("{}\n`{name}` does not exist: run the test with {ACCEPT}=1 to make it", self.summary())
            }
            Err(error) => panic!("cannot read `{name}`: {error}"),
        };
        warnings.iter().for_each(|warning| eprintln!("`{name}`: {warning}"));
        if !stale.is_empty() {
            let count = counted(stale.len(), "entry that no longer applies", "entries that no longer apply");
            eprintln!("`{name}` has {count}; {ACCEPT}=1 drops them:\n  {}", stale.join("\n  "));
        }
        report
            .assert_aligned_or(&format!("\nThese are not in `{name}`. To accept them, run the test with {ACCEPT}=1."));
    }

    /// Takes out the offences that the file at `path` lists. An entry with a name excuses one offence that is no further
    /// off. One with a [key](crate::audit::NamedBox::key) excuses every box of that key at its distance.
    ///
    /// # Errors
    /// If the file is missing, or cannot be read as a list of known offences.
    pub fn compare_with_known(&self, path: impl AsRef<Path>) -> io::Result<Comparison> {
        let stored = FORMAT.read(path.as_ref())?;
        let entries = known_file::parse(&stored)?;
        let scope = Scope::of(self);
        let is_checked = scope.checked(&entries);
        let mut pairing = Pairing::new(&self.offences, &entries, &scope, &is_checked);
        let (mut excuses, mut warnings) = (pairing.excuses.clone(), notes::of_dead_screens(&stored, &entries));
        let mut unused: Vec<_> = pairing.unused().collect();
        pairing.ignore_pages();
        // Such a file could not say which page it meant.
        if stored.version == FIRST_VERSION {
            (unused, excuses) = (pairing.unused().collect(), pairing.excuses);
        } else {
            let lost = excuses.iter().zip(&pairing.excuses).filter(|(own, any)| own != any);
            warnings.extend(notes::of_lost_excuses(lost.count()));
        }
        let new = self.offences.iter().zip(&excuses).filter(|(_, excuse)| excuse.is_none());
        let mut report = self.with_offences(new.map(|(offence, _)| offence.clone()).collect());
        let spacing = known_spacing::excuse(&self.off_scale, &entries);
        report.off_scale = spacing.new;
        let unused = unused.into_iter().filter(|it| is_checked[*it] && !spacing.used.contains(it));
        let stale = unused.map(|it| entries[it].to_string()).collect();
        let count = |it: &Self| it.offences.len() + it.off_scale.len();
        Ok(Comparison { known: count(self) - count(&report), report, stale, warnings })
    }

    /// Writes the offences to the file at `path` as known, and tells stderr what that dropped. What the file lists for
    /// other pages and screens stays, as does what a filter left out.
    ///
    /// # Errors
    /// If the file holds something else, or cannot be written. It is then left as it was.
    pub fn accept(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let Accepted { dropped, warnings, .. } = self.accept_known(&path)?;
        // A test that passes would keep `eprintln!` to itself.
        let (name, mut stderr) = (path.as_ref().display(), io::stderr().lock());
        if !dropped.is_empty() {
            let count = counted(dropped.len(), "entry", "entries");
            _ = writeln!(stderr, "dropped {count} from `{name}`:\n  {}", dropped.join("\n  "));
        }
        warnings.iter().for_each(|warning| _ = writeln!(stderr, "`{name}`: {warning}"));
        Ok(())
    }

    /// Like [`accept`](Self::accept), but prints nothing and gives what it did.
    ///
    /// # Errors
    /// As `accept`.
    pub fn accept_known(&self, path: impl AsRef<Path>) -> io::Result<Accepted> {
        let update = FORMAT.update(path.as_ref())?;
        let old = known_file::parse(&update.old)?;
        let Revision { kept, added, is_same } = self.revise(&old);
        let gone = old.iter().zip(&kept).filter(|(_, kept)| kept.is_none());
        let dropped: Vec<_> = gone.map(|(entry, _)| entry.to_string()).collect();
        if is_same && !update.old.is_new() {
            return Ok(Accepted { is_written: false, dropped, warnings: Vec::new() });
        }
        // An entry's id is the index that it had, so that its comments follow it.
        let mut entries: Vec<_> =
            kept.iter().enumerate().filter_map(|(id, it)| Some((it.as_ref()?, Some(id)))).collect();
        entries.extend(added.iter().map(|entry| (entry, None)));
        entries.sort_by_key(|&(entry, id)| (entry, id.is_none()));
        entries.dedup_by(|(entry, _), (earlier, _)| entry == earlier && entry.has_key());
        known_file::check_count(entries.len())?;
        let fits = entries.iter().all(|(entry, _)| entry.fits_first_version());
        let version = if fits { update.old.version } else { LATEST_VERSION };
        let upgrade = notes::of_upgrade(kept.iter().flatten().count()).filter(|_| version != update.old.version);
        let warnings = upgrade.into_iter().collect();
        let lines: Vec<_> = entries.iter().map(|&(it, id)| NewLine { id, indent: 0, text: it.to_string() }).collect();
        Ok(Accepted { is_written: update.write(version, (0..old.len()).map(Some), &lines)?, dropped, warnings })
    }

    /// An offence that has an entry keeps it, whether it is better or worse. Only a new one is listed by its key.
    fn revise<'a>(&'a self, old: &'a [Entry<'a>]) -> Revision<'a> {
        let scope = Scope::of(self);
        let is_checked = scope.checked(old);
        let mut pairing = Pairing::new(&self.offences, old, &scope, &is_checked);
        let excuses = pairing.excuses.clone();
        let (mut kept, mut added): (Vec<_>, _) = (old.iter().cloned().map(Some).collect(), Vec::new());
        for (index, offence) in self.offences.iter().enumerate() {
            let (by_name, by_key) = (Entry::by_name(offence), Entry::by_key(offence));
            let mut outgrown = |entry: &Entry<'_>| pairing.take(&entry.identity, 0, |it| is_checked[it]);
            match excuses[index].or_else(|| outgrown(&by_name)).or_else(|| outgrown(by_key.as_ref()?)) {
                Some(it) if !is_checked[it] || old[it].has_distance_of(offence) => {}
                Some(it) => kept[it] = Some(old[it].moved_to(offence)),
                None => added.push(by_key.unwrap_or(by_name)),
            }
        }
        let spacing = known_spacing::excuse(&self.off_scale, old);
        added.extend(known_spacing::entries_for(&spacing.new));
        pairing.unused().filter(|it| is_checked[*it] && !spacing.used.contains(it)).for_each(|it| kept[it] = None);
        let is_same = added.is_empty() && kept.iter().map(Option::as_ref).eq(old.iter().map(Some));
        Revision { kept, added, is_same }
    }
}

struct Revision<'a> {
    /// What becomes of each old entry.
    kept: Vec<Option<Entry<'a>>>,
    added: Vec<Entry<'a>>,
    is_same: bool,
}
