//! DevTools calls and events. `headless_chrome` waits 100 ms before each call, which doubles an audit's time.

use super::browser::Browser;
use super::clock::Clock;
use super::interrupt;
use super::wire::Wire;
use crate::json_text::without_lone_surrogates;
use serde_json::{Value, json};
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

/// How long a wait goes without a look at the clock.
const BETWEEN_LOOKS: Duration = Duration::from_millis(20);

/// Parts of the errors that a call gets when its page has gone elsewhere.
const SIGNS_OF_LEAVING: [&str; 4] = [
    "Execution context was destroyed",
    "Cannot find context",
    "Inspected target navigated",
    "Not attached to an active",
];

/// Why a call has no answer.
pub(super) enum Stop {
    Interrupted,
    /// The page went elsewhere meanwhile.
    PageLeft,
    Failed(String),
}

impl From<String> for Stop {
    fn from(cause: String) -> Self {
        Self::Failed(cause)
    }
}

/// Hears what the browser says unasked, and may answer.
pub(super) trait Listener {
    fn hear(&mut self, event: &Value, connection: &mut Connection) -> Result<(), Stop>;
}

/// For calls that are made while no page is open.
impl Listener for () {
    fn hear(&mut self, _: &Value, _: &mut Connection) -> Result<(), Stop> {
        Ok(())
    }
}

pub(super) struct Connection {
    browser: Browser,
    wire: Wire,
    calls: u64,
    pub(super) clock: Clock,
}

impl Connection {
    pub(super) fn new(browser: Browser, wire: Wire, clock: Clock) -> Self {
        Self { browser, wire, calls: 0, clock }
    }

    /// Tells a session, or the browser itself, and waits for no answer.
    pub(super) fn send(&mut self, session: Option<&str>, method: &str, params: &Value) {
        self.calls += 1;
        let mut request = json!({ "id": self.calls, "method": method, "params": params });
        session.iter().for_each(|session| request["sessionId"] = json!(session));
        // If the browser has gone, the next wait says why.
        let _ = self.wire.to_browser.send(request.to_string());
    }

    pub(super) fn call(
        &mut self,
        session: Option<&str>,
        method: &str,
        params: &Value,
        listener: &mut impl Listener,
    ) -> Result<Value, Stop> {
        self.send(session, method, params);
        let id = self.calls;
        loop {
            let Some(mut answer) = self.listen(listener)?.filter(|answer| answer["id"] == id) else { continue };
            return match answer["error"]["message"].as_str() {
                Some(error) if SIGNS_OF_LEAVING.iter().any(|sign| error.starts_with(sign)) => Err(Stop::PageLeft),
                Some(error) => Err(Stop::Failed(error.into())),
                None => Ok(answer["result"].take()),
            };
        }
    }

    /// Waits a moment for one message. An event goes to `listener`, and an answer is returned.
    pub(super) fn listen(&mut self, listener: &mut impl Listener) -> Result<Option<Value>, Stop> {
        let next = self.wire.from_browser.recv_timeout(BETWEEN_LOOKS);
        if interrupt::has_come() {
            return Err(Stop::Interrupted);
        }
        self.clock.tick()?;
        let text = match next {
            Ok(text) => text,
            Err(RecvTimeoutError::Timeout) if self.browser.is_running() => return Ok(None),
            Err(_) => return Err(self.browser.cause_of_death().into()),
        };
        let message: Value = serde_json::from_str(&without_lone_surrogates(&text))
            .map_err(|error| format!("the browser's answer is not JSON: {error}"))?;
        if message["id"].is_null() { listener.hear(&message, self).map(|()| None) } else { Ok(Some(message)) }
    }
}
