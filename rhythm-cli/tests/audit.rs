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

#[test]
fn a_box_that_is_none_is_named_and_the_rest_go_on() {
    let boxes = r#"[{"name": "Torn", "left": 16, "top": 9, "right": 80, "bottom": 1},
        {"name": "Far", "left": 19, "top": 700, "right": 80, "bottom": 720},
        {"name": "Save", "left": 16, "top": 8, "right": 80, "bottom": 40}]"#;
    let stderr = Folder::new().run_with_input("audit app.rhythm --size 360x640 --boxes -", boxes, 0).stderr;
    assert!(stderr.starts_with("warning: \"Torn\" is not a box"), "{stderr}");
    assert!(stderr.ends_with("0 offences; 1 box checked, 2 set aside (1 not a box, 1 off the screen)\n"), "{stderr}");
}

#[test]
fn only_a_picture_has_a_limit_in_pixels() {
    let (folder, tall) = (with_boxes(), "audit app.rhythm --size 1920x14000 --scale 2 --boxes boxes.json");
    assert!(folder.run(tall, 1).stdout.contains("Cancel"));
    assert!(folder.run(&format!("{tall} -o out.png"), 2).stderr.contains("too large"));
}

#[test]
fn flags_win_over_the_configs_rules_and_patterns_pick_boxes() {
    let folder = with_boxes();
    folder.write("app.rhythm", "check edges=start reach=2dp\n keyline from=start distance=16dp");
    for (options, code) in
        [("", 0), ("--reach 3DP", 1), ("--reach 3dp --ignore ^Can", 0), ("--reach 3dp --match el$", 1)]
    {
        folder.run(&format!("{AUDIT} {options}"), code);
    }
    assert!(folder.run(&format!("{AUDIT} --ignore Sve"), 0).stderr.contains("--ignore `Sve` matches no box"));
    assert!(folder.run(&format!("{AUDIT} --only Cancel"), 1).stderr.contains("no edge was judged"));
}

#[test]
fn known_offences_pass_until_they_get_worse() {
    let (folder, known) = (with_boxes(), format!("{AUDIT} --known known.txt"));
    assert!(folder.run(&known, 1).stderr.contains("add --accept"));
    folder.run(&format!("{known} --accept"), 0);
    assert_eq!(folder.read("known.txt"), "rhythm known offences, format 1\n360x640@2: \"Cancel\" left +3dp\n");
    assert_eq!(folder.run(&known, 0).stdout, "");
    assert!(folder.run(&format!("{known} --var margin=15dp --only Cancel"), 1).stdout.contains("4dp right"));
    assert!(folder.run(&format!("{known} --tolerance 3dp"), 0).stderr.contains("no longer applies"));
}

#[test]
fn names_stay_text_in_a_page_and_in_annotations() {
    let (folder, name) = (Folder::new(), "</li><script>x</script>\"%\n::stop-commands::");
    folder.write("boxes.json", &json!([{ "name": name, "x": 19, "y": 0, "width": 9, "height": 9 }]).to_string());
    let printed = folder.run(&format!("{AUDIT} --github -o report.html"), 1).stdout;
    assert!(
        printed.starts_with("::error file=app.rhythm,line=4::\"</li><script>x</script>\"%25\\n::stop"),
        "{printed}"
    );
    assert_eq!(printed.lines().count(), 1);
    let page = folder.read("report.html");
    assert!(page.contains("&lt;script&gt;x") && page.matches("<script>").count() == 1);
}

#[cfg(target_os = "linux")]
#[test]
fn output_goes_where_it_is_sent_or_fails() {
    use std::os::unix::fs::{FileTypeExt, symlink};
    let folder = with_boxes();
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = folder.command(&format!("{AUDIT} --json --only Save")).stdout(full).output().unwrap();
    assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains("cannot write to stdout"));

    symlink("target.svg", folder.path("link.svg")).unwrap();
    folder.run(&format!("{AUDIT} -o link.svg"), 1);
    assert!(folder.path("link.svg").is_symlink() && folder.read("target.svg").starts_with("<svg"));

    let pipe = folder.path("pipe.svg");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let reader = std::thread::spawn(move || std::fs::read_to_string(pipe).unwrap());
    folder.run(&format!("{AUDIT} -o pipe.svg"), 1);
    assert!(folder.path("pipe.svg").metadata().unwrap().file_type().is_fifo());
    assert!(reader.join().unwrap().starts_with("<svg"));
}

