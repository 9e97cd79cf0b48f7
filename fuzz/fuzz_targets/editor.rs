//! Formats any bytes twice, and asks an editor's questions about them.
#![no_main]

use rhythm_inflater::Inflater;
use rhythm_inflater::editor::{self, Analysis, Memory, Position};
use std::path::Path;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let analyse = |text: &str| {
        let memory = Memory { texts: [("a".into(), text.into())].into(), is_everything: true };
        Analysis::new(&Inflater::new(), Path::new("a"), &memory)
    };
    let (analysis, _) = (analyse(&text), editor::format_bytes("a", bytes));
    if let Ok(tidy) = editor::format_text("a", &text) {
        assert_eq!(editor::format_text("a", &tidy).as_ref(), Ok(&tidy));
        let titles = |analysis| editor::outline(analysis).into_iter().map(|it| it.title).collect::<Vec<_>>();
        assert_eq!(titles(&analyse(&tidy)), titles(&analysis));
    }
    editor::notices(&analysis);
    editor::swatches(&analysis);
    for column in (bytes.len() % 7..70).step_by(7) {
        let position = Position { line: bytes.len() % 3, column };
        editor::completions(&analysis, position);
        editor::hover(&analysis, position);
        editor::definition(&analysis, position);
    }
});
