//! A capture's tree: what is in what, and keys that outlive the words.

use iced::Element;
use iced::widget::{button, checkbox, column, container, scrollable, text, text_input};
use rhythm::audit::{Judged, Kind, NamedBox, Screen};

fn tree<'a>(view: impl Fn() -> Element<'a, ()>) -> Vec<NamedBox> {
    let capture = rhythm::iced::capture(&[Screen::new(200.0, 200.0, 2.0)], |_| view()).unwrap();
    capture.screens().next().unwrap().1.to_vec()
}

#[test]
fn each_box_is_in_its_container_and_only_those_with_names_are_judged() {
    let boxes = tree(|| {
        let (save, card) = (button("Save").padding(7), container(text("Title").size(24)).id("card"));
        column![save, card, checkbox(true).label("Agree"), text_input("", "")].padding(10).into()
    });
    let told: Vec<_> =
        boxes.iter().map(|it| (it.key.as_deref().unwrap(), it.parent, it.kind.unwrap(), it.judged)).collect();
    let expected = [
        ("group", None, Kind::Group, Judged::OnRequest),
        ("group > group", Some(0), Kind::Group, Judged::OnRequest),
        ("group > group > text.size-16", Some(1), Kind::Text, Judged::Always),
        ("group > group", Some(0), Kind::Group, Judged::Always),
        ("group > group > text.size-24", Some(3), Kind::Text, Judged::Always),
        ("group > checkbox", Some(0), Kind::Control, Judged::Always),
        ("group > checkbox > text.size-16", Some(5), Kind::Text, Judged::Never),
        ("group > text-field", Some(0), Kind::Control, Judged::Always),
    ];
    assert_eq!(told, expected);
    assert_eq!([boxes[1].left, boxes[2].left], [10.0, 17.0]);
}

#[test]
fn a_scrollable_keeps_the_rows_that_it_cuts_off() {
    let boxes = tree(|| scrollable(column((0..25).map(|index| text(index).height(20).into()))).height(90).into());
    assert_eq!((boxes.len(), boxes[0].scrolls.y, boxes[0].scrolls.x), (27, true, false));
    assert_eq!((boxes[26].top, boxes[26].clip.unwrap().bottom), (480.0, 90.0));
}

#[test]
fn ink_is_where_the_lines_are() {
    let boxes = tree(|| text("One\nTwo").size(10).line_height(2.0).width(200).height(100).center().into());
    let ink = boxes[0].ink().unwrap();
    assert_eq!((ink.lines, ink.line_height, ink.area.top, ink.area.bottom), (2, 20.0, 30.0, 70.0));
    assert!(ink.area.left > 80.0 && ink.area.right < 120.0, "{ink:?}");
}
