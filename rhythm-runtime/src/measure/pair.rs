//! The distances between a pinned box and another.

use super::around::title;
use super::places::{LEAST, area_of, between, stretch_of};
use super::rating::Rule;
use super::reading::{Reading, Ruler};
use super::scene::Scene;
use crate::Axis;
use crate::audit::scene::side::{AXES, Stretch};
use alloc::vec::Vec;

/// On one axis: the pinned box's start and end, and then the other's.
pub(super) type Edges = [f32; 4];

/// What the order of two boxes' edges on one axis decides. A number is an index into those four edges.
#[derive(Debug)]
pub struct Pairing {
    /// The distances to show. Each is from an edge of the pinned box to one of the other.
    pub spans: Vec<[usize; 2]>,
    /// The rulers of the other axis run between these.
    pub beam: [usize; 2],
    /// If that misses the other box, its edge from which a line goes out to meet them.
    pub reach: Option<usize>,
}

impl Pairing {
    pub(super) fn of(edges: Edges) -> Self {
        let apart = |own, other| Self { spans: [[own, other]].into(), beam: [0, 1], reach: Some(other) };
        if edges[2] - edges[1] > -LEAST {
            apart(1, 2)
        } else if edges[0] - edges[3] > -LEAST {
            apart(0, 3)
        } else {
            let spans = [[0, 2], [1, 3]].into_iter().filter(|&[a, b]| (edges[a] - edges[b]).abs() > LEAST).collect();
            let beam = [if edges[0] > edges[2] { 0 } else { 2 }, if edges[1] < edges[3] { 1 } else { 3 }];
            Self { spans, beam, reach: None }
        }
    }
}

/// The scale that holds where the pinned box is.
pub(super) fn rule(scene: &Scene, pinned: usize, axis: Axis) -> Rule<'_> {
    Rule::at(scene, pinned, axis, scene.boxes[pinned].visible_area())
}

pub(super) fn read(scene: &Scene, pinned: usize, other: usize) -> Reading {
    let area = |own: usize, partner: usize| {
        let holds_partner = scene.ancestors(partner).any(|it| it == own);
        if holds_partner { scene.boxes[own].inside_border() } else { scene.boxes[own].area() }
    };
    let edges = |axis| {
        let [first, second] = [area(pinned, other), area(other, pinned)].map(|it| stretch_of(it, axis));
        [first.start, first.end, second.start, second.end]
    };
    let mut reading = Reading { caption: [title(&scene.boxes[other])].into(), ..Reading::default() };
    for axis in AXES {
        let (own, crossing) = (edges(axis), edges(axis.across()));
        let Pairing { beam, reach, .. } = Pairing::of(crossing);
        let beam = Stretch::new(crossing[beam[0]], crossing[beam[1]]);
        for [from, to] in Pairing::of(own).spans {
            let along = between(own[from], own[to]);
            let rating = rule(scene, pinned, axis).rate(along.length());
            // Boxes that do not face each other have no room between them to tint.
            let across = if reach.is_some() { between(beam.middle(), beam.middle()) } else { beam };
            reading.rulers.push(Ruler { axis, along, across, rating });
            let carried = reach.map(|edge| between(crossing[edge], beam.middle()));
            reading.hairlines.extend(carried.map(|across| area_of(axis, between(own[to], own[to]), across)));
        }
    }
    reading
}
