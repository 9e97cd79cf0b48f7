//! Lays out and rasterises a line of text.

use crate::{Rect, Size, Text};
use ab_glyph::{Font, FontRef, PxScaleFont, ScaleFont, point};
use std::sync::LazyLock;

static HACK: LazyLock<FontRef<'static>> = LazyLock::new(|| {
    FontRef::try_from_slice(epaint_default_fonts::HACK_REGULAR).expect("the font that is compiled in is valid")
});

/// ab_glyph scales by line height, where a font size is the em.
fn font_at(size: f32) -> PxScaleFont<&'static FontRef<'static>> {
    HACK.as_scaled(size * HACK.height_unscaled() / HACK.units_per_em().unwrap_or(HACK.height_unscaled()))
}

pub(super) fn measure(text: &str, size: f32) -> Size {
    let font = font_at(size);
    let width: f32 = text.chars().map(|character| font.h_advance(font.glyph_id(character))).sum();
    Size::new(width.ceil() as i32, font.height().ceil() as i32)
}

/// Yields the position and coverage of each pixel within `clip` that a glyph touches.
pub(super) fn for_each_pixel(text: &Text<'_>, clip: Rect, mut blend: impl FnMut(i32, i32, u8)) {
    let font = font_at(text.size);
    let mut pen = point(0.0, font.ascent().round());
    for character in text.content.chars() {
        let mut glyph = font.scaled_glyph(character);
        glyph.position = pen;
        pen.x += font.h_advance(glyph.id);
        let Some(outline) = font.outline_glyph(glyph) else { continue };
        let shape = outline.px_bounds();
        let x = |offset: f32| text.rect.left.saturating_add(offset as i32);
        let y = |offset: f32| text.rect.top.saturating_add(offset as i32);
        let area = Rect::new(x(shape.min.x), y(shape.min.y), x(shape.max.x), y(shape.max.y));
        if area.intersection(clip).is_empty() {
            continue;
        }
        outline.draw(|column, row, coverage| {
            let (x, y) = (area.left.saturating_add_unsigned(column), area.top.saturating_add_unsigned(row));
            if (clip.left..clip.right).contains(&x) && (clip.top..clip.bottom).contains(&y) {
                blend(x, y, (coverage * 255.0 + 0.5) as u8);
            }
        });
    }
}
