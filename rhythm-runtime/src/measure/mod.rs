//! Measures what a pointer is over, in any toolkit.
//!
//! An integration makes a [`Scene`] of its boxes, and tells a [`Tape`] what the pointer and the keys do. The tape draws
//! on a [`Canvas`](crate::Canvas).
//!
//! ```
//! use rhythm_runtime::audit::{Area, NamedBox, Screen, View};
//! use rhythm_runtime::measure::{Scene, Tape};
//! use rhythm_runtime::{Overlay, svg::SvgCanvas};
//!
//! let boxes = [NamedBox::new("Save", 16.0, 16.0, 96.0, 56.0), NamedBox::new("Undo", 109.0, 16.0, 189.0, 56.0)];
//! let view = View::new(&Overlay::new(&[]), Area::new(0.0, 0.0, 360.0, 640.0), boxes);
//! let scene = Scene::new(&Screen::new(360.0, 640.0, 1.0), &[view]);
//!
//! let (mut tape, mut canvas) = (Tape::default(), SvgCanvas::new(360, 640));
//! tape.point(&scene, 20.0, 20.0);
//! tape.pin(&scene);
//! tape.point(&scene, 120.0, 20.0);
//! tape.draw(&mut canvas, &scene);
//! assert!(canvas.to_string().contains(">13</text>"));
//! ```

mod around;
mod drawing;
mod pair;
mod places;
mod rating;
mod reading;
mod scene;
mod tape;
#[cfg(any(feature = "__egui", feature = "iced"))]
mod window;

/// For the command's HTML report. Not a stable API.
#[doc(hidden)]
pub mod tables;

pub use scene::Scene;
pub use tape::Tape;
