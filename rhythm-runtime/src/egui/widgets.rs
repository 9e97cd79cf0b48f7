//! An app's widgets as named boxes, from its accessibility tree.

use crate::audit::{Audit, AuditError, NamedBox, Report, Screen};
use egui::accesskit::{Affine, Node, NodeId, Role};
use egui::epaint::MarginF32;
use egui::{Context, FullOutput, Pos2, RawInput, Rect, SafeAreaInsets, Ui, ViewportId, pos2, vec2};
use std::collections::HashMap;
use std::vec;
use std::vec::Vec;

/// Some layouts measure themselves in one frame and settle in the next.
const MOST_FRAMES: u32 = 8;

/// Runs `app` without a window on each screen, and checks its widgets by their labels.
///
/// Widgets with no label, and those outside the window, are left out. A test needs egui's feature `default_fonts`, or
/// fonts of its own, for text to have a size.
///
/// ```
/// use rhythm_runtime::audit::{Audit, Screen};
/// use rhythm_runtime::{Edge, Keyline, Length, Node, Overlay};
///
/// static GRID: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Start, Length::dp(16.0)))]);
///
/// let screens = [1.0, 1.5, 2.0].map(|scale| Screen::new(360.0, 640.0, scale));
/// let report = rhythm_runtime::egui::audit(&Audit::new(&GRID), &screens, |ui| {
///     egui::Frame::NONE.inner_margin(16).show(ui, |ui| ui.button("Save"));
/// });
/// report.unwrap().assert_aligned();
/// ```
///
/// # Errors
/// As [`Audit::check_screens`].
pub fn audit(audit: &Audit, screens: &[Screen], mut app: impl FnMut(&mut Ui)) -> Result<Report, AuditError> {
    audit.check_screens(screens, |screen| {
        let context = Context::default();
        context.enable_accesskit();
        let mut widgets = Vec::new();
        for frame in 0..MOST_FRAMES {
            let input = input_for(screen, context.zoom_factor(), frame);
            let output = context.run_ui(input, &mut app);
            let previous = core::mem::replace(&mut widgets, boxes(&output, context.viewport_rect()));
            output.drop_without_applying_deltas();
            if frame >= 2 && previous == widgets {
                break;
            }
        }
        widgets
    })
}

/// The screen's scale is the pixels to a point, whatever zoom the app sets.
fn input_for(screen: &Screen, zoom: f32, frame: u32) -> RawInput {
    let (scale, insets) = (screen.metrics().scale(), screen.metrics().safe_area());
    let [left, top, right, bottom] = [insets.left, insets.top, insets.right, insets.bottom].map(|it| it as f32 / scale);
    let mut input = RawInput {
        screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(screen.width(), screen.height()))),
        safe_area_insets: Some(SafeAreaInsets(MarginF32 { left, right, top, bottom })),
        // Long enough between frames for animations to end.
        time: Some(frame.into()),
        ..RawInput::default()
    };
    input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(scale / zoom);
    input
}

/// The labelled widgets within `window`, in points and in the order of the UI.
pub(super) fn boxes(output: &FullOutput, window: Rect) -> Vec<NamedBox> {
    let Some(update) = &output.platform_output.accesskit_update else { return Vec::new() };
    let mut nodes: HashMap<NodeId, &Node> = update.nodes.iter().map(|(id, node)| (*id, node)).collect();
    let mut boxes = Vec::new();
    let mut pending =
        vec![(egui::accesskit_root_id().accesskit_id(), Affine::scale(1.0 / f64::from(output.pixels_per_point)))];
    while let Some((id, outer)) = pending.pop() {
        let Some(node) = nodes.remove(&id).filter(|node| !node.is_hidden()) else { continue };
        let transform = node.transform().map_or(outer, |own| outer * *own);
        pending.extend(node.children().iter().rev().map(|&child| (child, transform)));
        if let Some((name, bounds)) = name_of(node).zip(node.bounds()) {
            let bounds = transform.transform_rect_bbox(bounds);
            let rect =
                Rect::from_min_max(pos2(bounds.x0 as f32, bounds.y0 as f32), pos2(bounds.x1 as f32, bounds.y1 as f32));
            if rect.is_finite() && rect.intersects(window) {
                boxes.push(NamedBox::new(name, rect.left(), rect.top(), rect.right(), rect.bottom()));
            }
        }
    }
    boxes
}

fn name_of(node: &Node) -> Option<&str> {
    match node.role() {
        Role::TextRun | Role::Window => None,
        Role::Label => node.label().or(node.value()),
        _ => node.label().or(node.placeholder()),
    }
    .filter(|name| !name.is_empty())
}
