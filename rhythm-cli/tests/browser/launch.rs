//! Finding and starting the browser, with stand-in programs where another system would be needed.

use crate::server::{HEAD, Site, answer, keyline_folder, page};
use crate::support::Folder;
use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

const NOBODY: u32 = 65534;

fn real_browser() -> PathBuf {
    ["google-chrome", "chromium"].iter().find_map(|it| which::which(it).ok()).unwrap()
}

fn stand_in(folder: &Folder, name: &str, script: &str) {
    let path = folder.path(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, format!("#!/bin/sh\nPATH='{}'\n{script}\n", std::env::var("PATH").unwrap())).unwrap();
    fs::set_permissions(path, PermissionsExt::from_mode(0o755)).unwrap();
}

/// Writes its arguments and its folder's mode to `seen`, and then is the real browser.
fn recorder(folder: &Folder) -> String {
    let (seen, real) = (folder.path("seen"), real_browser());
    format!("{{ echo \"$@\"; ls -ld \"$PWD\"; }} > '{}'\nexec '{}' \"$@\"", seen.display(), real.display())
}

/// With only the folder's `bin` on its path, and its `home` as the home.
fn isolate(mut command: Command, folder: &Folder) -> Command {
    folder.write("page.html", &format!("{HEAD}<p>On"));
    fs::create_dir_all(folder.path("home")).unwrap();
    for variable in ["XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"] {
        command.env_remove(variable);
    }
    command.env("PATH", folder.path("bin")).env("HOME", folder.path("home"));
    command
}

const AUDIT: &str = "audit app.rhythm --edges start --url page.html";

#[track_caller]
fn stderr_of(command: &mut Command, code: i32) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(code), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

fn entries(path: &Path) -> Vec<PathBuf> {
    path.read_dir().unwrap().map(|it| it.unwrap().path()).collect()
}

#[test]
fn it_has_a_pipe_a_private_folder_and_no_secret_in_its_arguments() {
    let folder = keyline_folder();
    stand_in(&folder, "bin/chromium", &recorder(&folder));
    stderr_of(&mut isolate(folder.command(&format!("{AUDIT} --header A:secret")), &folder), 0);
    let seen = folder.read("seen");
    for wanted in ["--remote-debugging-pipe", "--use-mock-keychain", "--edge-skip-compat-layer-relaunch", "drwx------"]
    {
        assert!(seen.contains(wanted), "{seen}");
    }
    assert!(!seen.contains("debugging-port") && !seen.contains("secret"), "{seen}");
}

#[test]
fn nothing_outlives_a_run_even_with_a_long_tmpdir() {
    let margin = AtomicU32::new(16);
    let site = Site::new(move |request| match &*request.path {
        "/style.css" => {
            let style = format!("p {{ margin-left: {}px }}", margin.fetch_add(3, SeqCst));
            answer(200, "Content-Type: text/css\r\nCache-Control: max-age=9999\r\n", &style)
        }
        _ => page(
            "<link rel=stylesheet href=style.css><p>Hi<a download href=file></a><script>document.links[0].click()</script>",
        ),
    });
    let folder = keyline_folder();
    let scratch = folder.path(&"long".repeat(40));
    fs::create_dir(&scratch).unwrap();
    stand_in(&folder, "bin/chromium", &recorder(&folder));
    for code in [0, 1] {
        let command = folder.command(&format!("audit app.rhythm --edges start --url {}", site.0));
        assert!(stderr_of(isolate(command, &folder).env("TMPDIR", &scratch), code).contains("1 box checked"));
    }
    assert_eq!([entries(&folder.path("home")), entries(&scratch)].concat(), [] as [&Path; 0]);
}

#[test]
fn a_browser_without_a_sandbox_gives_way_to_the_next_for_a_user_who_is_not_root() {
    let folder = keyline_folder();
    let first =
        format!("echo \"$@\" >> '{}'\necho '[1:FATAL] No usable sandbox!' >&2; exit 1", folder.path("first").display());
    stand_in(&folder, "bin/chromium", &first);
    // That user may not be able to reach the target folder.
    fs::copy(env!("CARGO_BIN_EXE_rhythm"), folder.path("rhythm")).unwrap();
    let mut command = isolate(Command::new("/bin/sh"), &folder);
    command.args(["-c", &format!("./rhythm {AUDIT}")]).current_dir(folder.path("")).env_remove("TMPDIR");
    if rustix::process::geteuid().is_root() {
        ["", "home"].iter().for_each(|it| std::os::unix::fs::chown(folder.path(it), Some(NOBODY), None).unwrap());
        std::os::unix::process::CommandExt::uid(&mut command, NOBODY);
    }
    assert!(stderr_of(&mut command, 1).contains("No usable sandbox!"));

    // A container may allow no sandbox at all, so the stand-in drops it, after it has recorded what it was given.
    stand_in(&folder, "bin/google-chrome", &(recorder(&folder) + " --no-sandbox"));
    stderr_of(&mut command, 0);
    assert_eq!(folder.read("first").lines().count(), 2);
    assert!(!(folder.read("first") + &folder.read("seen")).contains("--no-sandbox"));
}

#[test]
fn a_snaps_profile_is_where_the_snap_can_write() {
    for is_script in [false, true] {
        let folder = keyline_folder();
        if is_script {
            stand_in(&folder, "bin/chromium-browser", &format!("test -x /snap/bin/chromium\n{}", recorder(&folder)));
        } else {
            stand_in(&folder, "bin/snap", &recorder(&folder));
            symlink(folder.path("bin/snap"), folder.path("bin/chromium")).unwrap();
        }
        stderr_of(&mut isolate(folder.command(AUDIT), &folder), 0);
        let common = folder.path("home/snap/chromium/common");
        assert!(folder.read("seen").contains(&format!("--user-data-dir={}/", common.display())));
        assert!(entries(&common).is_empty());
    }
}

#[test]
fn it_is_looked_for_among_the_users_own_apps() {
    for place in [
        "local/Google/Chrome/Application/chrome.exe",
        "home/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    ] {
        let folder = keyline_folder();
        stand_in(&folder, place, &recorder(&folder));
        stderr_of(isolate(folder.command(AUDIT), &folder).env("LOCALAPPDATA", folder.path("local")), 0);
        assert!(folder.path("seen").exists());
    }
}
