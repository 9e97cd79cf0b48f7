//! `--full-page`, and pictures.

use crate::server::{ADD_OFF, Site, assert_each_has_one_off, audit, audit_in, keyline_folder};
use crate::support::red_columns;
use tiny_skia::Pixmap;

const TALL: &str = "<p style='height: 1500px'>On</p>";

fn is_blue(picture: &Pixmap, x: u32, y: u32) -> bool {
    picture.pixel(x, y).is_some_and(|it| (it.red(), it.green(), it.blue()) == (0, 0, 255))
}

#[track_caller]
fn rendered(body: &str, options: &str) -> Pixmap {
    let folder = keyline_folder();
    folder.run(&format!("render app.rhythm -o out.png --url {} {options}", Site::of(body).0), 0);
    folder.picture("out.png")
}

#[test]
fn the_main_scroller_is_seen_whole() {
    let content = format!("{TALL}<p class=off>Off</p>");
    let shell = |style: &str| {
        format!("<style>{style}</style><header><p>Top</header><main>{content}</main><footer><p>End</footer>")
    };
    let bodies = [
        format!("<style>html, body {{ height: 100%; overflow-x: hidden }}</style>{content}"),
        shell(
            "body { height: 100vh; display: flex; flex-direction: column; overflow: hidden } main { flex: 1; overflow: auto }",
        ),
        shell("body { height: 100vh; display: grid; grid-template-rows: auto 1fr auto } main { overflow: auto }"),
        shell("main { position: fixed; inset: 60px 0 0; overflow: auto }"),
        shell("main { position: absolute; inset: 24px 0; overflow: auto } footer { position: absolute; bottom: 0 }"),
        format!(
            "<div><template shadowrootmode=open><div style='height: 100vh; overflow: auto'><slot></slot></div></template>{content}</div>"
        ),
    ];
    assert_eq!(assert_each_has_one_off(&bodies, "--full-page"), "");
}

#[test]
fn unfolding_a_scroller_keeps_the_heights_in_it() {
    let body = "<main style='height: 100vh; overflow: auto'><div style='height: 100%'></div><div style='height: 100vh'></div>\
        <div style='height: 50px; background: blue'></div></main>";
    let picture = rendered(body, "--full-page --size 200x300");
    assert_eq!((picture.height(), is_blue(&picture, 99, 599), is_blue(&picture, 99, 600)), (650, false, true));
}

#[test]
fn what_scrolling_brings_is_seen() {
    let observe = |then: &str| {
        format!("<script>new IntersectionObserver(([{{ isIntersecting: is }}]) => {{ {then} }}).observe(spot)</script>")
    };
    let hidden = format!("{TALL}<div id=spot style='opacity: 0; transition: 9s'><p class=off>Off</div>{TALL}");
    let spot = format!("{TALL}<p id=spot>On</p>");
    let bodies = [
        hidden.clone() + &observe("spot.style.opacity = +is"),
        format!("{hidden}<script>onscroll = () => spot.style.opacity = +(scrollY > 900)</script>"),
        format!("{spot}{TALL}")
            + &observe("spot.innerHTML = is ? '<p class=off style=\"translate: -16px\">Off' : 'On'"),
        spot + &observe(&format!("if (is) window.asked ??= fetch('/after/400').then(() => {ADD_OFF})")),
        format!("<main style='height: 100vh; overflow: auto'>{hidden}</main>")
            + &observe("if (is) spot.style.opacity = 1"),
        format!("{TALL}<p id=spot>On</p><style>* {{ overflow-anchor: none }}</style>")
            + &observe(&format!(
                "if (is) fetch('/after/400').then(() => (window.n = (window.n ?? 0) + 1) < 5 \
                ? spot.insertAdjacentHTML('beforebegin', `{TALL}`) : n === 5 && {ADD_OFF})"
            )),
        format!("{TALL}{TALL}<div style='content-visibility: auto'>{TALL}<p class=off>Off</div>"),
    ];
    assert_eq!(assert_each_has_one_off(&bodies, "--full-page"), "");
}

#[test]
fn what_is_skipped_off_screen_is_in_the_picture() {
    let body = "<div style='height: 9000px'></div><div style='content-visibility: auto'><div style='height: 50px; background: blue'>";
    assert!(is_blue(&rendered(body, "--full-page --size 200x300"), 99, 9025));
}

#[test]
fn an_endless_page_is_warned_of() {
    let more = "<script>onscroll = () => document.body.style.height = `${scrollY + 500}px`</script>";
    let stderr = audit(&format!("<p style='height: 500px'>On{more}"), "--full-page --size 200x200").stderr;
    assert!(stderr.contains("did not reach the page's end"), "{stderr}");
}

