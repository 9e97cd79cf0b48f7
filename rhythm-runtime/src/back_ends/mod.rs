//! A canvas, and where it can tell them the boxes, for each toolkit and file format that is a feature.

#[cfg(feature = "egui")]
#[path = "egui/v0_38.rs"]
pub mod egui;
#[cfg(feature = "egui-0-36")]
#[path = "egui/v0_36.rs"]
pub mod egui_0_36;
#[cfg(feature = "egui-0-37")]
#[path = "egui/v0_37.rs"]
pub mod egui_0_37;
#[cfg(feature = "embedded-graphics")]
pub mod embedded_graphics;
#[cfg(feature = "iced")]
pub mod iced;
#[cfg(feature = "std")]
mod release;
#[cfg(feature = "svg")]
pub mod svg;
#[cfg(feature = "tiny-skia")]
pub mod tiny_skia;
