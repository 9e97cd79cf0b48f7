//! Expansions pass the strictest lints, and need nothing from the prelude. Clippy checks this file too.
#![deny(warnings, clippy::all, clippy::pedantic, clippy::nursery, unused_qualifications, unused_results)]
#![forbid(unsafe_code)]
#![no_implicit_prelude]

use ::rhythm_macros::{Configurable, include_overlays, overlay};
use ::rhythm_runtime::{Layer, Length, Metrics, Overlay, Painter, Rect};

#[derive(Configurable)]
#[layer(group)]
struct Above {
    height: Length,
    factor: ::core::option::Option<f32>,
}

impl Layer for Above {
    fn draw(&self, painter: &mut Painter<'_>) {
        if self.factor.is_some() {
            let bottom = painter.offset(self.height, ::rhythm_runtime::Axis::Vertical);
            painter.draw_children(Rect { bottom, ..painter.bounds() });
        }
    }
}

static GALLERY: &[Overlay] = include_overlays!("examples/gallery/gallery.rhythm");
static CONSTANTS: Overlay = overlay!(
    "above height=1000000 factor=2.71828
       keyline from=left distance=3.14159dp thickness=1.41421356237 color=#12345678
       grid-lines from=top step=123456.789 limit=100000",
    layers = { "above" => Above },
);

#[test]
fn numbers_that_look_like_constants_are_kept() {
    let guides = CONSTANTS.guides(Rect::new(0, 0, 1000, 1000), &Metrics::new(100.0));
    ::core::assert_eq!(guides[0].position, 314);
    ::core::assert!(!GALLERY.is_empty());
}

mod grid {
    ::rhythm_macros::include_constants!("tests/constants/app.rhythm", vars = { extra = "4dp" });
}

#[test]
fn constants_have_fitting_types() {
    use ::rhythm_runtime::{Color, Ratio, Unit};

    let floats: [f32; 5] = [grid::MARGIN, grid::HALF, grid::FACTOR, grid::_2X, grid::EXTRA];
    ::core::assert_eq!(floats.map(f32::to_bits), [16.0, 8.0, 1.5, 32.0, 4.0].map(f32::to_bits));
    ::core::assert_eq!(grid::HAIRLINE, Length::px(1.0));
    ::core::assert_eq!(grid::MIXED, Length::new(50.0, Unit::Percent).plus(Length::dp(-8.0)));
    ::core::assert_eq!((grid::COLUMNS, grid::IS_ON, grid::NOTE), (12_i32, true, "`x` <b> [link]"));
    ::core::assert_eq!((grid::GUIDE, grid::WIDE), (Color::from_argb(0x8000_91EA), Ratio::new(16.0, 9.0)));
}
