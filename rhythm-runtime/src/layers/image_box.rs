use crate::declare::declare_layer;
use crate::draw::short_text::ShortText;
use crate::{Axis, Color, Gravity, Layer, Length, Painter, Point, Size};

declare_layer! {
    /// A placeholder for a picture: a box placed by `gravity`, with its size in dp written on it.
    pub struct ImageBox as "image-box", group: false;
    required {
        /// Where in the bounds the box is.
        gravity: Gravity,
    }
    defaulted {
        /// Sets the width, unless the gravity fills it.
        width / with_width: Length where NonNegative = Length::ZERO,
        /// Sets the height, unless the gravity fills it.
        height / with_height: Length where NonNegative = Length::ZERO,
        /// Moves the box inward from the side that gravity names; to the right if it names none or both.
        distance_x / with_distance_x: Length = Length::ZERO,
        /// Moves the box inward from the top or bottom; down if gravity names neither or both.
        distance_y / with_distance_y: Length = Length::ZERO,
        /// Sets the colour; `#40000000` by default.
        color / with_color: Color = Color::from_argb(0x4000_0000),
    }
    optional {}
}

impl Layer for ImageBox {
    fn draw(&self, painter: &mut Painter<'_>) {
        let (x, y) = (Axis::Horizontal, Axis::Vertical);
        let size = Size::new(painter.size(self.width, x), painter.size(self.height, y));
        let distance = Point::new(painter.offset(self.distance_x, x), painter.offset(self.distance_y, y));
        let rect = self.gravity.place(size, distance, painter.bounds(), painter.metrics());
        painter.fill_rect(rect, self.color);
        let text = ShortText::dimensions(rect, painter.metrics().scale());
        painter.draw_text(text.as_str(), painter.exact(Length::dp(12.0), y), Color::WHITE, rect);
    }
}
