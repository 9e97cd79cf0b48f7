//! The life of a connection, and which message means what.

use super::answers::{self, Asked, Question};
use super::client::Client;
use super::documents::{Documents, path_of};
use super::options;
use super::transport::refusal;
use super::watch::{self, Watched};
use crate::args::LanguageArgs;
use crate::config::Reader;
use crate::failure::Failure;
use lsp_server::{ErrorCode, Message, Notification, Request};
use rhythm_inflater::Inflater;
use serde::Deserialize;
use serde_json::{Value, json};
use std::path::Path;

const ERROR_MESSAGE: u8 = 1;
const FULL_SYNC: u8 = 1;

pub(super) struct Server {
    flags: LanguageArgs,
    inflater: Inflater,
    documents: Documents,
    /// `None` before `initialize`.
    client: Option<Client>,
    watched: Watched,
    pub(super) is_shut_down: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Change {
    text_document: ChangedDocument,
    #[serde(default)]
    content_changes: Vec<Content>,
}

#[derive(Deserialize)]
struct ChangedDocument {
    uri: String,
    version: Option<i64>,
    text: Option<String>,
}

#[derive(Deserialize)]
struct Content {
    text: String,
}

impl Server {
    pub(super) fn new(flags: LanguageArgs) -> Result<Self, Failure> {
        let inflater = Reader::new(&flags)?.inflater;
        Ok(Self {
            flags,
            inflater,
            documents: Documents::default(),
            client: None,
            watched: Watched::default(),
            is_shut_down: false,
        })
    }

    pub(super) fn handle(&mut self, message: Message) -> Vec<Value> {
        match message {
            Message::Request(request) => self.answer(request),
            Message::Notification(notification) if self.client.is_some() => self.follow(notification),
            Message::Notification(_) | Message::Response(_) => Vec::new(),
        }
    }

    fn answer(&mut self, Request { id, method, params }: Request) -> Vec<Value> {
        let id = json!(id);
        let reply = |result: Value| json!({ "jsonrpc": "2.0", "id": id, "result": result });
        vec![match &*method {
            _ if self.is_shut_down => refusal(&id, ErrorCode::InvalidRequest, "the server is shut down"),
            "initialize" => {
                let client = self.client.insert(Client(params["capabilities"].clone()));
                let capabilities = capabilities(client);
                let complaint = self.configure(&params["initializationOptions"]).err().map(|cause| {
                    let message = format!("rhythm: the options are not used: {cause}");
                    notification("window/showMessage", &json!({ "type": ERROR_MESSAGE, "message": message }))
                });
                return [reply(capabilities)].into_iter().chain(complaint).collect();
            }
            _ if self.client.is_none() => refusal(&id, ErrorCode::ServerNotInitialized, "`initialize` comes first"),
            "shutdown" => {
                self.is_shut_down = true;
                reply(Value::Null)
            }
            _ => match (answers::find(&method), Question::deserialize(params)) {
                (None, _) => refusal(&id, ErrorCode::MethodNotFound, &format!("unknown method {method}")),
                (_, Err(error)) => refusal(&id, ErrorCode::InvalidParams, &error.to_string()),
                (Some(answer), Ok(question)) => {
                    let asked = self.client.as_ref().and_then(|client| Asked::of(client, &self.documents, &question));
                    reply(asked.as_ref().and_then(answer).unwrap_or_default())
                }
            },
        }]
    }

    fn configure(&mut self, options: &Value) -> Result<(), String> {
        let reader = Reader::new(&options::merged(&self.flags, options)?);
        self.inflater = reader.map_err(|failure| failure.to_string())?.inflater;
        Ok(())
    }

    fn follow(&mut self, Notification { method, params }: Notification) -> Vec<Value> {
        match (&*method, Change::deserialize(params)) {
            ("initialized", _) => self.client.iter().filter_map(watch::by_extension).collect(),
            ("textDocument/didSave" | "workspace/didChangeWatchedFiles", _) => self.publish(None),
            ("textDocument/didOpen" | "textDocument/didChange", Ok(mut change)) => {
                let ChangedDocument { uri, version, text } = change.text_document;
                let Some(text) = change.content_changes.pop().map(|it| it.text).or(text) else { return Vec::new() };
                let path = self.documents.set(uri, version, text);
                self.publish(Some(&path))
            }
            ("textDocument/didClose", Ok(Change { text_document: ChangedDocument { uri, .. }, .. })) => {
                let path = path_of(&uri);
                self.documents.close(&path);
                [vec![diagnostics(&json!({ "uri": uri, "diagnostics": [] }))], self.publish(Some(&path))].concat()
            }
            _ => Vec::new(),
        }
    }

    fn publish(&mut self, changed: Option<&Path>) -> Vec<Value> {
        let refreshed = self.documents.refresh(&self.inflater, changed);
        let Some(client) = &self.client else { return Vec::new() };
        let lists = refreshed.iter().filter_map(|path| answers::diagnostics(client, &self.documents, path));
        lists.map(|list| diagnostics(&list)).chain(self.watched.add(client, self.documents.imports())).collect()
    }
}

fn notification(method: &str, params: &Value) -> Value {
    json!({ "jsonrpc": "2.0", "method": method, "params": params })
}

fn diagnostics(params: &Value) -> Value {
    notification("textDocument/publishDiagnostics", params)
}

fn capabilities(client: &Client) -> Value {
    let actions =
        if client.takes_edits_as_actions() { json!({ "codeActionKinds": [answers::QUICK_FIX] }) } else { json!(false) };
    json!({
        "serverInfo": { "name": "rhythm", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "textDocumentSync": { "openClose": true, "change": FULL_SYNC, "save": true },
            "completionProvider": { "triggerCharacters": ["=", "@", "{", ".", "|", "\""] },
            "codeActionProvider": actions,
            "hoverProvider": true,
            "definitionProvider": true,
            "documentSymbolProvider": true,
            "colorProvider": true,
            "documentFormattingProvider": true,
        },
    })
}
