use super::expected;
use crate::diagnostic::Mistake;
use crate::suggest::{choose, code};
use rhythm_runtime::Color;
use rhythm_runtime::declare::Kind;

const OPAQUE: u32 = 0xFF00_0000;

/// Android's names, which are not all the web's: its `green` is the web's `lime`.
const NAMES: [(&str, u32); 23] = [
    ("black", 0x00_0000),
    ("darkgray", 0x44_4444),
    ("darkgrey", 0x44_4444),
    ("gray", 0x88_8888),
    ("grey", 0x88_8888),
    ("lightgray", 0xCC_CCCC),
    ("lightgrey", 0xCC_CCCC),
    ("white", 0xFF_FFFF),
    ("red", 0xFF_0000),
    ("green", 0x00_FF00),
    ("lime", 0x00_FF00),
    ("blue", 0x00_00FF),
    ("yellow", 0xFF_FF00),
    ("cyan", 0x00_FFFF),
    ("aqua", 0x00_FFFF),
    ("magenta", 0xFF_00FF),
    ("fuchsia", 0xFF_00FF),
    ("maroon", 0x80_0000),
    ("navy", 0x00_0080),
    ("olive", 0x80_8000),
    ("purple", 0x80_0080),
    ("silver", 0xC0_C0C0),
    ("teal", 0x00_8080),
];

pub(super) fn parse(word: &str) -> Result<Color, Mistake> {
    if let Some((_, rgb)) = NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        return Ok(Color::from_argb(OPAQUE | rgb));
    }
    let has_hash = word.starts_with('#');
    let digits = word.strip_prefix('#').or(word.strip_prefix("0x")).unwrap_or(word);
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    let help = match (number, digits.len()) {
        (Some(rgb), 6) if has_hash => return Ok(Color::from_argb(OPAQUE | rgb)),
        (Some(argb), 8) if has_hash => return Ok(Color::from_argb(argb)),
        (Some(_), 6 | 8) => format!("write `#{digits}`"),
        (Some(_), 3 | 4) if has_hash => {
            let order = if digits.len() == 4 { ", with alpha first" } else { "" };
            format!("write `#{}`{order}", digits.chars().flat_map(|digit| [digit; 2]).collect::<String>())
        }
        _ if word.chars().all(char::is_alphabetic) => {
            let help = choose(word, "named colours", NAMES.map(|(name, _)| name));
            let mistake = Mistake::new(format!("unknown colour {}", code(word)));
            return Err(mistake.label("expected `#RRGGBB`, `#AARRGGBB` or a name").help(help));
        }
        _ => "write six hex digits, `#RRGGBB`, or eight with alpha first, `#AARRGGBB`".into(),
    };
    Err(expected(Kind::Color, word).help(help))
}
