//! Tokens Studio's folder of sets, as the single file that it can also write.

use super::json::Json;
use super::reference::FileName;
use super::sets::Use;
use super::shelf::Shelf;
use crate::diagnostic::Problem;
use crate::limits;
use crate::load::{Loader, Located};
use crate::source::Place;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

const THEMES: &str = "$themes.json";
const METADATA: &str = "$metadata.json";

/// The folder of sets that an import means, if it names a folder or a file that lists the sets.
pub(crate) fn folder_of_sets(loader: &Loader<'_>, file: &Located<'_>) -> Option<PathBuf> {
    let path = file.path();
    if [THEMES, METADATA].iter().any(|name| path.ends_with(name)) && loader.has(file) {
        return path.parent().map(Into::into);
    }
    loader.is_folder(file).then_some(path)
}

pub(crate) fn read_sets(
    shelf: &mut Shelf,
    loader: &mut Loader<'_>,
    folder: &Path,
    named: &Place,
) -> Result<Rc<Json>, Problem> {
    let mut read_if_there = |name: &str| {
        let file = loader.locate(folder, Path::new(name), named)?;
        loader.has(&file).then(|| shelf.read(loader, &file, named)).transpose()
    };
    let (themes, metadata) = (read_if_there(THEMES)?, read_if_there(METADATA)?);
    let Some(first) = themes.as_ref().or(metadata.as_ref()) else {
        let problem = Problem::error(
            named,
            format!("cannot import `{}`: it is a folder, with no `{THEMES}` or `{METADATA}`", folder.display()),
        );
        return Err(problem.help("only Tokens Studio's folders are read whole: import each file on a line of its own"));
    };
    let order = metadata.iter().filter_map(|it| it.get("tokenSetOrder")).flat_map(|order| order.items());
    let ordered: Vec<_> = order.filter_map(|name| Some((name.text()?, name))).collect();
    let selections = themes.iter().flat_map(|it| it.items()).filter_map(|theme| theme.get("selectedTokenSets"));
    let selected = selections.flat_map(|sets| sets.members()).filter(|(_, state)| Use::of(state) != Use::Disabled);

    let (mut members, mut seen) = (Vec::new(), HashSet::new());
    for (set, json) in ordered.iter().copied().chain(selected).filter(|(set, _)| seen.insert(*set)) {
        let name = FileName { written: format!("{set}.json"), json: json.clone() };
        if members.len() >= limits::TOKEN_SOURCES {
            return Err(limits::too_many_sources().at(&name.place()));
        }
        // A theme goes on naming a set that was deleted.
        let may_be_gone = !ordered.is_empty() && members.len() >= ordered.len();
        if !may_be_gone || loader.locate(folder, Path::new(&name.written), named).is_ok_and(|it| loader.has(&it)) {
            members.push((set.into(), shelf.follow(loader, &name)?.as_tokens()?.clone()));
        }
    }
    members.push(("$themes".into(), first.clone()));
    members.extend(metadata.iter().map(|metadata| ("$metadata".into(), metadata.clone())));
    Ok(first.with_members(members))
}
