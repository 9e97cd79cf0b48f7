use super::expected;
use crate::css;
use crate::diagnostic::{Help, Mistake, Problem};
use crate::source::Place;
use crate::suggest::{code, did_you_mean, nearest, write};
use rhythm_runtime::Color;
use rhythm_runtime::declare::Kind;

const OPAQUE: u32 = 0xFF00_0000;

/// Where Android's names, which Rhythm's files use, differ from those of CSS.
const ANDROID: [(&str, u32); 7] = [
    ("darkgray", 0x44_4444),
    ("darkgrey", 0x44_4444),
    ("gray", 0x88_8888),
    ("grey", 0x88_8888),
    ("lightgray", 0xCC_CCCC),
    ("lightgrey", 0xCC_CCCC),
    ("green", 0x00_FF00),
];

pub(crate) fn color_of(word: &str) -> Option<Color> {
    if let Some((_, rgb)) = ANDROID.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        return Some(Color::from_argb(OPAQUE | rgb));
    }
    let Some(digits) = word.strip_prefix('#') else {
        return css::function(word).map_or_else(|| css::named(word), Result::ok);
    };
    match digits.len() {
        6 => hex(digits).map(|rgb| Color::from_argb(OPAQUE | rgb)),
        8 => hex(digits).map(Color::from_argb),
        _ => None,
    }
}

fn hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

pub(super) fn parse(word: &str) -> Result<Color, Mistake> {
    if let Some(result) = color_of(word).map(Ok).or_else(|| css::function(word)) {
        return result;
    }
    let has_hash = word.starts_with('#');
    let digits = word.strip_prefix('#').or(word.strip_prefix("0x")).unwrap_or(word);
    let help = match (hex(digits), digits.len()) {
        (Some(_), 6 | 8) => write(word, &format!("#{digits}")),
        (Some(_), 3) if has_hash => write(word, &format!("#{}", doubled(digits))),
        (Some(_), 4) if has_hash => format!(
            "write `#{}` if it is from CSS or Figma, which put alpha last, or `#{}` if it is from Android",
            doubled(&format!("{}{}", &digits[3..], &digits[..3])),
            doubled(digits)
        )
        .into(),
        _ if word.chars().all(char::is_alphabetic) => {
            let near = nearest(word, css::named_colors().map(|(name, _)| name));
            let help = near.map_or("the names are those of CSS, such as `red` or `orange`".into(), |near| {
                did_you_mean(word, near)
            });
            let mistake = Mistake::new(format!("unknown colour {}", code(word)));
            return Err(mistake.label("expected `#RRGGBB`, `#AARRGGBB` or a name").help(help));
        }
        _ => "write six hex digits, `#RRGGBB`, or eight with alpha first, `#AARRGGBB`".into(),
    };
    Err(expected(Kind::Color, word).help(help))
}

fn doubled(digits: &str) -> String {
    digits.chars().flat_map(|digit| [digit; 2]).collect()
}

/// The warning for a colour that is invisible only because it was pasted with its alpha last.
pub(crate) fn misplaced_alpha(word: &Place) -> Option<Problem> {
    let text = word.text();
    let meant = css::hex(text).filter(|_| text.len() == 9 && text.starts_with("#00"))?;
    if text == "#00000000" || text.eq_ignore_ascii_case("#00FFFFFF") {
        return None;
    }
    let problem = Problem::warning(word, "this colour is invisible: its alpha, which comes first, is `00`");
    Some(problem.help(if meant.alpha() == 0 {
        "write `transparent` if that is meant".into()
    } else {
        let help = format!("write `{meant:?}` if it is from CSS or Figma, which put alpha last, or `transparent`");
        Help::replacing(help, text, &format!("{meant:?}"))
    }))
}
