//! The page's requests: which of them it may still be waiting for.

use regex::Regex;
use serde_json::Value;
use std::collections::HashMap;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// The kinds of request whose answer can change the layout. Sockets, event sources, media and beacons are not.
const AWAITED_KINDS: [&str; 7] = ["Document", "Stylesheet", "Script", "Font", "Image", "Fetch", "XHR"];
const SCRIPTED_KINDS: [&str; 2] = ["Fetch", "XHR"];
const STREAM_TYPES: [&str; 2] = ["text/event-stream", "multipart/x-mixed-replace"];

/// How often a request must be answered and made again to count as polling, for each of its [`likenesses`].
const ROUNDS_OF_POLLING: [u32; 3] = [3, 10, 25];

static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new("[0-9]+").expect("it is valid"));
static TIME_OR_RANDOM: LazyLock<Regex> = LazyLock::new(|| Regex::new("[0-9]{9,}").expect("it is valid"));

struct Request {
    /// With no query.
    address: String,
    kind: String,
    loader: Value,
    start: Instant,
    /// When an answer of no stated length began. It may be a stream.
    flows_since: Option<Instant>,
    /// Each of its likenesses, and how many with that one have come one after another.
    rounds: [(String, u32); 3],
}

pub(super) struct Traffic {
    /// How long one request is waited for.
    patience: Duration,
    open: HashMap<String, Request>,
    rounds_done: HashMap<String, u32>,
    /// How often an awaited request has started or ended.
    pub(super) changes: u64,
    /// The addresses that are no longer waited for.
    pub(super) abandoned: Vec<String>,
    /// The first address that a script asked for again.
    repeated: Option<String>,
    /// The first that it asked for so often that the answer was not waited for.
    polled: Option<String>,
}

impl Traffic {
    pub(super) fn new(patience: Duration) -> Self {
        let (open, rounds_done) = (HashMap::new(), HashMap::new());
        Self { patience, open, rounds_done, changes: 0, abandoned: Vec::new(), repeated: None, polled: None }
    }

    /// Takes an event of the protocol's `Network` domain.
    pub(super) fn note(&mut self, method: &str, params: &Value) {
        let id = params["requestId"].as_str().unwrap_or_default();
        match method {
            "Network.requestWillBeSent" => self.start(id, params),
            "Network.responseReceived" => self.answer(id, &params["response"]),
            "Network.loadingFinished" | "Network.loadingFailed" => self.end(id),
            _ => {}
        }
    }

    /// The requests of the document before never end.
    pub(super) fn begin_document(&mut self, loader: &Value) {
        self.open.retain(|_, request| request.loader == *loader);
        self.forget_polling();
        self.abandoned.clear();
        (self.repeated, self.polled) = (None, None);
        self.changes += 1;
    }

    /// After a click or a scroll, the same request may bring something new.
    pub(super) fn forget_polling(&mut self) {
        self.rounds_done.clear();
    }

    /// An address that the page polls. Between two rounds, only a timer tells that there will be another.
    pub(super) fn poll(&self, has_timer: bool) -> Option<&str> {
        self.polled.as_deref().or(self.repeated.as_deref().filter(|_| has_timer))
    }

    fn start(&mut self, id: &str, params: &Value) {
        let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let (kind, url, body) =
            (text(&params["type"]), text(&params["request"]["url"]), text(&params["request"]["postData"]));
        let (address, query) = url.split_once('?').unwrap_or((&url, ""));
        let rounds = likenesses(address, &format!("{query} {body}")).map(|likeness| {
            let round = self.rounds_done.get(&likeness).map_or(1, |done| done + 1);
            (likeness, round)
        });
        let is_polling = kind != "Document" && rounds.iter().zip(ROUNDS_OF_POLLING).any(|((_, it), most)| *it > most);
        if SCRIPTED_KINDS.contains(&&*kind) {
            if is_polling {
                self.polled.get_or_insert_with(|| address.into());
            } else if rounds[0].1 > 1 {
                self.repeated.get_or_insert_with(|| address.into());
            }
        }
        if AWAITED_KINDS.contains(&&*kind) && !is_polling {
            let (address, loader, start) = (address.into(), params["loaderId"].clone(), Instant::now());
            self.open.insert(id.into(), Request { address, kind, loader, start, flows_since: None, rounds });
            self.changes += 1;
        }
    }

    fn answer(&mut self, id: &str, response: &Value) {
        let mut headers = response["headers"].as_object().into_iter().flat_map(|it| it.keys());
        if STREAM_TYPES.iter().any(|it| response["mimeType"] == *it) {
            self.end(id);
        } else if let Some(request) = self.open.get_mut(id).filter(|it| SCRIPTED_KINDS.contains(&&*it.kind))
            && !headers.any(|it| it.eq_ignore_ascii_case("content-length"))
        {
            request.flows_since = Some(Instant::now());
        }
    }

    fn end(&mut self, id: &str) {
        let Some(request) = self.open.remove(id) else { return };
        self.changes += 1;
        for (index, (likeness, round)) in request.rounds.into_iter().enumerate() {
            let done = self.rounds_done.entry(likeness).or_default();
            // Each answer to the very same request is a round, or a poll that outruns its answers would pile up.
            *done = round.max(*done + u32::from(index == 0));
        }
    }

    /// The address of a request to wait for. Those that have had their time are abandoned, and all if `is_late`; but
    /// without its document or a stylesheet, a page is not worth measuring.
    pub(super) fn awaited(&mut self, is_late: bool) -> Option<&str> {
        let is_overdue = |it: &Request| {
            it.start.elapsed() > self.patience || it.flows_since.is_some_and(|it| it.elapsed() > self.patience / 3)
        };
        let is_needed = |it: &Request| ["Document", "Stylesheet"].contains(&&*it.kind);
        let abandoned = self.open.extract_if(|_, it| !is_needed(it) && (is_late || is_overdue(it)));
        self.abandoned.extend(abandoned.map(|(_, request)| request.address));
        self.open.values().min_by_key(|it| it.start).map(|it| &*it.address)
    }
}

/// A request with ever more left out of it. `details` are its query and body.
fn likenesses(address: &str, details: &str) -> [String; 3] {
    [
        format!("{address}?{}", TIME_OR_RANDOM.replace_all(details, "")),
        format!("{address}#{}", NUMBER.replace_all(details, "")),
        NUMBER.replace_all(address, "").into(),
    ]
}
