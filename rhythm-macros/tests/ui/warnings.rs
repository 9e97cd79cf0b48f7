#![deny(deprecated)]

use rhythm_macros::include_overlays;
use rhythm_runtime::Overlay;

static OVERLAYS: &[Overlay] = include_overlays!("overlays/warnings.rhythm");

static LOOKS_LEVEL: Overlay = rhythm_macros::overlay!(
    "inset left=16dp
       fill
     dimensions-label"
);

fn main() {
    assert!(OVERLAYS[0].title().is_some());
}
