//! Measuring, by the events that a pointer and a keyboard send.

mod support;

use egui::{Button, Event, Key, KeyboardShortcut, Modifiers, Pos2, Rect, Ui, pos2, vec2};
use rhythm::egui::{Keys, OverlayPlugin};
use rhythm::{Overlay, OverlayGroup, overlay};
use support::Window;

static KEYLINE: Overlay = overlay!("keyline from=left distance=16dp");

fn window_with(plugin: OverlayPlugin, scale: f32) -> Window {
    let mut window = Window::new(scale);
    window.input.screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(600.0, 400.0)));
    window.context.add_plugin(plugin.show_in_release());
    window
}

fn measuring(scale: f32, app: impl FnMut(&mut Ui)) -> Window {
    let mut window = window_with(OverlayPlugin::new(&KEYLINE), scale);
    window.press(Key::F10);
    window.show(app);
    window.wait(5.0);
    window
}

/// Two buttons of 80 × 40, 13 apart, in a frame whose padding is 19. Says whether one was clicked.
fn card(ui: &mut Ui) -> bool {
    let row = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 13.0;
        ["", " "].map(|text| ui.add(Button::new(text).min_size(vec2(80.0, 40.0))).clicked()).contains(&true)
    };
    egui::Frame::NONE.fill(egui::Color32::GRAY).inner_margin(19).show(ui, |ui| ui.horizontal(row).inner).inner
}

fn app(ui: &mut Ui) {
    card(ui);
}

fn labels_at(window: &mut Window, pos: Pos2, mut app: impl FnMut(&mut Ui)) -> Vec<String> {
    window.input.events.push(Event::PointerMoved(pos));
    window.show(&mut app);
    let mut labels: Vec<_> = window.show(app).texts().into_iter().map(String::from).collect();
    labels.retain(|label| !label.trim().is_empty());
    labels.sort();
    labels
}

#[track_caller]
fn assert_has(labels: &[String], wanted: &str) {
    assert!(labels.iter().any(|label| label.ends_with(wanted)), "no {wanted:?} in {labels:?}");
}

#[test]
fn pointing_shows_size_room_and_guide_at_any_scale_and_zoom() {
    for (scale, zoom) in [(1.0, 1.0), (2.0, 1.0), (1.0, 2.0)] {
        let mut window = measuring(scale, app);
        window.context.set_zoom_factor(zoom);
        let labels = labels_at(&mut window, pos2(25.0, 25.0), app);
        assert_eq!(labels, ["13", "19", "19", "19", "button  80 × 40", "left 3 from the keyline"]);
    }
}

#[test]
fn a_click_pins_and_does_not_reach_the_app_until_escape_has_ended_measuring() {
    let (mut window, mut clicks) = (measuring(1.0, app), 0);
    window.click(pos2(25.0, 25.0));
    window.show(|ui| clicks += u32::from(card(ui)));
    assert_eq!(labels_at(&mut window, pos2(120.0, 25.0), app), ["13", "button  80 × 40"]);
    window.press(Key::Escape);
    assert_has(&labels_at(&mut window, pos2(120.0, 25.0), app), "left 96 from the keyline");
    window.press(Key::Escape);
    assert_eq!((labels_at(&mut window, pos2(120.0, 25.0), app), clicks), (vec![], 0));
    window.click(pos2(25.0, 25.0));
    window.show(|ui| clicks += u32::from(card(ui)));
    assert_eq!(clicks, 1);
}

#[test]
fn arrows_step_out_and_back_in() {
    let mut window = measuring(1.0, app);
    labels_at(&mut window, pos2(25.0, 25.0), app);
    for (key, size) in [(Key::ArrowUp, "173 × 40"), (Key::ArrowUp, "211 × 78"), (Key::ArrowDown, "173 × 40")] {
        window.press(key);
        assert_has(&labels_at(&mut window, pos2(25.0, 25.0), app), size);
    }
}

