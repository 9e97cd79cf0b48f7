//! What an audit finds, as data and in words.

pub(crate) mod labels;
pub(super) mod layout;
mod lines;
mod marks;
#[cfg(feature = "std")]
mod picture;

use crate::Edges;
use crate::audit::guides::set_aside::tally;
use crate::audit::guides::{Finding, Offence, SetAside, Warning};
use crate::audit::scene::{Screen, View};
use crate::audit::spacing::OffScale;
use crate::audit::words::{Dp, counted};
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::fmt;
use core::panic::AssertUnwindSafe;
use layout::Layouts;
use lines::Place;

/// More would scroll the largest out of sight.
const FINDINGS_SHOWN: usize = 20;

/// The edges that are off the grid, the values that are off the spacing scale, and the changes to an accepted layout.
/// It displays as a line for each, under their screen's name if they are on several.
#[must_use = "boxes that are off are in the report, not an `Err`: call `assert_aligned` or `is_aligned`"]
pub struct Report {
    pub(crate) offences: Vec<Offence>,
    pub(crate) off_scale: Vec<OffScale>,
    pub(crate) set_aside: Vec<SetAside>,
    pub(crate) boxes_checked: usize,
    warnings: Vec<Warning>,
    layouts: Layouts,
    /// For pictures. A report only draws its overlays, so a panic cannot leave them half changed.
    pub(crate) scenes: AssertUnwindSafe<Vec<Scene>>,
    #[cfg(feature = "std")]
    pub(crate) picture: Option<std::path::PathBuf>,
}

/// What was compared on one screen.
#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) screen: Screen,
    pub(crate) page: Option<String>,
    /// Shared, as a report is copied for each page and comparison.
    pub(crate) views: Arc<[View]>,
    /// The resolved edges that the audit was told to check, in place of the overlay's.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    pub(crate) only_edges: Option<Edges>,
    /// The edges that the audit's own reach left out, of boxes that had others judged.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    pub(crate) out_of_reach: Arc<[(crate::audit::NamedBox, crate::Edge)]>,
}

impl Report {
    pub(crate) fn new(scenes: Vec<Scene>) -> Self {
        Self {
            offences: Vec::new(),
            off_scale: Vec::new(),
            set_aside: Vec::new(),
            boxes_checked: 0,
            warnings: Vec::new(),
            layouts: Layouts::default(),
            scenes: AssertUnwindSafe(scenes),
            #[cfg(feature = "std")]
            picture: None,
        }
    }

    /// A copy that has these offences in place of its own.
    pub(crate) fn with_offences(&self, offences: Vec<Offence>) -> Self {
        Self {
            offences,
            off_scale: self.off_scale.clone(),
            set_aside: self.set_aside.clone(),
            boxes_checked: self.boxes_checked,
            warnings: self.warnings.clone(),
            layouts: self.layouts.clone(),
            scenes: AssertUnwindSafe(self.scenes.0.clone()),
            #[cfg(feature = "std")]
            picture: self.picture.clone(),
        }
    }

    /// Whether every edge that was checked is on a guide, every gap on its scale, and no layout has changed.
    pub fn is_aligned(&self) -> bool {
        self.offences.is_empty() && self.off_scale.is_empty() && self.changes().is_empty()
    }

    /// Fails a test with the report and its summary, unless everything is aligned.
    ///
    /// # Panics
    /// If there is an offence, a value off the scale or a change.
    #[track_caller]
    pub fn assert_aligned(&self) {
        self.assert_aligned_or("");
    }

    #[track_caller]
    pub(crate) fn assert_aligned_or(&self, advice: &str) {
        #[cfg(feature = "std")]
        self.warnings.iter().filter(|_| self.is_aligned()).for_each(|warning| std::eprintln!("warning: {warning}"));
        if !self.is_aligned() {
            #[cfg(feature = "std")]
            let advice = self.leave_picture() + advice;
            let lines = fmt::from_fn(|f| self.write(f, true));
            let is_off = !self.offences.is_empty() || !self.off_scale.is_empty();
            assert!(is_off, "the layout has changed\n{lines}\n\n{}{advice}", self.totals());
            panic!("some widgets are off the grid\n{lines}\n\n{}{advice}", self.summary());
        }
    }

    /// The edges that are off, by screen and then in the order of the boxes.
    pub fn offences(&self) -> &[Offence] {
        &self.offences
    }

