//! A canvas over an egui painter.

use super::egui;
use super::stencils::{Patch, patches_of};
use crate::{Axis, Canvas, Color, Point, Rect, Size, Stripes, Text};
use egui::emath::TSTransform;
use egui::epaint::Vertex;
use egui::{Color32, FontId, Galley, Mesh, Painter, Pos2, Shape, Stroke, pos2};
use std::sync::Arc;
use std::vec::Vec;

/// A glyph larger than this many device pixels may not fit egui's font atlas.
const LARGEST_TEXT: f32 = 256.0;

const QUAD: [u32; 6] = [0, 1, 2, 2, 1, 3];

/// Gathers rectangles into one mesh: `rect_filled` feathers thin lines, and costs many times as much.
pub(super) struct MeshCanvas<'a> {
    painter: &'a Painter,
    to_pixels: TSTransform,
    /// `Mesh::add_colored_rect` would check the capacity for every corner and triangle.
    quads: Vec<[Vertex; 4]>,
    /// Lines come in runs of one colour, and converting it is not free.
    last_color: (Color, Color32),
}

impl<'a> MeshCanvas<'a> {
    pub(super) fn new(painter: &'a Painter) -> Self {
        let to_window = painter.ctx().layer_transform_to_global(painter.layer_id()).unwrap_or_default();
        let to_pixels = TSTransform::from_scaling(painter.pixels_per_point()) * to_window;
        Self { painter, to_pixels, quads: Vec::new(), last_color: (Color::BLACK, Color32::BLACK) }
    }

    /// Device pixels to a point of the painter's layer.
    pub(super) fn scale(&self) -> f32 {
        self.to_pixels.scaling
    }

    pub(super) fn pixels(&self, rect: egui::Rect) -> Rect {
        let egui::Rect { min, max } = self.to_pixels * rect;
        let [left, top, right, bottom] = [min.x, min.y, max.x, max.y].map(|pixels| pixels.round() as i32);
        Rect::new(left, top, right, bottom)
    }

    pub(super) fn finish(mut self) {
        self.flush();
    }

    #[inline]
    fn point(&self, x: i32, y: i32) -> Pos2 {
        (pos2(x as f32, y as f32) - self.to_pixels.translation) / self.to_pixels.scaling
    }

    #[inline]
    fn points(&self, rect: Rect) -> egui::Rect {
        egui::Rect::from_min_max(self.point(rect.left, rect.top), self.point(rect.right, rect.bottom))
    }

    fn flush(&mut self) {
        if !self.quads.is_empty() {
            let triangles = |quad: u32| QUAD.map(|corner| 4 * quad + corner);
            let indices = (0..self.quads.len() as u32).map(triangles).collect::<Vec<_>>().into_flattened();
            let vertices = core::mem::take(&mut self.quads).into_flattened();
            self.painter.add(Mesh { indices, vertices, ..Mesh::default() });
        }
    }

    fn add_clipped(&mut self, shape: Shape, clip: Rect) {
        self.flush();
        self.painter.with_clip_rect(self.points(clip)).add(shape);
    }

    fn lay_out(&self, text: &str, size: f32) -> Arc<Galley> {
        let points = (size / self.scale()).min(LARGEST_TEXT / self.painter.pixels_per_point());
        self.painter.layout_no_wrap(text.into(), FontId::monospace(points.max(0.5)), Color32::PLACEHOLDER)
    }
}

impl Canvas for MeshCanvas<'_> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        if color != self.last_color.0 {
            self.last_color = (color, convert(color));
        }
        let (egui::Rect { min, max }, color) = (self.points(rect), self.last_color.1);
        let corner = |x, y| Vertex::untextured(pos2(x, y), color);
        self.quads.push([corner(min.x, min.y), corner(max.x, min.y), corner(min.x, max.y), corner(max.x, max.y)]);
    }

    fn fill_stripes(&mut self, stripes: &Stripes) {
        let Some(patches) = patches_of(self.painter.ctx(), stripes) else {
            self.quads.reserve(stripes.rects().len());
            return stripes.rects().for_each(|rect| self.fill_rect(rect, stripes.color()));
        };
        self.flush();
        let color = convert(stripes.color());
        for Patch { rect, texture_id, u, v } in patches {
            let egui::Rect { min, max } = self.points(rect);
            let corner = |(x, y): (usize, usize)| {
                let along = if stripes.axis() == Axis::Horizontal { x } else { y };
                Vertex { pos: pos2([min.x, max.x][x], [min.y, max.y][y]), uv: pos2(u[along], v), color }
            };
            let vertices = [(0, 0), (1, 0), (0, 1), (1, 1)].map(corner).into();
            self.painter.add(Mesh { indices: QUAD.into(), vertices, texture_id });
        }
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.pixels(self.painter.clip_rect()))
    }

    fn fill_polygon(&mut self, points: &[Point], color: Color, clip: Rect) {
        let points: Vec<Pos2> = points.iter().map(|point| self.point(point.x, point.y)).collect();
        self.add_clipped(Shape::convex_polygon(points, convert(color), Stroke::NONE), clip);
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        let size = (self.lay_out(text, size).size() * self.scale()).ceil();
        Size::new(size.x as i32, size.y as i32)
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let galley = self.lay_out(text.content, text.size);
        self.add_clipped(Shape::galley(self.point(text.rect.left, text.rect.top), galley, convert(text.color)), clip);
    }
}

fn convert(color: Color) -> Color32 {
    Color32::from_rgba_unmultiplied(color.red(), color.green(), color.blue(), color.alpha())
}
