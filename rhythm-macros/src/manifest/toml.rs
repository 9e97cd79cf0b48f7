//! Just enough TOML for a manifest that cargo has accepted. Every app would have to build a full parser.

/// A string or a bare word, with escapes as they are written, under its whole dotted key.
pub(super) struct Setting {
    pub(super) key: Vec<String>,
    pub(super) value: String,
}

enum Token<'a> {
    Word(&'a str),
    Mark(char),
}

const MARKS: &str = "[]{}=,.\n";

/// Each item of an array is a setting under the array's key.
pub(super) fn settings(text: &str) -> Vec<Setting> {
    let mut rest = text.trim_start_matches('\u{FEFF}');
    let (mut settings, mut key, mut is_value) = (Vec::new(), Vec::new(), false);
    // How much of `key` is the table's, and how much is that of each open array or inline table.
    let (mut table, mut open) = (0, Vec::<(char, usize)>::new());
    while let Some(token) = next_token(&mut rest) {
        match token {
            Token::Word(word) if is_value => settings.push(Setting { key: key.clone(), value: word.into() }),
            Token::Word(word) => key.push(word.into()),
            Token::Mark('=') => is_value = true,
            Token::Mark('[') if !is_value => key.clear(),
            Token::Mark(']') if open.is_empty() => table = key.len(),
            Token::Mark(mark @ ('[' | '{')) => {
                open.push((mark, key.len()));
                is_value = mark == '[';
            }
            Token::Mark(']' | '}') => _ = open.pop(),
            Token::Mark(',' | '\n') => {
                let (mark, length) = open.last().copied().unwrap_or(('{', table));
                key.truncate(length);
                is_value = mark == '[';
            }
            Token::Mark(_) => {}
        }
    }
    settings
}

fn next_token<'a>(rest: &mut &'a str) -> Option<Token<'a>> {
    let mut text = rest.trim_start_matches([' ', '\t', '\r']);
    if text.starts_with('#') {
        text = &text[text.find('\n')?..];
    }
    let first = text.chars().next()?;
    let (token, length) = if MARKS.contains(first) {
        (Token::Mark(first), 1)
    } else if let Some(quote) = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|quote| text.starts_with(quote)) {
        let content = quoted(&text[quote.len()..], quote)?;
        (Token::Word(content), content.len() + 2 * quote.len())
    } else {
        let length = text.find(|it| MARKS.contains(it) || " \t\r#".contains(it)).unwrap_or(text.len());
        (Token::Word(&text[..length]), length)
    };
    *rest = &text[length..];
    Some(token)
}

/// `text` up to its closing `quote`. A string of several lines may end in quotation marks of its own.
fn quoted<'a>(text: &'a str, quote: &str) -> Option<&'a str> {
    let (bytes, quote, mut end) = (text.as_bytes(), quote.as_bytes(), 0);
    while !bytes.get(end..)?.starts_with(quote) || quote.len() > 1 && bytes[end + 1..].starts_with(quote) {
        end += if *bytes.get(end)? == b'\\' && quote[0] == b'"' { 2 } else { 1 };
    }
    text.get(..end)
}

#[cfg(test)]
mod tests {
    fn settings(text: &str) -> Vec<String> {
        super::settings(text).iter().map(|it| format!("{}={}", it.key.join("/"), it.value)).collect()
    }

    #[test]
    fn every_way_to_write_a_key_gives_the_same_setting() {
        for text in [
            "[a]\nb = { c = 'x' }",
            "\u{FEFF}[ a . \"b\" ] # [d]\r\n# c = 'y'\r\nc=\"x\"\r\n",
            "a.'b'.c = '''x'''",
            "[[a]]\nb = {\n  d = [],\n  c = 'x', # }\n}",
        ] {
            assert_eq!(settings(text), ["a/b/c=x"], "{text}");
        }
    }

    #[test]
    fn strings_and_arrays_hide_what_looks_like_a_table() {
        let text = "a = \"\"\"\n[é]\\\"\"\"\"\"\nb = [\n['\\'],\n{ c = '#' }, \"\"\n]\nd = true";
        assert_eq!(settings(text), ["a=\n[é]\\\"\"", "b=\\", "b/c=#", "b=", "d=true"]);
    }

    #[test]
    fn a_file_that_is_cut_short_gives_what_came_before() {
        for end in ["b = \"x\\", "b = '''x''", "b = [{", "[", "# c"] {
            assert_eq!(settings(&format!("a = 1\n{end}")), ["a=1"]);
        }
    }
}
