//! An overlay in a scrolled list: its pixels in the software renderer, and its audit.
#![allow(missing_docs, unsafe_code, unreachable_pub, reason = "Slint generates such code")]

use rhythm_macros::overlay;
use rhythm_runtime::audit::{Audit, Screen};
use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm_runtime::{Canvas, Color, Metrics, Overlay, OverlayGroup, Rect};
use slint::platform::software_renderer::{MinimalSoftwareWindow, RepaintBufferType};
use slint::platform::{Platform, PointerEventButton, WindowAdapter, WindowEvent};
use slint::{LogicalPosition, LogicalSize, PlatformError, Rgb8Pixel};
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

slint::include_modules!();

static GRID: Overlay = overlay!("grid-lines step=8dp from=top\nkeyline distance=16dp from=start color=red");

#[derive(Clone)]
struct Software {
    window: Rc<MinimalSoftwareWindow>,
    time: Rc<Cell<Duration>>,
}

impl Platform for Software {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.time.get()
    }
}

impl Software {
    fn start(group: &OverlayGroup) -> (Self, List) {
        let software = Self { window: MinimalSoftwareWindow::new(RepaintBufferType::NewBuffer), time: Rc::default() };
        slint::platform::set_platform(Box::new(software.clone())).unwrap();
        let ui = List::new().unwrap();
        rhythm_slint::connect!(ui, group);
        ui.show().unwrap();
        (software, ui)
    }

    fn resize(&self, width: f32, scale_factor: f32) {
        self.window.dispatch_event(WindowEvent::ScaleFactorChanged { scale_factor });
        self.window.set_size(LogicalSize::new(width, 160.0));
    }

    /// `None` if Slint sees no reason to draw.
    fn next_frame(&self) -> Option<Vec<Rgb8Pixel>> {
        self.time.set(self.time.get() + Duration::from_secs(1));
        slint::platform::update_timers_and_animations();
        let size = self.window.size();
        let mut pixels = vec![Rgb8Pixel::default(); (size.width * size.height) as usize];
        self.window.draw_if_needed(|renderer| _ = renderer.render(&mut pixels, size.width as usize)).then_some(pixels)
    }
}

#[test]
fn the_pixels_are_those_of_a_pixmap_at_any_size_scale_and_scroll() {
    let (software, ui) = Software::start(&OverlayGroup::from(&GRID));
    let cases = [
        (200.0, 1.0, 0.0, false),
        (240.0, 1.0, 0.0, true),
        (240.0, 1.5, 12.0, false),
        (200.0, 1.25, 1004.0, false),
        (200.0, 2.0, 9003.0, false),
    ];
    for (width, scale, scrolled, is_rtl) in cases {
        software.resize(width, scale);
        ui.set_scrolled(scrolled);
        ui.set_rtl(is_rtl);
        let (actual, size, px) =
            (software.next_frame().unwrap(), software.window.size(), |dp: f32| (dp * scale).round() as i32);
        let mut expected = Pixmap::new(size.width, size.height).unwrap();
        let mut canvas = PixmapCanvas::new(&mut expected);
        canvas.fill_rect(canvas.bounds(), Color::WHITE);
        let bounds = Rect::new(px(37.0), px(40.0 - scrolled), px(width), px(10_040.0 - scrolled));
        GRID.draw(&mut canvas, bounds, &Metrics::new(scale).with_rtl(is_rtl));
        canvas.fill_rect(Rect::new(0, 0, px(width), px(40.0)), Color::WHITE);
        canvas.fill_rect(Rect::new(0, px(140.0), px(width), px(160.0)), Color::WHITE);
        let differs = |(a, b): (&Rgb8Pixel, &[u8])| [a.r, a.g, a.b].iter().zip(b).any(|(a, b)| a.abs_diff(*b) > 2);
        let wrong = actual.iter().zip(expected.data().chunks(4)).position(differs).map(|it| it as u32);
        assert_eq!(wrong.map(|it| (it % size.width, it / size.width)), None, "{width} wide at {scale}");
    }
}

#[test]
fn it_follows_the_group_rests_otherwise_and_takes_no_clicks() {
    let group = OverlayGroup::from(&GRID);
    let (software, ui) = Software::start(&group);
    let is_blank = |frame: Vec<Rgb8Pixel>| frame.iter().all(|pixel| pixel.g == 255);
    software.resize(200.0, 1.0);
    assert_eq!([(); 2].map(|()| software.next_frame().map(is_blank)), [Some(false), None]);
    let elsewhere = group.clone();
    std::thread::spawn(move || elsewhere.hide()).join().unwrap();
    assert_eq!(software.next_frame().map(is_blank), Some(true));
    ui.global::<Rhythm>().invoke_toggle();
    assert_eq!(software.next_frame().map(is_blank), Some(false));

    let (position, button) = (LogicalPosition::new(90.0, 90.0), PointerEventButton::Left);
    ui.window().dispatch_event(WindowEvent::PointerPressed { position, button });
    ui.window().dispatch_event(WindowEvent::PointerReleased { position, button });
    assert_eq!(ui.get_clicks(), 1);
}

#[test]
fn only_what_shows_under_the_overlay_is_judged_and_in_its_bounds() {
    rhythm_slint::start_headless();
    let ui = List::new().unwrap();
    ui.set_has_text(true);
    for (panel, scrolled) in [(37.0, 0.0), (81.0, 5.0), (0.0, 43.0)] {
        ui.set_panel(panel);
        ui.set_scrolled(scrolled);
        let report = rhythm_slint::audit(&Audit::new(&GRID), &[Screen::new(200.0, 160.0, 1.0)], &ui).unwrap();
        let offenders: Vec<_> = report.offences().iter().map(|it| (&*it.subject.name, it.distance())).collect();
        assert_eq!((offenders, report.boxes_checked()), (vec![("Row 2", Some(3.0))], 5), "{report}");
    }
}
