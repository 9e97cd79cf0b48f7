//! What a token's type, name and Figma's scopes make of its number, and what a group draws on.

mod support;

use rhythm_inflater::{Diagnostics, Inflater};
use rhythm_runtime::Metrics;
use support::{folder_with, only_error, screen};

const BRAND: &str = r#"{"space": {"md": {"$value": 24}}}"#;

fn dp(json: &str, value: &str) -> Result<i32, Diagnostics> {
    let folder = folder_with(&[("t.json", json), ("brand.json", BRAND)]);
    let config = format!("import file=t.json\nkeyline from=left distance={value}");
    let overlay = Inflater::new().with_import_folder(folder.path()).inflate_overlay(&config)?.value;
    Ok(overlay.guides(screen(1000, 9), &Metrics::new(1.0))[0].position)
}

fn assert_factor(json: &str, path: &str, percent: i32) {
    assert_eq!(dp(json, &format!("(100dp * @{{{path}}})")).unwrap(), percent, "{json}");
    assert!(only_error(dp(json, &format!("@{{{path}}}"))).message().contains("is a factor"), "{json}");
}

#[test]
fn leading_and_lh_name_line_heights() {
    let named = |name: &str, value: &str| format!(r#"{{"{name}": {{"$value": {value}}}}}"#);
    for name in ["leading.normal", "lh.2", "bodyLeading", "text-LH", "spacing.leading", "LINE_HEIGHT"] {
        assert_factor(&named(name, "1.5"), name, 150);
        assert_factor(&named(name, "\"150%\""), name, 150);
    }
    assert_factor(&named("leading.loose", "2"), "leading.loose", 200);
    for (name, value, expected) in
        [("padding.leading", "2", 2), ("leadingWidth", "\"50%\"", 500), ("misleading", "2", 2), ("leading.6", "24", 24)]
    {
        assert_eq!(dp(&named(name, value), &format!("@{{{name}}}")).unwrap(), expected, "{name}");
    }
    assert_eq!(dp(&named("a", r#"{"fontSize": 16, "leading": 1.5}"#), "@{a.leading}").unwrap(), 24);
}

/// The variable `a` is an alias of the one that is described.
fn reply(name: &str, value: &str, scopes: &str) -> String {
    format!(
        r#"{{"meta": {{"variableCollections": {{"C": {{"name": "Base", "modes": [{{"modeId": "m", "name": "Value"}}]}}}},
        "variables": {{
            "V": {{"name": "{name}", "variableCollectionId": "C", "valuesByMode": {{"m": {value}}}, "scopes": [{scopes}]}},
            "W": {{"name": "a", "variableCollectionId": "C", "scopes": ["ALL_SCOPES"],
                   "valuesByMode": {{"m": {{"type": "VARIABLE_ALIAS", "id": "V"}}}}}}}}}}}}"#
    )
}

