//! The plugin, in a real egui context.

mod support;

use egui::epaint::MarginF32;
use egui::{Color32, Key, KeyboardShortcut, Modifiers, SafeAreaInsets, Ui, pos2};
use rhythm::audit::Audit;
use rhythm::egui::{Keys, OverlayPlugin, OverlayView};
use rhythm::{Length, Overlay, OverlayGroup, overlay};
use std::sync::mpsc;
use support::Window;

static OVERLAYS: &[Overlay] = &[
    overlay!("# Near\nkeyline from=left distance=15dp thickness=1px color=red"),
    overlay!("# Far\nkeyline from=left distance=90dp thickness=1px color=red"),
];

fn nothing(_: &mut Ui) {}

fn window_with(plugin: OverlayPlugin, scale: f32) -> Window {
    let window = Window::new(scale);
    window.context.add_plugin(plugin.show_in_release());
    window
}

/// `.ci/run` also runs this one without debug assertions.
#[test]
fn a_release_build_shows_nothing_unless_asked() {
    let mut window = Window::new(1.0);
    window.context.add_plugin(OverlayPlugin::new(OVERLAYS));
    window.press(Key::F8);
    let mut app_got_the_key = false;
    let frame = window.show(|ui| {
        app_got_the_key |= ui.input(|input| input.key_pressed(Key::F8));
        OverlayView::new(OVERLAYS).paint(ui.painter(), ui.max_rect());
    });
    assert_eq!(frame.red_in_row(5), if cfg!(debug_assertions) { vec![14, 89] } else { vec![] });
    assert_eq!(app_got_the_key, !cfg!(debug_assertions));
    assert_eq!(window_with(OverlayPlugin::new(OVERLAYS), 1.0).show(nothing).red_in_row(5), [14]);
}

#[test]
fn a_line_is_one_sharp_pixel_at_every_scale() {
    for (scale, x) in [(1.0, 14), (1.5, 21), (2.0, 29)] {
        let frame = window_with(OverlayPlugin::new(OVERLAYS), scale).show(nothing);
        assert_eq!([-1, 0, 1].map(|step| frame.colors_at(x + step, 7)), [vec![], vec![Color32::RED], vec![]]);
        assert_eq!(frame.red_in_column(x).len(), (200.0 * scale) as usize);
    }
}

#[test]
fn it_follows_zoom_and_safe_area() {
    let mut window = window_with(OverlayPlugin::new(OVERLAYS), 1.5);
    window.context.set_zoom_factor(2.0);
    assert_eq!(window.show(nothing).red_in_row(5), [44]);

    let notch = overlay!(
        "keyline from=top distance=1px color=red\nsafe-area\n keyline from=top distance=1px thickness=1 color=red"
    );
    let mut window = window_with(OverlayPlugin::new(&notch), 2.0);
    window.input.safe_area_insets = Some(SafeAreaInsets(MarginF32 { top: 24.0, ..MarginF32::ZERO }));
    assert_eq!(window.show(nothing).red_in_column(5), [0, 48]);
}

#[test]
fn a_click_goes_through_the_overlay_to_the_app() {
    let (mut window, mut clicks) = (window_with(OverlayPlugin::new(&overlay!("fill color=red")), 1.5), 0);
    let mut app = |ui: &mut Ui| clicks += u32::from(ui.button("Save").clicked());
    let frame = window.show(&mut app);
    assert_eq!(frame.colors_at(15, 15).last(), Some(&Color32::RED));
    window.click(pos2(10.0, 10.0));
    window.show(&mut app);
    assert_eq!(clicks, 1);
}

#[test]
fn keys_cycle_and_toggle_and_the_title_shows_briefly() {
    let mut window = window_with(OverlayPlugin::new(OVERLAYS), 1.0);
    assert!(window.show(nothing).texts().is_empty());
    for (key, line, title) in [
        (Key::F8, &[89][..], "Far"),
        (Key::F7, &[], "No overlay"),
        (Key::F7, &[89], "Far"),
        (Key::F8, &[], "No overlay"),
        (Key::F8, &[14], "Near"),
    ] {
        window.press(key);
        let frame = window.show(nothing);
        assert_eq!((&frame.red_in_row(5)[..], frame.texts()), (line, vec![title]));
    }
    window.wait(2.0);
    assert!(window.show(nothing).texts().is_empty());
}

#[test]
fn keys_can_be_changed() {
    let mut keys = Keys::default();
    keys.next = Some(KeyboardShortcut::new(Modifiers::NONE, Key::N));
    let mut window = window_with(OverlayPlugin::new(OVERLAYS).with_keys(keys), 1.0);
    window.press(Key::F8);
    assert_eq!(window.show(nothing).red_in_row(5), [14]);
    window.press(Key::N);
    assert_eq!(window.show(nothing).red_in_row(5), [89]);
}

#[test]
fn the_panel_selects_overlays_of_any_group_and_a_key_closes_it() {
    let cards = OverlayGroup::new("Cards", [overlay!("# Tint\nfill")]);
    cards.hide();
    let mut window = window_with(OverlayPlugin::new(OVERLAYS), 1.0);
    window.input.screen_rect = Some(egui::Rect::from_min_max(pos2(0.0, 0.0), pos2(600.0, 600.0)));
    let app = |ui: &mut Ui| OverlayPlugin::show_panel(ui, std::slice::from_ref(&cards));
    for title in ["Far", "Tint"] {
        let place = window.show(app).place_of(title);
        window.click(place);
    }
    assert_eq!((window.show(app).red_in_row(5), cards.current_index()), (vec![89], Some(0)));
    window.press(Key::F6);
    assert!(!window.show(app).texts().contains(&"Cards"));
}

