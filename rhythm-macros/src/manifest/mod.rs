//! What the calling crate calls `rhythm-overlays`. A derive has no `$crate` to tell it.

mod toml;

use std::path::{Path, PathBuf};
use toml::Setting;

const PACKAGE: &str = "rhythm-overlays";
const LIBRARY: &str = "rhythm";

pub(crate) fn facade_name() -> String {
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    folder.and_then(|folder| new_name(&folder)).map_or(LIBRARY.into(), |name| name.replace('-', "_"))
}

fn new_name(folder: &Path) -> Option<String> {
    let own = settings_in(folder);
    let is_inherited = |name: &&str| dependencies_with(&own, "workspace", "true").any(|it| it == *name);
    if let Some(name) = dependencies_with(&own, "package", PACKAGE).next() {
        return Some(name.into());
    }
    dependencies_with(&workspace_of(folder, &own)?, "package", PACKAGE).find(is_inherited).map(str::to_owned)
}

/// The settings under `[workspace]`, without that word.
fn workspace_of(folder: &Path, own: &[Setting]) -> Option<Vec<Setting>> {
    let named = own.iter().find(|it| it.key == ["package", "workspace"]);
    let start = named.map_or(folder.into(), |it| folder.join(&it.value));
    start.ancestors().find_map(|folder| {
        let mut settings = settings_in(folder);
        settings.retain_mut(|it| !it.key.is_empty() && it.key.remove(0) == "workspace");
        (!settings.is_empty()).then_some(settings)
    })
}

/// The names of the dependencies, of any kind and for any target, that have `field = value`.
fn dependencies_with<'a>(settings: &'a [Setting], field: &'a str, value: &'a str) -> impl Iterator<Item = &'a str> {
    settings.iter().filter(move |it| it.value == value).filter_map(move |it| {
        let key = if it.key.first()? == "target" { it.key.get(2..)? } else { &it.key };
        let [table, name, last] = key else { return None };
        (table.ends_with("dependencies") && last == field).then_some(name.as_str())
    })
}

fn settings_in(folder: &Path) -> Vec<Setting> {
    toml::settings(&std::fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default())
}
