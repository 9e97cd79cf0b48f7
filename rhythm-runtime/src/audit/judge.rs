use super::AuditError;
use super::guides::demands::Demands;
use super::guides::drift::{self, Level, Slip};
use super::guides::lines::overlaps;
use super::guides::set_aside::Beyond;
use super::guides::verdict::Verdict;
use super::guides::{Offence, SetAside};
use super::report::Report;
use super::report::Scene;
use super::scene::{Area, NamedBox, Reason, Screen, View};
use super::spacing::{self, scale::Scales};
use crate::{Axis, Check, Edge, Length, Overlay};
use alloc::collections::BTreeSet;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

type BoxFilter = Arc<dyn Fn(&NamedBox) -> bool + Send + Sync>;

/// What to check, and against which overlay.
///
/// An overlay's [`Check`] groups say what is demanded. Without any, each box's start and top edges must be within one
/// device pixel of a guide that passes by the box, on each axis where the overlay has guides. The edges of a fill that
/// lie on the screen's own edges do not give an axis guides, so a grid of filled columns says nothing about heights.
///
/// Its [`Spacing`](crate::Spacing) layers say which gaps, paddings and heights of controls are allowed.
///
/// What is set here wins over the overlay's checks.
#[derive(Clone)]
pub struct Audit {
    pub(super) overlay: Overlay,
    settings: Check,
    filter: Option<BoxFilter>,
    is_keylines_only: bool,
    sets_invalid_aside: bool,
}

impl Audit {
    /// A check against `overlay`, by its own rules or else the defaults.
    pub fn new(overlay: &Overlay) -> Self {
        let (overlay, settings) = (overlay.clone(), Check::new());
        Self { overlay, settings, filter: None, is_keylines_only: false, sets_invalid_aside: false }
    }

    /// The overlay that it checks against.
    pub fn overlay(&self) -> &Overlay {
        &self.overlay
    }

    /// Replaces the overlay, and keeps the settings.
    #[must_use]
    pub fn with_overlay(self, overlay: &Overlay) -> Self {
        Self { overlay: overlay.clone(), ..self }
    }

    /// Sets which edges of each box are checked.
    #[must_use]
    pub fn with_edges(self, edges: impl IntoIterator<Item = Edge>) -> Self {
        Self { settings: self.settings.with_edges(edges.into_iter().collect()), ..self }
    }

    /// Sets how far from a guide an edge may be, and a gap from its spacing scale.
    #[must_use]
    pub fn with_tolerance(self, tolerance: Length) -> Self {
        Self { settings: self.settings.with_tolerance(tolerance), ..self }
    }

    /// Leaves out an edge that is further than this from every guide: it was not meant for them.
    #[must_use]
    pub fn with_reach(self, reach: Length) -> Self {
        Self { settings: self.settings.with_reach(reach), ..self }
    }

    /// Checks only the boxes that `is_checked` picks.
    #[must_use]
    pub fn with_filter(self, is_checked: impl Fn(&NamedBox) -> bool + Send + Sync + 'static) -> Self {
        Self { filter: Some(Arc::new(is_checked)), ..self }
    }

    /// Counts only keylines as guides. Beside a fine grid, almost any edge is near some line.
    #[must_use]
    pub fn keylines_only(self) -> Self {
        Self { is_keylines_only: true, ..self }
    }

    /// Sets a box that is no rectangle aside, instead of failing. Other tools' dumps have some.
    #[must_use]
    pub fn skip_invalid_boxes(self) -> Self {
        Self { sets_invalid_aside: true, ..self }
    }

    /// Compares `boxes` with the guides that the overlay has on `screen`.
    ///
    /// # Errors
    /// If no edge could be judged, or a box is not a rectangle. Boxes that are off are in the report.
    pub fn check(&self, screen: &Screen, boxes: &[NamedBox]) -> Result<Report, AuditError> {
        self.check_views(screen, &[View::new(&self.overlay, Area::of(screen), boxes)])
    }

    /// Compares the boxes of each view with that view's overlay, in its bounds.
    ///
    /// # Errors
    /// As [`check`](Self::check), over all the views together.
    pub fn check_views(&self, screen: &Screen, views: &[View]) -> Result<Report, AuditError> {
        let mut views = views.to_vec();
        for subject in views.iter_mut().flat_map(|view| &mut view.boxes) {
            subject.is_left_out = self.filter.as_ref().is_some_and(|picks| !picks(subject));
        }
        let demands: Vec<_> =
            views.iter().map(|it| Demands::of(it, screen, &self.settings, self.is_keylines_only)).collect();
        let scales: Vec<_> = views.iter().map(|it| Scales::of(it, screen, self.settings.stated_tolerance())).collect();
        let parts = || views.iter().zip(&demands).zip(&scales);
        let concerned = parts().flat_map(|((view, demands), scales)| {
            view.boxes.iter().filter(|it| demands.concern(it) || !scales.is_empty() && !it.is_left_out)
        });
        let mut boxes = concerned.peekable();
        boxes.peek().ok_or(AuditError::NoBoxes)?;
        if let Some(invalid) = boxes.find(|it| !self.sets_invalid_aside && !it.is_valid()) {
            return Err(AuditError::InvalidBox(invalid.clone()));
        }
        let mut report = Report::new(Vec::new());
        let mut edges = EdgesSeen { judged: Vec::new(), out_of_reach: self.settings.reach().map(|_| Vec::new()) };
        for ((view, demands), scales) in parts() {
            let mut spacing = spacing::judge(view, scales, screen);
            let mut judged = judge(view, demands, screen, &spacing.measured, &mut edges, &mut report);
            judged.append(&mut spacing.measured);
            report.boxes_checked += judged.len();
            report.off_scale.append(&mut spacing.findings);
        }
        let has_edges = !edges.judged.is_empty();
        let stated = self.settings.stated_edges().map(|it| it.iter().map(|it| it.resolve(screen.metrics())).collect());
        let only_edges = if self.is_keylines_only { Some(edges.judged.into_iter().collect()) } else { stated };
        let out_of_reach = edges.out_of_reach.unwrap_or_default().into();
        report.scenes.push(Scene { screen: *screen, page: None, views: views.into(), only_edges, out_of_reach });
        match (demands.iter().all(Demands::is_empty), scales.iter().all(Scales::is_empty)) {
            (true, true) => Err(AuditError::NoGuides),
            (true, false) if report.boxes_checked == 0 => Err(AuditError::NothingMeasured),
            (false, _) if !has_edges => Err(AuditError::NothingJudged(report.set_aside)),
            _ => Ok(report),
        }
    }

