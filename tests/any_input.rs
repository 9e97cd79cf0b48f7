//! No input panics the inflater, and every span lies within its file.

mod support;

use proptest::prelude::*;
use proptest::sample::select;
use rhythm_inflater::{Diagnostics, Inflater, Severity};
use rhythm_runtime::Metrics;
use support::{Rectangles, configs, screen, seeded};

const MARKS: &[&[u8]] = &[b"", b"\xEF\xBB\xBF", b"\xFF\xFE"];

fn assert_spans_are_within(text: &str, diagnostics: &Diagnostics) {
    let text = text.replace("\r\n", "\n");
    let lines: Vec<&str> = text.split(['\n', '\r']).collect();
    let spans = diagnostics.iter().flat_map(|it| it.span().into_iter().chain(it.related()));
    for span in spans.filter(|span| !span.file().starts_with("<preset")) {
        let (line, columns) = (lines[span.line() as usize - 1], span.columns());
        assert!(1 <= columns.start && columns.start <= columns.end, "{span:?}");
        assert!(columns.end <= line.chars().count() + 1, "{span:?} in {line:?}");
    }
    assert_eq!(diagnostics.to_string().is_empty(), diagnostics.is_empty());
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn arbitrary_bytes(mark in select(MARKS), bytes in any::<Vec<u8>>()) {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, [mark, &bytes].concat()).unwrap();
        let text = if mark == b"\xFF\xFE" {
            let units = bytes.chunks(2).map(|pair| u16::from_le_bytes([pair[0], *pair.get(1).unwrap_or(&0xD8)]));
            String::from_utf16_lossy(&units.collect::<Vec<_>>())
        } else {
            String::from_utf8_lossy(&bytes).into()
        };
        assert_spans_are_within(&text, &Inflater::new().inflate_file(&file).map_or_else(|it| it, |it| it.warnings));
    }

    #[test]
    fn mutated_configs(text in configs::mutated_config(), is_magic in any::<bool>()) {
        match Inflater::new().with_magic_variables(is_magic).inflate_str(&text) {
            Ok(inflated) => {
                assert_spans_are_within(&text, &inflated.warnings);
                let mut canvas = Rectangles { visible: Some(screen(60, 60)), ..Rectangles::default() };
                inflated.value.iter().for_each(|it| it.draw(&mut canvas, screen(60, 60), &Metrics::new(1.5)));
            }
            Err(errors) => {
                prop_assert!(errors.iter().any(|it| it.severity() == Severity::Error));
                assert_spans_are_within(&text, &errors);
            }
        }
    }
}
