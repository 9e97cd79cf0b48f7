//! How long the language server takes over a keystroke: new diagnostics, and then completions.

use crate::Result;
use crate::builds::config_of;
use crate::timing::{median, report};
use lsp_server::{Message, Notification, Request};
use serde_json::json;
use std::io::BufReader;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const PROMISED: Duration = Duration::from_millis(20);

pub(crate) fn run() -> Result {
    let mut server =
        Command::new(crate::scratch::command()?).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, mut output) =
        (server.stdin.take().ok_or("no stdin")?, BufReader::new(server.stdout.take().ok_or("no stdout")?));
    let mut exchange = |message: Message| -> Result<Message> {
        message.write(&mut input)?;
        Ok(Message::read(&mut output)?.ok_or("the server has stopped")?)
    };
    exchange(Request::new(0.into(), "initialize".into(), json!({})).into())?;
    let keystroke = |edit: i32| -> Result<Duration> {
        let (document, text) = (json!({ "uri": "untitled:1" }), config_of(999, edit as usize) + "keyline from=");
        let start = Instant::now();
        let change = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        exchange(Notification::new("textDocument/didChange".into(), change).into())?;
        let cursor = json!({ "textDocument": document, "position": { "line": 999, "character": 13 } });
        let answer = exchange(Request::new(edit.into(), "textDocument/completion".into(), cursor).into())?;
        let time = start.elapsed();
        format!("{answer:?}").contains("bottom").then_some(time).ok_or_else(|| "no completions".into())
    };
    report("A keystroke in 1,000 lines / 20 ms", median((1..=41).map(keystroke).collect::<Result<_>>()?), PROMISED);
    server.kill()?;
    Ok(server.wait().map(drop)?)
}
