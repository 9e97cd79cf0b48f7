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

/// What a window of files may have wrong, beside a number of rows that is never wrong.
#[derive(Clone, Copy)]
struct Files {
    rows: usize,
    side_width: f32,
    second_row_height: f32,
    last_card_margin: i8,
    space_at_end: f32,
    cancel_width: f32,
}

const FILES: Files = Files {
    rows: 4,
    side_width: 160.0,
    second_row_height: 0.0,
    last_card_margin: 8,
    space_at_end: 0.0,
    cancel_width: 0.0,
};

impl Files {
    fn capture(self) -> Capture {
        capture(&[Screen::new(640.0, 360.0, 2.0)], |ui| {
            egui::Panel::left("side").exact_size(self.side_width).show(ui, |ui| self.cards(ui));
            egui::Panel::top("path").show(ui, |ui| ui.horizontal(|ui| ui.horizontal(|ui| ui.label("/home"))));
            egui::Panel::bottom("buttons").show(ui, |ui| ui.horizontal(|ui| self.buttons(ui)));
            egui::CentralPanel::default().show(ui, |ui| {
                egui::ScrollArea::vertical().show_rows(ui, 20.0, self.rows, |ui, rows| {
                    for row in rows {
                        let height = if row == 1 { self.second_row_height } else { 0.0 };
                        ui.add(egui::Button::selectable(false, "notes.txt").min_size(egui::vec2(0.0, height)));
                    }
                });
            });
        })
    }

    fn cards(self, ui: &mut Ui) {
        egui::ScrollArea::vertical().show(ui, |ui| {
            for margin in [8; 14].into_iter().chain([self.last_card_margin]) {
                Frame::NONE.fill(egui::Color32::GRAY).inner_margin(margin).show(ui, |ui| ui.label("Place"));
            }
        });
    }

    fn buttons(self, ui: &mut Ui) {
        ui.checkbox(&mut false, "Hidden files");
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            ui.add_space(self.space_at_end);
            ui.add(egui::Button::new("Cancel").min_size(egui::vec2(self.cancel_width, 0.0)));
            _ = ui.button("Open");
        });
    }
}

#[test]
fn one_slip_in_a_window_of_files_fails_and_more_files_do_not() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("a new folder/files.layout");
    _ = std::fs::remove_dir_all(path.parent().unwrap());
    FILES.capture().accept_layout(&path).unwrap();
    let findings = |files: Files| files.capture().compare_with_layout(&path).unwrap().to_string();
    for (files, words) in [
        (Files { side_width: 200.0, ..FILES }, "width is 199dp, was 159dp"),
        (Files { second_row_height: 26.0, ..FILES }, "height is 26dp, was 20dp"),
        (Files { last_card_margin: 12, ..FILES }, "padding is 12dp, was 8dp"),
        (Files { space_at_end: 6.0, ..FILES }, "end padding is 6dp, was 0dp"),
        (Files { cancel_width: 90.0, ..FILES }, "start and end padding"),
    ] {
        assert!(findings(files).contains(words), "no {words:?} in {:?}", findings(files));
    }
    for rows in [2, 15, 16, 600] {
        assert_eq!(findings(Files { rows, ..FILES }), "", "{rows} rows");
    }
}
