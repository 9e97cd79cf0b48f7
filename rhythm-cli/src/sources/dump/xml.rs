//! The XML of uiautomator and Appium.

use super::mend::mended;
use super::node::{self, Node, Platform, has_size};
use super::tree::Dump;
use crate::args::DpSize;
use crate::failure::printable;
use rhythm_runtime::audit::Area;
use roxmltree::{Document, Node as Element};

/// The first is that of `uiautomator dump --windows`: displays hold windows, and each window a hierarchy.
const ROOTS: [&str; 4] = ["<displays", "<hierarchy", "<AppiumAUT", "<XCUIElementType"];

/// Parts of the types of windows that are not an app's.
const SYSTEM_WINDOWS: [&str; 4] = ["SYSTEM", "INPUT_METHOD", "OVERLAY", "DIVIDER"];

/// A list may mention a dump's tags in a name, but it does not start with text.
pub(in crate::sources) fn is_dump(text: &str) -> bool {
    let text = text.trim_start();
    !text.starts_with(['[', '{', '/']) && (text.starts_with("ERROR") || text.contains('<'))
}

pub(in crate::sources) fn read(text: &str, warn: impl Fn(&str)) -> Result<Dump, String> {
    let xml = mended(xml_within(text)?)?;
    let document = Document::parse(&xml).map_err(|error| format!("its XML is broken: {error}"))?;
    let root = document.root_element();
    match root.tag_name().name() {
        "displays" => {
            let mut displays = root.children().filter(|it| it.descendants().any(|it| it.has_tag_name("hierarchy")));
            let display = displays.next().filter(|it| it.has_tag_name("display"));
            if display.is_some() && displays.next().is_some() {
                warn("it has several displays, and only the first is read");
            }
            Dump::of(Platform::Android, &windows(display.unwrap_or(root))?, None)
        }
        "hierarchy" => {
            let size =
                number(root, "width").zip(number(root, "height")).map(|(width, height)| DpSize { width, height });
            Dump::of(Platform::Android, &node_of(root, Platform::Android)?, size)
        }
        _ => Dump::of(Platform::Ios, &node_of(root, Platform::Ios)?, None),
    }
}

/// `adb` prints other lines around the XML.
fn xml_within(text: &str) -> Result<&str, String> {
    let Some(start) = ROOTS.iter().filter_map(|root| text.find(root)).min() else {
        return Err(match text.lines().find(|line| line.trim_start().starts_with("ERROR")) {
            Some(line) => format!("the dump failed: {}", printable(line)),
            None => "it is not JSON, or a dump of uiautomator or Appium".into(),
        });
    };
    let name = text[start + 1..].split(|it: char| !it.is_alphanumeric()).next().unwrap_or_default();
    let closing = format!("</{name}>");
    Ok(&text[start..text.rfind(&closing).filter(|end| *end > start).map_or(text.len(), |end| end + closing.len())])
}

/// A node that holds the display's windows, from the lowest up. The dump has the topmost first.
fn windows(display: Element<'_, '_>) -> Result<Node, String> {
    let is_systems = |hierarchy: &Element<'_, '_>| {
        let kind = hierarchy.parent().and_then(|window| window.attribute("type")).unwrap_or_default().to_uppercase();
        SYSTEM_WINDOWS.iter().any(|part| kind.contains(part))
    };
    let is_outermost = |it: &Element<'_, '_>| !it.ancestors().skip(1).any(|it| it.has_tag_name("hierarchy"));
    let hierarchies: Vec<_> =
        display.descendants().filter(|it| it.has_tag_name("hierarchy") && is_outermost(it)).collect();
    let has_app = !hierarchies.iter().all(is_systems);
    let (mut children, mut lowest) = (Vec::new(), None);
    for hierarchy in hierarchies.into_iter().rev() {
        for mut root in node_of(hierarchy, Platform::Android)?.children {
            root.is_systems = has_app && is_systems(&hierarchy);
            if let Some(frame) = root.frame.filter(|_| !root.is_systems) {
                root.is_floating = lowest.is_some_and(|lowest| has_size(frame.intersection(lowest)));
                lowest.get_or_insert(frame);
            }
            children.push(root);
        }
    }
    Ok(Node { children, ..Node::default() })
}

fn node_of(element: Element<'_, '_>, platform: Platform) -> Result<Node, String> {
    let words = |key| element.attribute(key).and_then(node::words);
    let is_off = |key| matches!(element.attribute(key), Some("false" | "0"));
    let class = node::short_class(element.attribute("class").unwrap_or(element.tag_name().name()));
    let is_systems = matches!(&*class, "Keyboard" | "StatusBar");
    let own = match platform {
        Platform::Android => Node {
            id: words("resource-id"),
            frame: element.attribute("bounds").map(node::bounds).transpose()?,
            text: words("text"),
            description: words("content-desc"),
            hint: words("hint"),
            is_hidden: is_off("displayed") || is_off("visible-to-user"),
            is_clickable: element.attribute("clickable") == Some("true"),
            is_scrollable: element.attribute("scrollable") == Some("true"),
            ..Node::default()
        },
        Platform::Ios => Node {
            // Where an element has no identifier, its name is its label, or a bar's title.
            id: words("name").filter(|name| {
                class != "NavigationBar" && ["label", "value"].into_iter().all(|key| words(key).as_ref() != Some(name))
            }),
            frame: ios_frame(element),
            text: words("label"),
            description: words("name"),
            hint: words("value"),
            is_hidden: is_off("visible"),
            is_scrollable: matches!(&*class, "CollectionView" | "ScrollView" | "Table"),
            ..Node::default()
        },
    };
    let children = element.children().filter(Element::is_element).map(|child| node_of(child, platform));
    Ok(Node { class, is_systems, children: children.collect::<Result<_, _>>()?, ..own })
}

fn ios_frame(element: Element<'_, '_>) -> Option<Area> {
    let (left, top) = (number(element, "x")?, number(element, "y")?);
    Some(Area::new(left, top, left + number(element, "width")?, top + number(element, "height")?))
}

fn number(element: Element<'_, '_>, key: &str) -> Option<f32> {
    element.attribute(key)?.trim().parse().ok().filter(|number: &f32| number.is_finite())
}
