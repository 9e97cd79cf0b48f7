//! Measures each cost beside its baseline: `cargo run --release -p rhythm-benches [-- NAME]`.
//!
//! `docs/performance.md` has the method and the figures.

mod audit;
mod builds;
mod drawing;
mod editor;
mod measuring;
mod memory;
mod reload;
mod scratch;
mod snapshots;
mod timing;
mod web;

use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

struct Benchmark {
    name: &'static str,
    run: fn() -> Result,
}

const ALL: [Benchmark; 7] = [
    Benchmark { name: "drawing", run: drawing::run },
    Benchmark { name: "audit", run: audit::run },
    Benchmark { name: "measuring", run: measuring::run },
    Benchmark { name: "editor", run: editor::run },
    Benchmark { name: "web", run: web::run },
    Benchmark { name: "reload", run: reload::run },
    Benchmark { name: "builds", run: builds::run },
];

fn main() -> ExitCode {
    let wanted = std::env::args().nth(1);
    let mut chosen = ALL.iter().filter(|it| wanted.as_ref().is_none_or(|name| name == it.name)).peekable();
    let result = if cfg!(debug_assertions) {
        Err("run the benchmarks with --release".into())
    } else if chosen.peek().is_none() {
        Err(format!("the benchmarks are {}", ALL.map(|it| it.name).join(", ")).into())
    } else {
        chosen.try_for_each(|benchmark| (benchmark.run)())
    };
    result.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
