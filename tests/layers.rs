//! The geometry of each layer, where the recordings of Rhythm do not reach.

mod support;

use rhythm_runtime::{Color, Insets, Metrics, Point, Rect};
use support::{Shape, overlay, painted, rects, screen, shapes, spans};

const ONE: Metrics = Metrics::new(1.0);
const RTL: Metrics = ONE.with_rtl(true);

fn texts(config: &str, bounds: Rect, scale: f32) -> Vec<String> {
    let text = |shape| if let Shape::Text { content, .. } = shape { Some(content) } else { None };
    shapes(&overlay(config), bounds, &Metrics::new(scale)).into_iter().filter_map(text).collect()
}

#[test]
fn a_ratio_keyline_has_a_line_a_tab_and_text() {
    let color = Color::from_argb(0xB03F_51B5);
    let tab = [(928, 526), (1000, 526), (1000, 560), (901, 560)].map(|(x, y)| Point::new(x, y));
    let text_color = Color::from_argb(0xC0FF_FFFF);
    assert_eq!(
        shapes(&overlay("ratio-keyline ratio=16:9"), screen(1000, 1000), &Metrics::new(3.0)),
        [
            Shape::Rect(Rect::new(0, 560, 1000, 562), color),
            Shape::Polygon(tab.into(), color),
            Shape::Text { content: "16:9".into(), size: 30.0, color: text_color, rect: Rect::new(934, 529, 994, 559) },
        ]
    );
}

#[test]
fn a_ratio_keyline_is_compared_with_the_bottom_of_its_bounds() {
    let square = overlay("ratio-keyline ratio=1:1");
    assert_eq!(rects(&square, Rect::new(0, 500, 100, 600), &ONE)[0], Rect::new(0, 598, 100, 600));
    assert_eq!(rects(&square, Rect::new(0, 500, 100, 599), &ONE), []);
    assert_eq!(rects(&overlay("ratio-keyline ratio=0:1"), Rect::new(0, 50, 100, 90), &ONE)[0].bottom, 50);
}

#[test]
fn long_text_shrinks_to_fit_the_tab() {
    let drawn = shapes(&overlay("ratio-keyline ratio=2:1 text=Panoramic"), screen(900, 900), &Metrics::new(3.0));
    let Shape::Text { size, rect, .. } = &drawn[2] else { panic!("{drawn:?}") };
    assert!(*size < 30.0 && rect.left >= 828 && rect.right <= 900, "{size} {rect:?}");
}

#[test]
fn dimensions_are_in_dp_with_fractions() {
    for (scale, width, height, expected) in [
        (1.0, 361, 640, "361 × 640"),
        (2.0, 721, 1280, "360½ × 640"),
        (3.0, 1081, 1922, "360⅓ × 640⅔"),
        (4.0, 1441, 2563, "360¼ × 640¾"),
        (2.625, 1080, 1920, "411.43 × 731.43"),
        (1.25, 450, 803, "360 × 642.4"),
    ] {
        assert_eq!(texts("dimensions-label", screen(width, height), scale), [expected]);
    }
}

