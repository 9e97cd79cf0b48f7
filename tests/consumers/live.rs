//! `live_overlays!` and token files in real crates.

use crate::project::{Project, manifest, target_folder, usual_dependencies};

const INFLATER: &str = concat!("rhythm-inflater = { path = '", env!("CARGO_MANIFEST_DIR"), "/rhythm-inflater'");

/// Prints the first guide. With an argument it then saves that as the token file, and prints the guide that follows.
pub(crate) const MAIN: &str = r#"
    use rhythm_runtime::{Edge, Keyline, Layer, Length, Metrics, OverlayGroup, Painter, Rect};

    #[derive(rhythm_macros::Configurable)]
    pub struct Rule { at: Length }

    impl Layer for Rule {
        fn draw(&self, painter: &mut Painter<'_>) { Keyline::new(Edge::Left, self.at).draw(painter) }
    }

    fn guides(group: &OverlayGroup) -> Vec<i32> {
        group.current().unwrap().guides(Rect::new(0, 0, 99, 99), &Metrics::new(1.0)).iter().map(|it| it.position).collect()
    }

    fn main() {
        let group = rhythm_macros::live_overlays!(
            "app.rhythm", magic_variables, vars = { extra = "3dp" }, layers = { "rule" => Rule },
            aliases = { "guide" => "keyline" }, allow = ["rule", "guide", "crate::Rule"],
        );
        let before = guides(&group);
        print!("{before:?}");
        if let Some(value) = std::env::args().nth(1) {
            std::fs::write("tokens.json", format!("{{\"m\": {{\"$value\": {value}}}}}")).unwrap();
            let changed = || { std::thread::sleep(std::time::Duration::from_millis(20)); guides(&group) != before };
            let _ = (0..1000).any(|_| changed());
            print!(" {:?} {:?}", guides(&group), group.problem());
        }
    }"#;

fn app(name: &str, features: &str) -> Project {
    let dependencies = format!("{}{INFLATER}, features = [{features}] }}", usual_dependencies());
    app_with(name, &dependencies, MAIN)
}

pub(crate) fn app_with(name: &str, dependencies: &str, main: &str) -> Project {
    Project::new(&[
        ("Cargo.toml", &manifest(name, dependencies)),
        ("src/main.rs", main),
        ("tokens.json", r#"{"m": {"$value": 8}}"#),
        (
            "app.rhythm",
            "import file=tokens.json\n@keyline_from=left\nrule at=@{m}\ncrate::Rule at=@extra\nguide distance=1",
        ),
    ])
}

#[test]
fn a_debug_build_follows_the_file_with_all_options_and_does_without_it() {
    let app = app("followed", "'live-reload'");
    assert_eq!(app.output_of("run -- 20"), "[8, 3, 1] [20, 3, 1] None");
    assert_eq!(app.output_of("run"), "[20, 3, 1]");

    let binary = target_folder().join(format!("debug/followed{}", std::env::consts::EXE_SUFFIX));
    drop(app);
    let output = std::process::Command::new(binary).output().unwrap();
    assert_eq!((&output.stdout[..], &output.stderr[..]), (&b"[20, 3, 1]"[..], &b""[..]));
}

#[test]
fn a_release_build_is_static_and_is_rebuilt_for_a_token() {
    let app = app("frozen", "'live-reload'");
    assert_eq!(app.output_of("run --release"), "[8, 3, 1]");
    app.write("tokens.json", r#"{"m": {"$value": 9}}"#);
    assert_eq!(app.output_of("run --release"), "[9, 3, 1]");
    let binary =
        std::fs::read(target_folder().join(format!("release/frozen{}", std::env::consts::EXE_SUFFIX))).unwrap();
    let holds = |text: &str| binary.windows(text.len()).any(|window| window == text.as_bytes());
    assert!(!holds("mon café") && !holds("unknown layer") && !holds("unknown token"));
}

#[test]
fn a_missing_feature_is_named() {
    assert!(app("featureless", "").messages(false).contains("cargo add rhythm-inflater --features live-reload"));
}
