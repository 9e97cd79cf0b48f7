//! Messages in and out. `lsp_server`'s own reader ends the connection at the first one that is not valid.

use crate::json_text::without_lone_surrogates;
use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

const MOST_MESSAGE_BYTES: u64 = 128 << 20;
const MOST_HEADER_BYTES: u64 = 4096;

pub(super) enum Incoming {
    Message(Message),
    /// With the error to send back.
    Unreadable(Value),
}

/// `None` at the end of the input.
pub(super) fn read(input: &mut impl BufRead) -> io::Result<Option<Incoming>> {
    let Some(length) = read_length(input)? else { return Ok(None) };
    if length > MOST_MESSAGE_BYTES {
        io::copy(&mut input.take(length), &mut io::sink())?;
        return Ok(Some(unreadable(&Value::Null, ErrorCode::InvalidRequest, "the limit for a message is 128 MiB")));
    }
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    Ok(Some(match serde_json::from_str::<Value>(&without_lone_surrogates(&String::from_utf8_lossy(&body))) {
        Err(error) => unreadable(&Value::Null, ErrorCode::ParseError, &error.to_string()),
        Ok(value) => {
            let id = value["id"].clone();
            let refusal = |_| unreadable(&id, ErrorCode::InvalidRequest, "expected a request or a notification");
            serde_json::from_value(value).map_or_else(refusal, Incoming::Message)
        }
    }))
}

pub(super) fn write(output: &mut impl Write, message: &Value) -> io::Result<()> {
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

pub(super) fn refusal(id: &Value, code: ErrorCode, message: &str) -> Value {
    json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": message } })
}

fn unreadable(id: &Value, code: ErrorCode, message: &str) -> Incoming {
    Incoming::Unreadable(refusal(id, code, message))
}

/// Skips whatever comes before a header with a length, such as the rest of a message whose length was wrong.
fn read_length(input: &mut impl BufRead) -> io::Result<Option<u64>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.take(MOST_HEADER_BYTES).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match line.rsplit_once("content-length:") {
            Some((_, number)) => length = number.trim().parse().ok(),
            None if line.trim().is_empty() && length.is_some() => return Ok(length),
            None => {}
        }
    }
}
