//! Layout snapshots of web pages.

use crate::support::Folder;
use serde_json::Value;

const CART: &str = r#"<!doctype html><meta charset=utf-8><style>
body { margin: 0; font: 16px/24px sans-serif }
main { max-width: 480px; margin: auto; padding: 24px }
h1 { margin: 0 0 16px; text-align: center; font-size: 20px }
ul { margin: 0; padding: 0; list-style: none }
.card { padding: 16px; border: 1px solid #ccc }
.card + .card { margin-top: 12px }
.card:first-child { padding-top: 20px }
.row { display: flex; gap: 8px; align-items: center }
.tag { width: 48px; padding: 0 4px; background: #eee; white-space: nowrap }
.remove { margin-left: auto; padding: 4px 12px; font: inherit }
</style><main><h1>Cart</h1><ul>
<li class="card fruit"><p>Apples</p><div class=row><span class=tag>new</span><time>3 March</time><button class=remove>Remove</button></div>
<li class=card><p>Bread</p><div class=row><span class=tag>old</span><time>4 March</time><button class=remove>Remove</button></div>
<li class=card><p>Milk</p><div class=row><span class=tag>hot</span><time>5 March</time><button class=remove>Remove</button></div>
</ul></main>"#;

/// The findings after each addition to the page, which is accepted without any. One browser sees them all.
fn findings<const N: usize>(additions: [&str; N]) -> [String; N] {
    let folder = Folder::new();
    let pages: String = (0..N).map(|index| format!(" --url {index}.html --name {index}")).collect();
    let audit = format!("audit --layout cart.layout --size 600x700{pages}");
    (0..N).for_each(|index| folder.write(&format!("{index}.html"), CART));
    folder.run(&format!("{audit} --accept"), 0);
    for (index, addition) in additions.iter().enumerate() {
        folder.write(&format!("{index}.html"), &format!("{CART}{addition}"));
    }
    let output = folder.command(&format!("{audit} --json")).output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    let changes = report["changes"].as_array().unwrap();
    assert_eq!(output.status.success(), changes.is_empty());
    std::array::from_fn(|index| {
        let of_page = changes.iter().filter(|it| it["page"] == index.to_string().as_str());
        of_page.map(|it| it["message"].as_str().unwrap()).collect::<Vec<_>>().join("\n")
    })
}

#[test]
fn a_regression_is_one_finding_that_names_its_cause() {
    let cases = [
        (
            "<style>.card { padding-left: 13px }</style>",
            "li.card.fruit, li.card: start padding is 13dp, was 16dp (3 boxes)",
        ),
        ("<style>.card + .card { margin-top: 16px }</style>", "li.card: gap above is 16dp, was 12dp (2 boxes)"),
        ("<style>.row { gap: 4px }</style>", "div.row: gap between items is 4dp, was 8dp (3 boxes)"),
        ("<style>.remove { height: 44px }</style>", "button.remove: height is 44dp, was 36dp (3 boxes)"),
        (
            "<style>h1 { text-align: left }</style>",
            "h1: horizontal alignment is start, was center (1 box) at \"h1 Cart\"",
        ),
        (
            "<style>li:nth-child(2) time { position: relative; left: 3px }</style>",
            "time: gap after is 5dp, was 8dp; gap before is 11dp, was 8dp (1 box) at \"time 4 March\"",
        ),
        ("<style>.row { display: grid }</style>", "div.row: is a column, was a row (3 boxes)"),
        (
            "<style>h1 { position: relative; top: 2px }</style>",
            "h1: gap below is 14dp, was 16dp; top indent is 26dp, was 24dp (1 box) at \"h1 Cart\"",
        ),
        (
            "<script>document.querySelector('h1').outerHTML = '<div style=padding-top:8px><h1>Cart</h1></div>'</script>",
            "main: top padding is 32dp, was 24dp (1 box) at \"h1 Cart\"",
        ),
        (
            "<script>document.querySelector('.tag').textContent = 'just arrived today'</script>",
            "span.tag: overlaps time; sticks out of span.tag (1 box) at \"span.tag just arrived today\"",
        ),
    ];
    assert_eq!(findings(cases.map(|it| it.0)), cases.map(|it| it.1));
}

#[test]
fn harmless_edits_pass() {
    let edits = [
        "all('time, h1').forEach((it) => (it.textContent = 'The last day of September'))",
        "all('p')[1].textContent = 'Words that wrap '.repeat(20)",
        "all('button')[0].textContent = 'Take it out of the cart'",
        "all('ul')[0].append(all('li')[0])",
        "all('ul')[0].prepend(all('li')[2].cloneNode(true))",
        "all('li')[0].remove()",
        "const main = all('main')[0]; document.body.appendChild(document.createElement('div')).append(main)",
        "all('li').forEach((it) => it.classList.add('css-1x9k2', 'is-active'))",
        "document.body.insertAdjacentHTML('beforeend', '<style>.row { gap: 0 } time { margin: 0 8px }</style>')",
    ];
    let scripts =
        edits.map(|edit| format!("<script>const all = (it) => document.querySelectorAll(it); {edit}</script>"));
    assert_eq!(findings(scripts.each_ref().map(String::as_str)), [""; 9]);
}

#[test]
fn an_error_page_or_an_empty_list_fails() {
    let scripts =
        ["<script>document.body.innerHTML = '<pre>Not found</pre>'</script>", "<style>li { display: none }</style>"];
    assert!(findings(scripts).iter().all(|it| it.starts_with("much of the layout is gone")));
}

#[test]
fn room_that_no_block_of_its_own_shows_is_held_too() {
    let folder = Folder::new();
    let page = |style: &str| {
        let body = "<a href=#><h2>Title</h2></a><p>By <a href=#>Name</a> <i class=icon></i></p>";
        format!(
            "<!doctype html><style>h2 {{ margin: 10px 0 }} p {{ margin: 0 }} .icon::before {{ content: '*' }} {style}</style>{body}"
        )
    };
    let styles = [
        "h2 { margin-bottom: 16px }",
        "p a { margin-left: 3px }",
        "p { text-indent: 4px }",
        ".icon { font-size: 12px }",
        "p a { line-height: 40px }",
    ];
    folder.write("page.html", &page(""));
    folder.run("audit --url page.html --layout page.layout --accept", 0);
    for style in styles {
        folder.write("page.html", &page(style));
        assert_eq!(folder.run("audit --url page.html --layout page.layout", 1).stdout.lines().count(), 1, "{style}");
    }
}

#[test]
fn a_run_on_a_part_of_the_page_leaves_the_rest_alone() {
    let (folder, audit) = (Folder::new(), "audit --url cart.html --layout cart.layout");
    folder.write("cart.html", CART);
    folder.run(&format!("{audit} --accept"), 0);
    assert!(folder.read("cart.layout").contains("\n[\"cart.html\" 1280x800@1]\n"));
    folder.write("cart.html", &format!("{CART}<style>.row {{ gap: 4px }} h1 {{ margin-bottom: 8px }}</style>"));
    assert_eq!(
        folder.run(&format!("{audit} --within .row"), 1).stdout,
        "div.row: gap between items is 4dp, was 8dp (3 boxes)\n"
    );
    folder.run(&format!("{audit} --within .row --accept"), 0);
    assert_eq!(folder.run(audit, 1).stdout, "ul: gap above is 8dp, was 16dp (1 box) at \"p Apples\"\n");
}

#[test]
fn a_share_of_the_width_is_held_unless_it_is_data() {
    let (folder, audit) = (Folder::new(), "audit --url page.html --layout page.layout");
    let page = |style: &str, done: u32, tiles: usize| {
        let tiles = "<p>Tile</p>".repeat(tiles);
        let sheet = ".tiles { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)) } .row { display: flex }
            .side { flex: 0 0 25% } input { width: 100%; box-sizing: border-box } .bar { background: teal }";
        let body = format!(
            "<div class=tiles>{tiles}</div><div class=row><nav class=side>Menu</nav><p>Text</p></div><input>
            <div class=bar style='width: {done}%'>{done}%</div>"
        );
        folder.write("page.html", &format!("<!doctype html><style>{sheet} {style}</style>{body}"));
    };
    page("", 40, 6);
    folder.run(&format!("{audit} --accept"), 0);
    page("", 75, 80);
    folder.run(audit, 0);
    page(".tiles { grid-template-columns: 1fr 1fr } .side { flex-basis: 30% } input { width: 90% }", 40, 6);
    let findings = folder.run(audit, 1).stdout;
    for words in ["p: width is 50%, was 33.33%", "nav.side: width is 30%, was 25%", "width is 90%, was 100%"] {
        assert!(findings.contains(words), "{findings}");
    }
}

#[test]
fn a_feed_with_floats_is_held_and_its_last_post_may_go() {
    let (folder, audit) = (Folder::new(), "audit --url page.html --layout page.layout");
    let post = |class, end| format!("<div class='{class}'><svg></svg><h2>Name</h2><p>Words <i>and</i></p>{end}</div>");
    let posts = [post("post", "<input>"), post("post pinned", "<form><input></form>"), post("post", "<input>")];
    let page = |style: &str, count: usize| {
        let sheet = "svg { float: left; width: 40px; height: 40px } h2 { margin: 0 0 0 50px } input { display: block }
            .post { padding: 8px 8px 16px; min-height: 1px; box-sizing: border-box } .post:last-child { padding-bottom: 0 }
            table { width: 100% }";
        let body = format!("<main>{}</main><table><tr><td>Cell</table>", posts[..count].concat());
        folder.write("page.html", &format!("<!doctype html><style>{sheet} {style}</style>{body}"));
    };
    page("", 3);
    folder.run(&format!("{audit} --accept"), 0);
    page("", 2);
    folder.run(audit, 0);
    page("h2 { margin-left: 24px } table { width: auto } .post { padding-top: 4px }", 3);
    let findings = folder.run(audit, 1).stdout;
    for words in ["is 24dp, was 50dp", "table: width is auto, was 100%", "top padding is 4dp, was 8dp"] {
        assert!(findings.contains(words) && !findings.contains("height"), "{findings}");
    }
}
