//! From a dump's nodes to a screen and its tree of boxes.

use super::node::{Node, Platform, has_size};
use super::role::{Roles, compose_button, is_scroll_bar};
use super::{key, scroll};
use crate::args::DpSize;
use rhythm_runtime::audit::{Area, Judged, Kind, NamedBox};

/// Each key repeats its parent's, so a small dump can have huge ones.
const MOST_MEBIBYTES_OF_KEYS: usize = 256;

pub(in crate::sources) struct Dump {
    pub(in crate::sources) platform: Platform,
    pub(in crate::sources) size: DpSize,
    /// It shows only a dialog or the like, so the screen is larger.
    pub(in crate::sources) is_partial: bool,
    pub(in crate::sources) boxes: Vec<NamedBox>,
}

impl Dump {
    pub(super) fn of(platform: Platform, root: &Node, stated: Option<DpSize>) -> Result<Self, String> {
        let frames = || root.descendants().filter_map(Node::shown_frame);
        let reach = |it: Area| DpSize { width: it.right, height: it.bottom };
        let larger = |a: DpSize, b: DpSize| DpSize { width: a.width.max(b.width), height: a.height.max(b.height) };
        let size = match platform {
            // Appium's size can leave out bars that hold nodes.
            Platform::Android => frames().map(reach).chain(stated).reduce(larger),
            Platform::Ios => root.descendants().filter_map(|it| it.frame).find(|it| has_size(*it)).map(reach),
        };
        let size = size.filter(|it| it.width > 0.0 && it.height > 0.0).ok_or("it has no node with a size")?;
        let is_partial = platform == Platform::Android && stated.is_none() && frames().all(|frame| frame.left > 0.0);
        let roles = Roles { platform, screen: size, is_in_compose: false };
        let mut tree = Tree::default();
        tree.add(root, Place { roles, parent: None, clip: None, within: Within::Layout })?;
        Ok(Self { platform, size, is_partial, boxes: tree.boxes })
    }
}

/// What a node takes from those around it.
#[derive(Clone, Copy)]
struct Place {
    roles: Roles,
    parent: Option<usize>,
    clip: Option<Area>,
    within: Within,
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Layout,
    /// A widget, which stands for all that it holds.
    Widget,
    /// A Compose button, which stands for its label but not for another control.
    Button,
}

#[derive(Default)]
struct Tree {
    boxes: Vec<NamedBox>,
    bytes_of_keys: usize,
}

impl Tree {
    fn add(&mut self, node: &Node, mut place: Place) -> Result<(), String> {
        if node.is_systems {
            return Ok(());
        }
        let (platform, face) = (place.roles.platform, compose_button(node).filter(|_| !node.is_hidden));
        let scrolls = node.frame.and_then(|frame| Some((frame, scroll::axis(platform, node, frame)?)));
        if let Some(mut it) = self.box_of(node, face, place) {
            scrolls.into_iter().for_each(|(_, axis)| it.scrolls[axis] = true);
            place.within = match face {
                _ if place.within == Within::Widget || place.roles.widget(node).is_some() => Within::Widget,
                // With several texts it is a card or a row, whose texts are laid out like any.
                Some(_) if node.descendants().filter(|it| it.text.is_some()).nth(1).is_none() => Within::Button,
                _ if it.kind == Some(Kind::Control) => Within::Layout,
                _ => place.within,
            };
            place.parent = Some(self.push(it, key::step(&face.unwrap_or(node).class, node))?);
        }
        let clip = scrolls.map(|(frame, axis)| scroll::clip(platform, frame, axis));
        place.clip = clip.into_iter().chain(place.clip).reduce(Area::intersection);
        place.roles.is_in_compose |= node.class.ends_with("ComposeView");
        let is_face = |child: &&Node| face.is_some_and(|face| std::ptr::eq(face, *child));
        node.children.iter().filter(|child| !is_face(child)).try_for_each(|child| self.add(child, place))
    }

    /// `face` is the child that has a Compose button's bounds.
    fn box_of(&self, node: &Node, face: Option<&Node>, place: Place) -> Option<NamedBox> {
        let frame = face.unwrap_or(node).shown_frame()?;
        let kind = if face.is_some() { Kind::Control } else { place.roles.kind(node, frame) };
        let is_look = place.within == Within::Widget || place.within == Within::Button && kind != Kind::Control;
        let is_listed = if is_look {
            // Compose repeats a button's description in a child that is as large as the touch area.
            let parent = self.boxes[place.parent?].area();
            let shared = frame.intersection(parent);
            kind != Kind::Group && has_size(shared) && (kind == Kind::Text || shared != parent)
        } else {
            kind != Kind::Group || has_size(frame) && !is_scroll_bar(node)
        };
        let name = match face {
            Some(face) => node.descendants().find_map(Node::words).or(node.own_id()).unwrap_or(face.name()),
            // iOS labels a container with all the words within it.
            None if kind == Kind::Group && place.roles.platform == Platform::Ios => {
                node.own_id().unwrap_or(&node.class)
            }
            None => node.name(),
        };
        let mut it = NamedBox::new(name, frame.left, frame.top, frame.right, frame.bottom).with_kind(kind);
        (it.parent, it.clip, it.is_floating) = (place.parent, place.clip, node.is_floating);
        if is_look {
            it.judged = Judged::Never;
        }
        is_listed.then_some(it)
    }

    fn push(&mut self, it: NamedBox, step: String) -> Result<usize, String> {
        let above = it.parent.and_then(|parent| self.boxes[parent].key.as_deref());
        let key = above.map(|above| format!("{above} > {step}")).unwrap_or(step);
        self.bytes_of_keys += key.len();
        if self.bytes_of_keys > MOST_MEBIBYTES_OF_KEYS << 20 {
            return Err(format!("it has too many deep nodes: the limit is {MOST_MEBIBYTES_OF_KEYS} MiB of keys"));
        }
        self.boxes.push(it.with_key(key));
        Ok(self.boxes.len() - 1)
    }
}
