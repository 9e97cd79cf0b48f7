//! Writing a PNG or SVG file.

use crate::failure::Failure;
use crate::surface::Surface;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rhythm_runtime::Canvas;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub(crate) struct Picture {
    path: PathBuf,
    format: Format,
}

enum Format {
    Png,
    Svg,
}

impl Picture {
    pub(crate) fn new(path: &Path) -> Result<Self, Failure> {
        let format = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "png" => Format::Png,
            Some(extension) if extension == "svg" => Format::Svg,
            _ => return Err(Failure::Usage(format!("`{}` must end in .png or .svg", path.display()))),
        };
        Ok(Self { path: path.into(), format })
    }

    pub(crate) fn write(&self, surface: &Surface, draw: impl FnOnce(&mut dyn Canvas)) -> Result<(), Failure> {
        let written = self.encode(surface, draw).and_then(|bytes| Ok(replace(&self.path, &bytes)?));
        written.map_err(|error| Failure::File(format!("cannot write `{}`: {error}", self.path.display())))
    }

    fn encode(&self, surface: &Surface, draw: impl FnOnce(&mut dyn Canvas)) -> Result<Vec<u8>, Box<dyn Error>> {
        let bounds = surface.screen.bounds();
        let (width, height) = (bounds.width().unsigned_abs(), bounds.height().unsigned_abs());
        match self.format {
            Format::Png => {
                let mut pixmap =
                    surface.screenshot.clone().or_else(|| Pixmap::new(width, height)).ok_or("it has no pixels")?;
                draw(&mut PixmapCanvas::new(&mut pixmap));
                Ok(pixmap.encode_png()?)
            }
            Format::Svg => {
                let mut canvas = SvgCanvas::new(width, height);
                if let Some(screenshot) = &surface.screenshot {
                    canvas.add_background(&format!(
                        "data:image/png;base64,{}",
                        BASE64_STANDARD.encode(screenshot.encode_png()?)
                    ));
                }
                draw(&mut canvas);
                Ok(canvas.to_string().into_bytes())
            }
        }
    }
}

/// Writes beside the file and renames, so that a failure leaves the old one, and a viewer never sees half a picture.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| Path::new(".").join(path));
    let folder =
        path.parent().filter(|folder| folder.is_dir()).ok_or_else(|| io::Error::other("its folder does not exist"))?;
    // A plain `create` gives the user's usual permissions, where a temporary file would be private.
    let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(&path)?;
    Ok(())
}
