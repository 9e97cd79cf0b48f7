//! The layout file: what it holds, what an accept leaves alone, and what it refuses.

mod support;

use rhythm_runtime::audit::{Capture, NamedBox, Screen};
use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;
use support::inbox::Inbox;

struct File {
    path: PathBuf,
    _folder: tempfile::TempDir,
}

impl File {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { path: folder.path().join("app.layout"), _folder: folder }
    }

    fn of(capture: &Capture) -> Self {
        let file = Self::new();
        assert!(capture.accept_layout(&file.path).unwrap().is_written);
        file
    }

    fn text(&self) -> String {
        fs::read_to_string(&self.path).unwrap()
    }

    fn findings(&self, capture: &Capture) -> String {
        capture.compare_with_layout(&self.path).unwrap().to_string()
    }
}

fn inbox(edit: impl FnOnce(&mut Inbox)) -> Capture {
    let mut inbox = Inbox::default();
    edit(&mut inbox);
    inbox.capture()
}

#[test]
fn it_states_its_format_and_holds_no_words() {
    let text = File::of(&inbox(|_| {}).with_page("mail")).text();
    assert!(text.starts_with("rhythm layout, format 1\n[\"mail\" 360x640@2]\nmain: group"), "{text}");
    assert!(text.contains("\n  div.card: surface repeated; padding-top 16; "), "{text}");
    assert!(["Inbox", "Lunch", "Invoice", "Reply"].iter().all(|word| !text.contains(word)), "{text}");
}

#[test]
fn every_measure_of_format_1_is_read() {
    let (file, screen) = (File::new(), Screen::new(100.0, 100.0, 1.0));
    let text = "rhythm layout, format 1\n[100x100@1]\na: text; width 1; height auto; line 2; held-x center; held-y end; position floating; \
        padding-top 1 or 2; balance-x any; top 8; start 4 x1, any x1; below a 3; after a -3.5; indent-end 1; center-y any; \
        flush-x 0; overlaps; sticks-out; cut-off\n\tb: box repeated\n";
    fs::write(&file.path, text).unwrap();
    let at = |top| {
        let outer = NamedBox::new("", 4.0, top, 50.0, top + 20.0).with_key("a");
        Capture::new(&screen, [outer, NamedBox::new("", 5.0, top + 1.0, 9.0, top + 9.0).with_key("a > b")])
    };
    assert_eq!(file.findings(&at(8.0)), "");
    assert_eq!(file.findings(&at(12.0)), "a: top indent is 12dp, was 8dp (1 box)");
}

#[test]
fn accepting_again_changes_nothing_even_with_other_words_and_rows() {
    let file = File::of(&inbox(|_| {}));
    assert!(!inbox(|_| {}).accept_layout(&file.path).unwrap().is_written);
    let before = file.text();
    inbox(|it| (it.subjects, it.action) = (vec!["A", "Bb", "Ccc", "Dddd"], "Open")).accept_layout(&file.path).unwrap();
    assert_eq!(file.text(), before);
}

#[test]
fn an_accept_says_what_it_dropped() {
    let file = File::of(&inbox(|_| {}));
    let accepted = inbox(|it| it.subjects.clear()).accept_layout(&file.path).unwrap();
    assert_eq!(accepted.dropped, ["[360x640@2] main > div.card"]);
}

#[test]
fn comments_line_ends_and_a_byte_order_mark_survive() {
    let file = File::of(&inbox(|_| {}));
    let dress = |text: String| {
        format!("\u{FEFF}# Mail\n{text}").replace("  div.card", "  # Agreed in May\n  div.card").replace('\n', "\r\n")
    };
    fs::write(&file.path, dress(file.text())).unwrap();
    let wider = inbox(|it| it.gap = 12.0);
    assert_eq!(file.findings(&wider), "div.card: gap above is 12dp, was 8dp (2 boxes)");
    wider.accept_layout(&file.path).unwrap();
    assert_eq!(file.text(), dress(File::of(&wider).text()));
}

#[test]
fn pages_share_a_file_even_when_they_are_accepted_at_once() {
    let file = File::new();
    let page = |index: u8| inbox(|it| it.gap = index.into()).with_page(&format!("page]\n{index}"));
    std::thread::scope(|scope| {
        for (capture, path) in (0..8).map(|index| (page(index), &file.path)) {
            scope.spawn(move || capture.accept_layout(path).unwrap());
        }
    });
    assert_eq!(file.findings(&(0..8).map(page).fold(Capture::default(), Capture::merge)), "");
    let swapped = inbox(|it| it.gap = 7.0).with_page("page]\n2").merge(page(3));
    assert_eq!(
        file.findings(&swapped),
        "\"page]\\n2\", 360 × 640 at scale 2:\n  div.card: gap above is 7dp, was 2dp (2 boxes)"
    );
}

