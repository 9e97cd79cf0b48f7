use crate::draw::painter::{CheckId, Output, Painter, Site, Surveyor};
use crate::{Canvas, Guide, Layer, Metrics, Node, Rect};
use core::cell::RefCell;
#[cfg(feature = "__owned")]
use {
    crate::OwnedNode,
    alloc::{string::String, sync::Arc, vec::Vec},
};

/// A design grid: layers to draw in order, and perhaps a title. Cloning one is cheap.
///
/// `include_overlays!` makes them from a config, with the same constructors that you can call:
///
/// ```
/// use rhythm_runtime::{Edge, Fill, GridLines, Inset, Label, Length, Node, Overlay};
///
/// static BASELINES: Overlay = Overlay::new(&[Node::new(&GridLines::new(Edge::Top, Length::dp(4.0)))]);
///
/// static LIST: Overlay = Overlay::new(&[
///     Node::new(&BASELINES), // an overlay is a layer too
///     Node::group(&Inset::new().with_width(Length::dp(16.0)), &[Node::new(&Fill::new())]),
///     Node::new(&Label::new("Inbox")),
/// ])
/// .with_title("List");
///
/// assert_eq!(LIST.title(), Some("List"));
/// ```
#[derive(Clone, Debug)]
pub struct Overlay {
    title: Option<&'static str>,
    nodes: &'static [Node],
    #[cfg(feature = "__owned")]
    owned: Option<Arc<OwnedPart>>,
}

#[cfg(feature = "__owned")]
#[derive(Clone, Debug, Default)]
struct OwnedPart {
    title: Option<String>,
    nodes: Vec<OwnedNode>,
}

// What a `const` may do with a type depends on whether it has a destructor. Having one with every set of features keeps
// code compiling when another crate turns `alloc` on.
impl Drop for Overlay {
    fn drop(&mut self) {}
}

impl Overlay {
    /// An untitled overlay of static layers.
    pub const fn new(nodes: &'static [Node]) -> Self {
        Self {
            title: None,
            nodes,
            #[cfg(feature = "__owned")]
            owned: None,
        }
    }

    /// Gives it a title.
    #[must_use]
    pub const fn with_title(mut self, title: &'static str) -> Self {
        self.title = Some(title);
        self
    }

    /// The text of the config's `# title` line.
    pub fn title(&self) -> Option<&str> {
        #[cfg(feature = "__owned")]
        if let (None, Some(owned)) = (self.title, &self.owned) {
            return owned.title.as_deref();
        }
        self.title
    }

    /// The first of `overlays` with exactly this title.
    pub fn find<'a>(overlays: &'a [Self], title: &str) -> Option<&'a Self> {
        overlays.iter().find(|overlay| overlay.title() == Some(title))
    }

    /// Draws the overlay in `bounds`, which it does not clip to. It allocates nothing and never panics.
    ///
    /// Inverted bounds draw nothing. So that absurd bounds cannot hang an app, a call stops after about two million
    /// shapes and layers, or after covering [`Canvas::visible_region`] about a thousand times. Lines and rows outside that
    /// region are skipped, and do not count.
    pub fn draw(&self, canvas: &mut dyn Canvas, bounds: Rect, metrics: &Metrics) {
        Painter::run(self, canvas, bounds, metrics, Output::Shapes { opacity: u8::MAX });
    }

    /// Calls `visit` with each guide that the overlay has in `bounds`, in drawing order.
    ///
    /// This runs the code that draws, so guides and drawing always agree.
    pub fn for_each_guide(&self, bounds: Rect, metrics: &Metrics, visit: impl FnMut(Guide)) {
        let site = Site { bounds, exact_bounds: bounds.into(), visible: None };
        Painter::survey(self, site, metrics, &Visitor(RefCell::new(visit)));
    }
}

#[cfg(feature = "__owned")]
impl Overlay {
    /// Gives it a title that is known only at run time.
    pub fn set_title(&mut self, title: impl Into<String>) {
        self.title = None;
        self.owned_mut().title = Some(title.into());
    }

    /// Adds a layer on top. Clones of this overlay stay as they are.
    pub fn push(&mut self, node: OwnedNode) {
        self.owned_mut().nodes.push(node);
    }

    /// The guides of [`for_each_guide`](Self::for_each_guide), as a list.
    pub fn guides(&self, bounds: Rect, metrics: &Metrics) -> Vec<Guide> {
        let mut guides = Vec::new();
        self.for_each_guide(bounds, metrics, |guide| guides.push(guide));
        guides
    }

    /// Its title, or else its place in a group.
    #[cfg(feature = "std")]
    pub(crate) fn name(&self, index: usize) -> String {
        self.title().map_or_else(|| alloc::format!("Overlay {}", index + 1), Into::into)
    }

    fn owned_mut(&mut self) -> &mut OwnedPart {
        Arc::make_mut(self.owned.get_or_insert_default())
    }
}

#[cfg(feature = "__owned")]
impl FromIterator<OwnedNode> for Overlay {
    fn from_iter<I: IntoIterator<Item = OwnedNode>>(nodes: I) -> Self {
        let mut overlay = Self::new(&[]);
        overlay.owned_mut().nodes.extend(nodes);
        overlay
    }
}

impl Layer for Overlay {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_nodes(self.nodes);
        #[cfg(feature = "__owned")]
        if let Some(owned) = &self.owned {
            painter.draw_owned_nodes(&owned.nodes);
        }
    }
}

struct Visitor<F>(RefCell<F>);

impl<F: FnMut(Guide)> Surveyor for Visitor<F> {
    fn add_guide(&self, guide: Guide, _: Option<CheckId>) {
        self.0.borrow_mut()(guide);
    }
}
