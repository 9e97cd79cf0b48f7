//! `--known` and its `--accept`.

use crate::failure::{self, Failure};
use rhythm_runtime::audit::{Accepted, Comparison, Report};
use std::io::{self, ErrorKind};
use std::path::Path;

pub(super) fn compare(report: &Report, path: &Path, accepts: bool) -> Result<Comparison, Failure> {
    if accepts {
        tell(report.accept_known(path), path)?;
    }
    let comparison = report.compare_with_known(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Failure::File(format!("`{}` does not exist: add --accept to make it", path.display())),
        _ => Failure::cannot("read", path, error),
    })?;
    warn(&comparison.warnings, path);
    for line in &comparison.stale {
        failure::warn(format_args!("no longer applies, and --accept drops it: {}", failure::printable(line)));
    }
    Ok(comparison)
}

/// Says what an accept did to the file at `path`.
pub(super) fn tell(accepted: io::Result<Accepted>, path: &Path) -> Result<(), Failure> {
    let accepted = accepted.map_err(|error| Failure::cannot("write", path, error))?;
    accepted.dropped.iter().for_each(|line| failure::inform("dropped", failure::printable(line)));
    failure::inform(if accepted.is_written { "wrote" } else { "unchanged" }, path.display());
    warn(&accepted.warnings, path);
    Ok(())
}

fn warn(warnings: &[String], path: &Path) {
    for warning in warnings {
        failure::warn(format_args!("`{}`: {}", path.display(), failure::printable(warning)));
    }
}
