//! Trees of layers, and the one path that draws them on a canvas or lists their guides.

mod canvas;
mod guide;
mod node;
mod origin;
mod overlay;
#[cfg(feature = "__owned")]
mod owned_node;
pub(crate) mod painter;
pub(crate) mod pixel_font;
pub(crate) mod polygon;
pub(crate) mod short_text;
mod stripes;

pub use canvas::{Canvas, Text};
pub use guide::{Guide, GuideKind};
pub use node::{Layer, Node};
pub use origin::Origin;
pub use overlay::Overlay;
#[cfg(feature = "__owned")]
pub use owned_node::OwnedNode;
pub use painter::Painter;
pub use stripes::Stripes;
