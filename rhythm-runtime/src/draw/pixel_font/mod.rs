//! A pixel font drawn with rectangles, so that labels work on any canvas.

mod glyphs;

use crate::geometry::{Span, saturate};
use crate::{Rect, Size, Text};
use glyphs::{COLUMNS, ROWS};

/// A glyph and the gap after it.
const ADVANCE: i64 = COLUMNS + 1;
/// A blank row on top balances the row for descenders.
const LINE_HEIGHT: i64 = ROWS + 1;

/// The side of one of the font's dots: whole pixels keep them all alike.
fn dot_size(font_size: f32) -> i64 {
    i64::from((font_size / 8.5) as u16).max(1)
}

pub(crate) fn measure(text: &str, size: f32) -> Size {
    let dots = (text.chars().count() as i64 * ADVANCE - 1).max(0);
    Size::new(saturate(dots * dot_size(size)), saturate(LINE_HEIGHT * dot_size(size)))
}

/// Yields each horizontal run of dots.
pub(crate) fn for_each_run(text: &Text<'_>, clip: Rect, fill: &mut dyn FnMut(Rect)) {
    let dot = dot_size(text.size);
    let mut left = i64::from(text.rect.left);
    for character in text.content.chars() {
        let glyph = glyphs::find(character);
        for row in 0..ROWS {
            let rows = Span::starting_at(i64::from(text.rect.top) + (row + 1) * dot, dot);
            let mut dots = glyph.row(row);
            while dots != 0 {
                let first = dots.trailing_zeros();
                let length = (dots >> first).trailing_ones();
                dots &= u8::MAX << (first + length);
                let columns = Span::starting_at(left + i64::from(first) * dot, i64::from(length) * dot);
                let run = Rect::from_spans(columns, rows).intersection(clip);
                if !run.is_empty() {
                    fill(run);
                }
            }
        }
        left += ADVANCE * dot;
    }
}
