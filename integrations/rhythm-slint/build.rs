//! Tells an app's build script where the component is, as `DEP_RHYTHM_SLINT_UI`.

fn main() {
    println!("cargo::metadata=ui={}/ui/rhythm.slint", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
}