    /// Checks the boxes that `lay_out` finds on each screen.
    ///
    /// # Errors
    /// As [`check`](Self::check), on any screen. No screens at all means no boxes.
    pub fn check_screens(
        &self,
        screens: &[Screen],
        mut lay_out: impl FnMut(&Screen) -> Vec<NamedBox>,
    ) -> Result<Report, AuditError> {
        Self::on_each(screens, |screen| self.check(screen, &lay_out(screen)))
    }

    /// Merges the reports that `check` gives on each screen, for an integration that has views.
    ///
    /// # Errors
    /// The first that `check` gives. No screens at all means no boxes.
    pub fn on_each(
        screens: &[Screen],
        check: impl FnMut(&Screen) -> Result<Report, AuditError>,
    ) -> Result<Report, AuditError> {
        let mut reports = screens.iter().map(check);
        let first = reports.next().ok_or(AuditError::NoBoxes)??;
        reports.try_fold(first, |whole, report| Ok(whole.merge(report?)))
    }
}

struct EdgesSeen {
    judged: Vec<Edge>,
    /// `None` unless the audit has a reach of its own: an overlay's holds in every run.
    out_of_reach: Option<Vec<(NamedBox, Edge)>>,
}

/// Gives the indices of the boxes that had an edge judged. Where only `spacing` has `measured` boxes, one without an edge to judge is not set aside.
fn judge(
    view: &View,
    demands: &Demands,
    screen: &Screen,
    measured: &BTreeSet<usize>,
    edges: &mut EdgesSeen,
    report: &mut Report,
) -> BTreeSet<usize> {
    let mut judged = BTreeSet::new();
    let (dp, mut levels) = (|pixels: f64| pixels as f32 / screen.metrics().scale(), Vec::new());
    for (index, subject) in view.boxes.iter().enumerate().filter(|(_, it)| demands.concern(it)) {
        let unseen = why_unseen(subject, view, screen);
        if demands.is_empty() && !measured.is_empty() && (unseen.is_none() || measured.contains(&index)) {
            continue;
        }
        let verdicts = if unseen.is_none() { demands.verdicts(subject, screen) } else { Vec::new() };
        if !verdicts.iter().any(|(_, verdict)| verdict.is_judged()) {
            let reach = verdicts.iter().find_map(|(_, verdict)| verdict.missed_reach());
            let beyond = reach.map(|it| Beyond { reach: dp(it), is_only_cause: demands.finds_every_edge(subject) });
            let (subject, reason) = (subject.clone(), unseen.unwrap_or(Reason::NothingToJudge));
            report.set_aside.push(SetAside { subject, reason, screen: *screen, page: None, beyond });
            continue;
        }
        judged.insert(index);
        if let Some(out_of_reach) = &mut edges.out_of_reach {
            let missed = verdicts.iter().filter(|(_, verdict)| verdict.missed_reach().is_some());
            out_of_reach.extend(missed.map(|(edge, _)| (subject.clone(), *edge)));
        }
        for (edge, verdict) in verdicts.into_iter().filter(|(_, verdict)| verdict.is_judged()) {
            if !edges.judged.contains(&edge) {
                edges.judged.push(edge);
            }
            let mut slip = None;
            if let Verdict::Off { nearest, .. } = verdict {
                let step = nearest.and_then(|guide| demands.step_at(guide));
                let (subject, nearest) = (subject.clone(), nearest.cloned());
                let offence = Offence { subject, edge, nearest, screen: *screen, page: None, drift: None };
                let of_grid = offence.distance().zip(step.map(dp));
                slip = of_grid.map(|(distance, step)| Slip { offence: report.offences.len(), distance, step });
                report.offences.push(offence);
            }
            let position = subject.edge(edge).filter(|_| edge.axis() == Axis::Vertical);
            levels.extend(position.map(|position| Level { subject, position, slip }));
        }
    }
    drift::trace(levels, &view.boxes, dp(0.5), &mut report.offences);
    report.warn(demands.warnings(screen));
    judged
}

fn why_unseen(subject: &NamedBox, view: &View, screen: &Screen) -> Option<Reason> {
    let whole = subject.area().to_exact_pixels(screen);
    let shows_in = |area: Area| {
        let area = area.to_exact_pixels(screen);
        overlaps(whole.x, area.x) && overlaps(whole.y, area.y)
    };
    let visible = view.visible_on(screen);
    if !subject.is_valid() {
        Some(Reason::Invalid)
    } else if subject.left == subject.right && subject.top == subject.bottom {
        Some(Reason::NoSize)
    } else if shows_in(subject.clip.map_or(visible, |clip| clip.intersection(visible))) {
        subject.aside
    } else if shows_in(visible) || shows_in(Area::of(screen)) {
        Some(Reason::Hidden)
    } else {
        Some(Reason::OffScreen)
    }
}

impl fmt::Debug for Audit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Audit").field("settings", &self.settings).finish_non_exhaustive()
    }
}
