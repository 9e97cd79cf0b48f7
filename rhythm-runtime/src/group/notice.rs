use crate::geometry::{round, saturate};
use crate::{Canvas, Color, Metrics, Rect, Text};
use alloc::vec::Vec;
use core::time::Duration;

const PADDING_DP: f32 = 10.0;
const TEXT_DP: f32 = 13.0;

/// Words that an integration paints over an app. They are no widget, so they cannot take a click.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice<'a> {
    /// A short line at the bottom, such as the overlay's name after a switch.
    Status(&'a str),
    /// A group's [problem](crate::OverlayGroup::problem), at the top.
    Problem(&'a str),
}

impl Notice<'_> {
    /// How long the overlay's name shows after a switch.
    pub const STATUS_TIME: Duration = Duration::from_millis(1500);

    /// Draws it within `window`. Lines are wrapped for a font of one width.
    pub fn draw(self, canvas: &mut dyn Canvas, window: Rect, metrics: &Metrics) {
        let (Self::Status(text) | Self::Problem(text)) = self;
        let largest = (TEXT_DP * metrics.scale()).clamp(1.0, 256.0);
        let padding = saturate(round(f64::from(largest * PADDING_DP / TEXT_DP)));
        let room = window.width().saturating_sub(4 * padding);
        // In a narrow window it shrinks a little before it wraps.
        let widest = text.lines().map(|line| canvas.measure_text(line, largest).width).max().unwrap_or(0);
        let size = largest * (room as f32 / (widest as f32 * 1.05 + 1.0)).clamp(0.7, 1.0);
        let ten = canvas.measure_text("0123456789", size);
        let most_columns = i64::from(room) * 10 / i64::from(ten.width.max(1));
        let most_lines = window.height() / ten.height.max(1);
        let lines = text.lines().flat_map(|line| wrapped(line, most_columns.max(1) as usize));
        let lines: Vec<_> =
            lines.take(most_lines.max(1) as usize).map(|it| (it, canvas.measure_text(it, size).width)).collect();

        let width = lines.iter().map(|&(_, width)| width).max().unwrap_or(0) + 2 * padding;
        let height = ten.height * lines.len() as i32 + 2 * padding;
        let (left, top, width, background) = match self {
            Self::Status(_) => ((window.width() - width) / 2, window.height() - height - padding, width, 0xDC00_0000),
            Self::Problem(_) => (0, 0, window.width(), 0xFF46_0A14),
        };
        let within = |left: i32, top: i32, width: i32, height: i32| {
            let (left, top) = (window.left.saturating_add(left), window.top.saturating_add(top));
            Rect::new(left, top, left.saturating_add(width), top.saturating_add(height))
        };
        let plate = within(left, top, width, height).intersection(window);
        if plate.is_empty() {
            return;
        }
        canvas.fill_rect(plate, Color::from_argb(background));
        for (row, (content, width)) in (0..).zip(lines) {
            let rect = within(left + padding, top + padding + row * ten.height, width, ten.height);
            canvas.draw_text(&Text { content, size, color: Color::WHITE, rect }, plate);
        }
    }
}

fn wrapped(line: &str, columns: usize) -> impl Iterator<Item = &str> {
    let mut rest = Some(line);
    core::iter::from_fn(move || {
        let text = rest?;
        let end = text.char_indices().nth(columns).map(|(end, _)| end);
        rest = end.map(|end| &text[end..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}
