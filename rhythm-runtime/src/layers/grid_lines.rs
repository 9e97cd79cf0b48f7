use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Figure, Grid, Pen};
use crate::geometry::{Span, Steps};
use crate::{Color, Edge, GuideKind, Layer, Length, Painter};

declare_layer! {
    /// Lines every `step`, starting `from` an edge. A step under one pixel is drawn as one pixel.
    pub struct GridLines as "grid-lines", group: false;
    required {
        /// The edge that the first line is on.
        from: Edge,
        /// The distance from one line to the next.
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
    rules {
        Rule::GuidesFrom("from"),
    }
}

impl Layer for GridLines {
    fn draw(&self, painter: &mut Painter<'_>) {
        let axis = self.from.axis();
        let gauge = painter.gauge(axis);
        let thickness = gauge.thickness(&self.thickness);
        if thickness == 0 {
            return;
        }
        let is_near = self.from.is_near(painter.metrics());
        let steps = Steps::new(gauge.exact(&self.step), is_near);
        let is_mirrored = painter.metrics().is_rtl() && matches!(self.from, Edge::Start | Edge::End);
        let sign = if is_mirrored { -1 } else { 1 };
        let offset = i64::from(gauge.offset(&self.offset)) * sign;

        let bounds = painter.bounds().span(axis);
        let origin = offset + if is_near { bounds.start } else { bounds.end };
        // The positions at which a line reaches into the clip.
        let seen = painter.clip().span(axis).inset(1 - thickness, 0);
        let distances = if is_near {
            Span::new(seen.start - origin, seen.end.min(bounds.end) - origin)
        } else {
            Span::new(origin - seen.end + 1, origin - seen.start.max(bounds.start) + 1)
        };
        let most = if self.limit > 0 { i64::from(self.limit) + 1 } else { i64::MAX };
        let (first, end) = (steps.first_to_reach(distances.start), steps.first_to_reach(distances.end).min(most));

        let pen = Pen { kind: GuideKind::GridLine, axis, color: self.color, covers: Span::new(0, thickness) };
        let (step, offset) = (&self.step, &self.offset);
        Figure::Grid(Grid { pen, origin, steps, indices: first..end, step, offset, is_mirrored }).draw(painter);
    }
}
