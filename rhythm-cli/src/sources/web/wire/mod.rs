//! How messages reach the browser. Threads carry them, so that a browser that hangs never blocks the command.

#[cfg(unix)]
mod pipe;
#[cfg(not(unix))]
mod socket;

#[cfg(unix)]
use pipe::carry;
#[cfg(not(unix))]
use socket::carry;
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{Receiver, Sender, channel};

pub(super) struct Wire {
    pub(super) to_browser: Sender<String>,
    /// It is disconnected once the browser has gone.
    pub(super) from_browser: Receiver<String>,
}

impl Wire {
    /// To the browser that `command` will start.
    pub(super) fn attach(command: &mut Command, profile: &Path) -> std::io::Result<Self> {
        let ((to_browser, outgoing), (incoming, from_browser)) = (channel(), channel());
        carry(command, profile, outgoing, incoming)?;
        Ok(Self { to_browser, from_browser })
    }
}
