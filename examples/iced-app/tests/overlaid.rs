//! The wrapper widget, in real iced layouts.

mod support;

use iced::widget::{button, column, container, pick_list, row, scrollable, space, text, text_input};
use iced::{Color, Element, Event, Fill, mouse};
use iced_test::simulator;
use rhythm::iced::Overlaid;
use rhythm::{Insets, Overlay, OverlayGroup, overlay};
use support::{RED, WHITE, render};

static KEYLINE: Overlay = overlay!("keyline from=left distance=15dp thickness=1px color=red");
static COVER: Overlay = overlay!("fill color=red");

fn shown(overlay: &Overlay) -> OverlayGroup {
    OverlayGroup::from(overlay).show_in_release()
}

fn blank<'a>() -> Element<'a, ()> {
    space().width(Fill).height(Fill).into()
}

/// `.ci/run` also runs this one without debug assertions.
#[test]
fn a_release_build_shows_nothing_unless_asked() {
    let by_default = render(Overlaid::new(blank(), &KEYLINE, 1.0).into(), 1.0, []).red_in_row(5);
    assert_eq!(by_default, if cfg!(debug_assertions) { vec![14] } else { vec![] });
    assert_eq!(render(Overlaid::new(blank(), shown(&KEYLINE), 1.0).into(), 1.0, []).red_in_row(5), [14]);
}

#[test]
fn a_line_is_one_sharp_pixel_at_every_scale() {
    for (scale, x) in [(1.0, 14), (1.5, 21), (2.0, 29)] {
        let picture = render(Overlaid::new(blank(), shown(&KEYLINE), scale).into(), scale, []);
        assert_eq!(picture.red_in_row(7), [x]);
        assert_eq!(picture.red_in_column(x).len(), (200.0 * scale) as usize);
    }
}

#[test]
fn a_grid_can_stand_beside_a_side_panel() {
    let grid = overlay!("grid-lines from=left step=50dp color=red");
    let view = row![space().width(61), Overlaid::new(blank(), shown(&grid), 1.5)];
    assert_eq!(render(view.into(), 1.5, []).red_in_row(100), [92, 167, 242]);
}

#[test]
fn it_scrolls_with_its_content_to_the_far_end() {
    let grid = overlay!("grid-lines from=top step=100dp color=red");
    for (offset, lines) in [(0.0, [0, 150]), (30.0, [105, 255]), (31.0, [103, 253]), (99_730.0, [105, 255])] {
        let view = scrollable(Overlaid::new(space().width(100).height(100_000), shown(&grid), 1.5));
        let wheel = mouse::Event::WheelScrolled { delta: mouse::ScrollDelta::Pixels { x: 0.0, y: -offset } };
        assert_eq!(render(view.into(), 1.5, [Event::Mouse(wheel)]).red_in_column(20), lines, "at {offset}");
    }
}

#[test]
fn it_goes_over_or_under_boxes_and_text() {
    let overlaid = || {
        let block = container(text("MMM").size(40)).width(150).style(|_| container::background(Color::WHITE));
        Overlaid::new(container(block).width(Fill), shown(&COVER), 1.0)
    };
    assert_eq!(render(overlaid().into(), 1.0, []).red_in_row(26).len(), 200);
    let under = render(overlaid().under().into(), 1.0, []);
    assert_eq!([under.at(140, 2), under.at(160, 2)], [WHITE, RED]);
}

#[test]
fn a_label_has_text_and_a_problem_shows() {
    let label = overlay!("label text=Note gravity=top|left text-size=40dp color=white text-color=red");
    let picture = render(Overlaid::new(blank(), shown(&label), 1.0).into(), 1.0, []);
    assert!((0..100).any(|x| picture.at(x, 25) == RED));

    let group = shown(&KEYLINE);
    group.set_problem(Some("error: broken"));
    let picture = render(Overlaid::new(blank(), group, 1.0).into(), 1.0, []);
    assert_eq!((picture.at(2, 2), picture.red_in_row(190)), ([70, 10, 20], vec![14]));
}

#[test]
fn layout_clicks_focus_and_pop_ups_are_the_contents_own() {
    let form = || {
        column![
            button("Save").on_press("saved".to_owned()),
            text_input("", "").id("name").on_input(|typed| typed),
            pick_list(["picked"], None::<&str>, str::to_owned).width(100),
        ]
    };
    let use_form = |view: Element<'_, String>| {
        let mut window = simulator(view);
        let bounds = window.click("Save").unwrap().bounds();
        let input = window.click(iced_test::selector::id("name")).unwrap().bounds();
        window.typewrite("a");
        // The list, and then the first entry of its menu.
        for below in [15.0, 45.0] {
            let position = iced::Point::new(20.0, input.y + input.height + below);
            window.point_at(position);
            window.simulate([Event::Mouse(mouse::Event::CursorMoved { position })]);
            window.simulate(iced_test::simulator::click());
        }
        (bounds, window.into_messages().collect::<Vec<_>>())
    };
    let (bare, overlaid) = (use_form(form().into()), use_form(Overlaid::new(form(), shown(&COVER), 1.0).into()));
    assert_eq!(overlaid.1, ["saved", "a", "picked"]);
    assert_eq!(overlaid, bare);
}

#[test]
fn direction_font_scale_and_safe_area_reach_the_overlay() {
    let margin = overlay!("safe-area\n keyline from=start distance=10sp thickness=1px color=red");
    let overlaid = Overlaid::new(blank(), shown(&margin), 1.0).with_rtl(true).with_font_scale(1.5);
    assert_eq!(render(overlaid.with_safe_area(Insets::new(0, 0, 20, 0)).into(), 1.0, []).red_in_row(5), [165]);
}

#[test]
fn a_labels_text_is_cut_to_its_clip() {
    let label = overlay!(
        "inset width=30 clip-only\n label text=HHHH gravity=top|left text-size=40dp color=white text-color=red"
    );
    let picture = render(Overlaid::new(blank(), shown(&label), 1.0).into(), 1.0, []);
    assert!((0..30).any(|x| picture.at(x, 25) == RED));
    assert!((31..200).all(|x| picture.at(x, 25) == WHITE));
}
