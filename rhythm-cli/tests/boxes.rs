//! Box lists and phone dumps, as other tools write them.

mod support;

use serde_json::Value;
use support::Folder;

const AUDIT: &str = "audit app.rhythm --boxes - --json";

/// The name and left edge of each box that is judged: the only guide is far from all of them.
fn seen(options: &str, input: impl AsRef<[u8]>) -> Vec<(String, f64)> {
    let printed = Folder::new().run_with_input(&format!("{AUDIT} --var margin=-50dp {options}"), input, 1);
    let report: Value = serde_json::from_str(&printed.stdout).unwrap_or_else(|_| panic!("{printed:?}"));
    let entry = |it: &Value| (it["name"].as_str().unwrap().into(), it["position"].as_f64().unwrap());
    report["offences"].as_array().unwrap().iter().map(entry).collect()
}

fn pairs(expected: &[(&str, f64)]) -> Vec<(String, f64)> {
    expected.iter().map(|&(name, position)| (name.into(), position)).collect()
}

#[test]
fn a_list_may_be_written_in_many_ways() {
    let a = r#"{"id": "A", "x": 19, "y": 0, "width": 9, "height": 9}"#;
    let b = r#"{"text": "B", "left": "20px", "top": 0, "right": "29", "bottom": 9,}"#;
    let utf16 = format!("\u{FEFF}[{a}, {b}]").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("// Exported.\n[{a}, /* next */ {b},]"),
        format!(r#"{{"version": 2, "boxes": [{a}, {b}]}}"#),
        format!("{a}\r\n{b}\r\n"),
        format!(r#"[{}, "children": [{b}, 7], "baseline": "auto"}}]"#, a.trim_end_matches('}')),
        format!(r#"{{"name": "Root", "children": [{a}, {{"children": [{b}]}}]}}"#),
    ];
    for input in texts.into_iter().map(String::into_bytes).chain([utf16]) {
        assert_eq!(seen("--size 360X640DP", input), pairs(&[("A", 19.0), ("B", 20.0)]));
    }
    let unnamed = r#"[{"x": 38, "y": 0, "width": 20, "height": 20, "baseline": 16}]"#;
    for scale in ["--scale 2x", "--scale @2x", "--scale 200%", "--dpi 320"] {
        assert_eq!(
            seen(&format!("--size 360x640 --boxes-unit px --edges right {scale}"), unnamed),
            pairs(&[("box 1", 29.0)])
        );
    }
}

#[test]
fn a_row_of_values_keeps_its_reading_with_a_warning() {
    let stderr = Folder::new().run_with_input(&format!("{AUDIT} --size 99x99"), r#"[["A",16,8,80,32]]"#, 0).stderr;
    assert!(stderr.contains(r#"{"name": "A", "left": 16, "top": 8, "right": 80, "bottom": 32}"#), "{stderr}");
}

#[test]
fn an_error_names_the_box() {
    let input = "[\n{\"name\": \"Save\", \"left\": \"wide\", \"top\": 0, \"right\": 9, \"bottom\": 9}]";
    let stderr = Folder::new().run_with_input(&format!("{AUDIT} --size 99x99"), input, 1).stderr;
    assert!(stderr.contains(r#""Save" on line 2: `left` is `"wide"`, which is not a number"#), "{stderr}");
}

const ANDROID: &str = r#"WARNING: linker: unused DT entry
<?xml version='1.0' encoding='UTF-8' standalone='yes' ?><hierarchy rotation="0">
<node class="android.widget.FrameLayout" text="" bounds="[0,0][720,1280]">
 <node class="android.widget.ImageView" resource-id="app:id/logo" bounds="[32,0][80,48]"/>
 <node class="androidx.recyclerview.widget.RecyclerView" scrollable="true" bounds="[0,100][720,600]">
  <node class="android.widget.LinearLayout" clickable="true" bounds="[0,100][720,140]">
   <node class="android.widget.TextView" text="Cut &amp; dried" bounds="[144,100][400,130]"/>
  </node>
  <node class="android.widget.TextView" text="Torn" bounds="[144,700][400,600]"/>
  <node class="android.widget.TextView" text="Empty" bounds="[0,0][0,0]"/>
 </node>
 <node class="android.view.View" content-desc="Close" clickable="true" bounds="[600,1200][680,1280]"/>
</node></hierarchy>UI hierchary dumped to: /dev/tty"#;

#[test]
fn uiautomator_gives_pixels_and_its_own_size() {
    assert_eq!(seen("--dpi 320", ANDROID), pairs(&[("logo", 16.0), ("Cut & dried", 72.0), ("Close", 300.0)]));
    let folder = Folder::new();
    assert!(folder.run_with_input(AUDIT, ANDROID, 2).stderr.contains("--dpi"));
    assert!(folder.run_with_input(AUDIT, "ERROR: could not get idle state.\n", 1).stderr.contains("idle state"));
    assert!(
        folder.run_with_input(AUDIT, "<hierarchy>".to_owned() + &"<a>".repeat(99_999), 1).stderr.contains("deeply")
    );

    folder.write("app.rhythm", "check edges=top\n grid-lines from=top step=8dp");
    let report = folder.run_with_input(&format!("{AUDIT} --scale 2"), ANDROID, 0).stdout;
    assert_eq!(serde_json::from_str::<Value>(&report).unwrap()["boxes_checked"], 2);
}

#[test]
fn appium_may_leave_out_bars_and_hold_other_bytes() {
    let dump = b"<hierarchy width='720' height='1200'><a.Frame$Inner bounds='[0,0][720,1200]'>
        <android.widget.TextView text='Caf\xE9' displayed='true' bounds='[40,1210][90,1280]'/>
        <android.widget.TextView text='Gone' displayed='false' bounds='[40,10][90,80]'/></a.Frame$Inner></hierarchy>";
    assert_eq!(seen("--scale 2", dump), pairs(&[("Caf\u{FFFD}", 20.0)]));
}

#[test]
fn ios_gives_points_and_a_taller_screenshot_gives_the_scale() {
    let dump = r#"<AppiumAUT><XCUIElementTypeApplication label="App" visible="true" x="0" y="0" width="100" height="200">
        <XCUIElementTypeOther label="Holder" visible="false" x="0" y="0" width="100" height="50">
         <XCUIElementTypeButton name="go" label="Continue" visible="true" x="36" y="8" width="50" height="20">
          <XCUIElementTypeStaticText label="Continue" visible="true" x="41" y="9" width="40" height="18"/>
         </XCUIElementTypeButton>
         <XCUIElementTypeStaticText label="Behind" visible="false" x="8" y="8" width="50" height="20"/>
        </XCUIElementTypeOther></XCUIElementTypeApplication></AppiumAUT>"#;
    assert_eq!(seen("", dump), pairs(&[("Continue", 36.0)]));
    let folder = Folder::new();
    image::RgbImage::new(300, 660).save(folder.path("shot.webp")).unwrap();
    folder.run_with_input(&format!("{AUDIT} --over shot.webp -o out.png"), dump, 1);
    let picture = folder.picture("out.png");
    assert_eq!((picture.height(), picture.pixel(108, 80).unwrap().red()), (660, 0xE5));
}
