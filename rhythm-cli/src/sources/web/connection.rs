//! DevTools messages over a WebSocket. `headless_chrome` waits 100 ms before each call, which doubles an audit's time.

use crate::json_text::without_lone_surrogates;
use serde_json::{Value, json};
use std::net::TcpStream;
use tungstenite::protocol::WebSocketConfig;
use tungstenite::stream::MaybeTlsStream;
use tungstenite::{Message, WebSocket};

pub(super) struct Connection {
    socket: WebSocket<MaybeTlsStream<TcpStream>>,
    calls: u64,
}

impl Connection {
    pub(super) fn open(address: &str) -> Result<Self, String> {
        // A screenshot comes as one message.
        let config = WebSocketConfig::default().max_message_size(None).max_frame_size(None);
        let (socket, _) =
            tungstenite::client::connect_with_config(address, Some(config), 0).map_err(|it| it.to_string())?;
        Ok(Self { socket, calls: 0 })
    }

    /// Asks a tab, or the browser itself. It waits for as long as that takes, unless the tab can no longer answer.
    pub(super) fn call(&mut self, tab: Option<&str>, method: &str, params: &Value) -> Result<Value, String> {
        self.calls += 1;
        let mut request = json!({ "id": self.calls, "method": method, "params": params });
        tab.iter().for_each(|tab| request["sessionId"] = json!(tab));
        self.socket.send(Message::text(request.to_string())).map_err(|error| error.to_string())?;
        loop {
            let Message::Text(text) = self.socket.read().map_err(|error| error.to_string())? else { continue };
            let mut message: Value =
                serde_json::from_str(&without_lone_surrogates(&text)).map_err(|it| it.to_string())?;
            if message["id"] == self.calls {
                return match message["error"]["message"].as_str() {
                    Some(error) => Err(error.into()),
                    None => Ok(message["result"].take()),
                };
            }
            if let Some(cause) = trouble(&message).filter(|_| message["sessionId"].as_str() == tab) {
                return Err(cause);
            }
        }
    }
}

fn trouble(event: &Value) -> Option<String> {
    match event["method"].as_str()? {
        "Page.javascriptDialogOpening" => {
            Some(format!("the page opened a dialog, which stops it: \"{}\"", event["params"]["message"].as_str()?))
        }
        "Inspector.targetCrashed" => Some("the page crashed the browser's tab".into()),
        _ => None,
    }
}
