//! Colours and `rem` as CSS means them, for pasted values and design tokens.

mod names;

pub(crate) use names::named_colors;

use crate::diagnostic::Mistake;
use crate::suggest::code;
use rhythm_runtime::Color;

/// The root font size of browsers, in dp.
pub(crate) const REM: f64 = 16.0;

const OTHER_SPACES: [&str; 7] = ["color", "color-mix", "hwb", "lab", "lch", "oklab", "oklch"];

/// Any colour that is understood, with alpha last in hex.
pub(crate) fn color(text: &str) -> Result<Color, Mistake> {
    function(text).or_else(|| named(text).or_else(|| hex(text)).map(Ok)).unwrap_or_else(|| {
        Err(Mistake::new(format!("expected a colour, found {}", code(text)))
            .help("a token's colour is `#RRGGBB`, `#RRGGBBAA`, `rgb(…)`, `hsl(…)` or a CSS name"))
    })
}

pub(crate) fn named(word: &str) -> Option<Color> {
    named_colors().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, argb)| Color::from_argb(argb))
}

/// `#RGB`, `#RGBA`, `#RRGGBB` or `#RRGGBBAA`.
pub(crate) fn hex(word: &str) -> Option<Color> {
    let digits = word.strip_prefix('#').filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    let mut digits: String = match digits.len() {
        3 | 4 => digits.chars().flat_map(|digit| [digit; 2]).collect(),
        6 | 8 => digits.into(),
        _ => return None,
    };
    digits.push_str("FF");
    Some(Color::from_argb(u32::from_str_radix(&digits[..8], 16).ok()?.rotate_right(8)))
}

/// Splits `name(arguments)`, with the name in lower case.
pub(crate) fn call(text: &str) -> Option<(String, &str)> {
    let (name, rest) = text.split_once('(')?;
    Some((name.to_ascii_lowercase(), rest.strip_suffix(')')?))
}

pub(crate) fn is_color_function(name: &str) -> bool {
    ["rgb", "rgba", "hsl", "hsla"].iter().chain(&OTHER_SPACES).any(|known| known.eq_ignore_ascii_case(name))
}

/// `None` if the text is no call of a colour function.
pub(crate) fn function(text: &str) -> Option<Result<Color, Mistake>> {
    let name = text.split_once('(').map(|(name, _)| name.to_ascii_lowercase()).filter(|it| is_color_function(it))?;
    let (color, help) = match &*name {
        "rgb" | "rgba" => {
            (channels(text).and_then(rgb), "write it like `rgb(255 0 0 / 10%)` or `rgba(255, 0, 0, 0.1)`")
        }
        "hsl" | "hsla" => (channels(text).and_then(hsl), "write it like `hsl(200 100% 46% / 50%)`"),
        _ => (None, "only sRGB is drawn: convert it to `rgb(…)`, `hsl(…)` or hex"),
    };
    Some(color.ok_or_else(|| Mistake::new(format!("cannot read the colour {}", code(text))).help(help)))
}

/// Three channels and the alpha, from either of CSS's spellings.
fn channels(text: &str) -> Option<([&str; 3], f64)> {
    let (_, inside) = call(text)?;
    let mut parts: Vec<&str> = inside.split(',').map(str::trim).collect();
    if let [spaced] = parts[..] {
        let (channels, alpha) = spaced.split_once('/').unwrap_or((spaced, "1"));
        parts = channels.split_whitespace().chain([alpha.trim()]).collect();
        parts.get(3)?;
    }
    match parts[..] {
        [first, second, third] => Some(([first, second, third], 1.0)),
        [first, second, third, alpha] => Some(([first, second, third], fraction(alpha, 1.0)?)),
        _ => None,
    }
}

fn number(text: &str) -> Option<f64> {
    if text.eq_ignore_ascii_case("none") { Some(0.0) } else { text.parse().ok().filter(|it: &f64| it.is_finite()) }
}

/// A percentage, or a number of which `whole` is all.
pub(crate) fn fraction(text: &str, whole: f64) -> Option<f64> {
    Some(match text.strip_suffix('%') {
        Some(percent) => number(percent)? / 100.0,
        None => number(text)? / whole,
    })
}

fn rgb(([red, green, blue], alpha): ([&str; 3], f64)) -> Option<Color> {
    Some(from_srgb([fraction(red, 255.0)?, fraction(green, 255.0)?, fraction(blue, 255.0)?], alpha))
}

fn hsl(([hue, saturation, lightness], alpha): ([&str; 3], f64)) -> Option<Color> {
    let units = [("deg", 1.0), ("grad", 0.9), ("rad", 1.0_f64.to_degrees()), ("turn", 360.0), ("", 1.0)];
    let hue = hue.to_ascii_lowercase();
    let degrees = units.iter().find_map(|(unit, degrees)| Some(number(hue.strip_suffix(unit)?)? * degrees))?;
    Some(from_hsl(degrees, fraction(saturation, 100.0)?, fraction(lightness, 100.0)?, alpha))
}

/// From 0 to 1 each. As in CSS, what is beyond counts as the limit.
pub(crate) fn from_srgb([red, green, blue]: [f64; 3], alpha: f64) -> Color {
    Color::from_argb(u32::from_be_bytes([alpha, red, green, blue].map(|part| (part * 255.0 + 0.5 + 1e-9) as u8)))
}

pub(crate) fn from_hsl(degrees: f64, saturation: f64, lightness: f64, alpha: f64) -> Color {
    let lightness = lightness.clamp(0.0, 1.0);
    let spread = saturation.clamp(0.0, 1.0) * lightness.min(1.0 - lightness);
    let channel = |own_degrees: f64| {
        let away = ((degrees - own_degrees + 180.0).rem_euclid(360.0) - 180.0).abs();
        lightness + spread * ((90.0 - away) / 30.0).clamp(-1.0, 1.0)
    };
    from_srgb([0.0, 120.0, 240.0].map(channel), alpha)
}

pub(crate) fn with_alpha(color: Color, alpha: f64) -> Color {
    Color::from_argb(color.to_argb() & 0x00FF_FFFF | from_srgb([0.0; 3], alpha).to_argb())
}
