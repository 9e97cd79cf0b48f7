//! An app's screenshot, from the meshes that egui would give a GPU.

use egui::epaint::{ClippedPrimitive, ClippedShape, ImageData, Primitive, Vertex};
use egui::{Color32, ColorImage, Context, Pos2, RawInput, Rect, Shape, TextureId, Ui, pos2};
use std::{fs, io, path::Path};

pub(crate) const SIZE: [usize; 2] = [1024, 768];
const FRAMES: u32 = 5;

pub(crate) struct Picture {
    pub(crate) image: ColorImage,
    /// How many texts are cut at a side, or lie over another.
    pub(crate) damage: usize,
}

impl Picture {
    pub(crate) fn of(mut app: impl FnMut(&mut Ui)) -> Self {
        let screen = Rect::from_min_max(Pos2::ZERO, pos2(SIZE[0] as f32, SIZE[1] as f32));
        let (context, mut atlas, mut shapes) = (Context::default(), ColorImage::default(), Vec::new());
        for second in 0..FRAMES {
            let input = RawInput { screen_rect: Some(screen), time: Some(second.into()), ..RawInput::default() };
            let mut output = context.run_ui(input, &mut app);
            for delta in output.textures_delta.set.get(&TextureId::default()).into_iter().flatten() {
                let ImageData::Color(patch) = &delta.image;
                match delta.pos {
                    None => atlas = ColorImage::clone(patch),
                    Some([left, top]) => patch.pixels.iter().enumerate().for_each(|(index, color)| {
                        atlas[(left + index % patch.width(), top + index / patch.width())] = *color;
                    }),
                }
            }
            shapes = std::mem::take(&mut output.shapes);
            output.drop_without_applying_deltas();
        }
        let (damage, mut image) = (damage(&shapes), ColorImage::filled(SIZE, Color32::BLACK));
        for ClippedPrimitive { clip_rect, primitive } in context.tessellate(shapes, 1.0) {
            let Primitive::Mesh(mesh) = primitive else { continue };
            for corners in mesh.triangles() {
                fill(&mut image, corners.map(|it| mesh.vertices[it as usize]), clip_rect.intersect(screen), &atlas);
            }
        }
        Self { image, damage }
    }

    pub(crate) fn save_ppm(&self, path: &Path) -> io::Result<()> {
        let mut bytes = format!("P6 {} {} 255\n", SIZE[0], SIZE[1]).into_bytes();
        bytes.extend(self.image.pixels.iter().flat_map(|it| [it.r(), it.g(), it.b()]));
        fs::write(path, bytes)
    }
}

fn fill(image: &mut ColorImage, corners: [Vertex; 3], clip: Rect, atlas: &ColorImage) {
    let [a, b, c] = corners.map(|it| it.pos);
    let area = |a: Pos2, b: Pos2, c: Pos2| (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    let (whole, bounds) = (area(a, b, c), Rect::from_points(&[a, b, c]).intersect(clip));
    for y in bounds.top().round() as usize..bounds.bottom().round() as usize {
        for x in bounds.left().round() as usize..bounds.right().round() as usize {
            // A little off centre, so that a pixel on a shared edge is filled once.
            let point = pos2(x as f32 + 0.501, y as f32 + 0.503);
            let weights = [area(point, b, c) / whole, area(a, point, c) / whole, area(a, b, point) / whole];
            if weights.iter().all(|it| *it >= 0.0) {
                let mix = |of: &dyn Fn(&Vertex) -> f32| (0..3).map(|it| of(&corners[it]) * weights[it]).sum::<f32>();
                let texel =
                    |axis| ((mix(&|it| it.uv[axis]) * atlas.size[axis] as f32) as usize).min(atlas.size[axis] - 1);
                let [red, green, blue, alpha] = [0, 1, 2, 3].map(|at| mix(&|it| it.color[at].into()).round() as u8);
                let color = Color32::from_rgba_premultiplied(red, green, blue, alpha) * atlas[(texel(0), texel(1))];
                image[(x, y)] = image[(x, y)].blend(color);
            }
        }
    }
}

fn damage(shapes: &[ClippedShape]) -> usize {
    let (mut lines, mut damage) = (Vec::<Rect>::new(), 0);
    for ClippedShape { clip_rect, shape, .. } in shapes {
        let Shape::Text(text) = shape else { continue };
        let rows = text.galley.rows.iter().map(|row| row.rect_without_leading_space().translate(text.pos.to_vec2()));
        for line in rows.map(|it| it.shrink(2.0)).filter(|it| it.is_positive() && it.intersects(*clip_rect)) {
            let is_cut = line.left() < clip_rect.left() || line.right() > clip_rect.right();
            damage += usize::from(is_cut || lines.iter().any(|it| it.intersects(line)));
            lines.push(line);
        }
    }
    damage
}
