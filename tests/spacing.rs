//! `spacing`: what it judges, what it leaves alone, and how its findings travel.

mod support;

use rhythm_inflater::Inflater;
use rhythm_macros::overlay;
use rhythm_runtime::audit::{Audit, AuditError, Capture, Kind, NamedBox, Report, Screen, Sides, Stated};
use rhythm_runtime::{Metrics, Overlay};

const SCREEN: Screen = Screen::new(360.0, 640.0, 1.0);
const SCALE: &str = "spacing scale=8dp|12dp|16dp|24dp";

fn boxed(key: &str, kind: Kind, parent: Option<usize>, [left, top, right, bottom]: [f32; 4]) -> NamedBox {
    let mut it = NamedBox::new(key, left, top, right, bottom).with_kind(kind).with_key(key);
    it.parent = parent;
    it
}

/// Of which only edges are known: a short title over a button, in a card for each start padding.
fn cards(paddings: &[f32]) -> Vec<NamedBox> {
    let (mut boxes, mut top) = (Vec::new(), 16.0);
    for padding in paddings {
        let (card, left) = (Some(boxes.len()), 16.0 + padding);
        boxes.push(boxed("div.card", Kind::Surface, None, [16.0, top, 344.0, top + 100.0]));
        boxes.push(boxed("h2.title", Kind::Text, card, [left, top + 16.0, 121.3, top + 36.0]));
        boxes.push(boxed("button.go", Kind::Control, card, [left, top + 44.0, left + 90.0, top + 84.0]));
        top += 112.0;
    }
    boxes
}

fn styled(subject: NamedBox, margin: [f32; 2], padding: [f32; 2]) -> NamedBox {
    let mut stated = Stated::default();
    [stated.margin, stated.padding] = [margin, padding].map(|[left, right]| Sides::new(left, 0.0, right, 0.0));
    subject.with_stated(stated)
}

fn report(config: &str, boxes: &[NamedBox]) -> Report {
    Audit::new(&support::overlay(config)).check(&SCREEN, boxes).unwrap()
}

fn found(config: &str, boxes: &[NamedBox]) -> Vec<String> {
    report(config, boxes).off_scale().iter().map(|it| format!("{}: {} {}", it.sort, it.what(), it.value)).collect()
}

#[test]
fn boxes_with_one_key_and_value_are_one_finding_that_names_the_nearest_tokens() {
    let tokens = r#"{"space": {"$type": "dimension", "xs": {"$value": "8px"}, "sm": {"$value": "12px"},
        "md": {"$value": "1rem"}, "pull": {"$value": "-13px"}}}"#;
    let config = "import file=\"tokens.json\"\n\n# App\nspacing scale=@{space}\n";
    let folder = support::folder_with(&[("tokens.json", tokens), ("app.rhythm", config)]);
    let overlays = Inflater::new().inflate_file(folder.path().join("app.rhythm")).unwrap().value;
    let report = Audit::new(&overlays[0]).check(&SCREEN, &cards(&[13.0, 16.0, 13.0])).unwrap();
    let line = report.to_string();
    let expected = "div.card: start padding is 13dp; the scale has 12dp (space.sm) and 16dp (space.md) (";
    assert!(line.starts_with(expected) && line.ends_with("app.rhythm:4)"), "{line}");
    assert!(!report.is_aligned() && report.set_aside().is_empty());
    assert_eq!(report.off_scale()[0].areas().map(|it| (it.left, it.right)).collect::<Vec<_>>(), [(16.0, 29.0); 2]);
    assert!(report.summary().to_string().contains(expected));
}

#[test]
#[should_panic = "div.card: start padding is 13dp; the scale has 12dp (@small) and 16dp"]
fn a_compiled_scale_fails_a_test() {
    static APP: Overlay = overlay!("@small=12dp\nspacing scale=8dp | @small | (@small + 4dp) heights=40dp");
    Audit::new(&APP).check(&SCREEN, &cards(&[13.0])).unwrap().assert_aligned();
}

#[test]
fn each_argument_has_its_effect() {
    let boxes = cards(&[13.0, 20.0]);
    assert_eq!(found(SCALE, &boxes), ["div.card: start padding 13", "div.card: start padding 20"]);
    assert_eq!(found("spacing step=4dp", &boxes), ["div.card: start padding 13"]);
    assert!(report("spacing step=4dp", &boxes).to_string().contains("has 12dp and 16dp"));
    assert_eq!(found(&format!("{SCALE} tolerance=1dp"), &boxes), ["div.card: start padding 20"]);
    assert_eq!(found("spacing heights=32dp|48dp", &boxes), ["button.go: height 40"]);
    assert_eq!(found("spacing scale=8dp|16dp", &cards(&[0.0, 16.0])), ["div.card: gap above 12"]);
}

