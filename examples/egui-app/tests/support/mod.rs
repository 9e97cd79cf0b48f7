//! Runs egui without a window, and reads pixels from what it would send to the GPU.
#![allow(dead_code, unreachable_pub)]

use egui::epaint::{ClippedPrimitive, ClippedShape, Primitive, Vertex};
use egui::{Color32, Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, Shape, Ui, ViewportId};
use egui::{ColorImage, ImageData, TextureId, pos2, vec2};
use std::collections::HashMap;
use std::sync::Arc;

pub struct Window {
    pub context: Context,
    pub input: RawInput,
    time: f64,
    textures: Textures,
}

type Textures = HashMap<TextureId, Arc<ColorImage>>;

pub struct Frame {
    shapes: Vec<ClippedShape>,
    primitives: Vec<ClippedPrimitive>,
    textures: Textures,
    scale: f32,
}

impl Window {
    /// 200 × 200 points.
    pub fn new(scale: f32) -> Self {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(200.0, 200.0)));
        let mut input = RawInput { screen_rect, ..RawInput::default() };
        input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(scale);
        Self { context: Context::default(), input, time: 0.0, textures: Textures::new() }
    }

    /// Runs a few frames, so that layout settles.
    pub fn show(&mut self, mut app: impl FnMut(&mut Ui)) -> Frame {
        (0..3).map(|_| self.run_frame(&mut app)).last().unwrap()
    }

    pub fn texture_count(&self) -> usize {
        self.textures.len()
    }

    pub fn wait(&mut self, seconds: f64) {
        self.time += seconds;
    }

    pub fn press(&mut self, key: Key) {
        let modifiers = Modifiers::NONE;
        let event = |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
        self.input.events.extend([true, false].map(event));
    }

    pub fn click(&mut self, pos: Pos2) {
        let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
        self.input.events.push(Event::PointerMoved(pos));
        self.input.events.extend([true, false].map(|pressed| Event::PointerButton { pos, button, pressed, modifiers }));
    }

    /// The lower edge, in device pixels, of the last row of pixels that red glyphs ink by half or more.
    pub fn foot_of_red_text(&mut self, app: impl FnMut(&mut Ui)) -> f32 {
        let (frame, atlas) = (self.show(app), self.context.fonts(|fonts| fonts.image()));
        let meshes = frame
            .primitives
            .iter()
            .filter_map(|it| if let Primitive::Mesh(mesh) = &it.primitive { Some(mesh) } else { None });
        let corners: Vec<_> = meshes.flat_map(|mesh| &mesh.vertices).filter(|it| it.color == Color32::RED).collect();
        let (first, last) = (corners[0], corners[3]);
        let [from, to] = [first, last]
            .map(|it| [0, 1].map(|axis| (it.uv[axis] * [atlas.width(), atlas.height()][axis] as f32).round() as usize));
        let is_inked = |&row: &usize| (from[0]..to[0]).any(|column| atlas[(column, row)].a() >= 128);
        first.pos.y * frame.scale + ((from[1]..to[1]).rfind(is_inked).unwrap() + 1 - from[1]) as f32
    }

    pub fn drag(&mut self, from: Pos2, to: Pos2, mut app: impl FnMut(&mut Ui)) {
        let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
        let button = |pos, pressed| Event::PointerButton { pos, button, pressed, modifiers };
        for event in [Event::PointerMoved(from), button(from, true), Event::PointerMoved(to), button(to, false)] {
            self.input.events.push(event);
            self.show(&mut app);
        }
    }

    /// Runs a frame as a host does that begins and ends its passes itself.
    pub fn show_by_passes(&mut self, mut app: impl FnMut(&Context)) -> Frame {
        let run = |context: &Context, input| {
            context.begin_pass(input);
            app(context);
            context.end_pass()
        };
        self.run_with(run)
    }

    pub fn run_frame(&mut self, app: impl FnMut(&mut Ui)) -> Frame {
        self.run_with(|context, input| context.run_ui(input, app))
    }

    fn run_with(&mut self, run: impl FnOnce(&Context, RawInput) -> egui::FullOutput) -> Frame {
        self.time += 0.1;
        let input = RawInput { time: Some(self.time), ..self.input.clone() };
        self.input.events.clear();
        let mut output = run(&self.context, input);
        for (id, deltas) in output.textures_delta.set.iter().filter(|(id, _)| **id != TextureId::default()) {
            let ImageData::Color(image) = &deltas.last().unwrap().image;
            self.textures.insert(*id, image.clone());
        }
        let textures = self.textures.clone();
        self.textures.retain(|id, _| !output.textures_delta.free.contains(id));
        output.textures_delta.clear();
        let (shapes, scale) = (output.shapes, output.pixels_per_point);
        Frame { primitives: self.context.tessellate(shapes.clone(), scale), shapes, textures, scale }
    }
}

