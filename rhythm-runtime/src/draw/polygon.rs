//! Convex polygons as rows of pixels, for canvases that only fill rectangles.

use crate::geometry::{Span, round};
use crate::{Axis, Point, Rect};

pub(crate) fn bounding_box(points: &[Point]) -> Rect {
    points.iter().fold(Rect::new(i32::MAX, i32::MAX, i32::MIN, i32::MIN), |rect, point| {
        Rect::new(rect.left.min(point.x), rect.top.min(point.y), rect.right.max(point.x), rect.bottom.max(point.y))
    })
}

/// Yields the pixels whose centres are inside the polygon, a row at a time.
pub(crate) fn for_each_row(points: &[Point], clip: Rect, fill: &mut dyn FnMut(Rect)) {
    let area = bounding_box(points).intersection(clip);
    for y in area.top..area.bottom {
        let mut inside = Span::new(i64::MAX, i64::MIN);
        for (from, to) in points.iter().zip(points.iter().cycle().skip(1)) {
            if (from.y <= y) != (to.y <= y) {
                let (run, rise) = (f64::from(to.x) - f64::from(from.x), f64::from(to.y) - f64::from(from.y));
                let x = i64::from(from.x) + round((f64::from(y) - f64::from(from.y) + 0.5) * run / rise);
                inside = Span::new(inside.start.min(x), inside.end.max(x));
            }
        }
        let row = Rect::new(0, y, 0, y + 1).with_span(Axis::Horizontal, inside).intersection(area);
        if !row.is_empty() {
            fill(row);
        }
    }
}
