//! A capture's tree: what is in what, and keys that outlive the words.
#![allow(missing_docs, unsafe_code, unreachable_pub, reason = "Slint generates such code")]

use rhythm_runtime::audit::{Judged, Kind, NamedBox, Screen};

slint::include_modules!();

fn tree(component: &impl slint::ComponentHandle) -> Vec<NamedBox> {
    rhythm_slint::capture(&[Screen::new(300.0, 300.0, 2.0)], component).screens().next().unwrap().1.to_vec()
}

#[test]
fn each_box_is_in_its_element_and_rows_share_their_keys() {
    rhythm_slint::start_headless();
    let ui = Cards::new().unwrap();
    ui.set_count(2);
    let boxes = tree(&ui);
    let told = |it: &NamedBox| {
        (it.key.as_ref().unwrap().rsplit(" > ").next().unwrap().to_owned(), it.parent, it.kind.unwrap())
    };
    let card = |at| {
        [
            ("Card", Some(1), Kind::Group),
            ("HorizontalLayout", Some(at), Kind::Group),
            ("Text#heading", Some(at + 1), Kind::Text),
            ("Button", Some(at + 1), Kind::Control),
            ("Text", Some(at + 3), Kind::Text),
        ]
    };
    let (start, end) =
        ([("Window", None, Kind::Group), ("VerticalLayout", Some(0), Kind::Group)], ("Text", Some(1), Kind::Text));
    let expected = start.into_iter().chain(card(2)).chain(card(7)).chain([end]).map(|it| (it.0.into(), it.1, it.2));
    assert_eq!(boxes.iter().map(told).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    assert_eq!(boxes[6].key, boxes[11].key);
    assert_eq!([3, 5, 6].map(|it| boxes[it].judged), [Judged::OnRequest, Judged::Always, Judged::Never]);
    assert_eq!([boxes[2].left, boxes[4].left, boxes[7].top - boxes[2].bottom], [10.0, 17.0, 4.0]);
}

#[test]
fn a_flickable_scrolls_and_clips_its_rows() {
    rhythm_slint::start_headless();
    let ui = List::new().unwrap();
    ui.set_has_text(true);
    let boxes = tree(&ui);
    let row = boxes.iter().find(|it| it.name == "Row 4").unwrap();
    let mut around = std::iter::successors(Some(row), |it| Some(&boxes[it.parent?]));
    assert_eq!(around.find(|it| it.scrolls.y).map(NamedBox::area), row.clip);
    assert_eq!(row.clip.map(|it| (it.top, it.bottom)), Some((40.0, 140.0)));
}
