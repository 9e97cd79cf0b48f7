//! What an overlay demands of the boxes in one view, and whether an edge meets it.

use super::lines::{FLOAT_SLACK, Lines, holds};
use crate::audit::scene::{NamedBox, Screen, View};
use crate::draw::painter::{CheckId, Painter, Site, Surveyor};
use crate::geometry::{ExactRect, Interval, round, saturate};
use crate::{Axis, Check, Edge, Guide, GuideKind, Metrics, Rect};
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};

/// What the guides of one `check`, or of a whole overlay that has none, demand on one axis.
struct Demand {
    axis: Axis,
    /// Resolved.
    edges: Vec<Edge>,
    /// `None` for a whole overlay, which is for every box.
    area: Option<ExactRect>,
    lines: Lines,
    tolerance: f64,
    reach: Option<f64>,
}

pub(crate) struct Demands(Vec<Demand>);

pub(crate) enum Verdict<'a> {
    NotJudged,
    Aligned,
    Off { nearest: Option<&'a Guide> },
}

/// The guides of one `check`, or those outside any.
struct Group {
    check: Check,
    area: Option<ExactRect>,
    guides: Vec<Guide>,
}

#[derive(Default)]
struct Groups {
    checks: RefCell<Vec<Group>>,
    unchecked: RefCell<Vec<Guide>>,
    has_check: Cell<bool>,
}

impl Surveyor for Groups {
    fn add_guide(&self, guide: Guide, check: Option<CheckId>) {
        match check {
            Some(CheckId(index)) => self.checks.borrow_mut()[index].guides.push(guide),
            None => self.unchecked.borrow_mut().push(guide),
        }
    }

    fn add_check(&self, check: &Check, outer: Option<CheckId>, area: Option<ExactRect>) -> Option<CheckId> {
        self.has_check.set(true);
        let mut checks = self.checks.borrow_mut();
        let check = outer.map_or(*check, |CheckId(index)| check.or(&checks[index].check));
        checks.push(Group { check, area: Some(area?), guides: Vec::new() });
        Some(CheckId(checks.len() - 1))
    }
}

impl Demands {
    /// What `settings` says wins over the overlay's own checks.
    pub(crate) fn of(view: &View, screen: &Screen, settings: &Check, is_keylines_only: bool) -> Self {
        let (bounds, exact_bounds) = (view.bounds.to_pixels(screen), view.bounds.to_exact_pixels(screen));
        let visible = view.visible.map(|visible| surroundings(visible.to_exact_pixels(screen)));
        let (metrics, groups) = (view.metrics_on(screen), Groups::default());
        Painter::survey(&view.overlay, Site { bounds, exact_bounds, visible }, &metrics, &groups);

        let whole = Group { check: Check::new(), area: None, guides: groups.unchecked.into_inner() };
        let groups = if groups.has_check.get() { groups.checks.into_inner() } else { [whole].into() };
        let frame = visible.map_or(bounds, |visible| bounds.intersection(visible));
        let mut demands = Vec::new();
        for mut group in groups {
            group.check = settings.or(&group.check);
            group.guides.retain(|guide| !is_keylines_only || guide.kind == GuideKind::Keyline);
            for axis in [Axis::Horizontal, Axis::Vertical] {
                if group.guides.iter().any(|guide| guide.axis == axis && !frames(frame, guide)) {
                    demands.extend(group.demand(axis, &metrics, exact_bounds));
                }
            }
        }
        Self(demands)
    }

    /// The edges that something is demanded of.
    pub(crate) fn edges(&self) -> Vec<Edge> {
        let mut edges = Vec::new();
        for &edge in self.0.iter().flat_map(|demand| &demand.edges) {
            if !edges.contains(&edge) {
                edges.push(edge);
            }
        }
        edges
    }

