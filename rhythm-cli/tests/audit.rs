//! `rhythm audit`.

mod support;

use serde_json::{Value, json};
use support::Folder;

const AUDIT: &str = "audit app.rhythm --size 360x640 --scale 2 --boxes boxes.json";

fn with_boxes() -> Folder {
    let folder = Folder::new();
    let boxes = json!([
        { "name": "Save", "left": 16.25, "top": 8, "right": 80, "bottom": 40 },
        { "name": "Cancel", "left": 19, "top": 48, "right": 80, "bottom": 80 },
    ]);
    folder.write("boxes.json", &boxes.to_string());
    folder
}

#[test]
fn only_what_is_off_is_listed() {
    let folder = with_boxes();
    let expected = "\"Cancel\": left edge at 19dp is 3dp right of the keyline at 16dp (app.rhythm:4)\n";
    assert_eq!(folder.run(AUDIT, 1).stdout, expected);
    for options in ["--only Save", "--tolerance 3dp", "--edges right --var margin=80dp"] {
        assert_eq!(folder.run(&format!("{AUDIT} {options}"), 0).stdout, "");
    }
}

#[test]
fn the_report_is_available_as_json() {
    let report: Value = serde_json::from_str(&with_boxes().run(&format!("{AUDIT} --json"), 1).stdout).unwrap();
    let offence = json!({
        "name": "Cancel", "edge": "left", "position": 19.0, "distance": 3.0,
        "guide": { "kind": "keyline", "position": 16.0, "file": "app.rhythm", "line": 4 },
        "message": "\"Cancel\": left edge at 19dp is 3dp right of the keyline at 16dp (app.rhythm:4)",
    });
    assert_eq!(report, json!({ "aligned": false, "boxes_checked": 2, "offences": [offence] }));
}

#[test]
fn the_picture_marks_only_the_offenders() {
    let folder = with_boxes();
    folder.run(&format!("{AUDIT} -o report.png"), 1);
    let picture = folder.picture("report.png");
    let is_marked = |y| picture.pixel(100, y).is_some_and(|it| it.red() > 200 && it.green() < 50);
    assert_eq!([16, 96].map(is_marked), [false, true]);
}

#[test]
fn nothing_to_compare_and_bad_boxes_are_failures() {
    let folder = with_boxes();
    assert!(folder.run(&format!("{AUDIT} --edges top"), 1).stderr.contains("no guide"));
    assert!(folder.run(&format!("{AUDIT} --only Sve"), 2).stderr.contains("no box named"));
    for (boxes, words) in [
        ("[]", "no box"),
        ("[{", "line 1"),
        (r#"[{"name": "A", "x": 1}]"#, "missing field `left`"),
        (r#"[{"name": "A", "left": 9, "top": 0, "right": 1, "bottom": 1}]"#, "is not a box"),
        (r#"[{"name": "A", "left": 9, "top": 0, "right": 1e99, "bottom": 1}]"#, "is not a box"),
    ] {
        folder.write("boxes.json", boxes);
        let stderr = folder.run(AUDIT, 1).stderr;
        assert!(stderr.contains(words), "{boxes}: {stderr}");
    }
}
