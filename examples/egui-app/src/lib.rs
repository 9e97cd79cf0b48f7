//! A small egui app that sits on the grid of `overlays/app.rhythm`.

use egui::{Align, Align2, Button, Color32, FontId, Frame, Layout, Margin, RichText, Sense, Ui, vec2};
use rhythm::{Overlay, include_overlays};

/// The grid, compiled in.
pub static OVERLAYS: &[Overlay] = include_overlays!("overlays/app.rhythm");

/// The config's globals, which come from the design tokens.
mod grid {
    rhythm::include_constants!("overlays/app.rhythm");
}

const MARGIN: i8 = grid::MARGIN as i8;
const ACCENT: Color32 = Color32::from_rgb(0x4A, 0x3F, 0x8F);
const INK: Color32 = Color32::from_rgb(0x1D, 0x1B, 0x2A);
const FAINT_INK: Color32 = Color32::from_rgb(0x6B, 0x68, 0x80);

struct Trail {
    name: &'static str,
    detail: &'static str,
    color: Color32,
}

const TRAILS: [Trail; 4] = [
    Trail { name: "Larch Ridge", detail: "12 km, steep, with open views", color: Color32::from_rgb(0xF2, 0x8F, 0x6B) },
    Trail { name: "Mirror Lake", detail: "5 km loop by the water", color: Color32::from_rgb(0x4F, 0xB3, 0xBF) },
    Trail { name: "Fox Hollow", detail: "8 km of shaded forest", color: Color32::from_rgb(0x7C, 0xB8, 0x7A) },
    Trail { name: "Old Quarry", detail: "9 km, rocky, bring boots", color: Color32::from_rgb(0x8E, 0x7C, 0xC3) },
];

/// A list of trails.
#[derive(Default)]
pub struct App {
    /// Moves one line of text 3dp off its keyline, for the checks to find.
    pub is_nudged: bool,
}

impl App {
    /// Fills `ui` with the app.
    pub fn show(&mut self, ui: &mut Ui) {
        ui.painter().rect_filled(ui.max_rect(), 0.0, Color32::WHITE);
        ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
        Frame::NONE.fill(ACCENT).inner_margin(Margin { top: 24, ..Margin::same(MARGIN) }).show(ui, |ui| {
            ui.set_width(ui.available_width());
            line(ui, 32.0, 0.0, RichText::new("Trails").size(24.0).color(Color32::WHITE));
            let hint = RichText::new("F6 panel   F7 hide   F8 next   F9 check").size(12.0);
            line(ui, 16.0, 0.0, hint.color(Color32::from_white_alpha(200)));
        });
        Frame::NONE.inner_margin(MARGIN).show(ui, |ui| {
            for (index, trail) in TRAILS.iter().enumerate() {
                row(ui, trail, if self.is_nudged && index == 1 { 3.0 } else { 0.0 });
                ui.add_space(24.0);
            }
            let text = RichText::new(if self.is_nudged { "Put it back" } else { "Nudge a line" }).color(Color32::WHITE);
            let button = Button::new(text.size(14.0)).fill(ACCENT).corner_radius(20).min_size(vec2(128.0, 40.0));
            self.is_nudged ^= ui.add_sized([128.0, 40.0], button).clicked();
        });
    }
}

fn row(ui: &mut Ui, trail: &Trail, nudge: f32) {
    ui.horizontal_top(|ui| {
        let (avatar, _) = ui.allocate_exact_size(vec2(grid::AVATAR, grid::AVATAR), Sense::hover());
        ui.painter().circle_filled(avatar.center(), grid::AVATAR / 2.0, trail.color);
        let initial = &trail.name[..1];
        ui.painter().text(avatar.center(), Align2::CENTER_CENTER, initial, FontId::proportional(18.0), Color32::WHITE);
        ui.add_space(grid::MARGIN);
        ui.vertical(|ui| {
            line(ui, 24.0, 0.0, RichText::new(trail.name).size(16.0).color(INK));
            line(ui, 16.0, nudge, RichText::new(trail.detail).size(13.0).color(FAINT_INK));
        });
    });
}

/// Text in a slot of a fixed height, which keeps what follows on the grid.
fn line(ui: &mut Ui, height: f32, indent: f32, text: RichText) {
    let (slot, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let builder =
        egui::UiBuilder::new().max_rect(slot.translate(vec2(indent, 0.0))).layout(Layout::top_down(Align::Min));
    ui.new_child(builder).label(text);
}
