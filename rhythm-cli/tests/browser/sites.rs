//! Several pages, signing in, and the device that a page meets.

use crate::server::{ADD_OFF, HEAD, Site, answer, audit, audit_in, keyline_folder, page};
use serde_json::json;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::sync::{Arc, Mutex};

#[test]
fn a_redirect_is_named() {
    let site = Site::new(|request| match &*request.path {
        "/account" => answer(302, "Location: /login?token=secret\r\n", ""),
        "/script" => page("<script>fetch('/after/200').then(() => location = '/login')</script>"),
        "/router" => page("<p>In<script>history.replaceState(null, '', '/login')</script>"),
        "/meta" => page("<meta http-equiv=refresh content='1; url=/login'><p>Wait"),
        _ => page("<p>Sign in"),
    });
    let urls = ["account", "script", "router", "meta", "login#form"].map(|path| format!("{}/{path}", site.0));
    let stderr = audit_in(&keyline_folder(), &urls.join(" --url "), "").stderr;
    let said = |url| format!("warning: `{url}`: the page ended at `{}/login`\n", site.0);
    assert_eq!(stderr, urls[..4].iter().map(said).collect::<String>());
}

#[test]
fn each_match_of_within_has_a_grid() {
    let card = |inner: &str| format!("<div class=card style='width: 200px'>{inner}</div>");
    let shadow =
        format!("<div><template shadowrootmode=open>{}</template></div>", card("<p style='margin: 0 21px'>Deep"));
    let body = format!(
        "<div style='display: flex'>{}{}{shadow}<div class=card hidden></div></div>",
        card("<p>On"),
        card("<p class=off>Off")
    );
    let audited = audit(&body, "--within .card");
    assert_eq!((audited.off, &audited.report["boxes_checked"]), (vec!["p.off Off".into(), "p Deep".into()], &json!(3)));
}

#[test]
fn every_visit_is_a_first_visit() {
    let site = Site::of(&format!(
        "<p>On</p><script>if (!localStorage.seen && !document.cookie) {ADD_OFF}; localStorage.seen = document.cookie = 'a=1'</script>"
    ));
    let urls = format!("{0}/a --url {0}/b", site.0);
    assert_eq!(audit_in(&keyline_folder(), &urls, "--size 300x300 --size 400x300").off.len(), 4);
}

#[test]
fn each_page_has_a_picture_of_its_own() {
    let (folder, site) = (keyline_folder(), Site::of("<p>On"));
    let urls = ["/", "/a/b", "/a-b", "/a/b"].map(|path| format!(" --url {}{path}", site.0)).concat();
    folder.run(&format!("render app.rhythm -o out.png --size 90x90{urls}"), 0);
    for name in ["index", "a-b", "a-b-2", "a-b-2-2"] {
        assert_eq!(folder.picture(&format!("out-{name}.png")).width(), 90);
    }
}

#[test]
fn a_header_goes_to_the_pages_own_origin_only() {
    let heard = Arc::new(Mutex::new(Vec::new()));
    let log = heard.clone();
    let other = Site::new(move |request| {
        log.lock().unwrap().push((request.path.clone(), request.headers.contains("secret")));
        page("")
    });
    let site = Site::new(move |request| match (&*request.path, request.headers.contains("x-key: secret: 1")) {
        (_, false) => answer(401, "", "No"),
        ("/away", _) => answer(302, &format!("Location: {}/redirected\r\n", other.0), ""),
        ("/data", _) => page(""),
        _ => page(&format!(
            "<p>On</p><img hidden src={}/direct><img hidden src=/away><script>fetch('/data').then((it) => it.ok && {ADD_OFF})</script>",
            other.0
        )),
    });
    let folder = keyline_folder();
    let mut run = folder.command(&format!("audit app.rhythm --edges start --url {}", site.0));
    let output = run.args(["--header", "X-Key: secret: 1"]).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("Off"), "{output:?}");
    heard.lock().unwrap().sort();
    assert_eq!(*heard.lock().unwrap(), [("/direct".into(), false), ("/redirected".into(), false)]);
}

