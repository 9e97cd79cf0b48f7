//! Random valid configs.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use rhythm_runtime::{Insets, Metrics, Rect};

fn size() -> BoxedStrategy<String> {
    let amount = (1..400_u32).prop_map(|tenths| f64::from(tenths) / 10.0);
    prop_oneof![
        6 => (amount.clone(), select(&["dp", "px", "", "sp", "pt", "%", "dip"][..])).prop_map(|(n, unit)| format!("{n}{unit}")),
        1 => amount.clone().prop_map(|n| format!("({n}mm / 8 + 0.01in)")),
        1 => amount.prop_map(|n| format!("(@gap * 2 + {n}% - 1)")),
        1 => Just("@gap".to_owned()),
    ]
    .boxed()
}

fn offset() -> BoxedStrategy<String> {
    prop_oneof![4 => size(), 1 => size().prop_map(|size| format!("(-{size})"))].boxed()
}

fn one_of(words: &'static [&'static str]) -> BoxedStrategy<String> {
    select(words).prop_map(str::to_owned).boxed()
}

type Argument = (&'static str, BoxedStrategy<String>);

fn line(name: &'static str, required: Vec<Argument>, optional: Vec<Argument>) -> BoxedStrategy<String> {
    let spell = |(key, value): Argument| value.prop_map(move |value| format!(" {key}={value}")).boxed();
    let optional = optional.into_iter().map(|argument| prop_oneof![Just(String::new()), spell(argument)].boxed());
    let arguments: Vec<_> = required.into_iter().map(spell).chain(optional).collect();
    arguments.prop_map(move |arguments| format!("{name}{}", arguments.concat())).boxed()
}

fn color() -> Argument {
    ("color", prop_oneof![any::<u32>().prop_map(|argb| format!("#{argb:08X}")), one_of(&["teal", "#00ff7f"])].boxed())
}

fn from() -> Argument {
    ("from", one_of(&["left", "right", "top", "bottom", "start", "end"]))
}

/// Lines and fills: what has guides.
pub fn ruled_leaf() -> BoxedStrategy<String> {
    let limit = ("limit", one_of(&["0", "3", "-1", "(2 * 4)"]));
    prop_oneof![
        line("fill", vec![], vec![color()]),
        line(
            "keyline",
            vec![from(), ("distance", offset())],
            vec![color(), ("thickness", size()), ("outside", one_of(&["true", "false"]))]
        ),
        line(
            "grid-lines",
            vec![from(), ("step", size())],
            vec![color(), ("thickness", size()), ("offset", offset()), limit]
        ),
    ]
    .boxed()
}

pub fn leaf() -> BoxedStrategy<String> {
    let gravity = || ("gravity", one_of(&["center", "fill", "top|end", "left|fill_vertical", "bottom"]));
    let text = || ("text", one_of(&["Hero", r#""A \"quoted\" ½ word""#]));
    prop_oneof![
        5 => ruled_leaf(),
        1 => line("ratio-keyline", vec![("ratio", one_of(&["16:9", "1.91:1", "0:1"]))], vec![text(), color()]),
        1 => line("label", vec![text()], vec![gravity(), ("text-size", size())]),
        1 => line("dimensions-label", vec![], vec![gravity(), color()]),
        1 => line("image-box", vec![gravity(), ("width", size()), ("height", size())], vec![("distance-x", offset())]),
        1 => line("spacing", vec![("scale", (size(), size()).prop_map(|(a, b)| format!("{a}|{b}")).boxed())], vec![("heights", size())]),
        1 => line("layout-bounds", vec![("crosshair-size", size())], vec![]),
    ]
    .boxed()
}

fn group() -> BoxedStrategy<String> {
    let count = || ("count", one_of(&["1", "2", "3", "5"]));
    let vertical = || vec![("top", offset()), ("bottom", offset()), ("max-width", one_of(&["90dp", "50%"]))];
    let column_align = ("align", one_of(&["left", "right", "start", "end", "center"]));
    prop_oneof![
        line(
            "inset",
            vec![],
            [vertical(), vec![("left", offset()), ("right", offset()), ("no-clip", one_of(&["true"]))]].concat()
        ),
        line(
            "inset",
            vec![],
            [vertical(), vec![("start", offset()), ("width", size()), ("clip-only", one_of(&["true"]))]].concat()
        ),
        line("columns", vec![count()], vec![("gutter", size()), ("margin", offset()), ("width", size()), column_align]),
        line(
            "rows",
            vec![count()],
            vec![("gutter", size()), ("height", size()), ("align", one_of(&["bottom", "center"]))]
        ),
        line(
            "rows",
            vec![("count", one_of(&["auto"])), ("height", one_of(&["48dp", "30%"]))],
            vec![("gutter", size())]
        ),
        line("when", vec![], vec![("min-width", one_of(&["100dp", "150"])), ("max-height", one_of(&["200dp"]))]),
        Just("safe-area".to_owned()),
    ]
    .boxed()
}

pub fn indented(lines: &str) -> String {
    lines.lines().map(|line| format!("  {line}\n")).collect()
}

/// The layer lines of one overlay. They use the variable of [`GLOBALS`].
pub fn layers(leaf: BoxedStrategy<String>) -> impl Strategy<Value = String> {
    let tree = leaf.prop_map(|line| line + "\n").prop_recursive(3, 8, 3, |inner| {
        (group(), prop::collection::vec(inner, 1..3))
            .prop_map(|(group, children)| format!("{group}\n{}", indented(&children.concat())))
    });
    prop::collection::vec(tree, 1..4).prop_map(|trees| trees.concat())
}

pub const GLOBALS: &str = "@gap=6.5dp\n";

/// A config of one overlay, with any layers.
pub fn config() -> impl Strategy<Value = String> {
    layers(leaf()).prop_map(|layers| format!("{GLOBALS}{layers}"))
}

pub fn metrics() -> impl Strategy<Value = Metrics> {
    (select(&super::SCALES[..]), any::<bool>(), 0..30).prop_map(|(scale, rtl, notch)| {
        Metrics::new(scale).with_font_scale(1.15).with_rtl(rtl).with_safe_area(Insets::new(0, notch, 3, 0))
    })
}

pub fn bounds() -> impl Strategy<Value = Rect> {
    (-50..50, -50..50, 0..400, 0..400)
        .prop_map(|(left, top, width, height)| Rect::new(left, top, left + width, top + height))
}

const SCRAPS: &[&str] = &[
    "\n",
    "\r",
    "\n\n",
    " ",
    "\t",
    "=",
    "@",
    "#",
    "//",
    "\"",
    "\\",
    "(",
    ")",
    "|",
    ":",
    "-",
    ".",
    "%",
    "*",
    "/",
    "0",
    "99999999",
    "é",
    "😀",
    "\u{A0}",
    "\u{200B}",
    "\u{FEFF}",
    "\u{2028}",
    "\0",
    "@gap",
    "@fill_color=",
    "\n# T\n",
    "\ninclude overlay=T",
    "\ninclude preset=carbon @color=",
    "\nimport file=",
    "a::b",
];

/// A valid config after a few slips.
pub fn mutated_config() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<Index>(), 0..4_usize, prop::option::of(select(SCRAPS))), 1..5);
    (config(), edits).prop_map(|(config, edits)| {
        let mut characters: Vec<char> = config.chars().collect();
        for (index, removed, inserted) in edits {
            let start = index.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + removed), inserted.unwrap_or_default().chars());
        }
        characters.into_iter().collect()
    })
}
