//! The trees of phone dumps.

mod support;

use serde_json::{Value, json};
use support::Folder;

/// Every box, parents first.
fn boxes(dump: &str) -> Vec<Value> {
    let printed = Folder::new().run_with_input("boxes --boxes - --scale 1", dump, 0).stdout;
    let (mut waiting, mut all) = (serde_json::from_str::<Vec<Value>>(&printed).unwrap(), Vec::new());
    while !waiting.is_empty() {
        let first = waiting.remove(0);
        waiting.splice(..0, first["children"].as_array().into_iter().flatten().cloned());
        all.push(first);
    }
    all
}

fn column(boxes: &[Value], member: &str) -> Value {
    boxes.iter().map(|it| it[member].clone()).collect()
}

/// The names of the boxes that are off the keyline at 16dp. The printed list must give the same report.
fn offenders(dump: &str) -> Value {
    let folder = Folder::new();
    let report = folder.run_with_input("audit app.rhythm --json --boxes - --scale 1", dump, 1).stdout;
    let list = folder.run_with_input("boxes --boxes - --scale 1", dump, 0).stdout;
    assert_eq!(folder.run_with_input("audit app.rhythm --json --boxes -", list, 1).stdout, report);
    column(serde_json::from_str::<Value>(&report).unwrap()["offences"].as_array().unwrap(), "name")
}

