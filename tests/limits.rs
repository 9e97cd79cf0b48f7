//! Each limit admits its figure, and refuses one more by name.

mod support;

use rhythm_inflater::Inflater;
use rhythm_inflater::plan::{self, Imports, Input, Shape};
use support::{folder_with, only_error};

#[track_caller]
fn assert_limit(config: impl Fn(usize) -> String, limit: usize, name: &str) {
    Inflater::new().inflate_str(&config(limit)).unwrap();
    assert_refused(&config(limit + 1), name);
}

#[track_caller]
fn assert_refused(config: &str, name: &str) {
    let error = only_error(Inflater::new().inflate_str(config));
    assert!(error.to_string().contains(name), "{error}");
}

#[test]
fn a_file_is_a_mebibyte_at_most() {
    let config = |bytes: usize| format!("fill\n//{}", "x".repeat(bytes - 7));
    assert_limit(config, 1 << 20, "1 MiB");
    let folder = folder_with(&[("big", &config((1 << 20) + 1))]);
    assert!(only_error(Inflater::new().inflate_file(folder.path().join("big"))).message().contains("1 MiB"));
}

#[test]
fn layers_are_counted_after_includes() {
    assert_limit(|layers| "fill\n".repeat(layers), 20_000, "20,000");
    let doubling = |first: &str| {
        let levels = (1..30).map(|n| format!("\n# L{n}\ninclude overlay=L{0}\ninclude overlay=L{0}\n", n - 1));
        format!("# L0\n{first}\n{}", levels.collect::<String>())
    };
    assert_refused(&doubling("fill"), "20,000");
    let without_layers = Inflater::new().inflate_str(&doubling("// none")).unwrap_err();
    assert!(without_layers.to_string().contains("8 MiB"));
}

#[test]
fn groups_nest_32_deep() {
    let nested = |groups: usize| {
        (0..=groups).map(|n| format!("{}{}\n", " ".repeat(n), if n < groups { "inset" } else { "fill" })).collect()
    };
    assert_limit(nested, 32, "32 levels");
    assert_refused(&nested(1_000), "32 levels");
}

#[test]
fn parentheses_nest_32_deep() {
    let nested = |depth: usize| format!("keyline from=top distance={}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_limit(nested, 32, "32 levels");
    assert_refused(&nested(200_000), "32 levels");
}

#[test]
fn long_flat_arithmetic_does_not_overflow_the_stack() {
    for tail in ["-".repeat(100_000) + "1", "1+".repeat(100_000) + "1"] {
        Inflater::new().inflate_str(&format!("keyline from=top distance=({tail})")).unwrap();
    }
}

#[test]
fn imports_nest_32_deep() {
    let folder = folder_with(&[("33", "@a=1")]);
    for n in 0..33 {
        std::fs::write(folder.path().join(n.to_string()), format!("import file=\"{}\"\nfill", n + 1)).unwrap();
    }
    Inflater::new().inflate_file(folder.path().join("1")).unwrap();
    assert!(only_error(Inflater::new().inflate_file(folder.path().join("0"))).message().contains("32 levels"));
}

#[test]
fn cells_are_limited_in_a_layer_and_through_groups() {
    assert_limit(|count| format!("columns count={count}\n fill"), 1_000, "1,000");
    assert_limit(|count| format!("rows count={count}\n fill"), 1_000, "1,000");
    assert_limit(|count| format!("columns count=1000\n inset\n  rows count={count}\n   fill"), 100, "100,000");
    let through_include =
        |count| format!("# Cell\nrows count={count}\n fill\n\ncolumns count=1000\n include overlay=Cell");
    assert_limit(through_include, 100, "100,000");
}

#[test]
fn a_compiled_custom_layer_takes_100_arguments() {
    let planned = |count: usize| {
        let text = format!("badge{}", (0..count).map(|n| format!(" a{n}=1")).collect::<String>());
        let input = Input::Text { text: &text, imports: Imports::Refused };
        let outcome = plan::plan(&plan::deferring(["badge"]), &input, Shape::Overlays);
        outcome.overlays.ok_or(outcome.diagnostics)
    };
    assert!(planned(100).is_ok());
    assert!(only_error(planned(101)).message().contains("the limit is 100"));
}

#[test]
fn numbers_end_at_a_million() {
    assert_limit(|number| format!("keyline from=top distance={number}dp"), 1_000_000, "1,000,000");
    assert_limit(|number| format!("keyline from=top distance=-{number}"), 1_000_000, "1,000,000");
    assert_limit(|number| format!("grid-lines from=top step=1 limit={number}"), 1_000_000, "1,000,000");
    assert_limit(|number| format!("ratio-keyline ratio=1:{number}"), 1_000_000, "1,000,000");
    assert_limit(|number| format!("keyline from=top distance=(1000dp * {number})"), 1_000, "1,000,000");
    assert_refused(&format!("keyline from=top distance={}", "9".repeat(500)), "1,000,000");
}

#[test]
fn a_file_that_is_no_config_stops_being_counted() {
    let errors = Inflater::new().inflate_str(&"?\n".repeat(500_000)).unwrap_err();
    assert!(errors.to_string().ends_with("and at least 980 more errors"));
}
