//! An app's widgets as named boxes, from a widget operation.

use super::baselines::Baselines;
use crate::audit::window::{Elsewhere, Shown, Widget};
use crate::audit::{Area, Audit, AuditError, NamedBox, Report, Screen};
use crate::{Insets, Metrics, OverlayGroup};
use core::cell::Cell;
use core::task::{Context, Poll, Waker};
use iced_core::renderer::Headless;
use iced_core::widget::operation::{Focusable, Scrollable, TextInput};
use iced_core::widget::{Id, Operation, Tree};
use iced_core::{Element, Layout, Rectangle, Settings, Size, Vector, layout};
use std::format;
use std::string::String;
use std::vec::Vec;

std::thread_local! {
    /// Other operations, such as a test's selectors, would take a [`Mark`] for a widget.
    pub(super) static IS_AUDITING: Cell<bool> = const { Cell::new(false) };
}

/// How an `Overlaid` tells an audit where its content starts and ends.
pub(super) enum Mark {
    Enter(OverlayGroup, Metrics),
    Leave,
}

/// Lays `view` out without a window on each screen, and checks the widgets that iced reports.
///
/// Those are `text`, `checkbox`, `text_input` and `text_editor`, and a `container` or `scrollable` with a named id. A
/// button shows up as its text. **No other widget is seen**: put it in a `container` with an id to check its edges.
///
/// The widgets inside an [`Overlaid`](super::Overlaid) are compared with its overlay, in its bounds. The others are
/// compared with the audit's overlay over the whole window, unless an `Overlaid` has that overlay. Text is measured in
/// iced's default font.
///
/// # Errors
/// As [`Audit::check_screens`], or if the renderer cannot start.
pub fn audit<'a, Message, Theme, Renderer>(
    audit: &Audit,
    screens: &[Screen],
    mut view: impl FnMut(&Screen) -> Element<'a, Message, Theme, Renderer>,
) -> Result<Report, AuditError>
where
    Renderer: iced_core::Renderer + Headless,
{
    let Settings { default_font, default_text_size, .. } = Settings::default();
    let start = |backend| wait_for(Renderer::new(default_font, default_text_size, backend));
    let renderer = start(Some("tiny-skia")).or_else(|| start(None)).ok_or(AuditError::NoRenderer)?;
    Audit::on_each(screens, |screen| {
        let (mut element, size) = (view(screen), Size::new(screen.width(), screen.height()));
        let mut tree = Tree::new(&element);
        let node = element.as_widget_mut().layout(&mut tree, &renderer, &layout::Limits::new(Size::ZERO, size));
        let mut collector = Collector::new(*screen, Baselines::of(&tree, Layout::new(&node)));
        IS_AUDITING.set(true);
        element.as_widget_mut().operate(&mut tree, Layout::new(&node), &renderer, &mut collector);
        IS_AUDITING.set(false);
        audit.check_window(screen, &collector.views, collector.widgets, Elsewhere::AsTheViewsSuggest)
    })
}

/// A renderer that needs no window starts at once or nearly, so this needs no executor.
fn wait_for<T>(future: impl Future<Output = T>) -> T {
    let mut future = core::pin::pin!(future);
    loop {
        match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(value) => return value,
            Poll::Pending => std::thread::yield_now(),
        }
    }
}

struct Collector {
    screen: Screen,
    baselines: Baselines,
    widgets: Vec<Widget>,
    views: Vec<Shown>,
    /// The indices of the views around the next widget, from the outermost in.
    open_views: Vec<usize>,
    scrolling: Scrolling,
    /// The same within a scrollable whose content comes next.
    entering: Option<Scrolling>,
    unnamed_fields: usize,
    /// A text input is also reported as focusable.
    last_field: Option<Rectangle>,
}

/// How far the enclosing scrollables have moved their content, and what they leave of the window.
#[derive(Clone, Copy)]
struct Scrolling {
    moved: Vector,
    clip: Area,
}

