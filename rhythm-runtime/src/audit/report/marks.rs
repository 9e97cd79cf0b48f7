//! A report as a picture.

use super::Report;
use crate::audit::guides::Offence;
use crate::audit::scene::Screen;
use crate::audit::words::Dp;
use crate::draw::painter::{Output, Painter};
use crate::geometry::Span;
use crate::{Axis, Canvas, Color, Edge, Layer, Length, Overlay, Rect};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const OPAQUE: Output<'_> = Output::Shapes { opacity: u8::MAX };
const MARK: Color = Color::from_argb(0xFFE5_1C23);
const TINT: Color = Color::from_argb(0x20E5_1C23);
const BOX: Color = Color::from_argb(0x2000_0000);

impl Report {
    /// Stands in for a screenshot: draws the boxes of `screen` in grey on white, then the grid, then the
    /// [marks](Self::draw).
    pub fn sketch(&self, canvas: &mut dyn Canvas, screen: &Screen) {
        let views = || self.scenes.iter().filter(|scene| scene.screen == *screen).flat_map(|scene| &*scene.views);
        let visible = canvas.visible_region().unwrap_or(screen.bounds());
        let boxes = views()
            .flat_map(|view| &view.boxes)
            .filter(|it| it.is_judged_by_default())
            .map(|it| (it.visible_area().to_pixels(screen), BOX));
        for (rect, color) in [(visible, Color::WHITE)].into_iter().chain(boxes) {
            if !rect.intersection(visible).is_empty() {
                canvas.fill_rect(rect.intersection(visible), color);
            }
        }
        for view in views() {
            let cut = Cut { overlay: &view.overlay, clip: view.visible_on(screen).to_pixels(screen) };
            Painter::run(&cut, canvas, view.bounds.to_pixels(screen), &view.metrics_on(screen), OPAQUE);
        }
        self.draw(canvas, screen);
    }

    /// The part that is about one [page](Self::with_page), to draw it.
    pub fn of_page(&self, name: &str) -> Self {
        let offences = self.offences.iter().filter(|it| it.page.as_deref() == Some(name));
        let mut part = self.with_offences(offences.cloned().collect());
        part.set_aside.retain(|it| it.page.as_deref() == Some(name));
        part.scenes.retain(|it| it.page.as_deref() == Some(name));
        part.layouts.keep_page(name);
        part
    }

    /// Outlines the boxes that are off on `screen`, and writes their distances beside them.
    pub fn draw(&self, canvas: &mut dyn Canvas, screen: &Screen) {
        let offences: Vec<_> = self.offences.iter().filter(|offence| offence.screen == *screen).collect();
        for of_one_box in offences.chunk_by(|a, b| a.subject == b.subject) {
            Painter::run(&Marks(of_one_box), canvas, screen.bounds(), screen.metrics(), OPAQUE);
        }
    }
}

struct Cut<'a> {
    overlay: &'a Overlay,
    clip: Rect,
}

impl Layer for Cut<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        Layer::draw(self.overlay, &mut painter.clipped(self.clip));
    }
}

/// The offences of one box.
struct Marks<'a>(&'a [&'a Offence]);

impl Layer for Marks<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        let Offence { subject, screen, .. } = self.0[0];
        let rect = subject.visible_area().to_pixels(screen);
        let thickness = i64::from(painter.size(Length::dp(1.0), Axis::Horizontal));
        painter.fill_rect(rect, TINT);
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let span = rect.span(axis);
            painter.fill_rect(rect.with_span(axis, Span::starting_at(span.start, thickness)), MARK);
            painter.fill_rect(rect.with_span(axis, Span::ending_at(span.end, thickness)), MARK);
        }
        if let Some(offence) = self.0.iter().find(|offence| offence.edge == Edge::Baseline) {
            let line = Span::starting_at(screen.pixels(offence.position()).into(), thickness);
            painter.fill_rect(rect.with_span(Axis::Vertical, line), MARK);
        }

        let text = self.0.iter().map(|offence| describe(offence)).collect::<Vec<_>>().join(", ");
        let text_size = painter.exact(Length::dp(11.0), Axis::Vertical);
        let size = painter.measure_text(&text, text_size);
        let (width, height) = (i64::from(size.width) + 6 * thickness, i64::from(size.height));
        let tag = place_tag(rect, width, height, painter.bounds());
        painter.fill_rect(tag, MARK);
        painter.draw_text(&text, text_size, Color::WHITE, tag);
    }
}

/// Just past the box's top right corner, but on the screen. Where that would hide most of the box, on its left.
fn place_tag(subject: Rect, width: i64, height: i64, screen: Rect) -> Rect {
    let (own, room) = (subject.span(Axis::Horizontal), screen.span(Axis::Horizontal));
    let after = Span::ending_at((own.end + width).min(room.end), width);
    let before = Span::ending_at(own.start, width);
    let hides_box = after.intersection(own).extent() * 2 > own.extent();
    let top = i64::from(subject.top).min(i64::from(screen.bottom) - height).max(screen.top.into());
    Rect::from_spans(
        if hides_box && before.start >= room.start { before } else { after },
        Span::starting_at(top, height),
    )
}

fn describe(offence: &Offence) -> String {
    let Some(distance) = offence.distance() else { return "no guide".into() };
    let direction = match (offence.edge.axis(), distance > 0.0) {
        (Axis::Horizontal, true) => "right",
        (Axis::Horizontal, false) => "left",
        (Axis::Vertical, true) => "low",
        (Axis::Vertical, false) => "high",
    };
    format!("{} {direction}", Dp(distance.abs()))
}
