//! What a node shows, as far as its class and flags tell.

use super::node::{Node, Platform};
use crate::args::DpSize;
use rhythm_runtime::audit::{Area, Kind};

/// The ends of class names.
const ANDROID_PICTURES: [&str; 2] = ["Image", "ImageView"];
const ANDROID_CONTROLS: [&str; 10] = [
    "Button",
    "CheckBox",
    "Chip",
    "EditText",
    "ProgressBar",
    "RatingBar",
    "SeekBar",
    "Spinner",
    "Switch",
    "SwitchCompat",
];

const IOS_CONTROLS: [&str; 17] = [
    "ActivityIndicator",
    "Button",
    "CheckBox",
    "DatePicker",
    "Link",
    "PageIndicator",
    "Picker",
    "ProgressIndicator",
    "SearchField",
    "SecureTextField",
    "SegmentedControl",
    "Slider",
    "Stepper",
    "Switch",
    "TextField",
    "TextView",
    "Toggle",
];

#[derive(Clone, Copy)]
pub(super) struct Roles {
    pub(super) platform: Platform,
    pub(super) screen: DpSize,
    /// Compose describes its pictures as Flutter does its text: in the `content-desc` of a `View`.
    pub(super) is_in_compose: bool,
}

impl Roles {
    /// The kind that its class gives it. What is inside such a node is its look, and stands on no grid.
    pub(super) fn widget(self, node: &Node) -> Option<Kind> {
        let ends_in = |ends: &[&str]| ends.iter().any(|end| node.class.ends_with(end));
        match (self.platform, &*node.class) {
            (Platform::Android, _) if ends_in(&ANDROID_CONTROLS) => Some(Kind::Control),
            (Platform::Android, _) if ends_in(&ANDROID_PICTURES) => {
                Some(if node.is_clickable { Kind::Control } else { Kind::Picture })
            }
            (Platform::Ios, "StaticText") => Some(Kind::Text),
            (Platform::Ios, "Icon" | "Image") => Some(Kind::Picture),
            (Platform::Ios, class) if IOS_CONTROLS.contains(&class) => Some(Kind::Control),
            _ => None,
        }
    }

    pub(super) fn kind(self, node: &Node, frame: Area) -> Kind {
        self.widget(node).unwrap_or(match node {
            _ if !self.shows_something(node, frame) => Kind::Group,
            Node { is_clickable: true, .. } => Kind::Control,
            Node { text: Some(_), .. } => Kind::Text,
            _ if node.class.ends_with("TextView") || node.class == "View" && !self.is_in_compose => Kind::Text,
            _ => Kind::Picture,
        })
    }

    /// Whether it shows text or a picture or is a control, and does not only hold others.
    fn shows_something(self, node: &Node, frame: Area) -> bool {
        let is_leaf = node.children.is_empty();
        let is_small =
            (frame.right - frame.left) * (frame.bottom - frame.top) < self.screen.width * self.screen.height / 2.0;
        match self.platform {
            Platform::Android => {
                let is_control = node.is_clickable && !node.is_scrollable && is_small;
                let is_described = node.description.is_some();
                node.text.is_some() && (is_leaf || is_small)
                    || is_leaf && (is_described || is_control)
                    || is_described && is_control
            }
            Platform::Ios => is_leaf && is_small && node.text.is_some() && !is_scroll_bar(node),
        }
    }
}

pub(super) fn is_scroll_bar(node: &Node) -> bool {
    node.text.as_ref().is_some_and(|label| label.contains("scroll bar"))
}

/// Compose dumps a button as a clickable `View`, grown to the least size for a touch. It holds the label, and an empty
/// `Button` that has the painted bounds. This gives that child.
pub(super) fn compose_button(node: &Node) -> Option<&Node> {
    let is_mark =
        |it: &&Node| it.class == "Button" && !it.is_clickable && it.children.is_empty() && it.words().is_none();
    let mark = (node.class == "View" && node.is_clickable).then(|| node.children.iter().find(is_mark))??;
    let face = mark.shown_frame()?;
    let is_on_face = |it: Area| {
        (face.left..=face.right).contains(&it.left.midpoint(it.right))
            && (face.top..=face.bottom).contains(&it.top.midpoint(it.bottom))
    };
    node.children.iter().filter_map(Node::shown_frame).all(is_on_face).then_some(mark)
}
