//! What a finished pass showed: its widgets, and the views that they are in.

use super::egui;
use super::recording::{self, PaintedView};
use super::tree::{self, Found};
use super::widgets::{area, depths};
use crate::audit::window::{Elsewhere, Shown, Widget};
use crate::audit::{Audit, AuditError, NamedBox, Report, Screen};
use crate::measure::Scene;
use crate::{Overlay, OverlayGroup};
use egui::{Context, FullOutput, LayerId, Rect};
use std::vec::Vec;

#[derive(Clone, Debug, Default)]
pub(super) struct Frame {
    found: Vec<Found>,
    views: Vec<Shown>,
    /// What each view's clip leaves of it, in the window's points, from the smallest view up.
    places: Vec<Place>,
}

#[derive(Clone, Debug)]
struct Place {
    view: usize,
    layer: LayerId,
    rect: Rect,
}

impl Frame {
    /// Reads the pass that has just ended.
    pub(super) fn capture(context: &Context, output: &FullOutput) -> Self {
        let views = recording::views(context);
        let to_window = |view: &PaintedView| context.layer_transform_to_global(view.layer).unwrap_or_default();
        let shown = |view: &PaintedView| {
            let visible = area(context.viewport_rect().intersect(to_window(view) * view.clip));
            Shown {
                group: view.group.clone(),
                bounds: area(to_window(view) * view.rect),
                visible,
                metrics: view.metrics,
            }
        };
        let mut innermost_first: Vec<_> = views.iter().enumerate().collect();
        innermost_first.sort_by(|(_, a), (_, b)| a.rect.area().total_cmp(&b.rect.area()));
        let place = |(view, it): (usize, &PaintedView)| Place {
            view,
            layer: it.layer,
            rect: to_window(it) * it.rect.intersect(it.clip),
        };
        let places = innermost_first.into_iter().map(place).collect();
        Self { found: tree::find(context, output), views: views.iter().map(shown).collect(), places }
    }

    /// A window in front hides a box from guides, but does not cut it.
    pub(super) fn into_boxes(self) -> Vec<NamedBox> {
        self.found.into_iter().map(|found| found.named).collect()
    }

    pub(super) fn check(&self, audit: &Audit, screen: &Screen, elsewhere: Elsewhere) -> Result<Report, AuditError> {
        audit.check_window(screen, &self.views, self.found.iter().map(|it| self.widget(it)).collect(), elsewhere)
    }

    pub(super) fn scene(&self, context: &Context, screen: &Screen, elsewhere: Option<&Overlay>) -> Scene {
        let depths = depths(context);
        let widgets = self.found.iter().map(|it| (self.widget(it), depths.get(&it.layer).copied().unwrap_or(0)));
        Scene::of_window(screen, &self.views, widgets, elsewhere)
    }

    fn widget(&self, Found { named, layer, middle, uncovered }: &Found) -> Widget {
        // A neighbour that scrolls or is cut off may lie behind a view without being in it.
        let holds = |place: &&Place| place.layer == *layer && middle.is_some_and(|it| place.rect.contains(it));
        let mut named = named.clone();
        named.clip = uncovered.or(named.clip);
        Widget { named, inside: self.places.iter().filter(holds).map(|place| place.view).collect() }
    }

    pub(super) fn groups(&self) -> impl Iterator<Item = &OverlayGroup> {
        self.views.iter().map(|view| &view.group)
    }

    pub(super) fn shows_an_overlay(&self) -> bool {
        self.views.iter().any(|view| view.group.current_index().is_some())
    }

    pub(super) fn is_laid_out_like(&self, other: &Self) -> bool {
        let places = |frame: &Self| frame.views.iter().map(|view| (view.bounds, view.visible)).collect::<Vec<_>>();
        self.found == other.found && places(self) == places(other)
    }
}
