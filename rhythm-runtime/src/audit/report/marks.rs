//! A report as a picture.

use super::Report;
use super::labels::{Label, Placer};
use crate::audit::guides::Offence;
use crate::audit::scene::{Area, Kind, NamedBox, Screen, View};
use crate::audit::words::Dp;
use crate::draw::painter::{Output, Painter};
use crate::geometry::Span;
use crate::{Axis, Canvas, Color, Edge, Layer, Length, Metrics, Overlay, Rect, Size};
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

const OPAQUE: Output<'_> = Output::Shapes { opacity: u8::MAX };
const MARK: Color = Color::from_argb(0xFFE5_1C23);
const TINT: Color = Color::from_argb(0x20E5_1C23);
const GAP: Color = Color::from_argb(0x50E5_1C23);
const BOX: Color = Color::from_argb(0x2000_0000);

/// In dp. A taller picture or control can spare a corner, and a taller box of no known kind mostly holds others.
const TALLEST_CONTENT: f32 = 64.0;
/// Of a change that shows in many places, so many get their numbers, and the rest only a mark.
const LABELS_ALIKE: usize = 3;
/// In pixels.
const LARGEST_TEXT: f32 = 1024.0;

impl Report {
    /// Stands in for a screenshot: draws the boxes of `screen` in grey on white, then the grid, then the
    /// [marks](Self::draw).
    pub fn sketch(&self, canvas: &mut dyn Canvas, screen: &Screen) {
        let visible = canvas.visible_region().unwrap_or(screen.bounds());
        let mut boxes: Vec<_> = self.layouts.boxes_on(screen).filter(|it| it.kind != Some(Kind::Group)).collect();
        if boxes.is_empty() {
            let is_shown = |it: &&NamedBox| {
                it.is_judged_by_default() || !self.off_scale.is_empty() && it.kind == Some(Kind::Surface)
            };
            boxes.extend(self.views_on(screen).flat_map(|view| &view.boxes).filter(is_shown));
        }
        let boxes = boxes.iter().map(|it| (it.visible_area().to_pixels(screen), BOX));
        for (rect, color) in [(visible, Color::WHITE)].into_iter().chain(boxes) {
            if !rect.intersection(visible).is_empty() {
                canvas.fill_rect(rect.intersection(visible), color);
            }
        }
        for view in self.views_on(screen) {
            let cut = Cut { overlay: &view.overlay, clip: view.visible_on(screen).to_pixels(screen) };
            Painter::run(&cut, canvas, view.bounds.to_pixels(screen), &view.metrics_on(screen), OPAQUE);
        }
        self.draw(canvas, screen);
    }

    /// The part that is about one [page](Self::with_page), to draw it.
    pub fn of_page(&self, name: &str) -> Self {
        let offences = self.offences.iter().filter(|it| it.page.as_deref() == Some(name));
        let mut part = self.with_offences(offences.cloned().collect());
        part.off_scale.retain(|it| it.page.as_deref() == Some(name));
        part.set_aside.retain(|it| it.page.as_deref() == Some(name));
        part.scenes.retain(|it| it.page.as_deref() == Some(name));
        part.layouts.keep_page(name);
        part
    }

    /// Outlines the boxes that are off on `screen` and the gaps that have changed or are off the scale, and writes their distances beside
    /// them. Where they crowd so that a distance could only cover another, it is left out.
    pub fn draw(&self, canvas: &mut dyn Canvas, screen: &Screen) {
        let offences: Vec<_> = self.offences.iter().filter(|offence| offence.screen == *screen).collect();
        let by_box = || offences.chunk_by(|a, b| a.subject == b.subject);
        for of_one_box in by_box() {
            Painter::run(&Outline(of_one_box), canvas, screen.bounds(), screen.metrics(), OPAQUE);
        }
        let changes = self.changes().iter().filter(|change| change.screen == *screen);
        let differences = changes.flat_map(|it| &it.differences);
        let changed = differences.flat_map(|it| it.areas().map(|area| (it.label().to_string(), area)));
        let off_scale = self.off_scale.iter().filter(|it| it.screen == *screen);
        let off_scale = off_scale.flat_map(|it| it.areas().map(|area| (Dp(it.value).to_string(), area)));
        let gaps: Vec<_> = changed.chain(off_scale).map(|(text, area)| (text, area.to_pixels(screen))).collect();
        for (_, rect) in &gaps {
            Painter::run(&Gap(*rect), canvas, screen.bounds(), screen.metrics(), OPAQUE);
        }
        let (mut placer, mut labelled) = (self.placer(canvas, screen), BTreeMap::new());
        for (text, anchor) in gaps {
            let count = labelled.entry(text.clone()).or_insert(0);
            if *count < LABELS_ALIKE {
                draw_tag(canvas, screen, &text, |size| {
                    placer.place(Label { size, anchor, may_cover_anchor: false }).inspect(|_| *count += 1)
                });
            }
        }
        for of_one_box in by_box() {
            let subject = &of_one_box[0].subject;
            let text = of_one_box.iter().map(|offence| describe(offence)).collect::<Vec<_>>().join(", ");
            // Of such a box, all that is known is that words mostly start at its start.
            let may_cover_anchor = subject.kind.is_none() && subject.ink().is_none();
            let anchor = subject.visible_area().to_pixels(screen);
            draw_tag(canvas, screen, &text, |size| placer.place(Label { size, anchor, may_cover_anchor }));
        }
    }

