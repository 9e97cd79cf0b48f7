//! What the compiler shows for each file of `ui/`: our words, and where they point. Its own words change with its
//! version, so they are left out. After a deliberate change, run with `RHYTHM_ACCEPT=1` and read the diff.

use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const OUR_FOLDER: &str = env!("CARGO_MANIFEST_DIR");
const NOT_OURS: &str = "(the compiler's words)";

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}

/// How the cases depend on us.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Way {
    Directly,
    /// By a name as long as `rhythm_macros`, which keeps every column.
    ThroughRenamedFacade,
}

impl Way {
    fn dependencies(self) -> String {
        match self {
            Self::Directly => {
                format!("rhythm-macros.path = '{OUR_FOLDER}'\nrhythm-runtime.path = '{OUR_FOLDER}/../rhythm-runtime'")
            }
            Self::ThroughRenamedFacade => {
                format!("design_rhythm = {{ package = 'rhythm-overlays', path = '{OUR_FOLDER}/..' }}")
            }
        }
    }

    fn source(self, case: String) -> String {
        match self {
            Self::Directly => case,
            Self::ThroughRenamedFacade => {
                case.replace("rhythm_macros", "design_rhythm").replace("rhythm_runtime", "design_rhythm")
            }
        }
    }

    /// Only the advice on what to add differs.
    fn expected(self, recorded: String) -> String {
        match self {
            Self::Directly => recorded,
            Self::ThroughRenamedFacade => recorded.replace(
                "another crate: run `cargo add rhythm-inflater --features live-reload`",
                "a feature: add `live-reload` to the features of `rhythm-overlays` in Cargo.toml",
            ),
        }
    }
}

fn cases(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
}

/// Cargo's messages for a crate that has each case as a binary.
fn compile(root: &Path, way: Way) -> Vec<Value> {
    let _ = fs::remove_dir_all(root);
    copy_folder(Path::new("tests/ui"), &root.join("src/bin"));
    fs::rename(root.join("src/bin/overlays"), root.join("overlays")).unwrap();
    fs::copy("../Cargo.lock", root.join("Cargo.lock")).unwrap();
    for case in cases(&root.join("src/bin")) {
        fs::write(&case, way.source(fs::read_to_string(&case).unwrap())).unwrap();
    }
    let manifest =
        format!("[package]\nname = 'cases'\nedition = '2024'\n[workspace]\n[dependencies]\n{}", way.dependencies());
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--offline", "--bins", "--keep-going", "--message-format=json"]).current_dir(root);
    // The root package's consumers build the same macros there.
    let output = cargo.env("CARGO_TARGET_DIR", root.with_file_name("consumers")).output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    assert!(stdout.contains("compiler-message"), "{}", String::from_utf8_lossy(&output.stderr));
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn our_words(diagnostic: &Value) -> String {
    let message = diagnostic["message"].as_str().unwrap();
    let after = |marker| message.split_once(marker).map(|(_, ours)| ours);
    let is_ours = diagnostic["code"].is_null() || message.starts_with("a layer's");
    let text = after("panicked: ").or(after("CONFIG_WARNING`: ")).or(is_ours.then_some(message));
    // The rest is read from what a person sees.
    let rendered = diagnostic["rendered"].as_str().unwrap();
    let line_macro = rendered.split('`').find(|name| name.starts_with("line_") && name.contains("_of_"));
    let notes = rendered.lines().filter_map(|line| Some(line.split_once("= note: ")?.1));
    let notes = notes.filter(|note| note.starts_with("add `#[derive") || note.starts_with("use Length"));
    [text.unwrap_or(NOT_OURS)].into_iter().chain(notes).chain(line_macro).collect::<Vec<_>>().join("\n")
}

fn entry(diagnostic: &Value) -> Option<(u64, String)> {
    let mut span = diagnostic["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    // In place of a line in another crate's macro, the compiler shows the call.
    while Path::new(span["file_name"].as_str()?).is_absolute() && !span["expansion"].is_null() {
        span = &span["expansion"]["span"];
    }
    let (level, line) = (diagnostic["level"].as_str().filter(|level| *level != "note")?, span["line_start"].as_u64()?);
    let words = our_words(diagnostic);
    let is_compilers_warning = level == "warning" && words.starts_with(NOT_OURS);
    (!is_compilers_warning).then(|| (line, format!("{level} at {line}:{}: {words}\n", span["column_start"])))
}

#[test]
fn compile_errors() {
    check(Way::Directly);
    check(Way::ThroughRenamedFacade);
}

fn check(way: Way) {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let mut by_case = BTreeMap::<String, Vec<_>>::new();
    let mut seen = BTreeSet::new();
    for message in compile(&root, way).iter().filter(|message| message["reason"] == "compiler-message") {
        // Cargo shows a person each text once.
        if !seen.insert(message["message"]["rendered"].to_string()) {
            continue;
        }
        by_case
            .entry(message["target"]["name"].as_str().unwrap().into())
            .or_default()
            .extend(entry(&message["message"]));
    }
    for case in cases(Path::new("tests/ui")) {
        let mut entries = by_case.remove(case.file_stem().unwrap().to_str().unwrap()).unwrap_or_default();
        assert!(entries.iter().any(|(_, text)| text.starts_with("error")), "{} compiles", case.display());
        entries.sort_by_key(|(line, _)| *line);
        let shown = entries.into_iter().map(|(_, text)| text).collect::<Vec<_>>().join("\n");
        let shown = shown.replace(root.to_str().unwrap(), "$CRATE");
        if way == Way::Directly && std::env::var_os("RHYTHM_ACCEPT").is_some() {
            fs::write(case.with_extension("stderr"), &shown).unwrap();
        }
        let recorded = way.expected(fs::read_to_string(case.with_extension("stderr")).unwrap());
        assert!(shown == recorded, "{way:?}, {} shows:\n{shown}\nbut this is recorded:\n{recorded}", case.display());
    }
}