#[test]
fn taking_the_picture_does_not_disturb_the_page() {
    let body = "<style>div { height: 900px; background: blue; transition: 0s 9s } @media (width < 99px) { div { background: white; transition: none } }</style>\
        <div></div><script>onresize = () => innerWidth < 99 && document.querySelector('div').remove()</script>";
    assert!(is_blue(&rendered(body, "--full-page --size 200x300"), 99, 899));
}

#[test]
fn a_page_that_overflows_to_the_left_is_pictured_where_it_starts() {
    let rtl = "<body dir=rtl><a style='position: absolute; left: -9999px'>Skip</a><div style='height: 900px; background: blue'>";
    let vertical = "<style>html { writing-mode: vertical-rl }</style><div style='width: 200px; background: blue'></div><div style='width: 5000px'>";
    for body in [rtl, vertical] {
        assert!(is_blue(&rendered(body, "--full-page --size 200x300"), 99, 299), "{body}");
    }
}

#[test]
fn a_picture_that_is_too_large_is_shrunk() {
    let (folder, site) =
        (keyline_folder(), Site::of("<p style='height: 11000px'>On<p class=off style='background: blue'>Off"));
    let audited = audit_in(&folder, &site.0, "--full-page --size 100x300 --scale 3 -o out.png");
    assert!(audited.off == ["p.off Off"] && audited.stderr.contains("shrunk"), "{audited:?}");
    let picture = folder.picture("out.png");
    assert!((32_000..=32_768).contains(&picture.height()));
    // The end keyline is 16dp from the right of 100.
    let last = f64::from(*red_columns(&picture).last().unwrap()) / f64::from(picture.width());
    assert!((last - 0.84).abs() < 0.01, "{last}");
    // The offender is blue, under its mark.
    assert!(picture.pixel(220, picture.height() - 36).is_some_and(|it| it.blue() > 200 && it.green() < 50));
}

#[test]
fn a_scrollbars_gutter_takes_no_room() {
    for selector in ["html", "div"] {
        let body =
            format!("<style>{selector} {{ scrollbar-gutter: stable both-edges; overflow: auto }}</style><div><p>On");
        assert_eq!(audit(&body, "--edges start,end").off, [""; 0]);
    }
}

#[test]
fn a_page_is_seen_whole_whatever_else_scrolls() {
    let content = format!("{TALL}<p class=off>Off</p>");
    let reveal = "<script>new IntersectionObserver(([it]) => it.isIntersecting && (spot.style.opacity = 1)).observe(spot)</script>";
    let hidden = "<div id=spot style='opacity: 0'><p class=off>Off</div>";
    let panel = |tag: &str, inside: &str| format!("<{tag} style='height: 90vh; overflow: auto'>{inside}</{tag}>");
    let bodies = [
        panel("main", &content) + TALL,
        format!("{TALL}{}{reveal}", panel("div", &format!("{TALL}{hidden}"))),
        format!("{}{TALL}{hidden}{reveal}", panel("main", TALL)),
        format!(
            "<div style='position: fixed; inset: 0; overflow: hidden'><div id=moved>{content}</div></div>\
            <div style='height: 1524px'></div><script>onscroll = () => moved.style.translate = `0 ${{-scrollY}}px`</script>"
        ),
    ];
    assert_eq!(assert_each_has_one_off(&bodies, "--full-page"), "");
}

#[test]
fn rows_that_are_taken_away_again_are_warned_of() {
    let list = |draw: &str| {
        format!(
            "<p class=off>Off<div id=list style='height: 2400px; position: relative'></div><script>
            const row = (n) => `<p style='position: absolute; top: ${{n * 40}}px'>Row ${{n}}</p>`;
            const rows = (first, length) => Array.from({{ length }}, (_, n) => row(first + n)).join('');
            list.innerHTML = rows(0, 20); onscroll = () => {{ const first = scrollY / 40 | 0; {draw} }}</script>"
        )
    };
    let removed = list("list.innerHTML = rows(first, 20)");
    let reused = list(
        "[...list.children].forEach((it, n) => { it.style.top = `${(first + n) * 40}px`; it.firstChild.data = first + n })",
    );
    let stderr = assert_each_has_one_off(&[removed, reused], "--full-page");
    assert_eq!(stderr.matches("removed rows while it was scrolled").count(), 2, "{stderr}");
    let redrawn = list("list.innerHTML = rows(0, 60)");
    let pinned = list("list.innerHTML = scrollY ? `<div style='position: fixed; top: 0'>${rows(0, 5)}</div>` : ''");
    assert_eq!(assert_each_has_one_off(&[redrawn, pinned], "--full-page"), "");
}
