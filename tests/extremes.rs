//! Drawing ends, and never panics, whatever the bounds and metrics.

mod support;

use proptest::prelude::*;
use proptest::sample::select;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm_runtime::{Canvas, Color, Columns, Count, Edge, Fill, GridLines, Insets, Length, Metrics, Node, Overlay};
use rhythm_runtime::{OwnedNode, Rect};
use support::{Rectangles, configs, overlay, rects, screen, seeded};

const EVERYTHING: Rect = Rect::new(i32::MIN, i32::MIN, i32::MAX, i32::MAX);

#[derive(Default)]
struct Counter(usize);

impl Canvas for Counter {
    fn fill_rect(&mut self, rect: Rect, _: Color) {
        assert!(!rect.is_empty());
        self.0 += 1;
    }
}

fn wild_numbers() -> impl Strategy<Value = [i32; 4]> {
    prop::array::uniform4(select(&[i32::MIN, i32::MIN + 1, -7, 0, 1, 40, i32::MAX - 1, i32::MAX][..]))
}

fn wild_metrics() -> impl Strategy<Value = Metrics> {
    let factor = || select(&[0.0, -1.0, f32::NAN, f32::INFINITY, f32::MIN_POSITIVE, 1e-3, 1.0, 1e6, f32::MAX][..]);
    (factor(), factor(), factor(), wild_numbers(), any::<bool>()).prop_map(|(scale, font, dpi, [a, b, c, d], rtl)| {
        Metrics::new(scale).with_font_scale(font).with_dpi(dpi).with_safe_area(Insets::new(a, b, c, d)).with_rtl(rtl)
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_config_stays_within_the_canvas(config in configs::config(), [a, b, c, d] in wild_numbers(), metrics in wild_metrics()) {
        let (overlay, bounds, visible) = (overlay(&config), Rect::new(a, b, c, d), screen(24, 24));
        let mut canvas = Rectangles { visible: Some(visible), ..Rectangles::default() };
        overlay.draw(&mut canvas, bounds, &metrics);
        prop_assert!(canvas.drawn.iter().all(|(rect, _)| rect.intersection(visible) == *rect));
        overlay.draw(&mut PixmapCanvas::new(&mut Pixmap::new(24, 24).unwrap()), bounds, &metrics);
        overlay.draw(&mut SvgCanvas::new(24, 24), bounds, &metrics);
    }
}

#[test]
fn the_largest_bounds_end_after_a_limited_number_of_shapes() {
    for config in ["grid-lines step=1 from=top", "rows count=auto height=1\n columns count=auto width=1\n  fill"] {
        let (mut counter, mut guides) = (Counter::default(), 0);
        overlay(config).draw(&mut counter, EVERYTHING, &Metrics::new(1.0));
        overlay(config).for_each_guide(EVERYTHING, &Metrics::new(1.0), |_| guides += 1);
        assert!((1..=1 << 21).contains(&counter.0) && (1..=1 << 21).contains(&guides), "{config}");
    }
}

#[test]
fn lines_that_each_cover_the_screen_end_too() {
    let mut canvas = Rectangles { visible: Some(screen(1080, 1920)), ..Rectangles::default() };
    overlay("grid-lines step=1 from=left thickness=90%").draw(&mut canvas, EVERYTHING, &Metrics::new(1.0));
    assert!((1_000..=2_048).contains(&canvas.drawn.len()), "{}", canvas.drawn.len());
}

#[test]
fn inverted_bounds_draw_nothing() {
    let lines = overlay("fill\nkeyline from=left distance=1\ndimensions-label");
    assert_eq!(rects(&lines, Rect::new(10, 0, 0, 10), &Metrics::new(1.0)), []);
}

#[test]
fn a_meaningless_scale_counts_as_one() {
    let keyline = overlay("keyline from=left distance=10dp");
    for scale in [0.0, -2.0, f32::NAN, f32::INFINITY] {
        assert_eq!(rects(&keyline, screen(20, 5), &Metrics::new(scale)), [Rect::new(8, 0, 10, 5)]);
    }
}

#[test]
fn constructors_survive_values_that_a_config_would_refuse() {
    let drawn = |node| rects(&Overlay::from_iter([node]), screen(4, 4), &Metrics::new(1.0)).len();
    for step in [0.0, -3.0, f32::NAN] {
        assert_eq!(drawn(OwnedNode::new(GridLines::new(Edge::Top, Length::px(step)))), 4);
    }
    let columns = |count| OwnedNode::group(Columns::new(count), [OwnedNode::new(Fill::new())]);
    assert_eq!(drawn(columns(Count::Fixed(0))), 0);
    assert_eq!(drawn(columns(Count::Auto)), 0);
    assert!(drawn(columns(Count::Fixed(u32::MAX))) <= 4);
}

#[test]
fn an_overlay_that_contains_itself_ends() {
    static ENDLESS: Overlay = Overlay::new(&[Node::new(&Fill::new()), Node::new(&ENDLESS)]);
    assert_eq!(rects(&ENDLESS, screen(4, 4), &Metrics::new(1.0)).len(), 128);
}
