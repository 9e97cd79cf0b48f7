//! Extending the inflater, and what it gives back.

mod support;

use rhythm_inflater::{Diagnostics, FactoryError, Inflater};
use rhythm_runtime::{Color, Edge, Fill, Inset, Keyline, Layer, Length, Metrics, Overlay, OwnedNode, Rect};
use support::{look, only_error, overlay, painted, rects, screen};

fn drawn(node: OwnedNode) -> Vec<Rect> {
    rects(&Overlay::from_iter([node]), screen(100, 100), &Metrics::new(1.0))
}

fn with_margins() -> Inflater {
    Inflater::new().with_factory("margin", |line| {
        let (size, color) = (line.required::<Length>("size")?, line.optional("color")?);
        if size == Length::ZERO {
            return Err(line.reject("size", "a margin cannot be empty"));
        }
        let from = if line.parent() == Some("rows") { Edge::Top } else { Edge::Left };
        Ok(Keyline::new(from, size).with_color(color.unwrap_or(Color::BLACK)))
    })
}

#[test]
fn results_and_errors_can_cross_threads() {
    fn send<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    assert_eq!(send(send(Inflater::new()).inflate_str("# A\nfill").unwrap()).value[0].title(), Some("A"));
    let error: Box<dyn std::error::Error + Send + Sync> = Inflater::new().inflate_str("fil").unwrap_err().into();
    assert!(send(error).is::<Diagnostics>());
}

#[test]
fn an_empty_inflater_knows_only_what_it_is_given() {
    assert_eq!(only_error(Inflater::empty().inflate_str("fill")).message(), "unknown layer `fill`");
    let tint = Inflater::empty().with_layer::<Fill>("tint").inflate_str("tint color=red").unwrap().value;
    assert_eq!(look(&tint), look(&[overlay("fill color=red")]));
}

#[test]
fn a_clone_is_extended_alone() {
    let original = Inflater::new();
    let clone = original.clone().with_alias("tint", "fill").unwrap().with_variable("@ink", "red").unwrap();
    clone.inflate_str("tint color=@ink").unwrap();
    assert!(original.inflate_str("tint").is_err() && original.inflate_str("fill color=@ink").is_err());
}

#[test]
fn bad_aliases_and_variables_are_refused_when_given() {
    assert_eq!(only_error(Inflater::new().with_alias("guide", "keylin")).help(), Some("did you mean `keyline`?"));
    for (name, value) in [("a b", "1"), ("", "1"), ("a", ""), ("a", "1\nfill"), ("a", "\"open")] {
        only_error(Inflater::new().with_variable(name, value));
    }
}

#[test]
fn one_overlay_or_layer_means_exactly_one() {
    let inflater = Inflater::new();
    assert_eq!(drawn(inflater.inflate_layer("inset left=9\n fill").unwrap().value), [Rect::new(9, 0, 100, 100)]);
    assert_eq!(only_error(inflater.inflate_layer("fill\nfill")).message(), "expected one layer, found 2");
    assert_eq!(only_error(inflater.inflate_overlay("")).message(), "expected one overlay, found none");
    assert_eq!(only_error(inflater.inflate_overlay("fill\n\nfill")).span().unwrap().line(), 3);
}

#[test]
fn layers_go_into_an_existing_group_unless_there_is_an_error() {
    let inflater = with_margins();
    let mut rows = inflater.inflate_layer("rows count=1\n fill").unwrap().value;
    inflater.inflate_into(&mut rows, "margin size=10").unwrap();
    inflater.inflate_into(&mut rows, "fill\nfil").unwrap_err();
    assert_eq!(drawn(rows), [screen(100, 100), Rect::new(0, 8, 100, 10)]);
    assert!(only_error(inflater.inflate_into(&mut OwnedNode::new(Fill::new()), "fill")).message().contains("group"));
}

#[test]
fn a_closure_gets_variables_magic_variables_and_its_parent() {
    let config = "@margin_color=red\n@size=10\nmargin size=@size\nrows count=1\n margin size=20 color=blue";
    let inflated = with_margins().with_magic_variables(true).inflate_overlay(config).unwrap();
    assert!(inflated.warnings.is_empty(), "{}", inflated.warnings);
    assert_eq!(
        painted(&inflated.value, screen(50, 50), &Metrics::new(1.0)),
        [
            (Rect::new(8, 0, 10, 50), Color::from_argb(0xFFFF_0000)),
            (Rect::new(0, 18, 50, 20), Color::from_argb(0xFF00_00FF))
        ]
    );
}

#[test]
fn a_closure_gets_the_usual_errors() {
    for (config, message, column) in [
        ("margin", "`margin` needs `size`", 1),
        ("margin sise=1", "`margin` has no argument `sise`", 8),
        ("margin size=1 colour=red", "`margin` has no argument `colour`", 15),
        ("margin size=red", "expected a length, found `red`", 13),
        ("margin size=0", "a margin cannot be empty", 13),
    ] {
        let error = only_error(with_margins().inflate_str(config));
        assert_eq!((error.message(), error.span().unwrap().columns().start), (message, column));
    }
    let failing = Inflater::new().with_factory("odd", |_| Err::<Fill, _>(FactoryError::new("not today")));
    assert_eq!(only_error(failing.inflate_str("odd")).message(), "not today");
}

#[test]
fn the_fallback_is_asked_about_unknown_names_and_may_decline() {
    let inflater = Inflater::new().with_fallback(|line| {
        let Some(Ok(left)) = line.type_name().strip_prefix("indent-").map(str::parse) else { return Ok(None) };
        line.take_children();
        Ok(Some(Box::new(Inset::new().with_left(Length::px(left))) as Box<dyn Layer>))
    });
    assert_eq!(drawn(inflater.inflate_layer("indent-8\n fill").unwrap().value), [Rect::new(8, 0, 100, 100)]);
    assert_eq!(only_error(inflater.inflate_str("fil")).help(), Some("did you mean `fill`?"));
}
