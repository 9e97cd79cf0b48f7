//! Draws design grids (baselines, keylines, margins, columns) over a UI.
//!
//! An [`Overlay`] usually comes from a config file, through `rhythm_macros::include_overlays!`. It draws on anything
//! that can fill a rectangle:
//!
//! ```
//! use rhythm_runtime::{Canvas, Color, Edge, Keyline, Length, Metrics, Node, Overlay, Rect};
//!
//! static MARGIN: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Start, Length::dp(16.0)))]);
//!
//! struct Recorder(Vec<Rect>);
//!
//! impl Canvas for Recorder {
//!     fn fill_rect(&mut self, rect: Rect, _: Color) {
//!         self.0.push(rect);
//!     }
//! }
//!
//! let mut canvas = Recorder(Vec::new());
//! MARGIN.draw(&mut canvas, Rect::new(0, 0, 720, 1280), &Metrics::new(2.0));
//! assert_eq!(canvas.0, [Rect::new(30, 0, 32, 1280)]);
//! ```
//!
//! # Features
//!
//! With none, the crate is `no_std`, needs no allocator and has no dependency.
//!
//! | Feature | Adds |
//! |---|---|
//! | `alloc` | Overlays built at run time (`OwnedNode`), and alignment checks (`audit`) |
//! | `std` | `OverlayGroup`: which overlay shows, and how strongly; files of known offences; `measure` |
//! | `tiny-skia` | Drawing on a tiny-skia 0.12 pixmap, and PNG files |
//! | `svg` | Drawing to an SVG document |
//! | `egui` | A plugin, views and checks for egui 0.38 |
//! | `egui-0-37`, `egui-0-36` | The same for those versions, as `egui_0_37` and `egui_0_36` |
//! | `iced` | A wrapper widget and checks for iced 0.14 |
//! | `embedded-graphics` | Drawing on an embedded-graphics 0.8 display; stays `no_std` |
//!
//! A toolkit's feature stays tied to the version named here. A later version gets a new feature.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "__owned")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod back_ends;
mod draw;
mod geometry;
#[cfg(feature = "std")]
mod group;
mod layers;
mod value;

/// For the sibling crates and the code that they generate, which pin this crate's exact version. Not a stable API.
#[doc(hidden)]
pub mod declare;
/// For the sibling crates. Not a stable API.
#[cfg(feature = "__owned")]
#[doc(hidden)]
pub mod text_file;

#[cfg(feature = "alloc")]
pub mod audit;
#[cfg(feature = "std")]
pub mod measure;

#[allow(unused_imports, unreachable_pub, reason = "every back end is a feature")]
pub use back_ends::*;
#[doc(inline)]
pub use declare::{Argument, Configurable};
#[cfg(feature = "__owned")]
pub use draw::OwnedNode;
pub use draw::{Canvas, Guide, GuideKind, Layer, Node, Origin, Overlay, Painter, Stripes, Text};
pub use geometry::{Axis, Insets, Metrics, Point, Rect, Size};
#[cfg(feature = "std")]
pub use group::{Changes, Notice, OverlayGroup};
pub use layers::*;
pub use value::{Color, ColumnAlign, Count, Edge, Edges, Gravity, Kinds, Length, Lengths, Ratio, RowAlign, Unit};
