//! `rhythm`, with egui 0.37 where the tests look for egui.

pub use overlays::egui_0_37 as egui;
pub use overlays::*;
