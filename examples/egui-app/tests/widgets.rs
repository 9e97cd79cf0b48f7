//! The audit sees what a person sees.

mod support;

use egui::{
    Color32, FontFamily, Frame, Margin, Panel, Rect, RichText, Scene, ScrollArea, Slider, Ui, Vec2, pos2, vec2,
};
use rhythm::audit::{Audit, NamedBox, Reason, Report, Screen};
use rhythm::egui::{OverlayView, audit, audit_frame};
use rhythm::{Edge, Overlay, overlay};
use support::Window;

const SCREEN: Screen = Screen::new(400.0, 300.0, 1.5);

/// No widget is on it, so every one that is judged is in the report.
static NOWHERE: Overlay = overlay!("keyline from=left distance=-99dp\nkeyline from=top distance=-99dp");
static MARGIN: Overlay = overlay!("keyline from=left distance=16dp");

fn report(edge: Edge, app: impl FnMut(&mut Ui)) -> Report {
    audit(&Audit::new(&NOWHERE).with_edges([edge]), &[SCREEN], app).unwrap()
}

fn seen(edge: Edge, app: impl FnMut(&mut Ui)) -> Vec<NamedBox> {
    report(edge, app).offences().iter().map(|offence| offence.subject.clone()).collect()
}

fn names(boxes: Vec<NamedBox>) -> Vec<String> {
    boxes.into_iter().map(|it| it.name).collect()
}

fn indented(ui: &mut Ui, left: i8, text: &str) {
    Frame::NONE.inner_margin(Margin { left, ..Margin::ZERO }).show(ui, |ui| ui.label(text));
}

#[test]
fn resize_handles_and_what_a_window_covers_are_left_out() {
    let names = names(seen(Edge::Left, |ui| {
        Panel::left("side").resizable(true).show(ui, |ui| ui.label("Side"));
        ui.put(Rect::from_min_size(pos2(210.0, 120.0), vec2(50.0, 20.0)), egui::Label::new("Behind"));
        egui::Window::new("Tools").title_bar(false).fixed_pos([200.0, 100.0]).show(ui, |ui| {
            ui.label("Inside");
            ui.allocate_space(vec2(100.0, 60.0));
        });
    }));
    assert_eq!(names, ["Side", "Inside"]);
}

#[test]
fn a_scroll_area_hides_rows_and_cuts_edges() {
    let list = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing = Vec2::ZERO;
        ui.add_space(100.0);
        ScrollArea::vertical().max_height(90.0).vertical_scroll_offset(50.0).show(ui, |ui| {
            (0..25).for_each(|index| _ = ui.add_sized([80.0, 20.0], egui::Button::new(index.to_string())));
        });
    };
    assert_eq!(names(seen(Edge::Left, list))[..5], ["2", "3", "4", "5", "6"]);
    assert_eq!(names(seen(Edge::Top, list))[0], "3");
    let report = report(Edge::Left, list);
    assert!(report.boxes_checked() <= 6 && report.boxes_checked() + report.set_aside().len() == 25, "{report:?}");
}

#[test]
fn a_row_at_the_windows_bottom_is_off_the_screen() {
    let report = report(Edge::Left, |ui| {
        ui.label("Top");
        ui.put(Rect::from_min_size(pos2(0.0, 300.0), vec2(80.0, 20.0)), egui::Button::new("Below"));
    });
    assert_eq!((report.boxes_checked(), report.set_aside()[0].reason), (1, Reason::OffScreen));
}

#[test]
fn controls_are_named_by_their_label_or_their_role() {
    let names = names(seen(Edge::Left, |ui| {
        let label = ui.label("Name");
        ui.text_edit_singleline(&mut String::new()).labelled_by(label.id);
        ui.add(Slider::new(&mut 0.5, 0.0..=1.0).show_value(false));
        ui.add(Slider::new(&mut 0.5, 0.0..=1.0).show_value(false));
        ui.checkbox(&mut true, "");
        ui.add(egui::ProgressBar::new(0.5));
        ui.allocate_response(vec2(20.0, 20.0), egui::Sense::click());
    }));
    assert_eq!(names, ["Name", "Name (text field)", "slider 1", "slider 2", "checkbox 1", "progress bar 1"]);
}

