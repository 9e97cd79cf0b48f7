use crate::declare::declare_layer;
use crate::geometry::Span;
use crate::{Axis, Color, Layer, Length, Painter, Rect};

const OUTLINE: Color = Color::from_argb(0xFFFF_00FF);
const CORNER: Color = Color::from_argb(0xFF00_00FF);
const CORNER_THICKNESS: i64 = 2;

declare_layer! {
    /// A magenta outline just inside the bounds, with a blue L at each corner whose arms are `crosshair_size` long.
    pub struct LayoutBounds as "layout-bounds", group: false;
    required {
        /// The length of a corner's arms.
        crosshair_size: Length where Positive,
    }
    defaulted {}
    optional {}
}

impl Layer for LayoutBounds {
    fn draw(&self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        let (across, down) = (bounds.span(Axis::Horizontal), bounds.span(Axis::Vertical));
        let arm_x = painter.offset(self.crosshair_size, Axis::Horizontal).into();
        let arm_y = painter.offset(self.crosshair_size, Axis::Vertical).into();
        let mut fill = |x, y, color| fill_within_bounds(painter, x, y, color);

        for (x, y) in both_ends(across, 0, 1).into_iter().zip(both_ends(down, 0, 1)) {
            fill(across, y, OUTLINE);
            fill(x, down.inset(1, 1), OUTLINE);
        }
        for row in 0..2 {
            for column in 0..2 {
                fill(both_ends(across, 0, arm_x)[column], both_ends(down, 0, CORNER_THICKNESS)[row], CORNER);
                let upright = both_ends(down, CORNER_THICKNESS, arm_y)[row];
                fill(both_ends(across, 0, CORNER_THICKNESS)[column], upright, CORNER);
            }
        }
    }
}

/// Twelve inlined copies would be a tenth of the runtime.
#[inline(never)]
fn fill_within_bounds(painter: &mut Painter<'_>, x: Span, y: Span, color: Color) {
    painter.fill_rect(Rect::from_spans(x, y).intersection(painter.bounds()), color);
}

/// The stretch `from..to`, measured inward from each end of `span`.
fn both_ends(span: Span, from: i64, to: i64) -> [Span; 2] {
    [Span::new(span.start + from, span.start + to), Span::new(span.end - to, span.end - from)]
}
