//! The four macros and their options.

mod support;

use rhythm_inflater::Inflater;
use rhythm_macros::{include_overlay, include_overlays, layer, overlay};
use rhythm_runtime::{Edge, Keyline, Length, Metrics, Node, Overlay, OwnedNode};
use std::slice;
use support::{look, overlay as inflated, rects, screen};

const GALLERY: &[Overlay] = include_overlays!("examples/gallery/gallery.rhythm");

#[test]
fn every_layer_and_preset_compiles_to_what_the_inflater_makes() {
    let inflated = Inflater::new().inflate_file("examples/gallery/gallery.rhythm").unwrap().value;
    assert_eq!(look(GALLERY), look(&inflated));
    let guides = |overlay: &Overlay| overlay.guides(screen(400, 700), &Metrics::new(1.0));
    assert!(GALLERY.iter().map(guides).eq(inflated.iter().map(guides)));
}

#[test]
fn one_overlay_is_picked_by_title_at_compile_time_or_run_time() {
    static COLUMNS: Overlay = include_overlay!("examples/gallery/gallery.rhythm", "columns");
    assert_eq!(look(slice::from_ref(&COLUMNS)), look(&[Overlay::find(GALLERY, "columns").unwrap().clone()]));
    assert!(Overlay::find(GALLERY, "Columns").is_none());
}

#[test]
fn options_come_in_any_order() {
    let compiled = overlay!(
        "@margin=16dp\n@keyline_color=red\nguide from=left distance=@margin",
        allow = ["keyline"],
        crate = rhythm_runtime,
        vars = { margin = "24dp" },
        magic_variables,
        aliases = { "guide" => "keyline" },
    );
    assert_eq!(look(&[compiled]), look(&[inflated("keyline from=left distance=24dp color=red")]));
}

#[test]
fn inline_text_imports_relative_to_the_crate() {
    let compiled = overlay!("import file=\"rhythm-macros/overlays/app.rhythm\"\ninclude overlay=Margins @margin=9");
    assert_eq!(rects(&compiled, screen(100, 10), &Metrics::new(1.0))[0].right, 9);
}

#[test]
fn overlays_compose_from_layers_and_other_overlays() {
    const TINT: Node = layer!("inset left=8dp\n fill");
    static BASE: Overlay = overlay!("grid-lines step=8dp from=top");
    static WHOLE: Overlay =
        Overlay::new(&[Node::new(&BASE), TINT, Node::new(&Keyline::new(Edge::End, Length::dp(4.0)))]);
    let text = "grid-lines step=8dp from=top\ninset left=8dp\n fill\nkeyline from=end distance=4dp";
    assert_eq!(look(slice::from_ref(&WHOLE)), look(&[inflated(text)]));

    let mut extended = WHOLE.clone();
    extended.push(OwnedNode::new(TINT));
    assert_eq!(look(&[extended]), look(&[inflated(&format!("{text}\ninset left=8dp\n fill"))]));
}
