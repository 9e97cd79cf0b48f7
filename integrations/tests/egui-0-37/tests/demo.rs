//! The audit on an app that was not written for it: egui's own demo, in an `egui_kittest` harness.

use egui_demo_lib::{DemoWindows, View, WidgetGallery};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use rhythm::audit::{Audit, Report};
use rhythm::egui::audit_frame;
use rhythm::{Edge, Overlay, overlay};

/// Every widget offends, so that a report names them all.
static NOWHERE: Overlay = overlay!("keyline distance=1px from=right");

fn check(harness: &mut Harness<'_>, audit: &Audit) -> Report {
    audit_frame(audit, &harness.ctx.clone(), || harness.step()).unwrap()
}

fn names(harness: &mut Harness<'_>) -> Vec<String> {
    let report = check(harness, &Audit::new(&NOWHERE).with_edges([Edge::Left]));
    report.offences().iter().map(|it| it.subject.name.clone()).collect()
}

#[test]
fn the_whole_demo_has_its_controls_checked_and_no_handles() {
    let mut demo = DemoWindows::default();
    let mut harness = Harness::builder().allow_missing_glyphs().with_size([1280.0, 800.0]).build_ui(|ui| demo.ui(ui));
    harness.run_steps(10);
    let report = check(&mut harness, &Audit::new(&NOWHERE).with_edges([Edge::Left]));
    let boxes: Vec<_> = report.offences().iter().map(|it| &it.subject).collect();
    for name in ["Slider (slider)", "Slider (number field)", "RangeSlider (slider)", "Click me!"] {
        assert!(boxes.iter().any(|it| it.name == name), "no {name:?} in {report}");
    }
    // A resize handle is at most 10 points across. Of what a person sees here, only a full stop and
    // the links in small print are as thin.
    let thin = boxes.iter().filter(|it| (it.right - it.left).min(it.bottom - it.top) <= 10.0);
    assert_eq!(
        thin.map(|it| it.name.as_str()).collect::<Vec<_>>(),
        [".", "(source code)", "(source code)", "Source code of the widget gallery"]
    );
    assert!(boxes.iter().all(|it| it.top < 800.0 && it.bottom > 0.0));
}

#[test]
fn a_screen_that_clicks_lead_to_is_checked() {
    let mut gallery = WidgetGallery::default();
    let mut harness = Harness::builder().allow_missing_glyphs().with_size([600.0, 800.0]).build_ui(|ui| gallery.ui(ui));
    let is_inside = |name: &String| name.trim() == "It's a";
    assert!(!names(&mut harness).iter().any(is_inside));
    harness.get_by_label("Click to see what is hidden!").click();
    harness.run_steps(10);
    let names = names(&mut harness);
    assert!(names.iter().any(is_inside), "{names:#?}");
}
