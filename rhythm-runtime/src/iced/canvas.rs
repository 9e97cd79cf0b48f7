//! A canvas over an iced renderer.

use crate::{Canvas, Color, Rect, Size, Text};
use iced_core::renderer::Quad;
use iced_core::text::{self, Paragraph};
use iced_core::{Font, Point, Rectangle, Vector, alignment};

/// `Quad::snap` does nothing under tiny-skia, so quads are placed on whole device pixels here.
pub(super) struct QuadCanvas<'a, Renderer> {
    pub(super) renderer: &'a mut Renderer,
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

    /// Draws a config's errors along the top of the viewport.
    pub(super) fn draw_problem(&mut self, problem: &str) {
        const PADDING: f32 = 12.0;
        let bounds = iced_core::Size::new((self.viewport.width - 2.0 * PADDING).max(1.0), f32::INFINITY);
        let text = text::Text { bounds, wrapping: text::Wrapping::Glyph, ..line(problem, Font::MONOSPACE, 12.0) };
        let height = Renderer::Paragraph::with_text(text).min_height();
        let quad = Quad { bounds: Rectangle { height: height + 2.0 * PADDING, ..self.viewport }, ..Quad::default() };
        self.renderer.fill_quad(quad, iced_core::Color::from_rgb8(70, 10, 20));
        let text =
            text::Text { bounds: iced_core::Size::new(bounds.width, height), ..text.with_content(problem.into()) };
        let position = Point::new(self.viewport.x + PADDING, self.viewport.y + PADDING);
        self.renderer.fill_text(text, position, iced_core::Color::WHITE, self.viewport);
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
        let size =
            Renderer::Paragraph::with_text(line(text, self.renderer.default_font(), size / self.scale)).min_bounds();
        Size::new((size.width * self.scale).ceil() as i32, (size.height * self.scale).ceil() as i32)
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let (place, clip) = (self.logical(text.rect), self.logical(clip));
        let line = line(text.content, self.renderer.default_font(), text.size / self.scale);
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
