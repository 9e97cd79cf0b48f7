use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Design, Figure, Line, Pen};
use crate::geometry::Span;
use crate::{Color, Edge, GuideKind, Layer, Length, Painter};

declare_layer! {
    /// One line at a `distance` inward `from` an edge.
    pub struct Keyline as "keyline", group: false;
    required {
        /// The edge that the distance is measured from.
        from: Edge,
        /// How far inward the line is.
        distance: Length,
    }
    defaulted {
        /// Sets the colour; `#60F50057` by default.
        color / with_color: Color = Color::from_argb(0x60F5_0057),
        /// Sets the thickness; 2px by default.
        thickness / with_thickness: Length where NonNegative = Length::px(2.0),
        /// Puts the thickness beyond the distance instead of within it.
        outside / with_outside: bool = false,
    }
    optional {}
    rules {
        Rule::GuidesFrom("from"),
    }
}

impl Layer for Keyline {
    fn draw(&self, painter: &mut Painter<'_>) {
        let axis = self.from.axis();
        let (bounds, gauge) = (painter.bounds().span(axis), painter.gauge(axis));
        let distance = i64::from(gauge.offset(&self.distance));
        let thickness = gauge.thickness(&self.thickness);
        let is_near = self.from.is_near(painter.metrics());
        let position = if is_near { bounds.start + distance } else { bounds.end - distance };
        let covers = if is_near == self.outside { Span::new(0, thickness) } else { Span::new(-thickness, 0) };
        let pen = Pen { kind: GuideKind::Keyline, axis, color: self.color, covers };
        Figure::Line(Line { pen, position, design: Design::Inward { distance: &self.distance, is_near } })
            .draw(painter);
    }
}
