//! The `rhythm` command: a thin shell over the inflater and the runtime.

mod args;
mod audit;
mod box_list;
mod boxes;
mod check;
mod config;
mod convert;
mod failure;
mod fmt;
mod github;
mod init;
mod inputs;
mod json_text;
mod lsp;
mod picture;
mod render;
mod screenshot;
mod shrunk;
mod sources;
mod streams;
mod surface;

use args::Command;
use clap::{CommandFactory, Parser};
use failure::Failure;
use std::process::ExitCode;

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Check(args) => check::run(&args),
        Command::Render(args) => render::run(*args),
        Command::Audit(args) => audit::run(&args),
        Command::Init(source) => init::run(&source),
        Command::Boxes(args) => boxes::run(&args),
        Command::Convert { file } => convert::run(&file),
        Command::Fmt(args) => fmt::run(&args),
        Command::Lsp { language, stdio: _ } => lsp::run(language),
        Command::Completions { shell } => print_completions(shell),
    };
    result.unwrap_or_else(|failure| failure.report())
}

fn print_completions(shell: clap_complete::Shell) -> Result<ExitCode, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "rhythm", &mut script);
    streams::print_bytes(&script).map(|()| ExitCode::SUCCESS)
}
