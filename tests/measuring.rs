//! What a tape shows over a scene, in any toolkit.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rhythm_macros::overlay;
use rhythm_runtime::audit::{Area, Audit, Kind, NamedBox, Screen, Sides, View};
use rhythm_runtime::measure::{Scene, Tape};
use rhythm_runtime::{Canvas, Color, Overlay, Rect, Text};

static NONE: Overlay = Overlay::new(&[]);

#[derive(Default)]
struct Labels(Vec<(String, Rect)>);

impl Canvas for Labels {
    fn fill_rect(&mut self, rect: Rect, _: Color) {
        assert!(!rect.is_empty());
    }

    fn draw_text(&mut self, text: &Text<'_>, _: Rect) {
        self.0.push((text.content.into(), text.rect));
    }
}

fn screen(scale: f32) -> Screen {
    Screen::new(800.0, 600.0, scale)
}

fn scene(overlay: &Overlay, scale: f32, boxes: &[NamedBox]) -> Scene {
    Scene::new(&screen(scale), &[View::new(overlay, Area::new(0.0, 0.0, 800.0, 600.0), boxes)])
}

/// A box is pinned at each place but the last.
fn labels(scene: &Scene, places: &[[f32; 2]]) -> Vec<(String, Rect)> {
    let (mut tape, mut labels) = (Tape::default(), Labels::default());
    for &[x, y] in places {
        tape.pin(scene);
        tape.point(scene, x, y);
    }
    tape.draw(&mut labels, scene);
    labels.0
}

fn texts(scene: &Scene, places: &[[f32; 2]]) -> Vec<String> {
    labels(scene, places).into_iter().map(|(text, _)| text).collect()
}

/// Within its border, a title is 16 from the start, and a button 13 below that.
fn card() -> [NamedBox; 4] {
    [
        NamedBox::new("card", 100.0, 100.0, 402.0, 211.0).with_kind(Kind::Surface).with_border(Sides::all(1.0)),
        NamedBox::new("title", 117.0, 117.0, 217.0, 141.0).with_kind(Kind::Text).with_baseline(135.5).with_parent(0),
        NamedBox::new("button", 117.0, 154.0, 197.0, 194.0).with_kind(Kind::Control).with_parent(0),
        NamedBox::new("badge", 450.0, 300.0, 470.0, 320.0).with_kind(Kind::Picture),
    ]
}

const CARD: [f32; 2] = [105.0, 105.0];
const TITLE: [f32; 2] = [120.0, 120.0];
const BUTTON: [f32; 2] = [120.0, 160.0];
const BADGE: [f32; 2] = [460.0, 310.0];

#[test]
fn a_box_shows_its_room_size_and_baseline() {
    let shown = texts(&scene(&NONE, 1.5, &card()), &[TITLE]);
    assert_eq!(shown, ["13", "16", "16", "184", "title  100 × 24", "baseline 18.5 from its top"]);
    assert!(texts(&scene(&NONE, 1.0, &card()), &[[5.0, 5.0]]).is_empty());
}

#[test]
fn the_distance_from_a_guide_is_the_audits() {
    let overlay = overlay!("keyline from=left distance=113.25dp\nkeyline from=top distance=154dp");
    let report = Audit::new(&overlay).check(&screen(1.5), &card()).unwrap();
    let offence = report.offences().iter().find(|it| it.subject.name == "button").unwrap();
    let shown = texts(&scene(&overlay, 1.5, &card()), &[BUTTON]);
    assert_eq!(offence.distance(), Some(3.75));
    assert!(shown.ends_with(&["left 3.75 from the keyline".into(), "top on a guide".into()]), "{shown:?}");
}

#[test]
fn two_boxes_are_measured_side_by_side_diagonally_and_one_in_the_other() {
    let scene = scene(&NONE, 1.0, &card());
    assert_eq!(texts(&scene, &[TITLE, BUTTON]), ["13", "20", "button  80 × 40"]);
    assert_eq!(texts(&scene, &[BADGE, BUTTON]), ["106", "253", "button  80 × 40"]);
    assert_eq!(texts(&scene, &[BUTTON, CARD]), ["16", "16", "53", "204", "card  302 × 111"]);
    assert_eq!(texts(&scene, &[CARD, BUTTON]), ["16", "16", "53", "204", "button  80 × 40"]);
}

