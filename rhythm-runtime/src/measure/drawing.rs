//! A reading on a canvas.

use super::places::number;
use super::reading::{Reading, Ruler};
use super::scene::Scene;
use crate::audit::report::labels::{Label, Placer};
use crate::audit::{Area, Kind, Screen};
use crate::geometry::Span;
use crate::{Axis, Canvas, Color, Rect, Size, Text};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const SUBJECT: Color = Color::from_argb(0xFF0A_74E6);
const CAPTION: Color = Color::from_argb(0xFF1D_1B2A);
const TINT: Color = Color::from_argb(0x180A_74E6);
const FAINT: Color = Color::from_argb(0x900A_74E6);
const SLIP: Color = Color::from_argb(0x70E5_1C23);
/// Around lines and labels, so that they show on a dark app too.
const HALO: Color = Color::from_argb(0xB0FF_FFFF);
const ROOM_OPACITY: u8 = 0x24;

const TEXT_DP: f32 = 11.0;
/// In dp: a shorter ruler has its label beside it, and no other on it.
const SHORT: f32 = 3.0 * TEXT_DP;
const LARGEST_TEXT: f32 = 256.0;
/// In dp: how far a label backs away from what it is about, step by step, until it has a place.
const RETREATS: [f32; 5] = [2.0, 20.0, 40.0, 80.0, 160.0];
/// In dp: text further from the subject than this is not worth avoiding.
const SURROUNDINGS: f32 = 240.0;

struct Pen<'a> {
    canvas: &'a mut dyn Canvas,
    screen: &'a Screen,
    visible: Rect,
    /// The width of a line, in pixels.
    line: i32,
}

/// Words on a ground of one colour.
#[derive(Debug)]
pub struct Plate {
    /// Each line.
    pub lines: Vec<String>,
    /// Behind them.
    pub ground: Color,
    /// Of the words.
    pub ink: Color,
    /// In pixels.
    pub place: Rect,
}

pub(super) fn draw(canvas: &mut dyn Canvas, scene: &Scene, reading: &Reading, subject: usize, pinned: Option<usize>) {
    let plates = draw_lines(canvas, scene, reading, subject, pinned);
    let mut pen = Pen::new(canvas, &scene.screen);
    plates.iter().for_each(|plate| pen.plate(plate));
}

/// Draws all but the labels, and gives those.
pub(super) fn draw_lines(
    canvas: &mut dyn Canvas,
    scene: &Scene,
    reading: &Reading,
    subject: usize,
    pinned: Option<usize>,
) -> Vec<Plate> {
    let (screen, mut pen) = (&scene.screen, Pen::new(canvas, &scene.screen));
    let seen = |index: usize| scene.boxes[index].visible_area().to_pixels(screen);

    reading.others.iter().for_each(|other| pen.outline(other.to_pixels(screen), pen.line, FAINT));
    reading.rulers.iter().for_each(|it| pen.fill(it.room().to_pixels(screen), it.rating.ground().faded(ROOM_OPACITY)));
    pen.fill(seen(subject), TINT);
    reading.slips.iter().for_each(|slip| pen.fill(slip.to_pixels(screen), SLIP));
    for index in pinned.filter(|&it| it != subject).into_iter().chain([subject]) {
        let width = if Some(index) == pinned { 2 * pen.line } else { pen.line };
        pen.outline(grown(seen(index), width + pen.line), pen.line, HALO);
        pen.outline(grown(seen(index), width), width, SUBJECT);
    }
    reading.hairlines.iter().for_each(|&line| pen.fill(pen.thickened(line), FAINT));
    reading.rulers.iter().for_each(|ruler| pen.ruler(ruler));

    let mut placer = pen.placer(scene, reading, subject, pinned);
    // The shortest have the least choice of place.
    let mut rulers: Vec<_> = reading.rulers.iter().collect();
    rulers.sort_by(|a, b| a.along.length().total_cmp(&b.along.length()));
    let mut plates: Vec<_> = rulers.iter().filter_map(|ruler| pen.label(ruler, &mut placer)).collect();
    for short in rulers.iter().filter(|it| it.along.length() < SHORT) {
        placer.reserve(pen.strip(short, 7 * pen.line));
    }
    let size = pen.size_of(&reading.caption);
    if let Some(place) = pen.place_near(seen(subject), size, &mut placer) {
        pen.leader(seen(subject), place, Axis::Vertical, CAPTION);
        plates.push(Plate { lines: reading.caption.clone(), ground: CAPTION, ink: Color::WHITE, place });
    }
    plates
}

