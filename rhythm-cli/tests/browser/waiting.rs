//! A page is measured once it is all there, and what never ends does not end the run.

use crate::server::{ADD_OFF, Site, answer, assert_each_has_one_off, audit, audit_in, keyline_folder};

#[test]
fn what_is_on_its_way_is_waited_for() {
    let get = "const get = (url) => fetch(url).then((it) => it.text());";
    let worker = "`fetch('${origin}/after/600').then((it) => it.text()).then(postMessage)`";
    let bodies = [
        "get('/after/600').then(add)".into(),
        "fetch('/after/600').then(add)".into(),
        "onload = () => setTimeout(() => get('/after/300').then(() => get('/after/301')).then(add), 300)".into(),
        "(async () => { for (let n = 0; n < 6; n++) await get(`/after/100?page=${n}`); add() })()".into(),
        "const it = new XMLHttpRequest(); it.open('GET', '/after/600'); it.onload = add; it.send()".into(),
        "onload = () => import('/after/600').catch(add)".into(),
        format!("new Worker(URL.createObjectURL(new Blob([{worker}]))).onmessage = add"),
        "setTimeout(add, 700)".to_owned(),
        "new Worker(URL.createObjectURL(new Blob(['setTimeout(postMessage, 700, 1)']))).onmessage = add".into(),
        "const end = Date.now() + 1200; (function step() { Date.now() > end ? add() : requestAnimationFrame(step) })()".into(),
        "(async () => { for (const end = Date.now() + 900; Date.now() < end; ) await new Promise(requestAnimationFrame); add() })()".into(),
    ];
    let bodies = bodies.map(|it| format!("<p>On</p><script>{get} const add = () => {ADD_OFF}; {it}</script>"));
    assert_eq!(assert_each_has_one_off(&bodies, ""), "");
}

#[test]
fn streams_sockets_and_polling_do_not_hold_it_up() {
    let bodies = [
        "new EventSource('/events'); fetch('/events'); new WebSocket(`ws://${location.host}/never`)",
        "setInterval(() => fetch('/after/150'), 50)",
        "(async () => { for (;;) await (await fetch(`/after/100?t=${Date.now()}`)).text() })()",
        "(async () => { for (let n = 0; ; n++) await (await fetch(`/after/20/${n}`)).text() })()",
        "new SharedWorker('/after/1'); new Worker('/after/2'); navigator.sendBeacon('/never')",
    ];
    let bodies = bodies.map(|it| format!("<p class=off>Off<script>{it}</script>"));
    // Whatever held it up until its patience ran out would be warned of.
    assert_eq!(assert_each_has_one_off(&bodies, "--wait-for p"), "");
}

#[test]
fn work_that_is_not_waited_for_is_warned_of() {
    let cases = [
        ("(async () => { for (;;) await fetch('/after/200', { method: 'POST' }) })()", "/after/200`"),
        ("(function ask() { fetch('/after/9').then(() => setTimeout(ask, 1000)) })()", "/after/9`"),
        ("setTimeout(() => {}, 9000)", "a timer was pending"),
        ("new Worker(URL.createObjectURL(new Blob([''])))", "a worker had not answered"),
        ("(function step() { requestAnimationFrame(step) })()", "a script ran at every frame"),
    ];
    let harmless = "setInterval(() => {}, 200); setTimeout(() => {}, 60000); clearTimeout(setTimeout(() => {}, 9000))";
    let scripts = cases.iter().map(|(script, _)| *script).chain([harmless]);
    let bodies: Vec<_> = scripts.map(|it| format!("<p class=off>Off<script>{it}</script>")).collect();
    let stderr = assert_each_has_one_off(&bodies, "");
    assert_eq!(stderr.lines().count(), cases.len(), "{stderr}");
    for (line, (_, words)) in stderr.lines().zip(cases) {
        assert!(line.contains(words) && line.contains("--wait-for"), "{stderr}");
    }
}

#[test]
fn the_page_that_fails_is_named_among_several() {
    let (good, bad) = (Site::of("<p>On"), Site::new(|_| answer(500, "", "Sorry")));
    let stderr = keyline_folder().run(&format!("audit app.rhythm --url {} --url {}", good.0, bad.0), 1).stderr;
    assert!(stderr.contains(&format!("`{}`: the server answered with HTTP status 500", bad.0)), "{stderr}");
}

#[test]
fn what_never_arrives_is_warned_of() {
    let bodies = [
        "<img src=/never/image hidden>",
        "<script>fetch('/never/poll?token=secret')</script>",
        "<script>fetch('/stream')</script>",
        "<style>@font-face { font-family: F; src: url(/never/font); font-display: swap } p { font-family: F }</style>",
    ];
    let stderr =
        assert_each_has_one_off(&bodies.map(|it| format!("<p class=off>Off</p>{it}")), "--timeout 10 -o out.png");
    for path in ["/never/image`", "/never/poll`", "/stream`", "/never/font`"] {
        assert!(stderr.contains(&format!("{path}, still loading")), "{stderr}");
    }
}

