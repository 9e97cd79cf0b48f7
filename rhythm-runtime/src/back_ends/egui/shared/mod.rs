//! The integration itself. Its parent names the version of egui, and fills in what differs between versions.

mod audit;
mod baselines;
mod canvas;
mod frame;
mod keys;
mod measuring;
mod own_panel;
mod panel;
mod plugin;
mod recording;
mod repaint;
mod stencils;
mod tree;
mod view;
mod widgets;

use super::{egui, id, is_visible};

pub use audit::{audit, audit_frame, capture, capture_frame};
pub use keys::Keys;
pub use plugin::OverlayPlugin;
pub(crate) use plugin::link_tools;
pub use view::OverlayView;