#[test]
fn a_change_from_another_thread_wakes_an_idle_app_and_a_problem_shows() {
    let group = OverlayGroup::new("Window", OVERLAYS);
    let mut window = window_with(OverlayPlugin::new(&group), 1.0);
    window.show(nothing);
    let (sender, repaints) = mpsc::channel();
    window.context.set_request_repaint_callback(move |_| _ = sender.send(()));
    assert!(repaints.try_recv().is_err());
    std::thread::spawn(move || group.set_problem(Some("error: broken"))).join().unwrap();
    assert!(repaints.try_recv().is_ok());
    let frame = window.show(nothing);
    assert_eq!((frame.texts(), frame.red_in_row(190)), (vec!["error: broken"], vec![14]));
}

#[test]
fn a_key_outlines_the_widgets_that_are_off() {
    let mut window = window_with(OverlayPlugin::new(OVERLAYS), 1.0);
    let app = |ui: &mut Ui| {
        for (left, text) in [(15, "On"), (18, "Off")] {
            egui::Frame::NONE.inner_margin(egui::Margin { left, ..egui::Margin::ZERO }).show(ui, |ui| ui.label(text));
        }
    };
    window.press(Key::F9);
    assert_eq!(window.show(app).texts(), ["On", "Off", "3dp right", "1 of 2 widgets off the grid"]);
    window.press(Key::F9);
    assert_eq!(window.show(app).texts(), ["On", "Off"]);
}

#[test]
fn the_key_takes_an_audits_settings_and_knows_views() {
    let label = |ui: &mut Ui| _ = egui::Frame::NONE.inner_margin(18).show(ui, |ui| ui.label("Off"));
    let loose = Audit::new(&OVERLAYS[1]).with_tolerance(Length::dp(3.0));
    let mut window = window_with(OverlayPlugin::new(OVERLAYS).with_audit(loose), 1.0);
    window.press(Key::F9);
    assert_eq!(window.show(label).texts(), ["Off", "0 of 1 widgets off the grid"]);

    let group = OverlayGroup::new("List", OVERLAYS);
    let mut window = window_with(OverlayPlugin::new(&group).controls_only(), 1.0);
    window.press(Key::F9);
    let frame = window.show(|ui| {
        egui::Panel::left("side").exact_size(50.0).show(ui, |ui| ui.label("Side"));
        OverlayView::new(&group).over(ui, label);
    });
    assert_eq!(frame.texts(), ["Side", "Off", "3dp right", "1 of 1 widgets off the grid"]);
    assert_eq!(frame.red_in_row(5), [64]);
}

#[test]
fn direction_and_font_scale_reach_the_overlay() {
    let text_margin = overlay!("keyline from=start distance=10sp thickness=1px color=red");
    let plugin = OverlayPlugin::new(&text_margin).with_rtl(true).with_font_scale(1.5);
    assert_eq!(window_with(plugin, 1.0).show(nothing).red_in_row(5), [185]);
}

#[test]
fn the_panels_slider_fades_the_overlay() {
    let group = OverlayGroup::new("Window", OVERLAYS);
    let (mut window, app) =
        (window_with(OverlayPlugin::new(&group), 1.0), |ui: &mut Ui| OverlayPlugin::show_panel(ui, &[]));
    window.input.screen_rect = Some(egui::Rect::from_min_max(pos2(0.0, 0.0), pos2(600.0, 600.0)));
    let label = window.show(app).place_of("Opacity");
    window.drag(label - egui::vec2(45.0, 0.0), label - egui::vec2(80.0, 0.0), app);
    let alpha = window.show(app).colors_at(14, 5)[0].a();
    assert!((0.3..0.7).contains(&group.opacity()), "{}", group.opacity());
    assert_eq!(alpha, (group.opacity() * 255.0).round() as u8);
}

#[test]
fn its_own_panel_needs_no_call_and_keeps_its_clicks_from_the_app() {
    let (group, mut clicks) = (OverlayGroup::new("Window", OVERLAYS), 0);
    let mut window = window_with(OverlayPlugin::new(&group).with_panel(), 1.0);
    let mut app = |ui: &mut Ui| clicks += u32::from(ui.allocate_rect(ui.max_rect(), egui::Sense::click()).clicked());
    let place = window.show(&mut app).place_of("Far");
    window.click(place);
    let slider = window.show(&mut app).place_of("None") + egui::vec2(0.0, 22.0);
    window.drag(slider, pos2(124.0, slider.y), &mut app);
    assert_eq!((group.current_index(), group.opacity()), (Some(1), 0.5));
    window.press(Key::F6);
    assert!(!window.show(&mut app).texts().contains(&"Window"));
    window.click(place);
    window.show(&mut app);
    assert_eq!(clicks, 1);
}

#[test]
fn a_group_can_be_changed_while_the_context_is_locked() {
    let (sender, frames) = mpsc::channel();
    std::thread::spawn(move || {
        let group = OverlayGroup::new("Window", OVERLAYS);
        let mut window = window_with(OverlayPlugin::new(&group), 1.0);
        sender.send(window.show(|ui| ui.input(|_| group.toggle())).red_in_row(5))
    });
    assert_eq!(frames.recv_timeout(std::time::Duration::from_secs(60)), Ok(vec![]));
}

#[test]
fn one_call_serves_a_host_that_runs_its_own_passes() {
    let mut window = window_with(OverlayPlugin::new(OVERLAYS), 1.0);
    assert_eq!(window.show_by_passes(OverlayPlugin::run).red_in_row(5), [14]);
    window.press(Key::F8);
    assert_eq!(window.show_by_passes(OverlayPlugin::run).red_in_row(5), [89]);
    assert_eq!(window.show(|ui| OverlayPlugin::run(ui)).red_in_row(5), [89]);
}
