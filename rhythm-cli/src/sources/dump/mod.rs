//! A phone's screen, as uiautomator and Appium dump it.

use crate::args::DpSize;
use crate::failure::printable;
use rhythm_runtime::audit::{Area, NamedBox};
use roxmltree::{Document, Node};

const ROOTS: [&str; 3] = ["<hierarchy", "<AppiumAUT", "<XCUIElementType"];

/// The XML parser recurses, and no real screen nests half as deep.
const DEEPEST: usize = 300;

/// The ends of Android class names that are a picture or a control.
const ANDROID_WIDGETS: [&str; 12] = [
    "Button",
    "CheckBox",
    "Chip",
    "EditText",
    "Image",
    "ImageView",
    "ProgressBar",
    "RatingBar",
    "SeekBar",
    "Spinner",
    "Switch",
    "SwitchCompat",
];

const IOS_WIDGETS: [&str; 20] = [
    "ActivityIndicator",
    "Button",
    "CheckBox",
    "DatePicker",
    "Icon",
    "Image",
    "Link",
    "PageIndicator",
    "Picker",
    "ProgressIndicator",
    "SearchField",
    "SecureTextField",
    "SegmentedControl",
    "Slider",
    "StaticText",
    "Stepper",
    "Switch",
    "TextField",
    "TextView",
    "Toggle",
];

/// Android reports only the visible part of a node, so an edge on its list's edge may be a cut. In pixels.
const JUST_INSIDE: f32 = 0.25;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Platform {
    /// In pixels.
    Android,
    /// In points.
    Ios,
}

pub(super) struct Dump {
    pub(super) platform: Platform,
    pub(super) size: DpSize,
    /// It shows only a dialog or the like, so the screen is larger.
    pub(super) is_partial: bool,
    pub(super) boxes: Vec<NamedBox>,
}

/// A list may mention a dump's tags in a name, but it does not start with text.
pub(super) fn is_dump(text: &str) -> bool {
    let text = text.trim_start();
    !text.starts_with(['[', '{', '/']) && (text.starts_with("ERROR") || text.contains('<'))
}

pub(super) fn read(text: &str) -> Result<Dump, String> {
    let xml = xml_within(text)?;
    let document = Document::parse(&xml).map_err(|error| format!("its XML is broken: {error}"))?;
    let root = document.root_element();
    let platform = if root.has_tag_name("hierarchy") { Platform::Android } else { Platform::Ios };
    let frames = || root.descendants().filter(|node| platform.is_shown(*node)).filter_map(|node| platform.frame(node));
    let stated = number(root, "width").zip(number(root, "height"));
    let (width, height) = match platform {
        // Appium's size can leave out bars that hold nodes.
        Platform::Android => {
            frames().fold(stated.unwrap_or_default(), |(x, y), it| (x.max(it.right), y.max(it.bottom)))
        }
        Platform::Ios => {
            root.descendants().find_map(|it| platform.frame(it)).map_or((0.0, 0.0), |it| (it.right, it.bottom))
        }
    };
    if !(width > 0.0 && height > 0.0) {
        return Err("it has no node with a size".into());
    }
    let is_partial = platform == Platform::Android && stated.is_none() && frames().all(|frame| frame.left > 0.0);
    let mut dump = Dump { platform, size: DpSize { width, height }, is_partial, boxes: Vec::new() };
    dump.collect(root, None)?;
    Ok(dump)
}

