//! Drawing on a picture that is smaller than the screen it shows.

use rhythm_runtime::{Canvas, Color, Rect, Size, Text};

pub(crate) struct Shrunk<'a> {
    pub(crate) canvas: &'a mut dyn Canvas,
    /// Of the picture's pixels to the screen's.
    pub(crate) factor: f64,
}

/// A line stays at least a pixel thick.
fn scaled(rect: Rect, factor: f64) -> Rect {
    let [left, top, right, bottom] =
        [rect.left, rect.top, rect.right, rect.bottom].map(|it| (f64::from(it) * factor).round() as i32);
    Rect::new(left, top, right.max(left.saturating_add(1)), bottom.max(top.saturating_add(1)))
}

impl Canvas for Shrunk<'_> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        self.canvas.fill_rect(scaled(rect, self.factor), color);
    }

    fn visible_region(&self) -> Option<Rect> {
        self.canvas.visible_region().map(|region| scaled(region, self.factor.recip()))
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        let Size { width, height } = self.canvas.measure_text(text, size * self.factor as f32);
        let whole = scaled(Rect::new(0, 0, width, height), self.factor.recip());
        Size::new(whole.width(), whole.height())
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let mut text = *text;
        (text.size, text.rect) = (text.size * self.factor as f32, scaled(text.rect, self.factor));
        self.canvas.draw_text(&text, scaled(clip, self.factor));
    }
}
