//! Each mistake gives one error, on its culprit, with its fix. The compiler's view is in `rhythm-macros/tests`.

mod support;

use rhythm_inflater::Inflater;
use support::only_error;

/// `«` and `»` mark what the error underlines. Its message or help must hold `words`.
#[track_caller]
fn assert_error(marked: &str, words: &str) {
    let error = only_error(Inflater::new().inflate_str(&marked.replace(['«', '»'], "")));
    let (index, line) = marked.lines().enumerate().find(|(_, line)| line.contains('«')).unwrap();
    let column = |mark| line.chars().position(|character| character == mark).unwrap();
    let span = error.span().unwrap();
    assert_eq!((span.line() as usize, span.columns()), (index + 1, column('«') + 1..column('»')), "\n{error}");
    assert!(format!("{} {}", error.message(), error.help().unwrap_or_default()).contains(words), "{words}\n{error}");
}

#[test]
fn misspellings_get_a_suggestion() {
    assert_error("«keylin» from=left distance=1", "did you mean `keyline`?");
    assert_error("fill «colour»=#FF0000", "did you mean `color`?");
    assert_error("keyline from=left «distnace»=1", "did you mean `distance`?");
    assert_error("grid-lines from=top step=«8pd»", "`8dp`");
    assert_error("keyline from=«lft» distance=1", "did you mean `left`?");
    assert_error("dimensions-label gravity=«botom»", "`bottom`");
    assert_error("fill color=«purpel»", "did you mean `purple`?");
    assert_error("@margin=1\nkeyline from=left distance=«@Margin»", "did you mean `@margin`?");
    assert_error("include preset=«bootstrap»", "did you mean `bootstrap5`?");
}

#[test]
fn with_no_near_match_the_choices_are_listed() {
    assert_error("«zebra»", "`grid-lines`");
    assert_error("keyline from=left distance=1 «zebra»=1", "`thickness`");
    assert_error("keyline from=«zebra» distance=1", "`bottom`");
    assert_error("rows count=2 align=«left»\n fill", "`center`");
    assert_error("grid-lines from=top step=«8furlongs»", "`mm`");
}

#[test]
fn files_for_older_rhythm_are_told_the_new_names() {
    assert_error("«guide» gravity=left distance=1", "`guide` is called `keyline`, and its `gravity` is called `from`");
    assert_error("grid-lines «gravity»=top step=8dp", "`gravity` is called `from`");
}

#[test]
fn bad_values_are_never_guessed_at() {
    assert_error("keyline from=left distance=«abc»", "expected a length");
    assert_error("keyline from=left distance=«16 dp»", "`16dp`");
    assert_error("keyline from=left distance=«16,5dp»", "`16.5dp`");
    assert_error("keyline from=left distance=1 outside=«yes»", "`true`");
    assert_error("keyline from=left distance=1 thickness=«-1»", "must not be negative");
    assert_error("inset width=«-1dp»\n fill", "must not be negative");
    assert_error("inset height=«-5%»\n fill", "must not be negative");
    assert_error("grid-lines from=top step=«0»", "must be more than zero");
    assert_error("fill color=«#F00»", "`#FF0000`");
    assert_error("columns count=«0»\n fill", "1");
    assert_error("columns count=«2.5»\n fill", "2.5");
    assert_error("columns «count»=auto\n fill", "needs a `width`");
    assert_error("ratio-keyline ratio=«16x9»", "16:9");
    assert_error("«keyline» from=left", "needs `distance`");
}

#[test]
fn conflicts_show_both_places() {
    assert_error("fill color=red «color»=blue", "given twice");
    assert_error("inset no-clip «clip-only»\n fill", "cannot be used together");
    assert_error("inset left=1 «start»=1\n fill", "cannot be used together");
    let error = only_error(Inflater::new().inflate_str("fill color=red color=blue"));
    assert_eq!(error.related()[0].columns(), 6..11);
}

#[test]
fn bad_arithmetic_is_named() {
    assert_error("keyline from=left distance=(«2dp * 2dp»)", "length");
    assert_error("keyline from=left distance=(«2dp / 0»)", "zero");
    assert_error("keyline from=left distance=(«2 / 2dp»)", "length");
    assert_error("keyline from=left distance=«(»2 + 2", "not closed");
    assert_error("@a=1\nkeyline from=left distance=«@a*2»", "`(@a*2)`");
}

#[test]
fn lines_out_of_order_are_errors() {
    assert_error("# A\n«# B»\nfill", "only one title");
    assert_error("fill\n«# B»\nfill", "a title cannot follow layers");
    assert_error("fill\n\n@a=1\n«# B»\nfill", "a title cannot follow variables");
    assert_error("fill\n«@a»=1", "a variable cannot follow a layer");
    assert_error("fill\n\n«@a»=1\n\nfill", "belong to no overlay");
    assert_error("inset\n    inset\n     fill\n«\t»fill", "tab width");
}

#[test]
fn strings_need_straight_closed_quotes() {
    assert_error("label text=«\"open»", "not closed");
    assert_error("label text=\"a«\\n»\"", "unknown escape");
    assert_error("label text=«two words»", "`text=\"two words\"`");
}

#[test]
fn a_value_from_a_variable_shows_its_use_and_its_declaration() {
    let error = only_error(Inflater::new().inflate_str("@a=8pd\n@b=@a\n\ngrid-lines from=top step=@b"));
    let mut places: Vec<_> = error.span().into_iter().chain(error.related()).map(ToString::to_string).collect();
    places.sort();
    assert_eq!(places, ["<inline>:1:4", "<inline>:4:26"]);
}

#[test]
fn a_mistake_causes_no_others() {
    for config in [
        "@a=8pd\ngrid-lines from=top step=@a\ngrid-lines from=left step=@a\nkeyline from=top distance=(@a * 2)",
        "@a=@missing\n@b=@a\nkeyline from=top distance=@b",
        "@a 8dp\nkeyline from=top distance=@a",
        "inst left=8dp\n  fill\n  fill",
        "columns count=x\n  fill",
        "# A\nfill colour=red\n\ninclude overlay=A\ninclude overlay=A",
    ] {
        only_error(Inflater::new().inflate_str(config));
    }
}

#[test]
fn twenty_mistakes_are_shown_in_order_and_the_rest_are_counted() {
    let errors = Inflater::new().inflate_str(&"fill colour=red\n".repeat(23)).unwrap_err();
    assert_eq!(errors.iter().map(|it| it.span().unwrap().line()).collect::<Vec<_>>(), Vec::from_iter(1..=20));
    assert_eq!(errors.omitted(), 3);
    assert!(errors.to_string().ends_with("error: and 3 more errors"));
}

#[test]
fn columns_count_characters_even_on_a_long_line() {
    let error = only_error(Inflater::new().inflate_str(&format!("label text=\"{}\" colour=red", "é".repeat(500))));
    assert!(error.to_string().contains("<inline>:1:515\n"), "{error}");
}

#[test]
fn control_codes_never_reach_the_terminal() {
    let text = only_error(Inflater::new().inflate_str("fill color=\u{1B}[2J")).to_string();
    assert!(!text.contains('\u{1B}'), "{text:?}");
}
