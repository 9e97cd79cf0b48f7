//! The runtime, with egui 0.37 where the tests look for egui.

pub use runtime::egui_0_37 as egui;
pub use runtime::*;
