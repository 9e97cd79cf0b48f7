//! Tokens that span several files or modes, and the limits that the files share.

mod support;

use rhythm_inflater::compiler::{Input, Shape, plan};
use rhythm_inflater::{Diagnostic, Diagnostics, Inflater};
use rhythm_runtime::{Metrics, Overlay};
use std::path::Path;
use support::{folder_with, only_error, painted, screen};

type Files<'a> = &'a [(&'a str, &'a str)];

fn keyline(files: Files<'_>, import: &str, arguments: &str) -> Result<Overlay, Diagnostics> {
    let folder = folder_with(files);
    let config = format!("import file={import}\nkeyline from=left {arguments}");
    let inflated = Inflater::new().with_import_folder(folder.path()).inflate_overlay(&config)?;
    assert!(inflated.warnings.is_empty(), "{}", inflated.warnings);
    Ok(inflated.value)
}

fn dp(files: Files<'_>, import: &str, path: &str) -> i32 {
    let overlay = keyline(files, import, &format!("distance=@{{{path}}}")).unwrap();
    overlay.guides(screen(999, 9), &Metrics::new(1.0))[0].position
}

fn error(files: Files<'_>, import: &str, path: &str) -> Diagnostic {
    only_error(keyline(files, import, &format!("distance=@{{{path}}}")))
}

/// The files whose change rebuilds or reloads the config.
fn tracked(files: Files<'_>, import: &str) -> Vec<String> {
    let config = format!("import file={import}");
    let folder = folder_with(&[files, &[("app", &config)]].concat());
    let input = Input::File { base: folder.path(), path: Path::new("app"), caller_folder: None };
    let files = plan(&Inflater::new(), &input, Shape::Globals).files;
    files.iter().map(|file| file.to_string_lossy().replace('\\', "/")).collect()
}

const LINKED: Files<'_> = &[
    (
        "t.json",
        r#"{"space": {"md": {"$value": 1}}, "unit": {"$value": 1}, "shared": {"$value": 5},
            "gap": {"$value": {"$ref": "my%20brand/b.json#/space/md/$value"}},
            "group": {"$extends": {"$ref": "my brand/b.json#/space"}}, "whole": {"$ref": "my brand/b.json"},
            "typo": {"$ref": "my brand/b.json#/space/mdd"}, "gone": {"$ref": "gone.json#/space/md"},
            "outside": {"$ref": "../t.json#/unit"}, "web": {"$ref": "https://example.com/t.json#/unit"},
            "loop": {"$ref": "my brand/b.json#/loop"}, "broken": {"$ref": "broken.json#/unit"}}"#,
    ),
    (
        "my brand/b.json",
        r##"{"unit": {"$value": 8}, "loop": {"$ref": "../t.json#/loop"}, "space": {"md": {"$value": "{unit} * 2"},
            "sm": {"$ref": "#/unit"}, "lg": {"$ref": "c.json#/space/md"}, "xs": {"$value": "{shared}"}}}"##,
    ),
    ("my brand/c.json", r#"{"space": {"md": {"$value": 24}}}"#),
    ("broken.json", "{"),
];

#[test]
fn a_ref_is_followed_into_its_file() {
    let paths = ["gap", "group.sm", "group.lg", "group.xs", "whole.unit", "space.md"];
    assert_eq!(paths.map(|path| dp(LINKED, "t.json", path)), [16, 8, 24, 5, 8, 1]);
    assert_eq!(dp(LINKED, "\"my brand/c.json\" unit=rem rem=2dp\nimport file=t.json", "group.lg"), 48);
    let tracked = tracked(LINKED, "t.json");
    assert!(["my brand/c.json", "gone.json"].iter().all(|file| tracked.iter().any(|it| it == file)), "{tracked:?}");
}

