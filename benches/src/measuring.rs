//! A frame of egui's demo while measuring, against one with the overlay alone. The demo is built in `integrations`.

use crate::Result;
use std::process::Command;

pub(crate) fn run() -> Result {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/../integrations/tests/egui-0-37/Cargo.toml");
    let arguments = ["run", "--quiet", "--release", "--example", "measuring", "--manifest-path", manifest];
    let status = Command::new(env!("CARGO")).args(arguments).status()?;
    if status.success() { Ok(()) } else { Err(format!("egui's demo ended with {status}").into()) }
}
