//! What `measuring.js` shows on a picture of the HTML report. The runtime works it all out.

use crate::surface::Surface;
use rhythm_runtime::audit::{Area, Report};
use rhythm_runtime::measure::tables::{self, Band, Entry, Pairing, Plate};
use rhythm_runtime::svg::SvgCanvas;
use rhythm_runtime::{Canvas, Color, Rect, Size};
use serde_json::{Map, Value, json};
use std::fmt::Write;

/// Each adds about two kilobytes to the page.
pub(super) const MOST_BOXES: usize = 5_000;

/// As JSON that can stand in a `script` element. `None` if there are too many boxes.
pub(super) fn of(report: &Report, surface: &Surface) -> Option<String> {
    let scene = tables::scene(report, &surface.screen, surface.name.as_deref());
    let targets = Some(tables::targets(&scene)).filter(|it| it.len() <= MOST_BOXES)?;
    let ((width, height), (entries, scales)) = (surface.pixels(), tables::entries(&scene));
    let label = |Plate { lines, ground, ink, place }| {
        let place =
            [place.left, place.top, place.right, place.bottom].map(|it| it as f32 / surface.screen.metrics().scale());
        json!([lines.join("\n"), css(ground), css(ink), place])
    };
    let entry = |(index, Entry { area, inside, seen, parent, outer, first_step, title, scales })| {
        let mut shapes = Shapes { svg: SvgCanvas::new(width, height), paths: Vec::new() };
        let labels: Vec<_> = tables::draw(&mut shapes, &scene, index).into_iter().map(label).collect();
        let [area, inside, seen] = [area, inside, seen].map(|it: Area| [it.left, it.top, it.right, it.bottom]);
        let paths: Vec<_> = shapes.paths.into_iter().map(|(color, path)| (css(color), path)).collect();
        json!({
            "area": area, "inside": inside, "seen": seen, "parent": parent, "outer": outer, "title": title,
            "scales": scales, "firstStep": first_step, "paths": paths, "labels": labels,
        })
    };
    let band = |it: &Band| json!({ "from": it.from, "note": it.note, "ground": css(it.ground), "ink": css(it.ink) });
    let pairing =
        |(key, Pairing { spans, beam, reach })| (key, json!({ "spans": spans, "beam": beam, "reach": reach }));
    let measures = json!({
        "pixels": [width, height],
        "scale": surface.screen.metrics().scale(),
        "boxes": entries.into_iter().enumerate().map(entry).collect::<Value>(),
        "targets": targets,
        "pairings": tables::pairings().map(pairing).collect::<Map<_, _>>(),
        "scales": scales.iter().map(|bands| bands.iter().map(band).collect::<Value>()).collect::<Value>(),
    });
    Some(measures.to_string().replace('<', "\\u003c"))
}

fn css(color: Color) -> String {
    format!("#{:08X}", color.to_argb().rotate_left(8))
}

/// A drawing in fewer bytes than its SVG.
struct Shapes {
    /// It knows the size of the picture, and of text.
    svg: SvgCanvas,
    paths: Vec<(Color, String)>,
}

impl Canvas for Shapes {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        if self.paths.last().is_none_or(|(last, _)| *last != color) {
            self.paths.push((color, String::new()));
        }
        let Rect { left, top, right, bottom } = rect;
        self.paths.last_mut().map(|(_, path)| write!(path, "M{left} {top}H{right}V{bottom}H{left}z"));
    }

    fn visible_region(&self) -> Option<Rect> {
        self.svg.visible_region()
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        self.svg.measure_text(text, size)
    }
}
