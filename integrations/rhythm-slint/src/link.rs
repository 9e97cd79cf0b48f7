//! Between a group and a window: draws the pictures that overlays ask for, and says when they are out of date.

use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
use rhythm_runtime::{Metrics, Notice, OverlayGroup, Rect};
use slint::{ComponentHandle, Image, LogicalPosition, LogicalSize, SharedPixelBuffer, Timer, TimerMode};
use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Context, Waker};
use std::time::Duration;

/// A timer works on every Slint platform, even one that cannot be woken from another thread.
const POLL: Duration = Duration::from_millis(50);
/// A binding cannot follow the window's size, so a picture reaches this far into any window that it may become.
const REACH: i32 = 4096;
/// A picture's edges are multiples of this from its element's corner, so that it serves through some scrolling.
const STRIDE: i32 = 512;
const MOST_KEPT: usize = 8;

pub struct Link {
    group: OverlayGroup,
    window: Box<dyn Fn() -> Option<Screen>>,
    recent: Rc<RefCell<Vec<(Request, Image)>>>,
    refresh: Rc<dyn Fn()>,
    _timer: Timer,
}

#[derive(Default)]
pub struct Picture {
    pub image: Image,
    pub left: i32,
    pub top: i32,
}

struct Screen {
    size: slint::PhysicalSize,
    scale: f32,
}

/// In device pixels, from the element's corner.
#[derive(Clone, Copy, PartialEq)]
struct Request {
    bounds: Rect,
    part: Rect,
    metrics: Metrics,
}

impl Link {
    pub fn new(
        component: &(impl ComponentHandle + 'static),
        group: impl Into<OverlayGroup>,
        redraw: impl Fn() + 'static,
    ) -> Self {
        let (group, weak, recent) = (group.into(), component.as_weak(), Rc::<RefCell<Vec<_>>>::default());
        let (changes, stale) = (RefCell::new(group.changes()), recent.clone());
        let refresh = Rc::new(move || {
            if changes.borrow_mut().poll_changed(&mut Context::from_waker(Waker::noop())).is_ready() {
                stale.borrow_mut().clear();
                redraw();
            }
        });
        let (timer, tick) = (Timer::default(), refresh.clone());
        if group.is_enabled() {
            timer.start(TimerMode::Repeated, POLL, move || tick());
        }
        let window =
            move || weak.upgrade().map(|it| Screen { size: it.window().size(), scale: it.window().scale_factor() });
        Self { group, window: Box::new(window), recent, refresh, _timer: timer }
    }

    pub fn action(&self, act: fn(&OverlayGroup)) -> impl Fn() + use<> {
        let (group, refresh) = (self.group.clone(), self.refresh.clone());
        move || {
            act(&group);
            refresh();
        }
    }

    pub fn draw(&self, position: LogicalPosition, size: LogicalSize, is_rtl: bool) -> Picture {
        let Some(Screen { size: window, scale }) = (self.window)().filter(|_| self.group.is_enabled()) else {
            return Picture::default();
        };
        let snapped = |logical: f32| (logical * scale).round().clamp(-1e9, 1e9) as i32;
        let (left, top) = (snapped(position.x), snapped(position.y));
        let bounds = Rect::new(0, 0, snapped(position.x + size.width) - left, snapped(position.y + size.height) - top);
        let start = |corner: i32| (-corner).div_euclid(STRIDE) * STRIDE;
        let end = |corner: i32, window: u32| start(corner) + STRIDE + REACH.max(window as i32);
        let part =
            bounds.intersection(Rect::new(start(left), start(top), end(left, window.width), end(top, window.height)));
        let request = Request { bounds, part, metrics: Metrics::new(scale).with_rtl(is_rtl) };

        let mut recent = self.recent.borrow_mut();
        let known = recent.iter().position(|(own, _)| *own == request).map(|index| recent.remove(index).1);
        let image = known.or_else(|| self.render(request)).unwrap_or_default();
        recent.truncate(MOST_KEPT - 1);
        recent.insert(0, (request, image.clone()));
        Picture { image, left: left + part.left, top: top + part.top }
    }

    fn render(&self, Request { bounds, part, metrics }: Request) -> Option<Image> {
        let mut pixmap = Pixmap::new(part.width().try_into().ok()?, part.height().try_into().ok()?)?;
        let mut canvas = PixmapCanvas::new(&mut pixmap);
        let whole = canvas.bounds();
        self.group.draw(
            &mut canvas,
            Rect::new(-part.left, -part.top, bounds.right - part.left, bounds.bottom - part.top),
            &metrics,
        );
        if let Some(problem) = self.group.problem() {
            Notice::Problem(&problem).draw(&mut canvas, whole, &metrics);
        }
        Some(Image::from_rgba8_premultiplied(SharedPixelBuffer::clone_from_slice(
            pixmap.data(),
            pixmap.width(),
            pixmap.height(),
        )))
    }
}
