//! `rhythm check`.

use crate::args::CheckArgs;
use crate::config::Reader;
use crate::failure::Failure;
use std::process::ExitCode;

pub(crate) fn run(args: &CheckArgs) -> Result<ExitCode, Failure> {
    let reader = Reader::new(&args.language)?;
    let failures = args.files.iter().filter_map(|file| reader.read(file).err());
    Ok(failures.fold(ExitCode::SUCCESS, |_, failure| failure.report()))
}
