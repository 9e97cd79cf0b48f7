//! Wakes an idle app when a group changes, from wherever that happens.

use super::{egui, id};
use crate::OverlayGroup;
use crate::group::WatcherId;
use core::cell::Cell;
use core::task::Waker;
use core::time::Duration;
use egui::{Context, ViewportId};
use std::sync::{Arc, mpsc};
use std::task::Wake;
use std::thread::{self, ThreadId};

/// How long a change on another thread waits for its request, which is at once unless that thread holds the context.
const PATIENCE: Duration = Duration::from_millis(250);

std::thread_local! {
    static IS_BETWEEN_PASSES: Cell<bool> = const { Cell::new(false) };
}

/// Between passes this thread is in none of egui's closures, so it may ask for a repaint itself.
pub(super) fn set_between_passes(is_between: bool) {
    IS_BETWEEN_PASSES.set(is_between);
}

struct Watcher {
    context: Context,
    viewport: ViewportId,
    ui_thread: ThreadId,
}

pub(super) fn on_change(context: &Context, group: &OverlayGroup) {
    let (viewport, ui_thread) = (context.viewport_id(), thread::current().id());
    group.wake_on_change(watcher_id(context), || {
        Waker::from(Arc::new(Watcher { context: context.clone(), viewport, ui_thread }))
    });
}

/// One for each window of each context.
pub(super) fn watcher_id(context: &Context) -> WatcherId {
    let key = id(("rhythm watcher", context.viewport_id()));
    context.data_mut(|data| *data.get_temp_mut_or_insert_with(key, WatcherId::unique))
}

impl Wake for Watcher {
    /// The group may have been changed within `ui.input`, which locks the context, so another thread makes the request.
    fn wake(self: Arc<Self>) {
        let (watcher, (sender, is_done)) = (self.clone(), mpsc::channel::<()>());
        let request = move || {
            watcher.context.request_repaint_of(watcher.viewport);
            drop(sender);
        };
        match thread::Builder::new().name("rhythm repaint".into()).spawn(request) {
            Ok(_) if thread::current().id() == self.ui_thread => {}
            Ok(_) => _ = is_done.recv_timeout(PATIENCE),
            // A browser has no threads. Within a pass, the plugin asks at its end.
            Err(_) if IS_BETWEEN_PASSES.get() => self.context.request_repaint_of(self.viewport),
            Err(_) => {}
        }
    }
}
