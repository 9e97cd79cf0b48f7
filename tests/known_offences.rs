//! Whose entries a file of known offences holds: pages, keys and filtered runs.

mod support;

use rhythm_runtime::audit::{Audit, NamedBox, Report, Screen};
use rhythm_runtime::{Edge, Length, Metrics};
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
        let dropped = report.accept_known(&self.0).unwrap().dropped;
        assert_eq!(self.failures(report), (vec![], 0), "{}", self.text());
        assert!(!report.accept_known(&self.0).unwrap().is_written, "{}", self.text());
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

#[test]
fn what_keylines_alone_cannot_judge_stays() {
    let (known, boxes) = (Known::with(""), [NamedBox::new("Save", 3.0, 4.0, 9.0, 9.0)]);
    let audit = Audit::new(&support::overlay("keyline from=left distance=0\ngrid-lines from=top step=32"));
    known.accept(&report_of(audit.clone(), &boxes));
    let mended = report_of(audit.keylines_only(), &[NamedBox::new("Save", 0.0, 4.0, 9.0, 9.0)]);
    assert_eq!(known.failures(&mended), (vec![], 1));
    assert_eq!(known.accept(&mended), ["90x90@1: \"Save\" left +3dp"]);
}

#[test]
fn the_entry_of_an_edge_out_of_reach_stays() {
    let known = Known::with("");
    known.accept(&report(&[NamedBox::new("Save", 9.0, 3.0, 20.0, 9.0)]));
    let near = report_of(audit().with_reach(Length::dp(4.0)), &[off("Save", 9.0)]);
    assert_eq!(known.failures(&near), (vec![], 1));
    assert_eq!(known.accept(&near), ["90x90@1: \"Save\" top +3dp"]);
}

#[test]
fn the_entry_of_a_box_that_was_set_aside_stays() {
    let (known, fine) = (Known::with(""), off("Fine", 0.0));
    known.accept(&report(&[off("Save", 9.0)]));
    let near = audit().skip_invalid_boxes().with_reach(Length::dp(4.0));
    for [top, bottom] in [[700.0, 720.0], [9.0, 2.0], [20.0, 30.0]] {
        let report = report_of(near.clone(), &[fine.clone(), NamedBox::new("Save", 9.0, top, 20.0, bottom)]);
        assert!(known.accept(&report).is_empty(), "{top}");
    }
    let one_row_unseen = report(&[off("Save", 0.0), off("Save", 700.0)]);
    assert_eq!(known.accept(&one_row_unseen), ["90x90@1: \"Save\" left +9dp"]);
}

#[test]
fn a_key_does_not_excuse_another_row_at_another_distance() {
    let known = Known::with("");
    known.accept(&report(&[row("A", 10.0), row("B", 0.0)]));
    let other = report(&[row("A", 0.0), row("B", 9.0)]);
    assert_eq!(known.failures(&other), (vec!["B".into()], 1));
    assert!(known.failures(&report(&[row("A", 9.0), row("Unseen", 700.0)])).0.is_empty());
    known.accept(&other);
    assert_eq!(known.text(), format!("{LATEST}90x90@1: key \"ul > li\" left +9dp\n"));
}

#[test]
fn a_smaller_distance_on_the_other_side_is_better() {
    let known = Known::with(&format!("{FIRST}90x90@1: \"Save\" left +5dp\n"));
    assert_eq!(known.failures(&report(&[off("Save", -4.0)])), (vec![], 0));
    assert_eq!(known.failures(&report(&[off("Save", -6.0)])).0, ["Save"]);
}

#[test]
fn both_runs_say_that_an_upgrade_took_a_pages_excuses() {
    let known = Known::with(&format!("{FIRST}90x90@1: \"Save\" left +3dp\n"));
    let home = report(&[off("Save", 3.0)]).with_page("home");
    let warnings = || home.compare_with_known(&known.0).unwrap().warnings;
    assert!(warnings().is_empty());
    let login = report(&[off("Go", 2.0)]).with_page("login").accept_known(&known.0).unwrap();
    assert!(login.warnings[0].contains("its 1 entry without a page will serve only runs without one"));
    assert_eq!(known.failures(&home).0, ["Save"]);
    assert!(warnings()[0].starts_with("1 offence is listed without a page"));
    assert!(home.accept_known(&known.0).unwrap().warnings.is_empty() && warnings().is_empty());
}

#[test]
fn a_screen_that_no_run_has_is_told() {
    let lines = ["90x90@1.0", "90×90@1", "banana", "banana"].map(|it| format!("{it}: \"Save\" left +3dp\n")).concat();
    let known = Known::with(&format!("{FIRST}{lines}"));
    let odd = Screen::new(90.25, 90.0, 1.0).with_metrics(Metrics::new(2.625).with_rtl(true).with_font_scale(1.3));
    let report = audit().check(&odd, &[off("Save", 3.0)]).unwrap();
    let warnings = || report.compare_with_known(&known.0).unwrap().warnings;
    assert_eq!(
        warnings(),
        [
            "line 2 excuses nothing, as no screen is called `90x90@1.0`: write `90x90@1`",
            "line 3 excuses nothing, as no screen is called `90×90@1`: write `90x90@1`",
            "line 4 excuses nothing, as no screen is called `banana`: write one like `360x640@2` or `360x640@2 rtl font 1.3`",
        ]
    );
    known.accept(&report);
    assert_eq!(warnings().len(), 3);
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
