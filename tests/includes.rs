//! `import` and `include`, and which variable wins.

mod support;

use rhythm_inflater::{Diagnostic, Inflater};
use rhythm_runtime::{Metrics, Overlay};
use support::{folder_with, only_error, rects, screen};

/// Where each overlay's keylines are.
fn distances(overlays: &[Overlay]) -> Vec<Vec<i32>> {
    let of_one = |overlay| rects(overlay, screen(100, 10), &Metrics::new(1.0)).iter().map(|it| it.right).collect();
    overlays.iter().map(of_one).collect()
}

/// The file names and lines of an error, with its own first.
fn places(error: &Diagnostic) -> Vec<String> {
    let spans = error.span().into_iter().chain(error.related());
    spans.map(|span| format!("{}:{}", span.file().rsplit('/').next().unwrap(), span.line())).collect()
}

#[test]
fn an_include_puts_layers_in_its_place_and_its_variables_win() {
    let config = "@a=10\n\n# Card one\n@b=20\n@c=(@b + 1)\nkeyline from=left distance=@a\nkeyline from=left distance=@c\n\n\
        # Page\n@a=50\n@b=50\ninclude overlay=\"Card one\"\ninset left=5\n include overlay=\"Card one\" @b=30 @a=@b";
    assert_eq!(distances(&Inflater::new().inflate_str(config).unwrap().value), [vec![10, 21], vec![10, 21, 55, 36]]);
}

#[test]
fn outside_variables_beat_globals_and_lose_to_locals() {
    let config = "@a=10\n@b=(@a * 2)\n\nkeyline from=left distance=@b\n\n@a=7\nkeyline from=left distance=@a";
    let inflater = Inflater::new().with_variable("a", "30").unwrap();
    assert_eq!(distances(&inflater.inflate_str(config).unwrap().value), [[60], [7]]);
}

#[test]
fn an_import_brings_globals_at_its_line_and_adds_no_overlay() {
    let folder = folder_with(&[
        (
            "app",
            "@a=1\n@b=2\nimport file=\"kit/cards\"\n@b=40\n\nkeyline from=left distance=(@a + @b)\ninclude overlay=Card",
        ),
        ("kit/cards", "import file=\"tokens\"\n\n# Card\nkeyline from=left distance=@b"),
        ("kit/tokens", "@a=10\n@b=20"),
    ]);
    let inflated = Inflater::new().inflate_file(folder.path().join("app")).unwrap();
    assert_eq!(distances(&inflated.value), [[50, 20]]);
    assert!(inflated.warnings.is_empty());
}

#[test]
fn a_file_may_be_imported_by_two_routes() {
    let folder = folder_with(&[
        ("app", "import file=left\nimport file=right\ninclude overlay=Line"),
        ("left", "import file=base"),
        ("right", "import file=./base"),
        ("base", "# Line\nkeyline from=left distance=9"),
    ]);
    assert_eq!(distances(&Inflater::new().inflate_file(folder.path().join("app")).unwrap().value), [[9]]);
}

#[test]
fn a_mistake_in_an_import_shows_how_it_was_reached() {
    let folder = folder_with(&[("app", "\nimport file=a\nfill"), ("a", "import file=b"), ("b", "\n\nfill colour=red")]);
    assert_eq!(places(&only_error(Inflater::new().inflate_file(folder.path().join("app")))), ["b:3", "a:1", "app:2"]);
}

#[test]
fn cycles_show_the_chain() {
    let folder = folder_with(&[("a", "import file=b\nfill"), ("b", "import file=a")]);
    let error = only_error(Inflater::new().inflate_file(folder.path().join("a")));
    assert_eq!(error.message().replace(&format!("{}/", folder.path().display()), ""), "import cycle: a -> b -> a");

    let error = only_error(Inflater::new().inflate_str("# A\ninclude overlay=B\n\n# B\ninclude overlay=A"));
    assert_eq!(error.message(), "include cycle: `A` -> `B` -> `A`");
    let error = only_error(Inflater::new().inflate_str("# A\ninclude overlay=A"));
    assert_eq!(error.message(), "include cycle: `A` -> `A`");
}

#[test]
fn a_missing_import_is_one_error_with_a_suggestion() {
    let folder = folder_with(&[("app", "import file=tokns.rhythm\nfill color=@ink"), ("tokens.rhythm", "@ink=red")]);
    let error = only_error(Inflater::new().inflate_file(folder.path().join("app")));
    assert_eq!(error.help(), Some("did you mean `tokens.rhythm`?"));
}

#[test]
fn a_string_imports_only_from_the_allowed_folder() {
    let folder = folder_with(&[("kit/tokens", "@a=9"), ("private", "@a=9")]);
    let config = |file: &str| format!("import file=\"{file}\"\nkeyline from=left distance=@a");
    assert!(only_error(Inflater::new().inflate_str(&config("tokens"))).message().contains("cannot import"));

    let inflater = Inflater::new().with_import_folder(folder.path().join("kit"));
    assert_eq!(distances(&inflater.inflate_str(&config("tokens")).unwrap().value), [[9]]);
    let mut outside = vec!["../private".to_owned(), folder.path().join("private").to_str().unwrap().replace('\\', "/")];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(folder.path().join("private"), folder.path().join("kit/link")).unwrap();
        outside.push("link".into());
    }
    for file in outside {
        assert!(only_error(inflater.inflate_str(&config(&file))).message().contains("outside the folder"), "{file}");
    }
}

#[test]
fn the_filter_sees_layers_however_they_are_reached() {
    let folder = folder_with(&[("kit", "# Tint\nfill")]);
    let inflater = Inflater::new().with_import_folder(folder.path()).with_alias("tint", "fill").unwrap();
    let inflater = inflater.with_filter(|name| name != "fill");
    inflater.inflate_str("import file=kit\nkeyline from=top distance=1").unwrap();
    for config in ["FILL", "tint", "inset\n fill", "import file=kit\ninclude overlay=Tint", "include preset=carbon"] {
        assert_eq!(only_error(inflater.inflate_str(config)).message(), "the layer `fill` is not allowed here");
    }
}
