//! Dumps copy an app's text and class names into XML with little care. This makes XML of the result.

use regex::{Captures, Regex};
use std::sync::LazyLock;

/// The XML parser recurses, and no real screen nests half as deep.
const DEEPEST: usize = 300;

/// A comment, a declaration, or a tag with its name apart. A quoted value may hold any bracket.
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"(?s)<!--.*?(?:-->|\z)|<\?.*?(?:\?>|\z)|<(/?[^\s<>/"'!]+)((?:[^<>"']|"[^"]*"|'[^']*')*)>"#)
        .expect("the pattern is valid")
});

/// A run of numbered characters, a named one, or a sign that stands for itself.
static ESCAPE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?:&#(?:[0-9]+|[xX][0-9a-fA-F]+);)+|&(?:amp|apos|gt|lt|quot);|[&<]").expect("the pattern is valid")
});

pub(super) fn mended(xml: &str) -> Result<String, String> {
    let (mut mended, mut end, mut depth) = (String::with_capacity(xml.len()), 0, 0_usize);
    for markup in MARKUP.captures_iter(xml) {
        let whole = markup.get_match();
        // Text between tags means nothing, but a tag that is broken there must not vanish.
        mended += unbroken(&xml[end..whole.start()])?;
        end = whole.end();
        let (Some(name), Some(attributes)) = (markup.get(1), markup.get(2)) else {
            mended.extend(whole.as_str().matches('\n'));
            continue;
        };
        let (name, attributes) = (name.as_str(), attributes.as_str());
        depth = if name.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!attributes.ends_with('/'))
        };
        if depth > DEEPEST {
            return Err(format!("its nodes are nested too deeply: the limit is {DEEPEST} levels"));
        }
        // Inner classes have a `$` in their name, which a tag cannot.
        mended.extend(["<", &name.replace('$', "."), &ESCAPE.replace_all(attributes, escaped), ">"]);
    }
    mended += unbroken(&xml[end..])?;
    Ok(mended.replace(is_forbidden, " "))
}

fn unbroken(between: &str) -> Result<&str, String> {
    match between.match_indices('<').find(|(at, _)| !between[*at..].starts_with("<![CDATA[")) {
        Some((at, _)) => Err(format!(
            "its XML is broken: `{}` is cut short, or has a stray quote",
            crate::failure::printable(&between[at..])
        )),
        None => Ok(between),
    }
}

fn escaped(found: &Captures<'_>) -> String {
    match &found[0] {
        "<" => "&lt;".into(),
        "&" => "&amp;".into(),
        run if run.starts_with("&#") => {
            // Java writes a character beyond U+FFFF as its two UTF-16 halves.
            let units = run.split_terminator(';').flat_map(|reference| utf16(&reference[2..]));
            let characters = char::decode_utf16(units).map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER));
            characters.map(|it| format!("&#{};", u32::from(if is_forbidden(it) { ' ' } else { it }))).collect()
        }
        named => named.into(),
    }
}

fn utf16(number: &str) -> Vec<u16> {
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
    let code = u32::from_str_radix(digits, radix).unwrap_or(u32::MAX);
    let character = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    u16::try_from(code).map_or_else(|_| character.encode_utf16(&mut [0; 2]).to_vec(), |unit| vec![unit])
}

fn is_forbidden(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}')
}
