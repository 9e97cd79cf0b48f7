//! Source-over blending of one colour. tiny-skia sets up a pipeline for each rectangle, which costs more than blending
//! a thin line does.

use crate::Color;
use wide::{bytemuck, u16x8};

pub(super) struct Ink {
    /// Premultiplied RGBA.
    source: [u8; 4],
    /// How much of the destination stays, out of 255.
    kept: u16,
}

impl Ink {
    pub(super) fn new(color: Color) -> Self {
        let alpha = u16::from(color.alpha());
        let channels = [color.red(), color.green(), color.blue(), u8::MAX];
        Self { source: channels.map(|channel| scale(channel.into(), alpha) as u8), kept: 255 - alpha }
    }

    /// Blends over a run of whole pixels. Each pair of channels is one lane, which spares shuffling them.
    #[inline]
    pub(super) fn blend(&self, pixels: &mut [u8]) {
        let (blocks, rest) = pixels.as_chunks_mut::<16>();
        let source: u16x8 = bytemuck::cast([self.source; 4]);
        // The high half of a product with 257 is what `scale` gets by its two shifts.
        let scaled = |channels: u16x8| (channels * self.kept + 128).mul_keep_high(u16x8::splat(257));
        for block in blocks {
            let pairs: u16x8 = bytemuck::cast(*block);
            *block = bytemuck::cast((scaled(pairs & u16x8::splat(0xFF)) | scaled(pairs >> 8_u32) << 8_u32) + source);
        }
        rest.as_chunks_mut().0.iter_mut().for_each(|pixel| self.blend_pixel(pixel));
    }

    /// The same sum as [`scale`], on the four channels spread over one number.
    #[inline]
    pub(super) fn blend_pixel(&self, pixel: &mut [u8; 4]) {
        const LANES: u64 = 0x0001_0001_0001_0001;
        let packed = u64::from(u32::from_le_bytes(*pixel));
        let product = ((packed | packed << 24) & (LANES * 0xFF)) * u64::from(self.kept) + LANES * 128;
        let kept = ((product + ((product >> 8) & (LANES * 0xFF))) >> 8) & (LANES * 0xFF);
        *pixel = ((kept | kept >> 24) as u32).wrapping_add(u32::from_le_bytes(self.source)).to_le_bytes();
    }
}

/// `channel × factor / 255`, rounded, without a division.
#[inline]
fn scale(channel: u16, factor: u16) -> u16 {
    let product = channel * factor + 128;
    (product + (product >> 8)) >> 8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_and_single_pixels_give_the_rounded_sum() {
        for (alpha, under) in (0..=255_u8).flat_map(|alpha| (0..=255_u8).map(move |under| (alpha, under))) {
            let (color, pixel) = ([200, 0, 255, 255], [under, under / 2, 255 - under, 255]);
            let mut row = [pixel; 5];
            Ink::new(Color::from_argb(u32::from_be_bytes([alpha, 200, 0, 255]))).blend(row.as_flattened_mut());
            let part = |channel: u8, share: u8| (f64::from(channel) * f64::from(share) / 255.0).round() as u8;
            assert_eq!(row, [core::array::from_fn(|it| part(color[it], alpha) + part(pixel[it], 255 - alpha)); 5]);
        }
    }
}
