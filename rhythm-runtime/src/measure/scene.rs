//! The boxes that can be pointed at.

use crate::audit::scene::tree::Tree;
use crate::audit::spacing::off_scale::Spot;
use crate::audit::spacing::scale::Scales;
use crate::audit::{Area, Audit, Demands, Kind, NamedBox, Reason, Screen, View};
use crate::{Axis, Check, Length};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::fmt;
use std::sync::OnceLock;

/// A screen's boxes, and the overlays that lie on them. Make a new one when either changes.
pub struct Scene {
    pub(super) screen: Screen,
    pub(super) boxes: Vec<NamedBox>,
    pub(super) nodes: Vec<Node>,
    roots: Vec<usize>,
    grids: Vec<Grid>,
}

/// What is known of the box with the same index.
#[derive(Default)]
pub(super) struct Node {
    pub(super) parent: Option<usize>,
    pub(super) children: Vec<usize>,
    pub(super) grid: Option<usize>,
    /// A window in front has a higher one.
    pub(super) level: usize,
}

/// An overlay in its place, and what has been asked of it so far.
struct Grid {
    /// Without its boxes.
    view: View,
    demands: OnceLock<Demands>,
    scales: OnceLock<Scales>,
    off_scale: OnceLock<Vec<Misfit>>,
}

/// A room that is off the scale.
pub(super) struct Misfit {
    /// The box whose padding, margin or gap it is.
    pub(super) subject: usize,
    pub(super) axis: Axis,
    pub(super) area: Area,
}

impl Scene {
    /// The boxes of `views`, each measured against the overlay of its own.
    pub fn new(screen: &Screen, views: &[View]) -> Self {
        let (mut boxes, mut nodes) = (Vec::new(), Vec::new());
        for (grid, view) in views.iter().enumerate() {
            let first = boxes.len();
            for (index, subject) in view.boxes.iter().enumerate() {
                let own = boxes.push_mut(subject.clone());
                own.parent = own.parent.filter(|&parent| parent < index).map(|parent| first + parent);
                nodes.push(Node { grid: Some(grid), ..Node::default() });
            }
        }
        let bare = |view: &View| View { overlay: view.overlay.clone(), boxes: Vec::new(), ..*view };
        Self::of(screen, boxes, nodes, views.iter().map(bare).collect())
    }

    /// Fills in each node's parent and children.
    pub(super) fn of(screen: &Screen, boxes: Vec<NamedBox>, mut nodes: Vec<Node>, views: Vec<View>) -> Self {
        let tree = Tree::new(screen, &boxes);
        for &index in tree.order() {
            (nodes[index].parent, nodes[index].children) = (tree.parent(index), tree.children(Some(index)).into());
        }
        let roots = tree.children(None).into();
        let grids = views
            .into_iter()
            .map(|view| Grid { view, demands: OnceLock::new(), scales: OnceLock::new(), off_scale: OnceLock::new() })
            .collect();
        Self { screen: *screen, boxes, nodes, roots, grids }
    }

    pub(super) fn box_at(&self, x: f32, y: f32) -> Option<usize> {
        let holds = |area: Area| (area.left..area.right).contains(&x) && (area.top..area.bottom).contains(&y);
        let under = (0..self.boxes.len()).filter(|&it| holds(self.boxes[it].visible_area()) && self.is_seen(it));
        under.min_by_key(|&it| self.precedence(it))
    }

    pub(super) fn is_seen(&self, index: usize) -> bool {
        let (subject, seen) = (&self.boxes[index], self.boxes[index].visible_area());
        subject.is_valid() && subject.aside != Some(Reason::Hidden) && seen.left < seen.right && seen.top < seen.bottom
    }

    /// Of the boxes under a pointer, the least is meant: in the front window, the smallest, and then the innermost.
    pub(super) fn precedence(&self, index: usize) -> impl Ord + use<> {
        let Area { left, top, right, bottom } = self.boxes[index].visible_area();
        (Reverse(self.nodes[index].level), ((right - left) * (bottom - top)) as u64, Reverse(index))
    }

    /// From the parent out.
    pub(super) fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(self.nodes[index].parent, |&it| self.nodes[it].parent)
    }

    /// The nearest box around it that has other edges.
    pub(super) fn outer(&self, index: usize) -> Option<usize> {
        self.ancestors(index).find(|&it| self.boxes[it].area() != self.boxes[index].area())
    }

    /// A box, and each that a step out goes to.
    pub(super) fn way_out(&self, index: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(index), |&it| self.outer(it))
    }

    /// How many steps out a pointer over it starts: a control stands for its label and its icon.
    pub(super) fn first_step(&self, index: usize) -> usize {
        let control =
            [index].into_iter().chain(self.ancestors(index)).find(|&it| self.boxes[it].kind == Some(Kind::Control));
        let is_it = |it: usize| control.is_some_and(|control| self.boxes[it].area() == self.boxes[control].area());
        self.way_out(index).position(is_it).unwrap_or(0)
    }

    pub(super) fn siblings(&self, index: usize) -> impl Iterator<Item = usize> {
        let all = self.nodes[index].parent.map_or(&self.roots, |parent| &self.nodes[parent].children);
        all.iter().copied().filter(move |&it| it != index)
    }

    /// With no tolerance, so that the smallest distance from a guide is told.
    pub(super) fn demands(&self, index: usize) -> Option<&Demands> {
        let Grid { view, demands, .. } = &self.grids[self.nodes[index].grid?];
        let exact = Check::new().with_tolerance(Length::dp(0.0));
        Some(demands.get_or_init(|| Demands::of(view, &self.screen, &exact, false)))
    }

    pub(super) fn scales(&self, index: usize) -> Option<&Scales> {
        let Grid { view, scales, .. } = &self.grids[self.nodes[index].grid?];
        Some(scales.get_or_init(|| Scales::of(view, &self.screen, None)))
    }

    /// The rooms that an audit finds off the scale of a box's overlay.
    pub(super) fn off_scale(&self, index: usize) -> &[Misfit] {
        let Some(Grid { view, off_scale, .. }) = self.nodes[index].grid.map(|it| &self.grids[it]) else { return &[] };
        off_scale.get_or_init(|| {
            let whole = View { boxes: self.boxes.clone(), ..view.clone() };
            let report = Audit::new(&view.overlay).skip_invalid_boxes().check_views(&self.screen, &[whole]);
            let spots = report.iter().flat_map(|it| it.off_scale()).flat_map(|it| &it.spots);
            let misfit = |spot: &Spot| {
                let subject = self.boxes.iter().position(|it| {
                    it.area() == spot.subject.area() && it.key == spot.subject.key && it.name == spot.subject.name
                })?;
                Some(Misfit { subject, axis: spot.measure.axis(), area: spot.area })
            };
            spots.filter_map(misfit).collect()
        })
    }
}

impl fmt::Debug for Scene {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scene").field("screen", &self.screen).field("boxes", &self.boxes.len()).finish_non_exhaustive()
    }
}
