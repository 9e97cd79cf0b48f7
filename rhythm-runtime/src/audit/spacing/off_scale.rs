use super::measure::Measure;
use super::scale::Allowed;
use crate::Origin;
use crate::audit::scene::key::STEP_SEPARATOR;
use crate::audit::scene::side::Side;
use crate::audit::scene::{Area, NamedBox, Screen};
use crate::audit::words::{Dp, Name, listed, some_of};
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

const NAMES_SHOWN: usize = 3;
const STEPS_SHOWN: usize = 3;

/// One value that a [`Spacing`](crate::Spacing) does not allow, in every box of one sort on one screen. It displays as
/// `div.card: start padding is 13dp; the scale has 12dp (space.sm) and 16dp (space.md) (app.rhythm:4) in "Sales"`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OffScale {
    /// The end of the boxes' [key](NamedBox::key), or else their name in quotes.
    pub sort: String,
    /// In dp.
    pub value: f32,
    /// The nearest allowed value below it and above it, where there is one.
    pub nearest: Vec<Allowed>,
    /// The line of the `spacing`.
    pub origin: Option<Origin>,
    /// The screen on which it is off.
    pub screen: Screen,
    /// The page, if the report [names one](crate::audit::Report::with_page).
    pub page: Option<String>,
    /// At least one.
    pub(crate) spots: Vec<Spot>,
}

/// One measure of one box.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Spot {
    pub(crate) subject: NamedBox,
    pub(crate) measure: Measure,
    pub(crate) area: Area,
}

impl OffScale {
    /// What was measured, such as `padding`, `top margin and bottom margin` or `height`.
    pub fn what(&self) -> String {
        listed(&self.measures())
    }

    /// The names of the boxes, each once.
    pub fn names(&self) -> Vec<&str> {
        let mut seen = BTreeSet::new();
        self.spots.iter().map(|it| it.subject.name.as_str()).filter(|name| seen.insert(*name)).collect()
    }

    /// Each gap, padding or control that has the value.
    pub fn areas(&self) -> impl ExactSizeIterator<Item = Area> {
        self.spots.iter().map(|it| it.area)
    }

    fn measures(&self) -> Vec<String> {
        let mut measures: BTreeSet<_> = self.spots.iter().map(|it| it.measure).collect();
        let is_all_round = Side::ALL.iter().all(|&side| measures.contains(&Measure::Padding(side)));
        measures.retain(|it| !is_all_round || !matches!(it, Measure::Padding(_)));
        is_all_round.then(|| "padding".into()).into_iter().chain(measures.iter().map(ToString::to_string)).collect()
    }
}

/// As much of the end of its key as it takes to reach a class.
pub(crate) fn sort_of(subject: &NamedBox) -> String {
    let Some(key) = subject.key.as_deref().filter(|key| !key.is_empty()) else {
        return Name(&subject.name).to_string();
    };
    let mut steps: Vec<_> = key.rsplit(STEP_SEPARATOR).take(STEPS_SHOWN).collect();
    steps.truncate(steps.iter().position(|step| step.contains(['.', '#'])).map_or(STEPS_SHOWN, |last| last + 1));
    steps.reverse();
    Name(&steps.join(STEP_SEPARATOR)).to_string().trim_matches('"').into()
}

impl fmt::Display for OffScale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (measures, first) = (self.measures(), &self.spots[0]);
        let verb = if measures.len() == 1 { "is" } else { "are" };
        let source = if first.measure == Measure::Height { "`heights`" } else { "the scale" };
        let nearest = if self.nearest.is_empty() { "nothing".into() } else { listed(&self.nearest) };
        write!(f, "{}: {} {verb} {}; {source} has {nearest}", self.sort, listed(&measures), Dp(self.value))?;
        self.origin.iter().try_for_each(|origin| write!(f, " ({origin})"))?;
        let names = self.names().into_iter().filter(|name| !name.is_empty() && !self.sort.contains(name));
        let names: Vec<_> = names.map(|name| format!("{:#}", Name(name))).collect();
        if names.is_empty() { Ok(()) } else { write!(f, " in {}", some_of(&names, NAMES_SHOWN, ", ")) }
    }
}
