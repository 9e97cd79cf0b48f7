//! `rhythm boxes`.

mod outlines;

use crate::args::BoxesArgs;
use crate::box_list::{self, Extent, MOST_MEBIBYTES};
use crate::failure::{self, Failure};
use crate::inputs::Inputs;
use crate::picture::Picture;
use crate::sources::{self, Capture};
use crate::streams;
use std::path::Path;
use std::process::ExitCode;

/// The JSON parser takes 512 levels. It counts three for a box with `children`, and more for its other members.
const MOST_LEVELS: usize = 168;

pub(crate) fn run(args: &BoxesArgs) -> Result<ExitCode, Failure> {
    let picture = args.output.as_deref().map(picture_at).transpose()?;
    let inputs = Inputs::of_source(&args.source);
    inputs.refuse("-o", args.output.as_deref())?;
    let captures = sources::capture(&args.source, picture.is_some())?;
    let (surfaces, trees): (Vec<_>, Vec<_>) =
        captures.into_iter().map(|Capture { surface, trees }| (surface, trees)).unzip();
    inputs.refuse_pictures(args.output.as_deref(), &surfaces)?;
    let screens = || surfaces.iter().zip(trees.iter().map(Vec::as_slice));
    if let Some(picture) = picture {
        picture.write(&surfaces, |surface, canvas| {
            let own = screens().filter(|(it, _)| std::ptr::eq(*it, surface)).flat_map(|(_, trees)| trees);
            outlines::draw(canvas, surface, own.flatten());
        })?;
    }
    match streams::print_with(|out| box_list::write(out, screens()))? {
        Some(Extent { bytes, .. }) if bytes > MOST_MEBIBYTES << 20 => {
            failure::warn(format_args!("the list is larger than the {MOST_MEBIBYTES} MiB that --boxes reads"));
        }
        Some(Extent { levels, .. }) if levels > MOST_LEVELS => {
            failure::warn(format_args!("the list is deeper than the {MOST_LEVELS} levels that --boxes reads"));
        }
        _ => {}
    }
    Ok(ExitCode::SUCCESS)
}

fn picture_at(path: &Path) -> Result<Picture, Failure> {
    Picture::new(path).ok_or_else(|| Failure::Usage(format!("`{}` must end in .png or .svg", path.display())))
}
