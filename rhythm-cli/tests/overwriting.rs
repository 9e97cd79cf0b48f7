//! No output may be one of the inputs.

mod support;

use support::Folder;

const LIST: &str = r#"[{"x": 16, "y": 0, "width": 9, "height": 9}]"#;

#[track_caller]
fn assert_refused(folder: &Folder, arguments: &str, role: &str) {
    let stderr = folder.run_with_input(arguments, LIST, 2).stderr;
    assert!(stderr.contains(&format!("over {role} `")), "{stderr}");
}

#[test]
fn an_input_is_known_under_any_spelling() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("sub")).unwrap();
    folder.write("in.svg", LIST);
    assert_refused(&folder, "boxes --boxes in.svg --size 99x99 -o ./sub/../in.svg", "--boxes");
    assert_refused(&folder, "boxes --boxes - --over in.svg -o in.svg", "--over");
    let address = url::Url::from_file_path(folder.path("in.svg")).unwrap();
    for url in ["in.svg", "in.svg?a=1#top", address.as_str()] {
        assert_refused(&folder, &format!("boxes --url {url} -o in.svg"), "--url");
    }
    assert_eq!(folder.read("in.svg"), LIST);
    folder.write("sub/in.svg", "An older picture");
    folder.run("boxes --boxes in.svg --size 99x99 -o sub/in.svg", 0);
}

#[cfg(unix)]
#[test]
fn an_input_is_known_behind_any_link() {
    let folder = Folder::new();
    let root = |width| format!(r#"{{"screen": {{"rhythm": 1, "width": {width}, "height": 9}}, "children": []}}"#);
    let list = format!("[{}, {}]", root(10), root(20));
    folder.write("list.json", &list);
    std::fs::hard_link(folder.path("list.json"), folder.path("hard.png")).unwrap();
    for (link, target) in [("soft.png", "list.json"), ("sizes-20x9.png", "list.json"), ("piped.png", "stdin")] {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
    }
    for output in ["hard.png", "soft.png", "sizes.png"] {
        assert_refused(&folder, &format!("boxes --boxes list.json -o {output}"), "--boxes");
    }
    assert_refused(&folder, "boxes --boxes - --size 99x99 -o piped.png", "--boxes");
    assert!(folder.read("list.json") == list && !folder.path("sizes-10x9.png").exists());
    folder.run("boxes --boxes list.json --size 20x9 -o sizes.png", 0);
}

#[test]
fn audit_and_render_keep_their_inputs() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("site")).unwrap();
    folder.write("site/index.html", "<p>Mine</p>");
    folder.write("shared.svg", "@margin=16dp");
    folder.write("grid.svg", "import file=shared.svg\nkeyline from=start distance=@margin");
    let audit = "audit grid.svg --boxes - --size 99x99";
    let cases = [
        ("audit app.rhythm --url site -o site/index.html", "--url"),
        (&format!("{audit} --known new.html --accept -o ./new.html"), "--known"),
        (&format!("{audit} --known grid.svg --accept"), "the config"),
        (&format!("{audit} -o shared.svg"), "the import"),
        ("render grid.svg --size 9x9 -o grid.svg", "the config"),
        ("render app.rhythm --over shared.svg -o shared.svg", "--over"),
    ];
    for (arguments, role) in cases {
        assert_refused(&folder, arguments, role);
    }
    assert!(folder.read("site/index.html") == "<p>Mine</p>" && !folder.path("new.html").exists());
}
