//! The rules that a config states with `check`, and the boxes that an audit cannot judge.

mod support;

use rhythm_inflater::Inflater;
use rhythm_runtime::audit::{Area, Audit, AuditError, NamedBox, Reason, Report, Screen, View};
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
