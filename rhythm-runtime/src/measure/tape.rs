//! What the pointer and the keys have done.

use super::drawing;
use super::scene::Scene;
use super::{around, pair};
use crate::Canvas;
use crate::audit::NamedBox;

/// Follows a pointer over a [`Scene`], and draws what it measures. A pinned box is found again in a later scene.
#[derive(Clone, Debug, Default)]
pub struct Tape {
    pointer: Option<[f32; 2]>,
    /// From the box under the pointer, once a key has stepped.
    steps_out: Option<usize>,
    pinned: Option<Pin>,
}

/// A box's index does not last, as scrolling adds and drops boxes.
#[derive(Clone, Debug)]
struct Pin {
    subject: NamedBox,
    /// Its place among the boxes that were like it, and their number.
    turn: usize,
    alike: usize,
}

impl Tape {
    /// A line for a [`Notice`](crate::Notice), when measuring starts.
    pub const HINT: &str = "Click pins, Up steps out, Esc lets go";

    /// Moves the pointer to a place in dp.
    pub fn point(&mut self, scene: &Scene, x: f32, y: f32) {
        if self.steps_out.is_some() && self.innermost(scene) != scene.box_at(x, y) {
            self.steps_out = None;
        }
        self.pointer = Some([x, y]);
    }

    /// The pointer has left. A pinned box stays.
    pub fn leave(&mut self) {
        (self.pointer, self.steps_out) = (None, None);
    }

    /// Pins the box that is pointed at, or lets go of it if it is pinned.
    pub fn pin(&mut self, scene: &Scene) {
        let chosen = self.pointed(scene).filter(|&it| Some(it) != self.find_pinned(scene));
        self.pinned = chosen.map(|index| {
            let subject = scene.boxes[index].clone();
            let turn = alike(scene, &subject).take_while(|&it| it < index).count();
            Pin { turn, alike: alike(scene, &subject).count(), subject }
        });
    }

    /// Lets go of the pinned box, and says whether there was one.
    pub fn let_go(&mut self) -> bool {
        self.steps_out = None;
        self.pinned.take().is_some()
    }

    /// Points at the box around the one that is pointed at.
    pub fn step_out(&mut self, scene: &Scene) {
        let can_step = self.pointed(scene).and_then(|it| scene.outer(it)).is_some();
        self.steps_out = Some(self.steps(scene) + usize::from(can_step));
    }

    /// Takes back one [`step_out`](Self::step_out), or goes from a control to its label.
    pub fn step_in(&mut self, scene: &Scene) {
        self.steps_out = Some(self.steps(scene).saturating_sub(1));
    }

    /// Draws the measures of one box, or those between the pinned one and another.
    pub fn draw(&self, canvas: &mut dyn Canvas, scene: &Scene) {
        let (pinned, pointed) = (self.find_pinned(scene), self.pointed(scene));
        let Some(subject) = pointed.or(pinned.filter(|&it| scene.is_seen(it))) else { return };
        let reading = match pinned.filter(|&it| it != subject) {
            Some(pinned) => pair::read(scene, pinned, subject),
            None => around::read(scene, subject),
        };
        drawing::draw(canvas, scene, &reading, subject, pinned);
    }

    fn innermost(&self, scene: &Scene) -> Option<usize> {
        self.pointer.and_then(|[x, y]| scene.box_at(x, y))
    }

    fn steps(&self, scene: &Scene) -> usize {
        self.steps_out.or_else(|| Some(scene.first_step(self.innermost(scene)?))).unwrap_or(0)
    }

    fn pointed(&self, scene: &Scene) -> Option<usize> {
        let innermost = self.innermost(scene)?;
        scene.way_out(innermost).take(self.steps_out.unwrap_or_else(|| scene.first_step(innermost)) + 1).last()
    }

    fn find_pinned(&self, scene: &Scene) -> Option<usize> {
        let Pin { subject, turn, alike: count } = self.pinned.as_ref()?;
        if alike(scene, subject).count() == *count {
            return alike(scene, subject).nth(*turn);
        }
        let moved = |it: usize| (scene.boxes[it].left - subject.left).hypot(scene.boxes[it].top - subject.top);
        alike(scene, subject).min_by(|&a, &b| moved(a).total_cmp(&moved(b)))
    }
}

fn alike(scene: &Scene, subject: &NamedBox) -> impl Iterator<Item = usize> {
    let is_alike = |other: &NamedBox| other.name == subject.name && other.key == subject.key && other.is_valid();
    (0..scene.boxes.len()).filter(move |&it| is_alike(&scene.boxes[it]))
}
