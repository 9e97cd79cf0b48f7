//! The macros in real crates, built in the ways that trip other file-reading macros.

mod facade;
mod live;
mod project;
#[path = "../support/mod.rs"]
mod support;

use project::{MACROS, Project, RUNTIME_PATH, manifest, target_folder, usual_dependencies};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use support::configs;

/// Prints each guide of `overlays/app.rhythm` with its origin.
const PRINT_GUIDES: &str = r#"
use rhythm_runtime::{Metrics, Overlay, Rect};

static OVERLAYS: &[Overlay] = rhythm_macros::include_overlays!("overlays/app.rhythm");

fn main() {
    OVERLAYS[0].for_each_guide(Rect::new(0, 0, 99, 99), &Metrics::new(1.0), |guide| {
        print!("{} at {};", guide.position, guide.origin.unwrap());
    });
}
"#;

fn keyline_at(distance: u32) -> String {
    format!("keyline from=left distance={distance}dp\n")
}

#[test]
fn every_change_to_a_config_or_its_imports_is_built() {
    let app = Project::app("edited", PRINT_GUIDES);
    assert!(app.messages(false).replace('\\', "/").contains("mon café crème/overlays/app.rhythm"));
    app.write("src/overlays/app.rhythm", "fill");
    assert!(app.messages(false).contains("did you mean `src/overlays/app.rhythm`?"));
    std::fs::remove_dir_all(app.root.join("src/overlays")).unwrap();
    app.write("overlays/ap.rhythm", "fill");
    assert!(app.messages(false).contains("did you mean `overlays/ap.rhythm`?"));

    app.write("overlays/app.rhythm", "\nkeyline from=left distance=8pd");
    let errors = app.messages(false);
    assert!(errors.contains("--> overlays/app.rhythm:2:28") && errors.contains("due to 1 previous error"), "{errors}");
    app.write("overlays/app.rhythm", &keyline_at(8));
    assert_eq!(app.output_of("run"), "8 at overlays/app.rhythm:1;");

    app.write("overlays/tokens.rhythm", "@margin=16dp");
    app.write("overlays/app.rhythm", "import file=tokens.rhythm\nkeyline from=left distance=@margin");
    assert_eq!(app.output_of("run"), "16 at overlays/app.rhythm:2;");
    app.write("overlays/tokens.rhythm", "@margin=24dp");
    assert_eq!(app.output_of("run"), "24 at overlays/app.rhythm:2;");

    app.write("overlays/app.rhythm", "fill\n  fill");
    assert!(app.messages(true).contains("which is not a group"));
}

#[test]
fn a_workspace_member_reads_from_its_own_folder() {
    let workspace = Project::new(&[
        ("Cargo.toml", "[workspace]\nmembers = ['apps/member']\nresolver = '3'"),
        ("overlays/app.rhythm", &keyline_at(1)),
        ("apps/member/Cargo.toml", &manifest("member", &usual_dependencies())),
        ("apps/member/src/main.rs", PRINT_GUIDES),
        ("apps/member/overlays/app.rhythm", &keyline_at(2)),
    ]);
    assert_eq!(workspace.output_of("run -p member"), "2 at overlays/app.rhythm:1;");
}

#[cfg(unix)]
#[test]
fn a_symlinked_folder_is_followed_and_tracked() {
    let app = Project::app("linked", PRINT_GUIDES);
    app.write("../design/grids/app.rhythm", "import file=../tokens\nkeyline from=left distance=@margin");
    std::os::unix::fs::symlink("../design/grids", app.root.join("overlays")).unwrap();
    for margin in [5, 6] {
        app.write("../design/tokens", &format!("@margin={margin}"));
        assert_eq!(app.output_of("run"), format!("{margin} at overlays/app.rhythm:2;"));
    }
}

