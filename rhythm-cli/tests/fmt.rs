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

#[test]
fn what_is_plainly_no_config_is_left_alone() {
    let (folder, prose) = (Folder::new(), "# Notes\n\nsome   text\n    code  here");
    let script = "#!/bin/sh\n  export A=1";
    for (name, text) in [("n.md", prose), ("NOTES", prose), ("n.txt", prose), ("t.MD", "#Title"), ("run", script)] {
        folder.write(name, text);
        assert!(folder.run(&format!("fmt {name}"), 1).stderr.contains("it does not look like a config"), "{name}");
        assert_eq!(folder.read(name), text);
    }
}

#[test]
fn a_config_is_formatted_whatever_its_name_mistakes_and_layers() {
    let folder = Folder::new();
    for (name, text) in [
        ("a.rhythm", " sparkle dashed"),
        ("grid.txt", " sparkle size=@nowhere"),
        ("grid", " sparkle // A custom layer"),
        ("grid.conf", " fil colour=red"),
        ("grid.md", " fill color=red"),
    ] {
        folder.write(name, text);
        folder.run(&format!("fmt {name}"), 0);
        assert_eq!(folder.read(name), format!("{}\n", text.trim()));
    }
}
