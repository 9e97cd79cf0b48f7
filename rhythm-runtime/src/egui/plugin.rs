use super::canvas::MeshCanvas;
use super::keys::take_press;
use super::view::{repaint_on_change, watcher_id};
use super::{Keys, OverlayView, notices, panel, widgets};
use crate::audit::{Audit, NamedBox, Screen};
use crate::{Overlay, OverlayGroup};
use core::time::Duration;
use egui::{Context, FullOutput, Id, LayerId, Order, Painter, Plugin, Ui, ViewportId};
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

const TOAST_SECONDS: f64 = 1.5;

/// Paints an overlay over the whole window, and lets [`Keys`] switch it.
///
/// ```
/// # static OVERLAYS: &[rhythm_runtime::Overlay] = &[];
/// # let ctx = egui::Context::default();
/// ctx.add_plugin(rhythm_runtime::egui::OverlayPlugin::new(OVERLAYS));
/// ```
#[derive(Debug)]
pub struct OverlayPlugin {
    view: OverlayView,
    keys: Keys,
    covers_window: bool,
    /// `None` until the app shows it.
    panel: Option<Panel>,
    /// Its overlay is replaced by the one that is showing.
    audit: Audit,
    /// The widgets of the last frame, while offenders are being outlined.
    widgets: Option<Vec<NamedBox>>,
    /// The index that the last frame showed.
    shown: Option<usize>,
    toast: Option<Toast>,
    /// The output hook runs outside any pass, so it cannot ask whose output it has.
    is_root_pass: bool,
}

#[derive(Debug)]
struct Panel {
    other_groups: Vec<OverlayGroup>,
    is_open: bool,
    rect: Option<egui::Rect>,
}

#[derive(Debug)]
struct Toast {
    text: String,
    until: f64,
}

impl OverlayPlugin {
    /// A plugin for a list of overlays, or for an [`OverlayGroup`] that other code shares.
    pub fn new(group: impl Into<OverlayGroup>) -> Self {
        let view = OverlayView::new(group);
        Self {
            shown: view.group.current_index(),
            view,
            keys: Keys::default(),
            covers_window: true,
            panel: None,
            audit: Audit::new(&Overlay::new(&[])),
            widgets: None,
            toast: None,
            is_root_pass: false,
        }
    }

    /// Replaces the keys.
    #[must_use]
    pub fn with_keys(self, keys: Keys) -> Self {
        Self { keys, ..self }
    }

    /// Sets the edges, tolerance and filter with which offenders are outlined. The overlay is always the one showing.
    #[must_use]
    pub fn with_audit(self, audit: Audit) -> Self {
        Self { audit, ..self }
    }

    /// Says whether the layout is right-to-left.
    #[must_use]
    pub fn with_rtl(self, is_rtl: bool) -> Self {
        Self { view: self.view.with_rtl(is_rtl), ..self }
    }

    /// Sets the text scale that `sp` lengths follow.
    #[must_use]
    pub fn with_font_scale(self, font_scale: f32) -> Self {
        Self { view: self.view.with_font_scale(font_scale), ..self }
    }

    /// Leaves the painting to [`OverlayView`]s of the same group, and keeps the keys, the panel and the notices.
    #[must_use]
    pub fn controls_only(self) -> Self {
        Self { covers_window: false, ..self }
    }

    /// Makes the plugin, and its group, work in release builds too.
    #[must_use]
    pub fn show_in_release(self) -> Self {
        let _ = self.view.group.clone().show_in_release();
        self
    }

    /// The group that the plugin shows.
    pub fn group(&self) -> &OverlayGroup {
        &self.view.group
    }

    /// Shows a window for choosing the overlay and opacity of the plugin's group, and of `other_groups`. Call it in
    /// every frame: egui does not let a plugin add widgets by itself. It does nothing if the context has no plugin, or
    /// the plugin is off.
    pub fn show_panel(context: &Context, other_groups: &[OverlayGroup]) {
        let state = context.with_plugin(|plugin: &mut Self| {
            (plugin.group().clone(), plugin.panel.as_ref().is_none_or(|panel| panel.is_open))
        });
        // The plugin must not be locked while there are widgets under the pointer.
        if let Some((group, mut is_open)) = state.filter(|(group, _)| group.is_enabled()) {
            let rect = panel::show(context, [&group].into_iter().chain(other_groups), &mut is_open);
            let panel = Panel { other_groups: other_groups.to_vec(), is_open, rect };
            context.with_plugin(|plugin: &mut Self| plugin.panel = Some(panel));
        }
    }

