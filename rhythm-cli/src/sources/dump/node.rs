//! What a dump says, whatever its format.

use crate::failure::printable;
use rhythm_runtime::audit::Area;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::sources) enum Platform {
    /// In pixels.
    Android,
    /// In points.
    Ios,
}

#[derive(Default)]
pub(super) struct Node {
    /// Without its package or prefix.
    pub(super) class: String,
    /// A resource id, a test tag or an accessibility identifier.
    pub(super) id: Option<String>,
    pub(super) frame: Option<Area>,
    /// Android's `text`, or iOS's `label`.
    pub(super) text: Option<String>,
    /// Android's `content-desc`, or iOS's `name`.
    pub(super) description: Option<String>,
    /// Android's `hint`, or iOS's `value`.
    pub(super) hint: Option<String>,
    pub(super) is_hidden: bool,
    pub(super) is_clickable: bool,
    pub(super) is_scrollable: bool,
    /// A window over another.
    pub(super) is_floating: bool,
    /// The system's bars or keyboard: on the screen, but not of the app.
    pub(super) is_systems: bool,
    pub(super) children: Vec<Node>,
}

impl Node {
    pub(super) fn words(&self) -> Option<&str> {
        [&self.text, &self.description, &self.hint].into_iter().find_map(Option::as_deref)
    }

    /// Without its package.
    pub(super) fn own_id(&self) -> Option<&str> {
        self.id.as_deref().map(|id| id.rsplit_once(":id/").map_or(id, |(_, own)| own))
    }

    pub(super) fn name(&self) -> &str {
        self.words().or(self.own_id()).unwrap_or(&self.class)
    }

    pub(super) fn shown_frame(&self) -> Option<Area> {
        self.frame.filter(|_| !self.is_hidden)
    }

    /// It and all within it, in the dump's order.
    pub(super) fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|node| waiting.extend(node.children.iter().rev())))
    }
}

pub(super) fn short_class(name: &str) -> String {
    name.rsplit('.').next().unwrap_or(name).trim_start_matches("XCUIElementType").into()
}

/// `None` for a blank.
pub(super) fn words(text: &str) -> Option<String> {
    Some(text.trim()).filter(|words| !words.is_empty()).map(Into::into)
}

pub(super) fn bounds(text: &str) -> Result<Area, String> {
    let parts = text.split(['[', ']', ',']).map(str::trim).filter(|part| !part.is_empty());
    let edges: Option<Vec<_>> = parts.map(|part| part.parse::<i32>().ok().map(|edge| edge as f32)).collect();
    match edges.as_deref() {
        Some(&[left, top, right, bottom]) => Ok(Area::new(left, top, right, bottom)),
        _ => Err(format!("a node has the bounds `{}`, which are not like `[0,0][480,800]`", printable(text))),
    }
}

pub(super) fn has_size(area: Area) -> bool {
    area.left < area.right && area.top < area.bottom
}
