use super::canvas::MeshCanvas;
use super::frame::Frame;
use super::keys::take_press;
use super::measuring::Measuring;
use super::own_panel::OwnPanel;
use super::recording::{self, Passes};
use super::{Keys, OverlayView, egui, id, panel, repaint, tree};
use crate::audit::window::Elsewhere;
use crate::audit::{Audit, OffScale, Screen};
use crate::measure::Tape;
use crate::{Changes, Metrics, Notice, Overlay, OverlayGroup};
use core::time::Duration;
use egui::{Context, FullOutput, LayerId, Order, Painter, Plugin, RawInput, Ui, ViewportId};
use std::string::{String, ToString};
use std::sync::OnceLock;
use std::vec::Vec;

const TOAST_SECONDS: f64 = Notice::STATUS_TIME.as_secs_f64();
const HINT_SECONDS: f64 = 2.0 * TOAST_SECONDS;

/// What the plugin does while its group is enabled. A release build reaches it only through [`link_tools`].
struct Tools {
    take_input: fn(&mut OverlayPlugin, &Context, &mut RawInput),
    paint: fn(&mut OverlayPlugin, &Context),
    read_pass: fn(&mut OverlayPlugin, &Context, &FullOutput) -> bool,
}

static TOOLS: Tools =
    Tools { take_input: OverlayPlugin::take_input, paint: OverlayPlugin::paint, read_pass: OverlayPlugin::read_pass };
static LINKED: OnceLock<&Tools> = OnceLock::new();

pub(crate) fn link_tools() {
    LINKED.get_or_init(|| &TOOLS);
}

fn tools() -> Option<&'static Tools> {
    if cfg!(debug_assertions) { Some(&TOOLS) } else { LINKED.get().copied() }
}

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
    own_panel: Option<OwnPanel>,
    is_panel_open: bool,
    /// Its overlay is replaced by the one that is showing.
    audit: Audit,
    /// The last frame, while offenders are being outlined.
    frame: Option<Frame>,
    /// `None` while the group is not measuring.
    measuring: Option<Measuring>,
    /// The index that the last frame showed.
    shown: Option<usize>,
    toast: Option<Toast>,
    passes: Passes,
    painted_in: Option<(ViewportId, u64)>,
    /// Since the overlay was last painted.
    changes: Changes,
}

