//! Each preset against its design system's figures, on both sides of every breakpoint.

mod support;

use rhythm_runtime::{Metrics, Rect};
use support::{overlay, rects, screen, spans};

/// The filled spans in dp, which must be the same at scale 2 but for rounding.
fn filled(preset: &str, width: i32) -> Vec<(i32, i32)> {
    let at = |scale: i32| spans(&format!("include preset={preset}"), width * scale, &Metrics::new(scale as f32));
    assert_eq!(at(1).len(), at(2).len());
    assert!(at(1).iter().zip(at(2)).all(|(a, b)| (a.0 * 2 - b.0).abs() <= 1 && (a.1 * 2 - b.1).abs() <= 1));
    at(1)
}

#[track_caller]
fn assert_columns(preset: &str, width: i32, count: usize, content: (i32, i32), gutter: i32) {
    let columns = filled(preset, width);
    assert_eq!((columns.len(), (columns[0].0, columns[columns.len() - 1].1)), (count, content), "at {width}");
    assert!(columns.windows(2).all(|pair| pair[1].0 - pair[0].1 == gutter), "at {width}");
}

#[test]
fn material_keylines() {
    let drawn = |metrics: Metrics| rects(&overlay("include preset=material-keylines"), screen(160, 16), &metrics);
    let upright = |left, right| Rect::new(left, 0, right, 16);
    let mut expected = vec![Rect::new(0, 0, 160, 1), Rect::new(0, 8, 160, 9)];
    expected.extend((0..20).map(|index| upright(index * 8, index * 8 + 1)));
    expected.extend([upright(14, 16), upright(70, 72), upright(144, 146)]);
    assert_eq!(drawn(Metrics::new(1.0)), expected);
    assert!(drawn(Metrics::new(1.0).with_rtl(true)).ends_with(&[upright(144, 146), upright(88, 90), upright(14, 16)]));
}

#[test]
fn material3() {
    assert_eq!(filled("material3", 599), [(16, 583)]);
    assert_eq!(filled("material3", 600), [(24, 288), (312, 576)]);
    assert_eq!(filled("material3", 839), [(24, 408), (432, 815)]);
    assert_eq!(filled("material3", 840), [(24, 384), (408, 816)]);
    assert_eq!(filled("material3", 1199), [(24, 384), (408, 1175)]);
    assert_eq!(filled("material3", 1200), [(24, 436), (460, 1176)]);
    let mirrored = spans("include preset=material3", 840, &Metrics::new(1.0).with_rtl(true));
    assert_eq!(mirrored, [(456, 816), (24, 432)]);
}

#[test]
fn bootstrap5() {
    let mut container_below = 575;
    for (breakpoint, container) in [(576, 540), (768, 720), (992, 960), (1200, 1140), (1400, 1320)] {
        for (width, container) in [(breakpoint - 1, container_below), (breakpoint, container)] {
            let left = (width - container) / 2;
            assert_columns("bootstrap5", width, 12, (left + 12, left + container - 12), 24);
        }
        container_below = container;
    }
}

#[test]
fn carbon() {
    for (width, count, margin) in
        [(671, 4, 16), (672, 8, 32), (1055, 8, 32), (1056, 16, 32), (1583, 16, 32), (1584, 16, 40)]
    {
        assert_columns("carbon", width, count, (margin, width - margin), 32);
    }
    assert_columns("carbon", 1920, 16, (208, 1712), 32);
    assert_columns("carbon @max_width=100%", 1920, 16, (40, 1880), 32);
}
