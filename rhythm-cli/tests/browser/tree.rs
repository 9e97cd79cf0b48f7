//! The tree of boxes on a web page, as `rhythm boxes` prints it.

use crate::support::Folder;
use serde_json::{Value, json};

const PLAIN: &str =
    "<!doctype html><meta charset=utf-8><style>body, p { margin: 0; font: 16px/24px sans-serif }</style>";

/// Every box, each after its parent.
struct Tree(Vec<Value>);

impl Tree {
    fn of(body: &str) -> Self {
        Self::with("", body)
    }

    fn with(options: &str, body: &str) -> Self {
        let folder = Folder::new();
        folder.write("page.html", &format!("{PLAIN}{body}"));
        let printed = folder.run(&format!("boxes --url page.html --size 400x600 {options}"), 0).stdout;
        // A line at a time, as the list may be deeper than serde_json reads.
        let lines = printed.lines().filter_map(|line| line.find("{\"name\"").map(|start| &line[start..]));
        Self(lines.map(box_in).collect())
    }

    #[track_caller]
    fn get(&self, name: &str) -> &Value {
        self.0.iter().find(|it| it["name"] == name).unwrap_or_else(|| panic!("no {name} in {:?}", self.all("name")))
    }

    fn all(&self, member: &str) -> Vec<&str> {
        self.0.iter().map(|it| text(it, member)).collect()
    }

    fn stands_before_guides(it: &Value) -> bool {
        let is_by_default = !["surface", "group"].contains(&text(it, "kind"));
        it.get("judged").map_or(is_by_default, |judged| judged == "always")
    }

    /// The name and left edge of what guides judge.
    fn judged(&self) -> Vec<(&str, f64)> {
        let judged = self.0.iter().filter(|it| Self::stands_before_guides(it) && it["aside"].is_null());
        judged.map(|it| (text(it, "name"), it["left"].as_f64().unwrap())).collect()
    }

    fn set_aside(&self) -> Vec<&str> {
        let aside = self.0.iter().filter(|it| Self::stands_before_guides(it) && it["aside"] == "hidden");
        aside.map(|it| text(it, "name")).collect()
    }

    /// Its hold on each axis, and its loose sides.
    fn seat(&self, name: &str) -> String {
        let stated = &self.get(name)["stated"];
        let loose = ["left", "top", "right", "bottom"].into_iter().filter(|side| stated["loose"][side] == true);
        let hold = ["x", "y"].map(|axis| stated["hold"][axis].as_str().unwrap_or("none"));
        format!("{}: {}", hold.join(" "), loose.collect::<Vec<_>>().join(" "))
    }

    fn stated(&self, name: &str, member: &str, part: &str) -> Option<f64> {
        self.get(name)["stated"][member][part].as_f64()
    }
}

fn box_in(line: &str) -> Value {
    let closed = if line.ends_with('[') { format!("{line}]}}") } else { line.into() };
    serde_json::Deserializer::from_str(&closed).into_iter().next().unwrap().unwrap()
}

fn text<'a>(it: &'a Value, member: &str) -> &'a str {
    it[member].as_str().unwrap()
}

#[test]
fn what_is_laid_out_is_a_box_of_the_kind_that_it_paints() {
    let tree = Tree::of(
        r#"<style>input::after { content: "x"; position: absolute; inset: 0; width: 9px; height: 9px; transform: translate(-50%) }
        .icon::before { content: "+" } [type=radio] { position: absolute; opacity: 0 }
        label::before { content: ""; position: absolute; left: 3px; top: 2px; width: 16px; height: 16px; border: 2px solid }</style>
        <div class=card style="border: 2px solid"><div style="display: contents"><p>One <b>two</b> <code style="background: red">x</code></p></div>
        <div class=spacer style="height: 8px"></div><div class=empty></div><i class=icon></i></div>
        <div role=progressbar style="height: 4px"><div class=bar style="width: 30%; height: 4px; background: red"></div></div>
        <div class=choice style="position: relative; padding-left: 30px"><input type=radio id=r><label for=r>Yes</label></div>
        <form style="position: relative"><input></form>"#,
    );
    let seen: Vec<_> = tree.all("key").into_iter().zip(tree.all("kind")).skip(2).collect();
    let expected = [
        ("div.card", "surface"),
        ("div.card > p", "group"),
        ("div.card > p > text", "text"),
        ("div.card > p > code", "surface"),
        ("div.card > div.spacer", "group"),
        ("div.card > i.icon", "picture"),
        ("div[progressbar]", "control"),
        ("div[progressbar] > div.bar", "surface"),
        ("div.choice", "group"),
        ("div.choice > label", "control"),
        ("div.choice > label > ::before", "control"),
        ("div.choice > text", "text"),
        ("form", "group"),
        ("form > input[text]", "control"),
    ];
    assert_eq!(seen.iter().map(|(key, kind)| (&key["html > body > ".len()..], *kind)).collect::<Vec<_>>(), expected);
    assert_eq!(tree.judged(), [("p One two x", 2.0), ("div.choice Yes", 30.0), ("input", 0.0)]);
    assert_eq!(
        [&tree.get("label::before")["left"], &tree.get("label::before")["right"]].map(Value::as_f64),
        [Some(3.0), Some(23.0)]
    );
    assert_eq!(tree.get("div.card")["border"]["top"].as_f64(), Some(2.0));
}

