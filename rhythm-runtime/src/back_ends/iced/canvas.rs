//! A canvas over an iced renderer.

use crate::{Canvas, Color, Metrics, Notice, Rect, Size, Text};
use iced_core::renderer::Quad;
use iced_core::text::{self, Paragraph};
use iced_core::{Font, Rectangle, Vector, alignment};

/// `Quad::snap` does nothing under tiny-skia, so quads are placed on whole device pixels here.
pub(super) struct QuadCanvas<'a, Renderer> {
    pub(super) renderer: &'a mut Renderer,
    pub(super) font: Font,
    pub(super) scale: f32,
    pub(super) viewport: Rectangle,
    /// From layout coordinates to the window's, where the pixels are.
    pub(super) translation: Vector,
}

impl<Renderer: text::Renderer<Font = Font>> QuadCanvas<'_, Renderer> {
    pub(super) fn pixels(&self, rect: Rectangle) -> Rect {
        let rect = rect + self.translation;
        let edges = [rect.x, rect.y, rect.x + rect.width, rect.y + rect.height];
        let [left, top, right, bottom] = edges.map(|edge| (edge * self.scale).round() as i32);
        Rect::new(left, top, right, bottom)
    }

    fn logical(&self, rect: Rect) -> Rectangle {
        let [x, y, width, height] = [rect.left, rect.top, rect.width(), rect.height()].map(|it| it as f32 / self.scale);
        Rectangle { x, y, width, height } - self.translation
    }

    /// Draws a config's errors at the top of the viewport.
    pub(super) fn draw_problem(&mut self, problem: &str) {
        let (window, metrics) = (self.pixels(self.viewport), Metrics::new(self.scale));
        Notice::Problem(problem).draw(self, window, &metrics);
    }
}

impl<Renderer: text::Renderer<Font = Font>> Canvas for QuadCanvas<'_, Renderer> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        self.renderer.fill_quad(Quad { bounds: self.logical(rect), snap: true, ..Quad::default() }, convert(color));
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.pixels(self.viewport))
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        let size = Renderer::Paragraph::with_text(line(text, self.font, size / self.scale)).min_bounds();
        Size::new((size.width * self.scale).ceil() as i32, (size.height * self.scale).ceil() as i32)
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let (place, clip) = (self.logical(text.rect), self.logical(clip));
        let line = line(text.content, self.font, text.size / self.scale);
        let line = text::Text { bounds: place.size(), ..line.with_content(text.content.into()) };
        // tiny-skia cuts text only to its layer, and only if the text's own clip reaches out of that.
        let (reach, color) = (place.union(&clip).expand(1.0), convert(text.color));
        if let Some(clip) = clip.intersection(&self.viewport) {
            self.renderer.with_layer(clip, |renderer| renderer.fill_text(line, place.position(), color, reach));
        }
    }
}

fn line(content: &str, font: Font, size: f32) -> text::Text<&str, Font> {
    text::Text {
        content,
        bounds: iced_core::Size::INFINITE,
        size: size.max(0.5).into(),
        line_height: text::LineHeight::Relative(1.2),
        font,
        align_x: text::Alignment::Left,
        align_y: alignment::Vertical::Top,
        shaping: text::Shaping::Advanced,
        wrapping: text::Wrapping::None,
    }
}

fn convert(color: Color) -> iced_core::Color {
    iced_core::Color::from_rgba8(color.red(), color.green(), color.blue(), f32::from(color.alpha()) / 255.0)
}
