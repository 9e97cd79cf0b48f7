//! What drawing and reloading do to the heap.
#![allow(unsafe_code)]

use rhythm_inflater::Inflater;
use rhythm_macros::include_overlays;
use rhythm_runtime::{Canvas, Color, Metrics, Overlay, OverlayGroup, Rect};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

/// Counts for each thread, so that tests can run side by side.
struct Counting;

// SAFETY: every call goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        LIVE_BYTES.set(LIVE_BYTES.get() + layout.size().cast_signed());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size().cast_signed());
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Counter(usize);

impl Canvas for Counter {
    fn fill_rect(&mut self, _: Rect, _: Color) {
        self.0 += 1;
    }
}

#[test]
fn drawing_every_layer_allocates_nothing() {
    static COMPILED: &[Overlay] = include_overlays!("examples/gallery/gallery.rhythm");
    let at_start = ALLOCATIONS.get();
    let inflated = Inflater::new().inflate_file("examples/gallery/gallery.rhythm").unwrap().value;
    let before_drawing = ALLOCATIONS.get();
    assert!(before_drawing > at_start, "the allocator counts");

    for overlay in COMPILED.iter().chain(&inflated) {
        let (mut counter, bounds, metrics) = (Counter(0), Rect::new(0, 0, 1080, 1920), Metrics::new(2.625));
        overlay.draw(&mut counter, bounds, &metrics);
        overlay.for_each_guide(bounds, &metrics, drop);
        assert!(counter.0 > 0);
    }
    assert_eq!(ALLOCATIONS.get(), before_drawing);
}

#[test]
fn ten_thousand_reloads_do_not_grow_memory() {
    let (inflater, group) = (Inflater::new(), OverlayGroup::new("Reloaded", []));
    let reload = |round: usize| {
        let text = format!("# Round {round:05}\ninset left=8dp\n label text=\"Text {round:05}\"");
        group.set_overlays(inflater.inflate_str(&text).unwrap().value);
    };
    reload(0);
    let after_first = LIVE_BYTES.get();
    (1..=10_000).for_each(reload);
    assert_eq!(LIVE_BYTES.get(), after_first);
}
