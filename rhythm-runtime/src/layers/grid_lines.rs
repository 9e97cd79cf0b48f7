use crate::declare::declare_layer;
use crate::geometry::{Span, round};
use crate::painter::Line;
use crate::{Color, Edge, GuideKind, Layer, Length, Painter};

declare_layer! {
    /// Lines every `step`, starting `from` an edge. A step under one pixel is drawn as one pixel.
    pub struct GridLines as "grid-lines", group: false;
    required {
        from: Edge,
        step: Length where Positive,
    }
    defaulted {
        /// Sets the colour; `#800091EA` by default.
        color / with_color: Color = Color::from_argb(0x8000_91EA),
        /// Sets the thickness; 1px by default.
        thickness / with_thickness: Length where NonNegative = Length::px(1.0),
        /// Moves the lines right or down; left, from `start` or `end` in a right-to-left layout.
        offset / with_offset: Length = Length::ZERO,
        /// Stops after this many cells, which is one line more. 0 or less is no limit.
        limit / with_limit: i32 = 0,
    }
    optional {}
}

/// Any step from here up leaves the range of `i32` at once.
const LONGEST_STEP: f32 = 1e11;

impl Layer for GridLines {
    fn draw(&self, painter: &mut Painter<'_>) {
        let axis = self.from.axis();
        let thickness = painter.thickness(self.thickness, axis);
        if thickness == 0 {
            return;
        }
        let exact_step = painter.exact(self.step, axis);
        let step = f64::from(if exact_step >= 1.0 { exact_step.min(LONGEST_STEP) } else { 1.0 });
        let is_mirrored = painter.metrics().is_rtl() && matches!(self.from, Edge::Start | Edge::End);
        let offset = i64::from(painter.offset(self.offset, axis)) * if is_mirrored { -1 } else { 1 };

        let bounds = painter.bounds().span(axis);
        // The positions at which a line would reach into the clip.
        let seen = painter.clip().span(axis).inset(1 - thickness, 0);
        let (origin, stride, positions, hidden) = if self.from.is_near(painter.metrics()) {
            let origin = bounds.start + offset;
            (origin, step, Span::new(i64::MIN, seen.end.min(bounds.end)), seen.start - origin)
        } else {
            let origin = bounds.end + offset;
            (origin, -step, Span::new(seen.start.max(bounds.start), i64::MAX), origin - seen.end)
        };

        let first = ((hidden as f64 / step) as i64).max(0);
        let end = if self.limit > 0 { i64::from(self.limit) + 1 } else { i64::MAX };
        let lines = (first..end)
            .map(|index| origin + round(travel(index, stride)))
            .take_while(|position| (positions.start..positions.end).contains(position))
            .map(|position| Line { position, covers: Span::starting_at(position, thickness) });
        painter.draw_lines(GuideKind::GridLine, axis, self.color, lines);
    }
}

/// `index × stride`. Rounding it to `f32` turns 5 × 4.1 back into the 20.5 that was meant; far down a scroll area, that
/// would lose whole pixels.
#[inline]
fn travel(index: i64, stride: f64) -> f64 {
    let exact = index as f64 * stride;
    if exact.abs() < 65_536.0 { f64::from(exact as f32) } else { exact }
}
