//! What goes to stderr, and the exit code that goes with it.

use clap::builder::styling::{AnsiColor, Style};
use rhythm_inflater::Diagnostics;
use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

pub(crate) enum Failure {
    /// The command line is wrong.
    Usage(String),
    /// A file is wrong, or cannot be read or written.
    File(String),
    Config(Diagnostics),
    /// Ctrl+C, or the like.
    Interrupted,
}

impl Failure {
    /// `verb` is such as "read".
    pub(crate) fn cannot(verb: &str, path: &Path, cause: impl Display) -> Self {
        Self::File(format!("cannot {verb} `{}`: {cause}", path.display()))
    }

    pub(crate) fn report(&self) -> ExitCode {
        match self {
            Self::Usage(message) | Self::File(message) => tell("error", AnsiColor::BrightRed, message),
            Self::Config(diagnostics) => show(diagnostics),
            Self::Interrupted => return ExitCode::from(130),
        }
        ExitCode::from(if matches!(self, Self::Usage(_)) { 2 } else { 1 })
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Usage(message) | Self::File(message) => message.fmt(f),
            Self::Config(diagnostics) => diagnostics.fmt(f),
            Self::Interrupted => f.write_str("interrupted"),
        }
    }
}

pub(crate) fn show(diagnostics: &Diagnostics) {
    if !diagnostics.is_empty() {
        print(format_args!("{diagnostics:#}\n"));
    }
}

pub(crate) fn warn(message: impl Display) {
    tell("warning", AnsiColor::Yellow, message);
}

/// Plain words that go with a result.
pub(crate) fn note(message: impl Display) {
    print(message);
}

/// Keeps text from another tool or a web page from steering the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.chars().take(200).map(|character| if character.is_control() { ' ' } else { character }).collect()
}

pub(crate) fn inform(what: &str, message: impl Display) {
    tell(what, AnsiColor::BrightGreen, message);
}

fn tell(heading: &str, color: AnsiColor, message: impl Display) {
    let style = Style::new().bold().fg_color(Some(color.into()));
    print(format_args!("{style}{heading}{style:#}: {message}"));
}

/// The stream drops colours unless it is a terminal. If it is closed, there is nowhere left to say so.
fn print(text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}
