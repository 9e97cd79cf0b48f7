//! Measures the heap's peak.

#![expect(unsafe_code, reason = "an allocator is the only way to see the heap")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Default)]
struct Bytes {
    now: isize,
    peak: isize,
}

thread_local! {
    /// Nothing while no one measures, which keeps the cost out of the timings.
    static HEAP: Cell<Option<Bytes>> = const { Cell::new(None) };
}

fn note(change: isize) {
    if let Some(Bytes { now, peak }) = HEAP.get() {
        HEAP.set(Some(Bytes { now: now + change, peak: peak.max(now + change) }));
    }
}

struct Watched;

// SAFETY: it only passes each call on to the system's allocator.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(layout.size().cast_signed());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note(layout.size().cast_signed());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(size.cast_signed() - layout.size().cast_signed());
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        note(-layout.size().cast_signed());
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Watched = Watched;

/// The most bytes that `work` holds at once.
pub(crate) fn peak<T>(work: impl FnOnce() -> T) -> (T, isize) {
    HEAP.set(Some(Bytes::default()));
    (work(), HEAP.take().unwrap_or_default().peak)
}
