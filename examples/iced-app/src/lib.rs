//! A small iced app that sits on the grid of `overlays/app.rhythm`.

use iced::widget::{button, column, container, row, text};
use iced::{Color, Element, Fill, Padding, border, color};
use rhythm::{Overlay, include_overlays};

/// The grid, compiled in.
pub static OVERLAYS: &[Overlay] = include_overlays!("overlays/app.rhythm");

const ACCENT: Color = color!(0x4A3F8F);

struct Recipe {
    name: &'static str,
    detail: &'static str,
    color: Color,
}

const RECIPES: [Recipe; 4] = [
    Recipe { name: "Tomato soup", detail: "25 minutes, serves four", color: color!(0xF28F6B) },
    Recipe { name: "Green risotto", detail: "40 minutes, serves two", color: color!(0x7CB87A) },
    Recipe { name: "Fish pie", detail: "An hour, serves six", color: color!(0x4FB3BF) },
    Recipe { name: "Plum crumble", detail: "45 minutes, serves four", color: color!(0x8E7CC3) },
];

/// A list of recipes. `is_nudged` moves one line of text 3dp off its keyline, for the checks to find.
pub fn view<'a, Message: Clone + 'a>(is_nudged: bool, on_next: Message) -> Element<'a, Message> {
    let title = column![
        text("Recipes").size(24).height(32).color(Color::WHITE),
        text("F7 hide   F8 next").size(12).height(16).color(Color::WHITE.scale_alpha(0.8)),
    ];
    let header =
        container(title).padding(Padding::new(16.0).top(24)).width(Fill).style(|_| container::background(ACCENT));
    let rows = RECIPES.iter().enumerate().map(|(index, recipe)| list_row(recipe, is_nudged && index == 1));
    let next = button(text("Next overlay").size(14).center()).width(128).height(40).on_press(on_next).style(|_, _| {
        button::Style {
            background: Some(ACCENT.into()),
            text_color: Color::WHITE,
            border: border::rounded(20),
            ..button::Style::default()
        }
    });
    let body = column(rows).push(container(next).id("next-button")).spacing(24).padding(16);
    container(column![header, body]).width(Fill).height(Fill).style(|_| container::background(Color::WHITE)).into()
}

fn list_row<'a, Message: 'a>(recipe: &'static Recipe, is_nudged: bool) -> Element<'a, Message> {
    let avatar = container(text(&recipe.name[..1]).size(18).color(Color::WHITE))
        .center(40)
        .style(|_| container::background(recipe.color).border(border::rounded(20)));
    let detail = container(text(recipe.detail).size(13).height(16).color(color!(0x6B6880)));
    let detail = detail.padding(Padding::ZERO.left(if is_nudged { 3 } else { 0 }));
    row![avatar, column![text(recipe.name).size(16).height(24).color(color!(0x1D1B2A)), detail]].spacing(16).into()
}
