//! Snapshots of what the compiler shows. After a deliberate change, run with `TRYBUILD=overwrite` and read the diff.

use std::fs;
use std::path::Path;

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

#[test]
fn compile_errors() {
    // trybuild compiles each case in a crate of its own making, and paths are relative to that.
    let trybuild_crate = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/rhythm-macros");
    copy_folder(Path::new("tests/ui/overlays"), &trybuild_crate.join("overlays"));
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
