//! Draws your design grid over your running app, and fails a test when a widget drifts off it.
//!
//! A macro reads and checks a config in the compiler, so a mistake is a compile error with the config's file and line,
//! and the app holds no parser. A file goes through [`include_overlays!`], and inline text through [`overlay!`]. The
//! result draws on anything that can fill a rectangle:
//!
//! ```
//! use rhythm::{Canvas, Color, Metrics, Overlay, Rect};
//!
//! static MARGIN: Overlay = rhythm::overlay!("keyline from=start distance=16dp");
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
//! This crate only re-exports [`rhythm_runtime`], [`rhythm_macros`] and `rhythm_inflater`. What their examples import
//! from the first two is at its root.
//!
//! # Features
//!
//! With none, it is `no_std` and needs no allocator. Each of [the runtime's features](rhythm_runtime#features) is here
//! under the same name: `alloc`, `std`, `svg`, `tiny-skia`, `egui`, `egui-0-37`, `egui-0-36`, `iced` and
//! `embedded-graphics`. Two more include `std`:
//!
//! | Feature | Adds |
//! |---|---|
//! | `inflater` | The module `inflater`, which reads configs at run time |
//! | `live-reload` | That module, and following a file as it is saved, which [`live_overlays!`] needs |

#![no_std]
#![forbid(unsafe_code)]

mod macros;

/// Lets configs name a struct as a layer. It has the fields and attributes of [`rhythm_macros::Configurable`].
#[doc(inline)]
pub use rhythm_macros::__FacadeConfigurable as Configurable;
#[doc(hidden)]
pub use rhythm_macros::__expand;
pub use rhythm_runtime::*;

/// Reads configs at run time. Start at [`Inflater`](inflater::Inflater).
#[cfg(feature = "inflater")]
pub mod inflater {
    pub use rhythm_inflater::*;
}
