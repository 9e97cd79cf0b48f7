use super::label::{self, Label};
use crate::declare::declare_layer;
use crate::draw::short_text::ShortText;
use crate::{Color, Gravity, Layer, Length, Painter};

declare_layer! {
    /// A [`Label`] that gives the size of the bounds in dp, such as `360½ × 640`.
    pub struct DimensionsLabel as "dimensions-label", group: false;
    required {}
    defaulted {
        /// As [`Label::with_gravity`].
        gravity / with_gravity: Gravity = label::GRAVITY,
        /// As [`Label::with_color`].
        color / with_color: Color = label::COLOR,
        /// As [`Label::with_text_color`].
        text_color / with_text_color: Color = label::TEXT_COLOR,
        /// As [`Label::with_text_size`].
        text_size / with_text_size: Length where NonNegative = label::TEXT_SIZE,
    }
    optional {}
}

impl Layer for DimensionsLabel {
    fn draw(&self, painter: &mut Painter<'_>) {
        let text = ShortText::dimensions(painter.bounds(), painter.metrics().scale());
        Label::new(text.as_str())
            .with_gravity(self.gravity)
            .with_color(self.color)
            .with_text_color(self.text_color)
            .with_text_size(self.text_size)
            .draw(painter);
    }
}
