//! `rhythm boxes`, and reading back what it prints.

mod support;

use serde_json::{Value, json};
use support::Folder;

fn printed(options: &str, list: &Value) -> Value {
    let outcome = Folder::new().run_with_input(&format!("boxes --boxes - {options}"), list.to_string(), 0);
    assert_eq!(outcome.stderr, "");
    serde_json::from_str(&outcome.stdout).unwrap()
}

fn audit(options: &str, list: &Value, code: i32) -> support::Outcome {
    Folder::new().run_with_input(&format!("audit app.rhythm --boxes - {options}"), list.to_string(), code)
}

fn with(mut object: Value, members: Value) -> Value {
    object.as_object_mut().unwrap().extend(members.as_object().unwrap().clone());
    object
}

fn area(left: i32, top: i32, right: i32, bottom: i32) -> Value {
    json!({"left": left, "top": top, "right": right, "bottom": bottom})
}

/// A box of 20 by 20.
fn at(left: i32, top: i32, members: Value) -> Value {
    with(with(area(left, top, left + 20, top + 20), json!({"name": "A"})), members)
}

fn screen(members: Value) -> Value {
    json!({"screen": with(json!({"rhythm": 1, "width": 100, "height": 200}), members)})
}

#[test]
fn every_member_reads_back_as_it_was_printed() {
    let text = json!({
        "name": "Line \"one\"\n", "kind": "text", "key": "card > p", "baseline": 14.1, "judged": "never", "aside": "moving",
        "floating": true, "clip": with(area(0, 0, 50, 50), json!({"bottom": "inf"})),
        "ink": with(area(1, 2, 3, 4), json!({"lines": 2, "line_height": 1.5, "ellipsis": true})),
    });
    let card = json!({
        "kind": "surface", "key": "card", "scrolls": {"x": true}, "border": {"left": 1, "bottom": 0.5},
        "stated": {
            "margin": {"top": -4}, "padding": {"right": 8}, "gap": {"y": 2}, "loose": {"right": true},
            "hold": {"x": "center", "y": "far"}, "size": {"x": 0},
        },
        "children": [at(0, 0, text), at(3, 3, json!({"kind": "group", "judged": "always", "stated": {}}))],
    });
    let page =
        json!({"page": "/home", "scale": 2.625, "font_scale": 1.3, "rtl": true, "visible": area(0, 0, 100, 900)});
    let list = json!([
        at(0, 0, with(card, screen(page.clone()))),
        at(0, 30, screen(with(page, json!({"grid": area(5, 5, 50, 50), "grid_index": 1})))),
        with(screen(json!({"width": 300})), json!({"children": []})),
    ]);
    assert_eq!(printed("", &list), list);
    for rewritten in [json!({"rhythm": 1.0, "grid_index": 0.0}), json!({"rhythm": "1", "width": "100"})] {
        assert_eq!(printed("", &at(0, 0, screen(rewritten))), json!([at(0, 0, screen(json!({})))]));
    }
}

