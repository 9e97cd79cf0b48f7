//! The lines of a file of known offences.

use super::file::{Format, Stored};
use super::screen_name;
use crate::Edge;
use crate::audit::guides::Offence;
use crate::audit::scene::{NamedBox, Screen};
use crate::audit::spacing::OffScale;
use crate::audit::spacing::measure::Measure;
use crate::audit::spacing::off_scale::Spot;
use crate::audit::words::{Dp, Name};
use core::fmt;
use std::borrow::Cow;
use std::string::ToString;
use std::vec::Vec;
use std::{format, io};

pub(super) const FIRST_VERSION: &str = "1";
/// It adds pages, keys, spacing and the edge `center`, and changes nothing else.
pub(super) const LATEST_VERSION: &str = "1.1";
pub(super) const FORMAT: Format =
    Format { kind: "known offences", versions: &[FIRST_VERSION, LATEST_VERSION], most_mebibytes: 64 };

const EDGES: [Edge; 6] = [Edge::Left, Edge::Right, Edge::Center, Edge::Top, Edge::Bottom, Edge::Baseline];
const NO_GUIDE: &str = "no guide";

/// Rounding to hundredths of a dp must not make an offence look worse.
pub(super) const ROUNDING: u64 = 1;

/// It displays as `360x640@2: "Subtitle" left +3dp`, or `"/cart" 360x640@2: key "ul > li" left +3dp`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry<'a> {
    pub(super) identity: Identity<'a>,
    /// In hundredths of a dp; `None` if no guide passes by.
    distance: Option<i64>,
}

/// What makes two offences the same one, wherever it has moved to. Its texts are as the file spells them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Identity<'a> {
    pub(super) place: Place<'a>,
    pub(super) subject: Subject<'a>,
    /// Or the word of a [`Measure`], whose value is then the entry's distance.
    pub(super) edge: &'static str,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place<'a> {
    pub(super) page: Option<Cow<'a, str>>,
    pub(super) screen: Cow<'a, str>,
}

/// In quotes, and escaped.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject<'a> {
    /// One box.
    Name(Cow<'a, str>),
    /// Every box that has this key.
    Key(Cow<'a, str>),
}

impl Place<'_> {
    pub(super) fn of(page: Option<&str>, screen: &Screen) -> Self {
        // The first quote ends a page's name, as only the last can end a box's.
        let page = page.map(|page| Name(&page.replace('"', "\\u{22}")).to_string().into());
        Self { page, screen: screen_name(screen).into() }
    }
}

impl Subject<'_> {
    pub(super) fn name_of(subject: &NamedBox) -> Self {
        Self::Name(Name(&subject.name).to_string().into())
    }

    pub(super) fn key_of(subject: &NamedBox) -> Option<Self> {
        Some(Self::Key(Name(subject.key.as_deref().filter(|key| !key.is_empty())?).to_string().into()))
    }
}

impl<'a> Entry<'a> {
    pub(super) fn by_name(offence: &Offence) -> Self {
        Self::of(offence, Subject::name_of(&offence.subject))
    }

    pub(super) fn by_key(offence: &Offence) -> Option<Self> {
        Some(Self::of(offence, Subject::key_of(&offence.subject)?))
    }

    fn of(offence: &Offence, subject: Subject<'a>) -> Self {
        let (place, edge) = (Place::of(offence.page.as_deref(), &offence.screen), offence.edge.name());
        Self { identity: Identity { place, subject, edge }, distance: hundredths(offence) }
    }

    pub(super) fn of_spacing(finding: &OffScale, spot: &Spot, subject: Subject<'a>) -> Self {
        let (place, edge) = (Place::of(finding.page.as_deref(), &finding.screen), spot.measure.word());
        Self { identity: Identity { place, subject, edge }, distance: Some(Dp(finding.value).hundredths()) }
    }

    pub(super) fn is_of_spacing(&self) -> bool {
        EDGES.iter().all(|edge| edge.name() != self.identity.edge)
    }

