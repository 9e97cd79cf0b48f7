//! A node's step in a key, such as `TextView#title`.

use super::node::Node;
use regex::Regex;
use std::sync::LazyLock;

const LONGEST_PART: usize = 60;

/// A UUID, a hash or a number, and any that follow it.
static INDEX: LazyLock<Regex> = LazyLock::new(|| {
    let index = r"(?:[[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}|[0-9a-f]{8,}\b|\d+)";
    Regex::new(&format!("{index}(?:[-_.:]{index})*")).expect("the pattern is valid")
});

pub(super) fn step(class: &str, node: &Node) -> String {
    let short = |part: &str| part.chars().filter(|it| *it != '>').take(LONGEST_PART).collect::<String>();
    match id(node).filter(|id| id.contains(char::is_alphabetic)) {
        Some(id) => format!("{}#{}", short(class), short(&id)),
        None => short(class),
    }
}

fn id(node: &Node) -> Option<String> {
    let (whole, own) = (node.id.as_deref()?, node.own_id()?);
    // Android's own `text1` and `text2` are a title and a subtitle.
    if whole.starts_with("android:id/") {
        return Some(own.into());
    }
    let own = if whole == own { without_words(own, node) } else { own.into() };
    Some(INDEX.replace_all(&own, "*").into())
}

/// A test tag is made while the app runs, and may end in what it shows: `task_Buy milk`.
fn without_words(tag: &str, node: &Node) -> String {
    let is_separator = |it| matches!(it, '_' | '-' | ':' | '/' | '.');
    let texts = node.descendants().take(20).filter_map(|it| it.text.as_deref());
    let starts =
        texts.filter_map(|text| tag.strip_suffix(text)).filter(|it| it.is_empty() || it.ends_with(is_separator));
    let before_space =
        tag.split_once(char::is_whitespace).map(|(start, _)| start.trim_end_matches(|it| !is_separator(it)));
    starts.chain(before_space).min_by_key(|start| start.len()).map_or(tag.into(), |start| format!("{start}*"))
}
