use crate::draw::short_text::ShortText;
use crate::geometry::round;

/// An aspect ratio such as 16:9 or 1.91:1. Its terms count to three decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ratio {
    width: f32,
    height: f32,
}

impl Ratio {
    /// The ratio `width:height`.
    pub const fn new(width: f32, height: f32) -> Self {
        Self { width, height }
    }

    /// The first term.
    pub const fn width(self) -> f32 {
        self.width
    }

    /// The second term.
    pub const fn height(self) -> f32 {
        self.height
    }

    /// The height of a box this wide, truncated; zero if the first term is.
    pub(crate) fn height_for(self, width: i64) -> i64 {
        let scaled = width.unsigned_abs().saturating_mul(thousandths(self.height));
        scaled.checked_div(thousandths(self.width)).map_or(0, |height| height.min(1 << 40) as i64)
    }

    pub(crate) fn exact_height_for(self, width: f64) -> f64 {
        match thousandths(self.width) {
            0 => 0.0,
            divisor => width * thousandths(self.height) as f64 / divisor as f64,
        }
    }

    pub(crate) fn to_text(self) -> ShortText {
        let mut text = ShortText::new();
        text.push_decimal(thousandths(self.width), 3);
        text.push(":");
        text.push_decimal(thousandths(self.height), 3);
        text
    }
}

/// Whole numbers keep the division exact: 191 wide at 1.91:1 is 100 high, not 99.
fn thousandths(term: f32) -> u64 {
    round(f64::from(term) * 1000.0).max(0).unsigned_abs()
}
