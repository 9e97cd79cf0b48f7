//! A capture's tree: what is in what, and keys that outlive the words.

mod support;

use egui::{Button, CentralPanel, Color32, Frame, Grid, Label, Panel, RichText, ScrollArea, Sense, Ui, vec2};
use rhythm::audit::{Audit, Judged, Kind, NamedBox, Screen, Sides};
use rhythm::egui::{OverlayPlugin, OverlayView, audit, capture, capture_frame};
use rhythm::{Edge, Overlay, overlay};
use std::collections::BTreeSet;
use support::Window;

const SCREEN: Screen = Screen::new(400.0, 300.0, 2.0);
static GRID: Overlay = overlay!("grid-lines step=8dp from=top\nkeyline from=left distance=-99dp\ndimensions-label");

fn tree(app: impl FnMut(&mut Ui)) -> Vec<NamedBox> {
    let boxes = capture(&[SCREEN], app).screens().next().unwrap().1.to_vec();
    for (index, subject) in boxes.iter().enumerate() {
        let above = subject.parent.map(|parent| key(&boxes[..index][parent]));
        assert_eq!(key(subject).rsplit_once(" > ").map(|it| it.0), above);
    }
    boxes
}

fn key(subject: &NamedBox) -> &str {
    subject.key.as_deref().unwrap()
}

fn keys(boxes: &[NamedBox]) -> BTreeSet<String> {
    boxes.iter().map(|it| key(it).into()).collect()
}

fn all<'a>(boxes: &'a [NamedBox], ending: &str) -> Vec<&'a NamedBox> {
    boxes.iter().filter(|it| key(it).ends_with(ending)).collect()
}

#[track_caller]
fn one<'a>(boxes: &'a [NamedBox], ending: &str) -> &'a NamedBox {
    let [only] = all(boxes, ending)[..] else { panic!("not one {ending:?} in {:#?}", keys(boxes)) };
    only
}

fn card() -> Frame {
    Frame::NONE.fill(Color32::RED).stroke((2.0_f32, Color32::BLUE)).inner_margin(10).outer_margin(5)
}

#[test]
fn a_frame_is_the_surface_that_holds_its_content_and_a_button_holds_its_label() {
    let boxes = tree(|ui| {
        ui.spacing_mut().button_padding = vec2(9.0, 7.0);
        card().show(ui, |ui| ui.button("Save"));
    });
    let [_, frame, button, text] = &boxes[..] else { panic!("{boxes:#?}") };
    assert_eq!(key(text), "screen > frame > button > text");
    assert_eq!((frame.kind, frame.judged, frame.border()), (Some(Kind::Surface), Judged::OnRequest, Sides::all(2.0)));
    assert_eq!((button.kind, button.judged), (Some(Kind::Control), Judged::Always));
    assert_eq!((text.kind, text.judged, &*text.name), (Some(Kind::Text), Judged::Never, "Save"));
    assert_eq!([frame.left, button.left, text.left, text.top - button.top], [5.0, 17.0, 26.0, 7.0]);
}

#[test]
fn panels_are_known_by_their_side_and_a_window_floats() {
    let boxes = tree(|ui| {
        Panel::top("a").frame(Frame::NONE).show(ui, |ui| ui.heading("Top"));
        Panel::left("b").resizable(true).show(ui, |ui| ui.small("Left"));
        Panel::right("c").resizable(true).show(ui, |ui| ui.monospace("Right"));
        Panel::bottom("d").show(ui, |ui| ui.label(RichText::new("Bottom").size(31.0)));
        CentralPanel::default().show(ui, |ui| ui.label("Middle"));
        egui::Window::new("Private").show(ui, |ui| ui.checkbox(&mut true, "Inside"));
    });
    for step in ["top > label.heading", "left > label.small", "right > label.monospace", "bottom > label.size-31"] {
        one(&boxes, &format!("screen > panel.{step}"));
    }
    one(&boxes, "screen > panel.central > label");
    let window = one(&boxes, "window");
    assert_eq!((window.kind, window.parent, window.is_floating), (Some(Kind::Surface), None, true));
    assert!(key(one(&boxes, "checkbox")).starts_with("window > "));
    assert_eq!(one(&boxes, "text.heading").name, "Private");
    assert!(keys(&boxes).iter().all(|key| !key.contains("Private")));
}

