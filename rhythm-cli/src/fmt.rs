//! `rhythm fmt`.

use crate::args::FmtArgs;
use crate::failure::Failure;
use crate::streams;
use rhythm_inflater::editor::{format_bytes, is_token_file};
use rhythm_runtime::text_file;
use std::path::Path;
use std::process::ExitCode;

/// Above a config's own limit, which has the better message.
const MOST_MEBIBYTES: u64 = 32;

pub(crate) fn run(args: &FmtArgs) -> Result<ExitCode, Failure> {
    let failures = args.files.iter().filter_map(|file| format(file, args.check).err());
    Ok(failures.fold(ExitCode::SUCCESS, |_, failure| failure.report()))
}

fn format(file: &Path, is_check: bool) -> Result<(), Failure> {
    if is_token_file(file) {
        return Err(Failure::cannot("format", file, "it is a token file, not a config"));
    }
    let is_stdin = file == "-";
    let name = if is_stdin { "<stdin>".into() } else { file.to_string_lossy() };
    let old = streams::read_bytes(file, MOST_MEBIBYTES).map_err(|cause| Failure::cannot("read", file, cause))?;
    let result = format_bytes(&name, &old);
    if is_stdin && !is_check {
        // An editor that pipes its text through must get it back, whatever is wrong with it.
        streams::print_bytes(result.as_ref().unwrap_or(&old))?;
    }
    let new = result.map_err(Failure::Config)?;
    if new == old || is_stdin && !is_check {
        Ok(())
    } else if is_check {
        Err(Failure::File(format!("`{name}` is not formatted: run `rhythm fmt` on it")))
    } else {
        text_file::replace(file, &new).map_err(|cause| Failure::cannot("write", file, cause))
    }
}
