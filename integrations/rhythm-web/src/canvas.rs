use rhythm_runtime::{Canvas, Color, Rect, Size, Text};
use web_sys::CanvasRenderingContext2d;

const LINE_HEIGHT: f32 = 1.2;

/// A 2D context whose units are device pixels.
pub(crate) struct WebCanvas<'a> {
    context: &'a CanvasRenderingContext2d,
    visible: Rect,
    /// Setting it means parsing it, and lines come in runs of one colour.
    color: Option<Color>,
}

impl<'a> WebCanvas<'a> {
    pub(crate) fn new(context: &'a CanvasRenderingContext2d, visible: Rect) -> Self {
        Self { context, visible, color: None }
    }

    fn set_color(&mut self, color: Color) {
        if self.color.replace(color) != Some(color) {
            self.context.set_fill_style_str(&format!("#{:08X}", color.to_argb().rotate_left(8)));
        }
    }

    fn set_font(&self, size: f32) {
        self.context.set_font(&format!("{size}px monospace"));
    }
}

impl Canvas for WebCanvas<'_> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        self.set_color(color);
        self.context.fill_rect(rect.left.into(), rect.top.into(), rect.width().into(), rect.height().into());
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.visible)
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        self.set_font(size);
        let width = self.context.measure_text(text).map_or(0.0, |measured| measured.width());
        Size::new(width.ceil() as i32, (size * LINE_HEIGHT).ceil() as i32)
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        self.set_color(text.color);
        self.set_font(text.size);
        let (context, Rect { left, top, bottom, .. }) = (self.context, text.rect);
        context.save();
        context.begin_path();
        context.rect(clip.left.into(), clip.top.into(), clip.width().into(), clip.height().into());
        context.clip();
        context.set_text_baseline("middle");
        // The standard gives it no way to fail.
        let _ = context.fill_text(text.content, left.into(), f64::from(top).midpoint(bottom.into()));
        context.restore();
    }
}
