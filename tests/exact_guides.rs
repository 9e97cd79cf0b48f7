//! An audit measures from where the design puts a guide, not from the pixel that it is drawn on.

mod support;

use proptest::prelude::*;
use proptest::sample::select;
use rhythm_runtime::audit::{Audit, NamedBox, Screen};
use rhythm_runtime::{Edge, Length, Metrics};
use support::{SCALES, overlay, rects, screen, seeded};

/// How far a point is from the nearest guide, with no tolerance.
fn distance(config: &str, screen: Screen, edge: Edge, at: f32) -> f32 {
    let audit = Audit::new(&overlay(config)).with_edges([edge]).with_tolerance(Length::ZERO);
    let (left, top) = if edge == Edge::Left { (at, 50.0) } else { (50.0, at) };
    let report = audit.check(&screen, &[NamedBox::new("Box", left, top, left + 5.0, top + 5.0)]).unwrap();
    report.offences().first().map_or(0.0, |offence| offence.distance().unwrap())
}

#[test]
fn rows_keep_their_pitch() {
    let rows = rects(&overlay("rows count=auto height=52dp gutter=4dp\n fill"), screen(10, 2400), &Metrics::new(2.625));
    assert!(rows.iter().map(|row| row.top).eq((0..16).map(|index| index * 147)));
}

#[test]
fn guides_lie_between_pixels() {
    let wide = Screen::new(1440.0, 900.0, 1.5);
    for (config, edge, at) in [
        ("columns count=12 width=65dp gutter=30dp align=center\n fill", Edge::Left, 165.0),
        ("columns count=12 gutter=15dp margin=15dp\n fill", Edge::Left, 15.0 + 5.0 * 118.75),
        ("keyline from=left distance=21.6dp", Edge::Left, 21.6),
        ("keyline from=right distance=21.1dp", Edge::Left, 1418.9),
        ("grid-lines from=top step=7dp offset=1dp", Edge::Top, 22.0),
        ("grid-lines from=bottom step=7dp", Edge::Top, 879.0),
        ("inset left=15dp\n inset left=15dp\n  when min-width=1\n   keyline from=left distance=15dp", Edge::Left, 45.0),
        ("inset max-width=1111dp\n columns count=3\n  keyline from=left distance=10%", Edge::Left, 164.5 + 37.033),
        ("inset left=15dp width=333dp clip-only\n fill", Edge::Left, 348.0),
        ("inset top=3dp width=101dp\n ratio-keyline ratio=2:1", Edge::Top, 53.5),
    ] {
        assert_eq!(distance(config, wide, edge, at), 0.0, "{config}");
        assert!((distance(config, wide, edge, at + 0.2) - 0.2).abs() < 0.002, "{config}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_box_on_a_column_passes_at_every_scale(
        count in 1..13_u8, gutter in 0..30_u8, margin in 0..40_u8, width in 600..1500_u16, scale in select(&SCALES[..]),
    ) {
        let config = format!("inset left=7dp right=7dp\n columns count={count} gutter={gutter}dp margin={margin}dp\n  fill");
        let (start, gutter, width) = (7.0 + f32::from(margin), f32::from(gutter), f32::from(width));
        let last = start + (width - 2.0 * start + gutter) / f32::from(count) * f32::from(count - 1);
        prop_assert_eq!(distance(&config, Screen::new(width, 100.0, scale), Edge::Left, last), 0.0);
    }
}