    pub(crate) fn judge(&self, subject: &NamedBox, edge: Edge, screen: &Screen) -> Verdict<'_> {
        let Some(position) = subject.edge(edge).map(|dp| screen.exact_pixels(dp)) else { return Verdict::NotJudged };
        if subject.clip.is_some_and(|clip| !holds(clip.to_exact_pixels(screen).along(edge.axis()), position)) {
            return Verdict::NotJudged;
        }
        let seen = subject.visible_area().to_exact_pixels(screen);
        let concerned = self.0.iter().filter(|demand| demand.edges.contains(&edge) && demand.is_for(seen));
        // A box that spans two checks answers to the one that its edge is in. An edge in none may serve any.
        let surrounds = |demand: &&Demand| demand.area.is_none_or(|area| holds(area.along(demand.axis), position));
        let is_surrounded = concerned.clone().any(|demand| surrounds(&demand));
        let mut verdict = Verdict::NotJudged;
        for demand in concerned.filter(|demand| !is_surrounded || surrounds(demand)) {
            let distance =
                |guide: Option<&Guide>| guide.map_or(f64::INFINITY, |it| (it.exact_position() - position).abs());
            verdict = match (verdict, demand.judge(position, seen)) {
                (_, Verdict::Aligned) if !is_surrounded => return Verdict::Aligned,
                (Verdict::Off { nearest: first }, Verdict::Off { nearest: second }) => {
                    Verdict::Off { nearest: if distance(second) < distance(first) { second } else { first } }
                }
                (so_far @ Verdict::Off { .. }, _) | (so_far, Verdict::NotJudged) => so_far,
                (_, next) => next,
            };
        }
        verdict
    }
}

impl Group {
    fn demand(&self, axis: Axis, metrics: &Metrics, bounds: ExactRect) -> Option<Demand> {
        let edges = self.check.edges().iter().map(|edge| edge.resolve(metrics));
        let edges: Vec<_> = edges.filter(|edge| edge.axis() == axis).collect();
        let extent = self.area.unwrap_or(bounds).along(axis).extent() as f32;
        let pixels = |length: crate::Length| f64::from(length.exact_pixels(metrics, extent));
        (!edges.is_empty()).then(|| Demand {
            axis,
            edges,
            area: self.area,
            lines: Lines::new(self.guides.iter().filter(|guide| guide.axis == axis).cloned()),
            tolerance: pixels(self.check.tolerance()),
            reach: self.check.reach().map(pixels),
        })
    }
}

impl Demand {
    /// A box that strays into the area by no more than the tolerance is a neighbour's.
    fn is_for(&self, seen: ExactRect) -> bool {
        let is_inside = |area: Interval, seen: Interval| {
            seen.intersection(area).extent() >= (self.tolerance + 2.0 * FLOAT_SLACK).min(seen.extent() / 2.0)
        };
        self.area.is_none_or(|area| is_inside(area.x, seen.x) && is_inside(area.y, seen.y))
    }

    fn judge(&self, position: f64, seen: ExactRect) -> Verdict<'_> {
        let reach = self.reach.map_or(f64::INFINITY, |reach| reach.max(self.tolerance));
        match self.lines.nearest(position, seen.along(self.axis.across()), reach) {
            Some(guide) if (guide.exact_position() - position).abs() <= self.tolerance + FLOAT_SLACK => {
                Verdict::Aligned
            }
            None if self.reach.is_some() => Verdict::NotJudged,
            nearest => Verdict::Off { nearest },
        }
    }
}

/// The nearest guide may be just out of sight, but the rest of a long scroll area need not be listed.
fn surroundings(visible: ExactRect) -> Rect {
    let margin = visible.x.extent().max(visible.y.extent()).max(0.0);
    let (x, y) = (visible.x.inset(-margin, -margin), visible.y.inset(-margin, -margin));
    let [left, top, right, bottom] = [x.start, y.start, x.end, y.end].map(|edge| saturate(round(edge)));
    Rect::new(left, top, right, bottom)
}

/// Whether a guide is only a fill reaching the edge of the view.
fn frames(bounds: Rect, guide: &Guide) -> bool {
    let span = bounds.span(guide.axis);
    guide.kind == GuideKind::FillEdge && [span.start, span.end].contains(&guide.position.into())
}
