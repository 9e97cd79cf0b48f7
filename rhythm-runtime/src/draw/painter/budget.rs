//! Ends a call that would otherwise run for minutes. No real screen comes near it; bounds at the ends of `i32` would
//! pass it by far.

use crate::Rect;
use core::cell::Cell;

/// A layer or a small shape costs 1.
const TOTAL: u64 = 1 << 21;

/// Covering all that is visible costs up to 2 to this power, so it can be done about a thousand times.
const SCREENFUL_EXPONENT: u32 = 11;

/// About the rectangles in a glyph of the pixel font.
const COST_OF_A_GLYPH: u64 = 8;
const GLYPH_PIXELS_TO_A_UNIT: f32 = 256.0;

pub(super) struct Budget(Cell<u64>);

impl Budget {
    pub(super) fn new() -> Self {
        Self(Cell::new(TOTAL))
    }

    pub(super) fn left(&self) -> u64 {
        self.0.get()
    }

    /// Takes `cost`, and says whether it was there.
    pub(super) fn spend(&self, cost: u64) -> bool {
        let left = self.left().checked_sub(cost);
        self.0.set(left.unwrap_or(0));
        left.is_some()
    }

    /// Pays for as many of `count` things as it can, and says how many.
    pub(super) fn spend_on_many(&self, count: u64, price: u64) -> u64 {
        let left = self.left();
        if self.spend(count.saturating_mul(price)) { count } else { left / price }
    }
}

/// What a canvas's pixels cost.
#[derive(Clone, Copy)]
pub(super) struct Prices {
    shift: u32,
}

impl Prices {
    /// For a canvas that has no pixels, or does not say how many.
    pub(super) const BY_SHAPE: Self = Self { shift: u64::BITS - 1 };

    pub(super) fn for_screen(visible: Rect) -> Self {
        Self { shift: (pixels(visible).max(1).ilog2() + 1).saturating_sub(SCREENFUL_EXPONENT) }
    }

    #[inline]
    pub(super) fn of_pixels(self, pixels: u64) -> u64 {
        1 + (pixels >> self.shift)
    }

    pub(super) fn of_area(self, area: Rect) -> u64 {
        self.of_pixels(pixels(area))
    }
}

/// A back end rasterises whole glyphs, however little of them shows.
pub(super) fn price_of_text(text: &str, size: f32) -> u64 {
    (text.len() as u64).saturating_mul(COST_OF_A_GLYPH + (size * size / GLYPH_PIXELS_TO_A_UNIT) as u64)
}

fn pixels(area: Rect) -> u64 {
    u64::from(area.right.abs_diff(area.left)) * u64::from(area.bottom.abs_diff(area.top))
}
