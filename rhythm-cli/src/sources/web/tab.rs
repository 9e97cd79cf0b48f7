//! The few DevTools calls that a visit makes. Only the fields that are used are read, so a newer browser's answers do.

use super::connection::Connection;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

/// Parts of the errors that a call gets when its page has gone elsewhere.
const SIGNS_OF_LEAVING: [&str; 3] =
    ["Execution context was destroyed", "Cannot find context", "Inspected target navigated"];

pub(super) struct Tab<'a> {
    connection: &'a mut Connection,
    target: Value,
    session: String,
    frame: Value,
}

impl<'a> Tab<'a> {
    pub(super) fn open(connection: &'a mut Connection) -> Result<Self, String> {
        let target = connection.call(None, "Target.createTarget", &json!({ "url": "about:blank" }))?["targetId"].take();
        let attached =
            connection.call(None, "Target.attachToTarget", &json!({ "targetId": target, "flatten": true }))?;
        let session = attached["sessionId"].as_str().unwrap_or_default().into();
        let mut tab = Self { connection, target, session, frame: Value::Null };
        // These tell of dialogs and crashes.
        tab.call("Page.enable", &json!({}))?;
        tab.call("Inspector.enable", &json!({}))?;
        Ok(tab)
    }

    pub(super) fn close(self) -> Result<(), String> {
        self.connection.call(None, "Target.closeTarget", &json!({ "targetId": self.target })).map(drop)
    }

    fn call(&mut self, method: &str, params: &Value) -> Result<Value, String> {
        self.connection.call(Some(&self.session), method, params)
    }

    pub(super) fn set_screen(&mut self, width: f32, height: f32, scale: f32) -> Result<(), String> {
        let metrics =
            json!({ "width": width as u32, "height": height as u32, "deviceScaleFactor": scale, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", &metrics).map(drop)
    }

    pub(super) fn navigate(&mut self, url: &str) -> Result<(), String> {
        let answer = self.call("Page.navigate", &json!({ "url": url }))?;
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
    pub(super) fn evaluate<T: DeserializeOwned>(&mut self, script: &str) -> Result<Option<T>, String> {
        let answer = self.call("Page.createIsolatedWorld", &json!({ "frameId": self.frame })).and_then(|world| {
            let context = &world["executionContextId"];
            self.call("Runtime.evaluate", &json!({ "expression": script, "contextId": context, "awaitPromise": true }))
        });
        let answer = match answer {
            Err(error) if SIGNS_OF_LEAVING.iter().any(|sign| error.starts_with(sign)) => return Ok(None),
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
    pub(super) fn screenshot(&mut self, whole_page: Option<(f32, f32)>) -> Result<String, String> {
        let mut request = json!({ "format": "png", "optimizeForSpeed": true });
        if let Some((width, height)) = whole_page {
            request["captureBeyondViewport"] = true.into();
            request["clip"] = json!({ "x": 0, "y": 0, "width": width, "height": height, "scale": 1 });
        }
        Ok(self.call("Page.captureScreenshot", &request)?["data"].as_str().unwrap_or_default().into())
    }
}