impl Frame {
    /// The colours of the triangles that cover a device pixel, from the bottom up. A feathered edge is `PLACEHOLDER`.
    pub fn colors_at(&self, x: i32, y: i32) -> Vec<Color32> {
        // Off the centre, where the two triangles of a square meet.
        let point = pos2(x as f32 + 0.5137, y as f32 + 0.4871) / self.scale;
        let mut colors = Vec::new();
        for clipped in self.primitives.iter().filter(|it| it.clip_rect.contains(point)) {
            let Primitive::Mesh(mesh) = &clipped.primitive else { continue };
            for corners in mesh.triangles().map(|triangle| triangle.map(|index| mesh.vertices[index as usize])) {
                if contains(corners, point)
                    && self.textures.get(&mesh.texture_id).is_none_or(|it| is_inked(it, corners, point))
                {
                    let is_flat = corners.iter().all(|corner| corner.color == corners[0].color);
                    colors.push(if is_flat { corners[0].color } else { Color32::PLACEHOLDER });
                }
            }
        }
        colors
    }

    /// The x of each red pixel in a row, as often as it is painted.
    pub fn red_in_row(&self, y: i32) -> Vec<i32> {
        self.red_along(|x| (x, y))
    }

    pub fn red_in_column(&self, x: i32) -> Vec<i32> {
        self.red_along(|y| (x, y))
    }

    pub fn vertices(&self) -> usize {
        self.primitives
            .iter()
            .map(|it| if let Primitive::Mesh(mesh) = &it.primitive { mesh.vertices.len() } else { 0 })
            .sum()
    }

    pub fn texts(&self) -> Vec<&str> {
        let texts =
            self.shapes.iter().map(|it| if let Shape::Text(text) = &it.shape { text.galley.text() } else { "" });
        texts.filter(|text| !text.is_empty()).collect()
    }

    pub fn place_of(&self, wanted: &str) -> Pos2 {
        let place = |it: &ClippedShape| match &it.shape {
            Shape::Text(text) if text.galley.text() == wanted => Some(text.visual_bounding_rect().center()),
            _ => None,
        };
        self.shapes.iter().find_map(place).unwrap()
    }

    fn red_along(&self, pixel: impl Fn(i32) -> (i32, i32)) -> Vec<i32> {
        let reds = |at| {
            let (x, y) = pixel(at);
            self.colors_at(x, y).into_iter().filter(|&color| color == Color32::RED).map(move |_| at)
        };
        (0..(200.0 * self.scale) as i32).flat_map(reds).collect()
    }
}

fn contains(corners: [Vertex; 3], point: Pos2) -> bool {
    let sides = [0, 1, 2].map(|index| {
        let (edge, to_point) = (corners[(index + 1) % 3].pos - corners[index].pos, point - corners[index].pos);
        f64::from(edge.x) * f64::from(to_point.y) - f64::from(edge.y) * f64::from(to_point.x)
    });
    sides.iter().all(|&side| side > 0.0) || sides.iter().all(|&side| side < 0.0)
}

/// Samples the nearest texel, for a triangle that lies along one row of the texture.
fn is_inked(texture: &ColorImage, [a, b, c]: [Vertex; 3], point: Pos2) -> bool {
    let area = |a: Pos2, b: Pos2, c: Pos2| (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    let weighted =
        a.uv.x * area(point, b.pos, c.pos) + b.uv.x * area(a.pos, point, c.pos) + c.uv.x * area(a.pos, b.pos, point);
    assert!(a.uv.y == b.uv.y && a.uv.y == c.uv.y);
    let (x, y) = (weighted / area(a.pos, b.pos, c.pos) * texture.width() as f32, a.uv.y * texture.height() as f32);
    texture[(x as usize, y as usize)] == Color32::WHITE
}
