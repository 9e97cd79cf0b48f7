//! The rules that plant regressions and harmless edits.

use crate::demo::{Edit, OTHERS, Part, WITH_TEXT_FIELDS};
use egui::{Margin, Style, style::Spacing};
use fastrand::Rng;
use serde_json::{Value, json};

pub(crate) struct Planted {
    pub(crate) rule: &'static str,
    pub(crate) part: Part,
    pub(crate) edit: Edit,
    pub(crate) detail: String,
}

type Respace = fn(&mut Spacing, i8);

const REGRESSIONS: [(&str, Respace); 14] = [
    ("item_spacing.x", |it, step| grow(&mut it.item_spacing.x, step)),
    ("item_spacing.y", |it, step| grow(&mut it.item_spacing.y, step)),
    ("button_padding.x", |it, step| grow(&mut it.button_padding.x, step)),
    ("button_padding.y", |it, step| grow(&mut it.button_padding.y, step)),
    ("window_margin", |it, step| it.window_margin = Margin::same((it.window_margin.left + step).max(0))),
    ("window_margin.left", |it, step| it.window_margin.left = (it.window_margin.left + step).max(0)),
    ("window_margin.bottom", |it, step| it.window_margin.bottom = (it.window_margin.bottom + step).max(0)),
    ("Spacing::indent", |it, step| grow(&mut it.indent, step)),
    ("interact_size.x", |it, step| grow(&mut it.interact_size.x, step)),
    ("interact_size.y", |it, step| grow(&mut it.interact_size.y, step)),
    ("slider_width", |it, step| grow(&mut it.slider_width, step)),
    ("combo_width", |it, step| grow(&mut it.combo_width, step)),
    ("icon_width", |it, step| grow(&mut it.icon_width, step)),
    ("icon_spacing", |it, step| grow(&mut it.icon_spacing, step)),
];

/// A length that cannot shrink so much grows instead.
fn grow(length: &mut f32, step: i8) {
    let step = f32::from(step);
    *length += if *length + step < 0.0 { -step } else { step };
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

pub(crate) fn regression(turn: usize, rng: &mut Rng) -> Planted {
    let (rule, respace) = REGRESSIONS[turn % REGRESSIONS.len()];
    let (mut style, step) = (Style::default(), rng.i8(2..=8) * pick(rng, &[1, -1]));
    respace(&mut style.spacing, step);
    let part = pick(rng, &[&OTHERS[..], &WITH_TEXT_FIELDS].concat());
    Planted { rule, part, edit: Edit::Style(style.into()), detail: format!("by {step}") }
}

/// Edits a document's lines at the given one.
type Rewrite = fn(&mut Vec<String>, usize, &str);

const REWRITES: [(&str, Rewrite); 5] = [
    ("longer words", |lines, at, words| lines[at] += &format!(" {words}")),
    ("paragraph wraps", |lines, at, words| lines[at] += &format!(" {words}").repeat(8)),
    ("row added between", |lines, at, words| lines.insert(at, format!("- {words}"))),
    ("row removed", |lines, at, _| drop(lines.remove(at))),
    ("rows reordered", |lines, at, _| lines.swap(at, at + 1)),
];

pub(crate) fn harmless(turn: usize, rng: &mut Rng) -> Planted {
    let vocabulary = ["order", "paying", "weekly", "Report", "of", "team", "Quality", "a", "judge"];
    let words = (0..rng.usize(2..=4)).map(|_| pick(rng, &vocabulary)).collect::<Vec<_>>().join(" ");
    let set = |rule, part: Part, field: &str, value: Value, detail| {
        let mut state = part.state();
        state[field] = value;
        Planted { rule, part, edit: Edit::State(state), detail }
    };
    let in_gallery =
        |rule, field, value: Value| set(rule, Part::Gallery, field, value.clone(), format!("{field}: {value}"));
    match turn % (REWRITES.len() + 5) {
        0 | 1 => {
            let part = pick(rng, &WITH_TEXT_FIELDS);
            Planted { rule: "typed text", part, edit: Edit::Typed(words.clone()), detail: words }
        }
        2 => in_gallery("other words", "string", json!(words)),
        3 => in_gallery("dates and numbers", "scalar", json!(rng.u16(0..=360))),
        4 => in_gallery("state moves", "radio", json!(pick(rng, &["Second", "Third"]))),
        other => {
            let (rule, rewrite) = REWRITES[other - 5];
            let state = Part::Editor.state();
            let mut lines: Vec<_> = state["code"].as_str().unwrap_or_default().lines().map(String::from).collect();
            let rows = lines.windows(2).enumerate().filter(|(_, pair)| pair.iter().all(|it| it.starts_with("- ")));
            let at = pick(rng, &rows.map(|(at, _)| at).collect::<Vec<_>>());
            rewrite(&mut lines, at, &words);
            set(rule, Part::Editor, "code", json!(lines.join("\n")), format!("line {}: {words}", at + 1))
        }
    }
}
