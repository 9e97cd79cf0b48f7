//! The room that a browser gives an element by itself, as the HTML standard's chapter on rendering has it. No stylesheet
//! set it, so it is nobody's slip. A box list does not say who set a value; these are told by their odd numbers.

use crate::audit::scene::key::element_of;
use crate::audit::scene::tree::Tree;
use crate::audit::scene::{PerAxis, Sides, Stated};
use crate::geometry::round;

/// A text area has as many lines as its `rows` say, however few words are in it.
pub(super) fn has_one_line(tree: &Tree<'_>, subject: usize) -> bool {
    tree.is_one_line(subject) && element_of(tree.step(subject)) != "textarea"
}

/// `stated`, less what the browser gave the element that `step` names.
pub(super) fn without_defaults(step: &str, mut stated: Stated) -> Stated {
    let tag = element_of(step);
    let Stated { margin, padding, gap, .. } = &mut stated;
    let paddings: &[_] = match tag {
        "button" | "input" => &[Sides::new(6.0, 1.0, 6.0, 1.0), Sides::new(2.0, 1.0, 2.0, 1.0)],
        "td" | "th" => &[Sides::all(1.0)],
        "textarea" => &[Sides::all(2.0)],
        "legend" => &[Sides::new(2.0, 0.0, 2.0, 0.0)],
        "ul" | "ol" | "menu" => &[Sides::new(40.0, 0.0, 0.0, 0.0), Sides::new(0.0, 0.0, 40.0, 0.0)],
        _ => &[],
    };
    if paddings.contains(padding) {
        *padding = Sides::default();
    }
    let is_default_margin = match tag {
        "body" => *margin == Sides::all(8.0),
        "input" => [Sides::new(4.0, 3.0, 3.0, 3.0), Sides::new(5.0, 3.0, 3.0, 0.0), Sides::all(2.0)].contains(margin),
        _ => false,
    };
    if is_default_margin {
        *margin = Sides::default();
    }
    for side in [&mut margin.top, &mut margin.bottom].into_iter().filter(|it| is_heading_margin(tag, **it)) {
        *side = 0.0;
    }
    if matches!(tag, "table" | "thead" | "tbody" | "tfoot" | "tr") && *gap == (PerAxis { x: 2.0, y: 2.0 }) {
        *gap = PerAxis::default();
    }
    stated
}

/// Whether it is a fraction that follows from a whole font size: the heading's own, or the one around it.
fn is_heading_margin(tag: &str, margin: f32) -> bool {
    let (font, em) = match tag {
        "h1" => (2.0, 0.67),
        "h2" => (1.5, 0.83),
        "h3" => (1.17, 1.0),
        "h4" => (1.0, 1.33),
        "h5" => (0.83, 1.67),
        "h6" => (0.67, 2.33),
        _ => return false,
    };
    let is_whole = |it: f32| (it - round(it.into()) as f32).abs() < 0.01;
    !is_whole(margin) && (is_whole(margin / em) || is_whole(margin / em / font))
}
