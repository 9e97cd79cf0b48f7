//! A pair of pipes, which no other process can open. Each message ends in a zero byte.

use command_fds::{CommandFdExt, FdMapping};
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{Receiver, Sender};
use std::thread::spawn;

pub(super) fn carry(
    command: &mut Command,
    _profile: &Path,
    outgoing: Receiver<String>,
    incoming: Sender<String>,
) -> io::Result<()> {
    let ((its_input, mut writer), (reader, its_output)) = (io::pipe()?, io::pipe()?);
    let ends = vec![
        FdMapping { parent_fd: its_input.into(), child_fd: 3 },
        FdMapping { parent_fd: its_output.into(), child_fd: 4 },
    ];
    command.arg("--remote-debugging-pipe").fd_mappings(ends).map_err(io::Error::other)?;
    spawn(move || outgoing.iter().try_for_each(|message| writer.write_all((message + "\0").as_bytes())));
    spawn(move || {
        let mut messages = BufReader::with_capacity(1 << 16, reader).split(0).map_while(Result::ok);
        messages.try_for_each(|message| incoming.send(String::from_utf8_lossy(&message).into()))
    });
    Ok(())
}
