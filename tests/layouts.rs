//! What a layout snapshot fails on, and what it lets pass, where only edges are known.

mod support;

use proptest::prelude::*;
use rhythm_runtime::audit::{Capture, Kind, NamedBox, Report, Screen};
use support::inbox::Inbox;

const SCREEN: Screen = Screen::new(360.0, 640.0, 2.0);
const LONG: &str = "A subject that goes on and on, well past the end of its line";

fn compare(accepted: &Capture, now: &Capture) -> Report {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("app.layout");
    accepted.accept_layout(&path).unwrap();
    now.compare_with_layout(&path).unwrap()
}

fn lines(report: &Report) -> Vec<String> {
    report.changes().iter().map(ToString::to_string).collect()
}

/// The findings for one edit, which are the same in either direction of reading.
#[track_caller]
fn after(edit: impl Fn(&mut Inbox)) -> Vec<String> {
    let [left_to_right, right_to_left] = [false, true].map(|is_rtl| {
        let mut inbox = Inbox { is_rtl, ..Inbox::default() };
        let accepted = inbox.capture();
        edit(&mut inbox);
        lines(&compare(&accepted, &inbox.capture()))
    });
    assert_eq!(left_to_right, right_to_left);
    left_to_right
}

fn with_keys(mut boxes: Vec<NamedBox>, change: impl Fn(&str) -> String) -> Capture {
    boxes.iter_mut().for_each(|it| it.key = it.key.as_deref().map(|key| change(key).into()));
    Capture::new(&SCREEN, boxes)
}

#[test]
fn a_changed_padding_gap_or_size_is_one_finding_in_either_direction() {
    assert_eq!(after(|it| it.padding = 13.0), ["div.card: padding is 13dp, was 16dp (3 boxes)"]);
    assert_eq!(after(|it| it.padding = 24.0), ["div.card: padding is 24dp, was 16dp (3 boxes)"]);
    assert_eq!(after(|it| it.gap = 4.0), ["div.card: gap above is 4dp, was 8dp (2 boxes)"]);
    assert_eq!(after(|it| it.gap = 16.0), ["div.card: gap above is 16dp, was 8dp (2 boxes)"]);
    assert_eq!(after(|it| it.icon_gap = 8.0), ["p.subject: gap before is 8dp, was 12dp (3 boxes)"]);
    let taller = after(|it| it.button_height = 40.0);
    assert!(
        taller.len() == 1 && taller[0].starts_with("button: ") && taller[0].contains("height is 40dp, was 32dp"),
        "{taller:?}"
    );
}

#[test]
fn one_item_of_a_list_alone_fails_and_is_named() {
    for (row, subject) in Inbox::default().subjects.into_iter().enumerate() {
        let expected = format!("div.card: start padding is 19dp, was 16dp (1 box) at \"{subject}\"");
        assert_eq!(after(|it| it.shift = Some((row, 3.0))), [expected]);
    }
}

#[test]
fn rounding_to_pixels_passes() {
    assert_eq!(after(|it| (it.padding, it.gap) = (16.25, 7.75)), [""; 0]);
}

#[test]
fn other_words_and_rows_pass() {
    let edits: [fn(&mut Inbox); 8] = [
        |it| it.subjects[1] = "Hi",
        |it| it.subjects[0] = LONG,
        |it| it.subjects = vec![LONG; 3],
        |it| it.subjects.reverse(),
        |it| it.subjects.insert(1, "Another"),
        |it| it.subjects.truncate(1),
        |it| it.title = "A much longer title",
        |it| it.action = "Forward",
    ];
    for (index, edit) in edits.into_iter().enumerate() {
        assert_eq!(after(edit), [""; 0], "edit {index}");
    }
}

#[test]
fn content_that_breaks_the_layout_fails() {
    let broken = |edit: fn(&mut Inbox)| {
        let mut inbox = Inbox { wraps: false, ..Inbox::default() };
        edit(&mut inbox);
        let accepted = inbox.capture();
        inbox.subjects[1] = LONG;
        lines(&compare(&accepted, &inbox.capture())).join("\n")
    };
    let overflowing = broken(|_| {});
    assert!(overflowing.contains("overlaps button") && overflowing.contains("sticks out of div.card"), "{overflowing}");
    let clipped = broken(|it| it.clips = true);
    assert!(clipped.starts_with("p.subject: is cut off without an ellipsis (1 box)"), "{clipped}");
    assert_eq!(broken(|it| (it.clips, it.has_ellipsis) = (true, true)), "");
    assert_eq!(broken(|it| (it.clips, it.subjects[0]) = (true, LONG)), "", "it was cut off when it was accepted");
}

#[test]
fn a_page_that_is_mostly_gone_fails() {
    let emptied = after(|it| it.subjects.clear());
    assert_eq!(emptied, ["much of the layout is gone: 5 of 7 sorts of box, in main > div.card"]);
    let error = Capture::new(&SCREEN, [NamedBox::new("Not found", 8.0, 8.0, 99.0, 28.0).with_key("pre")]);
    assert!(!compare(&Inbox::default().capture(), &error).is_aligned());
}

#[test]
fn a_list_that_is_gone_from_a_large_page_fails() {
    let page = |inbox: Inbox| {
        let mut boxes = inbox.boxes();
        let link =
            |index: u8| NamedBox::new("", 8.0, 400.0 + f32::from(index) * 4.0, 60.0, 403.0 + f32::from(index) * 4.0);
        boxes.extend((0..50).map(|index| link(index).with_key(format!("main > a{index}")).with_parent(0)));
        Capture::new(&SCREEN, boxes)
    };
    let report = compare(&page(Inbox::default()), &page(Inbox { subjects: Vec::new(), ..Inbox::default() }));
    assert_eq!(lines(&report), ["a whole list is gone, in main > div.card"]);
}

