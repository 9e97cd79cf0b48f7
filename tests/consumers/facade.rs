//! Apps that add `rhythm-overlays` and nothing else.

use crate::live;
use crate::project::{Project, manifest};

const FACADE_PATH: &str = concat!("path = '", env!("CARGO_MANIFEST_DIR"), "'");
const CONFIG: &str = "@margin=16dp\n@accent=red\n# Margins\nkeyline from=left distance=@margin color=@accent";

/// Any warning fails the test.
const EVERY_MACRO: &str = r#"
    #![warn(unused, unused_qualifications, rust_2018_idioms)]
    use rhythm::{Color, Configurable, Layer, Node, Overlay, Painter};

    mod grid { rhythm::include_constants!("app.rhythm"); }

    #[derive(Configurable)]
    struct Blank;

    impl Layer for Blank {
        fn draw(&self, _: &mut Painter<'_>) {}
    }

    static ALL: &[Overlay] = rhythm::include_overlays!("app.rhythm");
    static ONE: Overlay = rhythm::include_overlay!("app.rhythm", "Margins");
    const _: Node = rhythm::layer!("blank", layers = { "blank" => Blank });
    const _: Color = grid::ACCENT;

    fn inline() -> Overlay { rhythm::overlay!("\u{23} Mine\ncrate::Blank") }

    fn main() {
        print!("{} {} {} {}", ALL.len(), ONE.title().unwrap(), inline().title().unwrap(), grid::MARGIN);
    }"#;
const PRINTED: &str = "1 Margins Mine 16";

fn app(name: &str, dependencies: &str, main: &str) -> Project {
    Project::new(&[("Cargo.toml", &manifest(name, dependencies)), ("src/main.rs", main), ("app.rhythm", CONFIG)])
}

#[test]
fn every_macro_works_and_nothing_of_the_tests_is_built() {
    let app = app("one-crate", &format!("rhythm-overlays = {{ {FACADE_PATH} }}"), EVERY_MACRO);
    assert_eq!(app.output_of("run"), PRINTED);

    let linked = app.output_of("tree --edges normal,no-proc-macro --prefix none --format {lib}[{f}]");
    assert_eq!(linked, "[]\nrhythm[]\nrhythm_runtime[]\n");
    let built = app.output_of("tree");
    assert!(!["skia", "embedded", "proptest"].iter().any(|name| built.contains(name)), "{built}");
}

#[test]
fn it_may_be_renamed() {
    let dependencies =
        format!("[target.'cfg(all())'.dependencies.my-grid]\npackage = 'rhythm-overlays'\n{FACADE_PATH}");
    let app = app("one-renamed", &dependencies, &EVERY_MACRO.replace("rhythm::", "my_grid::"));
    assert_eq!(app.output_of("run"), PRINTED);
}

#[test]
fn a_workspace_may_rename_it() {
    let root = format!(
        "[workspace]\nmembers = ['apps/*']\nresolver = '3'\n[workspace.dependencies]\n\
         unused = {{ package = 'rhythm-overlays', {FACADE_PATH} }}\n\
         design = {{ package = 'rhythm-overlays', {FACADE_PATH} }}"
    );
    let workspace = Project::new(&[
        ("Cargo.toml", &root),
        ("apps/member/Cargo.toml", &manifest("one-inherited", "design.workspace = true")),
        ("apps/member/src/main.rs", &EVERY_MACRO.replace("rhythm::", "design::")),
        ("apps/member/app.rhythm", CONFIG),
    ]);
    assert_eq!(workspace.output_of("run"), PRINTED);
}

#[test]
fn another_crate_may_pass_a_macro_on() {
    let main = r#"fn main() { print!("{}", kit::include_overlays!("app.rhythm").len()); }"#;
    let app = app("one-passed-on", "kit = { path = 'kit' }", main);
    app.write("kit/Cargo.toml", &manifest("kit", &format!("rhythm-overlays = {{ {FACADE_PATH} }}")));
    app.write("kit/src/lib.rs", "pub use rhythm::include_overlays;");
    assert_eq!(app.output_of("run"), "1");
}

#[test]
fn live_reload_is_one_feature() {
    let dependencies = format!("grid = {{ package = 'rhythm-overlays', {FACADE_PATH}, features = ['live-reload'] }}");
    let main = live::MAIN.replace("rhythm_runtime", "grid").replace("rhythm_macros", "grid");
    let app = live::app_with("one-followed", &dependencies, &main);
    assert_eq!(app.output_of("run -- 20"), "[8, 3, 1] [20, 3, 1] None");
}
