//! Where Figma offers a variable, which is all that says what its number counts.

use super::json::Json;

const LENGTHS: [&str; 5] = ["GAP", "WIDTH_HEIGHT", "CORNER_RADIUS", "STROKE_FLOAT", "PARAGRAPH_SPACING"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    Length,
    LineHeight,
    /// From 0 to 100.
    Opacity,
}

impl Scope {
    /// Of a variable in the API's reply, or a token that Figma exported.
    pub(super) fn of(variable: &Json) -> Option<Self> {
        let exported = || variable.get("$extensions")?.get("com.figma.scopes");
        let names = variable.get("scopes").or_else(exported)?.items().iter().filter_map(|name| name.text());
        let has = |wanted: &[&str]| names.clone().any(|name| wanted.contains(&name));
        match (has(&LENGTHS), has(&["LINE_HEIGHT"]), has(&["OPACITY"])) {
            (true, _, false) => Some(Self::Length),
            (false, true, _) => Some(Self::LineHeight),
            (false, false, true) if names.clone().count() == 1 => Some(Self::Opacity),
            (false, false, false) if has(&["FONT_SIZE"]) => Some(Self::Length),
            _ => None,
        }
    }
}