#[test]
fn figmas_scopes_say_what_a_number_counts() {
    let both_forms = |value: &str, scopes: &str| {
        let scopes_too = format!(r#""$type": "number", "$extensions": {{"com.figma.scopes": [{scopes}]}}"#);
        let export =
            format!(r#"{{"b": {{"$value": {value}, {scopes_too}}}, "a": {{"$value": "{{b}}", {scopes_too}}}}}"#);
        [export, reply("b", value, scopes)]
    };
    for path in ["a", "b"] {
        both_forms("1.5", r#""LINE_HEIGHT""#).iter().for_each(|json| assert_factor(json, path, 150));
        both_forms("50", r#""OPACITY""#).iter().for_each(|json| assert_factor(json, path, 50));
        for (value, scopes) in [(24, r#""LINE_HEIGHT""#), (2, r#""GAP", "LINE_HEIGHT""#), (50, r#""GAP", "OPACITY""#)] {
            for json in both_forms(&value.to_string(), scopes) {
                assert_eq!(dp(&json, &format!("@{{{path}}}")).unwrap(), value, "{json}");
            }
        }
    }
    assert_factor(&reply("line-height/body", "1.5", ""), "a", 150);
}

const TYPED: &str = r#""s": {"$type": "spacing", "2": {"$value": "2"}, "6": {"$value": "6"}, "8": {"$value": 8}},
    "alias": {"$value": "{s.6}"}, "lines": {"$value": 6}, "body": {"$value": {"fontSize": "16px", "lineHeight": 1.5}}"#;

#[test]
fn a_typed_length_is_a_length_in_a_tokens_maths() {
    for (maths, expected) in [
        ("{s.6} * {body.lineHeight}", 9),
        ("{s.8} * {body.lineHeight}", 12),
        ("{body.lineHeight} * {alias}", 9),
        ("({s.2} * 2 + 2) * {body.lineHeight}", 9),
        ("{lines} * {body.lineHeight}", 144),
        ("{s.6} / {s.2} * {body.lineHeight}", 72),
        ("{s.6} * 50%", 3),
        ("16 * 50%", 8),
        ("150% * 16", 24),
        ("2 * 25%", 500),
        ("10 * 5%", 500),
    ] {
        let json = format!(r#"{{{TYPED}, "a": {{"$type": "dimension", "$value": "{maths}"}}}}"#);
        assert_eq!(dp(&json, "@{a}").unwrap(), expected, "{maths}");
    }
}

#[test]
fn a_typed_length_is_a_length_in_a_config() {
    for (value, expected) in [
        ("(@{s.6} * @{body.lineHeight})", 9),
        ("(@{body.lineHeight} * @{alias})", 9),
        ("(3 * @{s.2} * @{body.lineHeight})", 9),
        ("((@{s.8} - @{s.2}) * @{body.lineHeight})", 9),
        ("(@{s.6} / @{s.2} * @{body.lineHeight})", 72),
        ("(@{lines} * @{body.lineHeight})", 144),
    ] {
        assert_eq!(dp(&format!("{{{TYPED}}}"), value).unwrap(), expected, "{value}");
    }
}

#[test]
fn sets_agree_on_a_number_whatever_its_type() {
    let json = r#"{"global": {"a": {"value": 4, "type": "spacing"}}, "other": {"a": {"value": 4}}}"#;
    assert_eq!(dp(json, "@{a}").unwrap(), 4);
}

#[test]
fn several_parts_under_value_need_no_type() {
    let json = r#"{"body": {"value": {"fontSize": {"value": 16, "unit": "px"}, "lineHeight": 1.5}},
        "group": {"value": {"comment": "A group", "s": {"value": 2}}, "other": {"value": 3}}}"#;
    let paths = ["body.lineHeight", "body.fontSize", "body.value.fontSize", "group.value.s", "group.other"];
    assert_eq!(paths.map(|path| dp(json, &format!("@{{{path}}}")).unwrap()), [24, 16, 16, 2, 3]);
}

#[test]
fn extends_takes_a_pointer_and_is_named_if_it_is_broken() {
    let json = |source| {
        format!(
            r#"{{"space": {{"md": {{"$value": 16}}}}, "h": {{"$extends": {source}}}, "i": {{"$extends": "{{h}}"}}}}"#
        )
    };
    assert_eq!(dp(&json(r##""#/space""##), "@{h.md}").unwrap(), 16);
    assert_eq!(dp(&json(r#""brand.json#/space""#), "@{i.md}").unwrap(), 24);
    for (source, expected) in [
        (r#""{nope}""#, ": `h` draws on `nope`, which is no group"),
        (r##""#/space/nope""##, ": `h` draws on `space.nope`, which is no group"),
        (r#""brand.json#/nope""#, ": `h` draws on `nope`, which is no group in `brand.json`"),
        ("7", ": `h` draws on `7`, which is no group"),
        (r#""{space}""#, ""),
    ] {
        for path in ["h.lg", "i.lg"] {
            let error = only_error(dp(&json(source), &format!("@{{{path}}}")));
            assert_eq!(error.message(), format!("unknown token `{path}`{expected}"));
        }
    }
    assert!(only_error(dp(&json(r#""gone.json#/a""#), "@{h.md}")).message().starts_with("cannot find `gone.json`"));
}
