//! Formatting that keeps a file's encoding.

use crate::diagnostic::{Diagnostics, Mistake};
use crate::limits;
use crate::load::{check_size, decoded};
use crate::source::Source;
use crate::syntax::format::format;
use rhythm_runtime::text_file::{Decoded, UNREADABLE};

/// `name` is for the errors of a text that does not parse.
pub fn format_text(name: &str, text: &str) -> Result<String, Diagnostics> {
    check_size(name, text.len(), limits::FILE_BYTES).map_err(Mistake::nowhere)?;
    formatted(name, text, "UTF-8")
}

fn formatted(name: &str, text: &str, encoding: &'static str) -> Result<String, Diagnostics> {
    let mark = if text.starts_with('\u{FEFF}') { "\u{FEFF}" } else { "" };
    Ok(format!("{mark}{}", format(&Source::new(name, text, encoding))?))
}

pub fn format_bytes(name: &str, bytes: &[u8]) -> Result<Vec<u8>, Diagnostics> {
    let Decoded { text, encoding } = decoded(name, bytes, limits::FILE_BYTES).map_err(Mistake::nowhere)?;
    let tidy = formatted(name, &text, encoding)?;
    let unit_bytes: fn(u16) -> [u8; 2] = match bytes {
        [0xFF, 0xFE, ..] => u16::to_le_bytes,
        [0xFE, 0xFF, ..] => u16::to_be_bytes,
        _ => {
            // Only comments hold bytes that are not UTF-8, and they all come through in order.
            let mut originals = text.match_indices(UNREADABLE).map(|(index, _)| bytes[index]);
            let restored = |byte| if byte == UNREADABLE as u8 { originals.next().unwrap_or(byte) } else { byte };
            return Ok(tidy.bytes().map(restored).collect());
        }
    };
    if text.contains(UNREADABLE) {
        return Err(Mistake::new(format!("`{name}` is not valid UTF-16")).help("save it as UTF-8").nowhere().into());
    }
    Ok([0xFEFF].into_iter().chain(tidy.encode_utf16()).flat_map(unit_bytes).collect())
}
