//! The example app keeps its spacing. This is the test to copy into an app of your own.

use egui::{Frame, Ui};
use egui_app::App;
use rhythm::audit::{Capture, Screen};
use rhythm::egui::capture;

const SCREENS: [Screen; 1] = [Screen::new(360.0, 640.0, 2.0)];

#[test]
fn the_layout_is_as_accepted() {
    let mut app = App::default();
    capture(&SCREENS, |ui| app.show(ui)).assert_layout("tests/app.layout");
}

#[test]
fn a_line_moved_by_3dp_is_named_alone() {
    let mut app = App { is_nudged: true };
    let report = capture(&SCREENS, |ui| app.show(ui)).compare_with_layout("tests/app.layout").unwrap();
    let [change] = report.changes() else { panic!("{report}") };
    assert_eq!(change.names, ["5 km loop by the water"]);
    assert_eq!((change.differences[0].now(), change.differences[0].was()), (Some(3.0), Some(0.0)));
}

fn dialog(files: &[&str], restyle: fn(&mut Ui)) -> Capture {
    capture(&SCREENS, |ui| {
        restyle(ui);
        Frame::group(ui.style()).show(ui, |ui| {
            ui.vertical_centered(|ui| ui.heading(files[0]));
            ui.separator();
            ui.indent("files", |ui| files.iter().for_each(|file| _ = ui.label(*file)));
            egui::Grid::new("sizes").show(ui, |ui| {
                for file in files {
                    ui.label(file.split(' ').next().unwrap());
                    ui.label(file.len().to_string());
                    ui.end_row();
                }
            });
            egui::Sides::new().show(ui, |ui| ui.button("Cancel"), |ui| ui.button(format!("Open {}", files[0])));
        });
    })
}

#[test]
fn a_new_style_fails_and_new_content_does_not() {
    let files = ["notes.txt", "a.png", "budget.ods"];
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("dialog.layout");
    dialog(&files, |_| {}).accept_layout(&path).unwrap();
    let styles: [fn(&mut Ui); 5] = [
        |ui| ui.spacing_mut().item_spacing.y += 2.0,
        |ui| ui.spacing_mut().item_spacing.x += 4.0,
        |ui| ui.spacing_mut().button_padding.x += 4.0,
        |ui| ui.spacing_mut().interact_size.y += 4.0,
        |ui| ui.spacing_mut().indent -= 4.0,
    ];
    for (index, style) in styles.into_iter().enumerate() {
        assert!(!dialog(&files, style).compare_with_layout(&path).unwrap().is_aligned(), "style {index}");
    }
    let long = "a name so long that it has to be wrapped onto a second line of the list";
    for files in [&["b.rs", "much-longer-name.rs", "c.rs"][..], &["one.md"], &["a.png", long, "notes.txt", "d", "e"]] {
        dialog(files, |_| {}).compare_with_layout(&path).unwrap().assert_aligned();
    }
}
