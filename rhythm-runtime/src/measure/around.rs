//! One box: its size, its baseline, the room on its four sides, and its guides.

use super::places::{LEAST, area_of, between, number, stretch_of};
use super::rating;
use super::reading::{Reading, Ruler};
use super::scene::Scene;
use crate::Axis;
use crate::audit::scene::side::{AXES, Stretch};
use crate::audit::{Area, Kind, NamedBox, Verdict};
use alloc::format;
use alloc::string::String;

/// Of what a box is called in its caption, in characters.
const LONGEST_NOUN: usize = 24;

/// In dp. A box that is further from a guide was not meant for it, and a band would only cover its neighbours.
const LONGEST_SLIP: f32 = 32.0;

/// What a box faces on one side.
struct Faced {
    /// `None` for a parent.
    sibling: Option<usize>,
    area: Area,
    along: Stretch,
    across: Stretch,
}

pub(super) fn read(scene: &Scene, index: usize) -> Reading {
    let (subject, mut reading) = (&scene.boxes[index], Reading::default());
    reading.caption.push(title(subject));
    if let Some(baseline) = subject.baseline {
        reading.caption.push(format!("baseline {} from its top", number(baseline - subject.top)));
        reading.hairlines.push(Area::new(subject.left, baseline, subject.right, baseline));
    }
    for (axis, is_after) in AXES.into_iter().flat_map(|axis| [(axis, false), (axis, true)]) {
        let Some(Faced { sibling, area, along, across }) = faced(scene, index, axis, is_after) else { continue };
        if along.length() > LEAST {
            reading.rulers.push(Ruler {
                axis,
                along,
                across,
                rating: rating::of_room(scene, index, sibling, axis, [along, across]),
            });
            reading.others.extend(Some(area).filter(|it| !reading.others.contains(it)));
        }
    }
    add_guides(scene, index, &mut reading);
    reading
}

/// `button  128 × 40`.
pub(super) fn title(subject: &NamedBox) -> String {
    let noun = subject.step().unwrap_or(&subject.name).chars().filter(|it| !it.is_control());
    let cut = if noun.clone().count() > LONGEST_NOUN { "…" } else { "" };
    let (width, height) = (number(subject.right - subject.left), number(subject.bottom - subject.top));
    format!("{}{cut}  {width} × {height}", noun.take(LONGEST_NOUN).collect::<String>())
}

/// The nearest sibling on that side, or else the parent's border. A parent that paints nothing and ends where the box
/// does tells nothing, so the search goes on from there.
fn faced(scene: &Scene, index: usize, axis: Axis, is_after: bool) -> Option<Faced> {
    let own = stretch_of(scene.boxes[index].area(), axis);
    let across = stretch_of(scene.boxes[index].visible_area(), axis.across());
    let to = |edge: f32| if is_after { Stretch::new(own.end, edge) } else { Stretch::new(edge, own.start) };
    let around = |area: Area| {
        let outer = stretch_of(area, axis);
        Faced { sibling: None, area, along: to(if is_after { outer.end } else { outer.start }), across }
    };
    let beside = |sibling: usize| {
        let area = scene.boxes[sibling].area();
        let (other, beam) = (stretch_of(area, axis), stretch_of(area, axis.across()));
        let along = to(if is_after { other.start } else { other.end });
        let across = Stretch::new(across.start.max(beam.start), across.end.min(beam.end));
        (along.length() > -LEAST && across.length() > LEAST).then_some(Faced {
            sibling: Some(sibling),
            area,
            along,
            across,
        })
    };
    for inner in [index].into_iter().chain(scene.ancestors(index)) {
        let is_floating = scene.boxes[inner].is_floating;
        let siblings = scene.siblings(inner).filter(|&it| !is_floating && !scene.boxes[it].is_floating);
        let nearest = siblings.filter_map(beside).min_by(|a, b| a.along.length().total_cmp(&b.along.length()));
        let Some(parent) = scene.nodes[inner].parent.map(|parent| &scene.boxes[parent]) else {
            return nearest.or_else(|| Some(around(Area::of(&scene.screen))));
        };
        let padding = around(parent.inside_border());
        if nearest.is_some() || padding.along.length().abs() > LEAST || parent.kind != Some(Kind::Group) {
            return nearest.or(Some(padding));
        }
    }
    None
}

fn add_guides(scene: &Scene, index: usize, reading: &mut Reading) {
    let (subject, scale) = (&scene.boxes[index], f64::from(scene.screen.metrics().scale()));
    for (edge, verdict) in scene.demands(index).into_iter().flat_map(|it| it.verdicts(subject, &scene.screen)) {
        match (verdict, subject.edge(edge)) {
            (Verdict::Aligned, _) => reading.caption.push(format!("{edge} on a guide")),
            (Verdict::Off { nearest: Some(guide), .. }, Some(position)) => {
                let slip = between(position, (guide.exact_position() / scale) as f32);
                reading.caption.push(format!("{edge} {} from the {}", number(slip.length()), guide.kind));
                let band = area_of(guide.axis, slip, stretch_of(subject.visible_area(), guide.axis.across()));
                reading.slips.extend((slip.length() <= LONGEST_SLIP).then_some(band));
            }
            _ => {}
        }
    }
}
