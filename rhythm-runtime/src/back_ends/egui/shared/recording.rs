//! Whether a pass is being recorded, and the views that it has painted so far.

use super::{egui, id};
use crate::{Metrics, OverlayGroup};
use egui::{Context, Id, LayerId, RawInput, Rect, ViewportId};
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

pub(super) fn views(context: &Context) -> Vec<PaintedView> {
    context.data(|data| data.get_temp::<Recording>(recording_id())).unwrap_or_default().0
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
