use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::Figure;
use crate::{Axis, Color, Layer, Painter};

declare_layer! {
    /// Covers the bounds with a colour.
    pub struct Fill as "fill", group: false;
    required {}
    defaulted {
        /// Sets the colour; `#400091EA` by default.
        color / with_color: Color = Color::from_argb(0x4000_91EA),
    }
    optional {}
    rules {
        Rule::Guides(&[Axis::Horizontal, Axis::Vertical]),
    }
}

impl Layer for Fill {
    fn draw(&self, painter: &mut Painter<'_>) {
        Figure::Fill(self.color).draw(painter);
    }
}
