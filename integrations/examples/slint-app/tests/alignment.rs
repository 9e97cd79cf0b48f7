//! The example app sits on its grid. This is the test to copy into an app of your own.

use rhythm::audit::{Audit, Report, Screen};
use slint_app::{OVERLAYS, Trails};

fn audit(is_nudged: bool) -> Report {
    rhythm_slint::start_headless();
    let ui = Trails::new().unwrap();
    ui.set_is_nudged(is_nudged);
    let screens = [Screen::new(360.0, 640.0, 1.0), Screen::new(600.0, 400.0, 1.5)];
    rhythm_slint::audit(&Audit::new(&OVERLAYS[0]), &screens, &ui).unwrap()
}

#[test]
fn every_element_is_on_the_grid() {
    let report = audit(false);
    report.assert_aligned();
    assert_eq!(report.boxes_checked(), 2 * 6);
}

#[test]
fn an_element_moved_by_3dp_is_named_alone() {
    let offences: Vec<_> = audit(true).offences().iter().map(ToString::to_string).collect();
    assert_eq!(offences, [r#""slider 1": left edge at 19dp is 3dp right of the keyline at 16dp (app.rhythm:5)"#; 2]);
}
