//! What a window shows, from Slint's element queries.

use i_slint_backend_testing::{AccessibleRole as Role, ElementHandle};
use rhythm_runtime::audit::{Area, NamedBox};
use slint::SharedString;
use std::collections::{HashMap, HashSet};

pub(crate) struct Shown {
    pub(crate) boxes: Vec<NamedBox>,
    pub(crate) overlays: Vec<Placed>,
}

/// A `RhythmOverlay`.
pub(crate) struct Placed {
    pub(crate) bounds: Area,
    pub(crate) clip: Option<Area>,
}

/// Handles cannot be compared, and know no parent.
#[derive(PartialEq, Eq, Hash)]
struct Identity {
    edges: [u32; 4],
    id: Option<SharedString>,
    type_name: Option<SharedString>,
}

impl Shown {
    pub(crate) fn within(root: &ElementHandle) -> Self {
        let all = descendants(root);
        let (mut clips, mut parts_of_controls) = (HashMap::<Identity, Area>::new(), HashSet::new());
        for element in &all {
            if is_a(element, "Flickable") {
                for inner in descendants(element) {
                    let clip = clips.entry(identity(&inner)).or_insert(area(element));
                    *clip = clip.intersection(area(element));
                }
            } else if role(element).is_some() {
                parts_of_controls.extend(descendants(element).iter().map(identity));
            }
        }
        let (mut shown, mut unnamed) = (Self { boxes: Vec::new(), overlays: Vec::new() }, HashMap::new());
        for element in all.iter().filter(|it| it.computed_opacity() > 0.0) {
            let (bounds, clip) = (area(element), clips.get(&identity(element)).copied());
            if is_a(element, "RhythmOverlay") {
                shown.overlays.push(Placed { bounds, clip });
            }
            let Some(role) = role(element).filter(|_| !parts_of_controls.contains(&identity(element))) else {
                continue;
            };
            let name = name(element).unwrap_or_else(|| {
                let role = format!("{role:?}").to_lowercase();
                format!("{role} {}", unnamed.entry(role.clone()).and_modify(|count| *count += 1).or_insert(1))
            });
            let mut named = NamedBox::new(name, bounds.left, bounds.top, bounds.right, bounds.bottom);
            named.clip = clip;
            shown.boxes.push(named);
        }
        shown
    }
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

fn name(element: &ElementHandle) -> Option<String> {
    // An id is `Component::name`.
    let id = element.id().and_then(|id| Some(id.rsplit_once("::")?.1.into())).filter(|id: &SharedString| id != "root");
    [element.accessible_label(), element.accessible_placeholder_text(), id]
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

fn identity(element: &ElementHandle) -> Identity {
    let Area { left, top, right, bottom } = area(element);
    Identity { edges: [left, top, right, bottom].map(f32::to_bits), id: element.id(), type_name: element.type_name() }
}
