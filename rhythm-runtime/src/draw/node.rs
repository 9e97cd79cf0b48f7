use crate::{Origin, Painter};
use core::fmt;

/// Something that an overlay can draw: a line, a fill, or a group that gives its children new bounds.
///
/// A layer should draw the same shapes relative to its bounds wherever they are. It may be skipped where it cannot be
/// seen, and may be drawn an extra time to be measured.
///
/// ```
/// use rhythm_runtime::{Color, Gravity, Layer, Painter, Size};
///
/// struct CenterDot;
///
/// impl Layer for CenterDot {
///     fn draw(&self, painter: &mut Painter<'_>) {
///         let dot = painter.place(Gravity::CENTER, Size::new(4, 4));
///         painter.fill_rect(dot, Color::BLACK);
///     }
/// }
/// ```
pub trait Layer: Send + Sync {
    /// Draws within [`Painter::bounds`]. A group also calls [`Painter::draw_children`].
    fn draw(&self, painter: &mut Painter<'_>);
}

/// A layer's place in a static tree: the layer, its children and where it came from.
#[derive(Clone, Copy)]
pub struct Node {
    pub(crate) layer: &'static dyn Layer,
    pub(crate) children: &'static [Node],
    file: &'static str,
    /// Zero for a layer that came from no file.
    line: u32,
}

impl Node {
    /// A layer with no children.
    pub const fn new(layer: &'static dyn Layer) -> Self {
        Self::group(layer, &[])
    }

    /// A group and the layers that it draws.
    pub const fn group(layer: &'static dyn Layer, children: &'static [Node]) -> Self {
        Self { layer, children, file: "", line: 0 }
    }

    /// Names the file and line (from 1) that this layer's guides report.
    #[must_use]
    pub const fn with_origin(self, file: &'static str, line: u32) -> Self {
        Self { file, line, ..self }
    }

    pub(crate) fn origin(&self) -> Option<Origin> {
        (self.line != 0).then(|| Origin::from_static(self.file, self.line))
    }
}

impl Layer for Node {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_nodes(core::slice::from_ref(self));
    }
}

impl fmt::Debug for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Node").field("origin", &self.origin()).field("children", &self.children).finish_non_exhaustive()
    }
}
