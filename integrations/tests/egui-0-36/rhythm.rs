//! `rhythm`, with egui 0.36 where the tests look for egui.

pub use overlays::egui_0_36 as egui;
pub use overlays::*;
