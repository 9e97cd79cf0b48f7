//! Reads any text as a token file, after a first line of import options, and uses some of its tokens. What follows
//! a form feed is `u.json`, for a `$ref` to name.
#![no_main]

use rhythm_inflater::Inflater;
use rhythm_inflater::compiler::{Input, Memory, Shape, plan_with_memory};
use std::path::Path;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (options, json) = text.split_once('\n').unwrap_or(("", text));
    let config = format!("import file=t.json {options}\n@a=@{{a}}\n@b=@{{b.c}}\n@d=(@{{d}} * 2)");
    let (json, other) = json.split_once('\x0C').unwrap_or((json, ""));
    let texts = [("a".into(), config), ("t.json".into(), json.into()), ("u.json".into(), other.into())];
    let memory = Memory { texts: texts.into(), is_everything: true };
    let input = Input::File { base: Path::new(""), path: Path::new("a"), caller_folder: None };
    let outcome = plan_with_memory(&Inflater::new(), &input, &memory, Shape::Globals);
    assert!(outcome.overlays.is_some() || !outcome.diagnostics.to_string().is_empty());
});
