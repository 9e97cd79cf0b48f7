//! Where the first line of each text stands, from the paragraphs that the widgets laid out.

use iced_core::widget::{Tree, text, tree};
use iced_core::{Layout, Rectangle};
use iced_graphics::text::Paragraph;
use std::collections::{HashMap, VecDeque};
use std::string::String;
use std::vec;

pub(super) struct Baselines {
    /// In the order of the widgets.
    by_text: HashMap<String, VecDeque<text::State<Paragraph>>>,
    /// A checkbox reports its whole bounds, within which its label is the second of two parts.
    labels: HashMap<[u32; 4], Rectangle>,
}

fn key(bounds: Rectangle) -> [u32; 4] {
    [bounds.x, bounds.y, bounds.width, bounds.height].map(f32::to_bits)
}

impl Baselines {
    pub(super) fn of(tree: &Tree, layout: Layout<'_>) -> Self {
        let (mut by_text, mut pending) = (HashMap::<_, VecDeque<_>>::new(), vec![tree]);
        while let Some(tree) = pending.pop() {
            pending.extend(tree.children.iter().rev());
            if let tree::State::Some(state) = &tree.state
                && let Some(laid_out) = state.downcast_ref::<text::State<Paragraph>>()
            {
                by_text.entry(laid_out.content().into()).or_default().push_back(laid_out.clone());
            }
        }
        let (mut labels, mut pending) = (HashMap::new(), vec![layout]);
        while let Some(layout) = pending.pop() {
            pending.extend(layout.children());
            if let Some(label) = layout.children().nth(1).filter(|_| layout.children().count() == 2) {
                labels.insert(key(layout.bounds()), label.bounds());
            }
        }
        Self { by_text, labels }
    }

    /// The baseline of the next widget that shows `text` in `bounds`, which scrolling has moved up by `scrolled`.
    pub(super) fn take(&mut self, text: &str, bounds: Rectangle, scrolled: f32, scale: f32) -> Option<f32> {
        let laid_out = self.by_text.get_mut(text)?.pop_front()?;
        let bounds = self.labels.get(&key(bounds)).copied().unwrap_or(bounds);
        let top = bounds.anchor(laid_out.min_bounds(), laid_out.align_x(), laid_out.align_y()).y;
        let below_top = laid_out.raw().buffer().layout_runs().next()?.line_y;
        // The renderers cut the paragraph's place to a whole pixel, and round the line's within it.
        Some((((top - scrolled) * scale).trunc() + (below_top * scale).round()) / scale)
    }
}
