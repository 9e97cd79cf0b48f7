use super::egui;
use egui::{Context, Key, KeyboardShortcut, Modifiers};

/// The keys of an [`OverlayPlugin`](super::OverlayPlugin). `None` leaves a key to the app.
///
/// ```
/// use egui::{Key, KeyboardShortcut, Modifiers};
/// use rhythm_runtime::egui::Keys;
///
/// let mut keys = Keys::default();
/// keys.toggle = Some(KeyboardShortcut::new(Modifiers::COMMAND, Key::G));
/// keys.audit = None;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Keys {
    /// Opens and closes the panel, if the app shows one. F6 by default.
    pub panel: Option<KeyboardShortcut>,
    /// Hides and shows the overlay. F7 by default.
    pub toggle: Option<KeyboardShortcut>,
    /// Steps to the next overlay. F8 by default.
    pub next: Option<KeyboardShortcut>,
    /// Outlines the widgets that are off the grid. F9 by default.
    pub audit: Option<KeyboardShortcut>,
    /// Turns measuring on and off. It is `None` by default, as an app that chooses its keys may have its own use for
    /// any other. A plugin that is given no keys has F10.
    pub measure: Option<KeyboardShortcut>,
}

impl Default for Keys {
    fn default() -> Self {
        let [panel, toggle, next, audit] = [Key::F6, Key::F7, Key::F8, Key::F9].map(plain);
        Self { panel, toggle, next, audit, measure: None }
    }
}

impl Keys {
    /// Those of a plugin that is given none.
    pub(super) fn all() -> Self {
        Self { measure: plain(Key::F10), ..Self::default() }
    }
}

fn plain(key: Key) -> Option<KeyboardShortcut> {
    Some(KeyboardShortcut::new(Modifiers::NONE, key))
}

/// Takes a press of exactly this shortcut from the input. egui's own check would also take it with Shift or Alt held,
/// which may be another of the keys.
pub(super) fn take_press(context: &Context, shortcut: Option<KeyboardShortcut>) -> bool {
    let Some(shortcut) = shortcut else { return false };
    context.input_mut(|input| {
        let is_press = |event: &egui::Event| {
            matches!(event, egui::Event::Key { key, modifiers, pressed: true, .. }
                if *key == shortcut.logical_key && modifiers.matches_exact(shortcut.modifiers))
        };
        input.events.iter().position(is_press).map(|index| input.events.remove(index)).is_some()
    })
}
