//! What an editor is told. `¦` is the cursor.

mod support;

use proptest::prelude::*;
use rhythm_inflater::Inflater;
use rhythm_inflater::editor::{self, Analysis, Memory, Position};
use std::ops::Range;
use std::path::Path;
use support::{configs, seeded};

const TOKENS: &str = r##"{
  "space": {"md": {"$value": "16px"}, "2 xl": {"$value": "{space.md} * 2"}},
  "ink": {"$value": "#FF000080"}
}"##;
const SHARED: &str = "@gutter=8dp\n\n# Shared card\nfill\n";
const HEAD: &str = "import file=tokens.json\nimport file=shared.rhythm\n@margin=16dp\n@tint=red\n\n# First\nfill\n\n# Second\n@own=(@margin * 2)\n";

fn analyse(text: &str) -> Analysis {
    let texts = [("app.rhythm", text), ("tokens.json", TOKENS), ("shared.rhythm", SHARED), ("bad.rhythm", "@a=1\nfil")];
    let memory = Memory { texts: texts.map(|(name, text)| (name.into(), text.into())).into(), is_everything: true };
    Analysis::new(&Inflater::new(), Path::new("app.rhythm"), &memory)
}

fn at_cursor(marked: &str) -> (Analysis, Position) {
    let before = marked.split('¦').next().unwrap();
    let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
    (analyse(&marked.replace('¦', "")), Position { line: before.matches('\n').count(), column })
}

fn replaced(text: &str, range: &Range<Position>, new: &str) -> String {
    let mut lines: Vec<Vec<u16>> = text.split('\n').map(|line| line.encode_utf16().collect()).collect();
    lines[range.start.line].splice(range.start.column..range.end.column, new.encode_utf16());
    lines.iter().map(|line| String::from_utf16(line).unwrap()).collect::<Vec<_>>().join("\n")
}

/// The line, as each completion would leave it.
fn completed(line: &str) -> Vec<String> {
    let marked = format!("{HEAD}{line}");
    let (analysis, position) = at_cursor(&marked);
    let offer = editor::completions(&analysis, position).unwrap_or_default();
    offer
        .items
        .iter()
        .map(|it| replaced(&marked.replace('¦', ""), &offer.range, &it.text)[HEAD.len()..].into())
        .collect()
}

#[test]
fn a_half_typed_line_is_completed() {
    for (line, offered, not_offered) in [
        ("¦", "keyline", "left"),
        ("  gri¦ step=8dp", "  grid-lines step=8dp", "  step= step=8dp"),
        ("keyline from=top ¦", "keyline from=top distance=", "keyline from=top from="),
        ("keyline ¦ from=top", "keyline outside from=top", "keyline from= from=top"),
        ("keyline fr¦=top", "keyline from=top", "keyline from==top"),
        ("keyline from=¦", "keyline from=start", "keyline from=baseline"),
        ("check edges=start|b¦", "check edges=start|baseline", "check edges=baseline"),
        ("label text=\"😀\" color=¦", "label text=\"😀\" color=@tint", "label text=\"😀\" color=@margin"),
        ("spacing scale=@{sp¦}", "spacing scale=@{space}", "spacing scale=@{ink}"),
        ("spacing scale=4dp|@¦", "spacing scale=4dp|@gutter", "spacing scale=4dp|@tint"),
        ("inset top=@¦", "inset top=@gutter", "inset top=@tint"),
        ("inset top=(2 * @o¦", "inset top=(2 * @own", "inset top=@own"),
        ("inset top=@{¦}", "inset top=@{space.md}", "inset top=@{ink}"),
        ("inset top=(@{space.2 x¦", "inset top=(@{space.2 xl}", "inset top=(@{space.md}"),
        ("@next=@m¦", "@next=@margin", "@next=@next"),
        ("include preset=¦", "include preset=material3", "include preset=\"First\""),
        ("include overlay=\"Sh¦\"", "include overlay=\"Shared card\"", "include overlay=\"Second\""),
        ("include overlay=\"F¦", "include overlay=\"First\"", "include overlay=carbon"),
    ] {
        let lines = completed(line);
        assert!(lines.iter().any(|it| it == offered) && lines.iter().all(|it| it != not_offered), "{line}: {lines:#?}");
    }
    for line in ["// ke¦", "fill // ¦", "label text=\"a ¦\"", "# Ti¦"] {
        assert_eq!(completed(line), [""; 0], "{line}");
    }
}