    /// The offences by cause, the largest first.
    pub fn findings(&self) -> Vec<Finding<'_>> {
        Finding::group(&self.offences)
    }

    /// The gaps, paddings and heights that a `spacing` does not allow, by screen and then with the most widespread first.
    pub fn off_scale(&self) -> &[OffScale] {
        &self.off_scale
    }

    /// How many boxes had an edge or a distance judged, over all screens.
    pub fn boxes_checked(&self) -> usize {
        self.boxes_checked
    }

    /// The boxes that had none, and why.
    pub fn set_aside(&self) -> &[SetAside] {
        &self.set_aside
    }

    /// The checks that would pass most positions. They fail nothing, but the [summary](Self::summary) has them.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub(crate) fn warn(&mut self, warnings: impl IntoIterator<Item = Warning>) {
        for warning in warnings {
            if !self.warnings.iter().any(|earlier| warning.repeats(earlier)) {
                self.warnings.push(warning);
            }
        }
    }

    /// A line for each of the largest [findings](Self::findings) and values [off the scale](Self::off_scale), and for
    /// each [change](Self::changes), and then the [totals](Self::totals).
    pub fn summary(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            self.warnings.iter().try_for_each(|warning| writeln!(f, "warning: {warning}"))?;
            write_largest(f, &self.findings())?;
            let (mut off_scale, mut seen): (Vec<_>, _) = (self.off_scale.iter().collect(), BTreeSet::new());
            off_scale.sort_by_key(|it| Reverse(it.spots.len()));
            // Most are the same on every screen.
            off_scale.retain(|it| seen.insert((&it.sort, it.what(), Dp(it.value).hundredths())));
            write_largest(f, &off_scale)?;
            self.layouts.write(f, false)?;
            write!(f, "{}{}", if self.changes().is_empty() { "" } else { "\n" }, self.totals())
        })
    }

    /// One line, such as `2 offences; 14 boxes checked, 3 set aside (3 off the screen)`.
    pub fn totals(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            if !self.layouts.compared.is_empty() {
                let (changes, boxes) = (self.changes().len(), counted(self.boxes_compared(), "box", "boxes"));
                write!(f, "{}; {boxes} compared", counted(changes, "layout change", "layout changes"))?;
                if self.scenes.is_empty() {
                    return Ok(());
                }
                f.write_str(". ")?;
            }
            let offences = counted(self.offences.len(), "offence", "offences");
            write!(f, "{offences}")?;
            if !self.off_scale.is_empty() {
                write!(f, ", {} off the scale", counted(self.off_scale.len(), "value", "values"))?;
            }
            write!(f, "; {} checked", counted(self.boxes_checked, "box", "boxes"))?;
            match self.set_aside.len() {
                0 => Ok(()),
                count => write!(f, ", {count} set aside ({})", tally(&self.set_aside)),
            }
        })
    }

    /// Says which page of the app it is about, so that one report or one file can hold several at the same size.
    pub fn with_page(mut self, name: &str) -> Self {
        let offences = self.offences.iter_mut().map(|it| &mut it.page);
        let offences = offences.chain(self.off_scale.iter_mut().map(|it| &mut it.page));
        let pages = offences.chain(self.set_aside.iter_mut().map(|it| &mut it.page));
        pages.chain(self.scenes.iter_mut().map(|it| &mut it.page)).for_each(|page| *page = Some(name.into()));
        self.layouts.set_page(name);
        self
    }

    /// Adds the report of another screen.
    pub fn merge(mut self, mut other: Self) -> Self {
        self.offences.append(&mut other.offences);
        self.off_scale.append(&mut other.off_scale);
        self.set_aside.append(&mut other.set_aside);
        self.warn(other.warnings);
        self.scenes.append(&mut other.scenes);
        self.layouts.append(&mut other.layouts);
        Self { boxes_checked: self.boxes_checked + other.boxes_checked, ..self }
    }

    fn lines(&self) -> impl Iterator<Item = (Place<'_>, &dyn fmt::Display)> {
        let offences = self.offences.iter().map(|it| (Place(&it.page, &it.screen), it as &dyn fmt::Display));
        offences.chain(self.off_scale.iter().map(|it| (Place(&it.page, &it.screen), it as _)))
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, names_screens: bool) -> fmt::Result {
        let mut all: Vec<_> = self.lines().collect();
        if !self.off_scale.is_empty() {
            all.sort_by_cached_key(|(place, _)| {
                self.scenes.iter().position(|it| Place(&it.page, &it.screen) == *place)
            });
        }
        let separator = if all.is_empty() || self.changes().is_empty() { "" } else { "\n" };
        lines::write(f, all, names_screens)?;
        f.write_str(separator)?;
        self.layouts.write(f, names_screens)
    }
}

fn write_largest(f: &mut fmt::Formatter<'_>, findings: &[impl fmt::Display]) -> fmt::Result {
    findings.iter().take(FINDINGS_SHOWN).try_for_each(|finding| writeln!(f, "{finding}"))?;
    if findings.len() > FINDINGS_SHOWN {
        writeln!(f, "and {}", counted(findings.len() - FINDINGS_SHOWN, "more finding", "more findings"))?;
    }
    Ok(())
}

/// The alternate form, `{:#}`, always names the screens.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut places = self.lines().map(|(place, _)| place);
        let first = places.next();
        self.write(f, f.alternate() || places.any(|it| Some(it) != first))
    }
}

impl Clone for Report {
    fn clone(&self) -> Self {
        self.with_offences(self.offences.clone())
    }
}

impl PartialEq for Report {
    fn eq(&self, other: &Self) -> bool {
        (&self.offences, &self.off_scale, &self.set_aside, self.boxes_checked, &self.layouts)
            == (&other.offences, &other.off_scale, &other.set_aside, other.boxes_checked, &other.layouts)
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report")
            .field("offences", &self.offences)
            .field("off_scale", &self.off_scale)
            .field("set_aside", &self.set_aside)
            .field("boxes_checked", &self.boxes_checked)
            .field("changes", &self.changes())
            .finish_non_exhaustive()
    }
}
