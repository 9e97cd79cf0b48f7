//! Measuring, worked out ahead for a page that runs no Rust.
//!
//! All that is shown for one box can be drawn ahead. Pairs are too many, so for them there are tables: which distances
//! each order of edges has, and how each length is labelled.

pub use super::drawing::Plate;
pub use super::pair::Pairing;
use super::rating::{Rating, Rule};
use super::{Scene, around, drawing, pair};
use crate::audit::scene::side::AXES;
use crate::audit::{Area, NamedBox, Report, Screen, View};
use crate::{Canvas, Color, Overlay};
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// In hundredths of a dp. A longer distance has no token.
const LONGEST_RATED: u32 = 51_200;

/// A box.
#[derive(Debug)]
pub struct Entry {
    /// Its edges.
    pub area: Area,
    /// What a box within it is measured to.
    pub inside: Area,
    /// What is outlined, and can be pointed at.
    pub seen: Area,
    /// The box that holds it.
    pub parent: Option<usize>,
    /// Where a step out goes.
    pub outer: Option<usize>,
    /// How many steps out a pointer over it starts.
    pub first_step: usize,
    /// What it is, and its size.
    pub title: String,
    /// For each axis, which scale labels the distances from it while it is pinned.
    pub scales: [usize; 2],
}

/// How the lengths from one up to the next band's are labelled.
#[derive(Debug)]
pub struct Band {
    /// In hundredths of a dp.
    pub from: u32,
    /// What follows the number.
    pub note: String,
    /// Of the label and its line.
    pub ground: Color,
    /// Of the words.
    pub ink: Color,
}

/// What a report was made from, on one screen.
pub fn scene(report: &Report, screen: &Screen, page: Option<&str>) -> Scene {
    let is_here = |own: &Screen, name: &Option<String>| own == screen && (name.is_none() || name.as_deref() == page);
    let audited = report.scenes.iter().find(|it| is_here(&it.screen, &it.page));
    let compared = report.compared().iter().find(|it| is_here(&it.screen, &it.page)).filter(|_| audited.is_none());
    let without_grid = compared.map(|it| View::new(&Overlay::new(&[]), Area::of(screen), &it.boxes[..]));
    Scene::new(screen, audited.map_or(without_grid.as_slice(), |it| &it.views))
}

/// Each box, and the scales that they refer to.
pub fn entries(scene: &Scene) -> (Vec<Entry>, Vec<Vec<Band>>) {
    let mut rules: Vec<Rule<'_>> = Vec::new();
    let mut number = |rule| {
        rules.iter().position(|it| it.is(rule)).unwrap_or_else(|| {
            rules.push(rule);
            rules.len() - 1
        })
    };
    let entry = |(index, subject): (usize, &NamedBox)| Entry {
        area: subject.area(),
        inside: subject.inside_border(),
        seen: subject.visible_area(),
        parent: scene.nodes[index].parent,
        outer: scene.outer(index),
        first_step: scene.first_step(index),
        title: around::title(subject),
        scales: AXES.map(|axis| number(pair::rule(scene, index, axis))),
    };
    (scene.boxes.iter().enumerate().map(entry).collect(), rules.into_iter().map(bands).collect())
}

/// The boxes that can be pointed at. A pointer means the first that it is over.
pub fn targets(scene: &Scene) -> Vec<usize> {
    let mut targets: Vec<_> = (0..scene.boxes.len()).filter(|&it| scene.is_seen(it)).collect();
    targets.sort_by_key(|&it| scene.precedence(it));
    targets
}

/// Draws what pointing at a box shows while none is pinned, but for the labels: a page must keep those in its window.
pub fn draw(canvas: &mut dyn Canvas, scene: &Scene, index: usize) -> Vec<Plate> {
    let draw = || drawing::draw_lines(canvas, scene, &around::read(scene, index), index, None);
    scene.is_seen(index).then(draw).unwrap_or_default()
}

/// For each order of two boxes' edges. Its key has a digit for each edge: how many of the four lie before it.
pub fn pairings() -> impl Iterator<Item = (String, Pairing)> {
    let orders = (0..=u8::MAX).map(|code| [6, 4, 2, 0].map(|shift| code >> shift & 3));
    let is_order = |ranks: &[u8; 4]| ranks.iter().all(|a| ranks.iter().filter(|&b| b < a).count() == usize::from(*a));
    let key = |ranks: [u8; 4]| ranks.iter().map(ToString::to_string).collect();
    orders.filter(is_order).map(move |ranks| (key(ranks), Pairing::of(ranks.map(f32::from))))
}

fn bands(rule: Rule<'_>) -> Vec<Band> {
    let (mut bands, mut last) = (Vec::new(), None);
    for from in 0..=LONGEST_RATED + 1 {
        let rating = if from > LONGEST_RATED { Rating::Plain } else { rule.rate(from as f32 / 100.0) };
        if last.as_ref() != Some(&rating) {
            bands.push(Band { from, note: rating.to_string(), ground: rating.ground(), ink: rating.ink() });
            last = Some(rating);
        }
    }
    bands
}
