//! Wakes whoever waits for a group to change.

use super::OverlayGroup;
use core::sync::atomic::{AtomicU64, Ordering};
use core::task::{Context, Poll, Waker};
use std::collections::BTreeMap;

#[derive(Debug, Default)]
pub(super) struct Watchers {
    revision: u64,
    waiting: BTreeMap<WatcherId, Waker>,
}

impl Watchers {
    pub(super) fn note_change(&mut self) -> impl Iterator<Item = Waker> + use<> {
        self.revision += 1;
        core::mem::take(&mut self.waiting).into_values()
    }
}

/// Lets a watcher that asks on every frame hold one place in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct WatcherId(u64);

impl WatcherId {
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

#[cfg(feature = "__egui")]
impl OverlayGroup {
    pub(crate) fn wake_on_change(&self, id: WatcherId, waker: impl FnOnce() -> Waker) {
        self.lock().watchers.waiting.entry(id).or_insert_with(waker);
    }

    #[allow(dead_code, reason = "egui 0.36 does not say when it exits")]
    pub(crate) fn stop_waking(&self, id: WatcherId) {
        self.lock().watchers.waiting.remove(&id);
    }
}

/// The changes to an [`OverlayGroup`]. Several that come close together count as one.
///
/// With the feature `iced` it is also a `Stream` of `()`.
#[derive(Debug)]
pub struct Changes {
    group: OverlayGroup,
    id: WatcherId,
    seen: u64,
}

impl Changes {
    pub(super) fn of(group: &OverlayGroup) -> Self {
        Self { group: group.clone(), id: WatcherId::unique(), seen: group.lock().watchers.revision }
    }

    /// Ready if the group has changed since the last time that this was. If not, the context is woken when it does.
    pub fn poll_changed(&mut self, context: &mut Context<'_>) -> Poll<()> {
        let watchers = &mut self.group.lock().watchers;
        if watchers.revision == self.seen {
            watchers.waiting.insert(self.id, context.waker().clone());
            return Poll::Pending;
        }
        self.seen = watchers.revision;
        Poll::Ready(())
    }
}

#[cfg(feature = "__egui")]
impl Changes {
    /// Whether the group has changed since the last call.
    pub(crate) fn take_change(&mut self) -> bool {
        let revision = self.group.lock().watchers.revision;
        core::mem::replace(&mut self.seen, revision) != revision
    }
}

impl Drop for Changes {
    fn drop(&mut self) {
        self.group.lock().watchers.waiting.remove(&self.id);
    }
}

#[cfg(feature = "iced")]
impl futures_core::Stream for Changes {
    type Item = ();

    fn poll_next(mut self: core::pin::Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<()>> {
        self.poll_changed(context).map(Some)
    }
}
