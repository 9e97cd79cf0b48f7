//! Audits and captures without a window.

use super::widgets::{Collector, Content};
use crate::audit::window::Elsewhere;
use crate::audit::{Audit, AuditError, Capture, Report, Screen};
use core::task::{Context, Poll, Waker};
use iced_core::renderer::Headless;
use iced_core::widget::{Operation, Tree};
use iced_core::{Element, Layout, Settings, Size, Vector, layout};
use std::vec::Vec;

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
    let renderer = start_renderer()?;
    Audit::on_each(screens, |screen| {
        let Collector { views, widgets, .. } = collect(view(screen), screen, &renderer);
        audit.check_window(screen, &views, widgets, Elsewhere::AsTheViewsSuggest)
    })
}

/// Lays `view` out without a window on each screen, and gives its trees of boxes: what [`audit()`] sees, and a group for
/// each row, column, container and button. iced does not tell what those paint.
///
/// # Errors
/// If the renderer cannot start.
pub fn capture<'a, Message, Theme, Renderer>(
    screens: &[Screen],
    mut view: impl FnMut(&Screen) -> Element<'a, Message, Theme, Renderer>,
) -> Result<Capture, AuditError>
where
    Renderer: iced_core::Renderer + Headless,
{
    let renderer = start_renderer()?;
    let shot = |screen| {
        let widgets = collect(view(screen), screen, &renderer).widgets;
        Capture::new(screen, widgets.into_iter().map(|widget| widget.named).collect::<Vec<_>>())
    };
    Ok(screens.iter().map(shot).fold(Capture::default(), Capture::merge))
}

fn collect<Message, Theme, Renderer: iced_core::Renderer>(
    mut element: Element<'_, Message, Theme, Renderer>,
    screen: &Screen,
    renderer: &Renderer,
) -> Collector {
    let (mut tree, size) = (Tree::new(&element), Size::new(screen.width(), screen.height()));
    let node = element.as_widget_mut().layout(&mut tree, renderer, &layout::Limits::new(Size::ZERO, size));
    let (widget, layout) = (element.as_widget_mut(), Layout::new(&node));
    let operate = &mut |tree: &mut Tree, it: &mut dyn Operation| widget.operate(tree, layout, renderer, it);
    Collector::of(Content { tree: &mut tree, layout, operate }, screen, Vector::ZERO)
}

fn start_renderer<Renderer: Headless>() -> Result<Renderer, AuditError> {
    let Settings { default_font, default_text_size, .. } = Settings::default();
    let start = |backend| wait_for(Renderer::new(default_font, default_text_size, backend));
    start(Some("tiny-skia")).or_else(|| start(None)).ok_or(AuditError::NoRenderer)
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
