//! Checking named boxes against guides.

mod support;

use rhythm_runtime::audit::{Audit, AuditError, NamedBox, Screen};
use rhythm_runtime::{Edge, Length, Metrics};
use support::{Recorder, Shape, overlay};

const PHONE: Screen = Screen::new(360.0, 640.0, 2.0);
const KEYLINE: &str = "keyline from=start distance=72dp";

fn audit(config: &str) -> Audit {
    Audit::new(&overlay(config))
}

fn at(left: f32, top: f32) -> NamedBox {
    NamedBox::new("Box", left, top, left + 100.0, top + 20.0)
}

fn report(audit: &Audit, subject: NamedBox) -> String {
    audit.check(&PHONE, &[subject]).unwrap().to_string()
}

#[test]
fn a_report_is_words_and_data() {
    let boxes = [at(72.0, 0.0), NamedBox::new("Subtitle", 75.0, 5.0, 99.0, 9.0)];
    let report = audit(KEYLINE).check(&PHONE, &boxes).unwrap();
    assert_eq!(report.to_string(), r#""Subtitle": left edge at 75dp is 3dp right of the keyline at 72dp (<inline>:1)"#);
    let [offence] = report.offences() else { panic!("{report}") };
    assert_eq!((offence.edge, offence.position(), offence.distance()), (Edge::Left, 75.0, Some(3.0)));
    assert_eq!((report.boxes_checked(), report.is_aligned()), (2, false));
}

#[test]
fn the_tolerance_is_one_device_pixel_unless_chosen() {
    let is_aligned = |audit: &Audit, left| report(audit, at(left, 0.0)).is_empty();
    assert_eq!([71.4, 71.5, 72.5, 72.6].map(|left| is_aligned(&audit(KEYLINE), left)), [false, true, true, false]);
    let loose = audit(KEYLINE).with_tolerance(Length::dp(3.0));
    assert_eq!([75.0, 75.1].map(|left| is_aligned(&loose, left)), [true, false]);
}

#[test]
fn a_guide_counts_only_where_it_passes_by() {
    let header_only = audit("inset height=100dp\n keyline from=left distance=16dp");
    assert_eq!(report(&header_only, at(16.0, 90.0)), "");
    assert_eq!(report(&header_only, at(16.0, 100.0)), r#""Box": left edge at 16dp has no guide passing by"#);
}

#[test]
fn an_axis_is_checked_only_if_it_has_guides() {
    assert_eq!(report(&audit("columns count=2 margin=16dp\n fill"), at(16.0, 33.0)), "");
    let with_baselines = audit(&format!("{KEYLINE}\ngrid-lines from=top step=8dp"));
    let expected = r#""Box": top edge at 30dp is 2dp above the grid line at 32dp (<inline>:2)"#;
    assert_eq!(report(&with_baselines, at(72.0, 30.0)), expected);
}

#[test]
fn start_is_the_right_edge_in_a_right_to_left_layout() {
    let mirrored = PHONE.with_metrics(Metrics::new(2.0).with_rtl(true));
    let report = audit(KEYLINE).check(&mirrored, &[at(188.0, 0.0), at(72.0, 0.0)]).unwrap();
    assert_eq!(report.offences().iter().map(|it| (it.edge, it.position())).collect::<Vec<_>>(), [(Edge::Right, 172.0)]);
}

#[test]
fn edges_boxes_and_guides_can_be_chosen() {
    let grid = audit(&format!("{KEYLINE}\ngrid-lines from=left step=8dp"));
    assert_eq!(report(&grid, at(80.0, 0.0)), "");
    assert!(report(&grid.clone().keylines_only(), at(80.0, 0.0)).contains("8dp right of the keyline"));
    assert!(report(&grid.clone().with_edges([Edge::End]), at(80.0, 0.0)).contains("right edge at 180dp"));
    let boxes = [at(72.0, 0.0), NamedBox::new("Ad", 3.0, 0.0, 9.0, 9.0)];
    grid.with_filter(|it| it.name != "Ad").check(&PHONE, &boxes).unwrap().assert_aligned();
}

#[test]
fn nothing_to_compare_is_never_a_pass() {
    let boxes = [at(72.0, 0.0)];
    assert_eq!(audit(KEYLINE).check(&PHONE, &[]), Err(AuditError::NoBoxes));
    assert_eq!(audit(KEYLINE).with_filter(|_| false).check(&PHONE, &boxes), Err(AuditError::NoBoxes));
    assert_eq!(audit(KEYLINE).check_screens(&[], |_| boxes.to_vec()), Err(AuditError::NoBoxes));
    assert_eq!(audit("label text=Note").check(&PHONE, &boxes), Err(AuditError::NoGuides));
    assert_eq!(audit(KEYLINE).with_edges([Edge::Top]).check(&PHONE, &boxes), Err(AuditError::NoGuides));
    assert_eq!(audit(KEYLINE).with_edges([]).check(&PHONE, &boxes), Err(AuditError::NoGuides));
    for invalid in [at(f32::NAN, 0.0), NamedBox::new("Crossed", 9.0, 0.0, 1.0, 5.0)] {
        assert!(matches!(audit(KEYLINE).check(&PHONE, &[invalid]), Err(AuditError::InvalidBox(_))));
    }
}

#[test]
#[should_panic(expected = "360 × 640 at scale 2:\n  \"Box\": left edge at 75dp")]
fn a_failed_assertion_names_the_screen() {
    audit(KEYLINE).check(&PHONE, &[at(75.0, 0.0)]).unwrap().assert_aligned();
}

#[test]
fn offenders_are_drawn_with_their_distance() {
    let mut canvas = Recorder::default();
    audit(KEYLINE).check(&PHONE, &[at(72.0, 0.0), at(75.0, 50.0)]).unwrap().draw(&mut canvas, &PHONE);
    assert!(matches!(canvas.shapes[0], Shape::Rect(rect, _) if (rect.left, rect.top) == (150, 100)));
    assert!(matches!(canvas.shapes.last(), Some(Shape::Text { content, .. }) if content == "3dp right"));
}