/// `adb` prints other lines around the XML, and an app's text may hold characters that XML cannot.
fn xml_within(text: &str) -> Result<String, String> {
    let Some(start) = ROOTS.iter().filter_map(|root| text.find(root)).min() else {
        return Err(match text.lines().find(|line| line.trim_start().starts_with("ERROR")) {
            Some(line) => format!("the dump failed: {}", printable(line)),
            None => "it is not JSON, or a dump of uiautomator or Appium".into(),
        });
    };
    let name = text[start + 1..].split(|it: char| !it.is_alphanumeric()).next().unwrap_or_default();
    let closing = format!("</{name}>");
    let xml =
        &text[start..text.rfind(&closing).filter(|end| *end > start).map_or(text.len(), |end| end + closing.len())];
    let mut depth = 0_usize;
    for tag in xml.split('<').skip(1) {
        let is_empty = tag.trim_end().ends_with("/>");
        depth = if tag.starts_with('/') { depth.saturating_sub(1) } else { depth + usize::from(!is_empty) };
        if depth > DEEPEST {
            return Err(format!("its nodes are nested too deeply: the limit is {DEEPEST} levels"));
        }
    }
    // Inner classes have a `$` in their name, which a tag cannot.
    let in_tag_name = regex::Regex::new(r"</?[\w.]*\$[\w.$]*").map_err(|error| error.to_string())?;
    let xml = in_tag_name.replace_all(xml, |found: &regex::Captures<'_>| found[0].replace('$', "."));
    Ok(xml.replace(|it| matches!(it, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}'), " "))
}

impl Dump {
    fn collect(&mut self, node: Node<'_, '_>, clip: Option<Area>) -> Result<(), String> {
        let (platform, frame) = (self.platform, self.platform.frame(node));
        if let Some(bounds) = node.attribute("bounds").filter(|_| frame.is_none()) {
            return Err(format!("a node has the bounds `{}`, which are not like `[0,0][480,800]`", printable(bounds)));
        }
        if let Some(frame) = frame.filter(|frame| platform.is_shown(node) && self.is_seen(node, *frame)) {
            let mut named = NamedBox::new(platform.name(node), frame.left, frame.top, frame.right, frame.bottom);
            named.clip = clip;
            self.boxes.push(named);
            // What is inside a control is its look, and stands on no grid.
            if platform.is_widget(node) {
                return Ok(());
            }
        }
        let own = frame.and_then(|frame| platform.clip(node, frame));
        let clip = own.into_iter().chain(clip).reduce(Area::intersection);
        let is_systems = |child: &Node<'_, '_>| matches!(class(*child), "Keyboard" | "StatusBar");
        node.children()
            .filter(|child| child.is_element() && !is_systems(child))
            .try_for_each(|it| self.collect(it, clip))
    }

    /// Whether it shows text or a picture or is a control, and does not only hold others.
    fn is_seen(&self, node: Node<'_, '_>, frame: Area) -> bool {
        let is_leaf = node.first_element_child().is_none();
        let is_small =
            (frame.right - frame.left) * (frame.bottom - frame.top) < self.size.width * self.size.height / 2.0;
        self.platform.is_widget(node)
            || match self.platform {
                Platform::Android => {
                    let is_control = is(node, "clickable") && !is(node, "scrollable") && is_small;
                    let is_described = words(node, "content-desc").is_some();
                    words(node, "text").is_some() && (is_leaf || is_small)
                        || is_leaf && (is_described || is_control)
                        || is_described && is_control
                }
                Platform::Ios => is_leaf && is_small && words(node, "label").is_some() && !is_scroll_bar(node),
            }
    }
}

impl Platform {
    fn frame(self, node: Node<'_, '_>) -> Option<Area> {
        if self == Self::Ios {
            let (left, top) = (number(node, "x")?, number(node, "y")?);
            return Some(Area::new(left, top, left + number(node, "width")?, top + number(node, "height")?));
        }
        let parts = node.attribute("bounds")?.split(['[', ']', ',']).filter(|part| !part.trim().is_empty());
        let edges =
            parts.map(|part| part.trim().parse::<i32>().ok().map(|edge| edge as f32)).collect::<Option<Vec<_>>>()?;
        let [left, top, right, bottom] = edges[..] else { return None };
        Some(Area::new(left, top, right, bottom))
    }

    fn is_shown(self, node: Node<'_, '_>) -> bool {
        let keys: &[&str] = if self == Self::Ios { &["visible"] } else { &["displayed", "visible-to-user"] };
        keys.iter().all(|key| !matches!(node.attribute(*key), Some("false" | "0")))
    }

    fn is_widget(self, node: Node<'_, '_>) -> bool {
        match self {
            Self::Android => ANDROID_WIDGETS.iter().any(|end| class(node).ends_with(end)),
            Self::Ios => IOS_WIDGETS.contains(&class(node)),
        }
    }

    fn name(self, node: Node<'_, '_>) -> String {
        let keys: &[&str] =
            if self == Self::Ios { &["label", "name", "value"] } else { &["text", "content-desc", "hint"] };
        let id = || words(node, "resource-id").map(|id| id.rsplit_once(":id/").map_or(id, |(_, own)| own));
        keys.iter().find_map(|key| words(node, key)).or_else(id).unwrap_or(class(node)).into()
    }

    /// What a node that scrolls leaves of its children.
    fn clip(self, node: Node<'_, '_>, frame: Area) -> Option<Area> {
        let Area { left, top, right, bottom } = frame;
        match self {
            Self::Ios => matches!(class(node), "CollectionView" | "ScrollView" | "Table").then_some(frame),
            Self::Android if !is(node, "scrollable") => None,
            Self::Android if class(node).contains("Horizontal") || class(node).contains("Pager") => {
                Some(Area::new(left + JUST_INSIDE, top, right - JUST_INSIDE, bottom))
            }
            Self::Android => Some(Area::new(left, top + JUST_INSIDE, right, bottom - JUST_INSIDE)),
        }
    }
}

/// Without its package or prefix.
fn class<'a>(node: Node<'a, '_>) -> &'a str {
    let name = node.attribute("class").unwrap_or(node.tag_name().name());
    name.rsplit('.').next().unwrap_or(name).trim_start_matches("XCUIElementType")
}

fn is_scroll_bar(node: Node<'_, '_>) -> bool {
    words(node, "label").is_some_and(|label| label.contains("scroll bar"))
}

fn words<'a>(node: Node<'a, '_>, key: &str) -> Option<&'a str> {
    node.attribute(key).map(str::trim).filter(|words| !words.is_empty())
}

fn number(node: Node<'_, '_>, key: &str) -> Option<f32> {
    words(node, key)?.parse().ok().filter(|number: &f32| number.is_finite())
}

fn is(node: Node<'_, '_>, key: &str) -> bool {
    node.attribute(key) == Some("true")
}