#[test]
fn a_plain_list_gives_parents_kinds_and_keys_however_deep() {
    let leaf = at(32, 0, json!({"kind": "text", "key": "label"}));
    let list = json!([at(0, 0, json!({"kind": "group", "children": [{"children": [leaf]}]}))]);
    let root = &printed("--size 100x200 --boxes-unit px --scale 2", &list)[0];
    let child = &root["children"][0];
    assert_eq!([&child["left"], &child["kind"], &child["key"]], [&json!(16), &json!("text"), &json!("label")]);
    assert_eq!(root["judged"], "always");

    let (folder, open) = (Folder::new(), r#"{"x": 16, "y": 0, "width": 9, "height": 9, "children": ["#);
    let deep = open.repeat(168) + &"]}".repeat(168);
    let first = folder.run_with_input("boxes --boxes - --size 99x99", deep, 0).stdout;
    assert_eq!(first.matches("children").count(), 167);
    assert_eq!(folder.run_with_input("boxes --boxes -", &first, 0).stdout, first);
}

#[test]
fn another_tools_members_change_no_verdict() {
    let expected = audit("--size 100x200", &json!([at(19, 0, json!({}))]), 1).stdout;
    let values =
        json!(["group", "surface", "never", "hidden", 7, true, [1], {"width": 9, "height": 9}, area(0, 0, 1, 1)]);
    for value in values.as_array().unwrap() {
        let names = "kind key judged aside clip floating scrolls border ink stated screen parent".split(' ');
        let list = json!([at(19, 0, names.map(|name| (name, value.clone())).collect())]);
        assert_eq!(audit("--size 100x200", &list, 1).stdout, expected);
        assert_eq!(audit("", &printed("--size 100x200", &list), 1).stdout, expected);
    }
}

#[test]
fn the_listed_screen_holds_unless_an_option_says_otherwise() {
    let mirrored = printed("--size 100x200 --rtl", &json!([at(64, 0, json!({}))]));
    audit("", &mirrored, 0);
    audit("--size 120x200", &mirrored, 1);
    assert!(audit("--boxes-unit px --scale 2", &mirrored, 2).stderr.contains("in dp"));

    let below_the_fold = json!([
        at(16, 0, json!({})),
        at(19, 500, screen(json!({"visible": area(0, 0, 100, 900), "grid": area(0, 0, 100, 900)})))
    ]);
    audit("", &below_the_fold, 1);
    audit("--size 100x200", &below_the_fold, 1);

    let in_grid = |left, index| screen(json!({"grid": area(left, 0, left + 40, 200), "grid_index": index}));
    audit("", &json!([at(16, 0, in_grid(0, 0)), at(66, 0, in_grid(50, 1))]), 0);

    let sizes = json!([at(16, 0, screen(json!({}))), at(19, 0, screen(json!({"width": 300})))]);
    assert!(audit("", &sizes, 1).stdout.contains("300 × 200"));
    audit("--size 100x200", &sizes, 0);
    assert!(audit("--size 50x50", &sizes, 2).stderr.contains("It has: 100x200, 300x200"));
}

#[test]
fn a_mistake_in_a_printed_list_is_an_error() {
    let child = |members| json!([at(16, 0, with(screen(json!({})), json!({"children": [at(16, 0, members)]})))]);
    let cases = [
        (child(json!({"judged": "seldom"})), "`seldom` is not one of always, on-request, never"),
        (child(json!({"kind": "txt"})), "`kind` is not text"),
        (child(json!({"clip": {"left": 0}})), "missing field `top`"),
        (json!([at(16, 0, screen(json!({"scale": 0})))]), "`scale` must be above zero"),
        (json!([at(16, 0, screen(json!({"grid": area(9, 0, 0, 9)})))]), "`grid` is not a rectangle"),
        (json!([at(16, 0, screen(json!({"rhythm": 2})))]), "format 2"),
    ];
    for (list, message) in cases {
        let stderr = audit("", &list, 1).stderr;
        assert!(stderr.contains(message) && stderr.contains("line 1"), "{stderr}");
    }
}

#[test]
fn the_picture_tells_kinds_apart_over_the_screenshot() {
    let folder = Folder::new();
    image::RgbImage::new(200, 40).save(folder.path("shot.png")).unwrap();
    let kinds = ["text", "picture", "control", "surface", "group", "other"];
    let list: Value = (0..).zip(kinds).map(|(index, kind)| at(index * 30, 0, json!({"kind": kind}))).collect();
    folder.run_with_input("boxes --boxes - --over shot.png -o out.png", list.to_string(), 0);
    let picture = folder.picture("out.png");
    let color = |x, y| picture.pixel(x, y).map(|it| [it.red(), it.green(), it.blue()]).unwrap();
    let colors: std::collections::BTreeSet<_> = (0..6).map(|index| color(index * 30, 10)).collect();
    assert!(colors.len() == 6 && !colors.contains(&[0; 3]), "{colors:?}");
    assert_eq!(color(10, 30), [0; 3]);
}
