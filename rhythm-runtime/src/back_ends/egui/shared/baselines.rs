//! Where the first line of each widget's text stands, from the text that was painted.

use super::egui;
use egui::accesskit::{Node, Role};
use egui::emath::GuiRounding;
use egui::epaint::TextShape;
use egui::epaint::text::Glyph;
use egui::{FullOutput, Pos2, Rect, Shape, vec2};
use std::collections::HashMap;
use std::vec::Vec;

/// Each list is sorted by the top of the text's first line.
pub(super) struct Baselines<'a> {
    by_text: HashMap<&'a str, Vec<Painted<'a>>>,
    painted: Vec<Painted<'a>>,
}

#[derive(Clone, Copy)]
struct Painted<'a> {
    turn: usize,
    origin: Pos2,
    first: &'a Glyph,
}

impl<'a> Baselines<'a> {
    pub(super) fn of(output: &'a FullOutput) -> Self {
        let (mut texts, mut by_text) = (Vec::new(), HashMap::<_, Vec<_>>::new());
        let mut pending: Vec<&Shape> = output.shapes.iter().rev().map(|clipped| &clipped.shape).collect();
        while let Some(shape) = pending.pop() {
            match shape {
                Shape::Vec(shapes) => pending.extend(shapes.iter().rev()),
                Shape::Text(text) if text.angle == 0.0 => texts.push(text),
                _ => {}
            }
        }
        let painted = |(turn, text): (usize, &'a TextShape)| {
            let (row, first) = text.galley.rows.iter().find_map(|row| Some((row, row.glyphs.first()?)))?;
            // The tessellator moves text to a whole pixel.
            let origin = text.pos.round_to_pixels(output.pixels_per_point) + row.pos.to_vec2();
            Some((text.galley.text(), Painted { turn, origin, first }))
        };
        let mut painted: Vec<_> = texts.into_iter().enumerate().filter_map(painted).collect();
        painted.sort_by(|(_, a), (_, b)| a.origin.y.total_cmp(&b.origin.y));
        painted.iter().for_each(|&(words, text)| by_text.entry(words).or_default().push(text));
        Self { by_text, painted: painted.into_iter().map(|(_, text)| text).collect() }
    }

    /// `place` is in the window's points, of which `scaling` make one of the widget's layer.
    pub(super) fn within(&self, node: &Node, place: Rect, scaling: f32) -> Option<f32> {
        // A layer's transform leaves the glyphs' own places alone.
        let foot =
            |it: &Painted<'_>| it.origin + (it.first.pos.to_vec2() + vec2(it.first.advance_width / 2.0, 0.0)) * scaling;
        let first_within = |texts: &[Painted<'_>]| {
            // A line may start above its widget, but not by more than the widget's height.
            let from = texts.partition_point(|it| it.origin.y < place.top() - place.height());
            let near = texts[from..].iter().take_while(|it| it.origin.y <= place.bottom());
            near.filter(|it| place.contains(foot(it))).min_by_key(|it| it.turn).map(|it| foot(it).y)
        };
        let mut words = [node.label(), node.value(), node.placeholder()].into_iter().flatten();
        let by_words = words.find_map(|words| first_within(self.by_text.get(words)?));
        // These show other text than they report.
        let rewords = matches!(node.role(), Role::SpinButton | Role::PasswordInput | Role::ComboBox);
        by_words.or_else(|| rewords.then(|| first_within(&self.painted)).flatten())
    }
}
