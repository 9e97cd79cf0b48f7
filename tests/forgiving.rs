//! Files as people save and type them, and the places where we draw what was meant and Rhythm did not.

mod support;

use rhythm_inflater::{Inflater, Severity};
use rhythm_runtime::{Metrics, Overlay, Rect};
use support::{look, only_error, overlay, rects, screen, spans};

const CLEAN: &str =
    "@gap=16dp\n\n# Café\ninset left=@gap no-clip\n  keyline from=left distance=8dp color=red\n\nfill\n";
const ONE: Metrics = Metrics::new(1.0);

fn inflate_bytes(bytes: &[u8]) -> Result<rhythm_inflater::Inflated<Vec<Overlay>>, rhythm_inflater::Diagnostics> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    Inflater::new().inflate_file(&file)
}

#[track_caller]
fn assert_like_clean(bytes: &[u8]) {
    let inflated = inflate_bytes(bytes).unwrap();
    assert!(inflated.warnings.is_empty(), "{}", inflated.warnings);
    let clean = Inflater::new().inflate_str(CLEAN).unwrap().value;
    assert_eq!(look(&inflated.value), look(&clean), "{}", String::from_utf8_lossy(bytes));
}

#[test]
fn typing_habits_change_nothing() {
    for (clean, typed) in [
        ("8dp", "8DP"),
        ("keyline from=left", "Keyline FROM=Left"),
        ("red", "RED"),
        ("no-clip", "No-Clip = TRUE"),
        ("=", " = "),
        ("\n", "  \t\n"),
        (" from", "\u{A0}from"),
        ("  keyline", "\u{A0}\u{A0}keyline"),
        ("  keyline", "\tkeyline"),
        ("# Café", "   #Café"),
        ("@gap=", "  @gap="),
        ("\nfill", "\n   // alone\n\nfill"),
        ("16dp", "16dp // the margin"),
        ("red", "red // a=b \"note"),
        ("no-clip\n", "no-clip\n// between\n"),
        ("fill\n", "fill"),
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("@gap=", "\u{FEFF}@gap="),
    ] {
        assert!(CLEAN.contains(clean));
        assert_like_clean(CLEAN.replace(clean, typed).as_bytes());
    }
}

#[test]
fn utf16_with_a_mark_is_read() {
    let text = format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n"));
    assert_like_clean(&text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_like_clean(&text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
}

#[test]
fn other_encodings_are_fine_only_in_comments() {
    assert_like_clean(&[b"// caf\xE9\n", CLEAN.trim_end().as_bytes(), b" // \xFF\xFE"].concat());
    for bytes in [&b"# Caf\xE9\nfill"[..], b"label text=Caf\xE9"] {
        assert_eq!(only_error(inflate_bytes(bytes)).message(), "this is not valid UTF-8");
    }
    let unmarked: Vec<u8> = CLEAN.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(only_error(inflate_bytes(&unmarked)).message().contains("UTF-16"));
}

#[test]
fn a_stray_nul_is_reported_on_its_line_and_a_picture_as_a_whole() {
    assert_like_clean(&[b"// note\0\n", CLEAN.as_bytes()].concat());
    assert_eq!(only_error(inflate_bytes(b"fill\nfill color=red\0")).span().unwrap().line(), 2);
    assert!(only_error(inflate_bytes(include_bytes!("../docs/pictures/egui-app.png"))).message().contains("binary"));
}

#[test]
fn a_false_flag_is_false() {
    assert_eq!(spans("inset width=10 no-clip=false\n keyline from=left distance=20", 100, &ONE), []);
    assert_eq!(spans("inset width=10 no-clip=true\n keyline from=left distance=20", 100, &ONE), [(18, 20)]);
}

#[test]
fn percentages_work_everywhere_and_keep_fractions() {
    assert_eq!(spans("keyline from=left distance=50%", 400, &ONE), [(198, 200)]);
    assert_eq!(spans("grid-lines from=left step=40%", 400, &ONE), [(0, 1), (160, 161), (320, 321)]);
    assert_eq!(spans("inset left=12.5%\n fill", 400, &ONE), [(50, 400)]);
}

#[test]
fn grid_lines_round_alike_at_negative_coordinates() {
    let lines = rects(&overlay("grid-lines from=left step=2.5"), Rect::new(-10, 0, 0, 5), &ONE);
    assert_eq!(lines.iter().map(|line| line.left).collect::<Vec<_>>(), [-10, -7, -5, -2]);
}

#[test]
fn a_step_under_a_pixel_is_one_pixel() {
    assert_eq!(spans("grid-lines from=left step=0.001", 3, &ONE), [(0, 1), (1, 2), (2, 3)]);
}

#[test]
fn an_inset_whose_edges_cross_draws_nothing() {
    for flag in ["", "no-clip", "clip-only"] {
        let crossed = overlay(&format!("inset left=60 right=60 {flag}\n fill\n keyline from=left distance=4"));
        assert_eq!(rects(&crossed, screen(100, 100), &ONE), [], "{flag}");
    }
}

#[test]
fn likely_slips_are_kept_with_a_warning() {
    for (config, line, message, layers_drawn) in [
        ("fill\n  fill", 2, "this layer is indented under `fill`, which is not a group", &[2][..]),
        ("inset\n\n  fill", 1, "`inset` has no layers in it, so it draws nothing", &[0, 1]),
        ("# Title\n\nfill", 1, "this overlay has no layers", &[0, 1]),
        ("@fill_colour=red\nfill", 1, "`@fill_colour` is never used, and it is not a magic variable", &[1]),
        ("@fill_color=red\nfill", 1, "`@fill_color` is never used, and magic variables are off", &[1]),
        ("// nothing", 1, "this config has no overlay", &[]),
        ("", 1, "this config has no overlay", &[]),
        (
            "when min-width=9dp max-width=9dp\n fill",
            1,
            "`max-width` is not more than `min-width`, so this never draws",
            &[0],
        ),
    ] {
        let inflated = Inflater::new().inflate_str(config).unwrap();
        let warnings: Vec<_> =
            inflated.warnings.iter().map(|it| (it.severity(), it.span().unwrap().line(), it.message())).collect();
        assert_eq!(warnings, [(Severity::Warning, line, message)]);
        assert_eq!(look(&inflated.value).iter().map(|(_, shapes)| shapes.len()).collect::<Vec<_>>(), layers_drawn);
    }
}

#[test]
fn a_rhythm_variable_does_not_become_the_default_of_a_new_argument() {
    let magic = Inflater::new().with_magic_variables(true);
    let drawn = |config: &str| rects(&magic.inflate_overlay(config).unwrap().value, screen(100, 10), &ONE);
    let used_by_name = "@columns_margin=10\ninset left=@columns_margin\n columns count=1\n  fill";
    assert_eq!(drawn(used_by_name), [Rect::new(10, 0, 100, 10)]);
    assert_eq!(drawn("@columns_margin=10\ncolumns count=1\n fill"), [Rect::new(10, 0, 90, 10)]);
}
