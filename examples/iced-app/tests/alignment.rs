//! The example app sits on its grid. This is the test to copy into an app of your own.

use iced_app::{OVERLAYS, view};
use rhythm::audit::{Audit, Report, Screen};

fn audit(is_nudged: bool) -> Report {
    let screens = [1.0, 1.25, 1.5, 2.0].map(|scale| Screen::new(360.0, 640.0, scale));
    // Text that is centred in an avatar or a button belongs on no line. The button's own box has an id.
    let audit = Audit::new(&OVERLAYS[0]).with_filter(|widget| widget.name.len() > 1 && widget.name != "Next overlay");
    rhythm::iced::audit(&audit, &screens, |_| view(is_nudged, ())).unwrap()
}

#[test]
fn every_widget_is_on_the_grid() {
    let report = audit(false);
    report.assert_aligned();
    assert_eq!(report.boxes_checked(), 4 * 11);
}

#[test]
fn a_widget_moved_by_3dp_is_named_alone() {
    let offences: Vec<_> = audit(true).offences().iter().map(ToString::to_string).collect();
    let expected =
        r#""40 minutes, serves two": left edge at 75dp is 3dp right of the keyline at 72dp (overlays/app.rhythm:7)"#;
    assert_eq!(offences, [expected; 4]);
}