#[test]
fn a_label_sits_on_a_box_placed_by_gravity() {
    let place = |gravity: &str, metrics| {
        let label = overlay(&format!(r#"label text="a \"b\\" text-size=20 {gravity}"#));
        let Shape::Rect(rect, _) = shapes(&label, screen(200, 100), metrics)[0] else { panic!() };
        rect
    };
    assert_eq!(place("", &ONE), Rect::new(140, 80, 200, 100));
    assert_eq!(place("gravity=top", &ONE), Rect::new(70, 0, 130, 20));
    assert_eq!(place("gravity=left|right|bottom", &ONE), Rect::new(0, 80, 200, 100));
    assert_eq!(place("gravity=start", &ONE), Rect::new(0, 40, 60, 60));
    assert_eq!(place("gravity=start", &RTL), Rect::new(140, 40, 200, 60));
    assert_eq!(place("gravity=left", &RTL), Rect::new(0, 40, 60, 60));
    assert_eq!(texts(r#"label text="a \"b\\ // c""#, screen(200, 100), 1.0), [r#"a "b\ // c"#]);
}

#[test]
fn an_image_box_is_moved_inward_and_shows_its_size() {
    let config = "image-box gravity=bottom|right width=40dp height=30dp distance-x=8dp distance-y=4dp";
    let first = shapes(&overlay(config), screen(200, 200), &Metrics::new(2.0)).remove(0);
    assert_eq!(first, Shape::Rect(Rect::new(104, 132, 184, 192), Color::from_argb(0x4000_0000)));
    assert_eq!(texts(config, screen(200, 200), 2.0), ["40 × 30"]);
}

#[test]
fn layout_bounds_are_an_outline_with_corners() {
    let mut picture = vec![vec!['.'; 10]; 9];
    for (rect, color) in painted(&overlay("layout-bounds crosshair-size=3"), screen(10, 9), &ONE) {
        for row in &mut picture[rect.top as usize..rect.bottom as usize] {
            row[rect.left as usize..rect.right as usize].fill(if color.red() == 0 { 'B' } else { 'm' });
        }
    }
    let picture: Vec<String> = picture.into_iter().map(String::from_iter).collect();
    let (arm, thick, upright, side) = ("BBBmmmmBBB", "BBB....BBB", "BB......BB", "m........m");
    assert_eq!(picture, [arm, thick, upright, side, side, side, upright, thick, arm]);
}

#[test]
fn stretched_columns_share_what_margins_and_gutters_leave() {
    assert_eq!(spans("columns count=3 margin=10 gutter=5\n fill", 100, &ONE), [(10, 33), (38, 62), (67, 90)]);
    assert_eq!(spans("columns count=3 gutter=60\n fill", 100, &ONE), []);
}

#[test]
fn fixed_columns_are_placed_by_align() {
    let fixed = |align: &str, metrics| {
        spans(&format!("columns count=2 width=20 gutter=5 margin=10 {align}\n fill"), 100, metrics)
    };
    let (left, right) = ([(10, 30), (35, 55)], [(45, 65), (70, 90)]);
    assert_eq!(fixed("", &ONE), left);
    assert_eq!(fixed("", &RTL), right);
    assert_eq!(fixed("align=end", &ONE), right);
    assert_eq!(fixed("align=end", &RTL), left);
    assert_eq!(fixed("align=left", &RTL), left);
    assert_eq!(fixed("align=right", &RTL), right);
    assert_eq!(fixed("align=center", &ONE), [(27, 47), (52, 72)]);
}

#[test]
fn auto_makes_as_many_columns_as_fit() {
    let auto = |width| spans("columns count=auto width=30 gutter=5\n fill", width, &ONE).len();
    assert_eq!([29, 30, 99, 100].map(auto), [0, 1, 2, 3]);
}

#[test]
fn rows_are_columns_on_the_other_axis() {
    let rows = overlay("rows count=2 height=20 gutter=5 margin=10 align=bottom\n fill");
    assert_eq!(rects(&rows, screen(50, 100), &ONE), [Rect::new(0, 45, 50, 65), Rect::new(0, 70, 50, 90)]);
}

#[test]
fn an_inset_shrinks_to_its_maximum_centred() {
    let inset = overlay("inset left=10 max-width=41 max-height=500\n fill");
    assert_eq!(rects(&inset, screen(100, 100), &ONE), [Rect::new(34, 0, 75, 100)]);
}

#[test]
fn start_and_end_swap_but_left_and_right_do_not() {
    for (config, left_to_right, right_to_left) in [
        ("keyline from=start distance=10", (8, 10), (90, 92)),
        ("keyline from=end distance=10 outside", (88, 90), (10, 12)),
        ("keyline from=left distance=10", (8, 10), (8, 10)),
        ("inset start=10 width=20\n fill", (10, 30), (70, 90)),
        ("inset end=10 width=20\n fill", (70, 90), (10, 30)),
        ("inset start=10 end=30\n fill", (10, 70), (30, 90)),
        ("inset left=10 width=20\n fill", (10, 30), (10, 30)),
        ("grid-lines from=start step=500 offset=7", (7, 8), (93, 94)),
        ("grid-lines from=left step=500 offset=7", (7, 8), (7, 8)),
    ] {
        assert_eq!(spans(config, 100, &ONE), [left_to_right], "{config}");
        assert_eq!(spans(config, 100, &RTL), [right_to_left], "{config}");
    }
}

#[test]
fn the_safe_area_is_the_bounds_less_the_insets() {
    let metrics = ONE.with_safe_area(Insets::new(1, 24, 3, 16));
    assert_eq!(rects(&overlay("safe-area\n fill"), screen(100, 100), &metrics), [Rect::new(1, 24, 97, 84)]);
}

#[test]
fn when_looks_at_the_current_bounds() {
    let config = "columns count=2\n when min-width=50\n  fill";
    assert_eq!(spans(config, 99, &ONE), [(0, 50)]);
    assert_eq!(spans("when max-height=100\n fill", 99, &ONE), []);
}

#[test]
fn arithmetic_mixes_units_and_rounds_once() {
    let metrics = Metrics::new(1.5).with_font_scale(2.0).with_dpi(100.0);
    for (length, pixels) in [
        ("(@margin - @gutter / 2)", 18),
        ("(50% - 8dp)", 188),
        ("(2 + 3 * 4)", 14),
        ("((2 + 3) * 4dp)", 30),
        ("(1dp + 1dp + 0.5)", 3),
        ("(-@margin * -@cols)", 72),
        ("(10 - 4 - 3)", 3),
        ("(24dp / 2 / 3)", 6),
        ("(1in + 10sp)", 130),
    ] {
        let config = format!("@margin=16dp\n@gutter=8dp\n@cols=3\nkeyline from=left distance={length}");
        assert_eq!(spans(&config, 400, &metrics), [(pixels - 2, pixels)], "{length}");
    }
    assert_eq!(spans("@cols=3\ncolumns count=(@cols * 2)\n fill", 60, &ONE).len(), 6);
}
