//! Canvases and shorthands that the test files share.
#![allow(dead_code, unreachable_pub)]

pub mod configs;
pub mod inbox;

use proptest::test_runner::{Config, RngSeed};
use rhythm_inflater::{Diagnostic, Diagnostics, Inflater, Severity};
use rhythm_runtime::{Canvas, Color, Metrics, Overlay, Point, Rect, Size, Text};

pub const SCALES: [f32; 8] = [1.0, 1.25, 1.5, 2.0, 2.625, 3.0, 3.25, 0.75];

/// Property tests give the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0x5EED), failure_persistence: None, ..Config::default() }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect(Rect, Color),
    Polygon(Vec<Point>, Color),
    Text { content: String, size: f32, color: Color, rect: Rect },
}

/// Records shapes. Its font is half an em wide and one em high.
#[derive(Default)]
pub struct Recorder {
    pub shapes: Vec<Shape>,
    pub visible: Option<Rect>,
}

impl Canvas for Recorder {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        assert!(!rect.is_empty(), "{rect:?} is empty");
        self.shapes.push(Shape::Rect(rect, color));
    }

    fn visible_region(&self) -> Option<Rect> {
        self.visible
    }

    fn fill_polygon(&mut self, points: &[Point], color: Color, _: Rect) {
        self.shapes.push(Shape::Polygon(points.to_vec(), color));
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        Size::new((text.chars().count() as f32 * size / 2.0) as i32, size as i32)
    }

    fn draw_text(&mut self, text: &Text<'_>, _: Rect) {
        self.shapes.push(Shape::Text {
            content: text.content.into(),
            size: text.size,
            color: text.color,
            rect: text.rect,
        });
    }
}

/// Has only the required method, so text and polygons arrive as rectangles too.
#[derive(Default)]
pub struct Rectangles {
    pub drawn: Vec<(Rect, Color)>,
    pub visible: Option<Rect>,
}

impl Canvas for Rectangles {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        assert!(!rect.is_empty(), "{rect:?} is empty");
        self.drawn.push((rect, color));
    }

    fn visible_region(&self) -> Option<Rect> {
        self.visible
    }
}

pub fn screen(width: i32, height: i32) -> Rect {
    Rect::new(0, 0, width, height)
}

pub fn shapes(overlay: &Overlay, bounds: Rect, metrics: &Metrics) -> Vec<Shape> {
    let mut canvas = Recorder::default();
    overlay.draw(&mut canvas, bounds, metrics);
    canvas.shapes
}

pub fn painted(overlay: &Overlay, bounds: Rect, metrics: &Metrics) -> Vec<(Rect, Color)> {
    let mut canvas = Rectangles::default();
    overlay.draw(&mut canvas, bounds, metrics);
    canvas.drawn
}

pub fn rects(overlay: &Overlay, bounds: Rect, metrics: &Metrics) -> Vec<Rect> {
    painted(overlay, bounds, metrics).into_iter().map(|(rect, _)| rect).collect()
}

/// The left and right of each rectangle that a config draws in bounds of this width.
pub fn spans(config: &str, width: i32, metrics: &Metrics) -> Vec<(i32, i32)> {
    rects(&overlay(config), screen(width, 100), metrics).iter().map(|rect| (rect.left, rect.right)).collect()
}

#[track_caller]
pub fn overlay(config: &str) -> Overlay {
    Inflater::new().inflate_overlay(config).unwrap().value
}

/// Everything about some overlays that a user can see.
pub fn look(overlays: &[Overlay]) -> Vec<(Option<String>, Vec<Shape>)> {
    let (bounds, metrics) = (Rect::new(3, 5, 723, 645), Metrics::new(1.5).with_font_scale(1.25));
    overlays.iter().map(|overlay| (overlay.title().map(str::to_owned), shapes(overlay, bounds, &metrics))).collect()
}

/// The one error of a failed inflation.
#[track_caller]
pub fn only_error<T>(result: Result<T, Diagnostics>) -> Diagnostic {
    let Err(diagnostics) = result else { panic!("expected an error") };
    let all: Vec<_> = diagnostics.iter().collect();
    assert!(all.len() == 1 && all[0].severity() == Severity::Error, "expected one error:{diagnostics:?}");
    all[0].clone()
}

/// Writes files into a new folder.
pub fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}
