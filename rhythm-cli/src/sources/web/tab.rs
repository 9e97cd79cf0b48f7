//! The few DevTools calls that a visit makes. Only the fields that are used are read, so a newer browser's answers do.

use super::address::without_credentials;
use super::connection::{Connection, Listener, Question, Stop};
use super::credentials::{Entry, StorageState};
use super::events::Events;
use super::traffic::Traffic;
use crate::args::DpSize;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use url::Url;

/// After this share of a visit's time, requests are no longer waited for.
const LATE: f32 = 0.7;

/// A tab with cookies, storage and a cache of its own, all in memory.
pub(super) struct Tab<'a> {
    pub(super) connection: &'a mut Connection,
    pub(super) events: Events<'a>,
    context: Value,
    session: String,
}

/// A part of the page in CSS pixels, from the top left corner of all that can be scrolled to.
#[derive(Clone, Copy, Deserialize, Serialize)]
pub(super) struct Clip {
    x: f64,
    y: f64,
    pub(super) width: f64,
    pub(super) height: f64,
}

/// A tab that the browser has been asked for.
pub(super) struct Opening {
    context: Value,
    target: Question,
}

impl Opening {
    pub(super) fn begin(connection: &mut Connection, listener: &mut impl Listener) -> Result<Self, Stop> {
        let context =
            connection.call(None, "Target.createBrowserContext", &json!({}), listener)?["browserContextId"].take();
        connection.send(
            None,
            "Browser.setDownloadBehavior",
            &json!({ "behavior": "deny", "browserContextId": context }),
        );
        let blank = json!({ "url": "about:blank", "browserContextId": context });
        Ok(Self { target: connection.ask(None, "Target.createTarget", &blank), context })
    }
}

impl<'a> Tab<'a> {
    /// It will send `headers` to the origin of `url`.
    pub(super) fn open(
        connection: &'a mut Connection,
        Opening { context, target }: Opening,
        url: &Url,
        headers: &'a [Entry],
        traffic: Traffic,
    ) -> Result<Self, Stop> {
        let frame = connection.answer(target, &mut ())?["targetId"].take();
        let attach = json!({ "targetId": frame, "flatten": true });
        let attached = connection.call(None, "Target.attachToTarget", &attach, &mut ())?;
        let session = attached["sessionId"].as_str().unwrap_or_default().to_owned();
        let (sessions, origin) = (vec![session.clone()], url.origin());
        let events = Events { sessions, frame, world: None, origin, headers, traffic, dialog: None };
        let mut tab = Self { connection, events, context, session };
        for domain in ["Page", "Inspector", "Network"] {
            tab.send(&format!("{domain}.enable"), &json!({}));
        }
        // The next tab opens meanwhile, and must not take the focus.
        tab.send("Emulation.setFocusEmulationEnabled", &json!({ "enabled": true }));
        let workers = [json!({ "type": "worker" })];
        let attach = json!({ "autoAttach": true, "waitForDebuggerOnStart": true, "flatten": true, "filter": workers });
        tab.send("Target.setAutoAttach", &attach);
        if !headers.is_empty() {
            // Asked of the browser and not the tab, it covers workers and frames too.
            tab.ask_browser("Fetch.enable", &json!({}))?;
        }
        Ok(tab)
    }

    pub(super) fn close(self) {
        self.connection.send(None, "Target.disposeBrowserContext", &json!({ "browserContextId": self.context }));
    }

    fn ask_browser(&mut self, method: &str, params: &Value) -> Result<Value, Stop> {
        self.connection.call(None, method, params, &mut self.events)
    }

    fn call(&mut self, method: &str, params: &Value) -> Result<Value, Stop> {
        self.connection.call(Some(&self.session), method, params, &mut self.events)
    }

    fn send(&mut self, method: &str, params: &Value) {
        self.connection.send(Some(&self.session), method, params);
    }

    pub(super) fn set_screen(&mut self, size: DpSize, scale: f32, is_phone: bool) -> Result<(), Stop> {
        let (width, height) = (size.width as u32, size.height as u32);
        let (kind, angle) = if width > height { ("landscapePrimary", 90) } else { ("portraitPrimary", 0) };
        let metrics = json!({
            "width": width, "height": height, "screenWidth": width, "screenHeight": height,
            "deviceScaleFactor": scale, "mobile": is_phone,
            "screenOrientation": { "type": kind, "angle": if is_phone { angle } else { 0 } },
        });
        self.call("Emulation.setDeviceMetricsOverride", &metrics).map(drop)
    }

    /// Gives it touch, and the name of Chrome `version` on Android.
    pub(super) fn pose_as_phone(&mut self, version: &str) -> Result<(), Stop> {
        self.call("Emulation.setTouchEmulationEnabled", &json!({ "enabled": true, "maxTouchPoints": 5 }))?;
        let engine = "AppleWebKit/537.36 (KHTML, like Gecko)";
        let agent = format!("Mozilla/5.0 (Linux; Android 10; K) {engine} Chrome/{version} Mobile Safari/537.36");
        let hints =
            json!({ "platform": "Android", "platformVersion": "10", "architecture": "", "model": "K", "mobile": true });
        self.call("Emulation.setUserAgentOverride", &json!({ "userAgent": agent, "userAgentMetadata": hints }))
            .map(drop)
    }

