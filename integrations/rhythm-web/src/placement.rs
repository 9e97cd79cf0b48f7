//! Where the page or an element is on the screen.

use rhythm_runtime::{Metrics, Rect};
use web_sys::{CssStyleDeclaration, Element, Window};

/// In device pixels, from the corner of the viewport.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Placement {
    pub(crate) viewport: Rect,
    pub(crate) bounds: Rect,
    pub(crate) visible: Rect,
    pub(crate) metrics: Metrics,
}

/// Left, top, right and bottom, in CSS pixels.
type Sides = [f64; 4];

impl Placement {
    /// `canvas` covers the viewport but for its scroll bars.
    pub(crate) fn measure(window: &Window, canvas: &Element, target: Option<&Element>) -> Option<Self> {
        let (document, scale, screen) = (window.document()?, window.device_pixel_ratio(), sides(canvas));
        let style = |element: &Element| window.get_computed_style(element).ok().flatten();
        let pixels = |sides: Sides| {
            let snapped = |side: f64| (side * scale).round() as i32;
            let [left, top, right, bottom] =
                std::array::from_fn(|it| snapped(sides[it]).saturating_sub(snapped(screen[it % 2])));
            Rect::new(left, top, right, bottom)
        };
        let (viewport, root, body) = (pixels(screen), document.document_element()?, document.body().map(Element::from));
        let own_style = style(target.or(body.as_ref()).unwrap_or(&root))?;
        let metrics = Metrics::new(scale as f32).with_rtl(property(&own_style, "direction") == "rtl");
        let Some(target) = target else {
            let (left, top) = (screen[0] - window.scroll_x().ok()?, screen[1] - window.scroll_y().ok()?);
            let height =
                f64::from(document.scrolling_element().unwrap_or(root).scroll_height()).max(screen[3] - screen[1]);
            let bounds = pixels([left, top, left + screen[2] - screen[0], top + height]);
            let bar = window.inner_width().ok()?.as_f64()? - f64::from(document.document_element()?.client_width());
            let metrics = metrics.with_scroll_bar((bar * scale).round() as i32, bounds.width());
            return Some(Self { viewport, bounds, visible: viewport, metrics });
        };

        let is_shown = target.get_client_rects().length() > 0 && property(&own_style, "visibility") == "visible";
        let mut visible = if is_shown { viewport } else { Rect::new(0, 0, 0, 0) };
        let mut position = property(&own_style, "position");
        let ancestors = std::iter::successors(target.parent_element(), |it| it.parent_element());
        for ancestor in ancestors.take_while(|it| *it != root && Some(it) != body.as_ref()) {
            let style = style(&ancestor)?;
            let own_position = property(&style, "position");
            // Only a box that contains an element clips it.
            if position == "fixed" || position == "absolute" && own_position == "static" {
                continue;
            }
            if property(&style, "overflow") != "visible" {
                visible = visible.intersection(pixels(inside_borders(sides(&ancestor), &style)));
            }
            position = own_position;
        }
        let bounds = pixels(sides(target));
        Some(Self { viewport, bounds, visible, metrics })
    }
}

fn sides(element: &Element) -> Sides {
    let rect = element.get_bounding_client_rect();
    [rect.left(), rect.top(), rect.right(), rect.bottom()]
}

fn inside_borders([left, top, right, bottom]: Sides, style: &CssStyleDeclaration) -> Sides {
    let border = |side| property(style, &format!("border-{side}-width")).trim_end_matches("px").parse().unwrap_or(0.0);
    [left + border("left"), top + border("top"), right - border("right"), bottom - border("bottom")]
}

fn property(style: &CssStyleDeclaration, name: &str) -> String {
    style.get_property_value(name).unwrap_or_default()
}