    /// The same entry, at the distance that `offence` has.
    pub(super) fn moved_to(&self, offence: &Offence) -> Self {
        Self { identity: self.identity.clone(), distance: hundredths(offence) }
    }

    pub(super) fn gravity(&self) -> u64 {
        gravity(self.distance)
    }

    pub(super) fn is_negative(&self) -> bool {
        self.distance.is_some_and(i64::is_negative)
    }

    pub(super) fn has_distance_of(&self, offence: &Offence) -> bool {
        match (self.distance, hundredths(offence)) {
            (Some(listed), Some(found)) => listed.abs_diff(found) <= ROUNDING,
            (listed, found) => listed == found,
        }
    }

    pub(super) fn has_key(&self) -> bool {
        matches!(self.identity.subject, Subject::Key(_))
    }

    pub(super) fn fits_first_version(&self) -> bool {
        let has_old_edge = self.identity.edge != Edge::Center.name() && !self.is_of_spacing();
        self.identity.place.page.is_none() && !self.has_key() && has_old_edge
    }

    fn parse(line: &'a str) -> Option<Self> {
        let (page, rest) = line.split_at(line.strip_prefix('"').and_then(|it| it.find('"')).map_or(0, |end| end + 2));
        let (screen, rest) = rest.split_once(':')?;
        let (start, end) = (rest.find('"')?, rest.rfind('"')?);
        let quoted = (start < end).then(|| rest[start..=end].into())?;
        let subject = match rest[..start].trim() {
            "" => Subject::Name(quoted),
            "key" => Subject::Key(quoted),
            _ => return None,
        };
        let (edge, distance) = rest[end + 1..].trim_start().split_once(char::is_whitespace)?;
        let distance = match distance.trim() {
            NO_GUIDE => None,
            number => Some(Dp(number.strip_suffix("dp")?.parse().ok().filter(|it: &f32| it.is_finite())?).hundredths()),
        };
        let place = Place { page: (!page.is_empty()).then(|| page.into()), screen: screen.trim().into() };
        let measures = Measure::all().map(Measure::word).filter(|_| distance.is_some_and(i64::is_positive));
        let edge = EDGES.into_iter().map(Edge::name).chain(measures).find(|known| *known == edge)?;
        Some(Self { identity: Identity { place, subject, edge }, distance })
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Identity { place: Place { page, screen }, subject, edge } = &self.identity;
        page.iter().try_for_each(|page| write!(f, "{page} "))?;
        match subject {
            Subject::Name(name) => write!(f, "{screen}: {name} {edge} ")?,
            Subject::Key(key) => write!(f, "{screen}: key {key} {edge} ")?,
        }
        match self.distance {
            Some(hundredths) if self.is_of_spacing() => write!(f, "{}dp", hundredths as f64 / 100.0),
            Some(hundredths) => write!(f, "{:+}dp", hundredths as f64 / 100.0),
            None => f.write_str(NO_GUIDE),
        }
    }
}

pub(super) fn gravity_of(offence: &Offence) -> u64 {
    gravity(hundredths(offence))
}

fn gravity(distance: Option<i64>) -> u64 {
    distance.map_or(u64::MAX, i64::unsigned_abs)
}

fn hundredths(offence: &Offence) -> Option<i64> {
    offence.distance().map(|distance| Dp(distance).hundredths())
}

/// Short lines cost far more memory than their bytes.
const MOST_ENTRIES: usize = 2_000_000;

pub(super) fn check_count(entries: usize) -> io::Result<()> {
    let cause = || format!("{entries} entries are more than the limit of {MOST_ENTRIES}");
    if entries > MOST_ENTRIES { Err(io::Error::new(io::ErrorKind::FileTooLarge, cause())) } else { Ok(()) }
}

pub(super) fn parse(stored: &Stored) -> io::Result<Vec<Entry<'_>>> {
    check_count(stored.lines().count())?;
    let complaint = "is not an entry like `360x640@2: \"Save\" left +3dp`";
    stored.lines().map(|line| Entry::parse(line.text).ok_or_else(|| line.error(complaint))).collect()
}
