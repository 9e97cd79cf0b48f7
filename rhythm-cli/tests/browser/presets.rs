//! Presets against their design system's own stylesheet.

use crate::support::Folder;

const CARBON: &str = "../tools/node_modules/@carbon/styles/css/styles.min.css";

/// A page with a box in each kind of column. It leaves out Carbon's fonts, which are on the web.
fn carbon_page(grid_class: &str) -> Folder {
    let stylesheet = std::fs::read_to_string(CARBON).unwrap().replace("@font-face", "@unused");
    let columns = [(4, 8, 16), (1, 3, 5), (2, 1, 7), (1, 4, 4)].map(|(small, medium, large)| {
        let spans = format!("cds--sm:col-span-{small} cds--md:col-span-{medium} cds--lg:col-span-{large}");
        format!(r#"<div class="cds--css-grid-column {spans}"><p>Text</p></div>"#)
    });
    let grid = format!(r#"<div class="cds--css-grid {grid_class}">{}</div>"#, columns.concat());
    let folder = Folder::new();
    folder.write("page.html", &format!("<!doctype html><style>{stylesheet}</style>{grid}"));
    folder.write("centred.rhythm", "include preset=carbon");
    folder.write("stretched.rhythm", "include preset=carbon @max_width=100%");
    folder
}

#[test]
fn carbon_is_on_its_preset_at_every_breakpoint() {
    let sizes =
        [320, 671, 672, 1055, 1056, 1312, 1583, 1584, 1920].map(|width| format!(" --size {width}x600")).concat();
    for (class, right, wrong) in [("", "centred", "stretched"), ("cds--css-grid--full-width", "stretched", "centred")] {
        let folder = carbon_page(class);
        let stderr = folder.run(&format!("audit {right}.rhythm --url page.html{sizes}"), 0).stderr;
        assert!(stderr.starts_with("0 offences; 36 boxes checked"), "{stderr}");
        let printed = folder.run(&format!("audit {wrong}.rhythm --url page.html --size 1920x600"), 1).stdout;
        assert!(printed.contains("p Text"), "{printed}");
    }
}
