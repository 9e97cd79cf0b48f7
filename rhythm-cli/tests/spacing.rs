//! `rhythm init`, and a spacing scale in the reports of `rhythm audit`.

mod support;

use serde_json::{Value, json};
use support::{Folder, Outcome};

const SOURCE: &str = "--boxes cards.json --size 360x640";

/// Five cards, of which the last has this padding at its start.
fn write_cards(folder: &Folder, padding: i32) {
    let card = |index: i32| {
        let (top, left) = (16 + 80 * index, 16 + if index == 4 { padding } else { 16 });
        let title =
            json!({"name": "Title", "kind": "text", "left": left, "top": top + 16, "right": 120, "bottom": top + 56});
        json!({"name": format!("Card {index}"), "key": "div.card", "kind": "surface", "children": [title],
            "left": 16, "top": top, "right": 344, "bottom": top + 72})
    };
    folder.write("cards.json", &Value::from_iter((0..5).map(card)).to_string());
}

#[test]
fn a_first_config_is_tidy_and_catches_a_changed_padding_in_every_report() {
    let folder = Folder::new();
    write_cards(&folder, 16);
    let config = folder.run(&format!("init {SOURCE}"), 0).stdout;
    folder.write("app.rhythm", &config);
    folder.run("fmt --check app.rhythm", 0);
    assert!(!folder.run("check app.rhythm", 0).stderr.contains("warning:"));
    let audit = |flags: &str, code| -> Outcome { folder.run(&format!("audit app.rhythm {SOURCE} {flags}"), code) };
    audit("", 0);

    write_cards(&folder, 23);
    let line = 1 + config.lines().position(|line| line == "spacing scale=8dp|16dp").unwrap();
    let finding = format!(r#"div.card: start padding is 23dp; the scale has 16dp (app.rhythm:{line}) in "Card 4""#);
    assert_eq!(audit("", 1).stdout.trim_end(), finding);
    assert!(audit("--summary", 1).stdout.starts_with(&format!("{finding}\n0 offences, 1 value off the scale;")));
    assert!(audit("--github", 1).stdout.starts_with(&format!("::error file=app.rhythm,line={line}")));
    let report: Value = serde_json::from_str(&audit("--json", 1).stdout).unwrap();
    assert_eq!(report["off_scale"][0]["areas"], json!([[16.0, 352.0, 39.0, 392.0]]));
    assert_eq!(report["off_scale"][0]["nearest"], json!([{"value": 16.0, "name": null}]));
    audit("-o marked.svg", 1);
    assert!(folder.read("marked.svg").contains("23dp"));
    audit("--ignore Card.4", 0);
    audit("--known app.known --accept", 0);
    audit("--known app.known", 0);
}

#[test]
fn no_boxes_give_no_config() {
    let folder = Folder::new();
    folder.write("cards.json", "[]");
    assert_eq!(folder.run(&format!("init {SOURCE}"), 1).stdout, "");
}
