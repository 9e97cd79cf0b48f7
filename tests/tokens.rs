//! Design tokens, in the shapes that each producer writes.

mod support;

use rhythm_inflater::{Diagnostic, Diagnostics, Inflated, Inflater};
use rhythm_runtime::{Metrics, Overlay};
use support::{folder_with, only_error, painted, screen};

fn inflate(config: &str, files: &[(&str, &str)]) -> Result<Inflated<Vec<Overlay>>, Diagnostics> {
    let folder = folder_with(files);
    Inflater::new().with_import_folder(folder.path()).inflate_str(config)
}

fn keyline(json: &str, options: &str, arguments: &str) -> Result<Inflated<Vec<Overlay>>, Diagnostics> {
    inflate(&format!("import file=t.json {options}\nkeyline from=left {arguments}"), &[("t.json", json)])
}

/// In dp, measured at a scale of 4, where device pixels would show.
fn position(result: Result<Inflated<Vec<Overlay>>, Diagnostics>) -> f32 {
    let inflated = result.unwrap();
    assert!(inflated.warnings.is_empty(), "{}", inflated.warnings);
    inflated.value[0].guides(screen(8000, 10), &Metrics::new(4.0))[0].position as f32 / 4.0
}

fn dp(json: &str, options: &str, value: &str) -> f32 {
    position(keyline(json, options, &format!("distance={value}")))
}

fn error(json: &str, options: &str, value: &str) -> Diagnostic {
    only_error(keyline(json, options, &format!("distance={value}")))
}

