//! Source-over blending of one colour. tiny-skia sets up a pipeline for each rectangle, which costs more than blending
//! a thin line does.

use crate::Color;

/// Four pixels, which the compiler turns into vector instructions.
const BLOCK: usize = 16;

pub(super) struct Ink {
    /// Premultiplied RGBA, repeated.
    source: [u8; BLOCK],
    /// How much of the destination stays, out of 255.
    kept: u16,
}

impl Ink {
    pub(super) fn new(color: Color) -> Self {
        let alpha = u16::from(color.alpha());
        let pixel = [color.red(), color.green(), color.blue(), u8::MAX].map(|channel| scale(channel, alpha));
        Self { source: core::array::from_fn(|index| pixel[index % 4]), kept: 255 - alpha }
    }

    /// Blends over a run of whole pixels.
    #[inline]
    pub(super) fn blend(&self, pixels: &mut [u8]) {
        let (blocks, rest) = pixels.as_chunks_mut::<BLOCK>();
        for block in blocks {
            self.blend_block(block);
        }
        for pixel in rest.as_chunks_mut::<4>().0 {
            self.blend_block(pixel);
        }
    }

    #[inline]
    fn blend_block<const BYTES: usize>(&self, block: &mut [u8; BYTES]) {
        for (byte, source) in block.iter_mut().zip(self.source) {
            *byte = source.wrapping_add(scale(*byte, self.kept));
        }
    }
}

/// `channel × factor / 255`, rounded, without a division.
#[inline]
fn scale(channel: u8, factor: u16) -> u8 {
    let product = u16::from(channel) * factor + 128;
    ((product + (product >> 8)) >> 8) as u8
}
