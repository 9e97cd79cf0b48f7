use super::canvas::QuadCanvas;
use super::measuring::{self, Place};
use super::widgets::{Content, IS_AUDITING, Mark};
use crate::{Insets, Metrics, OverlayGroup};
use iced_core::widget::{Operation, Tree, tree};
use iced_core::{Clipboard, Element, Event, Font, Layout, Length, Rectangle, Shell, Size, Vector, Widget};
use iced_core::{layout, mouse, overlay, renderer, text};
use std::vec::Vec;

/// A widget that draws a group's current overlay over or under its content, in the content's bounds.
///
/// An [audit](super::audit()) compares the widgets inside with this overlay, in these bounds.
///
/// Layout, events, focus and pop-ups are the content's own, but for clicks, Up, Down and Escape while its group
/// [is measuring](OverlayGroup::is_measuring). Inside a `scrollable`, the overlay scrolls too. It draws
/// nothing in a release build unless its group [asks for it](OverlayGroup::show_in_release).
///
/// A widget cannot ask for the window's scale factor, so the app passes it, times the app's own `scale_factor` if it
/// has one: see `iced::window::scale_factor` and `iced::window::Event::Rescaled`. To redraw when another thread changes the group, run [`OverlayGroup::changes`] as a
/// task.
pub struct Overlaid<'a, Message, Theme, Renderer> {
    content: Element<'a, Message, Theme, Renderer>,
    group: OverlayGroup,
    metrics: Metrics,
    is_under: bool,
    /// How far scrollables have moved it, which may be half a device pixel. iced tells only `overlay`, before each draw.
    translation: Vector,
}

impl<'a, Message, Theme, Renderer> Overlaid<'a, Message, Theme, Renderer> {
    /// Draws a group, the first of a list of overlays, or one overlay over `content`.
    pub fn new(
        content: impl Into<Element<'a, Message, Theme, Renderer>>,
        group: impl Into<OverlayGroup>,
        scale_factor: f32,
    ) -> Self {
        Self {
            content: content.into(),
            group: group.into(),
            metrics: Metrics::new(scale_factor),
            is_under: false,
            translation: Vector::ZERO,
        }
    }

    /// Draws the overlay under the content instead.
    #[must_use]
    pub fn under(self) -> Self {
        Self { is_under: true, ..self }
    }

    /// Says whether the layout is right-to-left.
    #[must_use]
    pub fn with_rtl(self, is_rtl: bool) -> Self {
        Self { metrics: self.metrics.with_rtl(is_rtl), ..self }
    }

    /// Sets the text scale that `sp` lengths follow.
    #[must_use]
    pub fn with_font_scale(self, font_scale: f32) -> Self {
        Self { metrics: self.metrics.with_font_scale(font_scale), ..self }
    }

    /// Sets what notches and system bars cover of the content, in device pixels.
    #[must_use]
    pub fn with_safe_area(self, safe_area: Insets) -> Self {
        Self { metrics: self.metrics.with_safe_area(safe_area), ..self }
    }
}