#[derive(Debug)]
struct Panel {
    other_groups: Vec<OverlayGroup>,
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
            changes: view.group.changes(),
            view,
            keys: Keys::all(),
            covers_window: true,
            panel: None,
            own_panel: None,
            is_panel_open: true,
            audit: Audit::new(&Overlay::new(&[])),
            frame: None,
            measuring: None,
            toast: None,
            passes: Passes::default(),
            painted_in: None,
        }
    }

    /// Replaces the keys. Measuring then has one only if `keys` [gives it one](Keys::measure).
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

    /// Shows a small panel for choosing the overlay and its opacity, with no call in each frame.
    #[must_use]
    pub fn with_panel(self) -> Self {
        Self { own_panel: Some(OwnPanel::default()), ..self }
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
    /// every frame; it replaces the one of [`with_panel`](Self::with_panel). It does nothing if the context has no
    /// plugin, or the plugin is off.
    pub fn show_panel(context: &Context, other_groups: &[OverlayGroup]) {
        let state = context.with_plugin(|plugin: &mut Self| (plugin.group().clone(), plugin.is_panel_open));
        // The plugin must not be locked while there are widgets under the pointer.
        if let Some((group, mut is_open)) = state.filter(|(group, _)| group.is_enabled()) {
            panel::show(context, &group, other_groups, &mut is_open);
            let panel = Panel { other_groups: other_groups.to_vec() };
            context.with_plugin(|plugin: &mut Self| (plugin.panel, plugin.is_panel_open) = (Some(panel), is_open));
        }
    }

    /// Handles the keys and paints, for a host that calls `begin_pass` and `end_pass` itself: egui runs no plugin
    /// there. Call it once in each pass, after the app's UI.
    pub fn run(context: &Context) {
        context.with_plugin(|plugin: &mut Self| {
            plugin.take_keys(context);
            tools().inspect(|it| (it.paint)(plugin, context));
        });
    }

    fn groups(&self) -> impl Iterator<Item = &OverlayGroup> {
        [self.group()].into_iter().chain(self.panel.iter().flat_map(|panel| &panel.other_groups))
    }

    fn take_change(&mut self) -> bool {
        let has_changed = self.changes.take_change();
        self.measuring.iter_mut().filter(|_| has_changed).for_each(Measuring::forget_layout);
        has_changed
    }

    /// Of the root window, before the app sees it.
    fn take_input(&mut self, context: &Context, input: &mut RawInput) {
        self.own_panel.iter_mut().for_each(|panel| panel.take_input(input, &self.view.group));
        self.measuring.take_if(|_| !self.view.group.is_measuring());
        if let Some(measuring) = &mut self.measuring {
            let is_on_panel = |pos| {
                self.own_panel.as_ref().is_some_and(|panel| panel.covers(pos))
                    || context.layer_id_at(pos) == Some(panel::layer())
            };
            measuring.begin_pass(context, input, &self.view.group, is_on_panel);
        }
    }

    fn take_keys(&mut self, context: &Context) {
        if !self.group().is_enabled() {
            return;
        }
        if take_press(context, self.keys.toggle) {
            self.group().toggle();
        }
        while take_press(context, self.keys.next) {
            self.group().next();
        }
        if take_press(context, self.keys.audit) {
            recording::start_recording(context);
            context.request_repaint();
            self.frame = self.frame.is_none().then(Frame::default);
        }
        if take_press(context, self.keys.measure) {
            self.group().set_measuring(!self.group().is_measuring());
        }
        if self.panel.is_some() || self.own_panel.is_some() {
            self.is_panel_open ^= take_press(context, self.keys.panel);
        }
    }

    fn paint(&mut self, context: &Context) {
        // Under `run_ui`, a host's call to `run` would paint a second time.
        let pass = (context.viewport_id(), context.cumulative_pass_nr());
        if !self.group().is_enabled() || self.painted_in.replace(pass) == Some(pass) {
            return;
        }
        let is_root = context.viewport_id() == ViewportId::ROOT;
        self.take_change();
        if is_root && self.measuring.is_none() && self.group().is_measuring() {
            self.measuring = Some(Measuring::default());
            self.toast = Some(Toast { text: Tape::HINT.into(), until: context.input(|it| it.time) + HINT_SECONDS });
        }
        if self.frame.is_some() || self.measuring.as_ref().is_some_and(Measuring::is_reading) {
            tree::note_pass(context);
        }
        self.groups().for_each(|group| repaint::on_change(context, group));

        // The debug painter would be clipped to the safe area.
        let painter = Painter::new(context.clone(), LayerId::new(Order::Debug, id("rhythm")), context.viewport_rect());
        if self.covers_window {
            self.view.paint_unaudited(&painter, context.viewport_rect());
        }
        let summary = self.frame.as_ref().filter(|_| is_root).and_then(|frame| self.outline_offenders(&painter, frame));
        match self.own_panel.as_mut().filter(|_| is_root) {
            Some(panel) if self.is_panel_open && self.panel.is_none() => panel.paint(&painter, &self.view.group),
            Some(panel) => panel.close(),
            None => {}
        }
        let (status, problem) = (self.toast_text(context).or(summary), self.groups().find_map(OverlayGroup::problem));
        for notice in status.as_deref().map(Notice::Status).into_iter().chain(problem.as_deref().map(Notice::Problem)) {
            let mut canvas = MeshCanvas::new(&painter);
            let (window, metrics) = (canvas.pixels(context.content_rect()), Metrics::new(canvas.scale()));
            notice.draw(&mut canvas, window, &metrics);
            canvas.finish();
        }
        // Last, so that neither the panel nor a notice hides a label.
        if is_root && self.group().is_measuring() {
            let screen = self.screen(&painter);
            self.measuring.iter_mut().for_each(|measuring| measuring.paint(&painter, screen));
        }
    }

    fn outline_offenders(&self, painter: &Painter, frame: &Frame) -> Option<String> {
        let (audit, elsewhere) = match self.group().current().filter(|_| self.covers_window) {
            Some(overlay) => (self.audit.clone().with_overlay(&overlay), Elsewhere::TheAuditsOverlay),
            None if frame.shows_an_overlay() => (self.audit.clone(), Elsewhere::Nothing),
            None => return None,
        };
        let (screen, mut canvas) = (self.screen(painter), MeshCanvas::new(painter));
        Some(match frame.check(&audit, &screen, elsewhere) {
            Ok(report) => {
                report.draw(&mut canvas, &screen);
                canvas.finish();
                let off = report.offences().chunk_by(|a, b| a.subject == b.subject).count();
                let summary = std::format!("{off} of {} widgets off the grid", report.boxes_checked());
                match report.off_scale().iter().flat_map(OffScale::areas).count() {
                    0 => summary,
                    count => std::format!("{summary}, {count} off the scale"),
                }
            }
            Err(error) => error.to_string(),
        })
    }

    fn screen(&self, painter: &Painter) -> Screen {
        let window = painter.clip_rect();
        let metrics = self.view.metrics(painter, &MeshCanvas::new(painter), window);
        Screen::new(window.width(), window.height(), 1.0).with_metrics(metrics)
    }

    /// Reads the root window's pass if anything needs it, and says whether what was painted from the last is stale.
    fn read_pass(&mut self, context: &Context, output: &FullOutput) -> bool {
        let is_reading = self.measuring.as_ref().is_some_and(Measuring::is_reading);
        let frame = (is_reading || self.frame.is_some()).then(|| Frame::capture(context, output));
        if let Some(measuring) = &mut self.measuring {
            let elsewhere = self.view.group.current().filter(|_| self.covers_window);
            match frame.as_ref().filter(|_| is_reading) {
                Some(frame) => measuring.read(context, frame, elsewhere.as_ref(), self.frame.is_some()),
                None => measuring.watch(context, output),
            }
        }
        self.measuring.take_if(|_| !self.view.group.is_measuring());
        let last = self.frame.as_mut().zip(frame);
        last.is_some_and(|(last, frame)| !core::mem::replace(last, frame).is_laid_out_like(last))
    }

    /// The title, for a moment after a switch.
    fn toast_text(&mut self, context: &Context) -> Option<String> {
        let (now, index) = (context.input(|input| input.time), self.group().current_index());
        if core::mem::replace(&mut self.shown, index) != index {
            self.toast = Some(Toast { text: self.group().current_name(), until: now + TOAST_SECONDS });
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

    fn input_hook(&mut self, context: &Context, input: &mut RawInput) {
        repaint::set_between_passes(false);
        self.passes.begin(context, input);
        if input.viewport_id == ViewportId::ROOT {
            tools().inspect(|it| (it.take_input)(self, context, input));
        }
    }

    fn on_begin_pass(&mut self, ui: &mut Ui) {
        self.take_keys(ui.ctx());
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        tools().inspect(|it| (it.paint)(self, ui.ctx()));
    }

    fn output_hook(&mut self, context: &Context, output: &mut FullOutput) {
        let is_root = self.passes.end();
        repaint::set_between_passes(!self.passes.is_within_one());
        let is_stale = is_root && tools().is_some_and(|it| (it.read_pass)(self, context, output));
        if self.take_change() || is_stale {
            context.request_repaint();
        }
    }

    super::super::where_egui_reports_its_exit! {
        /// A waiting waker holds the context, which holds this plugin.
        fn on_exit(&mut self, context: &Context) {
            self.groups().for_each(|group| group.stop_waking(repaint::watcher_id(context)));
        }
    }
}
