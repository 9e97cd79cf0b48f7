//! Where boxes come from: a module for each source, behind one interface.

mod dump;
mod file;
mod list;
mod source;
pub(crate) mod web;

pub(crate) use source::{Capture, Source};

use crate::args::SourceArgs;
use crate::failure::Failure;
use file::BoxFile;
use web::{Boxes, WebPages};

/// The screens of the source that `args` names.
pub(crate) fn capture(args: &SourceArgs, needs_picture: bool) -> Result<Vec<Capture>, Failure> {
    match (args.scene.web.urls.first(), &args.boxes) {
        (Some(_), _) => {
            let boxes = args.select.clone().map_or(Boxes::Visible, Boxes::Matching);
            WebPages { boxes, needs_picture }.capture(&args.scene)
        }
        (None, Some(path)) => BoxFile { path, unit: args.boxes_unit }.capture(&args.scene),
        (None, None) => Err(Failure::Usage("give --boxes or --url".into())),
    }
}
