//! `rhythm convert`.

mod support;

use rhythm_inflater::Inflater;
use rhythm_runtime::{Canvas, Color, Metrics, Rect};
use serde_json::{Value, json};
use support::{Folder, Outcome};

fn grid(pattern: &str, alignment: &str, count: i32, size: i32) -> Value {
    json!({"pattern": pattern, "alignment": alignment, "count": count, "sectionSize": size, "gutterSize": 10,
        "offset": 5, "visible": false, "color": {"r": 1, "g": 0, "b": 0, "a": 0.2}})
}

fn convert(frames: &[(&str, Value)], code: i32) -> Outcome {
    let frames: Vec<_> = frames.iter().map(|(name, grid)| json!({"name": name, "layoutGrids": [grid]})).collect();
    let file = json!({"nodes": {"1:1": null, "1:2": {"document": {"boundVariables": {"layoutGrids": [{}]}, "children": frames}}}});
    Folder::new().run_with_input("convert -", file.to_string(), code)
}

struct Rects(Vec<Rect>);

impl Canvas for Rects {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        assert_eq!(color.to_argb(), 0x33FF_0000);
        self.0.push(rect);
    }
}

#[test]
fn each_alignment_has_figmas_geometry() {
    let cases: [(_, _, _, &[_]); 7] = [
        ("STRETCH", 2, 1, &[(5, 45), (55, 95)]),
        ("MIN", 2, 20, &[(5, 25), (35, 55)]),
        ("MAX", 2, 20, &[(45, 65), (75, 95)]),
        ("CENTER", 2, 20, &[(25, 45), (55, 75)]),
        ("CENTER", 3, 40, &[(0, 20), (30, 70), (80, 100)]),
        ("MIN", -1, 25, &[(5, 30), (40, 65), (75, 100)]),
        ("MAX", -1, 25, &[(0, 25), (35, 60), (70, 95)]),
    ];
    for (alignment, count, size, expected) in cases {
        for pattern in ["COLUMNS", "ROWS"] {
            let Outcome { stdout, stderr, .. } = convert(&[("Page", grid(pattern, alignment, count, size))], 0);
            let (inflated, mut rects) = (Inflater::new().inflate_overlay(&stdout).unwrap(), Rects(Vec::new()));
            assert!(inflated.warnings.is_empty() && stderr.is_empty());
            inflated.value.draw(&mut rects, Rect::new(0, 0, 200, 200), &Metrics::new(2.0).with_rtl(true));
            let span =
                |it: &Rect| if pattern == "ROWS" { (it.top / 2, it.bottom / 2) } else { (it.left / 2, it.right / 2) };
            assert_eq!(rects.0.iter().map(span).collect::<Vec<_>>(), expected, "{stdout}");
        }
    }
}

#[test]
fn each_distinct_set_gets_a_title_that_stays_one() {
    let squares = |size| grid("GRID", "MIN", -1, size);
    let frames = [("a\nimport file=x", squares(8)), ("Same", squares(8)), ("", squares(4)), ("", squares(2))];
    let config = convert(&frames, 0).stdout;
    assert!(
        config.starts_with("# a import file=x\ngrid-lines from=left step=8dp color=#33FF0000\ngrid-lines from=top")
    );
    let overlays = Inflater::new().inflate_str(&config).unwrap().value;
    assert_eq!(
        overlays.iter().filter_map(|it| it.title()).collect::<Vec<_>>(),
        ["a import file=x", "Frame", "Frame (2)"]
    );
}

#[test]
fn half_an_emoji_in_a_name_is_replaced() {
    let reply = r#"{"name": "\ud83d\ude00 Home \ud83d", "layoutGrids": [{"pattern": "GRID", "sectionSize": 8}]}"#;
    assert!(Folder::new().run_with_input("convert -", reply, 0).stdout.starts_with("# 😀 Home \u{FFFD}\n"));
}

#[test]
fn losses_are_named() {
    let frames = [
        ("A", grid("COLUMNS", "STRETCH", -1, -10)),
        ("B", grid("HEX", "MIN", 1, 1)),
        ("C", grid("ROWS", "MIN", 5000, 1)),
    ];
    let stderr = convert(&frames, 0).stderr;
    for loss in [
        "`A`: stretched columns",
        "`B`: a grid is left out: unknown pattern `HEX`",
        "`C`: a grid is left out: too many",
    ] {
        assert!(stderr.contains(loss), "{stderr}");
    }
}

#[test]
fn other_input_is_refused_with_its_cause() {
    assert!(convert(&[], 1).stderr.contains("no frame in it has a layout grid"));
    let deep = |levels| format!("{}{{}}{}", r#"{"children":["#.repeat(levels), "]}".repeat(levels));
    for (input, cause) in [
        (r#"{"status": 403, "err": "Invalid token"}"#.into(), "an error from Figma: Invalid token"),
        (r#"{"error": true, "status": 403, "message": "Invalid scope"}"#.into(), "an error from Figma: Invalid scope"),
        (r#"{"err": true, "message": "Not found"}"#.into(), "an error from Figma: Not found"),
        (r#"{"error": true}"#.into(), "an error from Figma: it gives no cause"),
        (r#"{"error": false, "meta": {"variables": {}}}"#.into(), "`import` it in a config"),
        (r#"{"space": {}}"#.into(), "no `document` or `nodes`"),
        ("fig-kiwi".into(), "a .fig file is not read"),
        (r#"{"document": {"#.into(), "line 1"),
        (r#"{"layoutGrids": [{"offset": "8"}]}"#.into(), "expected a number"),
        (r#"{"layoutGrids": [8]}"#.into(), "expected a layout grid"),
        (r#"{"layoutGrids": [{"color": "red"}]}"#.into(), "expected a colour"),
        (deep(250), "no frame in it"),
        (deep(9000), "nested too deeply"),
    ] {
        assert!(Folder::new().run_with_input("convert -", input, 1).stderr.contains(cause), "{cause}");
    }
}
