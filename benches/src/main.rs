//! Measures each cost beside its baseline: `cargo run --release -p rhythm-benches [-- drawing|reload|builds]`.
//!
//! `docs/performance.md` has the method and the figures.

mod builds;
mod drawing;
mod reload;
mod scratch;
mod timing;

use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let result = match std::env::args().nth(1).as_deref() {
        _ if cfg!(debug_assertions) => Err("run the benchmarks with --release".into()),
        None => drawing::run().and_then(|()| reload::run()).and_then(|()| builds::run()),
        Some("drawing") => drawing::run(),
        Some("reload") => reload::run(),
        Some("builds") => builds::run(),
        Some(other) => Err(format!("unknown benchmark `{other}`: choose drawing, reload or builds").into()),
    };
    result.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
