//! Where the first line of each widget's text stands, from the text that was painted.

use super::egui;
use egui::accesskit::{Node, Role};
use egui::emath::GuiRounding;
use egui::epaint::TextShape;
use egui::{FullOutput, Rect, Shape, pos2};
use std::collections::HashMap;
use std::vec::Vec;

pub(super) struct Baselines<'a> {
    by_text: HashMap<&'a str, Vec<&'a TextShape>>,
    painted: Vec<&'a TextShape>,
    pixels_per_point: f32,
}

impl<'a> Baselines<'a> {
    pub(super) fn of(output: &'a FullOutput) -> Self {
        let (mut painted, mut by_text) = (Vec::new(), HashMap::<_, Vec<_>>::new());
        let mut pending: Vec<&Shape> = output.shapes.iter().rev().map(|clipped| &clipped.shape).collect();
        while let Some(shape) = pending.pop() {
            match shape {
                Shape::Vec(shapes) => pending.extend(shapes.iter().rev()),
                Shape::Text(text) if text.angle == 0.0 => painted.push(text),
                _ => {}
            }
        }
        painted.iter().for_each(|&text| by_text.entry(text.galley.text()).or_default().push(text));
        Self { by_text, painted, pixels_per_point: output.pixels_per_point }
    }

    /// `place` is in the window's points, of which `scaling` make one of the widget's layer.
    pub(super) fn within(&self, node: &Node, place: Rect, scaling: f32) -> Option<f32> {
        let baseline_within = |text: &&TextShape| {
            let (row, glyph) = text.galley.rows.iter().find_map(|row| Some((row, row.glyphs.first()?)))?;
            // The tessellator moves text to a whole pixel, and a layer's transform leaves the glyphs' own places alone.
            let origin = text.pos.round_to_pixels(self.pixels_per_point) + row.pos.to_vec2();
            let foot =
                pos2(origin.x + (glyph.pos.x + glyph.advance_width / 2.0) * scaling, origin.y + glyph.pos.y * scaling);
            place.contains(foot).then_some(foot.y)
        };
        let mut words = [node.label(), node.value(), node.placeholder()].into_iter().flatten();
        let by_words = words.find_map(|words| self.by_text.get(words)?.iter().find_map(baseline_within));
        // These show other text than they report.
        let rewords = matches!(node.role(), Role::SpinButton | Role::PasswordInput | Role::ComboBox);
        by_words.or_else(|| rewords.then(|| self.painted.iter().find_map(baseline_within)).flatten())
    }
}
