//! The rules that a config states with `check`, and the boxes that an audit cannot judge.

mod support;

use rhythm_inflater::Inflater;
use rhythm_runtime::audit::{Area, Audit, AuditError, Judged, Kind, NamedBox, Reason, Report, Screen, View};
use rhythm_runtime::{Edge, Length, Overlay};
use support::{look, only_error, overlay};

const PHONE: Screen = Screen::new(360.0, 640.0, 2.0);

static LIST: Overlay = rhythm_macros::overlay!(
    "
    grid-lines step=8dp from=start
    check edges=start reach=8dp
      keyline distance=16dp from=start
      keyline distance=72dp from=start
    check edges=baseline tolerance=1px
      grid-lines step=4dp from=top
    "
);

fn at(left: f32, top: f32) -> NamedBox {
    NamedBox::new("Box", left, top, left + 40.0, top + 20.0)
}

fn distances(report: &Report) -> Vec<(Edge, f32)> {
    report.offences().iter().map(|it| (it.edge, it.distance().unwrap())).collect()
}

fn judged(config: &str, boxes: &[NamedBox]) -> Vec<(Edge, f32)> {
    distances(&Audit::new(&overlay(config)).check(&PHONE, boxes).unwrap())
}

#[test]
fn a_check_draws_its_children_unchanged() {
    let (plain, checked) = ("fill\ncolumns count=3\n fill", "check edges=end\n fill\n columns count=3\n  fill");
    assert_eq!(look(&[overlay(plain)]), look(&[overlay(checked)]));
}

#[test]
fn each_check_makes_its_own_demands_and_other_guides_only_draw() {
    let boxes = [at(24.0, 1.0), at(72.0, 1.0).with_baseline(17.0), at(200.0, 1.0).with_baseline(16.0), at(201.0, 1.0)];
    let report = Audit::new(&LIST).check(&PHONE, &boxes).unwrap();
    assert_eq!(distances(&report), [(Edge::Left, 8.0), (Edge::Baseline, 1.0)]);
    let line = r#""Box": baseline at 17dp is 1dp below the grid line at 16dp (<inline>:7)"#;
    assert_eq!(report.offences()[1].to_string(), line);
    assert_eq!(report.totals().to_string(), "2 offences; 3 boxes checked, 1 set aside (1 without an edge to judge)");
}

#[test]
fn rust_wins_over_the_config() {
    let off = |audit: Audit| distances(&audit.check(&PHONE, &[at(16.0, 0.0), at(26.0, 1.0)]).unwrap());
    assert_eq!(off(Audit::new(&LIST)), []);
    assert_eq!(off(Audit::new(&LIST).with_reach(Length::dp(10.0))), [(Edge::Left, 10.0)]);
    assert_eq!(off(Audit::new(&LIST).with_edges([Edge::Top])), [(Edge::Top, 1.0)]);
    assert_eq!(off(Audit::new(&LIST).with_edges([Edge::Top]).with_tolerance(Length::dp(1.0))), []);
}

#[test]
fn a_check_is_for_the_boxes_in_its_bounds() {
    let panes = "columns count=2\n check edges=left\n  keyline from=left distance=16dp";
    let wide = NamedBox::new("Wide", 16.0, 0.0, 340.0, 9.0);
    assert_eq!(judged(panes, &[at(16.0, 0.0), at(196.0, 0.0), wide, at(199.0, 0.0)]), [(Edge::Left, 3.0)]);
    let content = "inset left=16dp top=100dp\n check edges=left\n  columns count=2\n   fill";
    assert_eq!(judged(content, &[at(5.0, 0.0), at(13.0, 200.0)]), [(Edge::Left, -3.0)]);
}

#[test]
fn an_inner_check_inherits_what_it_does_not_say() {
    let config = "check edges=end tolerance=2dp\n check reach=9dp\n  keyline from=end distance=20dp";
    assert_eq!(judged(config, &[at(302.0, 0.0), at(303.0, 0.0), at(0.0, 0.0)]), [(Edge::Right, 3.0)]);
}

