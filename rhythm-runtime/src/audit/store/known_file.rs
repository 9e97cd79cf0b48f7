//! The text of a file of known offences.

use super::file::{Format, Stored};
use super::screen_name;
use crate::audit::guides::Offence;
use crate::audit::words::{Dp, Name};
use crate::{Edge, Edges};
use core::fmt;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, io};

pub(super) const FORMAT: Format = Format { kind: "known offences", versions: &["1"], most_mebibytes: 64 };
const NO_GUIDE: &str = "no guide";

/// What makes two offences the same one, wherever it has moved to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key {
    pub(crate) screen: String,
    /// In quotes, and escaped.
    name: String,
    edge: String,
}

/// It displays as `360x640@2: "Subtitle" left +3dp`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry {
    pub(crate) key: Key,
    /// In hundredths of a dp; `None` if no guide passes by.
    distance: Option<i64>,
}

impl Entry {
    pub(crate) fn of(offence: &Offence) -> Self {
        let (name, edge) = (Name(&offence.subject.name).to_string(), offence.edge.to_string());
        let key = Key { screen: screen_name(&offence.screen), name, edge };
        Self { key, distance: offence.distance().map(|distance| Dp(distance).hundredths()) }
    }

    pub(crate) fn gravity(&self) -> u64 {
        self.distance.map_or(u64::MAX, i64::unsigned_abs)
    }

    fn parse(line: &str) -> Option<Self> {
        let (screen, rest) = line.split_once(':')?;
        let (name, rest) = rest.trim_start().strip_prefix('"')?.rsplit_once('"')?;
        let (edge, distance) = rest.trim_start().split_once(char::is_whitespace)?;
        let distance = match distance.trim() {
            NO_GUIDE => None,
            number => Some(Dp(number.strip_suffix("dp")?.parse().ok().filter(|it: &f32| it.is_finite())?).hundredths()),
        };
        let edges: Edges = [Edge::Left, Edge::Right, Edge::Top, Edge::Bottom, Edge::Baseline].into_iter().collect();
        let edge = edges.iter().map(|edge| edge.to_string()).find(|known| known == edge)?;
        Some(Self { key: Key { screen: screen.trim().into(), name: format!("\"{name}\""), edge }, distance })
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Key { screen, name, edge } = &self.key;
        match self.distance {
            Some(hundredths) => write!(f, "{screen}: {name} {edge} {:+}dp", hundredths as f64 / 100.0),
            None => write!(f, "{screen}: {name} {edge} {NO_GUIDE}"),
        }
    }
}

pub(super) fn parse(stored: &Stored) -> io::Result<Vec<Entry>> {
    let complaint = "is not an entry like `360x640@2: \"Save\" left +3dp`";
    stored.lines().map(|line| Entry::parse(line.text).ok_or_else(|| line.error(complaint))).collect()
}
