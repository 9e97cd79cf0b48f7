//! The `rhythm` command: a thin shell over the inflater and the runtime.

mod args;
mod audit;
mod check;
mod config;
mod convert;
mod failure;
mod github;
mod picture;
mod render;
mod screenshot;
mod sources;
mod streams;
mod surface;

use args::Command;
use clap::Parser;
use std::process::ExitCode;

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Check(args) => check::run(&args),
        Command::Render(args) => render::run(*args),
        Command::Audit(args) => audit::run(&args),
        Command::Convert { file } => convert::run(&file),
    };
    result.unwrap_or_else(|failure| failure.report())
}
