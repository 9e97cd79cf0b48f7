use super::canvas::MeshCanvas;
use super::recording::{self, PaintedView};
use super::{egui, repaint, tree};
use crate::{Insets, Metrics, OverlayGroup};
use core::ops::Range;
use egui::layers::{PaintList, ShapeIdx};
use egui::{InnerResponse, Painter, Rect, Shape, Ui};
use std::vec::Vec;

/// Paints a group's current overlay on a part of the window. It takes no input and no space.
///
/// Audits compare the widgets inside that part with this overlay, in these bounds.
///
/// ```
/// use rhythm_runtime::egui::OverlayView;
/// # use rhythm_runtime::{Overlay, OverlayGroup};
/// # let group = OverlayGroup::new("List", Vec::<Overlay>::new());
/// # egui::__run_test_ui(|ui| {
///
/// egui::ScrollArea::vertical().show(ui, |ui| {
///     OverlayView::new(&group).over(ui, |ui| ui.label("The grid covers this, and scrolls with it."));
/// });
/// # });
/// ```
#[derive(Clone, Debug)]
pub struct OverlayView {
    pub(super) group: OverlayGroup,
    is_rtl: bool,
    font_scale: f32,
}

impl OverlayView {
    /// A view of a group, of the first of a list of overlays, or of one overlay.
    pub fn new(group: impl Into<OverlayGroup>) -> Self {
        Self { group: group.into(), is_rtl: false, font_scale: 1.0 }
    }

    /// Says whether the layout is right-to-left.
    #[must_use]
    pub fn with_rtl(self, is_rtl: bool) -> Self {
        Self { is_rtl, ..self }
    }

    /// Sets the text scale that `sp` lengths follow.
    #[must_use]
    pub fn with_font_scale(self, font_scale: f32) -> Self {
        Self { font_scale, ..self }
    }

    /// Paints the overlay in `rect` now: over what the painter's layer holds so far, and under what comes later.
    pub fn paint(&self, painter: &Painter, rect: Rect) {
        if recording::is_recording(painter.ctx()) {
            let metrics = self.metrics(painter, &MeshCanvas::new(painter), rect);
            let (group, layer, clip) = (self.group.clone(), painter.layer_id(), painter.clip_rect());
            recording::note_view(painter.ctx(), PaintedView { group, layer, rect, clip, metrics });
            tree::unseen(painter, || self.paint_unaudited(painter, rect));
        } else {
            self.paint_unaudited(painter, rect);
        }
    }

    pub(super) fn paint_unaudited(&self, painter: &Painter, rect: Rect) {
        if !self.group.is_enabled() {
            return;
        }
        repaint::on_change(painter.ctx(), &self.group);
        let mut canvas = MeshCanvas::new(painter);
        let (bounds, metrics) = (canvas.pixels(rect), self.metrics(painter, &canvas, rect));
        self.group.draw(&mut canvas, bounds, &metrics);
        canvas.finish();
    }

    /// Adds contents and paints the overlay over them, as wide as the `Ui` and as high as they are.
    pub fn over<R>(&self, ui: &mut Ui, add_contents: impl FnOnce(&mut Ui) -> R) -> InnerResponse<R> {
        let (response, rect) = lay_out(ui, add_contents);
        self.paint(ui.painter(), rect);
        response
    }

    /// Like [`over`](Self::over), but under the contents.
    pub fn under<R>(&self, ui: &mut Ui, add_contents: impl FnOnce(&mut Ui) -> R) -> InnerResponse<R> {
        let next_index = |ui: &Ui| ui.ctx().graphics_mut(|layers| layers.entry(ui.layer_id()).next_idx().0);
        let contents_start = next_index(ui);
        let (response, rect) = lay_out(ui, add_contents);
        // The size is known only now, so the overlay is painted last and then moved below.
        let overlay_start = next_index(ui);
        self.paint(ui.painter(), rect);
        let end = next_index(ui);
        if end > overlay_start {
            ui.ctx()
                .graphics_mut(|layers| rotate(layers.entry(ui.layer_id()), contents_start..end, end - overlay_start));
        }
        response
    }

    pub(super) fn metrics(&self, painter: &Painter, canvas: &MeshCanvas<'_>, rect: Rect) -> Metrics {
        let context = painter.ctx();
        let to_layer = context.layer_transform_from_global(painter.layer_id()).unwrap_or_default();
        let (window, safe) =
            (canvas.pixels(to_layer * context.viewport_rect()), canvas.pixels(to_layer * context.content_rect()));
        // Only what is on screen can be under a notch: content that is scrolled away gets no inset.
        let shown = canvas.pixels(rect.intersect(painter.clip_rect())).intersection(window);
        let covered = |from: i32, to: i32| to.saturating_sub(from).max(0);
        let safe_area = Insets::new(
            covered(shown.left, safe.left),
            covered(shown.top, safe.top),
            covered(safe.right, shown.right),
            covered(safe.bottom, shown.bottom),
        );
        Metrics::new(canvas.scale()).with_font_scale(self.font_scale).with_rtl(self.is_rtl).with_safe_area(safe_area)
    }
}

fn lay_out<R>(ui: &mut Ui, add_contents: impl FnOnce(&mut Ui) -> R) -> (InnerResponse<R>, Rect) {
    let available = ui.available_rect_before_wrap().x_range();
    let response = ui.scope(add_contents);
    let used = response.response.rect;
    // In a row, the rest of the width belongs to the widgets that follow.
    let takes_width = ui.layout().is_vertical() && available.span().is_finite();
    let rect = if takes_width { used.union(Rect::from_x_y_ranges(available, used.y_range())) } else { used };
    (response, rect)
}

/// Moves the last `count` shapes of `range` to its start.
fn rotate(list: &mut PaintList, range: Range<usize>, count: usize) {
    let mut shapes = Vec::with_capacity(range.len());
    for index in range.clone().map(ShapeIdx) {
        list.mutate_shape(index, |it| shapes.push((it.clip_rect, core::mem::replace(&mut it.shape, Shape::Noop))));
    }
    shapes.rotate_right(count);
    range.map(ShapeIdx).zip(shapes).for_each(|(index, (clip, shape))| list.set(index, clip, shape));
}
