//! Draws what Rhythm 0.9.6 drew, through the macro and through the inflater.

mod support;

use rhythm_inflater::Inflater;
use rhythm_macros::include_overlays;
use rhythm_runtime::{Metrics, Overlay, Rect};
use std::collections::HashMap;
use support::{painted, screen};

static PLAIN: &[Overlay] = include_overlays!("tests/conformance/plain.rhythm");
static MAGIC: &[Overlay] = include_overlays!("tests/conformance/magic.rhythm", magic_variables);

fn assert_matches(overlays: &[Overlay], recording: &str, expected_cases: usize) {
    let cases: Vec<&str> = recording.split("case ").skip(1).collect();
    assert_eq!(cases.len(), expected_cases);
    for case in cases {
        let (header, expected) = case.split_once('\n').unwrap();
        let fields: HashMap<_, _> = header.split_whitespace().map(|field| field.split_once('=').unwrap()).collect();
        let numbers =
            |name: &str| -> Vec<i32> { fields[name].split([',', 'x']).map(|it| it.parse().unwrap()).collect() };
        let (surface, bounds) = (numbers("surface"), numbers("bounds"));
        let metrics =
            Metrics::new(fields["scale"].parse().unwrap()).with_font_scale(fields["font-scale"].parse().unwrap());
        let overlay = &overlays[fields["overlay"].parse::<usize>().unwrap()];

        let drawn: Vec<String> = painted(overlay, Rect::new(bounds[0], bounds[1], bounds[2], bounds[3]), &metrics)
            .into_iter()
            .map(|(rect, color)| (rect.intersection(screen(surface[0], surface[1])), color))
            .filter(|(rect, _)| !rect.is_empty())
            .map(|(rect, color)| {
                format!("{} {} {} {} {:08X}", rect.left, rect.top, rect.right, rect.bottom, color.to_argb())
            })
            .collect();
        assert_eq!(drawn, expected.lines().collect::<Vec<_>>(), "case {header}");
    }
}

#[test]
fn plain_cases() {
    let inflated = Inflater::new().inflate_file("tests/conformance/plain.rhythm").unwrap();
    for overlays in [PLAIN, &inflated.value] {
        assert_matches(overlays, include_str!("conformance/plain.expected"), 205);
    }
}

#[test]
fn magic_cases() {
    let inflated = Inflater::new().with_magic_variables(true).inflate_file("tests/conformance/magic.rhythm").unwrap();
    for overlays in [MAGIC, &inflated.value] {
        assert_matches(overlays, include_str!("conformance/magic.expected"), 84);
    }
}
