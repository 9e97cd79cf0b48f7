//! The names of magic variables.

/// What a layer type's magic variables start with: `@grid_lines_` for `grid-lines`, `@safe_zone_` for `app::SafeZone`.
pub(super) fn magic_prefix(name: &str) -> String {
    let mut prefix = String::from("@");
    let path_end = name.rsplit_once("::").map(|(_, last)| last);
    for character in path_end.unwrap_or(name).chars() {
        if path_end.is_some() && character.is_ascii_uppercase() && prefix.len() > 1 {
            prefix.push('_');
        }
        prefix.push(if character == '-' { '_' } else { character.to_ascii_lowercase() });
    }
    prefix + "_"
}
