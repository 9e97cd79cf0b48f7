//! A picture to draw on, and its colour profile.

use image::codecs::png::PngEncoder;
use image::{DynamicImage, ExtendedColorType, ImageDecoder, ImageEncoder, ImageReader};
use std::error::Error;
use std::io::{BufRead, Seek};
use std::path::Path;
use tiny_skia::{ColorU8, Pixmap};

const LONGEST_SIDE: f64 = 32_768.0;
const MOST_PIXELS: f64 = 100e6;

#[derive(Clone)]
pub(crate) struct Screenshot {
    pub(crate) pixmap: Pixmap,
    /// Without it, a wide-gamut screenshot would turn dull.
    profile: Option<Vec<u8>>,
}

impl Screenshot {
    pub(crate) fn blank(width: u32, height: u32) -> Option<Self> {
        Some(Self { pixmap: Pixmap::new(width, height)?, profile: None })
    }

    pub(crate) fn open(path: &Path) -> Result<Self, Box<dyn Error>> {
        Self::decode(ImageReader::open(path)?)
    }

    pub(crate) fn decode(reader: ImageReader<impl BufRead + Seek>) -> Result<Self, Box<dyn Error>> {
        let mut decoder = reader.with_guessed_format()?.into_decoder()?;
        let (width, height) = decoder.dimensions();
        check_size(width.into(), height.into())?;
        let orientation = decoder.orientation()?;
        // The pixels become RGB, which a grey or CMYK profile does not describe.
        let profile = decoder.icc_profile().ok().flatten().filter(|profile| profile.get(16..20) == Some(b"RGB "));
        let mut image = DynamicImage::from_decoder(decoder)?;
        image.apply_orientation(orientation);
        let image = image.into_rgba8();
        let mut pixmap = Pixmap::new(image.width(), image.height()).ok_or("it has no pixels")?;
        for (pixel, &image::Rgba([red, green, blue, alpha])) in pixmap.pixels_mut().iter_mut().zip(image.pixels()) {
            *pixel = ColorU8::from_rgba(red, green, blue, alpha).premultiply();
        }
        Ok(Self { pixmap, profile })
    }

    pub(crate) fn size(&self) -> (u32, u32) {
        (self.pixmap.width(), self.pixmap.height())
    }

    pub(crate) fn to_png(&self) -> Result<Vec<u8>, Box<dyn Error>> {
        let Some(profile) = &self.profile else { return Ok(self.pixmap.encode_png()?) };
        let (mut png, rgba) = (Vec::new(), self.pixmap.clone().take_demultiplied());
        let mut encoder = PngEncoder::new(&mut png);
        encoder.set_icc_profile(profile.clone())?;
        encoder.write_image(&rgba, self.pixmap.width(), self.pixmap.height(), ExtendedColorType::Rgba8)?;
        Ok(png)
    }
}

/// What a picture of this many pixels must be scaled by to be within the limits: 1, or less.
pub(crate) fn shrink_to_fit(width: f64, height: f64) -> f64 {
    let most = (LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt());
    // With room for the browser's rounding.
    if most < 1.0 { most * 0.99 } else { 1.0 }
}

/// Whether a picture of this many pixels may be made.
pub(crate) fn check_size(width: f64, height: f64) -> Result<(), String> {
    if width < 1.0 || height < 1.0 {
        Err("the size is less than one pixel".into())
    } else if width.max(height) > LONGEST_SIDE || width * height > MOST_PIXELS {
        Err(format!("{width}x{height} pixels is too large: the limit is 32,768 a side and 100 million in all"))
    } else {
        Ok(())
    }
}