#[test]
fn it_applies_in_its_bounds_and_the_innermost_holds() {
    let boxes = cards(&[13.0, 20.0]);
    assert_eq!(found(&format!("inset top=120dp\n {SCALE}"), &boxes), ["div.card: start padding 20"]);
    assert_eq!(found(&format!("inset top=120dp\n spacing step=4dp\n{SCALE}"), &boxes), ["div.card: start padding 13"]);
    let error = |config: String| Audit::new(&support::overlay(&config)).check(&SCREEN, &boxes).unwrap_err();
    assert_eq!(error(format!("when min-width=600dp\n {SCALE}")), AuditError::NoGuides);
    assert_eq!(error(format!("inset top=500dp\n {SCALE}")), AuditError::NothingMeasured);
}

#[test]
fn a_right_to_left_screen_starts_on_the_right() {
    let mut boxes = cards(&[13.0]);
    boxes.iter_mut().for_each(|it| (it.left, it.right) = (360.0 - it.right, 360.0 - it.left));
    let screen = SCREEN.with_metrics(Metrics::new(1.0).with_rtl(true));
    assert_eq!(
        Audit::new(&support::overlay(SCALE)).check(&screen, &boxes).unwrap().off_scale()[0].what(),
        "start padding"
    );
}

#[test]
fn leftover_room_is_not_judged() {
    let bar = |children: &[(Kind, [f32; 4])]| {
        let children = children.iter().map(|&(kind, edges)| boxed("child", kind, Some(0), edges));
        // An audit that measures nothing is an error, so there is a gap below the bar.
        let below = boxed("sheet", Kind::Surface, None, [0.0, 64.0, 360.0, 640.0]);
        [boxed("bar", Kind::Surface, None, [0.0, 0.0, 360.0, 56.0]), below]
            .into_iter()
            .chain(children)
            .collect::<Vec<_>>()
    };
    for boxes in [
        bar(&[(Kind::Text, [16.0, 17.0, 339.0, 39.0])]),
        bar(&[(Kind::Text, [141.0, 17.0, 219.0, 39.0])]),
        bar(&[(Kind::Text, [16.0, 17.0, 93.0, 39.0]), (Kind::Picture, [322.0, 17.0, 344.0, 39.0])]),
    ] {
        assert_eq!(found(SCALE, &boxes), [""; 0]);
    }
}

#[test]
fn what_is_seen_counts_and_what_was_set_is_blamed() {
    let columns = |half_gutter: f32| {
        let mut boxes = vec![styled(boxed("div.row", Kind::Group, None, [0.0, 0.0, 360.0, 50.0]), [0.0; 2], [0.0; 2])];
        for (left, padding) in [(0.0, [0.0, half_gutter]), (180.0, [half_gutter, 0.0])] {
            let card = [left + padding[0], 0.0, left + 180.0 - padding[1], 50.0];
            boxes.push(styled(
                boxed("div.col", Kind::Group, Some(0), [left, 0.0, left + 180.0, 50.0]),
                [0.0; 2],
                padding,
            ));
            boxes.push(styled(boxed("div.card", Kind::Surface, Some(boxes.len() - 1), card), [0.0; 2], [0.0; 2]));
        }
        boxes
    };
    assert_eq!(found(SCALE, &columns(6.0)), [""; 0], "two halves of 12");
    assert_eq!(found(SCALE, &columns(16.0)), [""; 0], "a sum of allowed values");
    assert_eq!(found(SCALE, &columns(7.0)), ["div.col: start padding and end padding 7"]);
}

#[test]
fn a_browsers_own_padding_is_not_blamed() {
    let button = |padding| {
        let mut stated = Stated::default();
        stated.padding = padding;
        [boxed("button", Kind::Control, None, [0.0, 0.0, 80.0, 24.0]).with_stated(stated)]
    };
    let config = format!("{SCALE} heights=24dp");
    assert_eq!(found(&config, &button(Sides::new(6.0, 1.0, 6.0, 1.0))), [""; 0]);
    assert_eq!(found(&config, &button(Sides::new(6.0, 2.0, 6.0, 2.0))), ["button: start padding and end padding 6"]);
}

