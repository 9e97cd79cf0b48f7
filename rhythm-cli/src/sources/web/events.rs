//! What the browser says unasked during a visit, and the answers that it waits for.

use super::connection::{Connection, Listener, Stop};
use super::credentials::Entry;
use super::traffic::Traffic;
use serde_json::{Value, json};
use url::{Origin, Url};

pub(super) struct Events<'a> {
    /// The tab's session, and then its workers'.
    pub(super) sessions: Vec<String>,
    /// The main frame, whose id is the tab's.
    pub(super) frame: Value,
    /// Where our scripts run, in the frame's present document.
    pub(super) world: Option<Value>,
    /// Who is sent `headers`.
    pub(super) origin: Origin,
    pub(super) headers: &'a [Entry],
    pub(super) traffic: Traffic,
    /// The words of the first dialog.
    pub(super) dialog: Option<String>,
}

impl Listener for Events<'_> {
    fn hear(&mut self, event: &Value, connection: &mut Connection) -> Result<(), Stop> {
        let (method, params) = (event["method"].as_str().unwrap_or_default(), &event["params"]);
        let session = event["sessionId"].as_str();
        let is_tab = session == self.sessions.first().map(String::as_str);
        match method {
            "Fetch.requestPaused" if session.is_none() => self.pass_on(params, connection),
            // The rest may be from a tab that has been closed.
            _ if !self.sessions.iter().any(|it| session == Some(it)) => {}
            // The tab itself stops requests only while its storage is filled, which no server should notice.
            "Fetch.requestPaused" => {
                let headers = [json!({ "name": "Content-Type", "value": "text/html" })];
                let id = &params["requestId"];
                let blank = json!({ "requestId": id, "responseCode": 200, "responseHeaders": headers, "body": "" });
                connection.send(session, "Fetch.fulfillRequest", &blank);
            }
            "Inspector.targetCrashed" if is_tab => {
                return Err(Stop::Failed("the page crashed the browser's tab".into()));
            }
            "Page.javascriptDialogOpening" => {
                let is_leaving = params["type"] == "beforeunload";
                if !is_leaving {
                    self.dialog.get_or_insert_with(|| params["message"].as_str().unwrap_or_default().into());
                }
                connection.send(session, "Page.handleJavaScriptDialog", &json!({ "accept": is_leaving }));
            }
            "Page.frameNavigated" if params["frame"]["id"] == self.frame => {
                self.world = None;
                self.traffic.begin_document(&params["frame"]["loaderId"]);
            }
            "Target.attachedToTarget" => {
                let worker = params["sessionId"].as_str();
                self.sessions.extend(worker.map(Into::into));
                connection.send(worker, "Network.enable", &json!({}));
                connection.send(worker, "Runtime.runIfWaitingForDebugger", &json!({}));
            }
            // A frame is one box, whatever it loads. The script of a shared worker, which has no loader, is never seen to end.
            "Network.requestWillBeSent" if is_tab && (params["frameId"] != self.frame || params["loaderId"] == "") => {}
            _ => self.traffic.note(method, params),
        }
        Ok(())
    }
}

impl Events<'_> {
    /// Each hop of a redirect stops here, so the headers never follow one to another origin.
    fn pass_on(&self, params: &Value, connection: &mut Connection) {
        let mut answer = json!({ "requestId": params["requestId"] });
        let url = params["request"]["url"].as_str().and_then(|it| Url::parse(it).ok());
        if url.is_some_and(|it| it.origin() == self.origin) {
            let own = params["request"]["headers"].as_object().into_iter().flatten();
            let kept = own.filter(|(name, _)| !self.headers.iter().any(|it| it.name.eq_ignore_ascii_case(name)));
            let kept = kept.map(|(name, value)| json!({ "name": name, "value": value }));
            answer["headers"] = kept.chain(self.headers.iter().map(|it| json!(it))).collect();
        }
        connection.send(None, "Fetch.continueRequest", &answer);
    }
}
