//! Overlays in egui 0.37.
//!
//! It is the same as the module `egui`, which describes it.

#[path = "shared/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "one source serves each version of egui")]
mod shared;

use egui_0_37 as egui;
pub(crate) use shared::link_tools;
pub use shared::{Keys, OverlayPlugin, OverlayView, audit, audit_frame, capture, capture_frame};

fn id(source: impl core::hash::Hash + core::fmt::Debug) -> egui::Id {
    egui::Id::unique(source)
}

fn is_visible(widget: &egui::WidgetRect) -> bool {
    widget.visible
}

macro_rules! where_egui_reports_its_exit {
    ($item:item) => {
        $item
    };
}
use where_egui_reports_its_exit;
