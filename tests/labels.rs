//! Where a report's picture writes its distances.

mod support;

use rhythm_runtime::Rect;
use rhythm_runtime::audit::{Area, Audit, Kind, NamedBox, Screen, View};
use support::{Recorder, Shape, overlay};

const SCREEN: Screen = Screen::new(360.0, 640.0, 1.0);

fn text(left: f32, top: f32, width: f32) -> NamedBox {
    NamedBox::new("Text", left, top, left + width, top + 12.0).with_kind(Kind::Text)
}

/// On a page that is this tall.
fn tags(boxes: &[NamedBox], height: f32) -> Vec<Rect> {
    let (grid, page) = (overlay("grid-lines from=left step=8dp"), Area::new(0.0, 0.0, 360.0, height));
    let report = Audit::new(&grid).check_views(&SCREEN, &[View::new(&grid, page, boxes).with_visible(page)]).unwrap();
    let mut canvas = Recorder::default();
    report.draw(&mut canvas, &SCREEN);
    let tag = |pair: &[Shape]| if let [Shape::Rect(tag, _), Shape::Text { .. }] = pair { Some(*tag) } else { None };
    canvas.shapes.windows(2).filter_map(tag).collect()
}

fn overlap(a: Rect, b: Rect) -> bool {
    !a.intersection(b).is_empty()
}

#[test]
fn a_label_below_the_fold_is_beside_its_box() {
    for height in [3000.0, 900_000.0] {
        assert_eq!(tags(&[text(19.0, 2000.0, 21.0)], height), [Rect::new(40, 2000, 95, 2011)]);
    }
}

#[test]
fn labels_keep_clear_of_their_neighbours_text() {
    let boxes = [text(3.0, 100.0, 60.0), text(67.0, 100.0, 60.0), text(128.0, 100.0, 200.0), text(0.0, 88.0, 60.0)];
    let tags = tags(&boxes, 640.0);
    assert_eq!(tags.len(), 2);
    for tag in tags {
        assert!(boxes.iter().all(|it| !overlap(tag, it.area().to_pixels(&SCREEN))), "{tag:?}");
    }
}

#[test]
fn in_a_crowd_no_label_covers_another_or_leaves_the_page() {
    let boxes: Vec<_> = (0..900).map(|it| text((3 + it % 45 * 8) as f32, (it / 45 * 33) as f32, 5.0)).collect();
    let tags = tags(&boxes, 640.0);
    assert!(tags.len() > 150, "{}", tags.len());
    for (index, &tag) in tags.iter().enumerate() {
        assert_eq!(tag.intersection(SCREEN.bounds()), tag);
        assert!(tags[..index].iter().all(|&other| !overlap(tag, other)), "{tag:?}");
    }
}
