//! An app's widgets as a tree of boxes, from a widget operation.

use super::paragraphs::{LaidOut, Paragraphs};
use crate::audit::window::{Shown, Widget};
use crate::audit::{Area, Ink, Judged, Kind, NamedBox, PerAxis, Screen};
use crate::{Insets, Metrics, OverlayGroup};
use core::cell::Cell;
use iced_core::widget::operation::{Focusable, Scrollable, TextInput};
use iced_core::widget::{Id, Operation, Tree};
use iced_core::{Layout, Rectangle, Vector};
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

/// A widget that is laid out, without its types.
pub(super) struct Content<'a> {
    pub(super) tree: &'a mut Tree,
    pub(super) layout: Layout<'a>,
    pub(super) operate: &'a mut dyn FnMut(&mut Tree, &mut dyn Operation),
}

pub(super) struct Collector {
    screen: Screen,
    paragraphs: Paragraphs,
    pub(super) widgets: Vec<Widget>,
    pub(super) views: Vec<Shown>,
    /// The indices of the views around the next widget, from the outermost in.
    open_views: Vec<usize>,
    within: Within,
    /// The same for a container whose content comes next.
    entering: Option<Within>,
    unnamed_fields: usize,
    /// A text input is also reported as focusable.
    last_field: Option<Rectangle>,
}

/// The enclosing box, how far the enclosing scrollables have moved their content, and what they leave of the window.
#[derive(Clone, Copy)]
struct Within {
    parent: Option<usize>,
    moved: Vector,
    clip: Area,
}

impl Collector {
    /// `corner` is where the screen starts in the layout.
    pub(super) fn of(Content { tree, layout, operate }: Content<'_>, screen: &Screen, corner: Vector) -> Self {
        let mut collector = Self::new(*screen, Paragraphs::of(tree, layout), corner);
        IS_AUDITING.set(true);
        operate(tree, &mut collector);
        IS_AUDITING.set(false);
        collector
    }

    fn new(screen: Screen, paragraphs: Paragraphs, moved: Vector) -> Self {
        let within = Within { parent: None, moved, clip: Area::new(0.0, 0.0, screen.width(), screen.height()) };
        let (widgets, views, open_views) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            screen,
            paragraphs,
            widgets,
            views,
            open_views,
            within,
            entering: None,
            unnamed_fields: 0,
            last_field: None,
        }
    }

    fn in_window(&self, bounds: Rectangle) -> Area {
        let Rectangle { x, y, width, height } = bounds - self.within.moved;
        Area::new(x, y, x + width, y + height)
    }

    /// Guides judge by default what has a name.
    fn add(&mut self, kind: Kind, step: &str, name: Option<String>, bounds: Rectangle) -> &mut NamedBox {
        let (name, Within { parent, clip, .. }) = (name.filter(|name| !name.trim().is_empty()), self.within);
        let judged = if name.is_some() { Judged::Always } else { Judged::OnRequest };
        let above = parent.and_then(|parent| self.widgets[parent].named.key.as_ref());
        let key = above.map_or_else(|| step.into(), |above| format!("{above} > {step}"));
        let Area { left, top, right, bottom } = self.in_window(bounds);
        let named = NamedBox::new(name.unwrap_or_else(|| step.into()), left, top, right, bottom);
        let mut named = named.with_kind(kind).with_key(key).with_clip(clip);
        (named.parent, named.judged) = (parent, judged);
        self.entering = None;
        &mut self.widgets.push_mut(Widget { named, inside: self.open_views.iter().rev().copied().collect() }).named
    }

    fn within_the_last(&self) -> Within {
        Within { parent: self.widgets.len().checked_sub(1), ..self.within }
    }

    fn add_text(&mut self, name: String, bounds: Rectangle, text: &LaidOut) -> &mut NamedBox {
        let ink = Ink::new(self.in_window(text.ink), text.lines, text.line_height);
        let baseline = text.baseline(self.within.moved.y, self.screen.metrics().scale());
        let named = self.add(Kind::Text, &format!("text.size-{}", text.size), Some(name), bounds);
        *named = named.clone().with_ink(ink).with_baseline(baseline);
        named
    }

    fn add_field(&mut self, name: Option<String>, bounds: Rectangle) {
        if self.last_field.replace(bounds) != Some(bounds) {
            let name = name.filter(|name| !name.trim().is_empty()).unwrap_or_else(|| {
                self.unnamed_fields += 1;
                format!("text field {}", self.unnamed_fields)
            });
            self.add(Kind::Control, "text-field", Some(name), bounds);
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
        let outer = self.within;
        self.within = self.entering.take().unwrap_or(outer);
        operate(self);
        self.within = outer;
    }

    fn container(&mut self, id: Option<&Id>, bounds: Rectangle) {
        self.add(Kind::Group, "group", name_of(id), bounds);
        self.entering = Some(self.within_the_last());
    }

    fn scrollable(
        &mut self,
        id: Option<&Id>,
        bounds: Rectangle,
        content: Rectangle,
        moved: Vector,
        _: &mut dyn Scrollable,
    ) {
        let scrolls = PerAxis { x: content.width > bounds.width, y: content.height > bounds.height };
        self.add(Kind::Group, "scrollable", name_of(id), bounds).scrolls = scrolls;
        let clip = self.within.clip.intersection(self.in_window(bounds));
        self.entering = Some(Within { moved: self.within.moved + moved, clip, ..self.within_the_last() });
    }

    fn focusable(&mut self, id: Option<&Id>, bounds: Rectangle, _: &mut dyn Focusable) {
        self.add_field(name_of(id), bounds);
    }

    fn text_input(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn TextInput) {
        self.add_field(name_of(id).or_else(|| Some(state.text().into())), bounds);
    }

    fn text(&mut self, id: Option<&Id>, bounds: Rectangle, text: &str) {
        let (laid_out, name) = (self.paragraphs.take(text, bounds), name_of(id).unwrap_or_else(|| text.into()));
        match laid_out {
            Some(label) if label.is_label => {
                let baseline = label.baseline(self.within.moved.y, self.screen.metrics().scale());
                self.add(Kind::Control, "checkbox", Some(name), bounds).baseline = Some(baseline);
                let outer = self.within;
                self.within = self.within_the_last();
                self.add_text(text.into(), label.ink, &label).judged = Judged::Never;
                self.within = outer;
            }
            Some(laid_out) => _ = self.add_text(name, bounds, &laid_out),
            None => _ = self.add(Kind::Text, "text", Some(name), bounds),
        }
    }

    fn custom(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn core::any::Any) {
        match state.downcast_ref() {
            Some(Mark::Enter(group, own)) => {
                let metrics = overridden(*self.screen.metrics(), own);
                let (group, bounds, visible) = (group.clone(), self.in_window(bounds), self.within.clip);
                self.open_views.push(self.views.len());
                self.views.push(Shown { group, bounds, visible, metrics });
            }
            Some(Mark::Leave) => _ = self.open_views.pop(),
            None => _ = self.add(Kind::Group, "custom", name_of(id), bounds),
        }
    }
}
