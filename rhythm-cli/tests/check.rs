//! `rhythm check`.

mod support;

use support::Folder;

#[test]
fn a_good_file_is_silent_and_a_warning_is_no_failure() {
    let folder = Folder::new();
    folder.write("empty.rhythm", "");
    assert_eq!(folder.run("check app.rhythm", 0).stderr, "");
    assert!(folder.run("check empty.rhythm", 0).stderr.starts_with("warning: this config has no overlay"));
}

#[test]
fn every_bad_file_is_reported_on_stderr() {
    let folder = Folder::new();
    folder.write("bad.rhythm", "fill colour=red");
    let outcome = folder.run("check bad.rhythm app.rhythm ap.rhythm", 1);
    assert!(outcome.stderr.contains("bad.rhythm:1:6") && outcome.stderr.contains("did you mean `app.rhythm`?"));
    assert!(outcome.stdout.is_empty() && !outcome.stderr.contains('\u{1B}'));
    assert!(folder.command("check bad.rhythm").env("CLICOLOR_FORCE", "1").output().unwrap().stderr.contains(&0x1B));
}

#[test]
fn language_options_apply() {
    let folder = Folder::new();
    folder.write("old.rhythm", "@keyline_from=left\nguide distance=@gap");
    folder.run("check old.rhythm --alias guide=keyline --var gap=8dp", 1);
    folder.run("check old.rhythm --alias guide=keyline --var gap=8dp --magic-variables", 0);
}

#[test]
fn an_apps_own_layers_are_skipped_and_named_on_request() {
    let folder = Folder::new();
    folder.write("own.rhythm", "badge size=8dp\nmy_app::Card\n  fill");
    folder.run("check own.rhythm", 1);
    let stderr = folder.run("check own.rhythm --skip-unknown-layers", 0).stderr;
    assert!(stderr.contains("`badge`") && stderr.contains("`my_app::Card`"), "{stderr}");
    folder.write("own.rhythm", "card\n  fill colour=red");
    folder.run("check own.rhythm --skip-unknown-layers", 1);
}

#[test]
fn bad_usage_exits_with_2() {
    for arguments in ["", "check", "frobnicate", "check app.rhythm --var x", "check app.rhythm --alias a=nothing"] {
        Folder::new().run(arguments, 2);
    }
}

#[test]
fn mistakes_can_be_json() {
    let folder = Folder::new();
    folder.write("bad.rhythm", "fill\nfill colour=red");
    let json = |arguments, code| folder.run(arguments, code).stdout.parse::<serde_json::Value>().unwrap();
    assert_eq!(
        json("check --json app.rhythm", 0),
        serde_json::json!({ "valid": true, "diagnostics": [], "omitted": 0 })
    );
    let all = &json("check --json bad.rhythm missing.rhythm", 1)["diagnostics"];
    assert_eq!((&all[0]["span"]["line"], &all[0]["span"]["column"]), (&2.into(), &6.into()));
    assert_eq!(all[0]["help"], "did you mean `color`?");
    assert!(all[1]["config"] == "missing.rhythm" && all[1]["span"].is_null());
}

#[test]
fn an_annotation_keeps_names_as_text() {
    let folder = Folder::new();
    folder.write("a,b.rhythm", "fill co%0Alor=red");
    assert_eq!(
        folder.run("check --github a,b.rhythm", 1).stdout,
        "::error file=a%2Cb.rhythm,line=1,col=6::`fill` has no argument `co%250Alor`%0Ahelp: it takes `color`\n"
    );
}

#[test]
fn an_annotation_names_its_file_from_the_workspace() {
    let (folder, elsewhere) = (Folder::new(), Folder::new());
    std::fs::create_dir_all(folder.path("apps/web")).unwrap();
    folder.write("apps/web/app.rhythm", "import file=../shared.rhythm\nfill colour=red");
    folder.write("apps/shared.rhythm", "fill colour=red");
    folder.write("apps/web/grid.rhythm", "keyline from=left distance=16dp");
    folder.write("apps/web/boxes.json", r#"[{"name": "a", "x": 3, "y": 0, "width": 5, "height": 5}]"#);
    let files = |arguments: &str, workspace: &Folder| {
        let mut command = folder.command(arguments);
        command.current_dir(folder.path("apps/web")).env("GITHUB_WORKSPACE", workspace.path(""));
        let printed = String::from_utf8(command.output().unwrap().stdout).unwrap();
        let file = |line: &str| Some(line.strip_prefix("::error file=")?.split([',', ':']).next()?.to_owned());
        printed.lines().filter_map(file).collect::<Vec<_>>()
    };
    assert_eq!(files("check --github ./app.rhythm", &folder), ["apps/shared.rhythm", "apps/web/app.rhythm"]);
    assert_eq!(files("check --github gone/a.rhythm", &folder), ["apps/web/gone/a.rhythm"]);
    assert_eq!(files("check --github app.rhythm", &elsewhere), ["../shared.rhythm", "app.rhythm"]);
    let audit = "audit grid.rhythm --boxes boxes.json --size 99x99 --edges left --github";
    assert_eq!(files(audit, &folder), ["apps/web/grid.rhythm"]);
}

#[test]
fn shells_get_completions() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(Folder::new().run(&format!("completions {shell}"), 0).stdout.contains("magic-variables"), "{shell}");
    }
}
