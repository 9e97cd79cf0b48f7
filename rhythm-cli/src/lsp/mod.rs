//! `rhythm lsp`: the protocol around the inflater's answers.

mod answers;
mod client;
mod documents;
mod options;
mod server;
mod transport;
mod watch;

use crate::args::LanguageArgs;
use crate::failure::Failure;
use lsp_server::Message;
use server::Server;
use std::io;
use std::process::ExitCode;
use transport::Incoming;

pub(crate) fn run(flags: LanguageArgs) -> Result<ExitCode, Failure> {
    let mut server = Server::new(flags)?;
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let broken = |error| Failure::File(format!("cannot talk to the editor: {error}"));
    while let Some(incoming) = transport::read(&mut input).map_err(broken)? {
        let replies = match incoming {
            Incoming::Message(Message::Notification(it)) if it.method == "exit" => break,
            Incoming::Message(message) => server.handle(message),
            Incoming::Unreadable(refusal) => vec![refusal],
        };
        replies.iter().try_for_each(|reply| transport::write(&mut output, reply)).map_err(broken)?;
    }
    Ok(if server.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