    /// For all that can be seen on `screen`, which is more than the window for a whole page. It knows the content.
    pub(crate) fn placer(&self, canvas: &dyn Canvas, screen: &Screen) -> Placer {
        let seen = self.views_on(screen).map(|view| view.visible_on(screen).to_pixels(screen));
        let compared = self.layouts.boxes_on(screen).filter(|it| it.parent.is_none() && it.is_valid());
        let whole = seen.chain(compared.map(|it| it.visible_area().to_pixels(screen))).fold(screen.bounds(), |a, b| {
            Rect::new(a.left.min(b.left), a.top.min(b.top), a.right.max(b.right), a.bottom.max(b.bottom))
        });
        let mut placer = Placer::new(canvas.visible_region().map_or(whole, |visible| visible.intersection(whole)));
        let boxes = self.views_on(screen).flat_map(|view| &view.boxes).chain(self.layouts.boxes_on(screen));
        boxes.filter_map(content_of).for_each(|area| placer.keep_clear(area.to_pixels(screen)));
        placer
    }

    fn views_on(&self, screen: &Screen) -> impl Iterator<Item = &View> {
        self.scenes.iter().filter(move |scene| scene.screen == *screen).flat_map(|scene| &*scene.views)
    }
}

/// The part of a box that a reader wants to see.
fn content_of(subject: &NamedBox) -> Option<Area> {
    let area = subject.visible_area();
    match (subject.ink(), subject.kind) {
        _ if !subject.is_valid() => None,
        (Some(ink), _) => Some(subject.clip.map_or(ink.area, |clip| ink.area.intersection(clip))),
        (None, Some(Kind::Text)) => Some(area),
        (None, Some(Kind::Surface | Kind::Group)) => None,
        (None, _) => (area.bottom - area.top <= TALLEST_CONTENT).then_some(area),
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
struct Outline<'a>(&'a [&'a Offence]);

impl Layer for Outline<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        let Offence { subject, screen, .. } = self.0[0];
        let rect = subject.visible_area().to_pixels(screen);
        let thickness = i64::from(painter.size(Length::dp(1.0), Axis::Horizontal));
        painter.fill_rect(rect, TINT);
        outline(painter, rect);
        for offence in self.0.iter().filter(|offence| matches!(offence.edge, Edge::Baseline | Edge::Center)) {
            let line = Span::starting_at(screen.pixels(offence.position()).into(), thickness);
            painter.fill_rect(rect.with_span(offence.edge.axis(), line), MARK);
        }
    }
}

/// A room that has changed, or is off the scale. One that has closed is still a line.
struct Gap(Rect);

impl Layer for Gap {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.fill_rect(self.0, GAP);
        outline(painter, self.0);
    }
}

fn outline(painter: &mut Painter<'_>, rect: Rect) {
    let thickness = i64::from(painter.size(Length::dp(1.0), Axis::Horizontal));
    for axis in [Axis::Horizontal, Axis::Vertical] {
        let span = rect.span(axis);
        painter.fill_rect(rect.with_span(axis, Span::starting_at(span.start, thickness)), MARK);
        painter.fill_rect(rect.with_span(axis, Span::ending_at(span.end, thickness)), MARK);
    }
}

/// Words on a red ground.
struct Tag<'a> {
    text: &'a str,
    place: Rect,
}

impl Layer for Tag<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.fill_rect(self.place, MARK);
        painter.draw_text(self.text, text_size(painter.metrics()), Color::WHITE, self.place);
    }
}

/// Writes `text` where `place` puts a label of its size, if anywhere.
pub(crate) fn draw_tag(canvas: &mut dyn Canvas, screen: &Screen, text: &str, place: impl FnOnce(Size) -> Option<Rect>) {
    let size = canvas.measure_text(text, text_size(screen.metrics()));
    if let Some(place) = place(Size::new(size.width.saturating_add(screen.pixels(6.0)), size.height)) {
        Painter::run(&Tag { text, place }, canvas, screen.bounds(), screen.metrics(), OPAQUE);
    }
}

fn text_size(metrics: &Metrics) -> f32 {
    (11.0 * metrics.scale()).min(LARGEST_TEXT)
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
