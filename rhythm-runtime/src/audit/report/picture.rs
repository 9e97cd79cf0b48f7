//! The picture that a failing test leaves.

use super::Report;
use crate::svg::SvgCanvas;
use std::path::PathBuf;
use std::string::{String, ToString};
use std::{format, fs};

impl Report {
    /// Makes a failing assertion leave an SVG [sketch](Self::sketch) of the first screen that is off at `path`, and say so.
    pub fn with_picture(self, path: impl Into<PathBuf>) -> Self {
        Self { picture: Some(path.into()), ..self }
    }

    /// Gives the line that says how it went.
    pub(crate) fn leave_picture(&self) -> String {
        let offence = self.offences.first().map(|it| (&it.page, it.screen));
        let offence = offence.or(self.off_scale.first().map(|it| (&it.page, it.screen)));
        let first = offence.or(self.changes().first().map(|it| (&it.page, it.screen)));
        let Some((path, (page, screen))) = self.picture.as_ref().zip(first) else { return String::new() };
        let bounds = screen.bounds();
        let mut canvas = SvgCanvas::new(bounds.width().unsigned_abs(), bounds.height().unsigned_abs());
        let of_page = page.as_ref().map(|page| self.of_page(page));
        of_page.as_ref().unwrap_or(self).sketch(&mut canvas, &screen);
        let written =
            path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, canvas.to_string()));
        let path = std::path::absolute(path).unwrap_or_else(|_| path.clone());
        match written {
            Ok(()) => format!("\nA picture of {screen} is at {}", path.display()),
            Err(error) => format!("\nThe picture could not be written to {}: {error}", path.display()),
        }
    }
}
