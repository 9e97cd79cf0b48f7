//! Audits and captures without a window.

use super::frame::Frame;
use super::recording::{self, Passes};
use super::{egui, tree};
use crate::audit::window::Elsewhere;
use crate::audit::{Audit, AuditError, Capture, Report, Screen};
use egui::epaint::MarginF32;
use egui::{Context, FullOutput, Plugin, Pos2, RawInput, Rect, SafeAreaInsets, Ui, ViewportId, vec2};

/// Some layouts measure themselves in one frame and settle in the next.
const MOST_FRAMES: u32 = 12;

/// Runs `app` without a window on each screen, and checks the widgets that can be seen.
///
/// The widgets inside an [`OverlayView`](super::OverlayView) are compared with its overlay, in its bounds. The others are
/// compared with the audit's overlay over the whole window, unless a view has that overlay.
///
/// A test needs egui's feature `default_fonts`, or fonts of its own, for text to have a size.
///
/// ```
/// use rhythm_runtime::audit::{Audit, Screen};
/// use rhythm_runtime::{Edge, Keyline, Length, Node, Overlay};
///
/// static GRID: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Start, Length::dp(16.0)))]);
///
/// let screens = [1.0, 1.5, 2.0].map(|scale| Screen::new(360.0, 640.0, scale));
/// let report = rhythm_runtime::egui::audit(&Audit::new(&GRID), &screens, |ui| {
///     egui::Frame::NONE.inner_margin(16).show(ui, |ui| ui.button("Save"));
/// });
/// report.unwrap().assert_aligned();
/// ```
///
/// # Errors
/// As [`Audit::check_screens`].
pub fn audit(audit: &Audit, screens: &[Screen], mut app: impl FnMut(&mut Ui)) -> Result<Report, AuditError> {
    Audit::on_each(screens, |screen| {
        let (screen, frame) = settle(screen, &mut app);
        frame.check(audit, &screen, Elsewhere::AsTheViewsSuggest)
    })
}

/// Checks the frame that `run_frame` makes `context` show, as [`audit()`] does. It is for a screen that a test has
/// reached by clicks, such as in an `egui_kittest` harness:
///
/// ```text
/// audit_frame(&Audit::new(&GRID), &harness.ctx.clone(), || harness.step())
/// ```
///
/// The layout is taken to be left-to-right.
///
/// # Errors
/// As [`Audit::check`]. If `run_frame` runs no frame, there are no boxes.
pub fn audit_frame(audit: &Audit, context: &Context, run_frame: impl FnOnce()) -> Result<Report, AuditError> {
    let frame = record(context, run_frame).ok_or(AuditError::NoBoxes)?;
    frame.check(audit, &screen_of(context), Elsewhere::AsTheViewsSuggest)
}

/// Runs `app` without a window on each screen until its layout has settled, and gives its trees of boxes.
///
/// A test needs egui's feature `default_fonts`, or fonts of its own, for text to have a size.
///
/// ```
/// use rhythm_runtime::audit::Screen;
///
/// let capture = rhythm_runtime::egui::capture(&[Screen::new(360.0, 640.0, 2.0)], |ui| {
///     ui.group(|ui| ui.button("Save"));
/// });
/// let (_, boxes) = capture.screens().next().unwrap();
/// assert_eq!(boxes[2].key.as_deref(), Some("screen > frame > button"));
/// ```
pub fn capture(screens: &[Screen], mut app: impl FnMut(&mut Ui)) -> Capture {
    let shots = screens.iter().map(|screen| settle(screen, &mut app));
    shots.map(|(screen, frame)| Capture::new(&screen, frame.into_boxes())).fold(Capture::default(), Capture::merge)
}

/// Gives the tree of the last frame that `run_frame` makes `context` show, as [`capture`] does. It is for a screen that
/// a test has reached by clicks, such as in an `egui_kittest` harness. Let animations end first.
///
/// ```text
/// capture_frame(&harness.ctx.clone(), || harness.step())
/// ```
///
/// If `run_frame` runs no frame, there are no boxes.
pub fn capture_frame(context: &Context, run_frame: impl FnOnce()) -> Capture {
    let frame = record(context, run_frame).unwrap_or_default();
    Capture::new(&screen_of(context), frame.into_boxes())
}

fn screen_of(context: &Context) -> Screen {
    let window = context.viewport_rect();
    Screen::new(window.width(), window.height(), context.pixels_per_point())
}

/// The screen has the scale that the app ended up with.
fn settle(screen: &Screen, mut app: impl FnMut(&mut Ui)) -> (Screen, Frame) {
    let (context, mut last, mut native_scale) = (Context::default(), Frame::default(), NativeScale::new(screen));
    for number in 0..MOST_FRAMES {
        let input = input_for(screen, native_scale.next(&context), number);
        let run = || context.run_ui(input, &mut app).drop_without_applying_deltas();
        let previous = core::mem::replace(&mut last, record(&context, run).unwrap_or_default());
        if native_scale.steady_frames > 2 && previous.is_laid_out_like(&last) {
            break;
        }
    }
    (screen.with_scale(context.pixels_per_point()), last)
}

fn record(context: &Context, run_frame: impl FnOnce()) -> Option<Frame> {
    recording::start_recording(context);
    let recorder = context.plugin_or_default::<Recorder>();
    recorder.lock().is_on = true;
    run_frame();
    core::mem::take(&mut *recorder.lock()).last
}

#[derive(Default)]
struct Recorder {
    is_on: bool,
    passes: Passes,
    last: Option<Frame>,
}

impl Plugin for Recorder {
    fn debug_name(&self) -> &'static str {
        "rhythm audit"
    }

    fn input_hook(&mut self, context: &Context, input: &mut RawInput) {
        self.passes.begin(context, input);
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        if self.is_on {
            tree::note_pass(ui.ctx());
        }
    }

    fn output_hook(&mut self, context: &Context, output: &mut FullOutput) {
        if self.passes.end() && self.is_on {
            self.last = Some(Frame::capture(context, output));
        }
    }
}

/// Undoes the app's zoom, so that the screen's scale is the pixels to a point. It does so once: an app that sets its
/// pixels to a point in every frame would answer each try with another zoom, and keeps its own scale.
struct NativeScale {
    scale: f32,
    last_zoom: f32,
    has_adjusted: bool,
    steady_frames: u32,
}

impl NativeScale {
    fn new(screen: &Screen) -> Self {
        Self { scale: screen.metrics().scale(), last_zoom: 1.0, has_adjusted: false, steady_frames: 0 }
    }

    fn next(&mut self, context: &Context) -> f32 {
        let zoom = context.zoom_factor();
        self.steady_frames += 1;
        if core::mem::replace(&mut self.last_zoom, zoom) != zoom {
            self.steady_frames = 0;
            if !core::mem::replace(&mut self.has_adjusted, true) {
                self.scale /= zoom;
            }
        }
        self.scale
    }
}

/// The window has the screen's size in points, whatever zoom the app sets.
fn input_for(screen: &Screen, native_scale: f32, frame: u32) -> RawInput {
    let (scale, insets) = (screen.metrics().scale(), screen.metrics().safe_area());
    let [left, top, right, bottom] = [insets.left, insets.top, insets.right, insets.bottom].map(|it| it as f32 / scale);
    let mut input = RawInput {
        screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(screen.width(), screen.height()))),
        safe_area_insets: Some(SafeAreaInsets(MarginF32 { left, right, top, bottom })),
        // Long enough between frames for animations to end.
        time: Some(frame.into()),
        ..RawInput::default()
    };
    input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(native_scale);
    input
}