fn grown(rect: Rect, by: i32) -> Rect {
    let along = |axis| rect.span(axis).inset(-i64::from(by), -i64::from(by));
    Rect::from_spans(along(Axis::Horizontal), along(Axis::Vertical))
}

/// A label whose first choice of place is exactly `rect`.
fn label_at(rect: Rect) -> Label {
    let size = Size::new(rect.width(), rect.height());
    Label { size, anchor: Rect { right: rect.left, ..rect }, may_cover_anchor: false }
}

impl<'a> Pen<'a> {
    fn new(canvas: &'a mut dyn Canvas, screen: &'a Screen) -> Self {
        let visible = canvas.visible_region().unwrap_or(screen.bounds());
        Self { canvas, screen, visible, line: screen.pixels(1.0).clamp(1, 64) }
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.visible);
        if !rect.is_empty() {
            self.canvas.fill_rect(rect, color);
        }
    }

    /// Just inside `rect`.
    fn outline(&mut self, rect: Rect, width: i32, color: Color) {
        if rect.is_inverted() {
            return;
        }
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let (span, width) = (rect.span(axis), width.into());
            self.fill(rect.with_span(axis, Span::starting_at(span.start, width)), color);
            self.fill(rect.with_span(axis, Span::ending_at(span.end, width)), color);
        }
    }

    fn thickened(&self, line: Area) -> Rect {
        let rect = line.to_pixels(self.screen);
        let along = |axis| Span::starting_at(rect.span(axis).start, rect.span(axis).extent().max(self.line.into()));
        Rect::from_spans(along(Axis::Horizontal), along(Axis::Vertical))
    }

    /// The strip of this width along the middle of a ruler's room.
    fn strip(&self, ruler: &Ruler, width: i32) -> Rect {
        let (room, across) = (ruler.room().to_pixels(self.screen), ruler.axis.across());
        room.with_span(across, room.span(across).centered(width.into()))
    }

    /// A line with a stroke across each end.
    fn ruler(&mut self, ruler: &Ruler) {
        let (ends, axis, line) = (self.strip(ruler, 7 * self.line), ruler.axis, i64::from(self.line));
        let strokes = [Span::starting_at(ends.span(axis).start, line), Span::ending_at(ends.span(axis).end, line)];
        self.fill(self.strip(ruler, 3 * self.line), HALO);
        for rect in strokes.map(|span| ends.with_span(axis, span)).into_iter().chain([self.strip(ruler, self.line)]) {
            self.fill(rect, ruler.rating.ground());
        }
    }

    /// Labels never cover a small box that is measured, and cover lines and text as little as they can.
    fn placer(&self, scene: &Scene, reading: &Reading, subject: usize, pinned: Option<usize>) -> Placer {
        let mut placer = Placer::new(self.visible);
        let seen = |index: usize| scene.boxes[index].visible_area().to_pixels(self.screen).intersection(self.visible);
        let mut measured: Vec<_> = pinned.filter(|&it| it != subject).into_iter().chain([subject]).map(seen).collect();
        measured.retain(|it| !it.is_empty());
        let (near, first) = (grown(seen(subject), self.screen.pixels(SURROUNDINGS)), measured.clone());
        // The rulers of a box within another lie in the outer one.
        measured.retain(|outer| !first.iter().any(|it| it != outer && it.intersection(*outer) == *it));
        let is_apart = !matches!(measured[..], [a, b] if !a.intersection(b).is_empty());
        for &rect in measured.iter().filter(|it| is_apart && it.height() < self.screen.bounds().height() / 2) {
            placer.reserve(rect);
        }
        measured.into_iter().for_each(|rect| placer.keep_clear(rect));
        for index in (0..scene.boxes.len()).filter(|&it| scene.boxes[it].kind == Some(Kind::Text)) {
            let ink = scene.boxes[index].ink().map_or(near, |ink| ink.area.to_pixels(self.screen));
            placer.keep_clear(seen(index).intersection(ink).intersection(near));
        }
        let short = reading.rulers.iter().filter(|it| it.along.length() < SHORT);
        short.for_each(|ruler| placer.keep_clear(self.strip(ruler, 7 * self.line)));
        placer
    }

    /// On the line if that leaves both ends to be seen, and else beside the room.
    fn label(&mut self, ruler: &Ruler, placer: &mut Placer) -> Option<Plate> {
        let lines = [format!("{}{}", number(ruler.along.length()), ruler.rating)];
        let (size, line) = (self.size_of(&lines), self.strip(ruler, self.line).intersection(self.visible));
        let centered = |axis, extent: i32| line.span(axis).centered(extent.into());
        let middle = Rect::from_spans(centered(Axis::Horizontal, size.width), centered(Axis::Vertical, size.height));
        let spare = line.span(ruler.axis).extent() - middle.span(ruler.axis).extent();
        let fits = ruler.along.length() >= SHORT && !line.is_inverted() && spare >= (6 * self.line).into();
        let on_line = fits.then(|| placer.place(label_at(middle)));
        let room = match ruler.axis {
            Axis::Horizontal if ruler.across.length() < 6.0 * TEXT_DP => ruler.room().to_pixels(self.screen),
            _ => self.strip(ruler, 7 * self.line),
        };
        let place = on_line.flatten().or_else(|| self.place_near(room, size, placer))?;
        let dot = |axis| line.span(axis).centered(self.line.into());
        if place.intersection(grown(line, self.line)).is_empty() {
            let dot = Rect::from_spans(dot(Axis::Horizontal), dot(Axis::Vertical));
            self.leader(dot, place, ruler.axis.across(), ruler.rating.ground());
        }
        Some(Plate { lines: lines.into(), ground: ruler.rating.ground(), ink: ruler.rating.ink(), place })
    }

    /// A dotted line to a label from what it is about, which sets out along `axis` and may turn once.
    fn leader(&mut self, from: Rect, label: Rect, axis: Axis, color: Color) {
        let line = i64::from(self.line);
        let nearest = |span: Span, to: i64| to.min(span.end - line).max(span.start);
        let ends = |axis| {
            let start = nearest(from.span(axis), label.span(axis).centered(line).start);
            [start, nearest(label.span(axis).inset(3 * line, 3 * line), start)]
        };
        let (first, second) = (ends(axis), ends(axis.across()));
        for (axis, [start, end], at) in [(axis, first, second[0]), (axis.across(), second, first[1])] {
            let seen = Span::new(start.min(end), start.max(end)).intersection(self.visible.span(axis));
            let leg = label.with_span(axis, seen).with_span(axis.across(), Span::starting_at(at, line));
            self.fill(leg, HALO);
            for along in (seen.start..seen.end).step_by(4 * line as usize) {
                self.fill(leg.with_span(axis, Span::starting_at(along, 2 * line)), color);
            }
        }
    }

    fn place_near(&self, anchor: Rect, size: Size, placer: &mut Placer) -> Option<Rect> {
        let is_seen = !anchor.intersection(self.visible).is_inverted();
        let label = |dp| Label { size, anchor: grown(anchor, self.screen.pixels(dp)), may_cover_anchor: false };
        RETREATS.into_iter().filter(|_| is_seen).find_map(|dp| placer.place(label(dp)))
    }

    fn text_size(&self) -> f32 {
        (TEXT_DP * self.screen.metrics().scale()).clamp(1.0, LARGEST_TEXT)
    }

    /// From a plate's halo to its words.
    fn padding(&self) -> Size {
        Size::new(4 * self.line, 2 * self.line)
    }

    fn size_of(&mut self, lines: &[String]) -> Size {
        let (size, padding) = (self.text_size(), self.padding());
        let lines = lines.iter().map(|line| self.canvas.measure_text(line, size));
        let text = lines.fold(Size::new(0, 0), |all, it| Size::new(all.width.max(it.width), all.height + it.height));
        Size::new(text.width + 2 * padding.width, text.height + 2 * padding.height)
    }

    fn plate(&mut self, plate: &Plate) {
        let place = plate.place;
        self.fill(place, HALO);
        self.fill(grown(place, -self.line), plate.ground);
        let (size, padding) = (self.text_size(), self.padding());
        let (left, mut top) = (place.left + padding.width, place.top + padding.height);
        for content in &plate.lines {
            let Size { width, height } = self.canvas.measure_text(content, size);
            let rect = Rect::new(left, top, left + width, top + height);
            self.canvas.draw_text(&Text { content, size, color: plate.ink, rect }, self.visible);
            top = rect.bottom;
        }
    }
}