#[test]
fn a_painted_edge_is_judged_in_place_of_what_is_inside_it() {
    let tree = Tree::of(
        r#"<body style="margin: 0 16px"><style>.painted { padding: 0 8px; background: teal }</style>
        <p><span class=painted style="display: inline-block">Tag</span></p>
        <div style="display: flex"><b class=painted>Badge</b></div>
        <p><span class=painted style="display: inline-block; background: white">Unseen</span></p>
        <a class=painted style="display: block; text-align: center">Pay</a><p class=painted>Notice</p>
        <div style="display: flex; border: 1px solid; padding: 4px 8px"><input name=q style="flex: 1; border: 0"></div>
        <button style="display: block">Save</button><div role=button><p>Title</p><p>Detail</p></div>"#,
    );
    let expected = [
        ("span.painted Tag", 16.0),
        ("b.painted Badge", 16.0),
        ("span.painted Unseen", 24.0),
        ("a.painted Pay", 16.0),
        ("p.painted Notice", 24.0),
        ("input q", 16.0),
        ("button Save", 16.0),
        ("div Title Detail", 16.0),
    ];
    assert_eq!(tree.judged(), expected);
    let label = tree.0.iter().find(|it| text(it, "key").ends_with("button > text")).unwrap();
    assert_eq!([&label["judged"], &tree.get("p Detail")["judged"]], ["never", "on-request"]);
}

#[test]
fn a_key_has_nothing_that_changes_between_builds_or_runs() {
    let cases = [
        ("class='wide card is-active open odd' id=':r1:'", "div.card.wide"),
        ("class='css-1x9k2 svelte-1abc Card_title__a8f3'", "div.Card_title"),
        ("class='sc-AxjAm kXyZab _title_1x9k2_12'", "div.title"),
        ("class='row-17 col-6 h2 is-primary card__body tab--selected'", "div.card__body.col-6.h2.is-primary.row-*"),
        (
            "class='e1x9k2ab0 text-gray-500 w-[3rem] MuiCard-root Mui-focused'",
            "div.MuiCard-root.text-gray-500.w-[3rem]",
        ),
        ("data-testid='row-17' role=row", "div[row-*]"),
        ("data-testid='a > b-3f2b8c1e-aaaa-4bbb-8ccc-0123456789ab'", "div[a_>_b-*]"),
        ("role=listitem", "div[listitem]"),
    ];
    let body = cases.map(|(attributes, _)| format!("<div {attributes} style='height: 9px'></div>")).concat();
    let tree = Tree::of(&format!("<body class=sidebar-mini>{body}<input type=checkbox>"));
    let steps = cases.iter().map(|(_, step)| *step).chain(["input[checkbox]"]);
    assert_eq!(tree.all("key")[2..], steps.map(|step| format!("html > body > {step}")).collect::<Vec<_>>());
}

#[test]
fn what_is_covered_or_scrolled_away_is_set_aside() {
    let tree = Tree::of(
        r#"<style>section { position: relative } i { position: absolute; inset: 0; background: white; pointer-events: none }</style>
        <section><p>Covered</p><i></i></section><section><p>Dimmed</p><i style="opacity: 0.5"></i></section>
        <section><i></i><p style="position: relative">Above</p></section><section><p>Over</p><i style="z-index: -1"></i></section>
        <section><p>Half covered</p><i style="left: 30px"></i></section>
        <div id=list style="height: 24px; overflow: auto"><p>Past</p><p>Here</p><p>Ahead</p></div>
        <div style="height: 0; overflow: hidden"><p>Folded</p></div>
        <section style="margin-top: 900px"><p>Far</p><i></i></section><script>list.scrollTop = 24</script>"#,
    );
    assert_eq!(tree.set_aside(), ["p Covered", "p Past", "p Ahead", "p Far"]);
    assert_eq!(tree.judged(), ["p Dimmed", "p Above", "p Over", "p Half covered", "p Here"].map(|name| (name, 0.0)));
    assert_eq!(tree.get("div#list")["scrolls"]["y"], true);
}

