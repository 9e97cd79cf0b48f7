//! One layout grid as lines of a config. Figma's px are our dp.

use super::figma::{Grid, Rgba};
use crate::failure::printable;

/// What Figma gives a new grid.
const DEFAULT_COLOR: Rgba = Rgba { r: 1.0, g: 0.0, b: 0.0, a: Some(0.1) };

pub(super) struct Converted {
    pub(super) text: String,
    /// What could not be carried over.
    pub(super) loss: Option<String>,
}

/// The words that differ between columns and rows.
struct Direction {
    layer: &'static str,
    size: &'static str,
    edges: [&'static str; 2],
}

pub(super) fn of(grid: &Grid) -> Converted {
    let color = color(grid.color.unwrap_or(DEFAULT_COLOR));
    let mut converted = match &*grid.pattern {
        "COLUMNS" => tracks(grid, &Direction { layer: "columns", size: "width", edges: ["left", "right"] }, &color),
        "ROWS" => tracks(grid, &Direction { layer: "rows", size: "height", edges: ["top", "bottom"] }, &color),
        "GRID" => {
            let step = dp(grid.section_size);
            whole(["left", "top"].map(|edge| format!("grid-lines from={edge} step={step} color={color}\n")).concat())
        }
        other => unknown("pattern", other),
    };
    if !grid.bound_variables.is_empty() {
        converted.loss.get_or_insert_with(|| "a grid's variables are written as the numbers that they have now".into());
    }
    converted
}

fn tracks(grid: &Grid, Direction { layer, size, edges }: &Direction, color: &str) -> Converted {
    let count = grid.count.filter(|&count| count >= 1.0);
    let optional = |name: &str, length| Some(dp(length)).filter(|it| it != "0dp").map(|it| format!(" {name}={it}"));
    let gutter = optional("gutter", grid.gutter_size).unwrap_or_default();
    let margin = optional("margin", grid.offset).unwrap_or_default();
    let count_text = count.map_or("auto".into(), |count| count.to_string());
    let fixed = format!("{layer} count={count_text} {size}={}{gutter}", dp(grid.section_size));
    let fill = format!("  fill color={color}\n");
    whole(match grid.alignment.as_deref().unwrap_or("STRETCH") {
        "STRETCH" if count.is_none() => {
            let keyline = |edge| format!("keyline from={edge} distance={} color={color}\n", dp(grid.offset));
            let loss =
                format!("stretched {layer} with an automatic count have no size, so only their margins are drawn");
            return Converted { text: edges.map(keyline).concat(), loss: Some(loss) };
        }
        "STRETCH" => format!("{layer} count={count_text}{gutter}{margin}\n{fill}"),
        "CENTER" => format!("{fixed} align=center\n{fill}"),
        side @ ("MIN" | "MAX") => {
            let edge = edges[usize::from(side == "MAX")];
            match optional(edge, grid.offset) {
                // A margin would take room from the other side too.
                Some(offset) if count.is_none() => format!("inset{offset}\n  {fixed} align={edge}\n  {fill}"),
                _ => format!("{fixed}{margin} align={edge}\n{fill}"),
            }
        }
        other => return unknown("alignment", other),
    })
}

fn whole(text: String) -> Converted {
    Converted { text, loss: None }
}

fn unknown(what: &str, name: &str) -> Converted {
    Converted { text: String::new(), loss: Some(format!("a grid is left out: unknown {what} `{}`", printable(name))) }
}

/// Figma's numbers are `f32`s, with noise in their last digits.
fn dp(length: Option<f64>) -> String {
    format!("{}dp", (length.unwrap_or(0.0) * 10_000.0).round() / 10_000.0 + 0.0)
}

fn color(Rgba { r, g, b, a }: Rgba) -> String {
    match [a.unwrap_or(1.0), r, g, b].map(|part| (part * 255.0).round() as u8) {
        [0, ..] => "transparent".into(),
        bytes => format!("#{:08X}", u32::from_be_bytes(bytes)),
    }
}
