use rhythm_macros::include_overlays;
use rhythm_runtime::Overlay;

static MISSING: &[Overlay] = include_overlays!("/no-such-folder/app.rhythm");
static FOLDER: &[Overlay] = include_overlays!("overlays");

fn main() {}
