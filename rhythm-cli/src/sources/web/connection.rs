//! DevTools calls and events. `headless_chrome` waits 100 ms before each call, which doubles an audit's time.

use super::browser::Browser;
use super::clock::Clock;
use super::interrupt;
use super::wire::Wire;
use crate::json_text::without_lone_surrogates;
use serde_json::{Value, json};
use std::collections::HashMap;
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

pub(super) struct Question(u64);

pub(super) struct Connection {
    browser: Browser,
    wire: Wire,
    calls: u64,
    /// To each open question: null until it comes.
    answers: HashMap<u64, Value>,
    pub(super) clock: Clock,
}

impl Connection {
    pub(super) fn new(browser: Browser, wire: Wire, clock: Clock) -> Self {
        Self { browser, wire, calls: 0, answers: HashMap::new(), clock }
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
        let question = self.ask(session, method, params);
        self.answer(question, listener)
    }

    /// Begins a call, whose answer is kept until it is wanted.
    pub(super) fn ask(&mut self, session: Option<&str>, method: &str, params: &Value) -> Question {
        self.send(session, method, params);
        self.answers.insert(self.calls, Value::Null);
        Question(self.calls)
    }

    pub(super) fn answer(&mut self, Question(id): Question, listener: &mut impl Listener) -> Result<Value, Stop> {
        while self.answers.get(&id).is_some_and(Value::is_null) {
            self.listen(listener)?;
        }
        let mut answer = self.answers.remove(&id).unwrap_or_default();
        match answer["error"]["message"].as_str() {
            Some(error) if SIGNS_OF_LEAVING.iter().any(|sign| error.starts_with(sign)) => Err(Stop::PageLeft),
            Some(error) => Err(Stop::Failed(error.into())),
            None => Ok(answer["result"].take()),
        }
    }

    /// Waits a moment for one message. An event goes to `listener`.
    pub(super) fn listen(&mut self, listener: &mut impl Listener) -> Result<(), Stop> {
        let next = self.wire.from_browser.recv_timeout(BETWEEN_LOOKS);
        if interrupt::has_come() {
            return Err(Stop::Interrupted);
        }
        self.clock.tick()?;
        let text = match next {
            Ok(text) => text,
            Err(RecvTimeoutError::Timeout) if self.browser.is_running() => return Ok(()),
            Err(_) => return Err(self.browser.cause_of_death().into()),
        };
        let message: Value = serde_json::from_str(&without_lone_surrogates(&text))
            .map_err(|error| format!("the browser's answer is not JSON: {error}"))?;
        let Some(id) = message["id"].as_u64() else { return listener.hear(&message, self) };
        self.answers.entry(id).and_modify(|answer| *answer = message);
        Ok(())
    }
}
