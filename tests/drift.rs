//! One slip above a grid of lines is one finding.

mod support;

use rhythm_runtime::audit::{Audit, Kind, NamedBox, Screen, Sides};

/// A row every 24dp, from `top` down.
fn rows(name: &str, top: f32, count: u8) -> Vec<NamedBox> {
    let row = |index| (format!("{name} {index}"), top + 24.0 * f32::from(index));
    (0..count).map(row).map(|(name, top)| NamedBox::new(name, 100.0, top, 300.0, top + 16.0)).collect()
}

fn surface(name: &str, top: f32, bottom: f32) -> NamedBox {
    NamedBox::new(name, 100.0, top, 360.0, bottom).with_kind(Kind::Surface)
}

fn findings(boxes: &[Vec<NamedBox>]) -> Vec<String> {
    let grid = support::overlay("check edges=top|bottom\n grid-lines from=top step=8dp");
    let report = Audit::new(&grid).check(&Screen::new(360.0, 640.0, 2.0), &boxes.concat()).unwrap();
    report.findings().iter().map(ToString::to_string).collect()
}

#[test]
fn each_drift_is_one_finding_that_names_its_border() {
    let header = surface("Header", 0.0, 50.0).with_border(Sides::new(0.0, 0.0, 0.0, 2.0));
    let sidebar = (0..70_u8).map(|it| f32::from(it) * 8.0).map(|top| NamedBox::new("Side", 0.0, top, 90.0, top + 8.0));
    let surfaces = vec![header, surface("Rule", 170.0, 171.0)];
    assert_eq!(
        findings(&[rows("Late", 171.0, 3), rows("Head", 0.0, 2), rows("Row", 50.0, 5), surfaces, sidebar.collect()]),
        [
            r#"10 × top edge is 2dp below a grid line (<inline>:2): the drift starts at "Row 0", after the 2dp border of "Header", and 9 more follow from it"#,
            r#"6 × top edge is 3dp below a grid line (<inline>:2): the drift starts at "Late 0", after the 1dp rule "Rule", and 5 more follow from it"#,
        ]
    );
}

#[test]
fn a_border_that_does_not_account_for_the_drift_is_not_blamed() {
    let header = surface("Header", 0.0, 50.0).with_border(Sides::all(1.0));
    let found = findings(&[rows("Head", 0.0, 2), rows("Row", 51.0, 3), vec![header]]);
    assert!(found[0].ends_with(r#"the drift starts at "Row 0", and 5 more follow from it"#), "{found:?}");
}

#[test]
fn scattered_offences_and_a_grid_that_is_off_from_the_top_are_no_drift() {
    let scattered: Vec<_> = (0..8_u8).map(|it| rows("Row", f32::from(it * 24 + it % 2 * 2), 1)).collect();
    for found in [findings(&scattered), findings(&[rows("Row", 2.0, 9)])] {
        assert!(!found.is_empty() && found.iter().all(|finding| !finding.contains("drift")), "{found:?}");
    }
}
