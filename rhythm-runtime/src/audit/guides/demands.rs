//! What an overlay demands of the boxes in one view, and whether an edge meets it.

use super::lines::{FLOAT_SLACK, Lines, holds};
use super::verdict::Verdict;
use super::warning::{Chances, Warning};
use crate::audit::scene::{Judged, Kind, NamedBox, Screen, View};
use crate::draw::painter::{CheckId, Painter, Site, Surveyor};
use crate::geometry::{ExactRect, Interval, round, saturate};
use crate::{Axis, Check, Edge, Guide, GuideKind, Kinds, Metrics, Rect};
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};

/// What the guides of one `check`, or of a whole overlay that has none, demand on one axis.
struct Demand {
    check: Check,
    axis: Axis,
    /// Resolved.
    edges: Vec<Edge>,
    /// `None` for a whole overlay, which is for every box.
    area: Option<ExactRect>,
    lines: Lines,
    tolerance: f64,
    reach: Option<f64>,
}

pub(crate) struct Demands {
    all: Vec<Demand>,
    /// The edges that something is demanded of.
    edges: Vec<Edge>,
    /// The checks that take any one edge. A box may span several that are alike, as those in columns are.
    choices: Vec<Check>,
    kinds: Kinds,
    frame: ExactRect,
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
        Self {
            edges: distinct(demands.iter().flat_map(|demand| demand.edges.iter().copied())),
            choices: distinct(demands.iter().map(|demand| demand.check).filter(Check::takes_any_edge)),
            kinds: demands.iter().filter_map(|demand| demand.check.kinds()).fold(Kinds::NONE, Kinds::with),
            frame: frame.into(),
            all: demands,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// Whether the box is either judged or set aside, and not just part of the scene.
    pub(crate) fn concern(&self, subject: &NamedBox) -> bool {
        subject.is_judged_by_default() || !subject.is_left_out && is_among(subject, self.kinds)
    }

    /// At most one verdict for each edge. Where any edge will do, only the best has one.
    pub(crate) fn verdicts(&self, subject: &NamedBox, screen: &Screen) -> Vec<(Edge, Verdict<'_>)> {
        let by = |edge, is_asked: &dyn Fn(&Check) -> bool| (edge, self.judge(subject, edge, screen, is_asked));
        let mut verdicts: Vec<_> = self.edges.iter().map(|&edge| by(edge, &|it| !it.takes_any_edge())).collect();
        for choice in &self.choices {
            let each = self.edges.iter().map(|&edge| by(edge, &|it| it == choice).1).enumerate();
            if let Some((index, best)) = each.min_by(|(_, a), (_, b)| a.rank().total_cmp(&b.rank())) {
                verdicts[index].1 = verdicts[index].1.and(best);
            }
        }
        verdicts
    }

    /// Whether `reach` alone can have left a box out: it has every edge that is demanded.
    pub(crate) fn finds_every_edge(&self, subject: &NamedBox) -> bool {
        self.edges.iter().all(|&edge| subject.edge(edge).is_some())
    }

    /// In pixels, for a grid line of a verdict.
    pub(crate) fn step_at(&self, guide: &Guide) -> Option<f64> {
        self.all.iter().find_map(|demand| demand.lines.step_at(guide))
    }

    pub(crate) fn warnings(&self, screen: &Screen) -> impl Iterator<Item = Warning> {
        self.all.iter().filter_map(|demand| {
            let room = demand.area.map_or(self.frame, |area| area.intersection(self.frame)).along(demand.axis);
            let edges = if demand.check.takes_any_edge() { demand.edges.len() } else { 1 };
            Warning::of(&Chances { lines: &demand.lines, room, edges }, demand.tolerance, screen.metrics().scale())
        })
    }

    fn judge(&self, subject: &NamedBox, edge: Edge, screen: &Screen, is_asked: &dyn Fn(&Check) -> bool) -> Verdict<'_> {
        let Some(position) = subject.edge(edge).map(|dp| screen.exact_pixels(dp)) else { return Verdict::NotJudged };
        if subject.clip.is_some_and(|clip| !holds(clip.to_exact_pixels(screen).along(edge.axis()), position)) {
            return Verdict::NotJudged;
        }
        let seen = subject.visible_area().to_exact_pixels(screen);
        let concerned = self.all.iter().filter(|demand| {
            demand.edges.contains(&edge) && is_asked(&demand.check) && demand.takes(subject) && demand.is_for(seen)
        });
        // A box that spans two checks answers to the one that its edge is in. An edge in none may serve any.
        let surrounds = |demand: &&Demand| demand.area.is_none_or(|area| holds(area.along(demand.axis), position));
        let is_surrounded = concerned.clone().any(|demand| surrounds(&demand));
        let mut verdict = Verdict::NotJudged;
        for demand in concerned.filter(|demand| !is_surrounded || surrounds(demand)) {
            verdict = match demand.judge(position, seen) {
                Verdict::Aligned if !is_surrounded => return Verdict::Aligned,
                next => verdict.and(next),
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
            check: self.check,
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
    fn takes(&self, subject: &NamedBox) -> bool {
        self.check.kinds().map_or(subject.judged == Judged::Always, |kinds| is_among(subject, kinds))
    }

    /// A box that strays into the area by no more than the tolerance is a neighbour's.
    fn is_for(&self, seen: ExactRect) -> bool {
        let is_inside = |area: Interval, seen: Interval| {
            seen.intersection(area).extent() >= (self.tolerance + 2.0 * FLOAT_SLACK).min(seen.extent() / 2.0)
        };
        self.area.is_none_or(|area| is_inside(area.x, seen.x) && is_inside(area.y, seen.y))
    }

    fn judge(&self, position: f64, seen: ExactRect) -> Verdict<'_> {
        let reach = self.reach.map_or(f64::INFINITY, |reach| reach.max(self.tolerance));
        let nearest = self.lines.nearest(position, seen.along(self.axis.across()), reach);
        match nearest.map_or(f64::INFINITY, |guide| (guide.exact_position() - position).abs()) {
            distance if distance <= self.tolerance + FLOAT_SLACK && nearest.is_some() => Verdict::Aligned,
            _ if nearest.is_none() && self.reach.is_some() => Verdict::OutOfReach { reach },
            distance => Verdict::Off { nearest, distance },
        }
    }
}

fn is_among(subject: &NamedBox, kinds: Kinds) -> bool {
    let own = subject.kind.map(|kind| match kind {
        Kind::Text => Kinds::TEXT,
        Kind::Picture => Kinds::PICTURE,
        Kind::Control => Kinds::CONTROL,
        Kind::Surface => Kinds::SURFACE,
        Kind::Group => Kinds::GROUP,
    });
    subject.judged != Judged::Never && own.is_some_and(|own| kinds.contains(own))
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut distinct = Vec::new();
    for item in items {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct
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
