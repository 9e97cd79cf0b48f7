//! What holds for every layout, at awkward scales too.

mod support;

use proptest::prelude::*;
use proptest::sample::select;
use rhythm_runtime::{Metrics, Rect};
use support::configs::{self, GLOBALS, indented, layers, leaf};
use support::{Rectangles, SCALES, overlay, painted, rects, screen, seeded, spans};

fn scale() -> impl Strategy<Value = f32> {
    select(&SCALES[..])
}

fn to_pixel(exact: f64) -> i32 {
    (exact + 0.5).floor() as i32
}

/// The extent of each cell of `columns` or `rows`.
fn cells(arguments: &str, is_rows: bool, extent: i32, scale: f32) -> Vec<(i32, i32)> {
    let (name, size) = if is_rows { ("rows", "height") } else { ("columns", "width") };
    let grid = overlay(&format!("{name} {}\n fill", arguments.replace("SIZE", size)));
    let along = |rect: &Rect| if is_rows { (rect.top, rect.bottom) } else { (rect.left, rect.right) };
    rects(&grid, screen(extent, extent), &Metrics::new(scale)).iter().map(along).collect()
}

fn cut_to(area: Rect, drawn: Vec<(Rect, rhythm_runtime::Color)>) -> Vec<(Rect, rhythm_runtime::Color)> {
    drawn.into_iter().map(|(rect, color)| (rect.intersection(area), color)).filter(|it| !it.0.is_empty()).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rounding_never_accumulates(
        count in 1..25_usize, gutter in 0..12, margin in 0..40, extent in 1200..4000, scale in scale(), is_rows: bool,
    ) {
        let cells = cells(&format!("count={count} gutter={gutter}dp margin={margin}dp"), is_rows, extent, scale);
        let [margin, gutter] = [margin, gutter].map(|dp| f64::from(dp) * f64::from(scale));
        let total = f64::from(extent) - 2.0 * margin + gutter;
        let boundary = |index: usize| margin + index as f64 * total / count as f64;
        let expected = (0..count).map(|index| (to_pixel(boundary(index)), to_pixel(boundary(index + 1) - gutter)));
        prop_assert_eq!(cells, expected.collect::<Vec<_>>());
    }

    #[test]
    fn grid_lines_follow_their_formula(hundredths in 100..3000, offset in -30..30, scale in scale(), is_from_left: bool) {
        let (dp, from) = (hundredths as f32 / 100.0, if is_from_left { "left" } else { "right" });
        let (edge, step) = if is_from_left { (0, (dp * scale).max(1.0)) } else { (3000, -(dp * scale).max(1.0)) };
        let positions = (0..).map(|index| edge + offset + (f64::from(index as f32 * step) + 0.5).floor() as i32);
        let expected = positions.take_while(|&x| if is_from_left { x < 3000 } else { x >= 0 }).map(|x| (x, x + 1));
        let drawn = spans(&format!("grid-lines from={from} step={dp}dp offset={offset}"), 3000, &Metrics::new(scale));
        prop_assert_eq!(drawn, expected.collect::<Vec<_>>());
    }

    #[test]
    fn thin_lines_and_small_steps_never_disappear(
        thousandths in 1..200, unit in select(&["dp", "px", "sp", "%", "pt"][..]), scale in scale(),
    ) {
        let (tiny, metrics) = (format!("0.{thousandths:03}{unit}"), Metrics::new(scale).with_dpi(160.0));
        prop_assert_eq!(spans(&format!("keyline from=left distance=9 thickness={tiny}"), 20, &metrics), [(8, 9)]);
        let every_pixel: Vec<_> = (0..20).map(|x| (x, x + 1)).collect();
        prop_assert_eq!(spans(&format!("grid-lines from=left step={tiny} thickness={tiny}"), 20, &metrics), every_pixel);
    }

    #[test]
    fn nothing_escapes_a_clip(inner in layers(leaf()), flag in select(&["", "clip-only"][..]), metrics in configs::metrics()) {
        let config = format!("{GLOBALS}inset left=30 top=20 width=150 height=170 {flag}\n{}", indented(&inner));
        let clip = Rect::new(30, 20, 180, 190);
        prop_assert!(rects(&overlay(&config), screen(300, 300), &metrics).iter().all(|it| it.intersection(clip) == *it));
    }

    #[test]
    fn fixed_cells_are_cut_off_and_never_shrunk(
        count in 1..60, size in 1..90, gutter in 0..9, extent in 1..900, scale in scale(), is_rows: bool,
    ) {
        let cells = cells(&format!("count={count} SIZE={size}dp gutter={gutter}dp"), is_rows, extent, scale);
        let [size, gutter] = [size, gutter].map(|dp| f64::from(dp) * f64::from(scale));
        let (size, pitch) = (size.max(1.0), size.max(1.0) + gutter);
        let exact = (0..count).map(|index| f64::from(index) * pitch);
        let expected = exact.map(|start| (to_pixel(start), extent.min(to_pixel(start + size))));
        prop_assert_eq!(cells, expected.filter(|(start, _)| *start < extent).collect::<Vec<_>>());
    }

    #[test]
    fn exactly_one_of_two_adjacent_ranges_draws(tenths in 100..20_000, scale in scale()) {
        let limit = tenths as f32 / 10.0;
        let both = overlay(&format!("when max-width={limit}dp\n fill color=red\nwhen min-width={limit}dp\n fill color=blue"));
        for width in (-2..=2).map(|step| (limit * scale) as i32 + step) {
            let drawn = painted(&both, screen(width, 10), &Metrics::new(scale));
            prop_assert_eq!(drawn.len(), 1);
            prop_assert_eq!(drawn[0].1.red() > 0, (width as f32) < limit * scale);
        }
    }

    #[test]
    fn moving_the_bounds_only_moves_the_drawing(
        config in configs::config(), bounds in configs::bounds(), metrics in configs::metrics(),
        x in -20_000_000..20_000_000, y in -999..999,
    ) {
        let moved = |rect: Rect| Rect::new(rect.left + x, rect.top + y, rect.right + x, rect.bottom + y);
        let overlay = overlay(&config);
        let expected: Vec<_> = painted(&overlay, bounds, &metrics).into_iter().map(|it| (moved(it.0), it.1)).collect();
        prop_assert_eq!(painted(&overlay, moved(bounds), &metrics), expected);
    }

    #[test]
    fn a_visible_region_only_cuts_the_drawing(
        inner in layers(leaf()), is_in_rows: bool, visible in configs::bounds(), metrics in configs::metrics(),
    ) {
        let layers = if is_in_rows { format!("rows count=auto height=40dp gutter=3\n{}", indented(&inner)) } else { inner };
        let (overlay, bounds) = (overlay(&format!("{GLOBALS}{layers}")), Rect::new(0, -1000, 160, 1000));
        let mut canvas = Rectangles { visible: Some(visible), ..Rectangles::default() };
        overlay.draw(&mut canvas, bounds, &metrics);
        prop_assert_eq!(canvas.drawn, cut_to(visible, painted(&overlay, bounds, &metrics)));
    }
}

#[test]
fn the_far_end_of_a_huge_scroll_area_is_still_exact() {
    let visible = Rect::new(0, 999_999_990, 10, 1_000_000_020);
    let mut canvas = Rectangles { visible: Some(visible), ..Rectangles::default() };
    let grid = overlay("grid-lines from=top step=8dp\nrows count=auto height=5 gutter=20\n fill");
    grid.draw(&mut canvas, screen(10, 2_000_000_000), &Metrics::new(1.25));
    let tops: Vec<_> = canvas.drawn.iter().map(|(rect, _)| rect.top - 1_000_000_000).collect();
    assert_eq!(tops, [-10, 0, 10, 0]);
}
