use crate::{Layer, Origin, Painter};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

/// A layer's place in a tree built at run time: what [`Node`](crate::Node) is to a static tree.
///
/// Any [`Layer`] can go into one, and a whole [`Overlay`](crate::Overlay) or a static `Node` is a layer too.
#[derive(Clone)]
pub struct OwnedNode {
    pub(crate) layer: Arc<dyn Layer>,
    children: Option<Vec<OwnedNode>>,
    pub(crate) origin: Option<Origin>,
    type_name: Option<Arc<str>>,
}

impl OwnedNode {
    /// A layer that takes no children.
    pub fn new(layer: impl Layer + 'static) -> Self {
        Self { layer: Arc::new(layer), children: None, origin: None, type_name: None }
    }

    /// A group and the layers that it draws.
    pub fn group(layer: impl Layer + 'static, children: impl IntoIterator<Item = Self>) -> Self {
        Self { children: Some(children.into_iter().collect()), ..Self::new(layer) }
    }

    /// Names the file and line (from 1) that this layer's guides report.
    #[must_use]
    pub fn with_origin(self, file: impl Into<Arc<str>>, line: u32) -> Self {
        Self { origin: Some(Origin::from_shared(file.into(), line)), ..self }
    }

    /// Names the layer's type, which factories see as the parent's when layers are inflated into this group.
    #[must_use]
    pub fn with_type_name(self, type_name: impl Into<Arc<str>>) -> Self {
        Self { type_name: Some(type_name.into()), ..self }
    }

    /// The layer's type, such as `inset`, if it was inflated or has been named.
    pub fn type_name(&self) -> Option<&str> {
        self.type_name.as_deref()
    }

    /// The layers in this group; none if it is not a group.
    pub fn children(&self) -> &[Self] {
        self.children.as_deref().unwrap_or_default()
    }

    /// The list of children to change, or `None` if it is not a group.
    pub fn children_mut(&mut self) -> Option<&mut Vec<Self>> {
        self.children.as_mut()
    }
}

impl Layer for OwnedNode {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_owned_nodes(core::slice::from_ref(self));
    }
}

impl Layer for alloc::boxed::Box<dyn Layer> {
    fn draw(&self, painter: &mut Painter<'_>) {
        (**self).draw(painter);
    }
}

impl fmt::Debug for OwnedNode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OwnedNode")
            .field("type_name", &self.type_name)
            .field("origin", &self.origin)
            .field("children", &self.children)
            .finish_non_exhaustive()
    }
}
