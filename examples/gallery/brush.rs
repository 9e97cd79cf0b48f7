//! Shapes and text in dp, for the mock screens.

use ab_glyph::{Font, FontRef, InvalidFont, OutlineCurve};
use rhythm::Metrics;
use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

pub(crate) struct Brush<'a> {
    pixmap: &'a mut Pixmap,
    font: FontRef<'static>,
    metrics: Metrics,
}

/// Which end of a line of text stands at its `x`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy)]
pub(crate) struct TextStyle {
    pub(crate) size: f32,
    pub(crate) rgb: u32,
    pub(crate) anchor: Anchor,
    /// The font is a light one; this much outline makes it heavier.
    pub(crate) weight: f32,
}

impl<'a> Brush<'a> {
    pub(crate) fn new(pixmap: &'a mut Pixmap, metrics: &Metrics) -> Result<Self, InvalidFont> {
        pixmap.fill(tiny_skia::Color::WHITE);
        Ok(Self { pixmap, font: FontRef::try_from_slice(epaint_default_fonts::UBUNTU_LIGHT)?, metrics: *metrics })
    }

    pub(crate) fn width(&self) -> f32 {
        self.pixmap.width() as f32 / self.metrics.scale()
    }

    pub(crate) fn height(&self) -> f32 {
        self.pixmap.height() as f32 / self.metrics.scale()
    }

    pub(crate) fn rect(&mut self, [left, top, right, bottom]: [f32; 4], rgb: u32) {
        self.polygon(&[[left, top], [right, top], [right, bottom], [left, bottom]], rgb);
    }

    pub(crate) fn circle(&mut self, [x, y]: [f32; 2], radius: f32, rgb: u32) {
        self.fill(PathBuilder::from_circle(self.mirrored(x), y, radius), rgb, 0.0);
    }

    pub(crate) fn polygon(&mut self, corners: &[[f32; 2]], rgb: u32) {
        let mut path = PathBuilder::new();
        for (index, &[x, y]) in corners.iter().enumerate() {
            if index == 0 { path.move_to(self.mirrored(x), y) } else { path.line_to(self.mirrored(x), y) }
        }
        self.fill(path.finish(), rgb, 0.0);
    }

    pub(crate) fn text(&mut self, text: &str, [x, baseline]: [f32; 2], style: TextStyle) {
        let unit = style.size / self.font.units_per_em().unwrap_or(1000.0);
        let glyphs = || text.chars().map(|character| self.font.glyph_id(character));
        let width: f32 = glyphs().map(|glyph| self.font.h_advance_unscaled(glyph) * unit).sum();
        let mut pen = match style.anchor {
            Anchor::Middle => self.mirrored(x) - width / 2.0,
            anchor if (anchor == Anchor::End) == self.metrics.is_rtl() => self.mirrored(x),
            _ => self.mirrored(x) - width,
        };
        let mut path = PathBuilder::new();
        for glyph in glyphs() {
            let place =
                |point: ab_glyph::Point| tiny_skia::Point::from_xy(pen + point.x * unit, baseline - point.y * unit);
            for curve in self.font.outline(glyph).into_iter().flat_map(|outline| outline.curves) {
                let [from, first, second, to] = as_cubic(&curve).map(place);
                if path.last_point() != Some(from) {
                    path.move_to(from.x, from.y);
                }
                path.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y);
            }
            pen += self.font.h_advance_unscaled(glyph) * unit;
        }
        self.fill(path.finish(), style.rgb, style.weight);
    }

    fn mirrored(&self, x: f32) -> f32 {
        if self.metrics.is_rtl() { self.width() - x } else { x }
    }

    fn fill(&mut self, path: Option<Path>, rgb: u32, outline: f32) {
        let Some(path) = path else { return };
        let ([_, red, green, blue], mut paint) = (rgb.to_be_bytes(), Paint::default());
        paint.set_color_rgba8(red, green, blue, u8::MAX);
        let transform = Transform::from_scale(self.metrics.scale(), self.metrics.scale());
        self.pixmap.fill_path(&path, &paint, FillRule::Winding, transform, None);
        if outline > 0.0 {
            self.pixmap.stroke_path(&path, &paint, &Stroke { width: outline, ..Stroke::default() }, transform, None);
        }
    }
}

fn as_cubic(curve: &OutlineCurve) -> [ab_glyph::Point; 4] {
    let toward = |from: ab_glyph::Point, to: ab_glyph::Point| {
        ab_glyph::point(from.x + (to.x - from.x) * 2.0 / 3.0, from.y + (to.y - from.y) * 2.0 / 3.0)
    };
    match *curve {
        OutlineCurve::Line(from, to) => [from, from, to, to],
        OutlineCurve::Quad(from, control, to) => [from, toward(from, control), toward(to, control), to],
        OutlineCurve::Cubic(from, first, second, to) => [from, first, second, to],
    }
}
