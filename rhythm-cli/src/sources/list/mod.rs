//! Boxes in JSON, as people's tools write them.

mod printed;
mod screens;
mod values;

pub(super) use screens::captures;

use crate::box_list::ListedScreen;
use crate::failure::printable;
use crate::json_text::{parse, without_lone_surrogates};
use jsonc_parser::ast::{Object, Value};
use jsonc_parser::common::Ranged;
use jsonc_parser::errors::ParseErrorKind;
use rhythm_runtime::audit::{Kind, NamedBox};
use values::{number, words};

const SHAPE: &str = r#"{"name": "Save", "left": 16, "top": 8, "right": 80, "bottom": 40}"#;
const NAME_KEYS: [&str; 4] = ["name", "id", "label", "text"];
const PLACE_KEYS: [&str; 8] = ["left", "top", "right", "bottom", "x", "y", "width", "height"];

pub(super) struct List {
    /// One with no screen, or a printed list's, which all have one.
    pub(super) trees: Vec<Tree>,
    pub(super) warnings: Vec<String>,
}

#[derive(Default)]
pub(super) struct Tree {
    pub(super) screen: Option<ListedScreen>,
    pub(super) boxes: Vec<NamedBox>,
}

pub(super) fn read(text: &str) -> Result<List, String> {
    let text = &*without_lone_surrogates(text);
    let in_brackets;
    let (text, value) = match parse(text, false) {
        // JSON Lines are a list that lacks its brackets and commas.
        Err(error) if matches!(error.kind(), ParseErrorKind::MultipleRootJsonValues) => {
            in_brackets = format!("[{text}\n]");
            (&*in_brackets, parse(&in_brackets, true))
        }
        result => (text, result),
    };
    let value = value.map_err(|error| format!("it is not JSON, or a dump in XML: {error}"))?.ok_or("it is empty")?;
    let mut reader = Reader { text, ..Reader::default() };
    let wrapped = value.as_object().filter(|object| object.get("left").is_none()).and_then(|it| it.get_array("boxes"));
    match wrapped.or(value.as_array()) {
        Some(list) => list.elements.iter().try_for_each(|entry| reader.add_root(entry))?,
        None => reader.add_root(&value)?,
    }
    reader.earlier.push(reader.tree);
    Ok(List { trees: reader.earlier, warnings: reader.warnings })
}

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    earlier: Vec<Tree>,
    tree: Tree,
    /// Whether `rhythm boxes` printed the root that is being read.
    is_printed: bool,
    warnings: Vec<String>,
    has_warned_of_rows: bool,
}