#[test]
fn a_scale_names_what_is_on_it_and_says_what_is_off_but_not_what_is_left_over() {
    let overlay = overlay!("@small=12dp\n@medium=16dp\nspacing scale=@small|@medium");
    let scene = scene(&overlay, 2.0, &card());
    assert_eq!(texts(&scene, &[TITLE])[..4], ["13 · off scale", "16 · @medium", "16 · @medium", "184"]);
    assert_eq!(texts(&scene, &[BUTTON, CARD])[..4], ["16 · @medium", "16 · @medium", "53 · off scale", "204"]);
}

#[test]
fn a_distance_that_only_the_tolerance_allows_is_said_to_be_near() {
    let scene = scene(&overlay!("@small=12dp\nspacing scale=@small|15dp tolerance=1dp"), 1.0, &card());
    assert_eq!(texts(&scene, &[TITLE])[..3], ["13 ≈ @small", "16 ≈ 15", "16 ≈ 15"]);
}

#[test]
fn room_is_not_off_the_scale_for_what_lies_behind_it() {
    let mut window = NamedBox::new("window", 110.0, 400.0, 200.0, 450.0).with_kind(Kind::Surface);
    window.is_floating = true;
    let scene = scene(&overlay!("spacing scale=16dp"), 1.0, &[&card()[..], &[window]].concat());
    assert_eq!(texts(&scene, &[[150.0, 420.0]]), ["110", "150", "400", "600", "window  90 × 50"]);
}

#[test]
fn a_control_stands_for_its_label_until_a_step_in() {
    let label = NamedBox::new("label", 119.0, 158.0, 195.0, 190.0).with_kind(Kind::Text).with_parent(2);
    let scene = scene(&NONE, 1.0, &[&card()[..], &[label]].concat());
    let caption = |tape: &Tape| {
        let mut labels = Labels::default();
        tape.draw(&mut labels, &scene);
        labels.0.pop().unwrap().0
    };
    let mut tape = Tape::default();
    tape.point(&scene, BUTTON[0], BUTTON[1]);
    assert_eq!(caption(&tape), "button  80 × 40");
    tape.step_in(&scene);
    assert_eq!(caption(&tape), "label  76 × 32");
    (0..2).for_each(|_| tape.step_out(&scene));
    assert_eq!(caption(&tape), "card  302 × 111");
}

#[test]
fn boxes_that_are_no_rectangles_or_far_away_do_no_harm() {
    let odd = [f32::NAN, f32::INFINITY, -3e38, 3e38, 0.0, 50.0];
    for (a, b) in odd.into_iter().flat_map(|a| odd.map(|b| (a, b))) {
        let boxes = [NamedBox::new("odd", a, a, b, b).with_parent(7), NamedBox::new("plain", 60.0, 60.0, 80.0, 80.0)];
        let shown = texts(&scene(&NONE, 2.0, &boxes), &[[10.0, 10.0], [70.0, 70.0]]);
        assert_eq!(shown.last().unwrap(), "plain  20 × 20");
    }
}

fn any_box(name: &'static str) -> impl Strategy<Value = NamedBox> {
    (0..700_u16, 0..540_u16, 4..100_u16, 4..60_u16).prop_map(move |(x, y, width, height)| {
        NamedBox::new(name, x.into(), y.into(), (x + width).into(), (y + height).into())
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(26), failure_persistence: None, ..Default::default() })]

    #[test]
    fn labels_are_on_the_screen_and_clear_of_each_other_and_of_what_they_measure(
        a in any_box("a"), b in any_box("b"), scale in prop::sample::select(&[1.0_f32, 1.5, 2.0][..]), is_pinned: bool
    ) {
        let rects = [&a, &b].map(|it| it.area().to_pixels(&screen(scale)));
        prop_assume!(rects[0].intersection(rects[1]).is_empty());
        let (places, first) = ([&a, &b].map(|it| [it.left + 1.0, it.top + 1.0]), usize::from(!is_pinned));
        let labels = labels(&scene(&NONE, scale, &[a, b]), &places[first..]);
        prop_assert!(labels.len() >= 2 && labels.last().unwrap().0.starts_with("b  "), "{labels:?}");
        for (index, (text, rect)) in labels.iter().enumerate() {
            prop_assert_eq!(rect.intersection(screen(scale).bounds()), *rect);
            let mut others = labels[..index].iter().map(|it| it.1).chain(rects[first..].iter().copied());
            prop_assert!(others.all(|other| other.intersection(*rect).is_empty()), "{text} in {labels:?}");
        }
    }
}
