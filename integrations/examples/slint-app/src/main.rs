//! Runs the example with its grid over it.

use slint::ComponentHandle;
use slint_app::{OVERLAYS, Rhythm, RhythmPicture, Trails};

fn main() -> Result<(), slint::PlatformError> {
    let ui = Trails::new()?;
    rhythm_slint::connect!(ui, OVERLAYS);
    ui.run()
}
