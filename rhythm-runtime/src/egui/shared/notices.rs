//! Text that is painted over the app. It is no widget, so it cannot take a click.

use super::egui;
use egui::{Align2, Color32, FontId, Painter, vec2};

const PADDING: egui::Vec2 = vec2(12.0, 8.0);

/// A short line at the bottom of the window.
pub(super) fn toast(painter: &Painter, text: &str) {
    paint(painter, text, FontId::proportional(14.0), Align2::CENTER_BOTTOM, Color32::from_black_alpha(220));
}

/// A config's errors at the top of the window.
pub(super) fn problem(painter: &Painter, text: &str) {
    paint(painter, text, FontId::monospace(12.0), Align2::LEFT_TOP, Color32::from_rgb(70, 10, 20));
}

fn paint(painter: &Painter, text: &str, font: FontId, align: Align2, background: Color32) {
    let area = painter.ctx().content_rect().shrink2(PADDING * 2.0);
    let galley = painter.layout(text.into(), font, Color32::WHITE, area.width().max(1.0));
    let rect = align.align_size_within_rect(galley.size(), area);
    painter.rect_filled(rect.expand2(PADDING), 6.0, background);
    painter.galley(rect.min, galley, Color32::WHITE);
}
