//! What a finished pass showed: its widgets, and the views that they are in.

use super::widgets::{self, Found, area};
use super::{egui, id};
use crate::audit::window::{Elsewhere, Shown, Widget};
use crate::audit::{Audit, AuditError, Report, Screen};
use crate::{Metrics, OverlayGroup};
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

#[derive(Clone, Debug, Default)]
pub(super) struct Frame {
    widgets: Vec<Widget>,
    views: Vec<Shown>,
}

impl Frame {
    /// Reads the pass that has just ended, leaving out the widgets of `own_layer`.
    pub(super) fn capture(context: &Context, output: &FullOutput, own_layer: Option<LayerId>) -> Self {
        let Recording(views) = context.data(|data| data.get_temp(recording_id())).unwrap_or_default();
        let (window, to_window) = (context.viewport_rect(), |layer| context.layer_transform_to_global(layer));
        let shown = |view: &PaintedView| {
            let to_window = to_window(view.layer).unwrap_or_default();
            let (bounds, visible) = (area(to_window * view.rect), area(window.intersect(to_window * view.clip)));
            Shown { group: view.group.clone(), bounds, visible, metrics: view.metrics }
        };
        let mut innermost_first: Vec<_> = views.iter().enumerate().collect();
        innermost_first.sort_by(|(_, a), (_, b)| a.rect.area().total_cmp(&b.rect.area()));

        let widget = |Found { named, layer, rect, clip }: Found| {
            let holds = |view: &PaintedView| {
                // A neighbour that scrolls or is cut off may lie behind a view without being in it.
                let (seen, part) = (rect.intersect(clip), view.rect.intersect(view.clip));
                view.layer == layer && seen.is_positive() && part.contains(seen.center())
            };
            Widget { named, inside: innermost_first.iter().filter(|(_, view)| holds(view)).map(|it| it.0).collect() }
        };
        let found = widgets::find(context, output).into_iter().filter(|found| Some(found.layer) != own_layer);
        Self { widgets: found.map(widget).collect(), views: views.iter().map(shown).collect() }
    }

    pub(super) fn check(&self, audit: &Audit, screen: &Screen, elsewhere: Elsewhere) -> Result<Report, AuditError> {
        audit.check_window(screen, &self.views, self.widgets.clone(), elsewhere)
    }

    pub(super) fn shows_an_overlay(&self) -> bool {
        self.views.iter().any(|view| view.group.current_index().is_some())
    }

    pub(super) fn is_laid_out_like(&self, other: &Self) -> bool {
        let places = |frame: &Self| frame.views.iter().map(|view| (view.bounds, view.visible)).collect::<Vec<_>>();
        self.widgets == other.widgets && places(self) == places(other)
    }
}
