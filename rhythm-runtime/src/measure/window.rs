//! A scene from what a toolkit found in its window.

use super::scene::{Node, Scene};
use crate::Overlay;
use crate::audit::window::{Shown, Widget};
use crate::audit::{Area, Screen, View};
use alloc::vec::Vec;

impl Scene {
    /// Each widget comes with the level of its window. `elsewhere` is for those in no view that shows an overlay.
    pub(crate) fn of_window(
        screen: &Screen,
        shown: &[Shown],
        widgets: impl Iterator<Item = (Widget, usize)>,
        elsewhere: Option<&Overlay>,
    ) -> Self {
        let mut views = Vec::from_iter(elsewhere.map(|overlay| View::new(overlay, Area::of(screen), [])));
        let mut add = |shown: &Shown| {
            let view = View::new(&shown.group.current()?, shown.bounds, []);
            views.push(view.with_visible(shown.visible).with_metrics(shown.metrics));
            Some(views.len() - 1)
        };
        let grids: Vec<_> = shown.iter().map(&mut add).collect();
        let split = |(Widget { named, inside }, level)| {
            let grid = inside.into_iter().find_map(|view| grids[view]).or(elsewhere.map(|_| 0));
            (named, Node { grid, level, ..Node::default() })
        };
        let (boxes, nodes) = widgets.map(split).unzip();
        Self::of(screen, boxes, nodes, views)
    }
}
