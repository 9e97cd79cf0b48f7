use crate::Metrics;

/// A unit of [`Length`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Device pixels.
    Px,
    /// Density-independent pixels: × scale.
    Dp,
    /// Text-sized pixels: × scale × font scale.
    Sp,
    /// Inches: × dpi.
    In,
    /// Points, 72 to the inch.
    Pt,
    /// Millimetres.
    Mm,
    /// Hundredths of the bounds' extent on the axis of measurement.
    Percent,
}

const UNITS: [Unit; 7] = [Unit::Px, Unit::Dp, Unit::Sp, Unit::In, Unit::Pt, Unit::Mm, Unit::Percent];

/// A distance that keeps its units until it is drawn, so one overlay is right at every scale.
///
/// A layer turns it into pixels with [`Painter::exact`](crate::Painter::exact), [`offset`](crate::Painter::offset) or
/// [`size`](crate::Painter::size).
///
/// ```
/// use rhythm_runtime::Length;
///
/// const HALF_LESS_GUTTER: Length = Length::percent(50.0).plus(Length::dp(-8.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Length {
    amounts: [f32; UNITS.len()],
}

impl Length {
    /// No distance.
    pub const ZERO: Self = Self { amounts: [0.0; UNITS.len()] };

    /// `amount` of `unit`.
    pub const fn new(amount: f32, unit: Unit) -> Self {
        let mut length = Self::ZERO;
        length.amounts[unit as usize] = amount;
        length
    }

    /// Device pixels.
    pub const fn px(amount: f32) -> Self {
        Self::new(amount, Unit::Px)
    }

    /// Density-independent pixels.
    pub const fn dp(amount: f32) -> Self {
        Self::new(amount, Unit::Dp)
    }

    /// A share of the bounds.
    pub const fn percent(amount: f32) -> Self {
        Self::new(amount, Unit::Percent)
    }

    /// The sum of two lengths in any units. It is rounded once, when drawn.
    #[must_use]
    pub const fn plus(mut self, other: Self) -> Self {
        let mut index = 0;
        while index < UNITS.len() {
            self.amounts[index] += other.amounts[index];
            index += 1;
        }
        self
    }

    /// The amounts that are not zero, with their units. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub fn terms(self) -> impl Iterator<Item = (f32, Unit)> {
        self.amounts.into_iter().zip(UNITS).filter(|&(amount, _)| amount != 0.0)
    }

    /// Whether some screen makes it more than zero.
    pub(crate) const fn can_be_positive(&self) -> bool {
        self.has_term_with_sign(1.0)
    }

    pub(crate) const fn can_be_negative(&self) -> bool {
        self.has_term_with_sign(-1.0)
    }

    const fn has_term_with_sign(&self, sign: f32) -> bool {
        let mut index = 0;
        while index < UNITS.len() {
            if self.amounts[index] * sign > 0.0 {
                return true;
            }
            index += 1;
        }
        false
    }

    /// The order of the multiplications is Android's: another order can move a truncated result by a pixel.
    #[inline(never)]
    pub(crate) fn exact_pixels(&self, metrics: &Metrics, extent: f32) -> f32 {
        let [px, dp, sp, inches, pt, mm, percent] = self.amounts;
        let (scale, dpi) = (metrics.scale(), metrics.dpi());
        let common = px + dp * scale;
        if [sp, inches, pt, mm, percent].iter().fold(0, |bits, amount| bits | amount.to_bits()) == 0 {
            return common;
        }
        common
            + sp * (scale * metrics.font_scale())
            + inches * dpi
            + pt * dpi * (1.0 / 72.0)
            + mm * dpi * (1.0 / 25.4)
            + percent * extent / 100.0
    }

    pub(crate) fn round_as_size(&self, exact: f32) -> i32 {
        if self.amounts[Unit::Percent as usize] != 0.0 {
            (exact as i32).max(0)
        } else if exact > 0.0 {
            ((exact + 0.5) as i32).max(1)
        } else {
            0
        }
    }
}
