//! What the audit sees of an iced view.

mod support;

use iced::widget::{
    checkbox, column, container, pick_list, radio, rich_text, row, scrollable, space, span, text, text_input, toggler,
};
use iced::{Element, Padding, color};
use rhythm::audit::{Audit, Report, Screen};
use rhythm::iced::{Overlaid, audit};
use rhythm::{Edge, Overlay, overlay};
use support::render;

const SCREEN: Screen = Screen::new(200.0, 200.0, 1.5);

/// No widget is on it, so every one that is judged is in the report.
static NOWHERE: Overlay = overlay!("keyline from=left distance=-99dp\nkeyline from=top distance=-99dp");

fn report<'a>(edge: Edge, view: impl Fn() -> Element<'a, ()>) -> Report {
    audit(&Audit::new(&NOWHERE).with_edges([edge]), &[SCREEN], |_| view()).unwrap()
}

fn names(report: &Report) -> Vec<&str> {
    report.offences().iter().map(|offence| &*offence.subject.name).collect()
}

#[test]
fn it_sees_what_the_manual_lists() {
    let view = || {
        column![
            text("Text"),
            checkbox(true).label("Checkbox"),
            text_input("", ""),
            container(radio("Wrapped", 1, None, |_| ())).id("choice"),
            rich_text![span::<(), _>("Rich")],
            radio("Radio", 1, None, |_| ()),
            toggler(true).label("Toggler"),
            pick_list(["Pick"], Some("Pick"), |_| ()),
        ]
        .into()
    };
    assert_eq!(names(&report(Edge::Left, view)), ["Text", "Checkbox", "text field 1", "choice"]);
}

#[test]
fn a_scrollable_hides_rows_and_cuts_edges() {
    let list = || scrollable(column((0..25).map(|index| text(index).height(20).into()))).height(90).into();
    assert_eq!(names(&report(Edge::Left, list)), ["0", "1", "2", "3", "4"]);
    assert_eq!(names(&report(Edge::Bottom, list)), ["0", "1", "2", "3"]);
    assert_eq!(report(Edge::Left, list).set_aside().len(), 20);
}

#[test]
fn an_overlaid_part_is_audited_in_its_own_bounds() {
    static MARGIN: Overlay = overlay!("keyline from=left distance=16dp");
    for side in [33, 61] {
        let line = |left: u32, words| container(text(words)).padding(Padding::ZERO.left(left));
        let list = || scrollable(Overlaid::new(column![line(16, "On"), line(19, "Off")], &MARGIN, 1.0));
        let view = |_: &Screen| Element::<()>::from(row![text("Side").width(side), list()]);
        let report = audit(&Audit::new(&MARGIN), &[SCREEN], view).unwrap();
        assert_eq!((names(&report), report.offences()[0].distance()), (vec!["Off"], Some(3.0)));
    }
}

#[test]
fn a_baseline_is_the_foot_of_an_h_as_it_is_drawn() {
    for (size, scale) in [(11.0, 1.0), (14.0, 1.25), (17.5, 1.5), (24.0, 2.0), (40.0, 2.625)] {
        let letter = || text("H").font(support::FONT).size(size).color(color!(0xFF0000));
        let centred = || letter().height(70).center().into();
        let in_checkbox = || checkbox(false).label("H").font(support::FONT).text_size(size).size(30).into();
        let widgets: [&dyn Fn() -> Element<'static, ()>; 3] = [&|| letter().into(), &centred, &in_checkbox];
        for (widget, ink_from) in widgets.into_iter().zip([0.0, 0.0, 34.0]) {
            let view = || Element::from(column![space().height(13.3), widget()]);
            let (baselines, screen) =
                (Audit::new(&NOWHERE).with_edges([Edge::Baseline]), Screen::new(200.0, 200.0, scale));
            let said = audit(&baselines, &[screen], |_| view()).unwrap().offences()[0].position() * scale;
            let drawn = render(view(), scale, []).foot_of_ink((ink_from * scale) as usize) as f32;
            assert!((said - drawn).abs() <= 0.01, "{size} at {scale}: said {said}, drawn at {drawn}");
        }
    }
}