#[test]
fn a_page_without_its_stylesheet_is_not_measured() {
    let site = Site::of("<p>On</p><link rel=stylesheet href=/never>");
    let stderr = keyline_folder().run(&format!("audit app.rhythm --url {} --timeout 3", site.0), 1).stderr;
    assert!(stderr.contains("gave up after 3 s"), "{stderr}");
}

#[test]
fn only_what_moves_for_ever_is_set_aside() {
    let bodies = [
        "const step = () => { mover.style.marginLeft = `${30 + n++ % 99}px`; requestAnimationFrame(step) }; step()",
        "setInterval(() => mover.style.translate = `${30 + n++}px`, 250)",
        "setInterval(() => box.innerHTML = `<p style='margin: 0 ${30 + n++}px'>Go`, 20)",
        "setInterval(() => mover.style.cssText = `margin-left: 50px; height: ${30 + n++}px`, 20)",
    ];
    let bodies =
        bodies.map(|it| format!("<p class=off>Off<div id=box><p id=mover>Go</div><script>let n = 0; {it}</script>"));
    let stderr = assert_each_has_one_off(&bodies, "--timeout 16 -o out.png");
    assert_eq!(
        (stderr.matches("to stop moving, and set it aside").count(), stderr.lines().count()),
        (4, 4),
        "{stderr}"
    );
}

#[test]
fn a_dialog_is_dismissed() {
    let body = format!("<script>alert('Hi'); if (!confirm('Sure?') && prompt('Who?') === null) {ADD_OFF}</script>");
    assert!(assert_each_has_one_off(&[body], "").contains("dialog, which was dismissed: \"Hi\""));
}

#[test]
fn motion_that_ends_is_measured_at_its_end() {
    let keyframes =
        "<style>@keyframes in { from { margin-left: 99px } } p { margin: 0 16px; animation: in 60s }</style>";
    let inner = format!("<div><template shadowrootmode=open>{keyframes}<p>In</p></template></div>");
    let slide = "const start = Date.now(); (function step() { const left = Math.max(0, start + 600 - Date.now());
        slid.style.translate = `${left}px`; if (left) requestAnimationFrame(step) })()";
    let bodies = [
        format!("<div><template shadowrootmode=open>{inner}</template></div><p class=off>Off"),
        format!("<p id=slid>On<p class=off>Off<script>{slide}</script>"),
    ];
    assert_eq!(assert_each_has_one_off(&bodies, ""), "");
}

#[test]
fn a_smooth_scroll_to_a_fragment_has_ended() {
    let site =
        Site::of("<style>html { scroll-behavior: smooth }</style><p style='height: 9000px'>On<p id=far class=off>Off");
    let audited = audit_in(&keyline_folder(), &format!("{}/#far", site.0), "");
    assert_eq!((&*audited.off[0], &*audited.stderr), ("p#far Off", ""));
}

#[test]
fn a_script_is_awaited_among_the_pages_own() {
    let site = Site::of(&format!("<p id=on>On<script>function openMenu() {{ {ADD_OFF} }}</script>"));
    // Longer than any timer that is waited for anyway.
    let late = "new Promise((resolve) => setTimeout(resolve, 1600))";
    let folder = keyline_folder();
    for (script, options) in [
        (format!("await {late}; openMenu()"), "--wait-for .off --timeout 10"),
        (format!("{late}.then(openMenu)"), "--wait-for #on"),
        (format!("return {late}.then(openMenu)"), ""),
        ("async () => { fetch('/after/300').then(openMenu) }\n".into(), ""),
    ] {
        folder.write("open.js", &script);
        assert_eq!(audit_in(&folder, &site.0, &format!("--script open.js {options}")).off, ["p.off Off"], "{script}");
    }
    for (script, words) in
        [("nothing.click()", "nothing is not defined"), ("Promise.reject('No')", "No"), ("(", "SyntaxError")]
    {
        folder.write("open.js", script);
        let stderr = folder.run(&format!("audit app.rhythm --url {} --script open.js", site.0), 1).stderr;
        assert!(stderr.contains("--script failed") && stderr.contains(words), "{stderr}");
    }
}

#[test]
fn a_pages_own_names_do_not_reach_the_steps() {
    let names = "matches id style shadowRoot parentNode assignedSlot children getBoundingClientRect checkVisibility \
        scrollHeight scrollTo attributes querySelectorAll dispatchEvent steps body scripts fonts";
    let tags =
        |tag: &str| names.split(' ').map(|name| format!("<{tag} name={name} id={name} hidden>")).collect::<String>();
    let globals = "<script>JSON.stringify = Element.prototype.getBoundingClientRect = requestAnimationFrame = Map = null</script>";
    let form = format!(
        "<form style='height: 100vh; overflow: auto'>{}<p style='height: 200vh'>On<p class=off>Off</form>",
        tags("input")
    );
    assert_eq!(audit(&format!("{form}{}{globals}", tags("img")), "--full-page --within form").off, ["p.off Off"]);
}