#[test]
fn a_known_value_excuses_only_itself() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("app.known");
    report(SCALE, &cards(&[13.0])).accept(&path).unwrap();
    let entry = r#"360x640@1: key "div.card" start-padding 13dp"#;
    assert_eq!(std::fs::read_to_string(&path).unwrap().lines().last(), Some(entry));
    let compare = |paddings| report(SCALE, &cards(paddings)).compare_with_known(&path).unwrap();
    let same = compare(&[13.0, 13.0]);
    assert!(same.report.is_aligned() && same.known == 1 && same.stale.is_empty());
    let other = compare(&[11.0]);
    assert!(!other.report.is_aligned() && other.stale == [entry]);

    let filtered = Audit::new(&support::overlay(SCALE)).with_filter(|it| it.name != "div.card");
    assert!(!filtered.check(&SCREEN, &cards(&[13.0])).unwrap().accept_known(&path).unwrap().is_written);
    assert_eq!(report(SCALE, &cards(&[16.0])).accept_known(&path).unwrap().dropped, [entry]);
}

#[test]
fn mistakes_are_named() {
    for (config, message) in [
        ("spacing", "`spacing` needs one of"),
        ("spacing scale", "`scale` needs a value"),
        ("spacing scale=4dp step=4dp", "cannot be used together"),
        ("spacing scale=4dp|8pd", "unknown unit `pd`"),
        ("spacing scale=4dp||8dp", "a length is missing"),
        ("spacing scale=4dp|-8dp", "no negative lengths"),
        ("spacing scale=4dp,8dp", "expected a length"),
        ("spacing heights=4dp|@tall", "unknown variable `@tall`"),
        ("@a=4dp|@a\nspacing scale=@a", "nested too deeply"),
        (&format!("spacing scale={}1", "1|".repeat(1000)), "too many lengths"),
    ] {
        let error = support::only_error(Inflater::new().inflate_overlay(config));
        assert!(error.message().contains(message), "{config}: {error}");
    }
}

#[test]
fn a_tidy_screen_passes_its_first_config_until_a_padding_changes() {
    let config = Capture::new(&SCREEN, cards(&[16.0; 5])).to_config();
    let rules: Vec<_> = config.lines().filter_map(|line| line.split("//").next()).map(str::trim).collect();
    for rule in ["spacing scale=8dp|12dp|16dp", "spacing heights=40dp", "keyline distance=32dp from=start"] {
        assert!(rules.contains(&rule), "{config}");
    }
    report(&config, &cards(&[16.0; 5])).assert_aligned();
    assert_eq!(found(&config, &cards(&[16.0, 24.0, 16.0])), ["div.card: start padding 24"]);
}

#[test]
fn a_first_config_lists_slips_and_has_no_rule_on_weak_evidence() {
    let config = Capture::new(&SCREEN, cards(&[16.0, 16.0, 13.0, 16.0, 16.0])).to_config();
    assert!(config.contains("//   13dp in 1 box: div.card start padding\nspacing scale=8dp|12dp|16dp\n"), "{config}");
    assert!(config.contains("//   h2.title starts at 29dp"), "{config}");

    let config = Capture::new(&SCREEN, &cards(&[16.0])[..1]).to_config();
    assert!(config.lines().skip(1).all(|line| line.starts_with("// No ") && line.contains("weak")), "{config}");
}

#[test]
fn a_margin_beside_a_bar_that_has_none_is_judged() {
    let boxes = [
        boxed("main", Kind::Group, None, [0.0, 0.0, 360.0, 640.0]),
        boxed("bar", Kind::Surface, Some(0), [0.0, 0.0, 360.0, 56.0]),
        boxed("button", Kind::Control, Some(0), [13.0, 72.0, 347.0, 112.0]),
    ];
    assert_eq!(found(SCALE, &boxes), ["button: start margin 13"]);
}

#[test]
fn a_control_is_judged_by_its_height_unless_it_was_stretched_or_is_a_text_area() {
    let control = |key: &str, line: f32| {
        let mut stated = Stated::default();
        (stated.padding, stated.hold.y) = (Sides::all(16.0), Some(rhythm_runtime::audit::Hold::Both));
        let label = boxed("text", Kind::Text, Some(0), [16.0, 16.0, 60.0, 40.0]).with_stated(Stated::default());
        let ink = rhythm_runtime::audit::Ink::new(label.area(), 1, line);
        let boxes = [boxed(key, Kind::Control, None, [0.0, 0.0, 76.0, 56.0]).with_stated(stated), label.with_ink(ink)];
        found("spacing step=8dp heights=40dp", &boxes)
    };
    assert_eq!(control("button", 24.0), ["button: height 56"]);
    assert!(control("button", 16.0).is_empty() && control("textarea", 24.0).is_empty());
}

#[test]
fn a_scale_with_commas_is_told_how_to_join_its_lengths() {
    let error = support::only_error(Inflater::new().inflate_overlay("spacing scale=4,8,1.5sp"));
    assert_eq!(error.help(), Some("lengths are joined with `|`: write `4dp|8dp|1.5sp`"));
}
