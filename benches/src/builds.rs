//! What the macro and the runtime add to a build and to a binary.

use crate::Result;
use crate::scratch::App;
use crate::timing::{median, report};
use std::path::Path;
use std::time::Duration;

const MAIN: &str = r#"
use rhythm::{Canvas, Color, Metrics, Overlay, Rect};
static OVERLAYS: &[Overlay] = rhythm::include_overlays!("app.rhythm", magic_variables);
struct Printer;
impl Canvas for Printer {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        println!("{} {}", rect.left, color.to_argb());
    }
}
fn main() {
    for overlay in std::hint::black_box(OVERLAYS) {
        overlay.draw(&mut Printer, Rect::new(0, 0, 1080, 1920), &Metrics::new(std::hint::black_box(2.625)));
    }
}"#;

const PLAIN_MAIN: &str =
    r#"fn main() { println!("{} {}", std::hint::black_box(0_i32), std::hint::black_box(0_u32)); }"#;

const ASKAMA_MAIN: &str = r#"
#[derive(askama::Template)]
#[template(path = "hello.html")]
struct Hello { name: &'static str }
fn main() { println!("{}", Hello { name: "world" }); }"#;

/// One overlay of `lines` different lines, every one of which changes with `edit`.
pub(crate) fn config_of(lines: usize, edit: usize) -> String {
    let line = |index: usize| match (index % 4, index + edit + 1) {
        (0, n) => format!("grid-lines step={n}dp from=top color=#400091EA\n"),
        (1, n) => format!("keyline distance={n}dp from=start thickness=1dp\n"),
        (2, n) => format!("inset start={n}dp width=16dp\n"),
        (_, n) => format!("  fill color=#{n:06X}\n"),
    };
    (0..lines).map(line).collect()
}

pub(crate) fn run() -> Result {
    let askama = App::new("askama = '0.16'", ASKAMA_MAIN)?;
    askama.write("templates/hello.html", "Hello, {{ name }}!")?;
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().ok_or("no checkout")?;
    let checkout = checkout.to_string_lossy().replace('\\', "/");
    let by_git = minimal_app(&format!("git = 'file:///{}'", checkout.trim_start_matches('/')))?;
    let by_path = minimal_app(&format!("path = '{checkout}'"))?;
    let [git_time, path_time, baseline] = cold_builds([&by_git, &by_path, &askama])?;
    report("Cold debug build by git URL (the last commit) / askama", git_time, baseline);
    report("Cold debug build by path / askama", path_time, baseline);
    rebuilds(&by_path)?;
    sizes(&by_path)
}

fn minimal_app(source: &str) -> Result<App> {
    let app = App::new(&format!("rhythm-overlays = {{ {source} }}"), MAIN)?;
    app.write("app.rhythm", &config_of(1, 0))?;
    Ok(app)
}

/// The median of three turns for each app.
fn cold_builds<const N: usize>(apps: [&App; N]) -> Result<[Duration; N]> {
    let mut times = apps.map(|_| Vec::new());
    for _ in 0..3 {
        for (app, times) in apps.iter().zip(&mut times) {
            times.push(app.cold_build()?);
        }
    }
    Ok(times.map(median))
}

fn rebuilds(app: &App) -> Result {
    let rebuild = |lines, edit| -> Result<Duration> {
        // The first build after a change of length also pays for the old config.
        app.write("app.rhythm", &config_of(lines, edit + 50)).and_then(|()| app.cargo(&["build"]))?;
        app.write("app.rhythm", &config_of(lines, edit)).and_then(|()| app.cargo(&["build"]))
    };
    for lines in [200, 1_000, 5_000] {
        let turns = (0..7).map(|edit| Ok((rebuild(lines, edit)?, rebuild(1, edit)?)));
        let turns = turns.collect::<Result<(Vec<_>, Vec<_>)>>()?;
        let (time, one_line) = (median(turns.0), median(turns.1));
        report(&format!("Rebuild with {lines} lines / with one"), time, one_line);
        app.write("app.rhythm", &config_of(lines, 99))?;
        let memory =
            app.peak_memory_of_build().map_or("not measured without GNU time".into(), |it| format!("{it} MiB"));
        println!("    {:.2?} more; peak memory {memory}", time.saturating_sub(one_line));
    }
    Ok(())
}

fn sizes(app: &App) -> Result {
    let plain = App::new("", PLAIN_MAIN)?.release_size()?;
    app.write("margins.rhythm", include_str!("../overlays/margins.rhythm"))?;
    let workload = include_str!("../overlays/workload.rhythm");
    for (name, config) in [("the workload", workload), ("every layer", include_str!("../overlays/every-layer.rhythm"))]
    {
        app.write("app.rhythm", config)?;
        let added = app.release_size()?.saturating_sub(plain) as f64 / 1024.0;
        println!("Stripped release binary with {name}: {added:.1} KiB more than {} KiB without", plain / 1024);
    }
    Ok(())
}
