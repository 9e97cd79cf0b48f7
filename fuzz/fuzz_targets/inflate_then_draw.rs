//! Inflates any bytes as a config and its imports, renders the diagnostics, and draws what comes out. `fuzz/run` starts it.
#![no_main]

use rhythm_inflater::compiler::{Input, Memory, inflate};
use rhythm_inflater::{Diagnostics, Inflater};
use rhythm_runtime::text_file::decode;
use rhythm_runtime::{Canvas, Color, Insets, Metrics, Rect};
use std::path::Path;

const VISIBLE: Rect = Rect::new(-8, -8, 120, 90);
const BOUNDS: [Rect; 4] = [
    Rect::new(0, 0, 100, 80),
    Rect::new(-3000, -50_000, 3000, 50_000),
    Rect::new(5, 5, 5, 5),
    Rect::new(i32::MIN, i32::MIN, i32::MAX, i32::MAX),
];
const SCALES: [f32; 4] = [1.0, 2.625, 1e-9, 1e9];

struct Checker;

impl Canvas for Checker {
    fn fill_rect(&mut self, rect: Rect, _: Color) {
        assert!(!rect.is_empty() && rect.intersection(VISIBLE) == rect, "{rect:?}");
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(VISIBLE)
    }
}

fn check(diagnostics: &Diagnostics, bytes: &[u8]) {
    assert_eq!(diagnostics.to_string().is_empty(), diagnostics.is_empty());
    let lines = 1 + bytes.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
    let spans = diagnostics.iter().flat_map(|it| it.span().into_iter().chain(it.related()));
    for span in spans.filter(|span| !span.file().starts_with('<')) {
        assert!((1..=lines).contains(&(span.line() as usize)), "{span:?}");
        assert!(span.columns().start >= 1 && span.columns().end <= bytes.len() + 1, "{span:?}");
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the settings, so that any config is a seed as it is.
    let choice = bytes.len();
    let inflater = Inflater::new().with_magic_variables(choice.is_multiple_of(3));
    let Ok(decoded) = decode(bytes) else { return };
    // `~` starts the next file. They are `a`, `b` and `c`, and there are no others.
    let texts = ["a", "b", "c"].into_iter().zip(decoded.text.splitn(3, '~'));
    let memory = Memory { texts: texts.map(|(name, text)| (name.into(), text.into())).collect(), is_everything: true };
    let result =
        inflate(&inflater, &Input::File { base: Path::new(""), path: Path::new("a"), caller_folder: None }, &memory);
    let inflated = match result {
        Ok(inflated) => inflated,
        Err(errors) => return check(&errors, bytes),
    };
    check(&inflated.warnings, bytes);
    let metrics =
        Metrics::new(SCALES[choice % 4]).with_rtl(choice.is_multiple_of(5)).with_safe_area(Insets::new(0, 9, 0, -2));
    for overlay in inflated.value.iter().take(3) {
        overlay.draw(&mut Checker, BOUNDS[choice / 4 % 4], &metrics);
        overlay.for_each_guide(BOUNDS[0], &metrics, drop);
    }
});
