//! What a pass painted. Its output no longer says in which layer, so this is noted just before it ends.

use super::super::{id, recording};
use super::egui;
use egui::emath::TSTransform;
use egui::epaint::{RectShape, TextShape};
use egui::{Context, Galley, Id, IdMap, LayerId, Painter, Rect, Shape, StrokeKind};
use std::sync::Arc;
use std::vec;
use std::vec::Vec;

/// A shape, in the window's points.
#[derive(Clone)]
pub(super) struct Mark {
    pub(super) layer: LayerId,
    pub(super) rect: Rect,
    pub(super) clip: Rect,
    pub(super) form: Form,
}

#[derive(Clone)]
pub(super) enum Form {
    Text(Text),
    /// A frame paints one even if it has no colour.
    Rect {
        border: f32,
        is_clear: bool,
    },
    /// Level or upright.
    Line,
    Image,
    Drawing,
}

#[derive(Clone)]
pub(super) struct Text {
    pub(super) galley: Arc<Galley>,
    pub(super) first_row: Rect,
    pub(super) baseline: Option<f32>,
    /// Its font's. A first row is higher where it shares a line with other widgets.
    pub(super) line_height: f32,
}

#[derive(Clone, Default)]
pub(super) struct Pass {
    /// In the order of painting, within each layer.
    pub(super) marks: Vec<Mark>,
    /// The `Ui` of each widget. A widget's own record does not tell sibling `Ui`s apart in egui 0.36.
    pub(super) parents: IdMap<Id>,
}

fn pass_id() -> Id {
    id("rhythm pass")
}

/// Call it after the app's UI, and before the pass ends.
pub(in super::super) fn note_pass(context: &Context) {
    if !recording::is_recording(context) {
        return;
    }
    let (layers, parents): (Vec<_>, _) = context.viewport(|viewport| {
        let pass = &viewport.this_pass;
        (pass.widgets.layer_ids().collect(), pass.accesskit_state.as_ref().map(|it| it.parent_map.clone()))
    });
    let mut marks = Vec::new();
    for layer in layers {
        let to_window = context.layer_transform_to_global(layer).unwrap_or_default();
        context.graphics(|graphics| {
            let mut is_ours = false;
            for clipped in graphics.get(layer).into_iter().flat_map(|list| list.all_entries()) {
                is_ours ^= is_bracket(&clipped.shape);
                if !is_ours {
                    Reader { layer, to_window, clip: to_window * clipped.clip_rect }.read(&clipped.shape, &mut marks);
                }
            }
        });
    }
    context.data_mut(|data| data.insert_temp(pass_id(), Pass { marks, parents: parents.unwrap_or_default() }));
}

pub(super) fn take_pass(context: &Context) -> Pass {
    context.data_mut(|data| data.remove_temp(pass_id())).unwrap_or_default()
}

/// Keeps what `paint` paints out of the tree, by putting a shape that shows nothing before and after it.
pub(in super::super) fn unseen(painter: &Painter, paint: impl FnOnce()) {
    let bracket = || painter.add(Shape::Vec(vec![Shape::Vec(Vec::new()), Shape::Noop]));
    bracket();
    paint();
    bracket();
}

fn is_bracket(shape: &Shape) -> bool {
    matches!(shape, Shape::Vec(shapes) if matches!(&shapes[..], [Shape::Vec(none), Shape::Noop] if none.is_empty()))
}

struct Reader {
    layer: LayerId,
    to_window: TSTransform,
    clip: Rect,
}

impl Reader {
    fn read(&self, shape: &Shape, marks: &mut Vec<Mark>) {
        let (rect, form) = match shape {
            Shape::Vec(shapes) => return shapes.iter().for_each(|shape| self.read(shape, marks)),
            Shape::Rect(shadow) if shadow.blur_width > 0.0 => return,
            Shape::Rect(image) if image.brush.is_some() => (image.rect, Form::Image),
            Shape::Rect(rect) => self.rect(rect),
            Shape::Text(text) if text.angle == 0.0 => self.text(text),
            Shape::LineSegment { points: [a, b], .. } if a.x == b.x || a.y == b.y => {
                let (ends, painted) = (Rect::from_two_pos(*a, *b), shape.visual_bounding_rect());
                let (x, y) = if a.x == b.x { (painted, ends) } else { (ends, painted) };
                (Rect::from_x_y_ranges(x.x_range(), y.y_range()), Form::Line)
            }
            Shape::Mesh(mesh) if mesh.texture_id != egui::TextureId::default() => (mesh.calc_bounds(), Form::Image),
            // What fades the cut edge of a scroll area.
            Shape::Mesh(mesh) if mesh.vertices.len() == 4 && mesh.vertices.iter().any(|it| it.color.a() == 0) => return,
            _ => (shape.visual_bounding_rect(), Form::Drawing),
        };
        if rect.is_finite() && !rect.is_negative() {
            marks.push(Mark { layer: self.layer, rect: self.to_window * rect, clip: self.clip, form });
        }
    }

    fn rect(&self, shape: &RectShape) -> (Rect, Form) {
        let outside = match shape.stroke_kind {
            StrokeKind::Inside => 0.0,
            StrokeKind::Middle => 0.5,
            StrokeKind::Outside => 1.0,
        };
        let is_clear = shape.fill == egui::Color32::TRANSPARENT && shape.stroke.is_empty();
        let border = shape.stroke.width * self.to_window.scaling;
        (shape.rect.expand(shape.stroke.width * outside), Form::Rect { border, is_clear })
    }

    fn text(&self, shape: &TextShape) -> (Rect, Form) {
        let rows = &shape.galley.rows;
        let mut places = rows.iter().map(|row| row.rect_without_leading_space().translate(shape.pos.to_vec2()));
        let first_row = places.next().unwrap_or(Rect::NOTHING);
        let first = rows.iter().find_map(|row| Some((shape.pos.y + row.pos.y, row.glyphs.first()?)));
        let (scale, first_row_in_window) = (self.to_window.scaling, self.to_window * first_row);
        let text = Text {
            galley: shape.galley.clone(),
            first_row: first_row_in_window,
            baseline: first.map(|(top, glyph)| (top + glyph.pos.y) * scale + self.to_window.translation.y),
            line_height: first.map_or(0.0, |(_, glyph)| glyph.line_height * scale),
        };
        (places.fold(first_row, Rect::union), Form::Text(text))
    }
}
