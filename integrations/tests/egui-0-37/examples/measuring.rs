//! Times a frame of egui's demo while measuring. The benchmark `measuring` runs it.

#[path = "../../../../benches/src/timing.rs"]
mod timing;

use egui::{Context, Event, Pos2, RawInput, Rect, pos2, vec2};
use egui_demo_lib::DemoWindows;
use rhythm::egui::OverlayPlugin;
use rhythm::{Overlay, OverlayGroup, overlay};
use std::hint::black_box;

static GRID: Overlay = overlay!("grid-lines step=8dp from=top\nkeyline from=start distance=16dp\nspacing step=4dp");

/// Gives what runs and tessellates one frame. The pointer moves in each, and perhaps the window's edge too.
fn demo(is_measuring: bool, is_resized: bool) -> impl FnMut() {
    let (context, mut demo, mut number) = (Context::default(), DemoWindows::default(), 0_u16);
    let group = OverlayGroup::from(&GRID).show_in_release();
    group.set_measuring(is_measuring);
    context.add_plugin(OverlayPlugin::new(group));
    let mut frame = move || {
        number = (number + 1) % 600;
        let width = 1280.0 + if is_resized { f32::from(number % 50) } else { 0.0 };
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(width, 800.0))),
            events: vec![Event::PointerMoved(pos2(200.0, 40.0 + f32::from(number)))],
            ..RawInput::default()
        };
        let mut output = context.run_ui(input, |ui| demo.ui(ui));
        output.textures_delta.clear();
        black_box(context.tessellate(output.shapes, output.pixels_per_point));
    };
    (0..30).for_each(|_| frame());
    // A turn must be long enough to hold its share of the frames that are read as a tree.
    move || (0..40).for_each(|_| frame())
}

fn main() {
    timing::compare("40 frames of egui's demo, measuring", demo(true, false), demo(false, false));
    timing::compare("the same while the window is resized", demo(true, true), demo(false, true));
}