impl Reader<'_> {
    /// A root that names no screen is on that of its neighbours.
    fn add_root(&mut self, entry: &Value<'_>) -> Result<(), String> {
        let screen = entry.as_object().map_or(Ok(None), printed::screen_of);
        let screen = screen.map_err(|cause| format!("the box on line {}: {cause}", self.line_of(entry)))?;
        self.is_printed = screen.is_some();
        if screen.is_some() && screen != self.tree.screen {
            if self.tree.screen.is_some() {
                self.earlier.push(std::mem::take(&mut self.tree));
            }
            self.tree.screen = screen;
        }
        self.add(entry, None)
    }

    fn add(&mut self, entry: &Value<'_>, parent: Option<usize>) -> Result<(), String> {
        match entry {
            Value::Object(object) => self.add_object(object, parent),
            Value::Array(row) => self.add_row(&row.elements, parent).ok_or_else(|| self.not_a_box(entry)),
            _ => Err(self.not_a_box(entry)),
        }
    }

    fn not_a_box(&self, entry: &Value<'_>) -> String {
        format!("line {} has `{}` where a box like {SHAPE} should be", self.line_of(entry), self.quote(entry))
    }

    fn add_row(&mut self, row: &[Value<'_>], parent: Option<usize>) -> Option<()> {
        let [name, left, top, right, bottom] = row else { return None };
        let (name, left, top, right, bottom) =
            (words(name)?, number(left)?, number(top)?, number(right)?, number(bottom)?);
        if !std::mem::replace(&mut self.has_warned_of_rows, true) {
            let name = printable(&name);
            self.warnings.push(format!(
                r#"a row of values is read as {{"name": "{name}", "left": {left}, "top": {top}, "right": {right}, "bottom": {bottom}}}; if the last two are a size, name them "width" and "height""#
            ));
        }
        let named = NamedBox::new(name, left, top, right, bottom);
        self.tree.boxes.push(parent.into_iter().fold(named, NamedBox::with_parent));
        Some(())
    }

    fn add_object(&mut self, object: &Object<'_>, mut parent: Option<usize>) -> Result<(), String> {
        let given = |key: &str| object.get(key).map(|it| &it.value).filter(|value| value.as_null_keyword().is_none());
        let names = || NAME_KEYS.iter().filter_map(|key| words(given(key)?));
        let name = names().find(|name| !name.is_empty()).or_else(|| names().next());
        let name = name.unwrap_or_else(|| format!("box {}", self.tree.boxes.len() + 1));
        let children = given("children").and_then(Value::as_array).map(|array| &array.elements);
        if children.is_none() || PLACE_KEYS.iter().any(|key| given(key).is_some()) {
            let describe = |cause| format!("\"{}\" on line {}: {cause}", printable(&name), self.line_of(object));
            let (left, right) = self.extent(&given, ["left", "right", "x", "width"]).map_err(describe)?;
            let (top, bottom) = self.extent(&given, ["top", "bottom", "y", "height"]).map_err(describe)?;
            let baseline = self.number_at(&given, "baseline").map_err(|cause| describe(cause) + ", so it is left out");
            let mut named = NamedBox::new(&name, left, top, right, bottom);
            // Another tool's "group" was always judged, so its kind does not say when.
            named.kind = object.get_string("kind").and_then(|it| Kind::from_name(&it.value));
            named.key = object.get_string("key").filter(|it| !it.value.is_empty()).map(|it| it.value.as_ref().into());
            named.parent = parent.replace(self.tree.boxes.len());
            if self.is_printed {
                named = printed::with_details(named, object).map_err(describe)?;
            }
            named.baseline = baseline.unwrap_or_else(|warning| {
                self.warnings.push(warning);
                None
            });
            self.tree.boxes.push(named);
        }
        // Whatever stood under this key was once ignored, so it cannot make a plain list unreadable.
        for child in children.into_iter().flatten() {
            match self.add(child, parent) {
                Err(cause) if !self.is_printed => self.warnings.push(format!("a child is left out: {cause}")),
                result => result?,
            }
        }
        Ok(())
    }

    /// A box's two edges on one axis.
    fn extent<'v>(&self, given: &Given<'_, 'v>, [near, far, position, size]: [&str; 4]) -> Result<(f32, f32), String> {
        let first = |keys: [&str; 2]| keys.into_iter().find(|key| given(key).is_some()).map(str::to_owned);
        let (Some(start_key), Some(end_key)) = (first([near, position]), first([far, size])) else {
            let missing = if given(near).is_some() { far } else { near };
            return Err(format!(
                "missing field `{missing}`: a box has `{near}` and `{far}`, or `{position}` and `{size}`"
            ));
        };
        let (start, end) =
            (self.number_at(given, &start_key)?.unwrap_or(0.0), self.number_at(given, &end_key)?.unwrap_or(0.0));
        Ok((start, if end_key == size { start + end } else { end }))
    }

    fn number_at(&self, given: &Given<'_, '_>, key: &str) -> Result<Option<f32>, String> {
        let read =
            |value| number(value).ok_or_else(|| format!("`{key}` is `{}`, which is not a number", self.quote(value)));
        given(key).map(read).transpose()
    }

    /// Counting lines for each of thousands of warnings that are not shown would be slow.
    fn line_of(&self, value: &impl Ranged) -> usize {
        let start = if self.warnings.len() < 100 { value.start() } else { 0 };
        self.text[..start].matches('\n').count() + 1
    }

    fn quote(&self, value: &Value<'_>) -> String {
        printable(&self.text[value.start()..value.end()]).chars().take(40).collect()
    }
}

type Given<'f, 'v> = dyn Fn(&str) -> Option<&'v Value<'v>> + 'f;
