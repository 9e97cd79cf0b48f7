//! Input from a file or stdin, and results on stdout.

use crate::failure::Failure;
use rhythm_runtime::text_file::{Unsupported, decode};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

/// `-` is stdin.
pub(crate) fn read_bytes(path: &Path, most_mebibytes: u64) -> Result<Vec<u8>, String> {
    let read = || -> io::Result<_> {
        let input: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        input.take((most_mebibytes << 20) + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    let bytes = read().map_err(|error| error.to_string())?;
    if bytes.len() as u64 > most_mebibytes << 20 {
        return Err(format!("it is larger than the limit of {most_mebibytes} MiB"));
    }
    Ok(bytes)
}

/// Without its byte-order mark. What is not valid becomes U+FFFD.
pub(crate) fn read_text(path: &Path, most_mebibytes: u64) -> Result<Text, String> {
    let bytes = read_bytes(path, most_mebibytes)?;
    let text = decode(&bytes).map_err(|Unsupported(what)| format!("it looks like {what}: save it as UTF-8"))?.text;
    let (text, unreadable) = (text.trim_start_matches('\u{FEFF}'), rhythm_runtime::text_file::UNREADABLE);
    Ok(Text { is_damaged: text.contains(unreadable), content: text.replace(unreadable, "\u{FFFD}") })
}

pub(crate) struct Text {
    pub(crate) content: String,
    pub(crate) is_damaged: bool,
}

pub(crate) fn print(text: impl Display) -> Result<(), Failure> {
    print_bytes(format!("{text}\n").as_bytes())
}

pub(crate) fn print_bytes(bytes: &[u8]) -> Result<(), Failure> {
    print_with(|out| out.write_all(bytes)).map(drop)
}

/// A reader that has gone away, such as `head`, gives `None` and changes nothing about the verdict. A full disk does.
pub(crate) fn print_with<T>(write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> Result<Option<T>, Failure> {
    let mut stdout = BufWriter::new(io::stdout().lock());
    match write(&mut stdout).and_then(|value| stdout.flush().map(|()| value)) {
        Ok(value) => Ok(Some(value)),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(None),
        Err(error) => Err(Failure::File(format!("cannot write to stdout: {error}"))),
    }
}
