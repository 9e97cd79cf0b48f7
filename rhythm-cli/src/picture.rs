//! Writing a PNG or SVG file.

use crate::failure::Failure;
use crate::screenshot::{Screenshot, check_size};
use crate::shrunk::Shrunk;
use crate::surface::Surface;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::tiny_skia::PixmapCanvas;
use rhythm_runtime::{Canvas, text_file};
use std::collections::HashSet;
use std::error::Error;
use std::path::{Path, PathBuf};

const LONGEST_SLUG: usize = 50;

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

    /// Where each surface's file goes.
    pub(crate) fn paths<'a>(&self, surfaces: impl IntoIterator<Item = &'a Surface>) -> Vec<PathBuf> {
        let path = |suffix: String| {
            if suffix.is_empty() {
                return self.path.clone();
            }
            let mut name = self.path.file_stem().unwrap_or_default().to_owned();
            name.push(suffix);
            self.path.with_file_name(name).with_added_extension(self.path.extension().unwrap_or_default())
        };
        suffixes(&Vec::from_iter(surfaces)).into_iter().map(path).collect()
    }

    /// Writes a file for each surface, and gives their paths.
    pub(crate) fn write(
        &self,
        surfaces: &[Surface],
        draw: impl Fn(&Surface, &mut dyn Canvas),
    ) -> Result<Vec<PathBuf>, Failure> {
        let write = |(surface, path): (&Surface, PathBuf)| {
            let bytes = encode(self.format, surface, |canvas| draw(surface, canvas))?;
            text_file::replace(&path, &bytes).map_err(|error| Failure::cannot("write", &path, error))?;
            Ok(path)
        };
        surfaces.iter().zip(self.paths(surfaces)).map(write).collect()
    }
}

/// What tells each surface's file from the others: its page if there are several, and its size if a page has several.
fn suffixes(surfaces: &[&Surface]) -> Vec<String> {
    let pages: Vec<_> = surfaces.chunk_by(|a, b| a.name == b.name).collect();
    let mut taken = HashSet::new();
    let mut suffixes = Vec::new();
    for page in &pages {
        for Surface { name, screen, .. } in *page {
            let name = name.as_deref().filter(|_| pages.len() > 1).map(|name| format!("-{}", slug(name)));
            let size = (page.len() > 1).then(|| format!("-{}x{}", screen.width(), screen.height()));
            let plain: String = name.into_iter().chain(size).collect();
            let numbered = (2..).map(|number| format!("{plain}-{number}"));
            // Some file systems ignore case.
            suffixes.extend(std::iter::once(plain.clone()).chain(numbered).find(|it| taken.insert(it.to_lowercase())));
        }
    }
    suffixes
}

fn slug(name: &str) -> String {
    let words: Vec<_> = name.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    if words.is_empty() { "index".into() } else { words.join("-").chars().take(LONGEST_SLUG).collect() }
}

pub(crate) fn encode(
    format: Format,
    surface: &Surface,
    draw: impl FnOnce(&mut dyn Canvas),
) -> Result<Vec<u8>, Failure> {
    let (width, height) = surface.screenshot.as_ref().map_or(surface.pixels(), Screenshot::size);
    let factor = f64::from(width.max(height)) / f64::from(surface.pixels().0.max(surface.pixels().1));
    let draw =
        |canvas: &mut dyn Canvas| if surface.is_shrunk() { draw(&mut Shrunk { canvas, factor }) } else { draw(canvas) };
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
