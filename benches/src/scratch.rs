//! A throwaway app with a target folder of its own.

use crate::Result;
use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

pub(crate) struct App(tempfile::TempDir);

impl App {
    /// Its dependencies are fetched, so that no build waits for the network.
    pub(crate) fn new(dependencies: &str, main: &str) -> Result<Self> {
        let app = Self(tempfile::tempdir()?);
        let package = "[package]\nname = 'app'\nedition = '2024'\n[profile.release]\nstrip = true";
        app.write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependencies}"))?;
        app.write("src/main.rs", main)?;
        app.cargo(&["fetch"])?;
        Ok(app)
    }

    pub(crate) fn write(&self, name: &str, text: &str) -> Result {
        let path = self.0.path().join(name);
        path.parent().map(fs::create_dir_all).transpose()?;
        Ok(fs::write(path, text)?)
    }

    pub(crate) fn cargo(&self, arguments: &[&str]) -> Result<Duration> {
        let start = Instant::now();
        self.run(Command::new(env!("CARGO")).args(arguments))?;
        Ok(start.elapsed())
    }

    /// With cargo's own settings, which compile a dependency incrementally only if it is given by path.
    pub(crate) fn cold_build(&self) -> Result<Duration> {
        self.cargo(&["clean"])?;
        self.cargo(&["build"])
    }

    /// The largest process of a debug build, in MiB. It needs GNU time.
    pub(crate) fn peak_memory_of_build(&self) -> Result<u64> {
        let stderr = self.run(Command::new("time").args(["--format=%M", env!("CARGO"), "build", "--quiet"]))?;
        Ok(stderr.trim().parse::<u64>()? / 1024)
    }

    pub(crate) fn release_size(&self) -> Result<u64> {
        self.cargo(&["build", "--release"])?;
        Ok(fs::metadata(self.0.path().join(format!("target/release/app{}", std::env::consts::EXE_SUFFIX)))?.len())
    }

    fn run(&self, command: &mut Command) -> Result<String> {
        let output =
            command.current_dir(&self.0).env("CARGO_TARGET_DIR", "target").env_remove("CARGO_INCREMENTAL").output()?;
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() { Ok(stderr) } else { Err(stderr.into()) }
    }
}

/// Builds the `rhythm` command for release, beside this program.
pub(crate) fn command() -> Result<std::path::PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--quiet", "--release", "--package", "rhythm-cli"]).current_dir(env!("CARGO_MANIFEST_DIR"));
    cargo.status()?.success().then_some(()).ok_or("cannot build rhythm-cli")?;
    Ok(std::env::current_exe()?.with_file_name(format!("rhythm{}", std::env::consts::EXE_SUFFIX)))
}
