//! F8 and Shift+F8. Browsers take most other function keys, and apps take letters.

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
    showing: Option<usize>,
}

impl Keys {
    pub(crate) fn listen(window: &Window, group: OverlayGroup) -> Option<Self> {
        let presses = Rc::<RefCell<Vec<Press>>>::default();
        let noted = presses.clone();
        let listener = Closure::new(move |event: KeyboardEvent| {
            // Autofill sends a `keydown` that is no keyboard event, and has no key.
            let is_ours = event.is_instance_of::<KeyboardEvent>() && event.key() == "F8";
            if is_ours && !(event.ctrl_key() || event.alt_key() || event.meta_key()) {
                event.prevent_default();
                let action = if event.shift_key() { OverlayGroup::toggle } else { OverlayGroup::next };
                noted.borrow_mut().push(Press { action, showing: group.current_index() });
            }
        });
        window.add_event_listener_with_callback_and_bool("keydown", listener.as_ref().unchecked_ref(), true).ok()?;
        Some(Self { window: window.clone(), listener, presses })
    }

    /// All overlays of one group hear a press, and only the first acts on it.
    pub(crate) fn apply(&self, group: &OverlayGroup) {
        let presses = self.presses.take();
        if presses.first().is_some_and(|first| first.showing == group.current_index()) {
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
