//! The tree as a list of boxes.

use super::super::widgets::area;
use super::egui;
use super::looks::{Look, own_text};
use super::paint::{Form, Mark, Text};
use super::parts::{Part, Sort, Tree};
use crate::audit::{Area, Ink, Judged, Kind, NamedBox, Sides};
use egui::accesskit::Role;
use egui::{LayerId, Rect, Style};
use std::collections::HashMap;
use std::format;
use std::sync::Arc;
use std::vec::Vec;

/// A box, and what is needed to tell which view it is in.
#[derive(Clone, Debug, PartialEq)]
pub(in super::super) struct Found {
    pub(in super::super) named: NamedBox,
    pub(in super::super) layer: LayerId,
    /// The middle of what its `Ui`'s clip leaves of it, on the screen or off it.
    pub(in super::super) middle: Option<egui::Pos2>,
    /// Its clip, less what other windows cover.
    pub(in super::super) uncovered: Option<Area>,
}

pub(super) fn list(tree: &Tree<'_>, style: &Style, window: Rect) -> Vec<Found> {
    let mut lister = Lister { tree, style, window, found: Vec::new(), looks: HashMap::new() };
    // Once to learn how the parts that are in sight look, and again if there are others, which may come before them.
    let is_any_unseen = tree.parts.iter().any(|part| lister.is_unseen(part));
    for _ in 0..=usize::from(is_any_unseen) {
        lister.found.clear();
        tree.roots.iter().for_each(|&root| lister.add_part(root, None));
    }
    lister.found
}

/// What is known of a part that was not painted: its parent's key, its sort, and a size that its words do not set.
type Likeness = (Option<Arc<str>>, &'static str, [i32; 2]);

struct Lister<'a> {
    tree: &'a Tree<'a>,
    style: &'a Style,
    window: Rect,
    found: Vec<Found>,
    looks: HashMap<Likeness, Option<Look>>,
}

