//! Where each text is, from the paragraphs that the widgets laid out.

use iced_core::text::Paragraph as _;
use iced_core::widget::{Tree, text, tree};
use iced_core::{Layout, Rectangle};
use iced_graphics::text::Paragraph;
use std::collections::{HashMap, VecDeque};
use std::string::String;
use std::vec;

pub(super) struct Paragraphs {
    /// In the order of the widgets.
    by_text: HashMap<String, VecDeque<text::State<Paragraph>>>,
    /// A checkbox reports its whole bounds, within which its label is the second of two parts.
    labels: HashMap<[u32; 4], Rectangle>,
}

/// A text, before scrolling.
pub(super) struct LaidOut {
    pub(super) ink: Rectangle,
    pub(super) lines: u32,
    pub(super) line_height: f32,
    pub(super) size: f32,
    /// It is a checkbox's.
    pub(super) is_label: bool,
    first_baseline: f32,
}

impl LaidOut {
    /// Once scrolling has moved it up by `scrolled`.
    pub(super) fn baseline(&self, scrolled: f32, scale: f32) -> f32 {
        // The renderers cut the paragraph's place to a whole pixel, and round the line's within it.
        (((self.ink.y - scrolled) * scale).trunc() + (self.first_baseline * scale).round()) / scale
    }
}

fn key(bounds: Rectangle) -> [u32; 4] {
    [bounds.x, bounds.y, bounds.width, bounds.height].map(f32::to_bits)
}

impl Paragraphs {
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

    /// That of the next widget that shows `text` in `bounds`.
    pub(super) fn take(&mut self, text: &str, bounds: Rectangle) -> Option<LaidOut> {
        let state = self.by_text.get_mut(text)?.pop_front()?;
        let label = self.labels.get(&key(bounds)).copied().filter(|label| label.width > 0.0 && label.x > bounds.x);
        let corner = label.unwrap_or(bounds).anchor(state.min_bounds(), state.align_x(), state.align_y());
        let mut lines = state.raw().buffer().layout_runs();
        let first = lines.next()?;
        Some(LaidOut {
            ink: Rectangle::new(corner, state.min_bounds()),
            lines: 1 + lines.count() as u32,
            line_height: first.line_height,
            size: state.raw().size().0,
            is_label: label.is_some(),
            first_baseline: first.line_y,
        })
    }
}
