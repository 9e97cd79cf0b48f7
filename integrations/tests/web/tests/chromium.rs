//! What a person sees in a browser, against the command's pixels.

mod support;

use headless_chrome::browser::tab::ModifierKey;
use serde_json::json;
use support::Page;

const MODULE: &str = "web_tests.wasm";
const LONG_PAGE: &str =
    "<!doctype html><style>canvas { margin: 9px; display: none }</style><body style='margin: 0; height: 4000px'>";
const CARD: &str = "<!doctype html><body style='margin: 0'><div id=list style='height: 200px; overflow: auto'>\
    <div id=card style='margin: 40px 50px 300px; padding: 10px; width: 180px; height: 100px'></div></div>";

#[test]
fn the_page_has_the_commands_pixels_as_it_scrolls_resizes_and_turns() {
    for scale in [1.0, 1.25, 1.5, 2.0] {
        let page = Page::open(MODULE, LONG_PAGE, scale);
        page.run("window.handle = app.mount()");
        page.assert_shows(&format!("--size 400x4000 --scale {scale}"), 0, 0);
        page.run("scrollTo(0, 1004)");
        page.assert_shows(&format!("--size 400x4000 --scale {scale}"), 0, (-1004.0 * scale) as i32);
        page.resize(520, 240);
        page.run("document.dir = 'rtl'");
        page.assert_shows(&format!("--size 520x4000 --scale {scale} --rtl"), 0, (-1004.0 * scale) as i32);
        assert_eq!(page.run("return document.querySelector('canvas').height"), 240.0 * scale);
    }
}

#[test]
fn an_element_is_followed_and_cut_by_what_scrolls_it() {
    let page = Page::open(MODULE, CARD, 2.0);
    page.run("window.handle = app.mount(card)");
    page.assert_shows("--size 200x120 --scale 2", 100, 80);
    page.run("list.scrollTop = 25; card.style.marginLeft = '80px'");
    page.assert_shows("--size 200x120 --scale 2", 160, 30);
    page.run("list.style.height = '100px'");
    page.assert_shows("--size 200x85 --scale 2", 160, 30);
    page.run("card.remove()");
    assert!(page.screenshot().data().iter().all(|&byte| byte == 255));
}

#[test]
fn it_takes_no_clicks_moves_nothing_and_leaves_when_dropped() {
    let page = Page::open(MODULE, CARD, 1.0);
    let state = "return [card.getBoundingClientRect(), document.documentElement.scrollHeight, document.elementFromPoint(60, 60).id]";
    let (before, markup) = (page.run(state), page.run("return document.documentElement.outerHTML"));
    page.run("window.handle = app.mount(); window.errors = 0; onerror = () => errors++");
    assert_eq!(page.run(state), before);
    page.run("dispatchEvent(new Event('keydown')); handle.free()");
    page.tab.press_key("F8").unwrap();
    assert_eq!(page.run("return [document.documentElement.outerHTML, errors]"), json!([markup, 0]));
}

#[test]
fn a_key_switches_a_shared_group_once() {
    let page = Page::open(MODULE, CARD, 1.0);
    page.run("window.handles = [app.mount(), app.mount(card)]");
    let corner = || page.screenshot().pixel(2, 2).map(|it| (it.red() / 8, it.blue()));
    page.tab.press_key("F8").unwrap();
    assert_eq!(corner(), Some((15, 255)));
    for expected in [(31, 255), (15, 255)] {
        page.tab.press_key_with_modifiers("F8", Some(&[ModifierKey::Shift])).unwrap();
        assert_eq!(corner(), Some(expected));
    }
}

#[test]
fn the_command_audits_the_page_and_not_its_overlay() {
    let html = "<!doctype html><canvas id=chart style='margin: 3px; width: 50px'></canvas><script type=module>
        import start, { mount } from './app.js';
        await start({ module_or_path: 'app_bg.wasm' });
        window.handle = mount();
        document.body.id = 'ready';</script>";
    assert_eq!(Page::open(MODULE, html, 1.0).offenders("--wait-for #ready --edges right"), ["canvas#chart"]);
}

#[test]
fn a_release_build_adds_nothing() {
    let page = Page::open("without_debug_assertions.wasm", CARD, 1.0);
    assert_eq!(page.run("window.handle = app.mount(); return document.querySelectorAll('canvas').length"), 0);
}

#[test]
fn the_yew_example_shows_its_grid() {
    let page = Page::open("yew-app.wasm", include_str!("../../../examples/yew-app/index.html"), 1.0);
    page.resize(560, 336);
    assert_eq!(page.run("return document.querySelectorAll('article').length"), 6);
    let picture = page.screenshot();
    picture.save_png(concat!(env!("CARGO_TARGET_TMPDIR"), "/yew.png")).unwrap();
    let is_tinted = |x| picture.pixel(x, 4).unwrap().green() < 255;
    assert_eq!([23, 24, 183, 184].map(is_tinted), [false, true, true, false]);
}
