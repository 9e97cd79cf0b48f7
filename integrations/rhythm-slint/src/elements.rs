//! What a window shows, from Slint's element queries.

use i_slint_backend_testing::{AccessibleRole as Role, ElementHandle};
use rhythm_runtime::audit::{Area, Judged, Kind, NamedBox, PerAxis};
use slint::SharedString;
use std::collections::HashMap;

#[derive(Default)]
pub(crate) struct Shown {
    pub(crate) boxes: Vec<NamedBox>,
    pub(crate) overlays: Vec<Placed>,
    /// How many of each role have had no name so far.
    unnamed: HashMap<String, usize>,
}

/// A `RhythmOverlay`.
pub(crate) struct Placed {
    pub(crate) bounds: Area,
    pub(crate) clip: Option<Area>,
}

/// What an element hands down to those in it.
#[derive(Clone, Copy, Default)]
struct Within {
    parent: Option<usize>,
    clip: Option<Area>,
    is_in_control: bool,
}

impl Shown {
    pub(crate) fn within(root: &ElementHandle) -> Self {
        let (all, mut shown) = (descendants(root), Self::default());
        if all.is_empty() {
            return shown;
        }
        let in_window = Within { parent: Some(shown.add(root, Kind::Group, Within::default())), ..Within::default() };
        let mut open: Vec<(usize, Within)> = Vec::new();
        for (index, (element, last)) in all.iter().zip(last_descendants(&all)).enumerate() {
            while open.pop_if(|(last, _)| *last < index).is_some() {}
            let around = open.last().map_or(in_window, |&(_, within)| within);
            let is_shown = element.computed_opacity() > 0.0;
            open.push((last, if is_shown { shown.visit(element, last > index, around) } else { around }));
        }
        shown
    }

    fn visit(&mut self, element: &ElementHandle, has_children: bool, around: Within) -> Within {
        if is_a(element, "RhythmOverlay") {
            self.overlays.push(Placed { bounds: area(element), clip: around.clip });
            return Within { is_in_control: true, ..around };
        }
        if around.is_in_control {
            // Its other parts move with its state.
            if is_a(element, "Text") {
                let label = self.add(element, Kind::Text, around);
                self.boxes[label].judged = Judged::Never;
            }
            return around;
        }
        if let Some(role) = role(element) {
            let parent = Some(self.add_judged(element, role, around));
            return Within { parent, is_in_control: true, ..around };
        }
        if !has_children && !is_a(element, "Rectangle") && !is_a(element, "Path") {
            return around;
        }
        let own = self.add(element, if is_a(element, "Path") { Kind::Picture } else { Kind::Group }, around);
        let (scrolls, bounds) = (is_a(element, "Flickable"), area(element));
        self.boxes[own].scrolls = PerAxis { x: scrolls, y: scrolls };
        let clip = if scrolls { Some(around.clip.unwrap_or(bounds).intersection(bounds)) } else { around.clip };
        Within { parent: Some(own), clip, ..around }
    }

    fn add_judged(&mut self, element: &ElementHandle, role: Role, around: Within) -> usize {
        let kind = match role {
            Role::Text => Kind::Text,
            Role::Image => Kind::Picture,
            _ => Kind::Control,
        };
        let name = name(element).unwrap_or_else(|| {
            let role = format!("{role:?}").to_lowercase();
            format!("{role} {}", self.unnamed.entry(role.clone()).and_modify(|count| *count += 1).or_insert(1))
        });
        let own = self.add(element, kind, around);
        (self.boxes[own].name, self.boxes[own].judged) = (name, Judged::Always);
        own
    }

    fn add(&mut self, element: &ElementHandle, kind: Kind, Within { parent, clip, .. }: Within) -> usize {
        let (step, Area { left, top, right, bottom }) = (step(element), area(element));
        let above = parent.and_then(|parent| self.boxes[parent].key.as_ref());
        let key = above.map_or_else(|| step.clone(), |above| format!("{above} > {step}"));
        let mut named = NamedBox::new(step, left, top, right, bottom).with_kind(kind).with_key(key);
        (named.parent, named.clip, named.judged) = (parent, clip, Judged::OnRequest);
        self.boxes.push(named);
        self.boxes.len() - 1
    }
}

/// Where in `all` each element's descendants end: a handle knows no parent. Elements that Slint has merged into one
/// come in a row, and each reports the same descendants.
fn last_descendants(all: &[ElementHandle]) -> Vec<usize> {
    let counts: Vec<_> = all.iter().map(|element| descendants(element).len()).collect();
    let mut lasts = vec![0; all.len()];
    for (index, &count) in counts.iter().enumerate().rev() {
        let is_merged = count > 0 && counts.get(index + 1) == Some(&count);
        lasts[index] = if is_merged { lasts[index + 1] } else { index + count };
    }
    lasts
}

/// Slint leaves out what is invisible, or wholly clipped away.
fn descendants(element: &ElementHandle) -> Vec<ElementHandle> {
    element.query_descendants().find_all()
}

/// That of text, a picture or a control, but not of a mere container.
fn role(element: &ElementHandle) -> Option<Role> {
    element.accessible_role().filter(|role| match role {
        Role::Text => element.accessible_label().is_some_and(|text| !text.trim().is_empty()),
        Role::Button | Role::Checkbox | Role::Combobox | Role::Image | Role::ProgressIndicator | Role::RadioButton => {
            true
        }
        Role::Slider | Role::Spinbox | Role::Switch | Role::Tab | Role::TextInput => true,
        _ => false,
    })
}

/// Its type and its id, both as the source spells them.
fn step(element: &ElementHandle) -> String {
    let type_name = element.type_name().filter(|name| !name.is_empty()).unwrap_or_else(|| "element".into());
    id(element).map_or_else(|| type_name.to_string(), |id| format!("{type_name}#{id}"))
}

fn id(element: &ElementHandle) -> Option<SharedString> {
    // An id is `Component::name`.
    Some(element.id()?.rsplit_once("::")?.1.into()).filter(|id: &SharedString| id != "root" && !id.is_empty())
}

fn name(element: &ElementHandle) -> Option<String> {
    [element.accessible_label(), element.accessible_placeholder_text(), id(element)]
        .into_iter()
        .flatten()
        .find(|it| !it.is_empty())
        .map(Into::into)
}

fn is_a(element: &ElementHandle, type_name: &str) -> bool {
    element.type_name().into_iter().chain(element.bases().into_iter().flatten()).any(|name| name == type_name)
}

fn area(element: &ElementHandle) -> Area {
    let (corner, size) = (element.absolute_position(), element.size());
    Area::new(corner.x, corner.y, corner.x + size.width, corner.y + size.height)
}