fn one(value: &str) -> String {
    format!(r#"{{"a": {{"$value": {value}}}, "b": {{"$value": 8}}, "red": {{"$value": "rgb(255 0 0)"}}}}"#)
}

#[test]
fn lengths_and_maths() {
    for (value, expected) in [
        ("16", 16.0),
        (r#""16""#, 16.0),
        (r#""16px""#, 16.0),
        (r#"".25rem""#, 4.0),
        (r#""10%""#, 200.0),
        (r#"{"value": 1.5, "unit": "rem"}"#, 24.0),
        (r#"{"value": 0, "unit": ""}"#, 0.0),
        (r##"{"value": {"$ref": "#/b/$value"}, "unit": "px"}"##, 8.0),
        (r#""{b}""#, 8.0),
        (r#""{b} * 2 + 1""#, 17.0),
        (r#""{b}px-2""#, 6.0),
        (r#""-{b} + 1rem""#, 8.0),
        (r#""floor(320 / 7)""#, 45.0),
        (r#""ceil(40 * 1.08)""#, 44.0),
        (r#""round(min(1024, 700, ({b} * 76)))""#, 608.0),
        (r#""max(1rem, {b})""#, 16.0),
        (r#""roundTo(16*1.25^2)""#, 25.0),
        (r#""round(pow(2, 3) + sqrt(4) + abs(-1) + log(exp(2)))""#, 13.0),
        (r#""calc({b} / 2)""#, 4.0),
        (r#""10 % 4""#, 2.0),
        (r#""1 + {b}%3 * 2""#, 5.0),
        (r#""1rem % 5px""#, 1.0),
        (r#""9 + -7 % 4""#, 6.0),
        (r#""trunc(7.9px) - trunc(-1.5) * sign(3px)""#, 8.0),
    ] {
        assert_eq!(dp(&one(value), "", "@{a}"), expected, "{value}");
    }
}

#[test]
fn a_bare_number_is_dp_as_a_length_and_plain_as_a_factor_or_count() {
    let json = one("2");
    for (value, expected) in
        [("(@{b} / 2)", 4.0), ("(3 * @{b})", 24.0), ("(@{a} * @{b})", 16.0), ("(@{a} * 5dp)", 10.0)]
    {
        assert_eq!(dp(&json, "", value), expected, "{value}");
    }
    assert_eq!(dp(&json, "", "(@{b} + 4dp - @{a})"), 10.0);
    assert_eq!((dp(&json, "unit=rem", "@{a}"), dp(&json, "unit=rem rem=10", "@{a}")), (32.0, 20.0));
    assert_eq!(dp(&one(r#""2rem""#), "rem=10px", "@{a}"), 20.0);
    let config = "import file=t.json unit=rem\n@n=@{a}\ncolumns count=(@n + 1)\n  fill";
    let overlays = inflate(config, &[("t.json", &json)]).unwrap().value;
    assert_eq!(painted(&overlays[0], screen(90, 9), &Metrics::new(2.0)).len(), 3);
}

#[test]
fn colours_have_their_alpha_last() {
    for (value, expected) in [
        (r##""#0091EA80""##, 0x8000_91EA_u32),
        (r##""#F008""##, 0x88FF_0000),
        (r#""green""#, 0xFF00_8000),
        (r#""rgba({red}, 0.2)""#, 0x33FF_0000),
        (r#""rgba({b}, 0, 0, .2)""#, 0x3308_0000),
        (r#"{"colorSpace": "srgb", "components": [1, "none", 0.2], "alpha": 0.2}"#, 0x33FF_0033),
        (r#"{"colorSpace": "hsl", "components": [120, 100, 50]}"#, 0xFF00_FF00),
        (r##"{"colorSpace": "oklch", "components": [0.7, 0.3, 328], "alpha": 0.2, "hex": "#ff00ff"}"##, 0x33FF_00FF),
        (r##""#3366ff", "alpha": 0.4"##, 0x6633_66FF),
        (r##""#3366ff80", "alpha": 1"##, 0xFF33_66FF),
        (r##""#3366ff80", "alpha": null"##, 0x8033_66FF),
        (r#""{red}", "alpha": "20%""#, 0x33FF_0000),
        (r#""green", "alpha": 0.2"#, 0x3300_8000),
        (r#"{"colorSpace": "hsl", "components": [120, 100, 50]}, "alpha": 0.2"#, 0x3300_FF00),
        (r#""{red}", "$extensions": {"studio.tokens": {"modify": {"type": "alpha", "value": "0.2"}}}"#, 0x33FF_0000),
    ] {
        let overlays = keyline(&one(value), "", "distance=5 color=@{a}").unwrap().value;
        assert_eq!(painted(&overlays[0], screen(9, 9), &Metrics::new(1.0))[0].1.to_argb(), expected, "{value}");
    }
}

#[test]
fn groups_pointers_and_odd_names() {
    let json = r##"// Comments and trailing commas.
    {
        "base": {"$type": "dimension", "$root": {"$value": "1px"}, "s": {"$value": "2px"}, "in": {"m": {"$value": 3}}},
        "wide": {"$extends": "{base}", "s": {"$value": "4px"}, "in": {"l": {"$value": 5}}},
        "copy": {"$ref": "#/wide"},
        "a/b (x)": {"0.5": {"$value": 6}},
        "pointer": {"$ref": "#/a~1b%20(x)/0.5"},
        "text": {"$type": "typography", "$value": {"lineHeight": "7px", "ratio": "150%"}},
        "old": {"value": {"value": "{old.other.value}"}, "other": {"value": 8, "attributes": {"value": "x"}}},
        "broken": {"$value": "{nowhere}"},
    }"##;
    let values =
        ["base.$root", "base.s", "wide.in.m", "copy.s", "copy.in.l", "pointer", "text.lineHeight", "old.value"];
    for (path, expected) in values.into_iter().zip(1..) {
        assert_eq!(dp(json, "", &format!("@{{{path}}}")), expected as f32, "{path}");
    }
    assert_eq!(dp(json, "", "(@{a/b (x).0.5} * @{text.ratio})"), 9.0);
    assert_eq!(error(json, "", "@{s}").help(), Some("did you mean `@{base.s}`?"));
}

const SETS: &str = r#""core": {"unit": {"value": "4"}, "gap": {"value": "{unit} * {density}"}},
    "compact, small": {"density": {"value": "1"}, "same": {"value": "3"}},
    "roomy": {"density": {"value": "2"}, "same": {"value": "3px"}, "extra": {"value": 9}}"#;
const THEMES: &str = r#""$themes": [
    {"name": "Compact", "group": "Size", "selectedTokenSets": {"core": "source", "compact, small": "enabled"}},
    {"name": "Roomy", "group": "Size", "selectedTokenSets": {"core": "source", "roomy": "enabled"}}]"#;

#[test]
fn a_set_is_asked_for_only_if_it_matters() {
    let (plain, themed) = (format!("{{{SETS}}}"), format!("{{{SETS}, {THEMES}}}"));
    assert_eq!(
        [dp(&plain, "", "@{unit}"), dp(&plain, "", "@{extra}"), dp(&plain, "", "@{roomy.density}")],
        [4.0, 9.0, 2.0]
    );
    let asked = error(&plain, "", "@{gap}");
    assert_eq!(asked.message(), "the value of `density` depends on the set");
    assert_eq!(asked.help(), Some("choose on the `import` line, as in `sets=\"core, roomy\"`"));
    assert_eq!(dp(&plain, "sets=\"core, roomy\"", "@{gap}"), 8.0);
    assert_eq!(dp(&plain, "sets=\"core, roomy, compact, small\"", "@{gap}"), 4.0);
    assert_eq!(error(&plain, "sets=core", "@{extra}").message(), "`extra` is in none of the chosen sets");
    assert_eq!(error(&plain, "sets=cor", "1").help(), Some("did you mean `core`?"));

    assert!(error(&themed, "", "@{gap}").help().unwrap().ends_with("the themes are `Compact` and `Roomy`"));
    assert_eq!([dp(&themed, "theme=Compact", "@{gap}"), dp(&themed, "theme=Size/Roomy", "@{gap}")], [4.0, 8.0]);
    assert_eq!(dp(&themed.replace("enabled", "ENABLED"), "theme=Roomy", "@{gap}"), 8.0);
    let both = error(&themed, "theme=\"Compact,Roomy\"", "@{gap}");
    assert_eq!(both.message(), "`Compact` and `Roomy` are both themes of `Size`");
    assert_eq!(dp(&themed, "theme=\"Roomy,Size/Roomy\"", "@{gap}"), 8.0);
    let active = format!(r#"{{{SETS}, {THEMES}, "$metadata": {{"activeThemes": ["Size/Compact"]}}}}"#);
    assert_eq!([dp(&active, "", "@{gap}"), dp(&active, "", "@{extra}")], [4.0, 9.0]);
    let ordered = format!(r#"{{{SETS}, "$metadata": {{"tokenSetOrder": ["core", "roomy", "compact, small"]}}}}"#);
    assert!(
        keyline(&ordered, "", "distance=@{gap}").unwrap().warnings.to_string().contains("`compact, small` is used")
    );
}

#[test]
fn aliases_cross_files_and_a_later_file_wins() {
    let files = [
        ("a.tokens", r#"{"gap": {"$value": "{unit} * 2"}, "unit": {"$value": 1}}"#),
        ("b.json", r#"{"unit": {"$value": 0.5}}"#),
        ("shared.rhythm", "import file=a.tokens\nimport file=b.json unit=rem"),
    ];
    assert_eq!(position(inflate("import file=shared.rhythm\nkeyline from=left distance=@{gap}", &files)), 16.0);
}

#[test]
fn a_config_may_still_have_any_extension() {
    assert_eq!(dp("// Not JSON.\n@m=3dp", "", "@m"), 3.0);
    assert_eq!(error("@m=3dp", "theme=Dark", "@m").message(), "`theme` is for token files, and this is a config");
}

#[test]
fn json_inside_something_else_is_refused_as_json() {
    for text in ["```json\n{\"a\": {\"$value\": 1}}\n```", "export default {\n  a: {value: 1},\n};"] {
        let error = error(text, "", "@{a}");
        assert!(error.message().starts_with("this is not valid JSON"), "{error}");
        assert_eq!(error.span().map(|span| (span.file(), span.line())), Some(("t.json", 1)));
    }
}

#[test]
fn an_empty_token_file_opens_with_a_warning() {
    let warnings = keyline("\n", "", "distance=1").unwrap().warnings;
    assert_eq!(warnings.iter().map(Diagnostic::message).collect::<Vec<_>>(), ["this file is empty"]);
}

#[test]
fn errors_show_both_files() {
    let json = "{\n\"a\": {\"$value\": \"{b}\"},\n\"b\": {\"$value\": \"2 * {a}\"},\n\"space\": {\"md\": {\"$value\": \"2em\", \"$type\": \"dimension\"}}}";
    let lines = |error: &Diagnostic| {
        error
            .span()
            .into_iter()
            .chain(error.related())
            .map(|it| format!("{}:{}", it.file(), it.line()))
            .collect::<Vec<_>>()
    };
    let cycle = error(json, "", "@{a}");
    assert_eq!(cycle.message(), "tokens refer to each other: `a` -> `b` -> `a`");
    assert_eq!(lines(&cycle), ["<inline>:2", "t.json:2", "t.json:3"]);
    let unit = error(json, "", "@{space.md}");
    assert_eq!(unit.message(), "cannot use the token `space.md`: the unit `em` has no size in dp");
    assert_eq!(lines(&unit), ["<inline>:2", "t.json:4"]);
    assert_eq!(error(json, "", "@{spaec.md}").help(), Some("did you mean `@{space.md}`?"));
    assert_eq!(error(json, "", "@{space}").help(), Some("it is a group, of `md`"));
    assert_eq!(error(json, "", "@space.md").help(), Some("a token's path goes in braces: `@{space.md}`"));
    assert_eq!(lines(&error("{\n\"a\" 1}", "", "@{a}")), ["t.json:2", "<inline>:1"]);
}

#[test]
fn what_is_no_single_length_is_refused() {
    for (value, expected) in [
        (r#""{b} {b}""#, "several values"),
        (r#""{b} -2""#, "several values"),
        ("[1, 2]", "a list of 2 values"),
        (r#"{"x": 1, "y": 2}"#, "several parts"),
        (r#""{red}""#, "the token is the colour #FFFF0000"),
        (r#""{c}""#, "it refers to the unknown token `c`"),
        (r#""{b} / 0""#, "divides by zero"),
        (r#""{b} % 0""#, "divides by zero"),
        (r#""{b}sp + 1px""#, "mixes `sp` with another unit"),
        (r#""{red}", "alpha": 40"#, "its `alpha` is 40, and must be from 0 to 1"),
        (r#""sqrt(-1)""#, "no finite number"),
        ("1e999", "too large"),
        ("null", "`null`"),
    ] {
        let error = error(&one(value), "", "@{a}");
        assert!(error.message().contains(expected), "{value}: {error}");
    }
}

#[test]
fn limits_refuse_and_shared_aliases_are_worked_out_once() {
    let chain = |length, value: fn(usize) -> String| {
        let tokens: String =
            (0..length).map(|index| format!(r#""t{index}": {{"$value": "{}"}},"#, value(index + 1))).collect();
        format!(r#"{{{tokens} "t{length}": {{"$value": 1}}}}"#)
    };
    assert_eq!(dp(&chain(50, |next| format!("{{t{next}}} * {{t{next}}}")), "", "@{t0}"), 1.0);
    assert!(error(&chain(5000, |next| format!("{{t{next}}}")), "", "@{t0}").message().contains("256 levels"));
    assert!(error(&one(&format!("\"{}1\"", "(".repeat(9000))), "", "@{a}").message().contains("256 levels"));
    assert!(error(&"{\"a\":".repeat(9000), "", "1").message().contains("JSON"));
    assert!(
        error(r#"{"a": {"$extends": "{a.a}"}, "b": {"$value": 1}}"#, "", "@{a.x}").message().contains("256 levels")
    );
    assert!(error(&" ".repeat(33 << 20), "", "1").message().contains("32 MiB"));
    assert_eq!(dp(&format!("{}{}", one("5"), " ".repeat(9 << 20)), "", "@{a}"), 5.0);
}

#[test]
fn utf_16_and_a_byte_order_mark() {
    let (folder, text) = (folder_with(&[]), format!("\u{FEFF}{}", one("5")));
    for bytes in [text.clone().into_bytes(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        std::fs::write(folder.path().join("t.JSON"), bytes).unwrap();
        let inflater = Inflater::new().with_import_folder(folder.path());
        assert_eq!(position(inflater.inflate_str("import file=t.JSON\nkeyline from=left distance=@{a}")), 5.0);
    }
}

#[test]
fn a_top_group_that_extends_another_is_not_taken_for_a_set() {
    let json = r##"{"a": {"$value": "{c} * 2"}, "b": {"$extends": "{e}"}, "d": {"$ref": "#/b/x"}, "e": {"c": {"$value": 6}}}"##;
    assert_eq!(error(json, "", "@{missing}").message(), "unknown token `missing`");
}

#[test]
fn a_shadow_has_its_alpha_beside_its_colour() {
    let json = one(r#"[{"color": "{red}", "alpha": 0.2, "edge": "{red}"}]"#);
    for (part, expected) in [("color", 0x33FF_0000), ("edge", 0xFFFF_0000)] {
        let overlays = keyline(&json, "", &format!("distance=5 color=@{{a.0.{part}}}")).unwrap().value;
        assert_eq!(painted(&overlays[0], screen(9, 9), &Metrics::new(1.0))[0].1.to_argb(), expected);
    }
}

#[test]
fn sp_follows_the_font_scale() {
    let typography = r#"{"fontSize": "10sp", "lineHeight": 1.6}"#;
    for (value, path) in [
        (r#""16sp""#, "a"),
        (r#"{"value": 16, "unit": "sp"}"#, "a"),
        (r#""max(2sp, 6sp * 2) + 4sp""#, "a"),
        (typography, "a.lineHeight"),
    ] {
        let overlays = keyline(&one(value), "", &format!("distance=@{{{path}}}")).unwrap().value;
        assert_eq!(
            overlays[0].guides(screen(99, 9), &Metrics::new(2.0).with_font_scale(1.5))[0].position,
            48,
            "{value}"
        );
    }
}

const TYPE: &str = r##"{
    "size": {"$value": 16}, "lines": {"$value": 3}, "ratio": {"$type": "number", "$value": 1.5},
    "loose": {"$type": "lineHeights", "$value": "150%"}, "font": {"line-height-2": {"$value": 1.5}},
    "half": {"$type": "opacity", "$value": "50%"}, "underlineHeight": {"$value": 1.5},
    "rule": {"lineHeight": {"$type": "dimension", "$value": 1}},
    "body": {"$type": "typography", "$value": {"fontSize": "{size}", "lineHeight": "{ratio}", "paragraphSpacing": 2}},
    "title": {"$value": {"fontSize": {"value": 2, "unit": "rem"}, "lineHeight": "{loose}"}},
    "figma": {"type": "typography", "value": {"fontSize": "16", "lineHeight": "20"}},
    "fluid": {"$value": {"fontSize": "{nowhere}", "lineHeight": 1.5}},
    "copy": {"$value": "{body}"}, "pointer": {"$ref": "#/body/$value/lineHeight"},
    "product": {"$value": "{size} * {body.lineHeight}"}, "twice": {"$value": "{body.lineHeight} * 2 + 1px"},
    "looser": {"$value": "{loose} * 2"}
}"##;

#[test]
fn a_line_height_counts_font_sizes() {
    for (value, expected) in [
        ("@{body.lineHeight}", 24.0),
        ("@{title.lineHeight}", 48.0),
        ("@{copy.lineHeight}", 24.0),
        ("@{pointer}", 24.0),
        ("@{twice}", 49.0),
        ("(@{body.lineHeight} / 2 + 1dp)", 13.0),
        ("(10 * @{body.lineHeight})", 240.0),
        ("(@{lines} * @{body.lineHeight})", 72.0),
        // As a factor.
        ("(@{body.fontSize} * @{body.lineHeight})", 24.0),
        ("(@{title.lineHeight} * @{title.fontSize})", 48.0),
        ("(10dp * @{body.lineHeight})", 15.0),
        ("(36dp / @{body.lineHeight})", 24.0),
        ("(16 * @{loose})", 24.0),
        ("(@{fluid.lineHeight} * @{size})", 24.0),
        ("(@{lines} * @{half})", 1.5),
        ("@{product}", 24.0),
        // No factors.
        ("@{figma.lineHeight}", 20.0),
        ("@{body.paragraphSpacing}", 2.0),
        ("@{underlineHeight}", 1.5),
        ("@{rule.lineHeight}", 1.0),
    ] {
        assert_eq!(dp(TYPE, "", value), expected, "{value}");
    }
    assert_eq!(dp(TYPE, "unit=rem rem=2dp", "@{body.lineHeight}"), 48.0);
    assert_eq!(dp(TYPE, "unit=rem", "@{font.line-height-2}"), 24.0);
}

#[test]
fn a_line_height_is_its_factor_as_a_constant() {
    mod text {
        rhythm_macros::include_constants!("tests/constants/text.rhythm");
    }
    assert_eq!([text::FACTOR, text::LOOSE, text::LINE, text::ROW], [1.5_f32, 2.0, 24.0, 28.0]);
}

#[test]
fn a_factor_with_no_size_is_no_length() {
    for value in ["@{loose}", "@{font.line-height-2}", "@{fluid.lineHeight}", "@{half}", "@{looser}", "(@{loose} * 2)"]
    {
        let error = error(TYPE, "", value);
        assert_eq!(error.message(), format!("expected a length, but `{value}` is a factor, with no size to go by"));
        assert!(error.help().unwrap().ends_with(&format!("`(16dp * {value})`")), "{error}");
    }
    assert!(error(TYPE, "", "(@{loose} + 4dp)").message().starts_with("cannot add a length and a factor"));
}