fn node(class: &str, [left, top, right, bottom]: [i32; 4], attributes: &str, children: &[String]) -> String {
    let (bounds, children) = (format!("[{left},{top}][{right},{bottom}]"), children.concat());
    format!(r#"<node class="android.widget.{class}" {attributes} bounds="{bounds}">{children}</node>"#)
}

fn text(words: &str, bounds: [i32; 4]) -> String {
    node("TextView", bounds, &format!(r#"text="{words}""#), &[])
}

fn screen(children: &[String]) -> String {
    format!("<hierarchy>{}</hierarchy>", node("FrameLayout", [0, 0, 400, 800], "", children))
}

#[test]
fn a_compose_button_is_one_control_with_its_inner_bounds() {
    let button = |labels: &[String]| {
        let children = [labels, &[node("Button", [20, 4, 380, 44], "", &[])]].concat();
        screen(&[node("View", [16, 0, 384, 48], r#"clickable="true""#, &children)])
    };
    let save = text("Save", [180, 10, 220, 24]);
    let dump = button(std::slice::from_ref(&save));
    let tree = boxes(&dump);
    assert_eq!(column(&tree, "kind"), json!(["group", "control", "text"]));
    assert_eq!(column(&tree, "left"), json!([0, 20, 180]));
    assert_eq!([&tree[2]["judged"], &tree[2]["key"]], ["never", "FrameLayout > Button > TextView"]);
    assert_eq!(offenders(&dump), json!(["Save"]));
    assert_eq!(offenders(&button(&[save, text("2 MB", [30, 24, 90, 40])])), json!(["Save", "Save", "2 MB"]));
}

#[test]
fn a_list_scrolls_the_way_that_its_items_lie() {
    let list = |class, items: &[[i32; 4]]| {
        let items: Vec<_> = items.iter().map(|it| text(&format!("at {}", it[0]), *it)).collect();
        screen(&[node(class, [0, 0, 400, 100], r#"scrollable="true""#, &items)])
    };
    let row = [[0, 0, 60, 50], [70, 0, 230, 50], [240, 0, 400, 50]];
    let sideways_grid = [row, row.map(|[left, _, right, _]| [left, 50, right, 100])].concat();
    let upright_grid = [[0, 0, 133, 50], [133, 0, 267, 50], [267, 0, 400, 50], [0, 50, 133, 100]];
    let cases = [
        ("RecyclerView", &row[..], "x"),
        ("View", &row[..2], "x"),
        ("RecyclerView", &sideways_grid, "x"),
        ("HorizontalScrollView", &row[..1], "x"),
        ("RecyclerView", &upright_grid, "y"),
        ("RecyclerView", &[[0, 0, 90, 20], [0, 20, 400, 100]], "y"),
        ("ScrollView", &row, "y"),
    ];
    for (class, items, axis) in cases {
        assert_eq!(boxes(&list(class, items))[1]["scrolls"], json!({axis: true}), "{class} {items:?}");
    }
    assert_eq!(offenders(&list("RecyclerView", &row)), json!(["at 70", "at 240"]));
}

#[test]
fn a_key_has_no_index_and_no_words() {
    let cases = [
        ("row_17", "#row_*"),
        ("app:id/cell3", "#cell*"),
        ("android:id/text2", "#text2"),
        ("item-3f2b8c1e-aaaa-4bcd-9e21-0c5d7a6b1f90-title", "#item-*-title"),
        ("day_2024-03-04", "#day_*"),
        ("task_Buy milk", "#task_*"),
        ("city_Oslo", "#city_*"),
        ("Oslo", ""),
        ("42", ""),
    ];
    for (id, step) in cases {
        let dump = screen(&[node("TextView", [0, 0, 9, 9], &format!(r#"text="Oslo" resource-id="{id}""#), &[])]);
        assert_eq!(boxes(&dump)[1]["key"], format!("FrameLayout > TextView{step}"));
    }
    let ios = r#"<XCUIElementTypeWindow x="0" y="0" width="99" height="99">
        <XCUIElementTypeNavigationBar name="Inbox" x="0" y="0" width="99" height="20"/>
        <XCUIElementTypeButton name="send" label="Go" x="0" y="30" width="50" height="20">
         <XCUIElementTypeStaticText name="Go" label="Go" x="9" y="32" width="20" height="16"/>
        </XCUIElementTypeButton></XCUIElementTypeWindow>"#;
    let keys = json!(["Window", "Window > NavigationBar", "Window > Button#send", "Window > Button#send > StaticText"]);
    assert_eq!(column(&boxes(ios), "key"), keys);
    assert_eq!(offenders(ios), json!(["Go"]));
}

#[test]
fn text_that_xml_forbids_is_read() {
    let cases = [
        ("Hi &#55357;&#56832;&#x1F600;", "Hi 😀😀"),
        ("a&#0;b&#xD83D;c&#99999999999;", "a b\u{FFFD}c\u{FFFD}"),
        ("1 < 2 <b> </node> it's/>", "1 < 2 <b> </node> it's/>"),
        ("R&D &amp; Q&A; &nbsp;&#10;&lt;", "R&D & Q&A; &nbsp;\n<"),
    ];
    for (written, name) in cases {
        assert_eq!(offenders(&screen(&[text(written, [20, 0, 90, 9])])), json!([name]));
    }
    for broken in [screen(&[text("5\" tall", [20, 0, 90, 9])]), screen(&[])[..40].into()] {
        let stderr = Folder::new().run_with_input("boxes --boxes - --scale 1", broken, 1).stderr;
        assert!(stderr.contains("its XML is broken"), "{stderr}");
    }
}

fn windows() -> String {
    let window = |kind, bounds: [i32; 4], words| {
        let root = node("FrameLayout", bounds, "", &[text(words, [50, bounds[1], 90, bounds[1] + 9])]);
        format!(r#"<window title="{words}" type="TYPE_{kind}"><hierarchy rotation="0">{root}</hierarchy></window>"#)
    };
    let windows = [
        window("SYSTEM", [0, 0, 400, 24], "12:00"),
        window("INPUT_METHOD", [0, 600, 400, 800], "Q"),
        window("APPLICATION", [40, 200, 360, 400], "Dialog"),
        window("APPLICATION", [0, 0, 400, 760], "Page"),
    ];
    format!(r#"<?xml version='1.0' ?><displays><display id="0">{}</display></displays>"#, windows.concat())
}

#[test]
fn of_several_windows_the_apps_are_read() {
    assert_eq!(offenders(&windows()), json!(["Page", "Dialog"]));
    let tree = boxes(&windows());
    assert_eq!(column(&tree, "floating"), json!([null, null, true, null]));
    assert_eq!(tree[0]["screen"]["height"], 800);
}

fn maestro(root: Value, leaf: Value) -> String {
    let window = json!({"attributes": root, "children": [{"attributes": leaf, "children": [], "enabled": true}]});
    format!("Running on emulator-5554\n{:#}", json!({"attributes": {}, "children": [window]}))
}

#[test]
fn maestro_gives_pixels_on_android_and_points_on_ios() {
    let android = maestro(
        json!({"class": "android.widget.FrameLayout", "clickable": "false", "bounds": "[0,0][400,800]"}),
        json!({"class": "android.widget.ImageView", "accessibilityText": "a < b", "bounds": "[20,0][60,40]"}),
    );
    assert_eq!(offenders(&android), json!(["a < b"]));
    assert_eq!(offenders(android.split_once('\n').unwrap().1), json!(["a < b"]));
    assert!(Folder::new().run_with_input("boxes --boxes -", &android, 2).stderr.contains("--dpi"));

    let ios = maestro(
        json!({"accessibilityText": "App", "bounds": "[0,0][393,852]"}),
        json!({"accessibilityText": "Continue", "text": "", "bounds": "[36,739][357,794]"}),
    );
    let stdout = Folder::new().run_with_input("audit app.rhythm --boxes -", ios, 1).stdout;
    assert!(stdout.contains("Continue") && stdout.contains("20dp"), "{stdout}");

    let list = r#"{"name": "A", "x": 20, "y": 0, "width": 9, "height": 9, "attributes": {"bounds": "[16,0][9,9]"}}"#;
    Folder::new().run_with_input("audit app.rhythm --boxes - --size 99x99", list, 1);
}

#[test]
fn a_damaged_file_is_refused_or_gives_a_list_that_reads_back() {
    let folder = Folder::new();
    let list = folder.run_with_input("boxes --boxes - --scale 2", windows(), 0).stdout;
    let json = maestro(json!({"bounds": "[0,0][99,99]"}), json!({"text": "A", "bounds": "[1,2][30,40]"}));
    let pieces =
        ["<", ">", "\"", "'", "&#", "&#xD800;", "é", "\\ud800", "-", "9999999999", "e99", "{", "]", "null", "/"];
    let mut seed = 22_u64;
    let mut below = |limit: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % limit
    };
    let mut read = 0;
    for sample in [windows(), list, json].iter().cycle().take(90) {
        let (mut damaged, at) = (sample.clone(), below(sample.len() - 3));
        damaged.replace_range(at..at + below(3), pieces[below(pieces.len())]);
        folder.write("damaged", &damaged);
        let output = folder.command("boxes --boxes damaged --scale 2").output().unwrap();
        if output.status.success() {
            read += 1;
            assert_eq!(folder.run_with_input("boxes --boxes -", &output.stdout, 0).stdout.as_bytes(), output.stdout);
        } else {
            let says_why = String::from_utf8_lossy(&output.stderr).contains("error: ");
            assert!(says_why && matches!(output.status.code(), Some(1 | 2)), "{damaged}\n{output:?}");
        }
    }
    assert!((10..80).contains(&read), "{read}");
}