#[test]
fn a_ref_that_fails_says_why() {
    for (path, expected) in [
        ("typo", "it refers to `space.mdd`, which is no token in `my brand/b.json`"),
        ("gone", "cannot find `gone.json`"),
        ("outside", "outside the folder that imports are allowed from"),
        ("web", "is an address, and only files are read"),
        ("loop", "tokens refer to each other"),
        ("broken", "not valid JSON"),
        ("whole", "it refers to the whole of `my brand/b.json`"),
    ] {
        let error = error(LINKED, "t.json", path);
        assert!(error.message().contains(expected), "{error}");
    }
    assert_eq!(error(LINKED, "t.json", "typo").help(), Some("did you mean `space.md`?"));
}

#[test]
fn the_files_beside_a_missing_one_are_listed_under_their_folder() {
    let error = error(&[("in/tokens.json", r#"{"a": {"$ref": "missing.json#/a"}}"#)], "in/tokens.json", "a");
    assert_eq!(error.help(), Some("the JSON files in `in` are `tokens.json`"));
}

const RESOLVER: Files<'_> = &[
    (
        "r.json",
        r##"{"version": "2025.10",
            "sets": {"base": {"sources": [{"$ref": "in/base.json"}, {"edge": {"$value": 2}}]},
                     "roomy": {"sources": [{"$ref": "in/sizes.json#/roomy"}]}},
            "modifiers": {"size": {"default": "roomy", "contexts": {
                "compact": [], "roomy": [{"$ref": "#/sets/roomy"}], "lost": [{"$ref": "gone.json"}]}}},
            "resolutionOrder": [{"$ref": "#/sets/base"}, {"$ref": "#/modifiers/size", "default": "compact"},
                {"type": "modifier", "name": "debug", "default": "off",
                 "contexts": {"off": [], "on": [{"edge": {"$value": 3}}]}}]}"##,
    ),
    ("in/base.json", r#"{"unit": {"$value": 4}, "gap": {"$value": "{unit} * 2"}, "edge": {"$value": 1}}"#),
    ("in/sizes.json", r#"{"roomy": {"unit": {"$value": 8}}}"#),
];

#[test]
fn a_resolver_uses_its_default_contexts_or_those_chosen() {
    let values = |import| ["gap", "edge"].map(|path| dp(RESOLVER, import, path));
    assert_eq!(values("r.json"), [8, 2]);
    assert_eq!(values("r.json theme=roomy"), [16, 2]);
    assert_eq!(values("r.json theme=\"debug/on, size/roomy\""), [16, 3]);
    assert_eq!(tracked(RESOLVER, "r.json"), ["app", "r.json", "in/base.json"]);
    for (options, expected) in [
        ("theme=romy", "did you mean `roomy`?"),
        ("theme=\"on, off\"", "`off` and `on` are both themes of `debug`"),
        ("theme=lost", "cannot find `gone.json`"),
        ("sets=base", "choose its contexts with `theme=`"),
    ] {
        let error = error(RESOLVER, &format!("r.json {options}"), "gap");
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn a_mistake_in_a_resolver_is_named() {
    let doubling = (0..12).map(|n| format!(r##""s{n}": [{{"$ref": "#/s{0}"}}, {{"$ref": "#/s{0}"}}],"##, n + 1));
    let doubling: String = doubling.collect();
    for (entry, expected) in [
        (r#"{"name": "m", "contexts": {"a": [], "b": []}}"#, "`m` has no default, and none of its themes is chosen"),
        (r#"{"name": "m", "contexts": {"a": []}, "default": "b"}"#, "the modifier `m` has no context `b`"),
        (r#"{"name": "m", "contexts": {}}"#, "the modifier `m` has no contexts"),
        (r##"{"$ref": "#/sets/a"}"##, "leads nowhere: there is no `sets`"),
        (r##"{"sources": [{"$ref": "#/resolutionOrder/0"}]}"##, "nested too deeply"),
        (r##"{"sources": [{"$ref": "#/s0"}]}"##, "the limit is 5,000"),
        (r#"{"sources": [{"contexts": {"a": []}}]}"#, "a modifier cannot be a source"),
        (r#"{"sources": ["a.json"]}"#, "expected an object of tokens"),
        ("7", "expected a set or a modifier"),
    ] {
        let error =
            error(&[("r.json", &format!(r#"{{{doubling} "s12": [], "resolutionOrder": [{entry}]}}"#))], "r.json", "a");
        assert!(error.message().contains(expected), "{error}");
    }
}

const STUDIO: Files<'_> = &[
    (
        "t/$themes.json",
        r#"[{"name": "Compact", "selectedTokenSets": {"core": "source", "size/compact": "enabled", "old": "enabled"}},
            {"name": "Roomy", "selectedTokenSets": {"core": "source", "size/roomy": "enabled"}}]"#,
    ),
    ("t/$metadata.json", r#"{"tokenSetOrder": ["core", "size/compact", "size/roomy"]}"#),
    ("t/core.json", r#"{"unit": {"value": "4"}, "gap": {"value": "{unit} * {density}"}}"#),
    ("t/size/compact.json", r#"{"density": {"value": "1"}}"#),
    ("t/size/roomy.json", r#"{"density": {"value": "2"}}"#),
];

#[test]
fn a_folder_of_sets_is_read_as_one_file() {
    for import in ["t", "t/", "\"t/$themes.json\"", "\"t/$metadata.json\""] {
        let gaps = ["theme=Compact", "theme=Roomy", "sets=\"core, size/roomy\""]
            .map(|it| dp(STUDIO, &format!("{import} {it}"), "gap"));
        assert_eq!(gaps, [4, 8, 8], "{import}");
    }
    assert_eq!(dp(&STUDIO[1..], "t", "unit"), 4);
    assert_eq!(error(STUDIO, "t", "gap").message(), "the value of `density` depends on the set");
    assert!(error(&STUDIO[..4], "t", "gap").message().starts_with("cannot find `t/size/roomy.json`"));
    assert!(error(STUDIO, "t/size", "gap").message().contains("it is a folder, with no `$themes.json`"));
    let tracked = tracked(STUDIO, "t");
    assert!(STUDIO.iter().all(|(file, _)| tracked.iter().any(|it| it == file)) && !tracked.contains(&"t".into()));
}

const VARIABLES: Files<'_> = &[(
    "v.json",
    r#"{"status": 200, "error": false, "meta": {
        "variableCollections": {
            "C:1": {"name": "Base", "defaultModeId": "1:0", "modes": [{"modeId": "1:0", "name": "Value"}]},
            "C:2": {"name": "Layout", "defaultModeId": "2:1",
                    "modes": [{"modeId": "2:0", "name": "Phone"}, {"modeId": "2:1", "name": "Desktop"}]}},
        "variables": {
            "V:1": {"name": "space/md", "variableCollectionId": "C:1", "valuesByMode": {"1:0": 16}},
            "V:2": {"name": "space/md", "variableCollectionId": "C:1", "valuesByMode": {"1:0": 9}, "deletedButReferenced": true},
            "V:3": {"name": "Page margin", "variableCollectionId": "C:2", "valuesByMode": {
                "2:0": {"type": "VARIABLE_ALIAS", "id": "V:2"}, "2:1": {"type": "VARIABLE_ALIAS", "id": "V:1"}}},
            "V:4": {"name": "guide", "variableCollectionId": "C:1", "valuesByMode": {"1:0": {"r": 1, "g": 0, "b": 0.2, "a": 0.4}}},
            "V:5": {"name": "gap", "variableCollectionId": "C:1", "valuesByMode": {"1:0": 2}},
            "V:6": {"name": "gap", "variableCollectionId": "C:2", "valuesByMode": {"2:0": 3, "2:1": 4}},
            "V:7": {"name": "lost", "variableCollectionId": "C:1", "valuesByMode": {"1:0": {"type": "VARIABLE_ALIAS", "id": "V:0"}}},
            "V:8": {"name": "loop", "variableCollectionId": "C:1", "valuesByMode": {"1:0": {"type": "VARIABLE_ALIAS", "id": "V:8"}}}}}}"#,
)];

#[test]
fn figma_variables_by_name_and_mode() {
    let values = |import| ["space.md", "Page margin", "Layout.gap"].map(|path| dp(VARIABLES, import, path));
    assert_eq!([values("v.json"), values("v.json theme=Phone")], [[16, 16, 4], [16, 9, 3]]);
    assert_eq!(dp(VARIABLES, "v.json sets=Base", "gap"), 2);
    let guide = keyline(VARIABLES, "v.json", "distance=5 color=@{guide}").unwrap();
    assert_eq!(painted(&guide, screen(9, 9), &Metrics::new(1.0))[0].1.to_argb(), 0x66FF_0033);
    for (path, expected) in [("gap", "depends on the set"), ("lost", "lead to no value"), ("loop", "lead to no value")]
    {
        assert!(error(VARIABLES, "v.json", path).message().contains(expected), "{path}");
    }
}

#[test]
fn a_reply_of_figma_with_no_values_says_why() {
    for (reply, expected) in [
        (r#"{"error": true, "status": 403, "message": "Invalid scope"}"#, "an error from Figma: `Invalid scope`"),
        (r#"{"meta": {"variables": {"V:1": {"name": "a", "variableCollectionId": "C:1"}}}}"#, "`variables/local`"),
    ] {
        let errors = keyline(&[("v.json", reply)], "v.json", "distance=@{a}").unwrap_err().to_string();
        assert!(errors.contains(expected), "{errors}");
    }
}

#[test]
fn another_language_is_one_error() {
    for (name, text) in [
        ("t.css", ":root {\n  --gap: 8px;\n}\n@media (min-width: 600px) {}"),
        ("t.CSS", &"a { color: red }\n".repeat(70_000)),
        ("t.scss", "$gap: 8px;\n$edge: 1px;"),
        ("t.less", "@gap: 8px;\n@edge: 1px;"),
        ("t.yaml", "gap:\n  value: 8"),
        ("t.toml", "gap = 8\nedge = 1"),
        ("t.ts", "export const gap = 8;"),
        ("t.xml", "<resources>\n<dimen name=\"gap\">8dp</dimen>\n</resources>"),
        ("t.txt", "{\n\"gap\": {\"$value\": 8}}"),
    ] {
        let error = error(&[(name, text)], name, "gap");
        assert_eq!(error.message(), format!("cannot import `{name}`: it is neither a config nor a token file"));
        assert!(error.help().unwrap().contains("`.json`, `.jsonc`, `.json5` or `.tokens`"));
    }
    assert!(keyline(&[("t.css", "@gap=8dp")], "t.css", "distance=@gap").is_ok());
}

#[test]
fn the_limits_of_all_token_files_are_named() {
    let list = format!("[{}]", "{},".repeat(2_000_000));
    assert!(error(&[("t.json", &list)], "t.json", "a").message().contains("4,000,000 JSON values"));
    let groups: String = (0..20_000).map(|n| format!("g{n}:{{}},")).collect();
    let resolver = format!("{{resolutionOrder: [{{sources: [{{{groups} a: {{value: 1}}}}]}}]}}");
    let imports = ["t.json"; 51].join("\nimport file=");
    assert!(error(&[("t.json", &resolver)], &imports, "a").message().ends_with("1,000,000 tokens and groups in all"));
    let long = resolver.replace(&groups, &format!("{}: {{{groups}}},", "x".repeat(500)));
    assert!(error(&[("t.json", &long)], &imports, "a").message().ends_with("128 MiB of paths in all"));
    let padded = format!("{{a: {{value: 1}}}}\n//{}", " ".repeat(26 << 20));
    let names = ["a.json", "b.json", "c.json", "d.json", "e.json"];
    let error = error(&names.map(|name| (name, &*padded)), &names.join("\nimport file="), "a");
    assert!(error.message().ends_with("128 MiB in all") && error.span().unwrap().line() == 5, "{error}");
}
