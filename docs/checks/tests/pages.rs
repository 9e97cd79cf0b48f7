//! The manual's configs, errors and links are real.

use rhythm::inflater::Inflater;
use std::fs;
use std::path::{Path, PathBuf};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap().replace("\r\n", "\n")
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|it| it == "md"))
        .chain([Path::new(ROOT).join("README.md")])
        .collect()
}

/// Each stretch of `text` between `start` and `end`.
fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).map(move |rest| rest.split_once(end).unwrap().0)
}

#[test]
fn every_config_is_free_of_errors_and_warnings() {
    let inflater = Inflater::new().with_magic_variables(true).with_import_folder("overlays");
    let text: String = pages().iter().map(read).collect();
    let warnings: Vec<_> =
        between(&text, "```rhythm\n", "```").map(|it| inflater.inflate_str(it).unwrap().warnings).collect();
    assert!(warnings.len() > 15 && warnings.iter().all(|it| it.is_empty()), "{warnings:?}");
}

#[test]
fn a_config_beside_a_picture_is_the_one_that_drew_it() {
    let (gallery, text) = (read("examples/gallery/gallery.rhythm"), read("README.md") + &read("docs/language.md"));
    let mut compared = 0;
    for after_start in text.split("```rhythm\n").skip(1) {
        let (config, after) = after_start.split_once("```").unwrap();
        let next_line = after.lines().find(|line| !line.is_empty() && !line.starts_with("</td>")).unwrap_or_default();
        if let Some(picture) = between(next_line, "pictures/", ".png").next() {
            let title = if picture == "list-screen" { "List screen" } else { picture };
            let layers = config.rsplit(&format!("# {title}\n")).next().unwrap();
            assert!(format!("{gallery}\n").contains(&format!("# {title}\n{layers}\n")), "{picture}");
            compared += 1;
        }
    }
    assert!(compared > 13);
}

#[test]
fn the_readme_shows_a_real_error() {
    let errors = Inflater::new().inflate_str("\n\n\ngrid-lines step=8pd from=top").unwrap_err();
    let unindented = |text: &str| text.lines().map(str::trim_start).collect::<Vec<_>>().join("\n");
    let expected = errors.to_string().replace("<inline>", "overlays/app.rhythm");
    assert!(unindented(&read("README.md")).contains(&unindented(&expected)), "{expected}");
}

#[test]
fn links_and_pictures_exist() {
    for page in pages() {
        let text = read(&page);
        let links = between(&text, "](", ")").chain(between(&text, "src=\"", "\""));
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{link} in {}", page.display());
            let has_heading = || read(&target).to_lowercase().replace(' ', "-").contains(&format!("#-{heading}\n"));
            assert!(heading.is_empty() || has_heading(), "{link} in {}", page.display());
        }
    }
}

#[test]
fn every_page_with_rust_is_a_doctest() {
    let listed = read("docs/checks/src/lib.rs");
    for page in pages().iter().filter(|page| read(page).contains("```rust")) {
        assert!(listed.contains(&format!("/{}\"", page.file_name().unwrap().display())), "{}", page.display());
    }
}

#[test]
fn the_token_file_that_is_shown_is_the_one_that_is_imported() {
    assert!(read("docs/tokens.md").contains(&read("docs/checks/overlays/tokens.json")));
}
