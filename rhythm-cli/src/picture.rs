//! Writing a PNG or SVG file.

use crate::failure::Failure;
use crate::screenshot::{Screenshot, check_size};
use crate::surface::Surface;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::tiny_skia::PixmapCanvas;
use rhythm_runtime::{Canvas, text_file};
use std::error::Error;
use std::path::{Path, PathBuf};

pub(crate) struct Picture {
    path: PathBuf,
    format: Format,
}

#[derive(Clone, Copy)]
pub(crate) enum Format {
    Png,
    Svg,
}

impl Picture {
    /// `None` if the path ends in neither `.png` nor `.svg`.
    pub(crate) fn new(path: &Path) -> Option<Self> {
        let format = match path.extension()?.to_ascii_lowercase().to_str()? {
            "png" => Format::Png,
            "svg" => Format::Svg,
            _ => return None,
        };
        Some(Self { path: path.into(), format })
    }

    /// Writes a file for each surface, and gives their paths. Of several, each has its size in its name.
    pub(crate) fn write(
        &self,
        surfaces: &[Surface],
        draw: impl Fn(&Surface, &mut dyn Canvas),
    ) -> Result<Vec<PathBuf>, Failure> {
        let write = |surface: &Surface| {
            let mut path = self.path.clone();
            if surfaces.len() > 1 {
                let mut name = path.file_stem().unwrap_or_default().to_owned();
                name.push(format!("-{}x{}", surface.screen.width(), surface.screen.height()));
                path = path.with_file_name(name).with_added_extension(path.extension().unwrap_or_default());
            }
            let bytes = encode(self.format, surface, |canvas| draw(surface, canvas))?;
            text_file::replace(&path, &bytes).map_err(|error| Failure::cannot("write", &path, error))?;
            Ok(path)
        };
        surfaces.iter().map(write).collect()
    }
}

pub(crate) fn encode(
    format: Format,
    surface: &Surface,
    draw: impl FnOnce(&mut dyn Canvas),
) -> Result<Vec<u8>, Failure> {
    let (width, height) = surface.pixels();
    check_size(width.into(), height.into()).map_err(Failure::Usage)?;
    let encode = || -> Result<_, Box<dyn Error>> {
        match format {
            Format::Png => {
                let picture = surface.screenshot.clone().or_else(|| Screenshot::blank(width, height));
                let mut picture = picture.ok_or("it has no pixels")?;
                draw(&mut PixmapCanvas::new(&mut picture.pixmap));
                picture.to_png()
            }
            Format::Svg => {
                let mut canvas = SvgCanvas::new(width, height);
                if let Some(screenshot) = &surface.screenshot {
                    canvas.add_background(&format!(
                        "data:image/png;base64,{}",
                        BASE64_STANDARD.encode(screenshot.to_png()?)
                    ));
                }
                draw(&mut canvas);
                Ok(canvas.to_string().into_bytes())
            }
        }
    };
    encode().map_err(|error| Failure::File(format!("cannot make the picture: {error}")))
}
