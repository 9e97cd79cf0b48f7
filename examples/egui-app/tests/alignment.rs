//! The example app sits on its grid. This is the test to copy into an app of your own.

use egui_app::{App, OVERLAYS};
use rhythm::Overlay;
use rhythm::audit::{Audit, Report, Screen};

fn audit(mut app: App) -> Report {
    let screens = [1.0, 1.25, 1.5, 2.0].map(|scale| Screen::new(360.0, 640.0, scale));
    rhythm::egui::audit(&Audit::new(&OVERLAYS[0]), &screens, |ui| app.show(ui)).unwrap()
}

#[test]
fn every_widget_is_on_the_grid() {
    let report = audit(App::default());
    report.assert_aligned();
    assert_eq!(report.boxes_checked(), 4 * 11);
}

#[test]
fn a_widget_moved_by_3dp_is_named_alone() {
    let offences: Vec<_> = audit(App { is_nudged: true }).offences().iter().map(ToString::to_string).collect();
    let expected =
        r#""5 km loop by the water": left edge at 75dp is 3dp right of the keyline at 72dp (overlays/app.rhythm:10)"#;
    assert_eq!(offences, [expected; 4]);
}

/// The text is not all on its baselines yet. What is off today is listed, and anything new fails.
#[test]
fn no_more_text_leaves_the_baselines() {
    let (baselines, mut app) = (Audit::new(Overlay::find(OVERLAYS, "Baselines").unwrap()), App::default());
    let report = rhythm::egui::audit(&baselines, &[Screen::new(360.0, 640.0, 2.0)], |ui| app.show(ui));
    report.unwrap().assert_known("tests/baselines.known");
}

#[test]
fn eguis_own_dividers_and_ticks_are_not_judged_as_spacing() {
    let app = |ui: &mut egui::Ui| {
        let frame = egui::Frame::NONE.fill(egui::Color32::GRAY).inner_margin(16);
        egui::Panel::left("side").exact_size(160.0).frame(frame).show(ui, |ui| ui.checkbox(&mut true, "Archived"));
        egui::CentralPanel::default().frame(frame).show(ui, |ui| ui.label("Cards"));
    };
    let screens = [rhythm::audit::Screen::new(640.0, 360.0, 1.0)];
    rhythm::egui::audit(&rhythm::audit::Audit::new(&rhythm::overlay!("spacing step=8dp")), &screens, app)
        .unwrap()
        .assert_aligned();
}
