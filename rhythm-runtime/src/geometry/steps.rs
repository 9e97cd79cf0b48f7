//! round(index × step), in whole numbers: exact far down a scroll area, and one addition a line.

/// An `f32` from 1 up has no more binary places than this.
const PLACES: u32 = 23;
const ONE: i64 = 1 << PLACES;

/// Any step from here up leaves the range of `i32` at once.
const LONGEST_STEP: f32 = (1_u64 << 35) as f32;

/// Up to this many pixels a product is rounded to `f32` first, which turns 5 × 4.1 back into the 20.5 that was meant.
/// Further on, that would lose whole pixels.
const FLOAT_REACH: i64 = 1 << 16;

/// The most by which that rounding moves a product.
const FLOAT_ERROR: i64 = FLOAT_REACH / 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Steps {
    /// In `ONE`ths of a pixel; negative to go left or up.
    stride: i64,
}

impl Steps {
    /// A step under one pixel is one pixel.
    pub(crate) fn new(step: f32, is_forward: bool) -> Self {
        let step = (if step >= 1.0 { step.min(LONGEST_STEP) } else { 1.0 } * ONE as f32) as i64;
        Self { stride: if is_forward { step } else { -step } }
    }

    pub(crate) fn is_forward(self) -> bool {
        self.stride > 0
    }

    /// The first index that is at least `distance` pixels from the start.
    pub(crate) fn first_to_reach(self, distance: i64) -> i64 {
        if distance <= 0 {
            return 0;
        }
        let mut index = (((distance - 1) * ONE) as f64 / self.stride.abs() as f64) as i64;
        while self.offset(index).abs() < distance {
            index += 1;
        }
        index
    }

    /// An index's offset from the start.
    pub(crate) fn offset(self, index: i64) -> i64 {
        to_pixels(index * self.stride)
    }

    /// The fewest whole pixels that a step may come to.
    pub(crate) fn shortest(self) -> i64 {
        self.stride.abs() >> PLACES
    }

    /// Each call gives the next index's offset from the start.
    #[inline]
    pub(crate) fn walk_from(self, index: i64) -> impl FnMut() -> i64 {
        let mut travel = (index - 1) * self.stride;
        move || {
            travel += self.stride;
            to_pixels(travel)
        }
    }
}

#[inline]
fn to_pixels(travel: i64) -> i64 {
    // Just short of a half, the sum carries over, and leaves a fraction of less than the error.
    let raised = travel + ONE / 2 + FLOAT_ERROR;
    if raised & (ONE - FLOAT_ERROR) != 0 { raised >> PLACES } else { to_pixels_near_a_half(travel) }
}

#[cold]
#[inline(never)]
fn to_pixels_near_a_half(travel: i64) -> i64 {
    let travel = if travel.abs() < FLOAT_REACH * ONE { travel as f32 as i64 } else { travel };
    (travel + ONE / 2) >> PLACES
}
