//! What a frame costs.

use crate::Result;
use crate::timing::compare;
use egui::{Color32, Context, LayerId, Painter, RawInput, ViewportId, pos2};
use rhythm_macros::{include_overlays, overlay};
use rhythm_runtime::egui::OverlayView;
use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm_runtime::{Canvas, Color, Metrics, Overlay, OverlayGroup, Rect};
use std::hint::black_box;

static WORKLOAD: &[Overlay] = include_overlays!("overlays/workload.rhythm", magic_variables);
const SCREEN: Rect = Rect::new(0, 0, 1080, 1920);
const METRICS: Metrics = Metrics::new(2.625);

#[derive(Default)]
struct Finished(Vec<(Rect, Color)>);

impl Canvas for Finished {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        self.0.push((rect, color));
    }
}

#[derive(Default)]
struct Sum {
    total: u64,
    visible: Option<Rect>,
}

impl Canvas for Sum {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        let sum = (rect.left + rect.top + rect.right + rect.bottom).cast_unsigned().wrapping_add(color.to_argb());
        self.total = self.total.wrapping_add(sum.into());
    }

    fn visible_region(&self) -> Option<Rect> {
        self.visible
    }
}

pub(crate) fn run() -> Result {
    let mut finished = Finished::default();
    draw(&mut finished, SCREEN);
    println!("The workload is {} rectangles.", finished.0.len());
    summing(&finished);
    pixmap(&finished)?;
    egui(&finished);
    scrolling();
    Ok(())
}

fn draw(canvas: &mut dyn Canvas, bounds: Rect) {
    black_box(WORKLOAD).iter().for_each(|overlay| overlay.draw(canvas, black_box(bounds), black_box(&METRICS)));
}

fn summing(finished: &Finished) {
    let replay = |canvas: &mut dyn Canvas| finished.0.iter().for_each(|&(rect, color)| canvas.fill_rect(rect, color));
    compare(
        "Summing canvas / replaying the rectangles",
        || draw(black_box(&mut Sum::default()), SCREEN),
        || replay(black_box(&mut Sum::default())),
    );
}

fn pixmap(finished: &Finished) -> Result {
    let mut ours = Pixmap::new(1080, 1920).ok_or("no pixmap")?;
    ours.fill(tiny_skia::Color::WHITE);
    let mut theirs = ours.clone();
    let fill_each = |pixmap: &mut Pixmap| {
        for &(Rect { left, top, right, bottom }, color) in &finished.0 {
            let mut paint = tiny_skia::Paint { anti_alias: false, ..Default::default() };
            paint.set_color_rgba8(color.red(), color.green(), color.blue(), color.alpha());
            if let Some(rect) = tiny_skia::Rect::from_ltrb(left as f32, top as f32, right as f32, bottom as f32) {
                pixmap.fill_rect(rect, &paint, tiny_skia::Transform::identity(), None);
            }
        }
    };
    draw(&mut PixmapCanvas::new(&mut ours), SCREEN);
    fill_each(&mut theirs);
    let difference = ours.data().iter().zip(theirs.data()).map(|(a, b)| a.abs_diff(*b)).max().unwrap_or(0);
    let what = format!("Pixmap / fill_rect (channels differ by {difference} at most)");
    compare(&what, || draw(&mut PixmapCanvas::new(&mut ours), SCREEN), || fill_each(&mut theirs));

    let store_each = |pixmap: &mut Pixmap| {
        for &(rect, color) in &finished.0 {
            let rows = pixmap.data_mut().as_chunks_mut().0.chunks_exact_mut(1080).take(rect.bottom as usize);
            rows.skip(rect.top as usize)
                .for_each(|row| row[rect.left as usize..rect.right as usize].fill(color.to_argb().to_le_bytes()));
        }
    };
    compare(
        "Pixmap / a plain fill of the same pixels",
        || draw(&mut PixmapCanvas::new(&mut ours), SCREEN),
        || store_each(&mut theirs),
    );
    Ok(())
}

fn egui(finished: &Finished) {
    let points = |rect: Rect| {
        let [left, top, right, bottom] =
            [rect.left, rect.top, rect.right, rect.bottom].map(|it| it as f32 / METRICS.scale());
        egui::Rect::from_min_max(pos2(left, top), pos2(right, bottom))
    };
    let mut input = RawInput { screen_rect: Some(points(SCREEN)), ..RawInput::default() };
    input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(METRICS.scale());
    let view = |overlay| OverlayView::new(OverlayGroup::from(overlay).show_in_release());
    let (views, context) = (WORKLOAD.iter().map(view).collect::<Vec<_>>(), Context::default());
    let one_shape_each = |painter: &Painter| {
        for &(rect, color) in &finished.0 {
            let color = Color32::from_rgba_unmultiplied(color.red(), color.green(), color.blue(), color.alpha());
            painter.rect_filled(points(rect), 0.0, color);
        }
    };

    let painter_of = |ui: &egui::Ui| Painter::new(ui.ctx().clone(), LayerId::debug(), points(SCREEN));
    let earlier_frame = |ui: &mut egui::Ui| views.iter().for_each(|view| view.paint(&painter_of(ui), points(SCREEN)));
    context.run_ui(input.clone(), earlier_frame).drop_without_applying_deltas();

    // All within one pass, so that the cost of an empty frame is on neither side.
    let output = context.run_ui(input, |ui| {
        let painter = painter_of(ui);
        let take_shapes = || ui.ctx().graphics_mut(|layers| layers.drain(&[], &Default::default()));
        let frame = |paint: &dyn Fn()| {
            paint();
            black_box(ui.ctx().tessellate(take_shapes(), METRICS.scale()));
        };
        let paint_views = || views.iter().for_each(|view| view.paint(&painter, points(SCREEN)));
        let baseline = || frame(&|| one_shape_each(&painter));
        compare("egui, nothing changed / rect_filled", || frame(&paint_views), baseline);

        let shift = std::cell::Cell::new(0);
        let paint_scrolled = || {
            shift.set(shift.get() % 500 + 1);
            let bounds = points(Rect { top: -shift.get(), left: -shift.get(), ..SCREEN });
            views.iter().for_each(|view| view.paint(&painter, bounds));
        };
        compare("egui, while scrolling / rect_filled", || frame(&paint_scrolled), baseline);
    });
    output.drop_without_applying_deltas();
}

fn scrolling() {
    static LIST: Overlay = overlay!("rows count=auto height=72dp\n fill\n keyline distance=16dp from=top");
    let (whole, visible) = (Rect::new(0, 0, 1080, 1_000_000), Rect::new(0, 500_000, 1080, 501_920));
    let frame = |bounds| {
        let mut canvas = Sum { visible: Some(visible), ..Sum::default() };
        draw(black_box(&mut canvas), bounds);
        LIST.draw(black_box(&mut canvas), bounds, &METRICS);
    };
    compare("1,000,000-pixel scroll area / its screenful", || frame(whole), || frame(visible));
}