#[test]
fn a_modal_dialog_escapes_its_parents_and_covers_the_page() {
    let native = Tree::of(
        r#"<p>Behind</p><div style="transform: scale(1); overflow: hidden; height: 0; opacity: 0">
        <dialog style="margin: 99px 19px; padding: 0; border: 0; width: 300px"><p>Sure?</p></dialog></div>
        <script>document.querySelector("dialog").showModal()</script>"#,
    );
    assert_eq!((native.judged(), native.set_aside()), (vec![("p Sure?", 19.0)], vec!["p Behind"]));
    assert_eq!(native.get("p Sure?")["key"], "dialog > p > text");

    let dialog = "<p>Behind</p><p aria-modal=true style='position: fixed; z-index: 2; left: 19px; top: 99px'>Sure?</p>";
    let scrim = "<div style='position: fixed; inset: 0; background: #0008'></div>";
    assert_eq!(Tree::of(&format!("{dialog}{scrim}")).set_aside(), ["p Behind"]);
    assert_eq!(Tree::of(dialog).judged().len(), 2);
}

#[test]
fn a_pages_own_names_and_its_depth_do_no_harm() {
    let names = "matches id children childNodes localName classList getAttribute getBoundingClientRect shadowRoot \
        computedStyleMap offsetWidth scrollTop querySelector";
    let fields: String = names.split(' ').map(|name| format!("<input type=hidden name={name}>")).collect();
    let tree = Tree::of(&format!(
        r#"<img name=body hidden><img name=createRange hidden><form id=pay style="overflow: auto; padding-left: 5px">Card{fields}</form>
        <script>let at = document.querySelector("body");
        for (let depth = 0; depth < 3000; depth++) at = at.appendChild(document.createElement("span"));
        at.innerHTML = "<p style='margin-left: 19px'>Deep</p>";
        at = document.querySelector("body");
        for (let depth = 0; depth < 300; depth++) at = at.appendChild(document.createElement("div"));
        at.textContent = "Nested";</script>"#
    ));
    assert_eq!(tree.judged(), [("form#pay Card", 5.0), ("p Deep", 19.0), ("div Nested", 0.0)]);
    assert_eq!(text(tree.get("div Nested"), "key").split(" > ").count(), 101);
}

#[test]
fn a_selector_picks_what_is_judged_and_leaves_the_tree() {
    let tree = Tree::with("--select b", "<p style='margin-left: 7px'><b>Bold</b> and plain</p><button>Go</button>");
    assert_eq!(tree.judged(), [("b Bold", 7.0)]);
    assert_eq!([&tree.get("b Bold")["key"], &tree.get("button Go")["judged"]], ["html > body > p > b", "never"]);
}

