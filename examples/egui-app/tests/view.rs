//! An overlay on one part of an egui window.

mod support;

use egui::{CentralPanel, Color32, Frame, Panel, ScrollArea, Sense, Ui, pos2, vec2};
use rhythm::egui::OverlayView;
use rhythm::{Overlay, OverlayGroup, overlay};
use support::Window;

fn view_of(overlay: &Overlay) -> OverlayView {
    OverlayView::new(OverlayGroup::from(overlay).show_in_release())
}

fn green_block(ui: &mut Ui) {
    let (rect, _) = ui.allocate_exact_size(vec2(50.0, 50.0), Sense::hover());
    ui.painter().rect_filled(rect, 0.0, Color32::GREEN);
}

#[test]
fn it_goes_over_or_under_its_contents() {
    let view = view_of(&overlay!("fill color=red"));
    let over = Window::new(1.0).show(|ui| _ = view.over(ui, green_block));
    let under = Window::new(1.0).show(|ui| _ = view.under(ui, green_block));
    assert_eq!(over.colors_at(20, 20), [Color32::GREEN, Color32::RED]);
    assert_eq!(under.colors_at(20, 20), [Color32::RED, Color32::GREEN]);
    assert_eq!((over.red_in_row(20).len(), over.red_in_column(20).len()), (200, 50));
}

#[test]
fn a_grid_can_stand_beside_a_side_panel() {
    let view = view_of(&overlay!("grid-lines from=left step=50dp color=red"));
    let frame = Window::new(1.5).show(|ui| {
        Panel::left("side").exact_size(62.0).show(ui, |_| {});
        CentralPanel::default().frame(Frame::NONE).show(ui, |ui| view.paint(ui.painter(), ui.max_rect()));
    });
    assert_eq!(frame.red_in_row(100), [93, 168, 243]);
}

#[test]
fn it_scrolls_with_its_contents_to_their_far_end() {
    let view = view_of(&overlay!("grid-lines from=top step=100dp color=red"));
    for (offset, lines) in [(0.0, [0, 150]), (30.0, [105, 255]), (99_730.0, [105, 255])] {
        let frame = Window::new(1.5).show(|ui| {
            ScrollArea::vertical().vertical_scroll_offset(offset).show(ui, |ui| {
                view.over(ui, |ui| ui.allocate_space(vec2(100.0, 100_000.0)));
            });
        });
        assert_eq!(frame.red_in_column(20), lines, "at {offset}");
    }
}

#[test]
fn lines_that_stay_put_become_one_quad_with_the_same_pixels() {
    static GRID: rhythm::Overlay = rhythm::overlay!(
        "grid-lines step=4.1dp from=bottom color=red\ngrid-lines step=8dp from=left offset=3 thickness=2 color=red"
    );
    for scale in [1.0, 1.25, 2.625] {
        let mut window = Window::new(scale);
        let paint = |ui: &mut egui::Ui, shift: f32| {
            let rect = egui::Rect::from_min_max(egui::pos2(7.3, 11.0 - shift), egui::pos2(190.0, 250.0 - shift));
            OverlayView::new(&GRID).paint(ui.painter(), rect);
        };
        let (first, settled) = (window.run_frame(|ui| paint(ui, 0.0)), window.show(|ui| paint(ui, 0.0)));
        assert!(first.vertices() > 200 && settled.vertices() == 8, "{} then {}", first.vertices(), settled.vertices());
        for at in 40..46 {
            assert_eq!(
                (settled.red_in_row(at), settled.red_in_column(at)),
                (first.red_in_row(at), first.red_in_column(at))
            );
        }
        (1..40).for_each(|shift| drop(window.run_frame(|ui| paint(ui, shift as f32 * 2.0))));
        assert!(window.texture_count() <= 2, "scrolling made textures");
    }
}

#[test]
fn lines_that_scroll_stay_a_few_quads_with_the_same_pixels() {
    static DOWN: Overlay = overlay!("grid-lines step=4.1dp from=top thickness=3 color=red");
    static UP: Overlay = overlay!("grid-lines step=4.1dp from=bottom offset=2 color=red");
    for (grid, sign) in [(&DOWN, 1.0), (&UP, -1.0)] {
        let mut window = Window::new(1.25);
        // Each crosses from one row of a texture to the next, or from one texture to the next.
        for depth in [1_500.0, 6_400.0, 91_700.0] {
            let paint = |ui: &mut egui::Ui, depth: f32| {
                let origin = if sign > 0.0 { -depth } else { 200.0 + depth };
                view_of(grid)
                    .paint(ui.painter(), egui::Rect::from_two_pos(pos2(0.0, origin), pos2(99.0, origin + sign * 1e5)));
            };
            (0..3).for_each(|step| drop(window.run_frame(|ui| paint(ui, depth + step as f32))));
            let scrolled = window.run_frame(|ui| paint(ui, depth + 7.0));
            let by_lines = Window::new(1.25).run_frame(|ui| paint(ui, depth + 7.0));
            assert!(by_lines.vertices() > 150 && scrolled.vertices() == 8, "{} at {depth}", scrolled.vertices());
            assert_eq!(scrolled.red_in_column(40), by_lines.red_in_column(40), "at {depth}");
        }
    }
}