#[test]
fn another_crates_wrapper_reads_the_callers_file() {
    let wrapper = r#"
        pub use {rhythm_macros, rhythm_runtime};

        #[macro_export]
        macro_rules! grids {
            ($path:expr, $margin:expr) => {
                $crate::rhythm_macros::include_overlays!($path, vars = { m = $margin }, crate = $crate::rhythm_runtime)
            };
        }"#;
    let main = r#"fn main() { print!("{:?}", kit::grids!("app.rhythm", "8dp")[0].title()); }"#;
    let app = Project::new(&[
        ("Cargo.toml", &manifest("wrapped", "kit = { path = 'kit' }")),
        ("src/main.rs", main),
        ("app.rhythm", "# Caller\nkeyline from=top distance=@m"),
        ("kit/Cargo.toml", &manifest("kit", &usual_dependencies())),
        ("kit/src/lib.rs", wrapper),
        ("kit/app.rhythm", "# Wrapper\nfill"),
    ]);
    assert_eq!(app.output_of("run"), r#"Some("Caller")"#);
}

#[test]
fn the_runtime_may_be_renamed_and_a_binary_may_name_its_own_layers() {
    let main = r#"
        #[derive(rhythm_macros::Configurable)]
        #[layer(crate = grid)]
        struct Blank;

        impl grid::Layer for Blank {
            fn draw(&self, _: &mut grid::Painter<'_>) {}
        }

        fn main() {
            print!("{:?}", rhythm_macros::overlay!("\u{23} Mine\nrenamed_app::Blank\nfill", crate = grid).title());
        }"#;
    let dependencies = format!("{MACROS}\ngrid = {{ package = 'rhythm-runtime', {RUNTIME_PATH} }}");
    let app = Project::new(&[("Cargo.toml", &manifest("renamed-app", &dependencies)), ("src/main.rs", main)]);
    assert_eq!(app.output_of("run"), r#"Some("Mine")"#);
}

#[test]
fn a_release_binary_holds_no_config_text_or_path_and_ignores_line_endings() {
    let custom_layer = "#[derive(rhythm_macros::Configurable)] pub struct Dot { pub size: f32 }
        impl rhythm_runtime::Layer for Dot { fn draw(&self, _: &mut rhythm_runtime::Painter<'_>) {} }";
    let app = Project::app("released", &format!("{PRINT_GUIDES}{custom_layer}"));
    let config = "// telltale comment\n@telltale_margin=16dp\n# Title\ncrate::Dot size=3 // telltale too\n\
        keyline from=left distance=@telltale_margin\n";
    let binary_of = |config: &str| {
        app.write("overlays/app.rhythm", config);
        assert_eq!(app.output_of("run --release"), "16 at overlays/app.rhythm:5;");
        std::fs::read(target_folder().join(format!("release/released{}", std::env::consts::EXE_SUFFIX))).unwrap()
    };
    let binary = binary_of(config);
    let holds = |text: &str| binary.windows(text.len()).any(|window| window == text.as_bytes());
    assert!(holds("overlays/app.rhythm"));
    assert!(!holds("telltale") && !holds("mon café") && !holds("unknown layer"));
    assert!(binary_of(&config.replace('\n', "\r\n")) == binary);
}

#[test]
fn nothing_is_kept_between_expansions() {
    let rewriter = r#"
        #[proc_macro]
        pub fn save_config(title: proc_macro::TokenStream) -> proc_macro::TokenStream {
            let path = std::env::var("CARGO_MANIFEST_DIR").unwrap() + "/app.rhythm";
            std::fs::write(path, format!("\u{23} {title}\nfill")).unwrap();
            proc_macro::TokenStream::new()
        }"#;
    let main = r#"
        fn main() {
            rewriter::save_config!(First);
            let first = rhythm_macros::include_overlays!("app.rhythm");
            rewriter::save_config!(Second);
            let second = rhythm_macros::include_overlays!("app.rhythm");
            print!("{} {}", first[0].title().unwrap(), second[0].title().unwrap());
        }"#;
    let app = Project::new(&[
        ("Cargo.toml", &manifest("uncached", &(usual_dependencies() + "rewriter = { path = 'rewriter' }"))),
        ("src/main.rs", main),
        ("rewriter/Cargo.toml", &manifest("rewriter", "[lib]\nproc-macro = true")),
        ("rewriter/src/lib.rs", rewriter),
    ]);
    assert_eq!(app.output_of("run"), "First Second");
}

#[test]
fn random_configs_draw_the_same_compiled_and_inflated() {
    let main = r#"
        use rhythm_runtime::{Canvas, Color, Insets, Metrics, Overlay, Rect};

        struct Printer;

        impl Canvas for Printer {
            fn fill_rect(&mut self, rect: Rect, color: Color) {
                println!("{:?}", (rect, color));
            }
        }

        static OVERLAYS: &[Overlay] = { #[allow(deprecated)] let all = rhythm_macros::include_overlays!("app.rhythm"); all };

        fn main() {
            let metrics = Metrics::new(1.25).with_font_scale(1.3).with_safe_area(Insets::new(1, 2, 3, 4));
            for (index, overlay) in OVERLAYS.iter().enumerate() {
                overlay.draw(&mut Printer, Rect::new(-7, 3, 250, 200), &metrics.with_rtl(index % 2 == 0));
            }
        }"#;
    let (mut runner, strategy) = (TestRunner::new(support::seeded(1)), configs::config());
    let mut overlays: Vec<_> = (0..300).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect();
    // Long lists take another path through the macro.
    overlays.push(configs::GLOBALS.to_owned() + &overlays[..60].concat().replace(configs::GLOBALS, ""));
    let (app, config) = (Project::app("random", main), overlays.join("\n"));
    app.write("app.rhythm", &config);

    let (compiled, insets) = (app.output_of("run"), rhythm_runtime::Insets::new(1, 2, 3, 4));
    let metrics = rhythm_runtime::Metrics::new(1.25).with_font_scale(1.3).with_safe_area(insets);
    let mut compiled = compiled.lines();
    for (index, overlay) in rhythm_inflater::Inflater::new().inflate_str(&config).unwrap().value.iter().enumerate() {
        let bounds = rhythm_runtime::Rect::new(-7, 3, 250, 200);
        for shape in support::painted(overlay, bounds, &metrics.with_rtl(index % 2 == 0)) {
            assert_eq!(compiled.next(), Some(&*format!("{shape:?}")), "{}", overlays[index]);
        }
    }
    assert_eq!(compiled.next(), None);
}

#[cfg(unix)]
#[test]
fn the_crates_folder_may_be_relative_as_other_build_systems_give_it() {
    use std::os::unix::fs::PermissionsExt;

    let app = Project::app("relative", PRINT_GUIDES);
    app.write("wrapper", "#!/bin/sh\nCARGO_MANIFEST_DIR=./elsewhere exec \"$@\"\n");
    std::fs::set_permissions(app.root.join("wrapper"), std::fs::Permissions::from_mode(0o755)).unwrap();
    app.write(".cargo/config.toml", "build.rustc-workspace-wrapper = './wrapper'");
    for distance in [8, 9] {
        app.write("elsewhere/overlays/app.rhythm", &keyline_at(distance));
        assert_eq!(app.output_of("run"), format!("{distance} at overlays/app.rhythm:1;"));
    }
}