impl Lister<'_> {
    fn add_part(&mut self, index: usize, parent: Option<usize>) {
        let part = &self.tree[index];
        let parent = parent.filter(|&parent| self.found[parent].layer == part.layer);
        let Some(look) = self.look_of(part, parent) else {
            return part.children.iter().for_each(|&child| self.add_part(child, parent));
        };
        let rect = match part.sort {
            Sort::Frame(content) => content + look.outset,
            _ => part.rect + look.outset,
        };
        let own = self.add(&look, part.layer, rect, part.clip, parent);
        let Found { named, uncovered, .. } = &mut self.found[own];
        (named.is_floating, named.scrolls) = (part.is_floating, part.scrolls);
        named.scrolls.x |= matches!(part.role(), Role::TextInput | Role::PasswordInput);
        if let Some(told) = &part.told {
            (named.name, named.baseline, named.judged) = (told.name.clone(), told.baseline, Judged::Always);
            *uncovered = Some(told.uncovered);
        }
        match own_text(part).filter(|_| look.kind == Kind::Text) {
            Some((mark, text)) => *named = named.clone().with_ink(ink(mark, text)),
            None if part.labels_a_sibling => self.add_marks(part, &look, parent),
            None => self.add_marks(part, &look, Some(own)),
        }
        part.children.iter().for_each(|&child| self.add_part(child, Some(own)));
        let is_empty = look.kind == Kind::Group && self.found.len() == own + 1;
        if is_empty && part.told.is_none() && part.sort != Sort::Bare {
            self.found.pop();
        }
    }

    /// egui paints nothing that is out of sight, so such a part takes the look of one like it that is in sight.
    fn look_of(&mut self, part: &Part<'_>, parent: Option<usize>) -> Option<Look> {
        let (noun, size) = match part.sort {
            Sort::Frame(content) => ("frame", part.rect.size() - content.size()),
            Sort::Widget(Role::Label) if !part.labels_a_sibling => ("label", egui::vec2(0.0, part.rect.height())),
            Sort::Bare => ("custom", egui::vec2(0.0, part.rect.size().min_elem())),
            _ => return Look::of(part, self.style),
        };
        let likeness = (self.key_of(parent), noun, [size.x, size.y].map(|it| it.round() as i32));
        let any_size = (likeness.0.clone(), noun, [-1; 2]);
        if !self.is_unseen(part) {
            let look = Look::of(part, self.style);
            self.looks.entry(likeness).or_insert_with(|| look.clone());
            if noun == "frame" {
                self.looks.entry(any_size).or_insert_with(|| look.clone());
            }
            return look;
        }
        // A frame with other margins than those in sight is still one of them: that may be the slip.
        let like_its_siblings = || {
            let (own, seen) = Look::of(part, self.style).zip(self.looks.get(&any_size)?.clone())?;
            Some(Some(Look { outset: own.outset, ..seen }))
        };
        self.looks.get(&likeness).cloned().or_else(like_its_siblings).unwrap_or_else(|| {
            let look = Look::of(part, self.style).unwrap_or(Look::new(Kind::Group, noun));
            Some(Look { step: format!("{noun}.unseen").into(), ..look })
        })
    }

    fn is_unseen(&self, part: &Part<'_>) -> bool {
        let rect = if let Sort::Frame(content) = part.sort { content } else { part.rect };
        part.background.is_none()
            && part.marks.is_empty()
            && !part.clip.intersect(self.window).intersects(rect.shrink(1.0))
    }

    /// A widget stands for what it paints but for its text and images. What is painted on a container takes no room.
    fn add_marks(&mut self, part: &Part<'_>, look: &Look, parent: Option<usize>) {
        let is_widget = matches!(part.sort, Sort::Widget(_) | Sort::Bare);
        let mut drawing: Option<Mark> = None;
        for mark in &part.marks {
            match (&mark.form, &mut drawing) {
                (Form::Text(text), _) if text.galley.text().trim().is_empty() => {}
                (Form::Text(_), _) => self.add_mark(mark, part, !is_widget || look.kind == Kind::Picture, parent),
                (Form::Image, _) if look.kind == Kind::Control => self.add_mark(mark, part, false, parent),
                _ if is_widget => {}
                (Form::Drawing, Some(all)) => all.rect = all.rect.union(mark.rect),
                (Form::Drawing, None) => drawing = Some(mark.clone()),
                _ => self.add_mark(mark, part, true, parent),
            }
        }
        drawing.inspect(|all| self.add_mark(all, part, true, parent));
    }

    fn add_mark(&mut self, mark: &Mark, owner: &Part<'_>, is_floating: bool, parent: Option<usize>) {
        let own = self.add(&Look::of_mark(mark, self.style), mark.layer, mark.rect, mark.clip, parent);
        let named = &mut self.found[own].named;
        named.is_floating = is_floating;
        if owner.told.is_some() {
            named.judged = Judged::Never;
        }
        if let Form::Text(text) = &mark.form {
            (named.name, named.baseline) = (text.galley.text().into(), text.baseline);
            *named = named.clone().with_ink(ink(mark, text));
        }
    }

    fn add(&mut self, look: &Look, layer: LayerId, rect: Rect, clip: Rect, parent: Option<usize>) -> usize {
        let key = self.key_of(parent).map_or_else(|| look.step.as_ref().into(), |key| format!("{key} > {}", look.step));
        let mut named = NamedBox::new(look.step.as_ref(), rect.left(), rect.top(), rect.right(), rect.bottom())
            .with_kind(look.kind)
            .with_key(key)
            .with_border(Sides::all(look.border))
            .with_clip(area(self.window.intersect(clip)));
        (named.parent, named.judged) = (parent, Judged::OnRequest);
        let middle = Some(rect.intersect(clip)).filter(Rect::is_positive).map(|seen| seen.center());
        self.found.push(Found { named, layer, middle, uncovered: None });
        self.found.len() - 1
    }

    fn key_of(&self, index: Option<usize>) -> Option<Arc<str>> {
        self.found[index?].named.key.clone()
    }
}

fn ink(mark: &Mark, text: &Text) -> Ink {
    let mut ink = Ink::new(area(mark.rect), text.galley.rows.len() as u32, text.line_height);
    ink.has_ellipsis = text.galley.elided && text.galley.job.wrap.overflow_character.is_some();
    ink
}
