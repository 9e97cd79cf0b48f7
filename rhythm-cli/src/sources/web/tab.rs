//! The few DevTools calls that a visit makes. They are stated here, with only the fields that are used, so that a newer
//! browser's answers still read.

use headless_chrome::protocol::cdp::types::{Event, Method};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::sync::Arc;
use std::time::Duration;

/// The watching thread has the real limit.
const NO_LIMIT: Duration = Duration::from_secs(24 * 3600);

macro_rules! methods {
    ($($name:ident = $method:literal,)*) => {$(
        #[derive(Debug, Serialize)]
        struct $name(Value);

        impl Method for $name {
            const NAME: &'static str = $method;
            type ReturnObject = Value;
        }
    )*};
}

methods! {
    SetMetrics = "Emulation.setDeviceMetricsOverride",
    Navigate = "Page.navigate",
    CreateWorld = "Page.createIsolatedWorld",
    Evaluate = "Runtime.evaluate",
    CaptureScreenshot = "Page.captureScreenshot",
    WatchForCrashes = "Inspector.enable",
}

pub(super) struct Connection(headless_chrome::Browser);

pub(super) struct Tab {
    tab: Arc<headless_chrome::Tab>,
    frame: Value,
}

impl Connection {
    pub(super) fn open(socket: String) -> Result<Self, String> {
        headless_chrome::Browser::connect_with_timeout(socket, NO_LIMIT).map(Self).map_err(|error| error.to_string())
    }

    /// `on_trouble` hears of a dialog or a crash, after which no call returns.
    pub(super) fn new_tab(&self, on_trouble: impl Fn(String) + Send + Sync + 'static) -> Result<Tab, String> {
        let tab = self.0.new_tab().map_err(|error| error.to_string())?;
        let listener = move |event: &Event| match event {
            Event::PageJavascriptDialogOpening(dialog) => {
                on_trouble(format!("the page opened a dialog, which stops it: \"{}\"", dialog.params.message));
            }
            Event::InspectorTargetCrashed(_) => on_trouble("the page crashed the browser's tab".into()),
            _ => {}
        };
        tab.add_event_listener(Arc::new(listener)).map_err(|error| error.to_string())?;
        let tab = Tab { tab, frame: Value::Null };
        tab.call(WatchForCrashes(json!({})))?;
        Ok(tab)
    }
}

impl Tab {
    fn call(&self, method: impl Method<ReturnObject = Value> + Serialize) -> Result<Value, String> {
        self.tab.call_method(method).map_err(|error| error.to_string())
    }

    pub(super) fn set_screen(&self, width: f32, height: f32, scale: f32) -> Result<(), String> {
        let metrics =
            json!({ "width": width as u32, "height": height as u32, "deviceScaleFactor": scale, "mobile": false });
        self.call(SetMetrics(metrics)).map(drop)
    }

    pub(super) fn navigate(&mut self, url: &str) -> Result<(), String> {
        let answer = self.call(Navigate(json!({ "url": url })))?;
        self.frame = answer["frameId"].clone();
        match answer["errorText"].as_str() {
            // The status is read from the page that the browser shows instead.
            None | Some("" | "net::ERR_HTTP_RESPONSE_CODE_FAILURE") => Ok(()),
            Some("net::ERR_CONNECTION_REFUSED") => Err("the connection was refused. Is the server running?".into()),
            Some("net::ERR_FILE_NOT_FOUND") => Err("there is no such file".into()),
            Some("net::ERR_ABORTED") => Err("it is a download or an empty answer, not a page".into()),
            Some(error) => Err(format!("the browser reports {error}")),
        }
    }

    /// Runs `script` apart from the page's own scripts. `None` if the page went elsewhere meanwhile.
    pub(super) fn evaluate<T: DeserializeOwned>(&self, script: &str) -> Result<Option<T>, String> {
        let answer = self.call(CreateWorld(json!({ "frameId": self.frame }))).and_then(|world| {
            let context = &world["executionContextId"];
            self.call(Evaluate(json!({ "expression": script, "contextId": context, "awaitPromise": true })))
        });
        let answer = match answer {
            Err(error) if error.contains("context") || error.contains("navigated") => return Ok(None),
            answer => answer?,
        };
        if let Some(thrown) = answer["exceptionDetails"]["exception"]["description"].as_str() {
            return Err(thrown.lines().next().unwrap_or_default().trim_start_matches("Error: ").into());
        }
        // One string crosses the protocol many times faster than a tree of values.
        serde_json::from_str(answer["result"]["value"].as_str().unwrap_or("null"))
            .map(Some)
            .map_err(|error| error.to_string())
    }

    /// In base 64. With a size, it goes beyond the window.
    pub(super) fn screenshot(&self, whole_page: Option<(f32, f32)>) -> Result<String, String> {
        let mut request = json!({ "format": "png", "optimizeForSpeed": true });
        if let Some((width, height)) = whole_page {
            request["captureBeyondViewport"] = true.into();
            request["clip"] = json!({ "x": 0, "y": 0, "width": width, "height": height, "scale": 1 });
        }
        Ok(self.call(CaptureScreenshot(request))?["data"].as_str().unwrap_or_default().into())
    }
}
