//! `rhythm audit --layout` on a box list: its flags, and each form of its report.

mod support;

use serde_json::{Value, json};
use support::Folder;

const AUDIT: &str = "audit --boxes cards.json --size 200x200 --layout cards.layout";
const FINDING: &str = "div.card: start padding is 11dp, was 8dp (2 boxes)";

fn write_cards(folder: &Folder, padding: u8) {
    let card = |top: u8| {
        let title = json!({
            "name": "<Title>", "kind": "text", "key": "div.card > h2", "left": 8 + padding, "top": top + 8, "right": 90,
            "bottom": top + 32,
        });
        json!({
            "name": "Card", "kind": "surface", "key": "div.card", "left": 8, "top": top, "right": 192, "bottom": top + 40,
            "children": [title],
        })
    };
    folder.write("cards.json", &json!([card(8), card(56)]).to_string());
}

/// Accepted with one padding, and then given another.
fn changed() -> Folder {
    let folder = Folder::new();
    write_cards(&folder, 8);
    assert!(folder.run(AUDIT, 1).stderr.contains("`cards.layout` does not exist: add --accept"));
    assert!(folder.run(&format!("{AUDIT} --accept"), 0).stderr.starts_with("wrote: cards.layout"));
    assert!(folder.run(&format!("{AUDIT} --accept"), 0).stderr.starts_with("unchanged: cards.layout"));
    assert_eq!(folder.run(AUDIT, 0).stderr, "0 layout changes; 4 boxes compared\n");
    write_cards(&folder, 11);
    folder
}

#[test]
fn every_form_of_the_report_has_the_finding() {
    let folder = changed();
    let printed = |options: &str| folder.run(&format!("{AUDIT} {options}"), 1).stdout;
    assert_eq!(printed(""), format!("{FINDING}\n"));
    assert_eq!(printed("--summary"), format!("{FINDING}\n1 layout change; 4 boxes compared\n"));
    assert_eq!(printed("--github"), format!("::error file=cards.layout::{FINDING}\n"));
    let report: Value = serde_json::from_str(&printed("--json")).unwrap();
    let areas = [[8.0, 16.0, 19.0, 40.0], [8.0, 64.0, 19.0, 88.0]];
    let differences = [json!({ "what": "start padding", "now": 11.0, "was": 8.0, "areas": areas })];
    let change =
        json!({ "key": "div.card", "names": ["<Title>", "<Title>"], "differences": differences, "message": FINDING });
    assert_eq!((&report["aligned"], &report["changes"]), (&json!(false), &json!([change])));
}

#[test]
fn pictures_mark_the_gap_with_both_numbers() {
    let folder = changed();
    folder.run(&format!("{AUDIT} -o report.png"), 1);
    let picture = folder.picture("report.png");
    let is_red = |x, y| picture.pixel(x, y).is_some_and(|it| it.red() > it.green().saturating_add(40));
    assert!(is_red(13, 28) && is_red(13, 76) && !is_red(4, 28) && !is_red(13, 150));
    folder.run(&format!("{AUDIT} -o report.html"), 1);
    let page = folder.read("report.html");
    assert!(page.contains(FINDING) && page.contains(">11dp, was 8dp</text>"), "{page}");
}

#[test]
fn a_config_and_a_layout_give_one_report() {
    let folder = changed();
    let both = format!("{AUDIT} app.rhythm --match Title");
    let outcome = folder.run(&both, 1);
    assert!(
        outcome.stdout.starts_with("\"<Title>\": left edge at 19dp")
            && outcome.stdout.ends_with(&format!("{FINDING}\n")),
        "{outcome:?}"
    );
    assert!(outcome.stderr.contains("1 layout change; 2 boxes compared. 2 offences; 2 boxes checked"), "{outcome:?}");
    folder.run(&format!("{both} --known grid.known --accept"), 0);
    folder.run(&format!("{both} --known grid.known"), 0);
}

#[test]
fn a_page_or_size_that_was_never_accepted_is_an_error() {
    let stderr = changed().run(&format!("{AUDIT} --name cart"), 1).stderr;
    assert!(stderr.contains("it has no section [\"cart\" 200x200@1], only [200x200@1]. --accept adds it"), "{stderr}");
}

#[test]
fn options_that_would_do_nothing_or_harm_are_bad_usage() {
    let folder = changed();
    for options in
        ["--known grid.known", "--tolerance 2dp", "--name a --name b", "app.rhythm --known cards.layout --accept"]
    {
        folder.run(&format!("{AUDIT} {options}"), 2);
    }
    folder.run("audit --boxes cards.json --size 200x200 --layout cards.json --accept", 2);
    folder.run("audit app.rhythm --boxes cards.json --size 200x200 --accept", 2);
}