// The content's state is this widget's own, so wrapping or unwrapping it keeps focus and scroll positions.
impl<Message, Theme, Renderer> Widget<Message, Theme, Renderer> for Overlaid<'_, Message, Theme, Renderer>
where
    Renderer: text::Renderer<Font = Font>,
{
    fn draw(
        &self,
        tree: &Tree,
        renderer: &mut Renderer,
        theme: &Theme,
        style: &renderer::Style,
        layout: Layout<'_>,
        cursor: mouse::Cursor,
        viewport: &Rectangle,
    ) {
        let draw_content = |renderer: &mut Renderer| {
            let content = self.content.as_widget();
            measuring::within(&self.group, || content.draw(tree, renderer, theme, style, layout, cursor, viewport));
        };
        if !self.group.is_enabled() {
            return draw_content(renderer);
        }
        let (scale, viewport, translation) = (self.metrics.scale(), *viewport, self.translation);
        let draw_overlay = |renderer: &mut Renderer| {
            let mut canvas = QuadCanvas { font: renderer.default_font(), renderer, scale, viewport, translation };
            let bounds = canvas.pixels(layout.bounds());
            self.group.draw(&mut canvas, bounds, &self.metrics);
        };
        // Within one layer iced draws all text over all quads, so whichever is on top needs its own.
        if self.is_under {
            draw_overlay(renderer);
            renderer.with_layer(viewport, draw_content);
        } else {
            draw_content(renderer);
            renderer.with_layer(viewport, draw_overlay);
        }
        if self.group.is_measuring() {
            Place { group: &self.group, metrics: self.metrics, bounds: layout.bounds(), viewport }.draw(renderer);
        }
        if let Some(problem) = self.group.problem() {
            renderer.with_layer(viewport, |renderer| {
                QuadCanvas { font: Font::MONOSPACE, renderer, scale, viewport, translation }.draw_problem(&problem);
            });
        }
    }

    fn size(&self) -> Size<Length> {
        self.content.as_widget().size()
    }

    fn size_hint(&self) -> Size<Length> {
        self.content.as_widget().size_hint()
    }

    fn tag(&self) -> tree::Tag {
        self.content.as_widget().tag()
    }

    fn state(&self) -> tree::State {
        self.content.as_widget().state()
    }

    fn children(&self) -> Vec<Tree> {
        self.content.as_widget().children()
    }

    fn diff(&self, tree: &mut Tree) {
        self.content.as_widget().diff(tree);
    }

    fn layout(&mut self, tree: &mut Tree, renderer: &Renderer, limits: &layout::Limits) -> layout::Node {
        self.content.as_widget_mut().layout(tree, renderer, limits)
    }

    fn operate(&mut self, tree: &mut Tree, layout: Layout<'_>, renderer: &Renderer, operation: &mut dyn Operation) {
        let mark = |operation: &mut dyn Operation, mut mark: Mark| {
            if IS_AUDITING.get() {
                operation.custom(None, layout.bounds(), &mut mark);
            }
        };
        mark(operation, Mark::Enter(self.group.clone(), self.metrics));
        self.content.as_widget_mut().operate(tree, layout, renderer, operation);
        mark(operation, Mark::Leave);
    }

    fn update(
        &mut self,
        tree: &mut Tree,
        event: &Event,
        layout: Layout<'_>,
        cursor: mouse::Cursor,
        renderer: &Renderer,
        clipboard: &mut dyn Clipboard,
        shell: &mut Shell<'_, Message>,
        viewport: &Rectangle,
    ) {
        let group = self.group.clone();
        let place = Place { group: &group, metrics: self.metrics, bounds: layout.bounds(), viewport: *viewport };
        let operate = &mut |tree: &mut Tree, it: &mut dyn Operation| self.operate(tree, layout, renderer, it);
        if !place.take(event, cursor, Content { tree, layout, operate }, shell) {
            let content = self.content.as_widget_mut();
            measuring::within(&group, || {
                content.update(tree, event, layout, cursor, renderer, clipboard, shell, viewport);
            });
        }
    }

    fn mouse_interaction(
        &self,
        tree: &Tree,
        layout: Layout<'_>,
        cursor: mouse::Cursor,
        viewport: &Rectangle,
        renderer: &Renderer,
    ) -> mouse::Interaction {
        self.content.as_widget().mouse_interaction(tree, layout, cursor, viewport, renderer)
    }

    fn overlay<'b>(
        &'b mut self,
        tree: &'b mut Tree,
        layout: Layout<'b>,
        renderer: &Renderer,
        viewport: &Rectangle,
        translation: Vector,
    ) -> Option<overlay::Element<'b, Message, Theme, Renderer>> {
        self.translation = translation;
        self.content.as_widget_mut().overlay(tree, layout, renderer, viewport, translation)
    }
}

impl<'a, Message: 'a, Theme: 'a, Renderer> From<Overlaid<'a, Message, Theme, Renderer>>
    for Element<'a, Message, Theme, Renderer>
where
    Renderer: text::Renderer<Font = Font> + 'a,
{
    fn from(overlaid: Overlaid<'a, Message, Theme, Renderer>) -> Self {
        Self::new(overlaid)
    }
}
