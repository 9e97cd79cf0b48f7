//! What a part looks like: its kind, the last step of its key, and its painted edges.

use super::super::widgets::kind_of;
use super::egui;
use super::paint::{Form, Mark, Text};
use super::parts::{Part, Sort, holds};
use crate::audit::Kind;
use egui::accesskit::Role;
use egui::epaint::MarginF32;
use egui::{FontFamily, FontId, Rect, Style, TextStyle};
use std::borrow::Cow;
use std::format;

#[derive(Clone)]
pub(super) struct Look {
    pub(super) kind: Kind,
    pub(super) step: Cow<'static, str>,
    pub(super) border: f32,
    /// From the rectangle that is known even without paint, out to its edges.
    pub(super) outset: MarginF32,
}

impl Look {
    pub(super) fn new(kind: Kind, step: impl Into<Cow<'static, str>>) -> Self {
        Self { kind, step: step.into(), border: 0.0, outset: MarginF32::ZERO }
    }

    /// `None` for what shows nothing and holds nothing.
    pub(super) fn of(part: &Part<'_>, style: &Style) -> Option<Self> {
        let framed = |step| match part.background.as_ref().map(|it| &it.form) {
            Some(&Form::Rect { border, is_clear }) => {
                Self { border, ..Self::new(if is_clear { Kind::Group } else { Kind::Surface }, step) }
            }
            _ => Self::new(Kind::Group, step),
        };
        Some(match part.sort {
            Sort::Handle => return None,
            Sort::Group => framed("group"),
            Sort::Container(step) => framed(step),
            Sort::Frame(content) => Self { outset: outset(content, part.painted_rect()), ..framed("frame") },
            Sort::Widget(Role::Label) if part.labels_a_sibling => Self::new(Kind::Group, "labelled"),
            Sort::Widget(Role::Label) => {
                Self::new(Kind::Text, text_step("label", own_text(part).map(|it| it.1), style))
            }
            Sort::Widget(Role::Link) => Self::new(Kind::Text, "link"),
            Sort::Widget(Role::Image) => Self::new(Kind::Picture, "image"),
            Sort::Widget(Role::Button) if part.node.is_some_and(|it| it.toggled().is_some()) => {
                Self::new(Kind::Control, "button.selectable")
            }
            Sort::Widget(Role::MultilineTextInput) => Self::new(Kind::Control, "text-area"),
            Sort::Widget(role) => match kind_of(role) {
                Some(name) => Self::new(Kind::Control, name.replace(' ', "-")),
                None => Self::new(if part.sense.senses_click() { Kind::Control } else { Kind::Group }, "widget"),
            },
            Sort::Bare => return Self::of_bare(part),
        })
    }

    fn of_bare(part: &Part<'_>) -> Option<Self> {
        let fills = |mark: &Mark| holds(mark.rect.expand(1.0), part.rect);
        let border = part.marks.iter().filter(|it| fills(it)).find_map(|mark| match mark.form {
            Form::Rect { border, .. } => Some(border),
            _ => None,
        });
        let is_drawn = |mark: &Mark| !(matches!(mark.form, Form::Text(_)) || border.is_some() && fills(mark));
        let kind = match &part.marks[..] {
            [] if part.children.is_empty() => return None,
            [line @ Mark { form: Form::Line, .. }] if part.children.is_empty() && !part.sense.senses_click() => {
                return Some(Self { outset: outset(part.rect, line.rect), ..Self::new(Kind::Surface, "separator") });
            }
            _ if part.sense.senses_click() => Kind::Control,
            marks if part.children.is_empty() && marks.iter().any(is_drawn) => Kind::Picture,
            _ if border.is_some() => Kind::Surface,
            _ => Kind::Group,
        };
        Some(Self { border: border.filter(|_| kind == Kind::Surface).unwrap_or(0.0), ..Self::new(kind, "custom") })
    }

    pub(super) fn of_mark(mark: &Mark, style: &Style) -> Self {
        match &mark.form {
            Form::Text(text) => Self::new(Kind::Text, text_step("text", Some(text), style)),
            &Form::Rect { border, .. } => Self { border, ..Self::new(Kind::Surface, "fill") },
            Form::Line => Self::new(Kind::Surface, "line"),
            Form::Image => Self::new(Kind::Picture, "image"),
            Form::Drawing => Self::new(Kind::Picture, "drawing"),
        }
    }
}

pub(super) fn own_text<'a>(label: &'a Part<'_>) -> Option<(&'a Mark, &'a Text)> {
    label.marks.iter().find_map(|mark| if let Form::Text(text) = &mark.form { Some((mark, text)) } else { None })
}

fn outset(from: Rect, to: Rect) -> MarginF32 {
    let (before, after) = (from.min - to.min, to.max - from.max);
    MarginF32 { left: before.x, top: before.y, right: after.x, bottom: after.y }
}

/// A style's name outlives a change of its size, so it is used where the font is one's.
fn text_step(noun: &'static str, text: Option<&Text>, style: &Style) -> Cow<'static, str> {
    let Some(font) = text.and_then(|it| it.galley.job.sections.first()).map(|it| &it.format.font_id) else {
        return noun.into();
    };
    let named = [(TextStyle::Heading, "heading"), (TextStyle::Small, "small"), (TextStyle::Monospace, "monospace")];
    let is = |text_style: &TextStyle| style.text_styles.get(text_style) == Some(font);
    match (named.iter().find(|(it, _)| is(it)), font) {
        _ if is(&TextStyle::Body) || is(&TextStyle::Button) => noun.into(),
        (Some((_, name)), _) => format!("{noun}.{name}").into(),
        (None, FontId { size, family: FontFamily::Monospace, .. }) => format!("{noun}.monospace-{size}").into(),
        (None, FontId { size, .. }) => format!("{noun}.size-{size}").into(),
    }
}