#[test]
fn pages_and_filtered_runs_keep_the_other_entries_and_an_accept_says_what_it_drops() {
    let (folder, accept) = (with_boxes(), format!("{AUDIT} --known known.txt --accept"));
    folder.run(&format!("{accept} --name home"), 0);
    folder.run(&format!("{accept} --name login"), 0);
    let both = folder.read("known.txt");
    assert_eq!(both.matches("\"Cancel\" left +3dp").count(), 2);
    assert!(folder.run(&format!("{accept} --name home --only Save"), 0).stderr.starts_with("unchanged: known.txt\n0"));
    assert_eq!(folder.read("known.txt"), both);
    let stderr = folder.run(&format!("{accept} --name home --tolerance 3dp"), 0).stderr;
    assert!(stderr.starts_with("dropped: \"home\" 360x640@2: \"Cancel\" left +3dp\nwrote"), "{stderr}");
}

#[test]
fn commands_that_accept_at_once_lose_nothing() {
    let folder = with_boxes();
    let start = |page| {
        let mut command = folder.command(&format!("{AUDIT} --known known.txt --accept --name {page}"));
        command.stderr(std::process::Stdio::null()).spawn().unwrap()
    };
    let children: Vec<_> = (0..12).map(start).collect();
    children.into_iter().for_each(|mut child| assert!(child.wait().unwrap().success()));
    assert_eq!(folder.read("known.txt").lines().count(), 13);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_file_whole() {
    let (folder, old) = (with_boxes(), format!("rhythm known offences, format 1\n#{}\n", "-".repeat(4000)));
    folder.write("known.txt", &old);
    let script = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {AUDIT} --known known.txt --accept");
    let mut shell = std::process::Command::new("sh");
    let output =
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_rhythm")]).current_dir(folder.path("")).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write `known.txt`"), "{output:?}");
    assert_eq!(folder.read("known.txt"), old);
    assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn a_page_of_very_many_boxes_stays_small() {
    let (folder, row) = (Folder::new(), json!({ "name": "Row", "x": 19, "y": 0, "width": 1, "height": 1 }));
    folder.write("boxes.json", &json!(vec![row; 20_001]).to_string());
    folder.run(&format!("{AUDIT} --summary -o report.html"), 1);
    let page = folder.read("report.html");
    assert!(page.contains("20001 offences") && page.contains("<img") && !page.contains("<svg"));
}

#[test]
fn every_report_says_when_a_check_would_pass_most_positions() {
    let (folder, advice) = (with_boxes(), "set `tolerance=0.5px`");
    folder.write("app.rhythm", "grid-lines from=top step=2dp");
    assert!(folder.run(&format!("{AUDIT} -o report.html"), 0).stderr.contains(advice));
    assert!(folder.read("report.html").contains(advice));
    for format in ["--summary", "--json", "--github"] {
        assert!(folder.run(&format!("{AUDIT} {format}"), 0).stdout.contains(advice), "{format}");
    }
}

#[test]
fn the_center_is_an_edge_and_can_be_known() {
    let (folder, centers) = (with_boxes(), format!("{AUDIT} --edges center --var margin=48dp"));
    assert!(folder.run(&centers, 1).stdout.starts_with("\"Cancel\": center at 49.5dp is 1.5dp right"));
    folder.run(&format!("{centers} --known known.txt --accept"), 0);
    assert_eq!(folder.read("known.txt"), "rhythm known offences, format 1.1\n360x640@2: \"Cancel\" center +1.5dp\n");
}