#[test]
fn a_filter_judges_and_accepts_only_what_it_picks() {
    let (file, changed) = (File::of(&inbox(|_| {})), inbox(|it| (it.gap, it.icon_gap) = (12.0, 8.0)));
    let subjects = changed.clone().with_filter(|it| it.key.as_deref().is_some_and(|key| key.ends_with("subject")));
    assert_eq!(file.findings(&subjects), "p.subject: gap before is 8dp, was 12dp (3 boxes)");
    subjects.accept_layout(&file.path).unwrap();
    assert_eq!(file.findings(&changed), "div.card: gap above is 12dp, was 8dp (2 boxes)");

    let (file, changed) = (File::of(&inbox(|_| {})), inbox(|it| it.icon_gap = 8.0));
    changed.clone().with_filter(|it| it.name == "Keys").accept_layout(&file.path).unwrap();
    assert!(file.findings(&changed).starts_with("p.subject: gap before is 8dp, was 12dp (2 boxes)"));
}

#[test]
fn nothing_to_compare_is_never_a_pass() {
    let (file, screen) = (File::of(&inbox(|_| {})), Screen::new(360.0, 640.0, 2.0));
    let error = |capture: Capture| capture.compare_with_layout(&file.path).unwrap_err().to_string();
    assert_eq!(error(inbox(|_| {}).with_page("sent")), "it has no section [\"sent\" 360x640@2], only [360x640@2]");
    assert_eq!(error(Capture::new(&screen, [])), "there is no box to check on [360x640@2]");
    assert_eq!(error(inbox(|_| {}).with_filter(|_| false)), "there is no box to check on [360x640@2]");
    assert_eq!(error(Capture::default()), "there is no screen to check");
    assert!(error(inbox(|_| {}).merge(inbox(|it| it.gap = 1.0))).starts_with("two different layouts are both"));
    assert!(Capture::new(&screen, []).accept_layout(&file.path).is_err());
    assert_eq!(inbox(|_| {}).compare_with_layout(File::new().path).unwrap_err().kind(), ErrorKind::NotFound);

    fs::write(&file.path, "rhythm layout, format 1\n[360x640@2]\n").unwrap();
    assert_eq!(file.findings(&inbox(|_| {})), "nothing of the accepted layout is there to compare");
}

#[test]
fn a_damaged_file_is_refused_by_its_line_and_left_as_it_is() {
    let deep: String = (0..300).map(|depth| format!("{}a: box\n", " ".repeat(depth))).collect();
    let cases = [
        ("a: box\n", "line 2 comes before any section"),
        ("[a]\ndiv.card\n", "line 3 is not a sort of box"),
        ("[a]\na: card; top 1\n", "line 3 does not go on with a kind of box"),
        ("[a]\na: box; tpo 1\n", "line 3 has \"tpo 1\", which is not a measure"),
        ("[a]\na: box; top NaN\n", "line 3 has \"top NaN\", which is not a measure"),
        ("[a]\na: box; top 1,5\n", "line 3 has \"top 1,5\", which is not a measure"),
        ("[a]\na: box; below\n", "line 3 has \"below\", which is not a measure"),
        ("[a]\na: box; top 1; top 2\n", "line 3 has \"top\" twice"),
        ("[a]\na: box\na: text\n", "line 4 has \"a\" a second time"),
        ("[a]\na: box\n  b: box\n\tc: box\n", "line 5 is indented with a tab"),
        ("[a]\n[a]\n", "line 3 has \"a\" a second time"),
        ("[a]\n<<<<<<< HEAD\n", "line 3 starts a merge conflict"),
        (&format!("[a]\n{deep}"), "is nested too deeply"),
        (&"#".repeat(16 << 20), "larger than the limit of 16 MiB"),
    ];
    for (lines, cause) in cases {
        let (file, text) = (File::new(), format!("rhythm layout, format 1\n{lines}"));
        fs::write(&file.path, &text).unwrap();
        let errors = [
            inbox(|_| {}).compare_with_layout(&file.path).map(drop),
            inbox(|_| {}).accept_layout(&file.path).map(drop),
        ];
        for error in errors.map(|it| it.unwrap_err().to_string()) {
            assert!(error.contains(cause), "{error}");
        }
        assert!(file.text() == text);
    }
}

#[test]
#[should_panic = "the layout has changed\n360 × 640 at scale 2:\n  div.card: gap above is 4dp, was 8dp (2 boxes)\n\n\
    1 layout change; 17 boxes compared\nIf that is meant, run the test with RHYTHM_ACCEPT=1"]
fn a_failing_test_says_what_changed_and_how_to_accept_it() {
    inbox(|it| it.gap = 4.0).assert_layout(&File::of(&inbox(|_| {})).path);
}
