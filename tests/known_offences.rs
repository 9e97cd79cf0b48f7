//! Whose entries a file of known offences holds: pages, keys and filtered runs.

mod support;

use rhythm_runtime::Edge;
use rhythm_runtime::audit::{Audit, NamedBox, Report, Screen};
use std::fs;
use tempfile::NamedTempFile;

const FIRST: &str = "rhythm known offences, format 1\n";
const LATEST: &str = "rhythm known offences, format 1.1\n";

fn off(name: &str, left: f32) -> NamedBox {
    NamedBox::new(name, left, 0.0, left + 9.0, 9.0)
}

fn row(name: &str, left: f32) -> NamedBox {
    off(name, left).with_key("ul > li")
}

fn audit() -> Audit {
    Audit::new(&support::overlay("keyline from=left distance=0\nkeyline from=top distance=0"))
}

fn report_of(audit: Audit, boxes: &[NamedBox]) -> Report {
    audit.check(&Screen::new(90.0, 90.0, 1.0), boxes).unwrap()
}

fn report(boxes: &[NamedBox]) -> Report {
    report_of(audit(), boxes)
}

struct Known(NamedTempFile);

impl Known {
    fn with(text: &str) -> Self {
        let file = NamedTempFile::new().unwrap();
        fs::write(&file, text).unwrap();
        Self(file)
    }

    fn text(&self) -> String {
        fs::read_to_string(&self.0).unwrap()
    }

    /// Gives what was dropped. Whatever is accepted must then pass, and be accepted again without a change.
    fn accept(&self, report: &Report) -> Vec<String> {
        let dropped = report.update_known(&self.0).unwrap().dropped;
        assert_eq!(self.failures(report), (vec![], 0), "{}", self.text());
        assert!(!report.update_known(&self.0).unwrap().is_written, "{}", self.text());
        dropped
    }

    /// The names of the new offences, and how many entries are stale.
    fn failures(&self, report: &Report) -> (Vec<String>, usize) {
        let comparison = report.compare_with_known(&self.0).unwrap();
        (comparison.report.offences().iter().map(|it| it.subject.name.clone()).collect(), comparison.stale.len())
    }
}

#[test]
fn entries_belong_to_their_page() {
    let (known, home) = (Known::with(""), report(&[off("Save", 3.0)]).with_page("home"));
    known.accept(&home);
    assert_eq!(known.failures(&report(&[off("Save", 3.0)]).with_page("login")), (vec!["Save".into()], 0));
    assert!(known.accept(&report(&[off("Go", 2.0)]).with_page("a \"b\": c")).is_empty());
    let lines = "\"a \\u{22}b\\u{22}: c\" 90x90@1: \"Go\" left +2dp\n\"home\" 90x90@1: \"Save\" left +3dp\n";
    assert_eq!(known.text(), format!("{LATEST}{lines}"));
    assert_eq!(known.failures(&home), (vec![], 0));
}

#[test]
fn without_a_page_an_accept_replaces_the_screen_and_says_what_went() {
    let known = Known::with(&format!("{FIRST}90x90@1: \"Save\" left +3dp\n"));
    assert_eq!(known.failures(&report(&[off("Save", 3.0)]).with_page("home")), (vec![], 0));
    assert_eq!(known.accept(&report(&[off("Go", 2.0)])), ["90x90@1: \"Save\" left +3dp"]);
    assert_eq!(known.text(), format!("{FIRST}90x90@1: \"Go\" left +2dp\n"));
}

#[test]
fn a_key_covers_other_words_and_rows_at_its_distance() {
    let known = Known::with("");
    known.accept(&report(&[row("3 March", 3.0), row("2 March", 3.0)]));
    assert_eq!(known.text(), format!("{LATEST}90x90@1: key \"ul > li\" left +3dp\n"));
    let failures = |boxes: &[NamedBox]| known.failures(&report(boxes)).0;
    assert!(failures(&[row("4 March", 3.0), row("5 March", 3.0), row("6 March", 3.0)]).is_empty());
    assert!(failures(&[row("Better", 2.0), row("Too", 2.0)]).is_empty());
    assert_eq!(failures(&[row("Same", 3.0), row("Slip", 2.0), row("Worse", 4.0)]), ["Slip", "Worse"]);
    assert_eq!(failures(&[row("Same", 3.0), row("Other way", -3.0)]), ["Other way"]);
    assert_eq!(failures(&[off("3 March", 3.0).with_key("h1")]), ["3 March"]);
}

#[test]
fn a_file_is_upgraded_only_for_an_entry_that_needs_it() {
    let text = format!("{FIRST}90x90@1:  \"B\"  left 3.0dp\n# Why\n90x90@1: \"A\" left +3dp");
    let known = Known::with(&text);
    known.accept(&report(&[row("A", 3.0), row("B", 3.0)]));
    assert_eq!(known.text(), text);

    let lines = "# Why\n90x90@1: \"A\" left +5dp\n90x90@1: \"B\" left +2dp\n";
    assert!(known.accept(&report(&[row("A", 5.0), row("B", 2.0)])).is_empty());
    assert_eq!(known.text(), format!("{FIRST}{lines}"));
    known.accept(&report(&[row("A", 5.0), row("B", 2.0), row("C", 2.0)]));
    assert_eq!(known.text(), format!("{LATEST}{lines}90x90@1: key \"ul > li\" left +2dp\n"));
}

#[test]
fn what_a_run_did_not_check_stays_and_is_not_stale() {
    let known = Known::with("");
    let low = NamedBox::new("Low", 0.0, 4.0, 9.0, 9.0);
    known.accept(&report(&[off("Save", 3.0), off("Cancel", 3.0), row("A", 5.0), row("B", 5.0), low.clone()]));
    let boxes = [off("Save", 0.0), off("Cancel", 3.0), row("A", 5.0), row("B", 2.0), low];
    let some = report_of(audit().with_filter(|it| ["Save", "B"].contains(&&*it.name)), &boxes);
    assert_eq!(known.failures(&some), (vec!["B".into()], 1));
    assert_eq!(known.accept(&some), ["90x90@1: \"Save\" left +3dp"]);
    assert!(known.accept(&report_of(audit().with_edges([Edge::Start]), &boxes)).is_empty());
    assert_eq!(known.failures(&report(&boxes)), (vec![], 0));
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default()
    })]

    #[test]
    fn any_accept_passes_and_settles(
        runs in proptest::collection::vec(proptest::collection::vec((0..2, -4..5_i8, 0..3), 1..7), 1..5)
    ) {
        let known = Known::with("");
        for run in runs {
            let named = |&(name, left, key): &(i32, i8, i32)| {
                let subject = off(&name.to_string(), left.into());
                if key == 0 { subject } else { subject.with_key(key.to_string()) }
            };
            known.accept(&report(&run.iter().map(named).collect::<Vec<_>>()));
        }
    }
}
