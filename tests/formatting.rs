//! The formatter changes how a config looks, and never what it means.

mod support;

use proptest::prelude::*;
use proptest::sample::select;
use rhythm_inflater::Inflater;
use rhythm_inflater::editor::{format_bytes, format_text};
use rhythm_runtime::Metrics;
use support::{Recorder, Shape, configs, screen, seeded};

fn formatted(text: &str) -> String {
    format_text("app.rhythm", text).unwrap()
}

#[derive(Debug, PartialEq)]
struct Drawn {
    title: Option<String>,
    shapes: Vec<Shape>,
}

/// The overlays, or the errors' messages.
fn meaning(text: &str) -> Result<Vec<Drawn>, Vec<String>> {
    let overlays = Inflater::new().inflate_str(text);
    let overlays = overlays.map_err(|errors| errors.iter().map(|it| it.message().into()).collect::<Vec<_>>())?;
    let drawn = overlays.value.iter().map(|overlay| {
        let mut canvas = Recorder { visible: Some(screen(90, 90)), ..Recorder::default() };
        overlay.draw(&mut canvas, screen(90, 90), &Metrics::new(1.5));
        Drawn { title: overlay.title().map(Into::into), shapes: canvas.shapes }
    });
    Ok(drawn.collect())
}

#[test]
fn indentation_and_spacing_are_evened_out() {
    let messy = "\n\n  @a = (1dp  + 2dp)   // kept  as is\n\n\n \n#Page  \n\tinset  top = @a   no-clip\n\t\t\t// inside\n\
        \t\t\tlabel  text=\"a  b\"//why\n// off\n\tinclude @color=red  preset=carbon\n\n";
    let tidy = "@a=(1dp  + 2dp) // kept  as is\n\n# Page\ninset top=@a no-clip\n  // inside\n  label text=\"a  b\" //why\n\
        // off\ninclude @color=red preset=carbon\n";
    assert_eq!(formatted(messy), tidy);
}

#[test]
fn each_line_keeps_its_end() {
    assert_eq!(formatted("fill \r\n fill \nfill"), "fill\r\n  fill\nfill\r\n");
    assert_eq!(meaning(&formatted("fill\r \nfill")).unwrap().len(), 2, "a CR and an LF were joined into one line end");
}

#[test]
fn the_encoding_is_kept() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_eq!(
            format_bytes("a", &utf16("\u{FEFF}#😀\n fill", order)).unwrap(),
            utf16("\u{FEFF}# 😀\nfill\n", order)
        );
    }
    assert_eq!(
        format_bytes("a", b"\xEF\xBB\xBF fill // caf\xE9 \x1A\xFF").unwrap(),
        b"\xEF\xBB\xBFfill // caf\xE9 \x1A\xFF\n"
    );
}

#[test]
fn only_a_text_that_does_not_parse_is_refused() {
    assert_eq!(formatted("my-layer  size=@unknown"), "my-layer size=@unknown\n");
    let errors = format_text("app.rhythm", "label  text=\"open").unwrap_err();
    assert!(errors.to_string().contains("app.rhythm:1:13"), "{errors}");
}

/// A valid config, spaced as no one would.
fn untidy_config() -> impl Strategy<Value = String> {
    let choices = (
        select(&["  ", "\t", "     "][..]),
        select(&["=", " = ", "\t="][..]),
        select(&["\n", "\r\n", " // a\n", "  \r"][..]),
    );
    (configs::config(), choices).prop_map(|(config, (indent, equals, end))| {
        format!("{config}\n\n\n#B\n fill")
            .replace("  ", indent)
            .replace('=', equals)
            .replace("\n\n\n", "\n \n\n")
            .replace('\n', end)
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_drawn_stays_and_a_second_run_changes_nothing(text in prop_oneof![untidy_config(), configs::mutated_config()]) {
        match format_text("app.rhythm", &text) {
            Ok(tidy) => {
                prop_assert_eq!(meaning(&tidy), meaning(&text));
                prop_assert_eq!(tidy.matches("//").count(), text.matches("//").count());
                prop_assert_eq!(&formatted(&tidy), &tidy);
            }
            Err(_) => prop_assert!(meaning(&text).is_err()),
        }
    }
}
