//! Measuring, while it is on.
//!
//! Reading a pass as a tree takes longer than the pass itself, so that is done only when the widgets have moved.

use super::canvas::MeshCanvas;
use super::frame::Frame;
use super::recording;
use super::{egui, id};
use crate::audit::Screen;
use crate::measure::{Scene, Tape};
use crate::{Changes, Overlay, OverlayGroup};
use egui::{Context, Event, FullOutput, Key, Painter, PointerButton, Pos2, RawInput, ViewportId};
use std::vec::Vec;

/// While widgets keep moving, one pass in so many is read.
const PASSES_WHILE_MOVING: u32 = 20;
/// What is only painted may move without any widget.
const PASSES_AT_REST: u32 = 120;

#[derive(Debug, Default)]
pub(super) struct Measuring {
    tape: Tape,
    scene: Option<Scene>,
    /// The screen of the current pass.
    screen: Option<Screen>,
    /// The buttons whose press the app did not get.
    held: Vec<PointerButton>,
    /// `None` once an overlay has changed.
    layout_read: Option<u64>,
    last_layout: u64,
    passes_unread: u32,
    step: Step,
    /// Of the groups that lie on the scene.
    changes: Vec<Changes>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Step {
    #[default]
    Watching,
    /// `is_alone`: nobody else has asked egui for its accessibility tree, so it is turned off again.
    Reading { is_alone: bool },
}

impl Measuring {
    pub(super) fn is_reading(&self) -> bool {
        self.step != Step::Watching
    }

    /// Takes clicks and its keys from the root window's input. Moves and the wheel stay, so that the app scrolls.
    pub(super) fn begin_pass(
        &mut self,
        context: &Context,
        input: &mut RawInput,
        group: &OverlayGroup,
        is_on_panel: impl Fn(Pos2) -> bool,
    ) {
        if self.is_reading() {
            recording::start_recording(context);
        }
        let Self { tape, scene, held, .. } = self;
        let none = Scene::new(&Screen::new(0.0, 0.0, 1.0), &[]);
        let scene = scene.as_ref().unwrap_or(&none);
        input.events.retain(|event| {
            match *event {
                Event::PointerMoved(pos) if !is_on_panel(pos) => tape.point(scene, pos.x, pos.y),
                Event::PointerMoved(_) | Event::PointerGone => tape.leave(),
                Event::PointerButton { pos, button, pressed: true, .. } if !is_on_panel(pos) => {
                    held.push(button);
                    if button == PointerButton::Primary {
                        tape.point(scene, pos.x, pos.y);
                        tape.pin(scene);
                    }
                    return false;
                }
                Event::PointerButton { button, pressed: false, .. } => {
                    return held.extract_if(.., |it| *it == button).count() == 0;
                }
                Event::Key { key, pressed, modifiers, .. } if modifiers.is_none() => {
                    match key {
                        Key::Escape | Key::ArrowUp | Key::ArrowDown if !pressed => {}
                        Key::Escape => group.set_measuring(tape.let_go()),
                        Key::ArrowUp => tape.step_out(scene),
                        Key::ArrowDown => tape.step_in(scene),
                        _ => return true,
                    }
                    return false;
                }
                _ => {}
            }
            true
        });
    }

    pub(super) fn paint(&mut self, painter: &Painter, screen: Screen) {
        // The pointer may have been at rest since before measuring began.
        if self.screen.replace(screen).is_none()
            && let Some(pos) = painter.ctx().pointer_hover_pos()
        {
            self.tape.point(&Scene::new(&screen, &[]), pos.x, pos.y);
        }
        if let Some(scene) = &self.scene {
            let mut canvas = MeshCanvas::new(painter);
            self.tape.draw(&mut canvas, scene);
            canvas.finish();
        }
    }

    /// Makes the scene of the pass that it [was reading](Self::is_reading). `is_shared` if others go on recording.
    pub(super) fn read(&mut self, context: &Context, frame: &Frame, elsewhere: Option<&Overlay>, is_shared: bool) {
        if core::mem::take(&mut self.step) == (Step::Reading { is_alone: true }) && !is_shared {
            recording::stop_recording(context);
        }
        self.scene = self.screen.map(|screen| frame.scene(context, &screen, elsewhere));
        self.changes = frame.groups().map(OverlayGroup::changes).collect();
        self.last_layout = layout_of(context);
        (self.layout_read, self.passes_unread) = (Some(self.last_layout), 0);
        context.request_repaint();
    }

    /// Decides after any other pass whether to read the next.
    pub(super) fn watch(&mut self, context: &Context, output: &FullOutput) {
        if self.changes.iter_mut().any(Changes::take_change) {
            self.forget_layout();
        }
        let layout = layout_of(context);
        let (is_stale, is_steady) = (self.layout_read != Some(layout), self.last_layout == layout);
        (self.last_layout, self.passes_unread) = (layout, self.passes_unread + 1);
        let patience = if is_stale { PASSES_WHILE_MOVING } else { PASSES_AT_REST };
        if is_stale && (is_steady || self.scene.is_none()) || self.passes_unread >= patience {
            self.step = Step::Reading { is_alone: output.platform_output.accesskit_update.is_none() };
        }
        if is_stale {
            context.request_repaint();
        }
    }

    pub(super) fn forget_layout(&mut self) {
        self.layout_read = None;
    }
}

/// A number that changes when a widget of the last pass, or a window, moves.
fn layout_of(context: &Context) -> u64 {
    let mix =
        |hash: u64, value: f32| (hash.rotate_left(5) ^ u64::from(value.to_bits())).wrapping_mul(0x517C_C1B7_2722_0A95);
    let with_rect = |hash, it: egui::Rect| [it.min.x, it.min.y, it.max.x, it.max.y].into_iter().fold(hash, mix);
    let widgets = context.viewport_for(ViewportId::ROOT, |viewport| {
        let widgets = viewport.prev_pass.widgets.layers().flat_map(|(_, widgets)| widgets);
        // A sum, as the layers come in any order.
        widgets.map(|it| with_rect(it.id.value(), it.rect)).fold(0, u64::wrapping_add)
    });
    let window = context.viewport_rect();
    let layers: Vec<_> = context.memory(|memory| memory.layer_ids().collect());
    let placed = layers.iter().filter_map(|&layer| Some(context.layer_transform_to_global(layer)? * window));
    mix(placed.chain([window]).fold(widgets ^ id(&layers).value(), with_rect), context.pixels_per_point())
}