#[test]
fn judging_no_edge_is_an_error() {
    let error = Audit::new(&LIST).check(&PHONE, &[at(200.0, 0.0), at(16.0, 640.0)]).unwrap_err();
    let words = "no edge was judged, as every box was set aside: 1 off the screen, 1 without an edge to judge";
    assert_eq!(error.to_string(), words);
    let wide_only = overlay("keyline from=left distance=9\nwhen min-width=600dp\n check\n  fill");
    assert_eq!(Audit::new(&wide_only).check(&PHONE, &[at(16.0, 0.0)]), Err(AuditError::NoGuides));
}

#[test]
fn mistakes_in_the_rules_are_errors() {
    for (config, words) in [
        ("check edges=basline\n fill", "did you mean `baseline`?"),
        ("check edges=start,top\n fill", "`start|top`"),
        ("check edges=start top\n fill", "`edges=start|top`"),
        ("check kinds=surfce\n fill", "did you mean `surface`?"),
        ("check kinds=text,control\n fill", "`text|control`"),
        ("check kinds=text control\n fill", "`kinds=text|control`"),
        ("check edges=center\n keyline from=top distance=8", "no guides for the edge `center`"),
        ("keyline from=center distance=8", "expected an edge"),
        ("check reach=0\n fill", "must be more than zero"),
        ("check reach=2dp tolerance=2dp\n fill", "nothing can fail"),
        ("check edges=baseline\n keyline from=start distance=8", "no guides for the edge `baseline`"),
        ("check\n label text=Note", "checks nothing"),
        ("check", "checks nothing"),
        ("keyline from=baseline distance=8", "expected an edge"),
    ] {
        let error = only_error(Inflater::new().inflate_str(config)).to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn what_cannot_be_seen_is_set_aside() {
    let list = Area::new(0.0, 100.0, 360.0, 200.0);
    let boxes = [
        at(16.0, 8.0),
        at(19.0, 640.0),
        NamedBox::new("Point", 16.0, 8.0, 16.0, 8.0),
        at(19.0, 200.0).with_clip(list),
        NamedBox::new("Crossed", 9.0, 9.0, 20.0, 1.0),
        at(16.0, 93.0).with_clip(list),
    ];
    let audit = Audit::new(&overlay("keyline from=left distance=16dp\ngrid-lines from=top step=8dp"));
    let report = audit.clone().skip_invalid_boxes().check(&PHONE, &boxes).unwrap();
    let reasons: Vec<_> = report.set_aside().iter().map(|it| it.reason).collect();
    assert_eq!(reasons, [Reason::OffScreen, Reason::NoSize, Reason::Hidden, Reason::Invalid]);
    assert_eq!((report.boxes_checked(), report.is_aligned()), (2, true));
    assert!(matches!(audit.check(&PHONE, &boxes[2..3]), Err(AuditError::NothingJudged(_))));
    assert!(matches!(audit.check(&PHONE, &boxes), Err(AuditError::InvalidBox(_))));
}

#[test]
fn a_view_is_audited_in_its_own_bounds() {
    let boxes = [at(77.3, 10.0).with_baseline(19.0), at(80.3, 10.0).with_baseline(20.0)];
    let view = View::new(&LIST, Area::new(61.3, -99_001.0, 360.0, 999.0), boxes);
    let report = Audit::new(&LIST).check_views(&PHONE, &[view.with_visible(Area::new(0.0, 0.0, 360.0, 640.0))]);
    assert_eq!(distances(&report.unwrap()), [(Edge::Left, 3.0), (Edge::Baseline, 1.0)]);
}

#[test]
fn with_any_one_edge_will_do_and_the_nearest_is_blamed() {
    static HELD: Overlay = rhythm_macros::overlay!(
        "
        check edges=start|end|center any
          keyline from=start distance=16dp
          keyline from=start distance=50%
          keyline from=end distance=16dp
        "
    );
    let boxes = [16.0, 304.0, 160.0, 301.0, 162.0].map(|left| at(left, 0.0));
    let report = Audit::new(&HELD).check(&PHONE, &boxes).unwrap();
    assert_eq!(distances(&report), [(Edge::Right, -3.0), (Edge::Center, 2.0)]);
    assert!(report.to_string().contains("center at 182dp is 2dp right of the keyline at 180dp"), "{report}");

    let cells = "columns count=2\n check edges=left|right any\n  keyline from=right distance=10dp";
    assert_eq!(judged(cells, &[NamedBox::new("Wide", 50.0, 0.0, 350.0, 9.0)]), []);
    let both = "check edges=left|right any\n keyline from=left distance=56dp\ncheck edges=left\n keyline from=left distance=9dp";
    assert_eq!(judged(both, &[at(16.0, 0.0)]), [(Edge::Left, 7.0)]);
}

#[test]
fn kinds_are_exactly_what_is_judged() {
    static CARDS: Overlay = rhythm_macros::overlay!("check kinds=surface|control\n keyline from=left distance=0");
    let of = |kind, left, judged| {
        let mut subject = at(left, 0.0).with_kind(kind);
        subject.judged = judged;
        subject
    };
    let boxes = [
        of(Kind::Text, 1.0, Judged::Always),
        of(Kind::Surface, 2.0, Judged::OnRequest),
        of(Kind::Control, 3.0, Judged::OnRequest),
        of(Kind::Control, 4.0, Judged::Never),
        of(Kind::Group, 5.0, Judged::OnRequest),
        at(6.0, 0.0),
    ];
    let cards = |audit: Audit, boxes| distances(&audit.check(&PHONE, boxes).unwrap());
    assert_eq!(cards(Audit::new(&CARDS), &boxes), [(Edge::Left, 2.0), (Edge::Left, 3.0)]);
    assert_eq!(cards(Audit::new(&CARDS), &boxes[1..2]), [(Edge::Left, 2.0)]);
    assert_eq!(cards(Audit::new(&CARDS).with_filter(|it| it.left > 2.0), &boxes), [(Edge::Left, 3.0)]);
    assert_eq!(judged("check\n keyline from=left distance=0", &boxes), [(Edge::Left, 1.0), (Edge::Left, 6.0)]);
}

#[test]
fn an_error_names_the_reach_that_left_nothing_to_judge() {
    let near = overlay("check edges=start reach=8dp\n keyline from=start distance=16dp");
    let error = Audit::new(&near).check(&PHONE, &[at(32.0, 0.0), at(16.0, 640.0)]).unwrap_err().to_string();
    assert!(error.ends_with("`reach` left out 1 box more than 8dp from every guide: raise it, or drop it"), "{error}");
}

#[test]
fn a_check_that_would_pass_most_positions_is_told_what_tolerance_to_set() {
    let warnings = |config: &str, scale| {
        let screens = [Screen::new(360.0, 640.0, scale), Screen::new(400.0, 800.0, scale)];
        let report = Audit::new(&overlay(config)).check_screens(&screens, |_| vec![at(0.0, 0.0)]).unwrap();
        report.warnings().iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    let fine = "grid-lines from=top step=4dp";
    let words = "the guides of <inline>:1 would pass 75% of all positions at scale 1: set `tolerance=0.5px`";
    assert_eq!(warnings(fine, 1.0), [words]);
    assert!(warnings(fine, 2.0).is_empty() && warnings(&format!("check tolerance=0.5px\n {fine}"), 1.0).is_empty());
    assert!(warnings("grid-lines from=top step=1dp", 1.0)[0].contains("no tolerance mends that"));
    assert!(warnings("check edges=start|end any\n grid-lines from=left step=8dp", 1.0)[0].contains("61%"));
}
