//! The JSON of Figma's file and nodes API.

use crate::json_text::without_lone_surrogates;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;
use std::collections::BTreeMap;

/// Two levels of JSON make one of Figma's.
const MOST_DEPTH: usize = 512;

pub(super) struct Frame {
    pub(super) name: String,
    pub(super) grids: Vec<Grid>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a layout grid")]
pub(super) struct Grid {
    pub(super) pattern: String,
    pub(super) alignment: Option<String>,
    pub(super) section_size: Option<f64>,
    pub(super) gutter_size: Option<f64>,
    pub(super) offset: Option<f64>,
    /// Automatic if it is under 1. The plugin API's infinity is `null` in JSON.
    pub(super) count: Option<f64>,
    pub(super) color: Option<Rgba>,
    #[serde(default)]
    pub(super) bound_variables: BTreeMap<String, IgnoredAny>,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(expecting = "a colour with `r`, `g` and `b`")]
pub(super) struct Rgba {
    pub(super) r: f64,
    pub(super) g: f64,
    pub(super) b: f64,
    pub(super) a: Option<f64>,
}

/// A node, or a response that holds some.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a response of Figma's file or nodes API")]
struct Node {
    name: Option<String>,
    layout_grids: Option<Vec<Grid>>,
    children: Option<Vec<Node>>,
    document: Option<Box<Node>>,
    /// A node that was asked for and not found is `null`.
    nodes: Option<BTreeMap<String, Option<Node>>>,
    err: Option<Value>,
    error: Option<Value>,
    message: Option<Value>,
    meta: Option<Value>,
}

impl Node {
    /// Some of Figma's endpoints give the cause in `err`. Others set `err` or `error`, and give it in `message`.
    fn failure(&self) -> Option<&str> {
        let flag = [&self.err, &self.error].into_iter().flatten().find(|flag| **flag == true || flag.is_string())?;
        Some(self.message.as_ref().and_then(Value::as_str).or(flag.as_str()).unwrap_or("it gives no cause"))
    }
}

/// Those that have grids, in the order of the file.
pub(super) fn frames(json: &str) -> Result<Vec<Frame>, String> {
    if depth(json) > MOST_DEPTH {
        return Err(format!("it is nested too deeply: the limit is {MOST_DEPTH} levels"));
    }
    if !json.trim_start().starts_with('{') {
        return Err(
            "expected the JSON of Figma's file or nodes API, which is an object; a .fig file is not read".into()
        );
    }
    // A name may end within an emoji.
    let json = without_lone_surrogates(json);
    let mut parser = serde_json::Deserializer::from_str(&json);
    parser.disable_recursion_limit();
    let root = Node::deserialize(&mut parser)
        .and_then(|root| parser.end().map(|()| root))
        .map_err(|it| it.to_string().replace("expected f64", "expected a number"))?;
    if let Some(error) = root.failure() {
        return Err(format!("it is an error from Figma: {}", crate::failure::printable(error)));
    }
    if root.meta.as_ref().is_some_and(|meta| meta.get("variables").is_some()) {
        return Err("it holds Figma's variables, which need no converting: `import` it in a config".into());
    }
    if root.document.is_none() && root.nodes.is_none() && root.children.is_none() && root.layout_grids.is_none() {
        return Err("it has no `document` or `nodes`, so it is not from Figma's file or nodes API".into());
    }
    let (mut frames, mut waiting) = (Vec::new(), vec![root]);
    while let Some(node) = waiting.pop() {
        let grids = node.layout_grids.filter(|grids| !grids.is_empty());
        frames.extend(grids.map(|grids| Frame { name: node.name.unwrap_or_default(), grids }));
        let listed = node.nodes.unwrap_or_default().into_values().flatten();
        waiting.extend(
            node.document.map(|it| *it).into_iter().chain(listed).chain(node.children.unwrap_or_default()).rev(),
        );
    }
    Ok(frames)
}

fn depth(json: &str) -> usize {
    let (mut deepest, mut depth, mut is_in_string, mut bytes) = (0, 0_usize, false, json.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'"' => is_in_string = !is_in_string,
            b'{' | b'[' if !is_in_string => depth += 1,
            b'}' | b']' if !is_in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}
