//! A site that answers as a test says, and an audit of it against a keyline at 16dp.

use crate::support::Folder;
use serde_json::Value;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::Duration;

/// A `p` is on the keyline, and `.off` is 3dp off it.
pub(crate) const HEAD: &str = "<!doctype html><meta charset=utf-8><style>body { margin: 0; font: 16px/24px sans-serif }\
    p { margin: 0 16px } .off { margin-left: 19px }</style>";
pub(crate) const ADD_OFF: &str = "document.body.insertAdjacentHTML('beforeend', '<p class=off>Off')";

pub(crate) struct Request {
    pub(crate) path: String,
    /// In lower case.
    pub(crate) headers: String,
}

pub(crate) struct Site(pub(crate) String);

/// A whole answer. `more` is header lines.
pub(crate) fn answer(status: u16, more: &str, body: &str) -> String {
    let kind = if more.contains("Content-Type") { "" } else { "Content-Type: text/html\r\n" };
    format!("HTTP/1.1 {status} -\r\nConnection: close\r\n{kind}{more}Content-Length: {}\r\n\r\n{body}", body.len())
}

pub(crate) fn page(body: &str) -> String {
    answer(200, "", &format!("{HEAD}<body>{body}"))
}

impl Site {
    /// Besides what `reply` gives, `/after/MILLISECONDS` answers late, `/never` does not, and `/events` and `/stream`
    /// never end.
    pub(crate) fn new(reply: impl Fn(&Request) -> String + Send + Sync + 'static) -> Self {
        let (listener, reply) = (TcpListener::bind("127.0.0.1:0").unwrap(), Arc::new(reply));
        let address = format!("http://{}", listener.local_addr().unwrap());
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let reply = reply.clone();
                std::thread::spawn(move || converse(&stream, &*reply));
            }
        });
        Self(address)
    }

    pub(crate) fn of(body: &str) -> Self {
        let page = page(body);
        Self::new(move |_| page.clone())
    }
}

fn converse(mut stream: &TcpStream, reply: &dyn Fn(&Request) -> String) -> Option<()> {
    let mut lines = BufReader::new(stream).lines().map_while(Result::ok);
    let path = lines.next()?.split(' ').nth(1)?.to_owned();
    let headers = lines.by_ref().take_while(|it| !it.is_empty()).collect::<Vec<_>>().join("\n").to_lowercase();
    let endless = |kind| format!("HTTP/1.1 200 -\r\nContent-Type: {kind}\r\n\r\ndata: 1\n\n");
    let text = match path.split(['/', '?']).collect::<Vec<_>>()[1..] {
        ["never", ..] => String::new(),
        ["events", ..] => endless("text/event-stream"),
        ["stream", ..] => endless("application/x-ndjson"),
        ["after", delay, ..] => {
            std::thread::sleep(Duration::from_millis(delay.parse().ok()?));
            answer(200, "Cache-Control: no-store\r\n", "Late")
        }
        _ => reply(&Request { path, headers }),
    };
    stream.write_all(text.as_bytes()).ok()?;
    lines.for_each(drop);
    Some(())
}

#[derive(Debug)]
pub(crate) struct Audited {
    /// The names of the boxes that are off the keyline.
    pub(crate) off: Vec<String>,
    pub(crate) report: Value,
    pub(crate) stderr: String,
}

pub(crate) fn keyline_folder() -> Folder {
    let folder = Folder::new();
    folder.write("app.rhythm", "keyline from=start distance=16dp color=red\nkeyline from=end distance=16dp color=red");
    folder
}

/// Of the start edges, unless `options` name others.
#[track_caller]
pub(crate) fn audit_in(folder: &Folder, url: &str, options: &str) -> Audited {
    let edges = if options.contains("--edges") { "" } else { "--edges start" };
    let output = folder.command(&format!("audit app.rhythm --json {edges} --url {url} {options}")).output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{stderr}"));
    let off: Vec<_> =
        report["offences"].as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap().into()).collect();
    assert_eq!(output.status.success(), off.is_empty(), "{stderr}");
    Audited { off, report, stderr }
}

#[track_caller]
pub(crate) fn audit(body: &str, options: &str) -> Audited {
    audit_in(&keyline_folder(), &Site::of(body).0, options)
}

/// Audits all in one browser. In each, only `<p class=off>Off` must be off the keyline. Gives the warnings.
#[track_caller]
pub(crate) fn assert_each_has_one_off(bodies: &[impl AsRef<str>], options: &str) -> String {
    // A page's place in the list is its margin, less 19.
    let site = |(index, body): (usize, &_)| {
        let style = format!("<style>:root .off {{ margin-left: {}px }}</style>", 19 + index);
        Site::of(&(style + AsRef::<str>::as_ref(body))).0
    };
    let urls: Vec<_> = bodies.iter().enumerate().map(site).collect();
    let Audited { off, report, stderr } = audit_in(&keyline_folder(), &urls.join(" --url "), options);
    let mut found: Vec<_> =
        report["offences"].as_array().unwrap().iter().map(|it| it["position"].as_f64().unwrap() - 19.0).collect();
    found.sort_by(f64::total_cmp);
    assert_eq!(found, (0..bodies.len()).map(|it| it as f64).collect::<Vec<_>>(), "{off:?} {stderr}");
    assert!(off.iter().all(|it| it.ends_with("Off")), "{off:?}");
    stderr
}
