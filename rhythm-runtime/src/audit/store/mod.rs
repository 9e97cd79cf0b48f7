//! The files that say what is accepted.

pub(super) mod file;
mod known;
mod known_file;
mod known_spacing;
mod layout;
mod layout_file;
mod lock;
mod pairing;
mod scope;
mod text;

pub use known::{Accepted, Comparison};

use crate::audit::scene::Screen;
use crate::audit::words::Dp;
use std::string::String;
use std::{env, format};

/// The variable that makes a test write its file, instead of comparing with it.
pub(super) const ACCEPT: &str = "RHYTHM_ACCEPT";

pub(super) fn is_accepting() -> bool {
    env::var_os(ACCEPT).is_some_and(|value| !["", "0", "false"].iter().any(|off| value == *off))
}

/// What a file calls a screen, such as `360x640@2` or `360x640@2 rtl font 1.3`.
pub(super) fn screen_name(screen: &Screen) -> String {
    let (metrics, size) = (screen.metrics(), |dp| Dp(dp).hundredths() as f64 / 100.0);
    let direction = if metrics.is_rtl() { " rtl" } else { "" };
    let font = if metrics.font_scale() == 1.0 { String::new() } else { format!(" font {}", metrics.font_scale()) };
    format!("{}x{}@{}{direction}{font}", size(screen.width()), size(screen.height()), metrics.scale())
}
