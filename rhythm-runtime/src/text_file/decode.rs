//! Bytes to text, in the encodings that editors save.

use alloc::string::String;

/// Stands in for a byte or code unit that is not valid. It is one byte long, so offsets in a UTF-8 file stay true.
pub const UNREADABLE: char = '\u{1A}';

pub struct Decoded {
    pub text: String,
    pub encoding: &'static str,
}

/// An encoding that was recognised but is not read.
pub struct Unsupported(pub &'static str);

pub fn decode(bytes: &[u8]) -> Result<Decoded, Unsupported> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(Unsupported("UTF-32")),
        [0xFF, 0xFE, rest @ ..] => Ok(utf16(rest, u16::from_le_bytes)),
        [0xFE, 0xFF, rest @ ..] => Ok(utf16(rest, u16::from_be_bytes)),
        [1..=255, 0, _, 0, ..] | [0, 1..=255, 0, _, ..] => Err(Unsupported("UTF-16 without a byte-order mark")),
        // A stray NUL or two is better reported on its line.
        _ if bytes.iter().take(1024).filter(|&&byte| byte == 0).count() > 3 => {
            Err(Unsupported("binary data, not text"))
        }
        _ => Ok(utf8(bytes)),
    }
}

fn utf8(bytes: &[u8]) -> Decoded {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| UNREADABLE));
    }
    Decoded { text, encoding: "UTF-8" }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd_byte) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(|result| result.unwrap_or(UNREADABLE));
    Decoded { text: characters.chain(odd_byte.iter().map(|_| UNREADABLE)).collect(), encoding: "UTF-16" }
}