#[test]
fn hovering_explains_a_word_or_gives_its_value() {
    for (line, said) in [
        ("key¦line", "One line at a `distance`"),
        ("keyline thick¦ness=1", "`thickness`: a length, by default `2px`"),
        ("keyline fr¦om=top", "`from`: an edge, required"),
        ("inset top=(1dp + @ow¦n)", "`@own` is `32dp`"),
        ("inset top=(1dp ¦+ @own)", "is `33dp`"),
        ("inset top=@{space.2 x¦l}", "is `32dp`"),
        ("fill color=@{i¦nk}", "is `#80FF0000`"),
        ("include preset=car¦bon", "columns count=16"),
    ] {
        let (analysis, position) = at_cursor(&format!("{HEAD}{line}"));
        let markdown = editor::hover(&analysis, position).unwrap().markdown;
        assert!(markdown.contains(said), "{line}: {markdown}");
    }
    let (analysis, position) = at_cursor("@a=1dp\n@b=@¦a\n@a=2dp");
    assert_eq!(editor::hover(&analysis, position).unwrap().markdown, "`@a` is `1dp`");
    let (analysis, position) = at_cursor("@¦a=\"`![x](y)\"");
    assert_eq!(editor::hover(&analysis, position).unwrap().markdown, "`@a` is `\"'![x](y)\"`");
}

#[test]
fn a_name_leads_to_where_it_is_declared() {
    for (line, file, number) in [
        ("inset top=@mar¦gin", "app.rhythm", 2),
        ("@margin=1dp\ninset top=@mar¦gin", "app.rhythm", 10),
        ("inset top=(@own + @gut¦ter)", "shared.rhythm", 0),
        ("fill color=@{in¦k}", "tokens.json", 2),
        ("include overlay=Fir¦st", "app.rhythm", 5),
        ("include overlay=\"Shared¦ card\"", "shared.rhythm", 2),
    ] {
        let (analysis, position) = at_cursor(&format!("{HEAD}{line}"));
        let found = editor::definition(&analysis, position).unwrap();
        assert_eq!((found.file.to_str().unwrap(), found.range.start.line), (file, number), "{line}");
    }
}

#[test]
fn a_quick_fix_mends_its_mistake() {
    for (line, mended) in [
        ("fil", "fill"),
        ("label text=\"😀\" colour=red", "label text=\"😀\" color=red"),
        ("fill color=ornge", "fill color=orange"),
        ("fill color=#0091EA80", "fill color=#800091EA"),
        ("fill color: red", "fill color=red"),
        ("label text=Hero image", "label text=\"Hero image\""),
        ("label text=a gravity=top|lefft", "label text=a gravity=top|left"),
        ("@tp=tpo\nkeyline from=@tp distance=1", "@tp=top\nkeyline from=@tp distance=1"),
        ("keyline from=top distance=(@margn + 1dp)", "keyline from=top distance=(@margin + 1dp)"),
        ("keyline from=top distance=@{space.mdd}", "keyline from=top distance=@{space.md}"),
        ("keyline from=top distance=1.5rem", "keyline from=top distance=24dp"),
        ("keyline from=top distance=16pd", "keyline from=top distance=16dp"),
        ("include overlay=Sharedcard", "include overlay=\"Shared card\""),
        ("include preset=carbn", "include preset=carbon"),
    ] {
        let text = format!("{HEAD}{line}");
        let fix = editor::notices(&analyse(&text)).remove(0).fix.unwrap_or_else(|| panic!("no fix for {line}"));
        let text = replaced(&text, &fix.location.range, &fix.text);
        assert_eq!(&text[HEAD.len()..], mended);
        assert!(editor::notices(&analyse(&text)).is_empty(), "{mended}");
    }
}

#[test]
fn a_mistake_in_an_import_shows_on_its_line_and_a_file_of_variables_is_fine() {
    let notice = editor::notices(&analyse("\nimport file=bad.rhythm")).remove(0);
    assert_eq!(notice.range, Position { line: 1, column: 12 }..Position { line: 1, column: 22 });
    assert_eq!(notice.message, "bad.rhythm:2:1: unknown layer `fil`\nhelp: did you mean `fill`?");
    assert_eq!(notice.related[0].location.file, Path::new("bad.rhythm"));
    assert!(editor::notices(&analyse("@margin=16dp")).is_empty());
}

#[test]
fn swatches_show_colours_as_they_are_drawn() {
    let swatches = editor::swatches(&analyse("@a=rgb(0 0 255)\nlabel text=red color=#0091EA80 // green"));
    let found: Vec<_> = swatches.iter().map(|it| (it.range.start.column, editor::spell_color(it.color))).collect();
    assert_eq!(found, [(3, "#0000FF".into()), (21, "#0091EA80".into())]);
    assert_eq!(swatches[1].color.alpha(), 0);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_answer_is_about_the_cursors_line(text in configs::mutated_config(), line in 0..5_usize) {
        let analysis = analyse(&text);
        for position in (0..60).map(|column| Position { line, column }) {
            let ranges = [editor::completions(&analysis, position).map(|it| it.range), editor::hover(&analysis, position).map(|it| it.range)];
            prop_assert!(ranges.iter().flatten().all(|it| it.start <= it.end && it.start <= position && it.end.line == line));
        }
        prop_assert!(editor::outline(&analysis).iter().all(|it| it.heading.end <= it.whole.end));
    }
}
