//! Web pages in a real Chromium, served from this process. `.ci/run browser` installs what it needs, and runs it.

#[path = "browser/full_page.rs"]
mod full_page;
#[cfg(unix)]
#[path = "browser/launch.rs"]
mod launch;
#[path = "browser/layouts.rs"]
mod layouts;
#[cfg(unix)]
#[path = "browser/measuring.rs"]
mod measuring;
#[path = "browser/presets.rs"]
mod presets;
#[path = "browser/server.rs"]
mod server;
#[path = "browser/sites.rs"]
mod sites;
mod support;
#[path = "browser/tree.rs"]
mod tree;
#[path = "browser/waiting.rs"]
mod waiting;

use serde_json::Value;
use std::time::{Duration, Instant};
use support::{Folder, red_columns};

/// Every edge is off it, so every box that is judged is in the report.
const NOWHERE: &str = "keyline from=left distance=-99dp\nkeyline from=top distance=-99dp";
const PLAIN: &str =
    "<!doctype html><meta charset=utf-8><style>body, p, h1 { margin: 0; font: 16px/24px sans-serif }</style>";
const BOOTSTRAP: &str = "../tools/node_modules/bootstrap/dist/css/bootstrap.min.css";

/// Serves `page` at the address that it gives, and Bootstrap's stylesheet beside it.
fn serve(page: &str) -> String {
    let (server, page) = (tiny_http::Server::http("127.0.0.1:0").unwrap(), page.to_owned());
    let address = format!("http://{}/", server.server_addr());
    std::thread::spawn(move || {
        for request in server.incoming_requests() {
            let (status, kind, body) = match request.url() {
                "/" => (200, "html", page.clone()),
                "/moved" => (200, "html", "<script>onload = () => location = '/'</script>".into()),
                "/bootstrap.css" => (200, "css", std::fs::read_to_string(BOOTSTRAP).unwrap()),
                _ => (404, "html", "<h1>Not found</h1>".into()),
            };
            let kind = tiny_http::Header::from_bytes("Content-Type", format!("text/{kind}")).unwrap();
            let _ = request.respond(tiny_http::Response::from_string(body).with_status_code(status).with_header(kind));
        }
    });
    address
}

fn seen(body: &str, options: &str) -> Vec<(String, f64)> {
    let folder = Folder::new();
    folder.write("app.rhythm", NOWHERE);
    let printed =
        folder.run(&format!("audit app.rhythm --json --url {}{options}", serve(&format!("{PLAIN}{body}"))), 1);
    let report: Value = serde_json::from_str(&printed.stdout).unwrap_or_else(|_| panic!("{printed:?}"));
    let entry = |it: &Value| (it["name"].as_str().unwrap().into(), it["position"].as_f64().unwrap());
    report["offences"].as_array().unwrap().iter().map(entry).collect()
}

#[track_caller]
fn assert_seen(body: &str, options: &str, expected: &[(&str, f64)]) {
    assert_eq!(seen(body, options).iter().map(|(name, at)| (&**name, *at)).collect::<Vec<_>>(), expected);
}

#[test]
fn the_boxes_are_what_a_person_sees() {
    let body = r#"<h1 id=title style="padding-left: 16px; border-left: 2px solid">Hello <em>there</em></h1>
        <div class="card wide" style="margin-left: 8px"><p>One <a href=#>link</a></p>Bare<img alt=Logo width=9 height=9 style="display: block"></div>
        <button style="margin-left: 5px"><b>Save</b></button>
        <p style="display: none">No</p><p style="visibility: hidden">No</p><p style="opacity: 0">No</p>
        <p style="color: transparent">No</p><p style="text-indent: -9999px">No</p><details><summary style="display: none"></summary><p>No</p></details>
        <p style="position: absolute; width: 1px; height: 1px; overflow: hidden">No</p>
        <p style="position: absolute; clip: rect(0, 0, 0, 0)">No</p><p style="clip-path: inset(50%)">No</p>
        <div style="height: 24px; overflow: auto"><p>Top</p><p>No</p><p style="position: fixed; left: 40px; top: 300px">Fixed</p></div>
        <div><template shadowrootmode=open><p style="margin-left: 30px">In <slot></slot></p></template>shade</div>
        <p style="transform: translateX(20px) scale(2); transform-origin: 0 0; padding-left: 5px; width: 99px">Moved</p>
        <iframe title=Map srcdoc="<p>No" style="display: block"></iframe><p style="margin-top: 900px">Below</p>"#;
    let expected = [
        ("h1#title Hello there", 18.0),
        ("p One link", 8.0),
        ("div.card Bare", 8.0),
        ("img Logo", 8.0),
        ("button Save", 5.0),
        ("p Top", 0.0),
        ("p Fixed", 40.0),
        ("p In shade", 30.0),
        ("p Moved", 30.0),
        ("iframe Map", 0.0),
    ];
    assert_seen(body, " --edges left", &expected);
    assert_eq!(seen(body, " --edges left --full-page").last().unwrap().0, "p Below");
    assert_seen(body, " --edges left --select .card", &[("div.card One link Bare", 8.0)]);
}