    fn groups(&self) -> impl Iterator<Item = &OverlayGroup> {
        [self.group()].into_iter().chain(self.panel.iter().flat_map(|panel| &panel.other_groups))
    }

    fn outline_offenders(&self, painter: &Painter, widgets: &[NamedBox]) -> Option<String> {
        let overlay = self.group().current()?;
        let (window, mut canvas) = (painter.clip_rect(), MeshCanvas::new(painter));
        let metrics = self.view.metrics(painter, &canvas, window);
        let screen = Screen::new(window.width(), window.height(), 1.0).with_metrics(metrics);
        Some(match self.audit.against(overlay).check(&screen, widgets) {
            Ok(report) => {
                report.draw(&mut canvas, &screen);
                canvas.finish();
                let off = report.offences().chunk_by(|a, b| a.subject == b.subject).count();
                format!("{off} of {} widgets off the grid", report.boxes_checked())
            }
            Err(error) => error.to_string(),
        })
    }

    /// The title, for a moment after a switch.
    fn toast_text(&mut self, context: &Context) -> Option<String> {
        let (now, index) = (context.input(|input| input.time), self.group().current_index());
        if core::mem::replace(&mut self.shown, index) != index {
            let name = self.group().current().zip(index).map(|(overlay, index)| panel::name_of(&overlay, index));
            self.toast = Some(Toast { text: name.unwrap_or_else(|| "No overlay".into()), until: now + TOAST_SECONDS });
        }
        self.toast.take_if(|toast| toast.until <= now);
        let toast = self.toast.as_ref()?;
        context.request_repaint_after(Duration::from_secs_f64((toast.until - now).min(TOAST_SECONDS)));
        Some(toast.text.clone())
    }
}

impl Plugin for OverlayPlugin {
    fn debug_name(&self) -> &'static str {
        "rhythm"
    }

    fn on_begin_pass(&mut self, ui: &mut Ui) {
        let context = ui.ctx();
        if !self.group().is_enabled() {
            return;
        }
        if take_press(context, self.keys.toggle) {
            self.group().toggle();
        }
        while take_press(context, self.keys.next) {
            self.group().next();
        }
        if self.covers_window && take_press(context, self.keys.audit) {
            // It stays on afterwards: a screen reader may have asked for it too.
            context.enable_accesskit();
            context.request_repaint();
            self.widgets = self.widgets.is_none().then(Vec::new);
        }
        if let Some(panel) = &mut self.panel {
            panel.is_open ^= take_press(context, self.keys.panel);
        }
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        let context = ui.ctx();
        if !self.group().is_enabled() {
            return;
        }
        self.is_root_pass = context.viewport_id() == ViewportId::ROOT;
        self.groups().for_each(|group| repaint_on_change(context, group));

        // The debug painter would be clipped to the safe area.
        let painter =
            Painter::new(context.clone(), LayerId::new(Order::Debug, Id::unique("rhythm")), context.viewport_rect());
        if self.covers_window {
            self.view.paint(&painter, context.viewport_rect());
        }
        let widgets = self.widgets.as_ref().filter(|_| self.is_root_pass);
        let summary = widgets.and_then(|widgets| self.outline_offenders(&painter, widgets));
        if let Some(text) = self.toast_text(context).or(summary) {
            notices::toast(&painter, &text);
        }
        if let Some(problem) = self.groups().find_map(OverlayGroup::problem) {
            notices::problem(&painter, &problem);
        }
    }

    fn output_hook(&mut self, context: &Context, output: &mut FullOutput) {
        if let Some(known) = &mut self.widgets
            && core::mem::take(&mut self.is_root_pass)
        {
            let mut widgets = widgets::boxes(output, context.viewport_rect());
            if let Some(panel) = self.panel.as_ref().and_then(|panel| panel.rect) {
                widgets.retain(|it| !panel.contains(egui::pos2(it.left, it.top)));
            }
            if core::mem::replace(known, widgets) != *known {
                context.request_repaint();
            }
        }
    }

    /// A waiting waker holds the context, which holds this plugin.
    fn on_exit(&mut self, context: &Context) {
        self.groups().for_each(|group| group.stop_waking(watcher_id(context)));
    }
}
