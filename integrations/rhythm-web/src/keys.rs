//! F8, Shift+F8 and F10. Browsers take most other function keys, and apps take letters.

use rhythm_runtime::OverlayGroup;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{KeyboardEvent, Window};

pub(crate) struct Keys {
    window: Window,
    listener: Closure<dyn Fn(KeyboardEvent)>,
    presses: Rc<RefCell<Vec<Press>>>,
}

struct Press {
    action: fn(&OverlayGroup),
    before: (Option<usize>, bool),
}

fn state_of(group: &OverlayGroup) -> (Option<usize>, bool) {
    (group.current_index(), group.is_measuring())
}

impl Keys {
    pub(crate) fn listen(window: &Window, group: OverlayGroup) -> Option<Self> {
        let presses = Rc::<RefCell<Vec<Press>>>::default();
        let noted = presses.clone();
        let listener = Closure::new(move |event: KeyboardEvent| {
            // Autofill sends a `keydown` that is no keyboard event, and has no key.
            if !event.is_instance_of::<KeyboardEvent>() || event.ctrl_key() || event.alt_key() || event.meta_key() {
                return;
            }
            let action: fn(&OverlayGroup) = match (event.key().as_str(), event.shift_key()) {
                ("F8", false) => OverlayGroup::next,
                ("F8", true) => OverlayGroup::toggle,
                ("F10", false) => |group| group.set_measuring(!group.is_measuring()),
                _ => return,
            };
            event.prevent_default();
            noted.borrow_mut().push(Press { action, before: state_of(&group) });
        });
        window.add_event_listener_with_callback_and_bool("keydown", listener.as_ref().unchecked_ref(), true).ok()?;
        Some(Self { window: window.clone(), listener, presses })
    }

    /// All overlays of one group hear a press, and only the first acts on it.
    pub(crate) fn apply(&self, group: &OverlayGroup) {
        let presses = self.presses.take();
        if presses.first().is_some_and(|first| first.before == state_of(group)) {
            presses.iter().for_each(|press| (press.action)(group));
        }
    }
}

impl Drop for Keys {
    fn drop(&mut self) {
        let listener = self.listener.as_ref().unchecked_ref();
        let _ = self.window.remove_event_listener_with_callback_and_bool("keydown", listener, true);
    }
}
