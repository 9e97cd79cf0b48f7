//! Measuring a live page, with a real pointer.

#[allow(dead_code, reason = "the other tests use the rest")]
mod support;

use headless_chrome::browser::tab::point::Point;
use serde_json::{Value, json};
use support::Page;

/// `#a` is 19 from the left, and `#b` 13 after it.
const PAGE: &str = "<!doctype html><style>button { all: unset; display: block; width: 80px; height: 40px; \
    background: teal }</style><body style='margin: 0; height: 2000px'><div style='display: flex; gap: 13px; \
    padding: 96px 19px; background: #222'><button id=a onclick='clicks++'></button><button id=b></button></div>";

/// Keeps the words on the canvas in `labels`. Setting its width clears it.
const WATCH: &str = "window.clicks = 0;
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...all) { labels.push(all[0]); fillText.apply(this, all) };
    const { set } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'width');
    Object.defineProperty(HTMLCanvasElement.prototype, 'width', { set(it) { window.labels = []; set.call(this, it) } });
    window.handle = app.mount()";

fn measuring(html: &str) -> Page {
    let page = Page::open("web_tests.wasm", html, 2.0);
    page.run(WATCH);
    press(&page, "F10");
    page
}

fn press(page: &Page, key: &str) {
    page.tab.press_key(key).unwrap();
    page.run("");
}

fn labels_at(page: &Page, x: f64, y: f64) -> Value {
    page.tab.move_mouse_to_point(Point { x, y }).unwrap();
    page.run("");
    page.run("return labels.filter((it) => !it.startsWith('Click pins'))")
}

#[test]
fn a_page_is_measured_and_gets_its_clicks_back_afterwards() {
    let page = measuring(PAGE);
    let alone = ["13", "19", "96", "96", "button  80 × 40", "left 1 from the column edge", "top on a guide"];
    assert_eq!(labels_at(&page, 30.0, 100.0), json!(alone));
    page.screenshot().save_png(concat!(env!("CARGO_TARGET_TMPDIR"), "/measuring.png")).unwrap();
    page.tab.click_point(Point { x: 30.0, y: 100.0 }).unwrap();
    page.run("scrollTo(0, 50)");
    assert_eq!(labels_at(&page, 120.0, 50.0), json!(["13", "button  80 × 40"]));
    press(&page, "ArrowUp");
    assert_eq!(labels_at(&page, 120.0, 50.0), json!(["19", "96", "96", "301", "div  400 × 232"]));
    assert_eq!(page.run("return [clicks, scrollY]"), json!([0, 50]));

    (0..2).for_each(|_| press(&page, "Escape"));
    assert_eq!(labels_at(&page, 30.0, 50.0), json!([]));
    page.tab.click_point(Point { x: 30.0, y: 50.0 }).unwrap();
    assert_eq!(page.run("return clicks"), 1);
}

#[test]
fn a_page_whose_boxes_cannot_be_read_says_why() {
    let page = measuring(&format!("{PAGE}<script>Map.groupBy = () => {{ throw new Error('too old') }}</script>"));
    assert_eq!(labels_at(&page, 30.0, 100.0), json!(["This page cannot be measured: too old"]));
}

#[test]
fn a_release_build_measures_only_if_asked() {
    let page = Page::open("without_debug_assertions.wasm", PAGE, 2.0);
    page.run(&format!("app.show_in_release(); {WATCH}"));
    press(&page, "F10");
    let notice = labels_at(&page, 30.0, 100.0).to_string();
    assert!(notice.contains("measure_in_release") && !notice.contains("button"), "{notice}");
    page.tab.click_point(Point { x: 30.0, y: 100.0 }).unwrap();
    assert_eq!(page.run("app.measure_in_release(); return clicks"), 1);
    press(&page, "F10");
    assert!(labels_at(&page, 31.0, 100.0).to_string().contains("button  80 × 40"));
}

#[test]
fn a_release_build_holds_no_measuring_unless_asked() {
    let holds = |module: &str, words: &str| {
        String::from_utf8_lossy(&std::fs::read(support::built("WASM_FOLDER").join(module)).unwrap()).contains(words)
    };
    for words in [" · off scale", "computedStyleMap"] {
        assert!(holds("yew-app.wasm", words) && !holds("yew_without_debug_assertions.wasm", words), "{words}");
    }
}
