//! The screen that an overlay is drawn for: its size, its metrics, and perhaps a screenshot.

use crate::args::{DpSize, SceneArgs};
use crate::failure::Failure;
use image::{DynamicImage, ImageDecoder, ImageReader};
use rhythm_runtime::Metrics;
use rhythm_runtime::audit::Screen;
use std::error::Error;
use std::path::Path;
use tiny_skia::{ColorU8, Pixmap};

const LONGEST_SIDE: f64 = 32_768.0;
const MOST_PIXELS: f64 = 100e6;

pub(crate) struct Surface {
    pub(crate) screen: Screen,
    pub(crate) screenshot: Option<Pixmap>,
}

impl Surface {
    pub(crate) fn new(scene: &SceneArgs) -> Result<Self, Failure> {
        if let Some(DpSize { width, height }) = scene.size {
            let scale = f64::from(scene.scale.unwrap_or(1.0));
            check_size((f64::from(width) * scale).round(), (f64::from(height) * scale).round())
                .map_err(Failure::Usage)?;
        }
        let read = |path: &Path| {
            read_screenshot(path).map_err(|error| Failure::File(format!("cannot read `{}`: {error}", path.display())))
        };
        let screenshot = scene.over.as_deref().map(read).transpose()?;
        let (size, scale) = match (&screenshot, scene.size) {
            (Some(screenshot), size) => fit(screenshot, size, scene.scale)?,
            (None, Some(size)) => (size, scene.scale.unwrap_or(1.0)),
            (None, None) => return Err(Failure::Usage("give --size or --over".into())),
        };
        let metrics = Metrics::new(scale).with_font_scale(scene.font_scale).with_rtl(scene.rtl);
        Ok(Self { screen: Screen::new(size.width, size.height, scale).with_metrics(metrics), screenshot })
    }
}

/// The screenshot's size in dp, and its scale.
fn fit(screenshot: &Pixmap, size: Option<DpSize>, scale: Option<f32>) -> Result<(DpSize, f32), Failure> {
    let (width, height) = (screenshot.width() as f32, screenshot.height() as f32);
    let scale = scale.or(size.map(|size| width / size.width)).unwrap_or(1.0);
    let actual = DpSize { width: width / scale, height: height / scale };
    // Sizes in dp are usually quoted rounded, which on a tall screen adds up to a little more than one.
    match size.filter(|size| (size.width - actual.width).abs() > 1.0 || (size.height - actual.height).abs() > 2.0) {
        None => Ok((actual, scale)),
        Some(size) => Err(Failure::Usage(format!(
            "the screenshot is {width}x{height} pixels, which is not {}x{} dp at scale {scale}: leave out --size",
            size.width, size.height
        ))),
    }
}

fn check_size(width: f64, height: f64) -> Result<(), String> {
    if width < 1.0 || height < 1.0 {
        Err("the size is less than one pixel".into())
    } else if width.max(height) > LONGEST_SIDE || width * height > MOST_PIXELS {
        Err(format!("{width}x{height} pixels is too large: the limit is 32,768 a side and 100 million in all"))
    } else {
        Ok(())
    }
}

fn read_screenshot(path: &Path) -> Result<Pixmap, Box<dyn Error>> {
    let mut decoder = ImageReader::open(path)?.with_guessed_format()?.into_decoder()?;
    let (width, height) = decoder.dimensions();
    check_size(width.into(), height.into())?;
    let orientation = decoder.orientation()?;
    let mut image = DynamicImage::from_decoder(decoder)?;
    image.apply_orientation(orientation);
    let image = image.into_rgba8();
    let mut pixmap = Pixmap::new(image.width(), image.height()).ok_or("it has no pixels")?;
    for (pixel, &image::Rgba([red, green, blue, alpha])) in pixmap.pixels_mut().iter_mut().zip(image.pixels()) {
        *pixel = ColorU8::from_rgba(red, green, blue, alpha).premultiply();
    }
    Ok(pixmap)
}