#[test]
fn keys_stay_whatever_the_words_the_rows_and_the_selection() {
    let list = |rows: usize, words: &'static str, chosen: usize| {
        tree(move |ui| {
            ScrollArea::vertical().show(ui, |ui| {
                for row in 0..rows {
                    let fill = if row == chosen { Color32::RED } else { Color32::TRANSPARENT };
                    card().fill(fill).show(ui, |ui| {
                        ui.horizontal(|ui| (ui.heading(words), ui.add(Button::selectable(row == chosen, words))));
                    });
                    ui.separator();
                }
            });
        })
    };
    let (short, long) = (list(1, "One", 0), list(40, "Quite another", 2));
    assert_eq!(keys(&short), keys(&long));
    // Most of these are out of sight, where egui paints nothing.
    let frames = all(&long, "frame > frame");
    assert_eq!(frames.len(), 40);
    assert!(frames.iter().all(|it| it.left == 5.0 && it.border() == Sides::all(2.0)));
    let rules = all(&long, "separator");
    assert!(rules.len() == 40 && rules.iter().all(|it| it.kind == Some(Kind::Surface) && it.bottom - it.top == 1.0));
}

#[test]
fn a_scroll_area_is_its_opening_however_much_it_holds() {
    for rows in [1, 50] {
        let boxes = tree(|ui| {
            ui.add_space(20.0);
            ScrollArea::vertical().auto_shrink(false).max_height(100.0).show(ui, |ui| {
                (0..rows).for_each(|_| _ = ui.label("Row"));
            });
            _ = ui.button("Below");
        });
        let area = one(&boxes, "screen > group");
        assert_eq!((area.top, area.bottom, area.scrolls.y), (20.0, 120.0, true));
        let labels = all(&boxes, "label");
        assert_eq!(labels.len(), rows);
        assert!(labels.iter().all(|it| it.bottom.min(it.clip.unwrap().bottom) <= 124.0));
    }
}

#[test]
fn the_gaps_between_a_grids_cells_do_not_follow_its_words() {
    for words in ["A", "A much longer name\nin two lines"] {
        let boxes = tree(|ui| {
            Grid::new("form").spacing([14.0, 6.0]).striped(true).show(ui, |ui| {
                for name in ["Name", words, "Age"] {
                    ui.label(name);
                    ui.label("Value");
                    ui.end_row();
                }
            });
        });
        let (rows, cells) = (all(&boxes, "grid > row"), all(&boxes, "grid > row > cell"));
        assert_eq!(rows.windows(2).map(|it| (it[1].top - it[0].bottom).round()).collect::<Vec<_>>(), [6.0; 2]);
        assert_eq!(cells.chunks(2).map(|it| (it[1].left - it[0].right).round()).collect::<Vec<_>>(), [14.0; 3]);
    }
}

#[test]
fn an_indent_leaves_the_background_to_the_frame_in_it() {
    let boxes = tree(|ui| _ = ui.indent("a", |ui| ui.group(|ui| ui.label("Inside"))));
    assert_eq!(one(&boxes, "screen > indent").left, 18.0);
    assert_eq!(one(&boxes, "indent > frame").kind, Some(Kind::Surface));
}

#[test]
fn text_has_ink() {
    let boxes = tree(|ui| {
        ui.set_width(80.0);
        ui.label("Words that take three lines here");
        ui.add(Label::new("Words that are cut short").truncate());
    });
    let inks: Vec<_> = all(&boxes, "label").iter().map(|it| *it.ink().unwrap()).collect();
    assert_eq!(inks.iter().map(|it| (it.lines, it.has_ellipsis)).collect::<Vec<_>>(), [(3, false), (1, true)]);
    assert!((inks[0].area.bottom - inks[0].area.top - 3.0 * inks[0].line_height).abs() < 0.5, "{inks:?}");
}

#[test]
fn an_apps_own_widgets_are_seen_by_what_they_paint() {
    let boxes = tree(|ui| {
        let (dot, _) = ui.allocate_exact_size(vec2(20.0, 20.0), Sense::hover());
        ui.painter().circle_filled(dot.center(), 10.0, Color32::RED);
        let (row, _) = ui.allocate_exact_size(vec2(200.0, 30.0), Sense::click());
        ui.painter().text(row.min + vec2(12.0, 4.0), egui::Align2::LEFT_TOP, "Row", Default::default(), Color32::RED);
        ui.allocate_exact_size(vec2(20.0, 20.0), Sense::hover());
    });
    let kinds: Vec<_> = all(&boxes, "custom").iter().map(|it| (it.kind.unwrap(), it.judged)).collect();
    assert_eq!(kinds, [(Kind::Picture, Judged::OnRequest), (Kind::Control, Judged::OnRequest)]);
    assert_eq!(boxes.iter().find(|it| it.name == "Row").map(|it| (it.left, it.parent)), Some((12.0, Some(2))));
}

