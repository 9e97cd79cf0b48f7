use rhythm_macros::include_overlays;
use rhythm_runtime::Overlay;

static OVERLAYS: &[Overlay] = include_overlays!("overlays/spacing.rhythm");

fn main() {
    assert!(OVERLAYS[0].title().is_some());
}
