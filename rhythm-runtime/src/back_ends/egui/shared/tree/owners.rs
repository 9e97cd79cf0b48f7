//! Who painted each mark. A shape does not say, so it goes to the part that fits it best.

use super::egui;
use super::paint::{Form, Mark};
use super::parts::{Part, Sort, Tree, holds};
use core::cmp::Reverse;
use egui::{Rect, pos2};
use std::collections::HashMap;
use std::vec::Vec;

/// How far a widget may paint outside its room, as a slider's handle or a hovered button does.
const OVERHANG: f32 = 4.0;
/// An indent's line stops this far above its end.
const INDENT_LINE_GAP: f32 = 2.0;

pub(super) fn deal(tree: &mut Tree<'_>, marks: Vec<Mark>, window: Rect) {
    let marks = without_indent_lines(tree, marks);
    let bands = Bands::of(tree, window);
    for mark in marks {
        let anchor = if let Form::Text(text) = &mark.form { text.first_row } else { mark.rect };
        let sight = mark.clip.intersect(window);
        let (seen, point) =
            (mark.rect.intersect(sight), anchor.intersect(sight).center().max(sight.min).min(sight.max));
        if seen.is_negative() {
            continue;
        }
        let near = bands.at(point.y).iter().copied().filter(|&part| tree[part].layer == mark.layer);
        let near = near.filter(|&part| tree[part].seen_in(window).expand(OVERHANG).contains(point));
        // A frame paints before what it holds, so the outermost that is still without a background comes first.
        if let Some(frame) = near.clone().find(|&part| is_background(&mark, &tree[part])) {
            tree[frame].background = Some(mark);
        } else if !matches!(mark.form, Form::Rect { is_clear: true, .. }) {
            let fit = |part: usize| Some((fit(&mark, seen, &tree[part], window)?, part));
            if let Some((_, owner)) = near.filter_map(fit).max() {
                tree[owner].marks.push(mark);
            } else if let Some(&root) = tree.roots.iter().find(|&&root| tree[root].layer == mark.layer) {
                tree[root].marks.push(mark);
            }
        }
    }
}

fn is_background(mark: &Mark, part: &Part<'_>) -> bool {
    let fits = |content| holds(mark.rect, content) && holds(part.rect, mark.rect);
    matches!((&mark.form, part.sort), (Form::Rect { .. }, Sort::Frame(it)) if part.background.is_none() && fits(it))
}

/// What speaks for a part, from the weightiest down.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    has_the_words: bool,
    has_the_middle: bool,
    is_widget: bool,
    area: Reverse<u64>,
}

fn fit(mark: &Mark, seen: Rect, part: &Part<'_>, window: Rect) -> Option<Fit> {
    let room = part.seen_in(window);
    let words = if let Form::Text(text) = &mark.form { Some(text.galley.text()) } else { None };
    let has_the_words = words.is_some() && part.node.is_some_and(|it| [it.label(), it.value()].contains(&words));
    let is_widget = matches!(part.sort, Sort::Widget(_));
    // Text that is too long for its widget is still that widget's.
    let overflows = words.is_some() && is_widget && room.contains(pos2(seen.left(), seen.center().y));
    let is_inside = room.expand(OVERHANG).contains_rect(seen) && !(words.is_some() && part.sort == Sort::Handle);
    (has_the_words || overflows || is_inside).then(|| Fit {
        has_the_words: has_the_words && is_widget && room.expand(1.0).contains(seen.center()),
        has_the_middle: room.contains(seen.center()),
        is_widget,
        area: Reverse((room.area() * 16.0) as u64),
    })
}

/// An indent is laid out as a frame is, but has a line on its left and no background.
fn without_indent_lines(tree: &mut Tree<'_>, mut marks: Vec<Mark>) -> Vec<Mark> {
    let ends = |top: f32, bottom: f32| [top, bottom].map(|it| (it * 8.0).round() as i64);
    let mut frames: HashMap<_, Vec<_>> = HashMap::new();
    for index in tree.in_order().into_iter().filter(|&it| tree[it].sort == Sort::Frame(tree[it].rect)) {
        let Part { layer, rect, .. } = tree[index];
        frames.entry((layer, ends(rect.top(), rect.bottom() - INDENT_LINE_GAP))).or_default().push(index);
    }
    marks.retain(|line| {
        let alike = frames.get(&(line.layer, ends(line.rect.top(), line.rect.bottom()))).into_iter().flatten();
        let is_beside = |&&it: &&usize| matches!(line.form, Form::Line) && tree[it].rect.left() >= line.rect.center().x;
        let Some(&indent) = { alike }.find(is_beside) else { return true };
        tree[indent].sort = Sort::Container("indent");
        false
    });
    marks
}

/// The parts that can be seen in each strip of the window, outermost first.
struct Bands {
    top: f32,
    height: f32,
    parts: Vec<Vec<usize>>,
}

impl Bands {
    const LEAST_HEIGHT: f32 = 16.0;

    fn of(tree: &Tree<'_>, window: Rect) -> Self {
        let count = ((window.height() / Self::LEAST_HEIGHT) as usize).min(tree.parts.len()).max(1);
        let height = window.height() / count as f32;
        let mut bands = Self { top: window.top(), height, parts: std::vec![Vec::new(); count] };
        for part in tree.in_order() {
            let seen = tree[part].seen_in(window).expand(OVERHANG);
            if !seen.is_negative() {
                let covered = bands.index(seen.top())..=bands.index(seen.bottom());
                bands.parts[covered].iter_mut().for_each(|band| band.push(part));
            }
        }
        bands
    }

    fn index(&self, y: f32) -> usize {
        (((y - self.top) / self.height) as usize).min(self.parts.len() - 1)
    }

    fn at(&self, y: f32) -> &[usize] {
        &self.parts[self.index(y)]
    }
}
