//! Compiles the UI, with Rhythm's component as the library `@rhythm`.

use slint_build::{CompilerConfiguration, compile_with_config};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let library = [("rhythm".into(), std::env::var("DEP_RHYTHM_SLINT_UI")?.into())];
    // An audit finds the elements by their debug information.
    let config = CompilerConfiguration::new().with_library_paths(library.into()).with_debug_info(true);
    Ok(compile_with_config("ui/app.slint", config)?)
}
