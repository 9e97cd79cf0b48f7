//! Guides say where the drawing is.

mod support;

use proptest::prelude::*;
use rhythm_macros::include_overlay;
use rhythm_runtime::{Axis, Guide, GuideKind, Metrics, Overlay, Rect};
use std::ops::Range;
use support::configs::{self, GLOBALS, layers, ruled_leaf};
use support::{overlay, rects, screen, seeded};

fn listed(config: &str) -> Vec<(GuideKind, i32, Range<i32>)> {
    let guides = overlay(config).guides(screen(100, 200), &Metrics::new(1.0));
    guides.into_iter().map(|guide| (guide.kind, guide.position, guide.stretch)).collect()
}

/// The extent of `rect` along the guide's axis, and across it.
fn extents(rect: Rect, guide: &Guide) -> (Range<i32>, Range<i32>) {
    let (x, y) = (rect.left..rect.right, rect.top..rect.bottom);
    if guide.axis == Axis::Horizontal { (x, y) } else { (y, x) }
}

proptest! {
    #![proptest_config(seeded(400))]

    /// Each line has one guide and each fill has four, in the order of drawing.
    #[test]
    fn guides_agree_with_the_rectangles(layers in layers(ruled_leaf()), bounds in configs::bounds(), metrics in configs::metrics()) {
        let overlay = overlay(&format!("{GLOBALS}{layers}"));
        let mut guides = overlay.guides(bounds, &metrics);
        guides.retain(|guide| !matches!(guide.kind, GuideKind::ColumnEdge | GuideKind::RowEdge));
        let mut guides = guides.iter();
        for rect in rects(&overlay, bounds, &metrics) {
            let guide = guides.next().unwrap();
            let (along, across) = extents(rect, guide);
            prop_assert_eq!(&guide.stretch, &across);
            if guide.kind == GuideKind::FillEdge {
                let others: Vec<_> = guides.by_ref().take(3).map(|it| it.position).collect();
                prop_assert_eq!(rect, Rect::new(guide.position, others[1], others[0], others[2]));
            } else if ![along.start, along.end].contains(&guide.position) {
                prop_assert!(!along.contains(&guide.position), "only a clip parts a line from its position");
                prop_assert!(layers.contains("thickness") || (guide.position - along.start).abs() <= 2);
                prop_assert!(["inset", "columns", "rows"].iter().any(|group| layers.contains(group)));
            }
        }
        prop_assert_eq!(guides.next(), None);
    }

    #[test]
    fn column_guides_are_the_sides_of_filled_columns(count in 1..9, gutter in 0..20, width in 200..900, metrics in configs::metrics()) {
        let columns = overlay(&format!("columns count={count} gutter={gutter} margin=7dp\n fill"));
        let guides = columns.guides(screen(width, 50), &metrics);
        let edges = guides.iter().filter(|it| it.kind == GuideKind::ColumnEdge).map(|it| it.position);
        prop_assert!(edges.eq(rects(&columns, screen(width, 50), &metrics).iter().flat_map(|it| [it.left, it.right])));
    }
}

#[test]
fn a_line_stands_for_its_distance_whatever_its_thickness() {
    let at_72 = [(GuideKind::Keyline, 72, 0..200)];
    assert_eq!(listed("keyline from=left distance=72 thickness=9"), at_72);
    assert_eq!(listed("keyline from=left distance=72 thickness=9 outside"), at_72);
    assert_eq!(listed("keyline from=right distance=28"), at_72);
    assert_eq!(listed("ratio-keyline ratio=2:1"), [(GuideKind::RatioLine, 50, 0..100)]);
}

#[test]
fn a_guide_stretches_only_where_it_is_visible() {
    let config = "inset top=20 height=30 width=50 clip-only\n grid-lines from=left step=40";
    assert_eq!(listed(config), [(GuideKind::GridLine, 0, 20..50), (GuideKind::GridLine, 40, 20..50)]);
    assert_eq!(listed("when min-width=500\n fill\nlabel text=Note"), []);
}

#[test]
fn rows_have_guides_whatever_is_in_them() {
    let edges = listed("rows count=2 gutter=20\n label text=Row").into_iter().map(|(kind, at, _)| (kind, at));
    assert!(edges.eq([0, 90, 110, 200].map(|at| (GuideKind::RowEdge, at))));
}

#[test]
fn a_compiled_guide_names_its_file_and_line() {
    static MARGINS: Overlay = include_overlay!("rhythm-macros/overlays/app.rhythm", "Margins");
    let guides = MARGINS.guides(screen(100, 100), &Metrics::new(1.0));
    assert_eq!(guides[1].origin.as_ref().unwrap().to_string(), "rhythm-macros/overlays/app.rhythm:9");
}
