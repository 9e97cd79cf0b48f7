//! Values that are one of a few words.

use super::expected;
use crate::diagnostic::Mistake;
use crate::suggest::{choose, code};
use crate::syntax::is_blank;
use rhythm_runtime::declare::Kind;
use rhythm_runtime::{ColumnAlign, Edge, Edges, Gravity, Kinds, RowAlign};

fn find<T: Copy>(word: &str, kind: Kind, words: &[(&str, T)]) -> Result<T, Mistake> {
    match words.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        Some(&(_, value)) => Ok(value),
        None => Err(expected(kind, word).help(choose(word, "choices", words.iter().map(|&(name, _)| name)))),
    }
}

const EDGES: [(&str, Edge); 8] = [
    ("left", Edge::Left),
    ("right", Edge::Right),
    ("top", Edge::Top),
    ("bottom", Edge::Bottom),
    ("start", Edge::Start),
    ("end", Edge::End),
    ("baseline", Edge::Baseline),
    ("center", Edge::Center),
];

/// Only a box has a baseline and a centre.
const SIDES: &[(&str, Edge)] = EDGES.split_at(6).0;

const COLUMN_ALIGNS: [(&str, ColumnAlign); 5] = [
    ("left", ColumnAlign::Left),
    ("right", ColumnAlign::Right),
    ("start", ColumnAlign::Start),
    ("end", ColumnAlign::End),
    ("center", ColumnAlign::Center),
];

const ROW_ALIGNS: [(&str, RowAlign); 3] =
    [("top", RowAlign::Top), ("bottom", RowAlign::Bottom), ("center", RowAlign::Center)];

const BOOLS: [(&str, bool); 2] = [("true", true), ("false", false)];

const PULLS: [(&str, &[Edge]); 12] = [
    ("left", &[Edge::Left]),
    ("right", &[Edge::Right]),
    ("top", &[Edge::Top]),
    ("bottom", &[Edge::Bottom]),
    ("start", &[Edge::Start]),
    ("end", &[Edge::End]),
    ("center", &[]),
    ("center_horizontal", &[]),
    ("center_vertical", &[]),
    ("fill", &[Edge::Left, Edge::Right, Edge::Top, Edge::Bottom]),
    ("fill_horizontal", &[Edge::Left, Edge::Right]),
    ("fill_vertical", &[Edge::Top, Edge::Bottom]),
];

/// The words that a value of this kind may be.
#[cfg(feature = "__editor")]
pub(crate) fn keywords(kind: Kind) -> Vec<&'static str> {
    fn names<T>(words: &[(&'static str, T)]) -> Vec<&'static str> {
        words.iter().map(|(name, _)| *name).collect()
    }
    match kind {
        Kind::Edge => names(SIDES),
        Kind::Edges => names(&EDGES),
        Kind::Kinds => names(&Kinds::NAMED),
        Kind::Gravity => names(&PULLS),
        Kind::ColumnAlign => names(&COLUMN_ALIGNS),
        Kind::RowAlign => names(&ROW_ALIGNS),
        Kind::Bool => names(&BOOLS),
        Kind::Count => vec!["auto"],
        Kind::Color => crate::css::named_colors().map(|(name, _)| name).collect(),
        Kind::Length | Kind::Lengths | Kind::Ratio | Kind::Integer | Kind::Natural | Kind::Number | Kind::Text => {
            Vec::new()
        }
    }
}

pub(super) fn parse_edge(word: &str) -> Result<Edge, Mistake> {
    find(word, Kind::Edge, SIDES)
}

pub(super) fn parse_edges(word: &str) -> Result<Edges, Mistake> {
    joined(word, |text| text.split('|').map(|part| find(part.trim_matches(is_blank), Kind::Edge, &EDGES)).collect())
}

pub(super) fn parse_kinds(word: &str) -> Result<Kinds, Mistake> {
    let add = |kinds: Kinds, part: &str| Ok(kinds.with(find(part.trim_matches(is_blank), Kind::Kinds, &Kinds::NAMED)?));
    joined(word, |text| text.split('|').try_fold(Kinds::NONE, add))
}

pub(super) fn parse_column_align(word: &str) -> Result<ColumnAlign, Mistake> {
    find(word, Kind::ColumnAlign, &COLUMN_ALIGNS)
}

pub(super) fn parse_row_align(word: &str) -> Result<RowAlign, Mistake> {
    find(word, Kind::RowAlign, &ROW_ALIGNS)
}

pub(super) fn parse_bool(word: &str) -> Result<bool, Mistake> {
    find(word, Kind::Bool, &BOOLS).map_err(|mistake| match &*word.to_lowercase() {
        "yes" | "on" | "1" => mistake.help("write `true`, or the argument's name alone"),
        "no" | "off" | "0" => mistake.help("write `false`"),
        _ => mistake,
    })
}

pub(super) fn parse_gravity(word: &str) -> Result<Gravity, Mistake> {
    let join = |text: &str| {
        text.split('|').try_fold(Gravity::CENTER, |gravity, part| {
            let edges = find(part.trim_matches(is_blank), Kind::Gravity, &PULLS)?;
            Ok(edges.iter().fold(gravity, |gravity, &edge| gravity.toward(edge)))
        })
    };
    if word.contains('|') && word.split('|').any(|part| part.trim_matches(is_blank).eq_ignore_ascii_case("fill")) {
        return Err(Mistake::new("`fill` stretches both axes, so it cannot be joined with another gravity")
            .help("write `fill` alone, or join `fill_horizontal` or `fill_vertical`"));
    }
    joined(word, join)
}

/// Reads words that are joined by `|`, and knows the other ways in which people join them.
fn joined<T>(word: &str, join: impl Fn(&str) -> Result<T, Mistake>) -> Result<T, Mistake> {
    join(word).map_err(|mistake| {
        let fix = word.replace([',', '-', '_', '+', ' '], "|");
        if join(&fix).is_ok() { mistake.help(format!("join them with `|`: {}", code(&fix))) } else { mistake }
    })
}
