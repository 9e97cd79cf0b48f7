//! A small screen that lays itself out, and is known only by its edges, as a toolkit's or a phone's is.

use rhythm_runtime::Metrics;
use rhythm_runtime::audit::{Area, Capture, Ink, Kind, NamedBox, Screen};

const WIDTH: f32 = 360.0;
const LETTER: f32 = 7.0;
const LINE: f32 = 20.0;
const BUTTON_PADDING: f32 = 12.0;

/// A centred title, and a list of cards. Each has an icon, a subject that wraps, and a button at its end.
#[derive(Clone)]
pub struct Inbox {
    pub title: &'static str,
    pub subjects: Vec<&'static str>,
    pub action: &'static str,
    pub padding: f32,
    pub gap: f32,
    pub icon_gap: f32,
    pub button_height: f32,
    /// One card, and how far its icon and subject are moved towards the end.
    pub shift: Option<(usize, f32)>,
    pub wraps: bool,
    pub clips: bool,
    pub has_ellipsis: bool,
    pub is_rtl: bool,
}

impl Default for Inbox {
    fn default() -> Self {
        Self {
            title: "Inbox",
            subjects: vec!["Lunch", "Invoice for March", "Keys"],
            action: "Reply",
            padding: 16.0,
            gap: 8.0,
            icon_gap: 12.0,
            button_height: 32.0,
            shift: None,
            wraps: true,
            clips: false,
            has_ellipsis: false,
            is_rtl: false,
        }
    }
}

fn width_of(text: &str) -> f32 {
    text.chars().count() as f32 * LETTER
}

impl Inbox {
    pub fn capture(&self) -> Capture {
        let screen = Screen::new(WIDTH, 640.0, 2.0).with_metrics(Metrics::new(2.0).with_rtl(self.is_rtl));
        Capture::new(&screen, self.boxes())
    }

    pub fn boxes(&self) -> Vec<NamedBox> {
        let mut boxes = Vec::new();
        let page = self.add(&mut boxes, None, "main", Kind::Group, "", [0.0, 0.0, WIDTH, 640.0]);
        let half = width_of(self.title) / 2.0;
        let title = [WIDTH / 2.0 - half, 16.0, WIDTH / 2.0 + half, 16.0 + LINE];
        self.add(&mut boxes, Some(page), "h1", Kind::Text, self.title, title);
        let mut top = 52.0;
        for row in 0..self.subjects.len() {
            top = self.add_card(&mut boxes, page, row, top) + self.gap;
        }
        boxes
    }

    /// Gives its bottom.
    fn add_card(&self, boxes: &mut Vec<NamedBox>, page: usize, row: usize, top: f32) -> f32 {
        let (subject, inner_top) = (self.subjects[row], top + self.padding);
        let start = 8.0 + self.padding + self.shift.filter(|it| it.0 == row).map_or(0.0, |it| it.1);
        let (text_start, end) = (start + 24.0 + self.icon_gap, WIDTH - 8.0 - self.padding);
        let button_start = end - width_of(self.action) - 2.0 * BUTTON_PADDING;
        let room = button_start - 48.0 - text_start;
        let lines = if self.wraps { (width_of(subject) / room).ceil() } else { 1.0 };
        let text_end = text_start + if self.wraps { width_of(subject).min(room) } else { width_of(subject) };
        let bottom = inner_top + (lines * LINE).max(self.button_height) + self.padding;

        let card = Some(self.add(boxes, Some(page), "div.card", Kind::Surface, "", [8.0, top, WIDTH - 8.0, bottom]));
        self.add(boxes, card, "img.icon", Kind::Picture, "", [start, inner_top, start + 24.0, inner_top + 24.0]);
        let edges = [text_start, inner_top, text_end, inner_top + lines * LINE];
        let shown = [text_start, inner_top, text_end.min(text_start + room), edges[3]];
        let text = self.add(boxes, card, "p.subject", Kind::Text, subject, if self.clips { shown } else { edges });
        let mut ink = Ink::new(self.area(edges), lines as u32, LINE);
        ink.has_ellipsis = self.has_ellipsis;
        boxes[text] = boxes[text].clone().with_ink(ink);
        boxes[text].clip = self.clips.then(|| self.area([0.0, 0.0, text_start + room, 640.0]));

        let edges = [button_start, inner_top, end, inner_top + self.button_height];
        let button = self.add(boxes, card, "button", Kind::Control, self.action, edges);
        let label_top = inner_top + (self.button_height - LINE) / 2.0;
        let label = [button_start + BUTTON_PADDING, label_top, end - BUTTON_PADDING, label_top + LINE];
        self.add(boxes, Some(button), "text", Kind::Text, self.action, label);
        bottom
    }

    fn add(
        &self,
        boxes: &mut Vec<NamedBox>,
        parent: Option<usize>,
        step: &str,
        kind: Kind,
        name: &str,
        edges: [f32; 4],
    ) -> usize {
        let Area { left, top, right, bottom } = self.area(edges);
        let key = parent.and_then(|it| boxes[it].key.clone()).map_or(step.into(), |key| format!("{key} > {step}"));
        let mut new = NamedBox::new(name, left, top, right, bottom).with_kind(kind).with_key(key);
        new.parent = parent;
        boxes.push(new);
        boxes.len() - 1
    }

    fn area(&self, [start, top, end, bottom]: [f32; 4]) -> Area {
        if self.is_rtl {
            Area::new(WIDTH - end, top, WIDTH - start, bottom)
        } else {
            Area::new(start, top, end, bottom)
        }
    }
}