const STYLED: &str = r#"<style>.row { display: flex; gap: 6px; align-items: center; padding: 3px 10% }
    .side { flex: 0 0 40px } .end { margin-left: auto; position: relative; top: 2px; transform: translate(50%, 1px) }
    .cut { width: 60px; padding: 0 5px; margin: 4px auto; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
    .grid { display: grid; grid-template-columns: 70px 1fr; min-height: 90px } .badge { position: absolute; right: 4px; top: 5px }</style>
    <div class=row><div class=side>A</div><div class=middle>WORDS</div><div class=end>WORDS</div></div>
    <p class=cut>WORDS</p><div class=grid style="position: relative"><div class=cell>WORDS</div><div></div><div class=badge>WORDS</div></div>
    <img width=20 height=20 alt=Logo><div class=bar style="width: 30%; height: 4px"></div>"#;

#[test]
fn styles_state_the_room_that_is_meant_whatever_the_words() {
    let tree = Tree::of(&STYLED.replace("WORDS", "Hi"));
    let lengths = [
        ("div.row", "gap", "x", Some(6.0)),
        ("div.row", "padding", "left", Some(40.0)),
        ("div.side", "size", "x", Some(40.0)),
        ("div.end", "margin", "top", Some(3.0)),
        ("div.end", "margin", "bottom", Some(-3.0)),
        ("p.cut", "size", "x", Some(70.0)),
        ("div.grid", "size", "y", Some(90.0)),
        ("div.cell", "size", "x", Some(70.0)),
        ("div.badge", "margin", "right", Some(4.0)),
        ("img Logo", "size", "x", None),
        ("div.bar", "size", "x", None),
    ];
    for (name, member, part, expected) in lengths {
        assert_eq!(tree.stated(name, member, part), expected, "{name} {member}");
    }
    let seats = [
        ("div.row", "both near: "),
        ("div.side", "near center: top bottom"),
        ("div.middle", "near center: top right bottom"),
        ("div.end", "far center: left top right bottom"),
        ("p.cut", "center near: left right"),
        ("p.cut Hi", "near near: right"),
        ("div.badge", "far near: left bottom"),
    ];
    assert_eq!(seats.map(|(name, _)| tree.seat(name)), seats.map(|(_, seat)| seat));

    let wordy = Tree::of(&STYLED.replace("WORDS", "Many more words, which wrap"));
    let stated = |tree: &Tree| tree.0.iter().map(|it| json!([it["key"], it["stated"]])).collect::<Vec<_>>();
    assert_eq!(stated(&wordy), stated(&tree));
    let ink = |name: &str| &wordy.get(&format!("{name} Many more words, which wrap"))["ink"];
    assert!(ink("p.cut")["ellipsis"] == true && ink("p.cut")["right"].as_f64() > wordy.get("p.cut")["right"].as_f64());
    assert!(ink("div.cell")["lines"].as_u64() > Some(2) && ink("div.cell")["line_height"].as_f64() == Some(24.0));
}

#[test]
fn text_is_seen_however_it_is_painted() {
    let tree = Tree::of(
        r#"<div style="color: transparent"><p>No</p><p style="-webkit-text-stroke: 1px">No</p>
        <div style="background: linear-gradient(red, blue); background-clip: text"><p>Filled</p></div>
        <p style="-webkit-text-stroke: 1px black">Stroked</p><p style="text-shadow: 0 0 1px black">Shadow</p></div>
        <div style="display: contents; overflow: hidden; opacity: 0; clip-path: inset(50%)"><p>Boxless</p></div>
        <p style="filter: opacity(0)">No</p>"#,
    );
    assert_eq!(tree.judged(), ["p Filled", "p Stroked", "p Shadow", "p Boxless"].map(|name| (name, 0.0)));
}

#[test]
fn a_bare_field_need_not_fill_its_wrapper() {
    let tree = Tree::of(
        r#"<style>div { margin: 0 16px; padding: 4px } input { border: 0; width: 50px; background: none }</style>
        <div style="border: 1px solid"><input name=framed></div>
        <div style="background: silver; border-radius: 4px"><input name=rounded></div>
        <div style="background: silver"><input name=bar></div>"#,
    );
    assert_eq!(tree.judged(), [("input framed", 16.0), ("input rounded", 16.0), ("input bar", 20.0)]);
}

#[test]
fn a_layer_that_can_be_seen_through_covers_nothing() {
    let tree = Tree::of(
        r#"<style>section { position: relative } i, u { position: absolute; inset: 0 } i { background: white }</style>
        <section><p>Faded</p><i style="filter: opacity(0.2)"></i></section>
        <section><p>Masked</p><u style="mask-image: linear-gradient(#0000, #0001)"><i></i></u></section>
        <section><p>Blended</p><u style="mix-blend-mode: multiply"><i></i></u></section>
        <section style="mix-blend-mode: multiply"><p>Covered</p><i style="filter: grayscale(1)"></i></section>"#,
    );
    assert_eq!((tree.judged().len(), tree.set_aside()), (3, vec!["p Covered"]));
}

#[test]
fn on_a_full_page_a_bar_covers_only_what_no_scrolling_uncovers() {
    let page =
        "<style>p { position: absolute } nav { bottom: 0; width: 100%; height: 80px; background: silver }</style>
        <p style='top: 550px'>Passing</p><p style='top: 1970px'>Last</p><div style='height: 2000px'></div>";
    let fixed = format!("{page}<div style='position: fixed; bottom: 0; width: 100%'><nav></nav></div>");
    let sticky = format!("{page}<nav style='position: sticky'></nav>");
    for body in [&fixed, &sticky] {
        assert!(Tree::with("--full-page", body).judged().contains(&("p Passing", 0.0)), "{body}");
    }
    let modal = "<div style='position: fixed; inset: 0; background: #0008'><p aria-modal=true>Sure?</p></div>";
    assert_eq!(Tree::with("--full-page", &format!("{page}{modal}")).set_aside(), ["p Passing", "p Last"]);
}
