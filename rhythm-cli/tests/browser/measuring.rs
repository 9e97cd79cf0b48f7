//! The HTML report under a real pointer and keyboard.

use crate::support::Folder;
use command_fds::{CommandFdExt, FdMapping};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, PipeReader, PipeWriter, Write};
use std::process::{Child, Command, Stdio};

const CONFIG: &str = "@medium=16dp\nkeyline from=left distance=20dp\nspacing scale=@medium";
/// In a card's border, `#a` is 16 from the corner, and `#b` 13 after it. `#far` is far down.
const PAGE: &str = "<!doctype html><style>body { margin: 0 } button { all: unset; display: block; width: 80px; \
    height: 40px; background: teal }</style><div id=card style='display: flex; gap: 13px; margin: 0 0 0 3px; \
    position: relative; top: 64px; width: 300px; padding: 16px; border: 1px solid'><button id=a></button>\
    <button id=b></button></div><button id=far style='margin: 3008px 0 0 176px'></button>";
const A: [f64; 2] = [30.0, 90.0];
const B: [f64; 2] = [120.0, 90.0];

/// Chromium with the report open, over its debugging pipe.
struct Report {
    browser: Child,
    requests: PipeWriter,
    answers: BufReader<PipeReader>,
    session: Option<Value>,
    _folder: Folder,
}

impl Report {
    fn open() -> Self {
        let folder = Folder::new();
        folder.write("app.rhythm", CONFIG);
        folder.write("page.html", PAGE);
        folder.run("audit app.rhythm --url page.html --size 500x400 --scale 2 --full-page -o report.html", 1);
        let ((theirs_in, requests), (answers, theirs_out)) = (std::io::pipe().unwrap(), std::io::pipe().unwrap());
        let program = ["chromium", "google-chrome"].into_iter().find_map(|it| which::which(it).ok()).unwrap();
        let pipes = [(theirs_in.into(), 3), (theirs_out.into(), 4)];
        let browser = Command::new(program)
            .args(["--headless", "--remote-debugging-pipe", "--window-size=1200,800"])
            .args([
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
            ])
            .args(rustix::process::geteuid().is_root().then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", folder.path("profile").display()))
            .fd_mappings(pipes.map(|(parent_fd, child_fd)| FdMapping { parent_fd, child_fd }).into())
            .unwrap()
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let address = url::Url::from_file_path(folder.path("report.html")).unwrap();
        let mut report = Self { browser, requests, answers: BufReader::new(answers), session: None, _folder: folder };
        let target = report.call("Target.createTarget", json!({ "url": "about:blank" }))["targetId"].take();
        let attach = json!({ "targetId": target, "flatten": true });
        report.session = Some(report.call("Target.attachToTarget", attach)["sessionId"].take());
        report.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }));
        report.call("Page.navigate", json!({ "url": address }));
        report.value("new Promise((done) => document.readyState === 'complete' ? done() : (onload = () => done()))");
        report
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        let mut request = json!({ "id": 1, "method": method, "params": params });
        self.session.iter().for_each(|session| request["sessionId"] = session.clone());
        write!(self.requests, "{request}\0").unwrap();
        let messages = (&mut self.answers).split(0).map(|it| serde_json::from_slice::<Value>(&it.unwrap()).unwrap());
        let mut answer = { messages }.find(|it| it["id"] == 1).unwrap();
        assert!(answer["error"].is_null() && answer["result"]["exceptionDetails"].is_null(), "{answer}");
        answer["result"].take()
    }

    fn value(&mut self, expression: &str) -> Value {
        let params = json!({ "expression": expression, "returnByValue": true, "awaitPromise": true });
        self.call("Runtime.evaluate", params)["result"]["value"].take()
    }

    /// At a place of the audited page.
    fn mouse(&mut self, kinds: &[&str], [x, y]: [f64; 2]) {
        let shown = self.value("document.querySelector('.picture').getBoundingClientRect().toJSON()");
        let [x, y] = [(x, "x"), (y, "y")].map(|(dp, axis)| dp + shown[axis].as_f64().unwrap());
        for kind in kinds {
            let button = if *kind == "mouseMoved" { "none" } else { "left" };
            let event = json!({ "type": kind, "x": x, "y": y, "button": button, "clickCount": 1 });
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    fn point(&mut self, place: [f64; 2]) -> Vec<String> {
        self.mouse(&["mouseMoved"], place);
        self.texts(".measures span").iter().flat_map(|label| label.lines()).map(String::from).collect()
    }

    fn press(&mut self, key: &str) {
        self.call("Input.dispatchKeyEvent", json!({ "type": "rawKeyDown", "key": key }));
    }

    fn texts(&mut self, selector: &str) -> Vec<String> {
        let all = self.value(&format!("[...document.querySelectorAll('{selector}')].map((it) => it.textContent)"));
        serde_json::from_value(all).unwrap()
    }
}

impl Drop for Report {
    fn drop(&mut self) {
        let _ = write!(self.requests, "{}\0", json!({ "id": 2, "method": "Browser.close" }));
        let _ = self.browser.wait();
    }
}

#[test]
fn a_reports_picture_is_measured_by_pointing_and_pinning() {
    let mut report = Report::open();
    let alone = report.point(A);
    assert_eq!(alone[..4], ["13 · off scale", "16 · @medium", "16 · @medium", "16 · @medium"]);
    assert!(alone[4].ends_with("80 × 40") && alone[5] == "left on a guide", "{alone:?}");

    report.mouse(&["mousePressed", "mouseReleased"], A);
    assert_eq!(report.point(B)[0], "13 · off scale");
    report.press("ArrowUp");
    assert_eq!(report.point(B)[..4], ["16 · @medium", "236", "16 · @medium", "16 · @medium"]);
    let are_apart = "[...document.querySelectorAll('.measures span, .pinned')].map((it) => it.getBoundingClientRect())
        .every((a, index, all) => all.slice(0, index)
        .every((b) => a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top))";
    assert_eq!(report.value(are_apart), true);

    report.press("Escape");
    assert!(report.point(B).contains(&"left 93 from the keyline".into()));
    report.press("F10");
    assert!(report.point(A).is_empty());
}

#[test]
fn labels_stay_in_the_window_on_a_long_picture() {
    let mut report = Report::open();
    report.mouse(&["mouseMoved", "mousePressed", "mouseReleased"], A);
    report.value("document.querySelector('main').scrollTo(0, 1e6)");
    let are_seen = "[...document.querySelectorAll('.measures span')].map((it) => it.getBoundingClientRect())
        .every((it) => it.top > -1 && it.bottom < innerHeight + 1)";
    for count in [3, 5] {
        assert_eq!((report.point([200.0, 3100.0]).len(), report.value(are_seen)), (count, true.into()));
        report.press("Escape");
    }
}

#[test]
fn findings_are_filtered_chosen_by_keyboard_and_scrolled_to() {
    let mut report = Report::open();
    assert!(report.texts("li").iter().any(|it| it.contains("is 13dp; the scale has")));
    report.press("/");
    report.call("Input.insertText", json!({ "text": "FAR left" }));
    let listed = report.texts("li:not([hidden])");
    assert_eq!((listed.len(), report.texts(".mark:not([hidden])").len()), (1, 1));
    report.press("ArrowDown");
    assert_eq!(report.texts("li:focus"), listed);
    let top = report.value("document.querySelector('.mark.lit').getBoundingClientRect().top").as_f64().unwrap();
    assert!((0.0..800.0).contains(&top), "{top}");
}
