//! `rhythm init`.

use crate::args::SourceArgs;
use crate::audit::is_selected;
use crate::failure::Failure;
use crate::sources::{self, Capture};
use crate::streams;
use rhythm_runtime::Overlay;
use rhythm_runtime::audit::{self, AuditError, View, first_config};
use std::process::ExitCode;

pub(crate) fn run(source: &SourceArgs) -> Result<ExitCode, Failure> {
    let captures = sources::capture(source, false)?;
    if captures.iter().flat_map(|capture| &capture.trees).all(Vec::is_empty) {
        return Err(Failure::File(AuditError::NoBoxes.to_string()));
    }
    let mut views = Vec::new();
    for Capture { surface, trees } in captures {
        for (&grid, boxes) in surface.grids.iter().zip(trees) {
            let picked =
                audit::Capture::new(&surface.screen, boxes).with_filter(|it| is_selected(source.select.is_some(), it));
            let view = |boxes| View::new(&Overlay::new(&[]), grid, boxes).with_visible(surface.page);
            views.extend(picked.screens().map(|(screen, boxes)| (*screen, view(boxes))));
        }
    }
    streams::print_bytes(first_config(&views).as_bytes()).map(|()| ExitCode::SUCCESS)
}
