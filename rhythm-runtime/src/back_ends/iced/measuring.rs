//! Measuring within an `Overlaid`.
//!
//! That widget has no state of its own, so that wrapping a view keeps its focus. There is one pointer, so its state is
//! kept here, for the outermost `Overlaid` that it was over last.

use super::canvas::QuadCanvas;
use super::widgets::{Collector, Content};
use crate::audit::Screen;
use crate::measure::{Scene, Tape};
use crate::{Canvas, Metrics, OverlayGroup};
use core::cell::{Cell, RefCell};
use iced_core::keyboard::{self, Key, key::Named};
use iced_core::{Event, Font, Rectangle, Shell, Vector, mouse, text, window};
use std::sync::OnceLock;

std::thread_local! {
    static MEASURED: RefCell<Option<Measured>> = const { RefCell::new(None) };
    static IS_WITHIN: Cell<bool> = const { Cell::new(false) };
}

/// A release build reaches them only through [`link_tools`].
struct Tools {
    react: fn(&Place<'_>, &Event, mouse::Cursor, Content<'_>) -> Reaction,
    draw: fn(&Place<'_>, &mut dyn Canvas),
}

static TOOLS: Tools = Tools {
    react: |place, event, cursor, content| place.react(event, cursor, content),
    draw: |place, canvas| place.draw_on(canvas),
};
static LINKED: OnceLock<&Tools> = OnceLock::new();

pub(crate) fn link_tools() {
    LINKED.get_or_init(|| &TOOLS);
}

fn tools() -> Option<&'static Tools> {
    if cfg!(debug_assertions) { Some(&TOOLS) } else { LINKED.get().copied() }
}

#[derive(Clone, Copy, PartialEq)]
enum Reaction {
    None,
    Redraw,
    /// Keep the event from the content, and redraw.
    Take,
}

struct Measured {
    bounds: Rectangle,
    tape: Tape,
    scene: Scene,
}

/// One `Overlaid`, in the coordinates of its layout. Its scene starts at the viewport's corner.
pub(super) struct Place<'a> {
    pub(super) group: &'a OverlayGroup,
    pub(super) metrics: Metrics,
    pub(super) bounds: Rectangle,
    pub(super) viewport: Rectangle,
}

impl Place<'_> {
    fn corner(&self) -> Vector {
        Vector::new(self.viewport.x, self.viewport.y)
    }

    /// Says whether the event is kept from the content.
    pub(super) fn take<Message>(
        &self,
        event: &Event,
        cursor: mouse::Cursor,
        content: Content<'_>,
        shell: &mut Shell<'_, Message>,
    ) -> bool {
        let reaction = tools().map_or(Reaction::None, |it| (it.react)(self, event, cursor, content));
        if reaction == Reaction::Take {
            shell.capture_event();
        }
        if reaction != Reaction::None {
            shell.request_redraw();
        }
        reaction == Reaction::Take
    }

    fn react(&self, event: &Event, cursor: mouse::Cursor, content: Content<'_>) -> Reaction {
        if IS_WITHIN.get() {
            return Reaction::None;
        }
        let (last, is_on) =
            (MEASURED.with_borrow_mut(|it| it.take_if(|it| it.bounds == self.bounds)), self.group.is_measuring());
        let pointer = cursor.position_over(self.bounds).map(|it| it - self.corner());
        if !is_on || last.is_none() && pointer.is_none() {
            return Reaction::None;
        }
        let is_redraw = matches!(event, Event::Window(window::Event::RedrawRequested(_)));
        let (mut tape, scene) = last.map(|it| (it.tape, Some(it.scene))).unwrap_or_default();
        let scene = scene.filter(|_| !is_redraw).unwrap_or_else(|| {
            let screen = Screen::new(self.viewport.width, self.viewport.height, 1.0).with_metrics(self.metrics);
            let Collector { views, widgets, .. } = Collector::of(content, &screen, self.corner());
            Scene::of_window(&screen, &views, widgets.into_iter().map(|it| (it, 0)), None)
        });
        match pointer {
            Some(pointer) => tape.point(&scene, pointer.x, pointer.y),
            None => tape.leave(),
        }
        let is_taken = match event {
            Event::Mouse(mouse::Event::ButtonPressed(button)) if pointer.is_some() => {
                if *button == mouse::Button::Left {
                    tape.pin(&scene);
                }
                true
            }
            Event::Keyboard(keyboard::Event::KeyPressed { key: Key::Named(key), modifiers, .. })
                if modifiers.is_empty() =>
            {
                self.press(*key, &mut tape, &scene)
            }
            _ => false,
        };
        MEASURED.set(Some(Measured { bounds: self.bounds, tape, scene }));
        match event {
            _ if is_taken => Reaction::Take,
            Event::Mouse(_) => Reaction::Redraw,
            _ => Reaction::None,
        }
    }

    fn press(&self, key: Named, tape: &mut Tape, scene: &Scene) -> bool {
        match key {
            Named::Escape => self.group.set_measuring(tape.let_go()),
            Named::ArrowUp => tape.step_out(scene),
            Named::ArrowDown => tape.step_in(scene),
            _ => return false,
        }
        true
    }

    pub(super) fn draw<Renderer: text::Renderer<Font = Font>>(&self, renderer: &mut Renderer) {
        let (scale, viewport, translation) = (self.metrics.scale(), self.viewport, -self.corner());
        renderer.with_layer(viewport, |renderer| {
            let mut canvas = QuadCanvas { font: renderer.default_font(), renderer, scale, viewport, translation };
            tools().inspect(|it| (it.draw)(self, &mut canvas));
        });
    }

    fn draw_on(&self, canvas: &mut dyn Canvas) {
        MEASURED.with_borrow(|measured| {
            if let Some(measured) = measured.as_ref().filter(|it| it.bounds == self.bounds && !IS_WITHIN.get()) {
                measured.tape.draw(canvas, &measured.scene);
            }
        });
    }
}

/// Runs the content of an `Overlaid`, in which no other measures if this one does.
pub(super) fn within(group: &OverlayGroup, run: impl FnOnce()) {
    let outer = IS_WITHIN.replace(IS_WITHIN.get() || group.is_measuring());
    run();
    IS_WITHIN.set(outer);
}
