//! `rhythm fmt`.

mod support;

use support::Folder;

#[test]
fn files_are_rewritten_or_only_checked() {
    let folder = Folder::new();
    folder.write("messy.rhythm", "fill   color = red");
    folder.write("broken.rhythm", "label   text=\"open");
    assert!(folder.run("fmt --check app.rhythm messy.rhythm", 1).stderr.contains("`messy.rhythm` is not formatted"));
    assert_eq!(folder.read("messy.rhythm"), "fill   color = red");

    assert!(folder.run("fmt broken.rhythm messy.rhythm", 1).stderr.contains("this string is not closed"));
    assert_eq!(
        [folder.read("broken.rhythm"), folder.read("messy.rhythm")],
        ["label   text=\"open", "fill color=red\n"]
    );
    folder.run("fmt --check app.rhythm messy.rhythm", 0);
}

#[test]
fn stdin_always_comes_back_on_stdout() {
    let folder = Folder::new();
    assert_eq!(folder.run_with_input("fmt", " fill", 0).stdout, "fill\n");
    assert_eq!(folder.run_with_input("fmt -", " fill (", 1).stdout, " fill (");
    assert_eq!(folder.run_with_input("fmt --check", " fill", 1).stdout, "");
}