impl Collector {
    fn new(screen: Screen, baselines: Baselines) -> Self {
        let scrolling = Scrolling { moved: Vector::ZERO, clip: Area::new(0.0, 0.0, screen.width(), screen.height()) };
        let (widgets, views, open_views) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            screen,
            baselines,
            widgets,
            views,
            open_views,
            scrolling,
            entering: None,
            unnamed_fields: 0,
            last_field: None,
        }
    }

    fn in_window(&self, bounds: Rectangle) -> Area {
        let Rectangle { x, y, width, height } = bounds - self.scrolling.moved;
        Area::new(x, y, x + width, y + height)
    }

    fn add(&mut self, name: Option<String>, bounds: Rectangle, baseline: Option<f32>) {
        let Some(name) = name.filter(|name| !name.trim().is_empty()) else { return };
        let Area { left, top, right, bottom } = self.in_window(bounds);
        let mut named = NamedBox::new(name, left, top, right, bottom).with_clip(self.scrolling.clip);
        named.baseline = baseline;
        self.widgets.push(Widget { named, inside: self.open_views.iter().rev().copied().collect() });
    }

    fn add_field(&mut self, name: Option<String>, bounds: Rectangle) {
        if self.last_field.replace(bounds) != Some(bounds) {
            let name = name.filter(|name| !name.trim().is_empty()).unwrap_or_else(|| {
                self.unnamed_fields += 1;
                format!("text field {}", self.unnamed_fields)
            });
            self.add(Some(name), bounds, None);
        }
    }
}

/// The screen's metrics, with what an `Overlaid` has set itself. The scale is what the test is about, so it stays.
fn overridden(screen: Metrics, own: &Metrics) -> Metrics {
    let metrics = screen.with_rtl(own.is_rtl() || screen.is_rtl());
    let metrics = if own.font_scale() == 1.0 { metrics } else { metrics.with_font_scale(own.font_scale()) };
    if own.safe_area() == Insets::default() { metrics } else { metrics.with_safe_area(own.safe_area()) }
}

/// An id has no accessor for its name, but its `Debug` text quotes it.
fn name_of(id: Option<&Id>) -> Option<String> {
    Some(format!("{:?}", id?).split_once('"')?.1.rsplit_once('"')?.0.into())
}

impl Operation for Collector {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        let outer = self.scrolling;
        self.scrolling = self.entering.take().unwrap_or(outer);
        operate(self);
        self.scrolling = outer;
    }

    fn container(&mut self, id: Option<&Id>, bounds: Rectangle) {
        self.add(name_of(id), bounds, None);
    }

    fn scrollable(&mut self, id: Option<&Id>, bounds: Rectangle, _: Rectangle, moved: Vector, _: &mut dyn Scrollable) {
        self.add(name_of(id), bounds, None);
        let clip = self.scrolling.clip.intersection(self.in_window(bounds));
        self.entering = Some(Scrolling { moved: self.scrolling.moved + moved, clip });
    }

    fn focusable(&mut self, id: Option<&Id>, bounds: Rectangle, _: &mut dyn Focusable) {
        self.add_field(name_of(id), bounds);
    }

    fn text_input(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn TextInput) {
        self.add_field(name_of(id).or_else(|| Some(state.text().into())), bounds);
    }

    fn text(&mut self, id: Option<&Id>, bounds: Rectangle, text: &str) {
        let baseline = self.baselines.take(text, bounds, self.scrolling.moved.y, self.screen.metrics().scale());
        self.add(name_of(id).or_else(|| Some(text.into())), bounds, baseline);
    }

    fn custom(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn core::any::Any) {
        match state.downcast_ref() {
            Some(Mark::Enter(group, own)) => {
                let metrics = overridden(*self.screen.metrics(), own);
                let (group, bounds, visible) = (group.clone(), self.in_window(bounds), self.scrolling.clip);
                self.open_views.push(self.views.len());
                self.views.push(Shown { group, bounds, visible, metrics });
            }
            Some(Mark::Leave) => _ = self.open_views.pop(),
            None => self.add(name_of(id), bounds, None),
        }
    }
}