    pub(super) fn restore(&mut self, StorageState { cookies, origins }: &StorageState) -> Result<(), Stop> {
        let blame = |what: &str, stop| match stop {
            Stop::Failed(_) => Stop::Failed(format!("the browser does not accept the {what} of --storage-state")),
            stop => stop,
        };
        if !cookies.is_empty() {
            let cookies = json!({ "cookies": cookies, "browserContextId": self.context });
            self.ask_browser("Storage.setCookies", &cookies).map_err(|stop| blame("cookies", stop))?;
        }
        for origin in origins.iter().filter(|it| !it.local_storage.is_empty()) {
            self.call("Fetch.enable", &json!({}))?;
            self.navigate(&origin.origin)?;
            let fill =
                format!("{}.forEach(it => localStorage.setItem(it.name, it.value))", json!(origin.local_storage));
            self.evaluate(&json!({ "expression": fill })).map_err(|stop| blame("local storage", stop))?;
            self.call("Fetch.disable", &json!({}))?;
            // From the same address, a fragment would only scroll.
            self.call("Page.navigate", &json!({ "url": "about:blank" }))?;
        }
        Ok(())
    }

    /// `script` will run among the page's own, before them.
    pub(super) fn prepend(&mut self, script: &str) -> Result<(), Stop> {
        self.call("Page.addScriptToEvaluateOnNewDocument", &json!({ "source": script })).map(drop)
    }

    pub(super) fn navigate(&mut self, url: &Url) -> Result<(), Stop> {
        let answer = self.call("Page.navigate", &json!({ "url": url }))?;
        Err(Stop::Failed(match answer["errorText"].as_str() {
            // The status is read from the page that the browser shows instead.
            None | Some("" | "net::ERR_HTTP_RESPONSE_CODE_FAILURE") => return Ok(()),
            Some("net::ERR_CONNECTION_REFUSED") => "the connection was refused. Is the server running?".into(),
            Some("net::ERR_FILE_NOT_FOUND") => "there is no such file, or the browser may not read it".into(),
            Some("net::ERR_ABORTED") => "it is a download or an empty answer, not a page".into(),
            Some(error) if error.starts_with("net::ERR_CERT_") => {
                format!("its certificate is not trusted ({error}). If it is self-signed, --insecure accepts it")
            }
            Some(error) => format!("the browser reports {error}"),
        }))
    }

    pub(super) fn is_late(&self) -> bool {
        self.connection.clock.share_spent() > LATE
    }

    pub(super) fn wait_for_requests(&mut self) -> Result<(), Stop> {
        loop {
            let is_late = self.is_late();
            let Some(address) = self.events.traffic.awaited(is_late) else { return Ok(()) };
            self.connection.clock.wait_for(&format!("`{}` to load", without_credentials(address)));
            self.connection.listen(&mut self.events)?;
        }
    }

    /// The string that `expression` gives or promises, apart from the page's own scripts. `library` runs first, once in
    /// each document.
    pub(super) fn evaluate_apart(&mut self, library: &str, expression: &str) -> Result<String, Stop> {
        let world = match self.events.world.take() {
            Some(world) => world,
            None => {
                let mut made = self.call("Page.createIsolatedWorld", &json!({ "frameId": self.events.frame }))?;
                let world = made["executionContextId"].take();
                self.evaluate(&json!({ "expression": library, "contextId": world }))?;
                world
            }
        };
        self.events.world = Some(world.clone());
        let result = self.evaluate(&json!({ "expression": expression, "contextId": world, "awaitPromise": true }));
        let result = result.inspect_err(|_| self.events.world = None)?;
        // One string crosses the protocol many times faster than a tree of values.
        Ok(result["value"].as_str().unwrap_or_default().into())
    }

    /// Runs `script` as if it were typed into the console, and waits for the promise that it ends with.
    pub(super) fn run_script(&mut self, script: &str) -> Result<(), Stop> {
        let request =
            |it: &str| json!({ "expression": it, "replMode": true, "awaitPromise": true, "userGesture": true });
        let mut result = match self.evaluate(&request(script)) {
            Err(Stop::Failed(cause)) if cause.contains("Illegal return statement") => {
                self.evaluate(&request(&format!("(async () => {{{script}\n}})()")))
            }
            result => result,
        }?;
        // A file that is one function, as for Playwright's `evaluate`, is meant to be called.
        if result["type"] == "function" && result["description"] == script.trim().trim_end_matches(';') {
            let call =
                json!({ "functionDeclaration": "function () { return this() }", "objectId": result["objectId"] });
            result = outcome(self.call("Runtime.callFunctionOn", &call)?)?;
        }
        if result["subtype"] == "promise" {
            outcome(self.call("Runtime.awaitPromise", &json!({ "promiseObjectId": result["objectId"] }))?)?;
        }
        Ok(())
    }

    fn evaluate(&mut self, request: &Value) -> Result<Value, Stop> {
        outcome(self.call("Runtime.evaluate", request)?)
    }

    /// A PNG of the window, or of `clip` at `zoom` times the screen's scale.
    pub(super) fn screenshot(&mut self, clip: Option<Clip>, zoom: f64) -> Result<Vec<u8>, Stop> {
        let mut request = json!({ "format": "png", "optimizeForSpeed": true });
        if let Some(clip) = clip {
            request["clip"] = json!(clip);
            request["clip"]["scale"] = zoom.into();
        }
        let answer = self.call("Page.captureScreenshot", &request)?;
        Ok(BASE64_STANDARD.decode(answer["data"].as_str().unwrap_or_default()).map_err(|it| it.to_string())?)
    }
}

/// What a script gave, or the first line of what it threw.
fn outcome(mut answer: Value) -> Result<Value, Stop> {
    let Some(details) = answer.get("exceptionDetails") else { return Ok(answer["result"].take()) };
    let words = [&details["exception"]["description"], &details["exception"]["value"], &details["text"]];
    let thrown = words.into_iter().find_map(Value::as_str).and_then(|it| it.lines().next()).unwrap_or_default();
    Err(Stop::Failed(thrown.trim_start_matches("Error: ").into()))
}
