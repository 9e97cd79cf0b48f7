//! A picture of a tree, in which each kind of box has its colour.

use crate::surface::Surface;
use rhythm_runtime::audit::{Kind, NamedBox, Screen};
use rhythm_runtime::{Canvas, Color, Rect};

const TINT: u32 = 0x2000_0000;
const OPAQUE: u32 = 0xFF00_0000;

pub(super) fn draw<'a>(canvas: &mut dyn Canvas, surface: &Surface, boxes: impl Iterator<Item = &'a NamedBox>) {
    let (width, height) = surface.pixels();
    let picture = Rect::new(0, 0, width.cast_signed(), height.cast_signed());
    let mut pen = Pen { canvas, screen: &surface.screen, picture };
    if surface.screenshot.is_none() {
        pen.fill(picture, picture, Color::WHITE);
    }
    // Groups go first, as they often share an edge with what they hold.
    let (groups, painted): (Vec<_>, Vec<_>) = boxes.partition(|it| it.kind == Some(Kind::Group));
    groups.into_iter().chain(painted).for_each(|it| pen.outline(it));
}

fn rgb(kind: Option<Kind>) -> u32 {
    match kind {
        Some(Kind::Text) => 0x00_72B2,
        Some(Kind::Picture) => 0x00_9E73,
        Some(Kind::Control) => 0xD0_1818,
        Some(Kind::Surface) => 0xCC_79A7,
        Some(Kind::Group) => 0x99_9999,
        _ => 0xE6_9F00,
    }
}

struct Pen<'a> {
    canvas: &'a mut dyn Canvas,
    screen: &'a Screen,
    picture: Rect,
}

impl Pen<'_> {
    fn outline(&mut self, it: &NamedBox) {
        let (rect, rgb) = (it.area().to_pixels(self.screen), rgb(it.kind));
        let seen = it.clip.map_or(rect, |clip| clip.to_pixels(self.screen).intersection(rect));
        // Tints of boxes that nest would add up and hide the screenshot.
        if !matches!(it.kind, Some(Kind::Group | Kind::Surface)) && it.aside.is_none() {
            self.fill(rect, seen, Color::from_argb(TINT | rgb));
        }
        let color = Color::from_argb(OPAQUE | rgb);
        if it.kind == Some(Kind::Group) {
            return self.frame(rect, 1, seen, color);
        }
        // The white shows the box on a background of its own colour.
        let line = (self.screen.metrics().scale().round() as i32).max(1);
        self.frame(rect, line + 1, seen, Color::WHITE);
        self.frame(rect, line, seen, color);
    }

    fn frame(&mut self, rect: Rect, line: i32, within: Rect, color: Color) {
        let Rect { left, top, right, bottom } = rect;
        let sides = [
            Rect::new(left, top, left.saturating_add(line), bottom),
            Rect::new(left, top, right, top.saturating_add(line)),
            Rect::new(right.saturating_sub(line), top, right, bottom),
            Rect::new(left, bottom.saturating_sub(line), right, bottom),
        ];
        for side in sides {
            self.fill(side, within, color);
        }
    }

    fn fill(&mut self, rect: Rect, within: Rect, color: Color) {
        let rect = rect.intersection(within).intersection(self.picture);
        if !rect.is_empty() {
            self.canvas.fill_rect(rect, color);
        }
    }
}
