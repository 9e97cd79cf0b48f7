//! A window for choosing overlays and opacity.

use super::{egui, id};
use crate::OverlayGroup;
use egui::{Context, LayerId, Order, Slider, Ui, Window};

pub(super) fn layer() -> LayerId {
    LayerId::new(Order::Middle, id("rhythm panel"))
}

pub(super) fn show(context: &Context, own: &OverlayGroup, others: &[OverlayGroup], is_open: &mut bool) {
    let corner = context.content_rect().right_top() + egui::vec2(-16.0, 16.0);
    let window = Window::new("Overlays").id(layer().id).pivot(egui::Align2::RIGHT_TOP).default_pos(corner);
    window.open(is_open).default_width(0.0).resizable(false).show(context, |ui| {
        for (index, group) in [own].into_iter().chain(others).enumerate() {
            ui.push_id(index, |ui| group_controls(ui, group));
        }
        let mut is_measuring = own.is_measuring();
        if ui.checkbox(&mut is_measuring, "Measure").changed() {
            own.set_measuring(is_measuring);
        }
    });
}

fn group_controls(ui: &mut Ui, group: &OverlayGroup) {
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.strong(group.name());
    let current = group.current_index();
    for (index, overlay) in group.overlays().iter().enumerate() {
        if ui.radio(current == Some(index), overlay.name(index)).clicked() {
            group.select(index);
        }
    }
    if ui.radio(current.is_none(), "None").clicked() {
        group.hide();
    }
    let mut opacity = group.opacity();
    if ui.add(Slider::new(&mut opacity, 0.0..=1.0).show_value(false).text("Opacity")).changed() {
        group.set_opacity(opacity);
    }
    ui.add_space(4.0);
}
