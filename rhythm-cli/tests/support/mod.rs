//! A folder to run the command in.
#![allow(dead_code, unreachable_pub)]

use std::path::PathBuf;
use std::process::Command;
use tiny_skia::Pixmap;

pub const CONFIG: &str = "@margin=16dp\n\n# Margin\nkeyline from=start distance=@margin color=red\n\n\
    # Text\nkeyline from=left distance=10sp color=red\nlabel text=Note\n";

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    /// With [`CONFIG`] as `app.rhythm`.
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("app.rhythm", CONFIG);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn picture(&self, name: &str) -> Pixmap {
        Pixmap::load_png(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rhythm"));
        command.args(arguments.split_whitespace()).current_dir(&self.0);
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    #[track_caller]
    pub fn run(&self, arguments: &str, expected_code: i32) -> Outcome {
        self.run_with_input(arguments, "", expected_code)
    }

    #[track_caller]
    pub fn run_with_input(&self, arguments: &str, input: impl AsRef<[u8]>, expected_code: i32) -> Outcome {
        std::fs::write(self.path("stdin"), input).unwrap();
        let output = self.command(arguments).stdin(std::fs::File::open(self.path("stdin")).unwrap()).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let outcome = Outcome { code: output.status.code().unwrap(), stdout, stderr };
        assert_eq!(outcome.code, expected_code, "rhythm {arguments}: {outcome:#?}");
        outcome
    }
}

/// The pure red pixels of the top row.
pub fn red_columns(picture: &Pixmap) -> Vec<u32> {
    let is_red = |x: &u32| picture.pixel(*x, 0).is_some_and(|it| (it.red(), it.green(), it.alpha()) == (255, 0, 255));
    (0..picture.width()).filter(is_red).collect()
}