#[test]
fn a_scene_moves_and_scales_its_widgets() {
    let boxes = seen(Edge::Left, |ui| {
        let mut shown = Rect::from_min_size(pos2(-30.0, -20.0), vec2(200.0, 150.0));
        Scene::new()
            .zoom_range(0.1..=4.0)
            .show(ui, &mut shown, |ui| ui.add_sized([50.0, 20.0], egui::Button::new("Node")));
    });
    assert_eq!(boxes.iter().map(|it| [it.left, it.top, it.right]).collect::<Vec<_>>(), [[60.0, 40.0, 160.0]]);
    assert!(boxes[0].baseline.is_some_and(|y| y > 64.0 && y < 76.0), "{boxes:?}");
}

#[test]
fn an_app_may_set_its_zoom_or_its_scale_in_every_frame() {
    let right_edge = |set_up: fn(&egui::Context)| {
        let report = report(Edge::Right, |ui| {
            set_up(ui);
            ui.add_sized([ui.available_width(), 20.0], egui::Button::new("Wide"));
        });
        (report.offences()[0].position(), report.offences()[0].screen.metrics().scale())
    };
    assert_eq!(right_edge(|context| context.set_zoom_factor(2.0)), (400.0, 1.5));
    assert_eq!(right_edge(|context| context.set_pixels_per_point(2.0)), (400.0, 2.0));
}

#[test]
fn a_view_is_audited_in_its_own_bounds_beside_any_side_panel() {
    for (side, offset) in [(61.0, 0.0), (133.0, 205.0)] {
        let app = |ui: &mut Ui| {
            Panel::left("side").exact_size(side).show(ui, |ui| ui.label("Side"));
            ScrollArea::vertical().vertical_scroll_offset(offset).show(ui, |ui| {
                OverlayView::new(&MARGIN).over(ui, |ui| {
                    (0..60).for_each(|index| indented(ui, if index == 14 { 19 } else { 16 }, &index.to_string()));
                });
            });
        };
        let report = audit(&Audit::new(&MARGIN), &[SCREEN], app).unwrap();
        let off: Vec<_> = report.offences().iter().map(|it| (&*it.subject.name, it.distance())).collect();
        assert_eq!(off, [("14", Some(3.0))]);
    }
}

#[test]
fn a_frame_that_was_reached_by_clicks_can_be_audited() {
    let (mut window, mut is_open) = (Window::new(2.0), false);
    let mut app = |ui: &mut Ui| {
        is_open ^= Frame::NONE.inner_margin(16).show(ui, |ui| ui.button("More").clicked()).inner;
        is_open.then(|| indented(ui, 19, "Details"));
    };
    let place = window.show(&mut app).place_of("More");
    window.click(place);
    let report = audit_frame(&Audit::new(&MARGIN), &window.context.clone(), || _ = window.show(&mut app)).unwrap();
    assert!(report.to_string().starts_with("\"Details\": left edge at 19dp"), "{report}");
}

#[test]
fn a_baseline_is_the_foot_of_an_h_as_it_is_drawn() {
    for family in [FontFamily::Proportional, FontFamily::Monospace] {
        for (size, scale) in [(11.0, 1.0), (14.0, 1.25), (17.5, 1.5), (24.0, 2.0), (40.0, 2.625)] {
            let text = RichText::new("H").size(size).family(family.clone()).color(Color32::RED);
            let widgets: [&dyn Fn(&mut Ui); 2] = [&|ui| _ = ui.label(text.clone()), &|ui| _ = ui.button(text.clone())];
            for widget in widgets {
                let app = |ui: &mut Ui| {
                    ui.add_space(13.3);
                    widget(ui);
                };
                let audit_baselines = Audit::new(&NOWHERE).with_edges([Edge::Baseline]);
                let report = audit(&audit_baselines, &[Screen::new(200.0, 200.0, scale)], app).unwrap();
                let (said, drawn) = (report.offences()[0].position() * scale, Window::new(scale).foot_of_red_text(app));
                assert!((said - drawn).abs() <= 0.5, "{family} {size} at {scale}: said {said}, drawn at {drawn}");
            }
        }
    }
}
