//! Measuring, while it is on. Its listeners go with it.

use crate::page::Collector;
use crate::placement::Placement;
use rhythm_runtime::measure::{Scene, Tape};
use rhythm_runtime::{Canvas, OverlayGroup};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::OnceLock;
use wasm_bindgen::prelude::*;
use web_sys::{Event, KeyboardEvent, MouseEvent, Window};

const WATCHED: [&str; 4] = ["pointermove", "pointerout", "keydown", "scroll"];
const TAKEN: [&str; 8] =
    ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick", "auxclick", "contextmenu"];

/// In milliseconds. No event tells that a layout has changed, so it is read again and again.
const BETWEEN_READINGS: f64 = 500.0;

/// Behind a pointer, so that a release build links it only if the app [asks](link).
pub(crate) trait Measure {
    /// Call it in each frame. It says whether there may be something else to draw.
    fn follow(&mut self, now: f64, page: &Placement, group: &OverlayGroup, has_changed: bool) -> bool;
    fn draw(&self, canvas: &mut dyn Canvas);
    fn problem(&self) -> Option<String>;
}

type Start = fn(&Window) -> Box<dyn Measure>;

const START: Start = |window| Box::new(Measuring::start(window));
static LINKED: OnceLock<Start> = OnceLock::new();

pub(crate) fn link() {
    LINKED.get_or_init(|| START);
}

/// `None` if it is not linked.
pub(crate) fn start(window: &Window) -> Option<Box<dyn Measure>> {
    if cfg!(debug_assertions) { Some(START(window)) } else { LINKED.get().map(|start| start(window)) }
}

struct Measuring {
    window: Window,
    listener: Closure<dyn Fn(Event)>,
    events: Rc<RefCell<Vec<Event>>>,
    collector: Collector,
    tape: Tape,
    /// `None` while the page scrolls.
    scene: Option<Result<Scene, String>>,
    read_at: f64,
}

fn key_of(event: &Event) -> Option<String> {
    let event = event.dyn_ref::<KeyboardEvent>()?;
    let is_plain = !(event.ctrl_key() || event.alt_key() || event.meta_key() || event.shift_key());
    Some(event.key()).filter(|key| is_plain && ["Escape", "ArrowUp", "ArrowDown"].contains(&key.as_str()))
}

impl Measuring {
    fn start(window: &Window) -> Self {
        let events = Rc::<RefCell<Vec<Event>>>::default();
        let noted = events.clone();
        let listener = Closure::new(move |event: Event| {
            if TAKEN.contains(&event.type_().as_str()) || key_of(&event).is_some() {
                event.prevent_default();
                event.stop_immediate_propagation();
            }
            noted.borrow_mut().push(event);
        });
        for name in WATCHED.into_iter().chain(TAKEN) {
            let _ = window.add_event_listener_with_callback_and_bool(name, listener.as_ref().unchecked_ref(), true);
        }
        let (window, collector) = (window.clone(), Collector::new());
        Self { window, listener, events, collector, tape: Tape::default(), scene: None, read_at: 0.0 }
    }

    fn take(&mut self, event: &Event, group: &OverlayGroup) {
        let (key, tape) = (key_of(event), &mut self.tape);
        if key.as_deref() == Some("Escape") {
            return group.set_measuring(tape.let_go());
        }
        let Some(Ok(scene)) = &self.scene else { return };
        match (key.as_deref(), event.type_().as_str(), event.dyn_ref::<MouseEvent>()) {
            (Some("ArrowUp"), ..) => tape.step_out(scene),
            (Some("ArrowDown"), ..) => tape.step_in(scene),
            (_, "pointerout", Some(pointer)) if pointer.related_target().is_none() => tape.leave(),
            (_, name @ ("pointermove" | "pointerdown"), Some(pointer)) => {
                tape.point(scene, pointer.client_x() as f32, pointer.client_y() as f32);
                if name == "pointerdown" && pointer.button() == 0 {
                    tape.pin(scene);
                }
            }
            _ => {}
        }
    }
}

impl Measure for Measuring {
    fn follow(&mut self, now: f64, page: &Placement, group: &OverlayGroup, has_changed: bool) -> bool {
        let events = self.events.take();
        if events.iter().any(|event| event.type_() == "scroll") {
            // Reading a page in each frame would make it stutter. The other events wait.
            self.events.borrow_mut().extend(events.into_iter().filter(|event| event.type_() != "scroll"));
            return self.scene.take().is_some();
        }
        let is_due = has_changed || self.scene.is_none() || now - self.read_at > BETWEEN_READINGS;
        if is_due {
            (self.scene, self.read_at) = (Some(self.collector.scene(page)), now);
        }
        events.iter().for_each(|event| self.take(event, group));
        is_due || !events.is_empty()
    }

    fn draw(&self, canvas: &mut dyn Canvas) {
        self.scene.iter().flatten().for_each(|scene| self.tape.draw(canvas, scene));
    }

    fn problem(&self) -> Option<String> {
        Some(format!("This page cannot be measured: {}", self.scene.as_ref()?.as_ref().err()?))
    }
}

impl Drop for Measuring {
    fn drop(&mut self) {
        for name in WATCHED.into_iter().chain(TAKEN) {
            let listener = self.listener.as_ref().unchecked_ref();
            let _ = self.window.remove_event_listener_with_callback_and_bool(name, listener, true);
        }
    }
}
