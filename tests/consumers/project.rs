//! A crate outside this workspace, built by a cargo of its own.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub(crate) const MACROS: &str = concat!("rhythm-macros = { path = '", env!("CARGO_MANIFEST_DIR"), "/rhythm-macros' }");
pub(crate) const RUNTIME_PATH: &str = concat!("path = '", env!("CARGO_MANIFEST_DIR"), "/rhythm-runtime'");

pub(crate) struct Project {
    _parent: tempfile::TempDir,
    pub(crate) root: PathBuf,
}

pub(crate) fn manifest(name: &str, dependencies: &str) -> String {
    format!("[package]\nname = '{name}'\nedition = '2024'\n\n[dependencies]\n{dependencies}\n")
}

pub(crate) fn usual_dependencies() -> String {
    format!("{MACROS}\nrhythm-runtime = {{ {RUNTIME_PATH} }}\n")
}

/// All projects share it, so the macro is built once. Their packages need different names.
pub(crate) fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers")
}

impl Project {
    /// Every project has spaces and accents in its path.
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        let parent = tempfile::tempdir().unwrap();
        let project = Self { root: parent.path().join("mon café crème"), _parent: parent };
        // The same versions as this workspace, which cargo has already fetched.
        project.write("Cargo.lock", include_str!("../../Cargo.lock"));
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub(crate) fn app(name: &str, main: &str) -> Self {
        Self::new(&[("Cargo.toml", &manifest(name, &usual_dependencies())), ("src/main.rs", main)])
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        let path = self.root.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn cargo(&self, arguments: &str) -> Output {
        let mut command = Command::new(env!("CARGO"));
        command.args(["--offline", "--quiet", "--color=never"]).args(arguments.split_whitespace());
        command.env("CARGO_TARGET_DIR", target_folder()).current_dir(&self.root).output().unwrap()
    }

    /// Runs cargo, which must succeed without a warning, and gives what was printed.
    #[track_caller]
    pub(crate) fn output_of(&self, arguments: &str) -> String {
        let output = self.cargo(arguments);
        assert!(output.status.success() && output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// Builds, and gives what the compiler said.
    #[track_caller]
    pub(crate) fn messages(&self, should_build: bool) -> String {
        let output = self.cargo("build");
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.success(), should_build, "{stderr}");
        stderr
    }
}
