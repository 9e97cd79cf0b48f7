//! An app's widgets as named boxes, from a widget operation.

use crate::audit::{Audit, AuditError, NamedBox, Report, Screen};
use core::task::{Context, Poll, Waker};
use iced_core::renderer::Headless;
use iced_core::widget::operation::{Focusable, Scrollable, TextInput};
use iced_core::widget::{Id, Operation, Tree};
use iced_core::{Element, Layout, Rectangle, Settings, Size, Vector, layout};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// Lays `view` out without a window on each screen, and checks the widgets that have text or a named id.
///
/// A button shows up as its text. To check its own edges, put it in a `container` with an id. Widgets outside the window
/// are left out. Text is measured in iced's default font.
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
    audit.check_screens(screens, |screen| {
        let (mut element, size) = (view(screen), Size::new(screen.width(), screen.height()));
        let mut tree = Tree::new(&element);
        let node = element.as_widget_mut().layout(&mut tree, &renderer, &layout::Limits::new(Size::ZERO, size));
        let mut collector =
            Collector { window: Rectangle::with_size(size), boxes: vec![], scrolled: Vector::ZERO, entering: None };
        element.as_widget_mut().operate(&mut tree, Layout::new(&node), &renderer, &mut collector);
        collector.boxes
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
    window: Rectangle,
    boxes: Vec<NamedBox>,
    /// How far the enclosing scrollables have moved their content.
    scrolled: Vector,
    /// The same for a scrollable whose content comes next.
    entering: Option<Vector>,
}

impl Collector {
    fn add(&mut self, name: Option<String>, bounds: Rectangle) {
        let Rectangle { x, y, width, height } = bounds - self.scrolled;
        if let Some(name) = name.filter(|name| !name.is_empty() && self.window.intersects(&(bounds - self.scrolled))) {
            let named = NamedBox::new(name, x, y, x + width, y + height);
            // A text input reports itself twice.
            if self.boxes.last() != Some(&named) {
                self.boxes.push(named);
            }
        }
    }
}

/// An id has no accessor for its name, but its `Debug` text quotes it.
fn name_of(id: Option<&Id>) -> Option<String> {
    Some(format!("{:?}", id?).split_once('"')?.1.rsplit_once('"')?.0.into())
}

impl Operation for Collector {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        let outer = self.scrolled;
        self.scrolled += self.entering.take().unwrap_or(Vector::ZERO);
        operate(self);
        self.scrolled = outer;
    }

    fn container(&mut self, id: Option<&Id>, bounds: Rectangle) {
        self.add(name_of(id), bounds);
    }

    fn scrollable(
        &mut self,
        id: Option<&Id>,
        bounds: Rectangle,
        _: Rectangle,
        translation: Vector,
        _: &mut dyn Scrollable,
    ) {
        self.add(name_of(id), bounds);
        self.entering = Some(translation);
    }

    fn focusable(&mut self, id: Option<&Id>, bounds: Rectangle, _: &mut dyn Focusable) {
        self.add(name_of(id), bounds);
    }

    fn text_input(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn TextInput) {
        self.add(name_of(id).or_else(|| Some(state.text().into())), bounds);
    }

    fn text(&mut self, id: Option<&Id>, bounds: Rectangle, text: &str) {
        self.add(name_of(id).or_else(|| Some(text.into())), bounds);
    }

    fn custom(&mut self, id: Option<&Id>, bounds: Rectangle, _: &mut dyn core::any::Any) {
        self.add(name_of(id), bounds);
    }
}
