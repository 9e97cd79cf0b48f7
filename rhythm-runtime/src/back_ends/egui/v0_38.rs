//! Overlays in egui 0.38.
//!
//! - [`OverlayPlugin`] paints over the whole window, and handles the keys.
//! - [`OverlayView`] paints over or under one `Ui` or rectangle, and scrolls with it.
//! - [`audit()`] and [`audit_frame`] check an app's widgets against an overlay in a headless test.
//! - [`capture`] and [`capture_frame`] give its tree of boxes, for a layout snapshot.
//!
//! A dp is an egui point, so overlays follow both the screen's scale and the zoom. The first two do nothing in a
//! release build unless their group [asks for it](crate::OverlayGroup::show_in_release).

#[path = "shared/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "one source serves each version of egui")]
mod shared;

use ::egui;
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
