//! What a finished pass showed: its widgets, and the views that they are in.

use super::tree::{self, Found};
use super::widgets::{area, depths};
use super::{egui, id};
use crate::audit::window::{Elsewhere, Shown, Widget};
use crate::audit::{Audit, AuditError, NamedBox, Report, Screen};
use crate::measure::Scene;
use crate::{Metrics, Overlay, OverlayGroup};
use egui::{Context, FullOutput, Id, LayerId, RawInput, Rect, ViewportId};
use std::vec::Vec;

/// A view, in the points of its layer.
#[derive(Clone)]
pub(super) struct PaintedView {
    pub(super) group: OverlayGroup,
    pub(super) layer: LayerId,
    pub(super) rect: Rect,
    pub(super) clip: Rect,
    pub(super) metrics: Metrics,
}

/// The views of the root window's current pass. It is in the context's data only while someone is recording.
#[derive(Clone, Default)]
struct Recording(Vec<PaintedView>);

fn recording_id() -> Id {
    id("rhythm recording")
}

pub(super) fn is_recording(context: &Context) -> bool {
    context.data(|data| data.get_temp::<bool>(recording_id())).is_some() && context.viewport_id() == ViewportId::ROOT
}

pub(super) fn note_view(context: &Context, view: PaintedView) {
    context.data_mut(|data| data.get_temp_mut_or_default::<Recording>(recording_id()).0.push(view));
}

/// Follows a plugin's hooks. The output hook runs outside any pass, so it cannot ask whose output it has.
#[derive(Debug, Default)]
pub(super) struct Passes {
    open: Vec<ViewportId>,
}

impl Passes {
    pub(super) fn begin(&mut self, context: &Context, input: &RawInput) {
        self.open.push(input.viewport_id);
        if input.viewport_id == ViewportId::ROOT {
            context.data_mut(|data| data.remove::<Recording>(recording_id()));
        }
    }

    /// Says whether the pass was the root window's.
    pub(super) fn end(&mut self) -> bool {
        self.open.pop() == Some(ViewportId::ROOT)
    }

    pub(super) fn is_within_one(&self) -> bool {
        !self.open.is_empty()
    }
}

/// It stays on afterwards: a screen reader may have asked for the tree too.
pub(super) fn start_recording(context: &Context) {
    context.enable_accesskit();
    context.data_mut(|data| data.insert_temp(recording_id(), true));
}

/// For one who knows that nobody else wants the tree.
pub(super) fn stop_recording(context: &Context) {
    context.disable_accesskit();
    context.data_mut(|data| data.remove::<bool>(recording_id()));
}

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
        let Recording(views) = context.data(|data| data.get_temp(recording_id())).unwrap_or_default();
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