#[test]
fn a_pin_follows_its_box_as_it_scrolls() {
    let list = |offset: f32| {
        move |ui: &mut Ui| {
            egui::ScrollArea::vertical().vertical_scroll_offset(offset).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 10.0;
                (0..30).for_each(|_| _ = ui.add(Button::new(" ").min_size(vec2(80.0, 40.0))));
            });
        }
    };
    let mut window = measuring(1.0, list(0.0));
    labels_at(&mut window, pos2(5.0, 105.0), list(0.0));
    window.click(pos2(5.0, 105.0));
    assert_eq!(labels_at(&mut window, pos2(5.0, 205.0), list(0.0)), ["60", "button  80 × 40"]);
    assert_eq!(labels_at(&mut window, pos2(5.0, 205.0), list(50.0)), ["110", "button  80 × 40"]);
}

#[test]
fn a_window_in_front_wins_over_a_smaller_box_behind_it() {
    let app = |ui: &mut Ui| {
        card(ui);
        let area = egui::Area::new(egui::Id::NULL.with("front")).fixed_pos(pos2(30.0, 30.0));
        area.show(ui.ctx(), |ui| ui.add(Button::new(" ").min_size(vec2(150.0, 90.0))));
    };
    assert_has(&labels_at(&mut measuring(1.0, app), pos2(35.0, 35.0), app), "150 × 90");
}

#[test]
fn a_scene_is_measured_as_it_shows() {
    let app = |ui: &mut Ui| {
        let mut seen = Rect::from_min_size(Pos2::ZERO, vec2(300.0, 200.0));
        egui::Scene::new().zoom_range(2.0..=2.0).show(ui, &mut seen, card);
    };
    assert_has(&labels_at(&mut measuring(1.0, app), pos2(50.0, 50.0), app), "160 × 80");
}

#[test]
fn what_f9_finds_off_the_scale_is_what_measuring_does() {
    let mut window = window_with(OverlayPlugin::new(&overlay!("@inset=19dp\nspacing scale=@inset")), 1.0);
    window.press(Key::F9);
    let labels = labels_at(&mut window, pos2(25.0, 25.0), app);
    assert!(labels.contains(&"13dp".into()) && labels[0].ends_with(" off the scale"), "{labels:?}");
    window.press(Key::F10);
    let labels = labels_at(&mut window, pos2(25.0, 25.0), app);
    ["13 · off scale", "19 · @inset"].into_iter().for_each(|label| assert_has(&labels, label));
}

#[test]
fn an_app_that_chose_its_keys_keeps_f10() {
    let mut own = Keys::default();
    own.measure = Some(KeyboardShortcut::new(Modifiers::NONE, Key::M));
    for (keys, key, measures) in [(Keys::default(), Key::F10, false), (own, Key::M, true)] {
        let (group, mut app_got_it) = (OverlayGroup::from(&KEYLINE), false);
        let mut window = window_with(OverlayPlugin::new(&group).with_keys(keys), 1.0);
        window.press(key);
        window.show(|ui| app_got_it |= ui.input(|input| input.key_pressed(key)));
        assert_eq!((group.is_measuring(), app_got_it), (measures, !measures));
    }
}

#[test]
fn each_panel_has_a_switch() {
    for is_own in [true, false] {
        let group = OverlayGroup::from(&KEYLINE);
        let mut window = window_with(OverlayPlugin::new(&group).with_panel(), 1.0);
        let app = |ui: &mut Ui| {
            if !is_own {
                OverlayPlugin::show_panel(ui, &[]);
            }
        };
        for expected in [true, false] {
            let switch = window.show(app).place_of("Measure");
            window.click(switch);
            window.show(app);
            assert_eq!(group.is_measuring(), expected);
        }
    }
}

#[test]
fn the_accessibility_tree_is_left_as_it_was_and_the_app_comes_to_rest() {
    for has_reader in [false, true] {
        let mut window = window_with(OverlayPlugin::new(&KEYLINE), 1.0);
        if has_reader {
            window.context.enable_accesskit();
        }
        window.press(Key::F10);
        assert_has(&labels_at(&mut window, pos2(25.0, 25.0), app), "80 × 40");
        window.wait(5.0);
        window.show(app);
        assert!(!window.context.has_requested_repaint());
        let output = window.context.run_ui(window.input.clone(), app);
        assert_eq!(output.platform_output.accesskit_update.is_some(), has_reader);
        output.drop_without_applying_deltas();
    }
}
