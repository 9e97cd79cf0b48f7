use crate::declare::declare_layer;
use crate::{Axis, Color, GuideKind, Layer, Painter};

declare_layer! {
    /// Covers the bounds with a colour.
    pub struct Fill as "fill", group: false;
    required {}
    defaulted {
        /// Sets the colour; `#400091EA` by default.
        color / with_color: Color = Color::from_argb(0x4000_91EA),
    }
    optional {}
}

impl Layer for Fill {
    fn draw(&self, painter: &mut Painter<'_>) {
        let area = painter.bounds().intersection(painter.clip());
        if !area.is_empty() {
            painter.fill_rect(area, self.color);
            painter.add_edge_guides(GuideKind::FillEdge, Axis::Horizontal, area);
            painter.add_edge_guides(GuideKind::FillEdge, Axis::Vertical, area);
        }
    }
}
