//! Collects the problems of one inflation, and says when to stop reading.

use super::{Diagnostics, Problem, Severity};
use crate::source::Place;
use std::collections::HashSet;
use std::sync::Arc;

pub(crate) const SHOWN_DIAGNOSTICS: usize = 20;
/// Past this many errors the file is not a config, and reading stops.
const COUNTED_DIAGNOSTICS: usize = 1_000;
/// Text counted each time that it is imported or included. It stops what adds work but no layers.
const EXPANDED_BYTES: usize = 8 << 20;

/// Proof that a failure is in the report, so that callers can give up without a second message.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reported;

#[derive(Default)]
pub(crate) struct Report {
    entries: Vec<Entry>,
    seen: HashSet<Identity>,
    /// The imports and includes that led to what is being read, outermost first.
    trail: Vec<(Place, &'static str)>,
    errors: usize,
    warnings: usize,
    has_stopped: bool,
    expanded_bytes: usize,
}

/// How far a report had come.
pub(crate) struct Mark {
    entries: usize,
    errors: usize,
    warnings: usize,
}

struct Entry {
    /// Offsets along the trail, which sort as a reader meets them.
    position: Vec<usize>,
    problem: Problem,
}

#[derive(PartialEq, Eq, Hash)]
struct Identity {
    file: Arc<str>,
    offset: usize,
    /// Left out for a shared cause, whose uses may word it differently.
    message: Option<String>,
}

impl Report {
    pub(crate) fn add(&mut self, mut problem: Problem) -> Reported {
        let details = &mut *problem.0;
        if self.has_stopped {
            return Reported;
        }
        if let Some(place) = details.cause.as_ref().or(details.place.as_ref()) {
            let is_shared = details.cause.is_some() && details.severity == Severity::Error;
            let message = (!is_shared).then(|| details.mistake.message.clone());
            if !self.seen.insert(Identity { file: place.source.name.clone(), offset: place.offset(), message }) {
                return Reported;
            }
        }
        let count = if details.severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= COUNTED_DIAGNOSTICS {
            let position = self.trail.iter().map(|(place, _)| place).chain(&details.place).map(Place::offset).collect();
            let is_own = |step: &Place| details.place.as_ref().is_some_and(|place| place.is_same(step));
            let trail = self.trail.iter().rev().enumerate().filter(|(index, (step, _))| *index > 0 || !is_own(step));
            details.related.extend(trail.map(|(_, step)| step).map(|(place, how)| (place.clone(), (*how).to_owned())));
            self.entries.push(Entry { position, problem });
        }
        self.has_stopped = self.errors >= COUNTED_DIAGNOSTICS;
        Reported
    }

    /// Reports a passed limit, after which nothing more is read.
    pub(crate) fn stop(&mut self, problem: Problem) -> Reported {
        self.add(problem);
        self.has_stopped = true;
        Reported
    }

    /// Counts text that is about to be read, and says whether to go on.
    pub(crate) fn spend(&mut self, bytes: usize, place: &Place) -> bool {
        self.expanded_bytes += bytes;
        if self.expanded_bytes > EXPANDED_BYTES {
            let message = "the config is too large with its imports and includes written out: the limit is 8 MiB";
            self.stop(Problem::error(place, message));
        }
        !self.has_stopped
    }

    pub(crate) fn spent(&self) -> usize {
        self.expanded_bytes
    }

    pub(crate) fn has_stopped(&self) -> bool {
        self.has_stopped
    }

    pub(crate) fn error_count(&self) -> usize {
        self.errors
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark { entries: self.entries.len(), errors: self.errors, warnings: self.warnings }
    }

    /// If there were errors since `mark`, one problem stands for all that was reported.
    pub(crate) fn replace_errors(&mut self, mark: &Mark, problem: Problem) -> Result<(), Reported> {
        if self.errors == mark.errors {
            return Ok(());
        }
        self.entries.truncate(mark.entries);
        (self.errors, self.warnings, self.has_stopped) = (mark.errors, mark.warnings, false);
        // What was taken back must be reported again if it comes up again.
        self.seen.clear();
        Err(self.add(problem))
    }

    pub(crate) fn enter(&mut self, place: &Place, how: &'static str) {
        self.trail.push((place.clone(), how));
    }

    pub(crate) fn leave(&mut self) {
        self.trail.pop();
    }

    pub(crate) fn finish(mut self) -> Diagnostics {
        self.entries.sort_by(|a, b| a.position.cmp(&b.position));
        let (mut errors, mut warnings) = (0, 0);
        let shown = self.entries.into_iter().map(|entry| entry.problem).filter(|problem| {
            let count = if problem.0.severity == Severity::Error { &mut errors } else { &mut warnings };
            *count += 1;
            *count <= SHOWN_DIAGNOSTICS
        });
        Diagnostics {
            shown: shown.map(Into::into).collect(),
            omitted_errors: self.errors.saturating_sub(SHOWN_DIAGNOSTICS),
            omitted_warnings: self.warnings.saturating_sub(SHOWN_DIAGNOSTICS),
            stopped_counting: self.errors >= COUNTED_DIAGNOSTICS,
        }
    }
}