#[test]
fn what_is_painted_where_nothing_shows_is_left_out() {
    let boxes = tree(|ui| {
        let nowhere = egui::Rect::from_min_size(egui::pos2(900.0, 900.0), vec2(9.0, 9.0));
        ui.painter().with_clip_rect(nowhere).rect_filled(ui.max_rect(), 0.0, Color32::RED);
        ui.label("Seen");
    });
    assert_eq!(boxes.iter().map(key).collect::<Vec<_>>(), ["screen", "screen > label"]);
}

#[test]
fn our_own_overlays_and_panel_are_left_out() {
    let plain = tree(|ui| _ = ui.scope(|ui| ui.scope(|ui| ui.label("App"))));
    let overlaid = tree(|ui| {
        ui.add_plugin(OverlayPlugin::new(&GRID).show_in_release());
        let view = OverlayView::new(rhythm::OverlayGroup::from(&GRID).show_in_release());
        view.over(ui, |ui| view.under(ui, |ui| ui.label("App")));
        OverlayPlugin::show_panel(ui, &[]);
    });
    assert_eq!(overlaid, plain);
}

#[test]
fn a_box_in_a_view_names_its_parent_there() {
    let report = audit(&Audit::new(&GRID).with_edges([Edge::Left]), &[SCREEN], |ui| {
        (0..5).for_each(|_| _ = ui.label("Outside"));
        OverlayView::new(&GRID).over(ui, |ui| ui.group(|ui| ui.label("Inside")));
    });
    // The view holds its own scope, the frame and the label.
    assert_eq!(report.unwrap().offences().iter().map(|it| it.subject.parent).collect::<Vec<_>>(), [Some(1)]);
}

#[test]
fn a_frame_that_was_reached_by_clicks_is_captured() {
    let mut window = Window::new(2.0);
    let mut app = |ui: &mut Ui| _ = ui.menu_button("More", |ui| ui.button("Details"));
    let place = window.show(&mut app).place_of("More");
    window.click(place);
    let capture = capture_frame(&window.context.clone(), || _ = window.show(&mut app));
    let (screen, boxes) = capture.screens().next().unwrap();
    assert_eq!(*screen, Screen::new(200.0, 200.0, 2.0));
    let item = boxes.iter().find(|it| it.name == "Details").unwrap();
    let menu = std::iter::successors(Some(item), |it| Some(&boxes[it.parent?])).last().unwrap();
    assert_eq!((menu.kind, menu.is_floating), (Some(Kind::Surface), true));
}

#[test]
fn cells_that_run_into_each_other_end_with_their_content() {
    let boxes = tree(|ui| {
        for left in [0.0, 100.0] {
            let room = egui::Rect::from_min_size(egui::pos2(left, 0.0), vec2(90.0, 20.0));
            let mut cell = ui.new_child(egui::UiBuilder::new().max_rect(room));
            cell.label("Cell");
            cell.set_min_width(130.0);
        }
    });
    let rights = |ending| all(&boxes, ending).iter().map(|it| it.right).collect::<Vec<_>>();
    assert_eq!(rights("screen > group"), rights("label"));
}

#[test]
fn a_snapshot_of_a_form_fails_for_its_spacing_and_not_for_its_words() {
    let form = |words: &'static str, gap: f32| {
        capture(&[SCREEN], move |ui| {
            Grid::new("form").spacing([gap, 4.0]).show(ui, |ui| {
                for name in ["Name", words] {
                    ui.label(name);
                    _ = ui.button(words);
                    ui.end_row();
                }
            });
            ui.horizontal_wrapped(|ui| (ui.label(words.repeat(5)), ui.link("terms")));
        })
    };
    let path = format!("{}/form-{}.layout", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    form("Place", 10.0).accept_layout(&path).unwrap();
    let changes = |words, gap| form(words, gap).compare_with_layout(&path).unwrap().changes().len();
    assert_eq!([changes("To", 10.0), changes("The place of your birth ", 10.0), changes("Place", 12.0)], [0, 0, 1]);
    std::fs::remove_file(path).unwrap();
}