#[test]
fn a_new_or_vanished_sort_is_told_and_passes() {
    let (plain, mut boxes) = (Inbox::default().capture(), Inbox::default().boxes());
    boxes.push(
        NamedBox::new("More", 8.0, 400.0, 60.0, 420.0).with_kind(Kind::Text).with_key("main > a.more").with_parent(0),
    );
    let longer = Capture::new(&SCREEN, boxes);
    let (grown, shrunk) = (compare(&plain, &longer), compare(&longer, &plain));
    assert!(grown.is_aligned() && shrunk.is_aligned(), "{grown}{shrunk}");
    assert_eq!(grown.layout_notes(), ["new, and not compared: main > a.more"]);
    assert_eq!(shrunk.layout_notes(), ["gone: main > a.more"]);
}

#[test]
fn another_class_hides_no_change() {
    let (inbox, tighter) = (Inbox::default(), Inbox { padding: 12.0, ..Inbox::default() });
    for (before, now) in [("div.card.p-4", "div.card.p-3"), ("div.card", "div.card.compact"), ("div.card", "div.tile")]
    {
        let accepted = with_keys(inbox.boxes(), |key| key.replace("div.card", before));
        let rename = |inbox: &Inbox| with_keys(inbox.boxes(), |key| key.replace("div.card", now));
        assert_eq!(
            lines(&compare(&accepted, &rename(&tighter))),
            [format!("{now}: padding is 12dp, was 16dp (3 boxes)")]
        );
        assert!(compare(&accepted, &rename(&inbox)).is_aligned());
    }
}

/// Rows of the given steps, each after its gap.
fn column(rows: &[(&str, f32)]) -> Capture {
    let mut bottom = 0.0;
    let row = |&(step, gap): &(&str, f32)| {
        bottom += gap + 20.0;
        NamedBox::new("", 8.0, bottom - 20.0, 100.0, bottom).with_key(step)
    };
    Capture::new(&SCREEN, rows.iter().map(row).collect::<Vec<_>>())
}

#[test]
fn a_value_that_another_box_of_the_sort_has_is_no_excuse() {
    let accepted = column(&[("p", 8.0), ("p", 4.0), ("p", 12.0), ("p", 4.0)]);
    let report = compare(&accepted, &column(&[("p", 8.0), ("p", 4.0), ("p", 12.0), ("p", 12.0)]));
    assert_eq!(lines(&report), ["p: gap above is 12dp, was 4dp (1 box)"]);
    assert!(compare(&accepted, &column(&[("p", 8.0), ("p", 4.0), ("p", 12.0), ("p", 4.0), ("p", 12.0)])).is_aligned());
}

#[test]
fn boxes_with_no_parent_kind_or_key_are_nested_by_their_edges() {
    let bare = |inbox: Inbox| {
        let boxes =
            inbox.boxes().into_iter().rev().map(|it| NamedBox::new(it.name, it.left, it.top, it.right, it.bottom));
        Capture::new(&SCREEN, boxes.collect::<Vec<_>>())
    };
    let accepted = bare(Inbox::default());
    assert!(lines(&compare(&accepted, &bare(Inbox { gap: 12.0, ..Inbox::default() })))[0].contains("12dp, was 8dp"));
    assert!(!compare(&accepted, &bare(Inbox { padding: 13.0, ..Inbox::default() })).is_aligned());
    let edited = Inbox { subjects: vec!["One", "Two more words", "Three", "Four"], title: "Sent", ..Inbox::default() };
    assert_eq!(lines(&compare(&accepted, &bare(edited))), [""; 0]);
}

#[test]
fn a_deep_chain_and_a_heap_of_equal_boxes_give_a_verdict() {
    let heap = vec![NamedBox::new("", 0.0, 0.0, 50.0, 50.0); 3000];
    let chain: Vec<_> =
        heap.iter().enumerate().map(|(index, it)| it.clone().with_parent(index.saturating_sub(1))).collect();
    for boxes in [heap, chain] {
        let capture = Capture::new(&SCREEN, boxes);
        assert!(compare(&capture, &capture).is_aligned());
    }
}

fn any_box() -> impl Strategy<Value = NamedBox> {
    let edge = prop_oneof![8 => (0..160u8).prop_map(|it| f32::from(it) * 2.25), 1 => any::<f32>()];
    let kinds = [Kind::Text, Kind::Picture, Kind::Control, Kind::Surface, Kind::Group];
    let about =
        (prop::option::of(0..12usize), prop::option::of(prop::sample::select(kinds.to_vec())), "[ab;:#\\[> .\n]{0,5}");
    ([edge.clone(), edge.clone(), edge.clone(), edge], about).prop_map(
        |([left, top, width, height], (parent, kind, key))| {
            let mut it = NamedBox::new("", left, top, left + width, top + height).with_key(key);
            (it.parent, it.kind) = (parent, kind);
            it
        },
    )
}

proptest! {
    #![proptest_config(support::seeded(400))]

    #[test]
    fn whatever_was_accepted_passes_and_accepts_to_the_same(boxes in prop::collection::vec(any_box(), 0..24)) {
        let boxes: Vec<_> = [NamedBox::new("", 1.0, 1.0, 9.0, 9.0)].into_iter().chain(boxes).collect();
        let (capture, folder) = (Capture::new(&SCREEN, boxes), tempfile::tempdir().unwrap());
        let path = folder.path().join("any.layout");
        prop_assert!(capture.accept_layout(&path).unwrap().is_written);
        prop_assert_eq!(lines(&capture.compare_with_layout(&path).unwrap()), [""; 0]);
        prop_assert!(!capture.accept_layout(&path).unwrap().is_written);
    }
}
