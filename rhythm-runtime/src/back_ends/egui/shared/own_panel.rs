//! The panel that the plugin shows by itself. A plugin is locked while it runs, and egui calls every plugin for a widget
//! under the pointer, so this is painted and takes its clicks from the raw input.

use super::egui;
use crate::OverlayGroup;
use egui::{Align2, Color32, Event, FontId, Painter, PointerButton, Pos2, RawInput, Rect, Stroke, Vec2, pos2, vec2};
use std::string::String;
use std::vec::Vec;

const ROW: f32 = 22.0;
const PADDING: f32 = 10.0;
const INDENT: f32 = 20.0;
const MARGIN: f32 = 16.0;
const LEAST_WIDTH: f32 = 120.0;
const BACKGROUND: Color32 = Color32::from_black_alpha(230);
const ACCENT: Color32 = Color32::from_rgb(90, 170, 255);

#[derive(Debug, Default)]
pub(super) struct OwnPanel {
    /// How far it has been dragged from the top right corner.
    offset: Vec2,
    /// The frame and the rows as last painted; `None` while it is closed.
    painted: Option<(Rect, Vec<(Rect, Row)>)>,
    held: Option<(Row, Pos2)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Row {
    Title,
    Choice(Option<usize>),
    Opacity,
    Measure,
}

impl OwnPanel {
    pub(super) fn close(&mut self) {
        (self.painted, self.held) = (None, None);
    }

    pub(super) fn covers(&self, pos: Pos2) -> bool {
        self.painted.as_ref().is_some_and(|(frame, _)| frame.contains(pos))
    }

    pub(super) fn paint(&mut self, painter: &Painter, group: &OverlayGroup) {
        let choices =
            group.overlays().into_iter().enumerate().map(|(index, it)| (Row::Choice(Some(index)), it.name(index)));
        let rest =
            [(Row::Choice(None), "None".into()), (Row::Opacity, String::new()), (Row::Measure, "Measure".into())];
        let rows = [(Row::Title, group.name().into())].into_iter().chain(choices).chain(rest);
        let lay_out = |(row, text)| (row, painter.layout_no_wrap(text, FontId::proportional(13.0), Color32::WHITE));
        let rows: Vec<_> = rows.map(lay_out).collect();

        let width = rows.iter().map(|(_, text)| text.size().x + INDENT).fold(LEAST_WIDTH, f32::max);
        let room = painter.ctx().content_rect().shrink(MARGIN);
        let home = Align2::RIGHT_TOP.align_size_within_rect(vec2(width, ROW * rows.len() as f32), room);
        self.offset = self.offset.min(room.max - home.max).max(room.min - home.min);
        let inner = home.translate(self.offset);
        painter.rect_filled(inner.expand(PADDING), 6.0, BACKGROUND);

        let mut places = Vec::new();
        for (index, (row, text)) in rows.into_iter().enumerate() {
            let place = Rect::from_min_size(inner.min + vec2(0.0, ROW * index as f32), vec2(width, ROW));
            let (middle, indent) = (place.center().y, if row == Row::Title { 0.0 } else { INDENT });
            match row {
                Row::Title => {}
                Row::Choice(index) => {
                    let fill = if index == group.current_index() { ACCENT } else { Color32::TRANSPARENT };
                    painter.circle(pos2(place.left() + 6.0, middle), 5.0, fill, Stroke::new(1.0_f32, Color32::GRAY));
                }
                Row::Measure => {
                    let fill = if group.is_measuring() { ACCENT } else { Color32::TRANSPARENT };
                    let square = Rect::from_center_size(pos2(place.left() + 6.0, middle), Vec2::splat(10.0));
                    painter.rect(square, 2.0, fill, Stroke::new(1.0_f32, Color32::GRAY), egui::StrokeKind::Middle);
                }
                Row::Opacity => {
                    painter.hline(place.x_range(), middle, Stroke::new(2.0_f32, Color32::GRAY));
                    painter.circle_filled(pos2(place.left() + width * group.opacity(), middle), 6.0, ACCENT);
                }
            }
            painter.galley(pos2(place.left() + indent, middle - text.size().y / 2.0), text, Color32::WHITE);
            places.push((place, row));
        }
        self.painted = Some((inner.expand(PADDING), places));
    }

    /// Takes the presses on the panel, and their releases, from the app's input.
    pub(super) fn take_input(&mut self, input: &mut RawInput, group: &OverlayGroup) {
        input.events.retain(|event| match *event {
            Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, .. } => !self.press(pos, group),
            Event::PointerButton { button: PointerButton::Primary, pressed: false, .. } => self.held.take().is_none(),
            Event::PointerMoved(pos) => {
                self.drag(pos, group);
                true
            }
            _ => true,
        });
    }

    fn press(&mut self, at: Pos2, group: &OverlayGroup) -> bool {
        let Some((_, rows)) = self.painted.as_ref().filter(|(frame, _)| frame.contains(at)) else { return false };
        let row = rows.iter().find(|(place, _)| place.y_range().contains(at.y)).map_or(Row::Title, |&(_, row)| row);
        match row {
            Row::Choice(Some(index)) => _ = group.select(index),
            Row::Choice(None) => group.hide(),
            Row::Measure => group.set_measuring(!group.is_measuring()),
            Row::Title | Row::Opacity => {}
        }
        self.held = Some((row, at));
        self.drag(at, group);
        true
    }

    fn drag(&mut self, to: Pos2, group: &OverlayGroup) {
        let (Some((row, from)), Some((frame, _))) = (&mut self.held, &self.painted) else { return };
        match row {
            Row::Title => self.offset += to - core::mem::replace(from, to),
            Row::Opacity => group.set_opacity((to.x - frame.left() - PADDING) / (frame.width() - 2.0 * PADDING)),
            Row::Choice(_) | Row::Measure => {}
        }
    }
}
