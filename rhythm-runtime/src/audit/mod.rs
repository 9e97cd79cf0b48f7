//! Checks that a UI's boxes sit on an overlay's guides.
//!
//! ```
//! use rhythm_runtime::audit::{Audit, NamedBox, Screen};
//! use rhythm_runtime::{Edge, Keyline, Length, Node, Overlay};
//!
//! static GRID: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Start, Length::dp(72.0)))]);
//!
//! let boxes = [NamedBox::new("Title", 72.0, 8.0, 200.0, 32.0), NamedBox::new("Subtitle", 75.0, 32.0, 200.0, 48.0)];
//! let report = Audit::new(&GRID).check(&Screen::new(360.0, 640.0, 2.0), &boxes)?;
//! assert_eq!(report.to_string(), r#""Subtitle": left edge at 75dp is 3dp right of the keyline at 72dp"#);
//! # Ok::<(), rhythm_runtime::audit::AuditError>(())
//! ```

mod marks;
mod report;
mod screen;

pub use report::{AuditError, Offence, Report};
pub use screen::{NamedBox, Screen};

use crate::{Axis, Edge, Guide, GuideKind, Length, Overlay, Rect};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

/// Absorbs the error of `dp × scale` in `f32`.
const FLOAT_SLACK: f64 = 0.01;

type BoxFilter = Arc<dyn Fn(&NamedBox) -> bool + Send + Sync>;

/// What to check, and against which overlay.
///
/// By default each box's start and top edges must be within one device pixel of a guide that passes by the box, on each
/// axis where the overlay has guides. The edges of a fill that lie on the screen's own edges do not give an axis guides,
/// so a grid of filled columns says nothing about heights.
#[derive(Clone)]
pub struct Audit {
    overlay: Overlay,
    edges: Vec<Edge>,
    tolerance: Length,
    filter: Option<BoxFilter>,
    is_keylines_only: bool,
}

impl Audit {
    /// A check against `overlay`, with the defaults.
    pub fn new(overlay: &Overlay) -> Self {
        let edges = [Edge::Start, Edge::Top].into();
        Self { overlay: overlay.clone(), edges, tolerance: Length::px(1.0), filter: None, is_keylines_only: false }
    }

    /// Sets which edges of each box are checked.
    #[must_use]
    pub fn with_edges(self, edges: impl IntoIterator<Item = Edge>) -> Self {
        Self { edges: edges.into_iter().collect(), ..self }
    }

    /// Sets how far from a guide an edge may be.
    #[must_use]
    pub fn with_tolerance(self, tolerance: Length) -> Self {
        Self { tolerance, ..self }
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

    /// Compares `boxes` with the guides that the overlay has on `screen`.
    ///
    /// # Errors
    /// If there was no box or no guide to compare, or a box is not a rectangle. Boxes that are off are in the report.
    pub fn check(&self, screen: &Screen, boxes: &[NamedBox]) -> Result<Report, AuditError> {
        let boxes: Vec<_> = boxes.iter().filter(|it| self.filter.as_ref().is_none_or(|picks| picks(it))).collect();
        if let Some(invalid) = boxes.iter().find(|it| !it.is_valid()) {
            return Err(AuditError::InvalidBox((*invalid).clone()));
        }
        if boxes.is_empty() {
            return Err(AuditError::NoBoxes);
        }
        let mut guides = self.overlay.guides(screen.bounds(), screen.metrics());
        guides.retain(|guide| !self.is_keylines_only || guide.kind == GuideKind::Keyline);
        let edges = self.edges_with_guides(screen, &guides);
        if edges.is_empty() {
            return Err(AuditError::NoGuides);
        }
        let offences =
            boxes.iter().flat_map(|it| edges.iter().filter_map(|&edge| self.check_edge(screen, it, edge, &guides)));
        Ok(Report { offences: offences.collect(), boxes_checked: boxes.len() })
    }

    /// Checks the boxes that `lay_out` finds on each screen, as the toolkit helpers do.
    ///
    /// # Errors
    /// As [`check`](Self::check), on any screen. No screens at all means no boxes.
    pub fn check_screens(
        &self,
        screens: &[Screen],
        mut lay_out: impl FnMut(&Screen) -> Vec<NamedBox>,
    ) -> Result<Report, AuditError> {
        let mut whole = Report { offences: Vec::new(), boxes_checked: 0 };
        for screen in screens {
            let mut report = self.check(screen, &lay_out(screen))?;
            whole.offences.append(&mut report.offences);
            whole.boxes_checked += report.boxes_checked;
        }
        if screens.is_empty() { Err(AuditError::NoBoxes) } else { Ok(whole) }
    }

    #[cfg(feature = "egui")]
    pub(crate) fn against(&self, overlay: Overlay) -> Self {
        Self { overlay, ..self.clone() }
    }

    fn edges_with_guides(&self, screen: &Screen, guides: &[Guide]) -> Vec<Edge> {
        let is_ruled = |axis: Axis| guides.iter().any(|guide| guide.axis == axis && !frames(screen.bounds(), guide));
        let mut edges = Vec::new();
        for edge in self.edges.iter().map(|edge| edge.resolve(screen.metrics())) {
            if is_ruled(edge.axis()) && !edges.contains(&edge) {
                edges.push(edge);
            }
        }
        edges
    }

    fn check_edge(&self, screen: &Screen, subject: &NamedBox, edge: Edge, guides: &[Guide]) -> Option<Offence> {
        let (axis, scale) = (edge.axis(), f64::from(screen.metrics().scale()));
        let pixels = |edge: Edge| f64::from(subject.edge(edge)) * scale;
        let (from, to) = match axis {
            Axis::Horizontal => (pixels(Edge::Top), pixels(Edge::Bottom)),
            Axis::Vertical => (pixels(Edge::Left), pixels(Edge::Right)),
        };
        // Touching counts only for a box with no extent: a guide that ends where the box starts is a neighbour's.
        let overlap_needed = if to - from > 2.0 * FLOAT_SLACK { FLOAT_SLACK } else { -FLOAT_SLACK };
        let passes_by = |guide: &&Guide| {
            guide.axis == axis
                && to.min(guide.stretch.end.into()) - from.max(guide.stretch.start.into()) > overlap_needed
        };
        let distance = |guide: &Guide| (pixels(edge) - f64::from(guide.position)).abs();
        // Of two guides in one place, the keyline is the one that a designer would name.
        let rank = |guide: &Guide| guide.kind != GuideKind::Keyline;
        let nearest = guides
            .iter()
            .filter(passes_by)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)).then(rank(a).cmp(&rank(b))));

        let tolerance = self.tolerance.exact_pixels(screen.metrics(), screen.bounds().span(axis).extent());
        if nearest.is_some_and(|guide| distance(guide) <= f64::from(tolerance) + FLOAT_SLACK) {
            return None;
        }
        Some(Offence { subject: subject.clone(), edge, nearest: nearest.cloned(), screen: *screen })
    }
}

/// Whether a guide is only a fill reaching the edge of the screen.
fn frames(bounds: Rect, guide: &Guide) -> bool {
    let span = bounds.span(guide.axis);
    guide.kind == GuideKind::FillEdge && [span.start, span.end].contains(&guide.position.into())
}

impl fmt::Debug for Audit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Audit").field("edges", &self.edges).field("tolerance", &self.tolerance).finish_non_exhaustive()
    }
}