#[test]
fn a_link_that_is_dressed_as_a_button_is_seen_by_its_outline() {
    let body = r#"<style>a { display: inline-block; margin: 0 8px; padding: 0 12px; background: teal }</style>
        <p><a>Inline</a></p><div style="display: flex"><a>Flex</a></div>
        <div style="display: grid; justify-items: start"><a style="display: inline-flex"><span>Grid</span></a></div>
        <div style="display: flow-root"><a style="float: left">Float</a></div>
        <nav style="display: flex; flex-direction: column"><a>Current</a><a style="background: none">Other</a></nav>
        <div style="display: flex"><a><p>Card</p></a></div>"#;
    let buttons = ["a Inline", "a Flex", "a Grid", "a Float"].map(|name| (name, 8.0));
    let texts = ["a Current", "a Other", "p Card"].map(|name| (name, 20.0));
    assert_seen(body, " --edges left", &[&buttons[..], &texts].concat());
}

#[test]
fn a_grid_follows_an_element_and_the_pages_direction() {
    let page = serve(&format!(
        "{PLAIN}<body dir=rtl><p>Outside</p><main style='margin: 0 37px; padding: 0 16px'><p>On</p><p style='margin-right: 3px'>Off</p></main>"
    ));
    let printed = Folder::new().run(&format!("audit app.rhythm --url {page} --size 400x300 --within main"), 1).stdout;
    assert_eq!(printed, "\"p Off\": right edge at 344dp is 3dp left of the keyline at 347dp (app.rhythm:4)\n");
}

#[test]
fn a_baseline_is_the_foot_of_an_h_as_it_is_drawn() {
    let fonts = ["11px/1.3 serif", "16px/24px sans-serif", "17.5px/1.5 monospace", "40px/33px sans-serif"];
    let body = fonts.map(|font| format!("<p style='font: {font}; padding-top: 10.3px; height: 50px'>H</p>")).concat();
    for scale in [1.0, 1.5, 2.0] {
        let (folder, options) = (Folder::new(), format!(" --size 60x260 --scale {scale}"));
        folder.write("app.rhythm", NOWHERE);
        folder.run(&format!("render app.rhythm -o out.png --url {}{options}", serve(&format!("{PLAIN}{body}"))), 0);
        let picture = folder.picture("out.png");
        let is_inked = |y| (0..picture.width()).any(|x| picture.pixel(x, y).unwrap().green() < 128);
        let feet: Vec<_> = (1..picture.height()).filter(|&y| is_inked(y - 1) && !is_inked(y)).collect();
        let said = seen(&body, &format!("{options} --edges baseline"));
        assert_eq!(feet.len(), fonts.len());
        assert!(
            said.iter().zip(&feet).all(|((_, dp), &foot)| (dp * scale - f64::from(foot)).abs() <= 0.5),
            "{said:?} {feet:?}"
        );
    }
}

#[test]
fn bootstrap_is_on_its_preset_at_every_breakpoint() {
    let page = |style: &str| {
        serve(&format!(
            r#"<!doctype html><link rel=stylesheet href=bootstrap.css><div class=container><h1>Title</h1><div class=row>
            <div class="col-12 col-md-8"><p>Story</p></div><div class="col-6 col-md-4"><p style="{style}">Aside</p></div>
            <div class="col-5 offset-1 col-xl-2"><a class="btn btn-primary">Go</a><span class=visually-hidden>now</span></div></div></div>"#
        ))
    };
    let folder = Folder::new();
    folder.write("app.rhythm", "include preset=bootstrap5");
    let sizes = [375, 575, 576, 767, 768, 991, 992, 1199, 1200, 1399, 1400]
        .map(|width| format!(" --size {width}x600"))
        .concat();
    let stderr = folder.run(&format!("audit app.rhythm --url {}{sizes} --scale 1.5", page("")), 0).stderr;
    assert_eq!(stderr, "0 offences; 44 boxes checked\n");
    let printed = folder.run(&format!("audit app.rhythm --url {}{sizes}", page("margin-left: 5px")), 1).stdout;
    // On the three narrowest screens, a column's other side is nearer than 5dp.
    assert_eq!(
        (printed.matches("\"p Aside\"").count(), printed.matches("is 5dp right").count(), printed.lines().count()),
        (11, 8, 22)
    );
}

