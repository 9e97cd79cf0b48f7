//! Label text without an allocator, and without `core::fmt`, whose float code would double the runtime's size.

use crate::geometry::round;
use crate::{Axis, Rect};

/// Holds two 20-digit numbers with their decimal points and a separator.
const CAPACITY: usize = 56;

pub(crate) struct ShortText {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl ShortText {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0 }
    }

    /// The size of `rect` in dp, such as `360½ × 640`.
    pub(crate) fn dimensions(rect: Rect, scale: f32) -> Self {
        let mut text = Self::new();
        text.push_dp(rect.span(Axis::Horizontal).extent().unsigned_abs(), scale);
        text.push(" × ");
        text.push_dp(rect.span(Axis::Vertical).extent().unsigned_abs(), scale);
        text
    }

    pub(crate) fn as_str(&self) -> &str {
        self.bytes.get(..self.len).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    pub(crate) fn push(&mut self, text: &str) {
        text.bytes().for_each(|byte| self.push_byte(byte));
    }

    /// Writes `scaled / 10^decimals` with no trailing zeros.
    pub(crate) fn push_decimal(&mut self, scaled: u64, decimals: u32) {
        let mut place = 10_u64.pow(decimals);
        self.push_whole(scaled / place);
        let mut fraction = scaled % place;
        if fraction != 0 {
            self.push(".");
        }
        while fraction != 0 {
            place /= 10;
            self.push_whole(fraction / place);
            fraction %= place;
        }
    }

    fn push_dp(&mut self, pixels: u64, scale: f32) {
        let fractions: &[&str] = match scale {
            2.0 => &["", "½"],
            3.0 => &["", "⅓", "⅔"],
            4.0 => &["", "¼", "½", "¾"],
            _ => return self.push_decimal(round(pixels as f64 * 100.0 / f64::from(scale)).unsigned_abs(), 2),
        };
        let parts = fractions.len() as u64;
        self.push_whole(pixels / parts);
        self.push(fractions[(pixels % parts) as usize]);
    }

    fn push_whole(&mut self, number: u64) {
        if number >= 10 {
            self.push_whole(number / 10);
        }
        self.push_byte(b'0' + (number % 10) as u8);
    }

    fn push_byte(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }
}
