use crate::declare::declare_layer;
use crate::{Axis, Color, Edge, Gravity, Layer, Length, Painter, Size};

pub(super) const GRAVITY: Gravity = Gravity::CENTER.toward(Edge::Bottom).toward(Edge::Right);
pub(super) const COLOR: Color = Color::from_argb(0x8000_0000);
pub(super) const TEXT_COLOR: Color = Color::from_argb(0xA0FF_FFFF);
pub(super) const TEXT_SIZE: Length = Length::dp(12.0);

declare_layer! {
    /// One line of `text` on a box that fits it.
    pub struct Label<'a> as "label", group: false;
    required {
        /// What it says.
        text: &'a str,
    }
    defaulted {
        /// Places the box; at the bottom right by default.
        gravity / with_gravity: Gravity = GRAVITY,
        /// Sets the colour of the box; `#80000000` by default.
        color / with_color: Color = COLOR,
        /// Sets the colour of the text; `#A0FFFFFF` by default.
        text_color / with_text_color: Color = TEXT_COLOR,
        /// Sets the font size; 12dp by default.
        text_size / with_text_size: Length where NonNegative = TEXT_SIZE,
    }
    optional {}
}

impl Layer for Label<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        let text_size = painter.exact(self.text_size, Axis::Vertical);
        let Size { width, height } = painter.measure_text(self.text, text_size);
        if width > 0 {
            let padding = height / 4;
            let rect = painter.place(self.gravity, Size::new(width.saturating_add(2 * padding), height));
            painter.fill_rect(rect, self.color);
            painter.draw_text(self.text, text_size, self.text_color, rect);
        }
    }
}
