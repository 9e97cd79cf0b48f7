//! Every layer and a custom one, with no `std` and no allocator. `.ci/run` builds it.
#![no_std]
#![deny(warnings)]

use rhythm::{Canvas, Color, Configurable, Layer, Metrics, Overlay, Painter, Rect, include_overlays, overlay};

#[derive(Configurable)]
struct Note<'a> {
    text: &'a str,
}

impl Layer for Note<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.draw_text(self.text, 12.0, Color::BLACK, painter.bounds());
    }
}

static GALLERY: &[Overlay] = include_overlays!("../../examples/gallery/gallery.rhythm");
static NOTE: Overlay = overlay!("crate::Note text=Hello");

pub mod grid {
    rhythm::include_constants!("../constants/app.rhythm");
}

struct Counter(u32);

impl Canvas for Counter {
    fn fill_rect(&mut self, _: Rect, _: Color) {
        self.0 += 1;
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn count_rectangles() -> u32 {
    let mut counter = Counter(0);
    for overlay in GALLERY.iter().chain([&NOTE]) {
        overlay.draw(&mut counter, Rect::new(0, 0, 320, 240), &Metrics::new(1.0));
    }
    counter.0
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
