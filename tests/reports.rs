//! Summaries, pictures and files of known offences.

mod support;

use rhythm_runtime::Rect;
use rhythm_runtime::audit::{Audit, NamedBox, Report, Screen};
use std::fs;
use std::panic::catch_unwind;
use support::{Recorder, Shape, folder_with, overlay};

const HEADING: &str = "rhythm known offences, format 1\n";

fn report_at(scale: f32, boxes: &[(&str, f32, f32)]) -> Report {
    let named = |&(name, left, top): &(&str, f32, f32)| NamedBox::new(name, left, top, left + 9.0, top + 9.0);
    let audit = Audit::new(&overlay("keyline from=left distance=16dp\ngrid-lines from=top step=8dp"));
    audit.check(&Screen::new(360.0, 640.0, scale), &boxes.iter().map(named).collect::<Vec<_>>()).unwrap()
}

fn report(boxes: &[(&str, f32, f32)]) -> Report {
    report_at(2.0, boxes)
}

fn failure(test: impl FnOnce() + std::panic::UnwindSafe) -> String {
    *catch_unwind(test).unwrap_err().downcast().unwrap()
}

#[test]
fn a_summary_groups_by_cause_with_the_largest_first() {
    let long = "A name that goes on and on, far past any use\u{1b}[31m";
    let mut boxes = vec![("Odd\n", 13.0, 0.0), (long, 16.0, 2.0)];
    boxes.extend(["A", "B", "C", "D"].into_iter().zip([10.0, 18.0, 26.0, 34.0]).map(|(name, top)| (name, 16.0, top)));
    let expected = r#"5 × top edge is 2dp below a grid line (<inline>:2): "A name that goes on and on, far …", "A", "B" and 2 more
1 × left edge is 3dp left of the keyline at 16dp (<inline>:1): "Odd\n"
6 offences; 6 boxes checked"#;
    assert_eq!(report(&boxes).summary().to_string(), expected);
}

#[test]
fn a_failing_test_leaves_a_picture() {
    let folder = folder_with(&[]);
    let path = folder.path().join("pictures/off.svg");
    report(&[("On", 16.0, 0.0)]).with_picture(&path).assert_aligned();
    assert!(!path.exists());
    let message = failure(|| report(&[("Off", 19.0, 0.0)]).with_picture(&path).assert_aligned());
    assert!(message.ends_with(&*path.to_string_lossy()), "{message}");
    assert!(fs::read_to_string(path).unwrap().contains(">3dp right</text>"));
}

#[test]
fn a_distance_is_written_on_the_screen_and_does_not_hide_its_box() {
    let screen = Screen::new(360.0, 640.0, 1.0);
    let audit = Audit::new(&overlay("grid-lines from=left step=8dp"));
    let tag = |left, top, right| {
        let mut canvas = Recorder::default();
        let boxes = [NamedBox::new("Off", left, top, right, top + 4.0)];
        audit.check(&screen, &boxes).unwrap().draw(&mut canvas, &screen);
        let [.., Shape::Rect(tag, _), Shape::Text { content, .. }] = &*canvas.shapes else { panic!("there is no tag") };
        assert_eq!(content, "3dp right");
        *tag
    };
    assert_eq!(tag(19.0, 8.0, 40.0), Rect::new(40, 8, 95, 19));
    assert_eq!(tag(19.0, 8.0, 352.0), Rect::new(305, 8, 360, 19), "inside a wide row");
    assert_eq!(tag(331.0, 8.0, 352.0), Rect::new(276, 8, 331, 19), "left of an icon");
    assert_eq!(tag(19.0, 636.0, 40.0), Rect::new(40, 629, 95, 640), "above the screen's bottom");
}

#[test]
fn known_offences_are_sorted_lines_and_other_screens_keep_theirs() {
    let folder = folder_with(&[]);
    let path = folder.path().join("known.txt");
    report_at(3.0, &[("Gone", 19.0, 0.0)]).accept(&path).unwrap();
    report(&[("Gone", 19.0, 0.0)]).accept(&path).unwrap();
    report(&[("Say \"hi\": now\n", 13.5, 8.0), ("B", 16.0, 10.0)]).accept(&path).unwrap();
    let lines =
        "360x640@2: \"B\" top +2dp\n360x640@2: \"Say \"hi\": now\\n\" left -2.5dp\n360x640@3: \"Gone\" left +3dp\n";
    assert_eq!(fs::read_to_string(&path).unwrap(), format!("{HEADING}{lines}"));
    report(&[("Say \"hi\": now\n", 13.5, 80.0)]).assert_known(&path);
}

#[test]
fn only_what_is_new_or_worse_fails() {
    let text = format!("\u{FEFF}{HEADING}# Until the redesign.\n360x640@2: \"Row\" left +3dp\n").replace('\n', "\r\n");
    let folder = folder_with(&[("known.txt", &text)]);
    let outcome = |boxes: &[_]| {
        let comparison = report(boxes).compare_with_known(folder.path().join("known.txt")).unwrap();
        (comparison.report.offences().iter().map(|it| it.position()).collect::<Vec<_>>(), comparison.stale.len())
    };
    assert_eq!(outcome(&[("Row", 19.0, 320.0)]), (vec![], 0));
    assert_eq!(outcome(&[("Row", 18.0, 0.0)]), (vec![], 0));
    assert_eq!(outcome(&[("Row", 20.0, 0.0)]), (vec![20.0], 1));
    assert_eq!(outcome(&[("Row", 18.0, 0.0), ("Row", 19.0, 8.0)]), (vec![18.0], 0));
    assert_eq!(outcome(&[("Other", 19.0, 0.0)]), (vec![19.0], 1));
    assert_eq!(outcome(&[("Row", 16.0, 0.0)]), (vec![], 1));
}

#[test]
fn a_file_that_is_missing_or_something_else_is_explained_and_left_alone() {
    let broken = format!("{HEADING}360x640@2: Row left\n");
    let files = [("notes", "Dear diary"), ("newer", "rhythm known offences, format 2"), ("broken", &broken)];
    let (folder, off) = (folder_with(&files), report(&[("Row", 19.0, 0.0)]));
    for (name, words) in
        [("missing", "RHYTHM_ACCEPT=1"), ("notes", "first line"), ("newer", "\"2\""), ("broken", "line 2")]
    {
        let message = failure(|| off.assert_known(folder.path().join(name)));
        assert!(message.contains(words), "{message}");
    }
    assert!(off.accept(folder.path().join("notes")).is_err());
    assert_eq!(fs::read_to_string(folder.path().join("notes")).unwrap(), "Dear diary");
}

#[test]
fn a_damaged_file_of_known_offences_is_refused_by_line() {
    let (file, grid) =
        (tempfile::NamedTempFile::new().unwrap(), rhythm_macros::overlay!("keyline from=left distance=0"));
    let boxes = [NamedBox::new("A", 3.0, 0.0, 9.0, 9.0)];
    let report = Audit::new(&grid).check(&Screen::new(90.0, 90.0, 1.0), &boxes).unwrap();
    for (line, cause) in
        [("9x9\0@1: \"A\" left +3dp", "is not valid text"), ("<<<<<<< ours", "starts a merge conflict")]
    {
        std::fs::write(&file, format!("rhythm known offences, format 1\n{line}")).unwrap();
        assert!(report.accept(&file).unwrap_err().to_string().starts_with(&format!("line 2 {cause}")));
    }
}
