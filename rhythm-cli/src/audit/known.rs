//! `--known` and its `--accept`.

use crate::failure::{self, Failure};
use rhythm_runtime::audit::{Comparison, Report};
use std::io::ErrorKind;
use std::path::Path;

pub(super) fn compare(report: &Report, path: &Path, accepts: bool) -> Result<Comparison, Failure> {
    if accepts {
        report.accept(path).map_err(|error| Failure::cannot("write", path, error))?;
        failure::inform("wrote", path.display());
    }
    let comparison = report.compare_with_known(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Failure::File(format!("`{}` does not exist: add --accept to make it", path.display())),
        _ => Failure::cannot("read", path, error),
    })?;
    for line in &comparison.stale {
        failure::warn(format_args!("no longer applies, and --accept drops it: {}", failure::printable(line)));
    }
    Ok(comparison)
}
