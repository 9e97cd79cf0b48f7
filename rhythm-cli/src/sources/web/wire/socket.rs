//! A WebSocket on a local port, for Windows, where the standard library cannot hand a child more pipes.

use std::net::{Ipv4Addr, TcpStream};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{Receiver, Sender};
use std::thread::{sleep, spawn};
use std::time::Duration;
use tungstenite::protocol::{Role, WebSocketConfig};
use tungstenite::{Message, WebSocket};

pub(super) fn carry(
    command: &mut Command,
    profile: &Path,
    outgoing: Receiver<String>,
    incoming: Sender<String>,
) -> std::io::Result<()> {
    command.arg("--remote-debugging-port=0");
    let profile = profile.to_owned();
    spawn(move || {
        let mut reader = connect(&profile)?;
        let mut writer = WebSocket::from_raw_socket(reader.get_ref().try_clone().ok()?, Role::Client, None);
        spawn(move || outgoing.iter().try_for_each(|message| writer.send(Message::text(message)).ok()));
        while let Ok(message) = reader.read() {
            if let Message::Text(text) = message {
                incoming.send(text.to_string()).ok()?;
            }
        }
        Some(())
    });
    Ok(())
}

/// Waits for the browser to write its address, for as long as it has a profile.
fn connect(profile: &Path) -> Option<WebSocket<TcpStream>> {
    while profile.exists() {
        let text = std::fs::read_to_string(profile.join("DevToolsActivePort")).unwrap_or_default();
        if let Some((port, path)) = text.split_once('\n').filter(|(_, path)| !path.is_empty()) {
            let port: u16 = port.trim().parse().ok()?;
            let stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).ok()?;
            stream.set_nodelay(true).ok()?;
            // A screenshot comes as one message.
            let config = WebSocketConfig::default().max_message_size(None).max_frame_size(None);
            let address = format!("ws://127.0.0.1:{port}{}", path.trim());
            return Some(tungstenite::client::client_with_config(address, stream, Some(config)).ok()?.0);
        }
        sleep(Duration::from_millis(5));
    }
    None
}