#[test]
fn a_storage_state_signs_in_at_every_size() {
    let site = Site::new(|request| match request.headers.contains("cookie: session=secret") {
        true => {
            page(&format!("<p>On</p><script>if (localStorage.token === '\"é' && !document.cookie) {ADD_OFF}</script>"))
        }
        false => answer(401, "", "No"),
    });
    let cookie = json!({
        "name": "session", "value": "secret", "domain": "127.0.0.1", "path": "/", "expires": -1, "httpOnly": true,
        "secure": false, "sameSite": "Lax",
    });
    let origin = json!({ "origin": site.0, "localStorage": [{ "name": "token", "value": "\"é" }] });
    let folder = keyline_folder();
    folder.write("state.json", &json!({ "cookies": [cookie], "origins": [origin] }).to_string());
    let audited =
        audit_in(&folder, &format!("{}/#/a", site.0), "--storage-state state.json --size 300x300 --size 400x300");
    assert_eq!((audited.off.len(), &*audited.stderr), (2, ""));
}

#[test]
fn no_error_repeats_a_secret() {
    let (folder, site) = (keyline_folder(), Site::new(|_| answer(404, "", "No")));
    let run = |options: &str, code, words: &str| {
        let url = site.0.replace("//", "//me:secret@");
        let stderr = folder.run(&format!("audit app.rhythm --url {url} {options}"), code).stderr;
        assert!(stderr.contains(words) && !stderr.contains("secret"), "{stderr}");
    };
    run("--header X-Key:secret", 1, "HTTP status 404");
    run("--header secret", 2, "Name: value");
    run("--header Host:secret", 2, "does not let `Host` be set");
    for (state, words) in [
        (r#"{"cookies": "secret"}"#, "line 1"),
        (r#"{"secret": 1}"#, "Playwright"),
        (r#"{"cookies": [{"name": "a", "value": "secret", "domain": "127.0.0.1", "expires": 9}]}"#, "has expired"),
        ("secret", "not JSON"),
        (r#"{"cookies": [{"name": "a", "value": "secret"}]}"#, "cookie 1 has no `domain`"),
        (r#"{"cookies": [{"name": "a", "value": "secret;\n", "domain": "127.0.0.1"}]}"#, "does not accept the cookies"),
    ] {
        folder.write("state.json", state);
        run("--storage-state state.json", 1, words);
    }
}

#[test]
fn a_self_signed_certificate_needs_insecure() {
    let folder = keyline_folder();
    folder.write("page.html", &format!("{HEAD}<p class=off>Off"));
    let openssl = |arguments: &str| {
        let mut command = Command::new("openssl");
        command.args(arguments.split(' ')).current_dir(folder.path("")).stdout(Stdio::piped()).stderr(Stdio::null());
        command
    };
    assert!(
        openssl("req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout key -out cert").status().unwrap().success()
    );
    let mut server = openssl("s_server -WWW -accept 127.0.0.1:0 -key key -cert cert").spawn().unwrap();
    let mut lines = BufReader::new(server.stdout.as_mut().unwrap()).lines().map_while(Result::ok);
    let address = lines.find_map(|line| line.strip_prefix("ACCEPT ").map(String::from)).unwrap();
    let [refused, accepted] = ["", "--insecure"].map(|option| {
        folder.command(&format!("audit app.rhythm --edges start --url https://{address}/page.html {option}")).output()
    });
    let _ = (server.kill(), server.wait());
    assert!(String::from_utf8_lossy(&refused.unwrap().stderr).contains("--insecure accepts it"));
    assert!(String::from_utf8_lossy(&accepted.unwrap().stdout).contains("p.off Off"));
}

#[test]
fn it_is_a_desktop_or_a_phone() {
    let facts = "<p class=off><script>const has = (it) => +matchMedia(it).matches; document.write([has('(hover: hover)'),
        has('(pointer: fine)'), has('(pointer: coarse)'), +('ontouchstart' in window), +/Mobile/.test(navigator.userAgent),
        screen.width, screen.height, document.documentElement.clientWidth].join(' '))</script>";
    let fitted = format!("<meta name=viewport content='width=device-width'>{facts}");
    assert_eq!(audit(facts, "").off, ["p.off 1 1 0 0 0 1280 800 1280"]);
    assert_eq!(audit(&fitted, "--mobile").off, ["p.off 0 0 1 1 1 390 844 390"]);

    let (folder, site) = (keyline_folder(), Site::of(facts));
    let audited = audit_in(&folder, &site.0, "--mobile --size 490x600 --edges start,end -o out.png");
    assert_eq!(audited.off, ["p.off 0 0 1 1 1 490 600 980"]);
    assert!(audited.stderr.contains("980dp wide") && folder.picture("out.png").width() == 980, "{audited:?}");
}
