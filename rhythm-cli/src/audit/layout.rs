//! `--layout` and its `--accept`.

use super::choice::Choice;
use crate::args::AuditArgs;
use crate::failure::{self, Failure};
use crate::sources::Capture;
use rhythm_runtime::audit::{self, NamedBox, Report};
use std::io::ErrorKind;
use std::path::Path;

pub(super) fn compare(
    captures: &[Capture],
    choice: Option<&Choice>,
    path: &Path,
    args: &AuditArgs,
) -> Result<Report, Failure> {
    let is_selected = |it: &NamedBox| super::is_selected(args.source.select.is_some(), it);
    let whole = captures.iter().map(one_tree).fold(audit::Capture::default(), audit::Capture::merge);
    let whole = whole.with_filter(|it| is_selected(it) && choice.is_none_or(|choice| choice.picks(it)));
    if args.accept {
        super::known::tell(whole.accept_layout(path), path)?;
    }
    let report = whole.compare_with_layout(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound if path.exists() => {
            Failure::cannot("compare with", path, format!("{error}. --accept adds it"))
        }
        ErrorKind::NotFound => Failure::File(format!("`{}` does not exist: add --accept to make it", path.display())),
        _ => Failure::cannot("compare with", path, error),
    })?;
    report.layout_notes().iter().for_each(|note| failure::inform("note", note));
    Ok(report)
}

/// The trees of all its grids, one after the other.
fn one_tree(Capture { surface, trees }: &Capture) -> audit::Capture {
    let mut boxes = Vec::new();
    for tree in trees {
        let first = boxes.len();
        boxes.extend_from_slice(tree);
        boxes[first..].iter_mut().for_each(|it: &mut NamedBox| it.parent = it.parent.map(|parent| parent + first));
    }
    surface.name.iter().fold(audit::Capture::new(&surface.screen, boxes), |capture, name| capture.with_page(name))
}