#[test]
fn it_waits_for_what_comes_late() {
    let body = "<script>setTimeout(() => document.body.innerHTML = '<p id=late>Late', 700)</script><p>Early";
    assert_seen(body, " --edges left --wait-for #late", &[("p#late Late", 0.0)]);
    assert_seen("<p>Arrived", "moved --edges left", &[("p Arrived", 0.0)]);
    let animated = "<style>@keyframes in { from { margin-left: 99px } }</style><p style='animation: in 60s'>Slid";
    assert_seen(animated, " --edges left", &[("p Slid", 0.0)]);
}

#[test]
fn a_whole_page_is_rendered_at_each_size() {
    let folder = Folder::new();
    folder.write("page.html", &format!("{PLAIN}<p style='height: 900px; background: blue'>"));
    folder.run("render app.rhythm --url page.html --size 200x100 --size 300x100 --scale 2 --full-page -o out.png", 0);
    let picture = folder.picture("out-300x100.png");
    assert_eq!((picture.width(), picture.height(), red_columns(&picture)), (600, 1800, vec![30, 31]));
    assert_eq!(picture.pixel(99, 1799).map(|it| (it.red(), it.blue())), Some((0, 255)));
}

#[test]
fn each_failure_is_explained_and_leaves_nothing_behind() {
    let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    for (url, words) in [
        (format!("http://{closed}"), "connection was refused"),
        (serve("") + "missing", "HTTP status 404"),
        (serve("<script>for (;;);</script>") + " --timeout 2", "to load"),
        (serve("<p>Hi") + " --wait-for #never --timeout 4", "`#never` to show"),
        (serve("<p>Hi") + " --select p[", "not a CSS selector"),
        (serve("<p>Hi") + " --within main", "no element"),
        (serve("<p>Hi") + " --browser false", "the browser stopped"),
    ] {
        let (folder, scratch) = (Folder::new(), tempfile::tempdir().unwrap());
        let output =
            folder.command(&format!("audit app.rhythm --url {url}")).env("TMPDIR", scratch.path()).output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && stderr.contains(words), "{url}: {stderr}");
        assert_eq!(scratch.path().read_dir().unwrap().count(), 0, "{url}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_or_a_dying_browser_leaves_nothing_behind() {
    use rustix::process::{Pid, Signal, kill_process};
    for (is_interrupt, code) in [(true, 130), (false, 1)] {
        let (folder, scratch) = (Folder::new(), tempfile::tempdir().unwrap());
        let mut command = folder.command(&format!("audit app.rhythm --url {} --wait-for #never", serve("")));
        let mut child = command.env("TMPDIR", scratch.path()).spawn().unwrap();
        let browsers = || -> Vec<Pid> {
            let is_ours = |it: &std::fs::DirEntry| {
                let line = std::fs::read(it.path().join("cmdline")).unwrap_or_default();
                String::from_utf8_lossy(&line).contains(&*scratch.path().to_string_lossy())
            };
            let ours = std::fs::read_dir("/proc").unwrap().flatten().filter(is_ours);
            ours.filter_map(|it| Pid::from_raw(it.file_name().to_str()?.parse().ok()?)).collect()
        };
        wait_until(|| browsers().len() > 4);
        let victims = if is_interrupt { vec![Pid::from_child(&child)] } else { browsers() };
        victims
            .into_iter()
            .for_each(|pid| _ = kill_process(pid, if is_interrupt { Signal::INT } else { Signal::KILL }));
        assert_eq!(child.wait().unwrap().code(), Some(code));
        wait_until(|| browsers().is_empty());
        assert_eq!(scratch.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn pointing_at_a_finding_of_a_report_lights_its_boxes() {
    let folder = Folder::new();
    folder.write("boxes.json", r#"[["A", 19, 0, 99, 20], ["B", 19, 30, 99, 50], ["C", 40, 60, 99, 80]]"#);
    folder.run("audit app.rhythm --size 200x100 --boxes boxes.json -o report.html", 1);
    let count_lit_by = |target: &str| {
        let point = format!(
            "<script>document.querySelector('{target}').dispatchEvent(new Event('mouseover', {{ bubbles: true }}))</script>"
        );
        let names = seen(&(folder.read("report.html") + &point), " --edges left --select .lit");
        ["div.mark", "li.lit"].map(|kind| names.iter().filter(|(name, _)| name.starts_with(kind)).count())
    };
    assert_eq!((count_lit_by("li"), count_lit_by(".mark:last-child")), ([2, 1], [1, 1]));
}

#[track_caller]
fn wait_until(holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(30));
        std::thread::sleep(Duration::from_millis(20));
    }
}
