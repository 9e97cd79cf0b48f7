//! The parts of egui's demo that are scored, with an edit or without.

use egui::{Event, Id, Style, Ui, text_edit::TextEditState};
use egui_demo_lib::{Demo as _, DemoWindows, WidgetGallery, easy_mark::EasyMarkEditor};
use serde_json::{Value, json};
use std::sync::Arc;

pub(crate) enum Edit {
    Style(Arc<Style>),
    State(Value),
    Typed(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Gallery,
    Editor,
    /// The menu bar and the list of demos.
    Panels,
    Window(&'static str),
}

pub(crate) const WITH_TEXT_FIELDS: [Part; 3] =
    [Part::Window("⌨️ Code Example"), Part::Window("✏️ TextEdit"), Part::Window("🔲 Window Options")];
pub(crate) const OTHERS: [Part; 7] = [
    Part::Gallery,
    Part::Editor,
    Part::Panels,
    Part::Window("↔️ Sliders"),
    Part::Window("✨ Misc Demos"),
    Part::Window("▣ Frame"),
    Part::Window("☰ Table"),
];

impl Part {
    /// What the demo would save, which is the only way in to its fields.
    pub(crate) fn state(self) -> Value {
        match self {
            Self::Gallery => json!(WidgetGallery::default()),
            Self::Editor => json!(EasyMarkEditor::default()),
            Self::Panels => json!({ "open": [] }),
            Self::Window(name) => json!({ "open": [name] }),
        }
    }

    pub(crate) fn app(self, edit: Option<&Edit>) -> serde_json::Result<impl FnMut(&mut Ui)> {
        let mut show = self.restore(if let Some(Edit::State(state)) = edit { state.clone() } else { self.state() })?;
        let mut typed = if let Some(Edit::Typed(words)) = edit { Some(words.clone()) } else { None };
        let style = if let Some(Edit::Style(style)) = edit { style.clone() } else { Arc::default() };
        Ok(move |ui: &mut Ui| {
            // The panels around a window keep their style, or they would give every regression away.
            ui.set_style(if matches!(self, Self::Window(_)) { Arc::default() } else { style.clone() });
            ui.ctx().set_global_style(style.clone());
            if let Some(field) = first_text_field(ui) {
                match typed.take() {
                    Some(words) => {
                        ui.memory_mut(|memory| memory.request_focus(field));
                        ui.input_mut(|input| input.events.push(Event::Text(words)));
                    }
                    None => ui.memory_mut(|memory| memory.surrender_focus(field)),
                }
            }
            show(ui);
        })
    }

    fn restore(self, state: Value) -> serde_json::Result<Show> {
        Ok(match self {
            Self::Gallery => {
                let mut gallery: WidgetGallery = serde_json::from_value(state)?;
                Box::new(move |ui| gallery.show(ui, &mut true))
            }
            Self::Editor => {
                let mut editor: EasyMarkEditor = serde_json::from_value(state)?;
                Box::new(move |ui| editor.panels(ui))
            }
            Self::Panels | Self::Window(_) => {
                let mut windows: DemoWindows = serde_json::from_value(state)?;
                Box::new(move |ui| windows.ui(ui))
            }
        })
    }
}

type Show = Box<dyn FnMut(&mut Ui)>;

fn first_text_field(ui: &Ui) -> Option<Id> {
    let mut widgets: Vec<_> =
        ui.ctx().viewport(|it| it.prev_pass.widgets.layers().flat_map(|(_, widgets)| widgets).copied().collect());
    widgets.retain(|it| it.enabled && TextEditState::load(ui.ctx(), it.id).is_some());
    widgets.iter().min_by(|one, other| one.rect.top().total_cmp(&other.rect.top())).map(|it| it.id)
}
