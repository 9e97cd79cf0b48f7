//! The sets and themes of Tokens Studio and Penpot, and which of them an import uses.

use super::json::Json;
use crate::diagnostic::Mistake;
use crate::suggest::{choose, code, list};
use std::collections::HashMap;
use std::rc::Rc;

/// Sets are known by their index in `names`.
#[derive(Default)]
pub(super) struct Sets {
    /// The file's top groups, a later one winning.
    pub(super) names: Vec<String>,
    pub(super) themes: Vec<Theme>,
    /// The file says that its top groups are sets.
    pub(super) are_declared: bool,
    pub(super) are_ordered: bool,
    active: Vec<usize>,
}

pub(super) struct Theme {
    pub(super) name: ThemeName,
    /// Only there to be referred to.
    sources: Vec<usize>,
    enabled: Vec<usize>,
}

pub(super) struct ThemeName {
    group: String,
    pub(super) short: String,
    /// `Group/Name`, as Penpot lists it.
    pub(super) full: String,
}

/// The sets that an import uses.
pub(super) struct Choice {
    /// A later one wins.
    pub(super) sets: Vec<usize>,
    /// Made on the import line, not by the file.
    pub(super) is_explicit: bool,
}

impl Sets {
    pub(super) fn of(root: &Json) -> Self {
        let listed = |name| {
            let list = root.get("$metadata").and_then(|metadata| metadata.get(name));
            list.map_or(&[][..], |list| list.items()).iter().filter_map(|item| item.text())
        };
        let order: HashMap<&str, usize> = listed("tokenSetOrder").zip(0..).collect();
        let groups = root.members().filter(|(name, group)| !name.starts_with('$') && group.is_object());
        let mut names: Vec<&str> = groups.map(|(name, _)| name).collect();
        names.sort_by_key(|name| order.get(name));
        let index: HashMap<&str, usize> = names.iter().copied().zip(0..).collect();
        let themes = root.get("$themes").map_or(&[][..], |themes| themes.items());
        let themes: Vec<_> = themes.iter().filter_map(|theme| Theme::of(theme, &index)).collect();

        let mut active: Vec<_> = listed("activeSets").filter_map(|name| index.get(name).copied()).collect();
        active.sort_unstable();
        if active.is_empty() {
            let wanted: HashMap<&str, usize> = listed("activeThemes").zip(0..).collect();
            let is_active = |theme: &&Theme| themes.len() == 1 || wanted.contains_key(&*theme.name.full);
            active = sets_of(&themes.iter().filter(is_active).collect::<Vec<_>>());
        }
        Self {
            names: names.into_iter().map(Into::into).collect(),
            themes,
            are_declared: root.get("$themes").is_some() || order.keys().any(|name| index.contains_key(name)),
            are_ordered: !order.is_empty(),
            active,
        }
    }

    pub(super) fn own_choice(&self) -> Choice {
        Choice { sets: self.active.clone(), is_explicit: false }
    }

    pub(super) fn named(&self, text: &str) -> Result<Vec<usize>, Mistake> {
        if self.names.is_empty() {
            let mistake = Mistake::new("this file has no sets to choose from");
            return Err(mistake.help("a resolver uses all of its own: choose its contexts with `theme=`"));
        }
        let names = self.names.iter().map(String::as_str);
        split(text, |name| names.clone().position(|own| own == name)).map_err(|unknown| {
            Mistake::new(format!("the file has no set {}", code(unknown))).help(choose(unknown, "sets", names.clone()))
        })
    }

    pub(super) fn of_themes(&self, text: &str) -> Result<Vec<usize>, Mistake> {
        let themes = themes_named(&self.themes, |theme| &theme.name, text)?;
        let mut by_group = HashMap::new();
        for name in themes.iter().map(|theme| &theme.name).filter(|name| !name.group.is_empty()) {
            let first: &ThemeName = by_group.entry(&name.group).or_insert(name);
            if first.full != name.full {
                return Err(two_of_a_group([&first.short, &name.short], &name.group));
            }
        }
        Ok(sets_of(&themes))
    }
}

impl ThemeName {
    pub(super) fn new(group: &str, name: &str) -> Self {
        Self { group: group.into(), short: name.into(), full: format!("{group}/{name}") }
    }
}

pub(super) fn two_of_a_group(themes: [&str; 2], group: &str) -> Mistake {
    Mistake::new(format!("{} are both themes of {}", list(themes), code(group))).help("keep one of them")
}

/// Those that the value of `theme=` lists.
pub(super) fn themes_named<'a, T>(
    themes: &'a [T],
    name_of: fn(&T) -> &ThemeName,
    text: &str,
) -> Result<Vec<&'a T>, Mistake> {
    let matching = |name: &str| {
        let found: Vec<_> = themes.iter().filter(|it| name_of(it).short == name || name_of(it).full == name).collect();
        (!found.is_empty()).then_some(found)
    };
    let found = split(text, matching).map_err(|unknown| {
        let names =
            themes.iter().map(name_of).map(|name| if unknown.contains('/') { &*name.full } else { &*name.short });
        Mistake::new(format!("the file has no theme {}", code(unknown))).help(choose(unknown, "themes", names))
    })?;
    if let Some(alike) = found.iter().find(|alike| alike.len() > 1) {
        let help = format!("write one of {}", list(alike.iter().map(|theme| &*name_of(theme).full)));
        return Err(Mistake::new(format!("several themes are called {}", code(&name_of(alike[0]).short))).help(help));
    }
    Ok(found.concat())
}

/// What a theme does with a set.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Source,
    Enabled,
    Disabled,
}

impl Use {
    /// Tokens Studio's own tools leave out only what is disabled.
    pub(super) fn of(state: &Json) -> Self {
        match state.text().map(str::to_ascii_lowercase).as_deref() {
            Some("source") => Self::Source,
            Some("disabled") | None => Self::Disabled,
            Some(_) => Self::Enabled,
        }
    }
}

impl Theme {
    fn of(json: &Rc<Json>, index: &HashMap<&str, usize>) -> Option<Self> {
        let (name, selected) = (json.text_of("name")?, json.get("selectedTokenSets")?);
        let marked = |state| {
            let sets = selected.members().filter(|(_, own)| Use::of(own) == state);
            sets.filter_map(|(set, _)| index.get(set).copied()).collect()
        };
        let name = ThemeName::new(json.text_of("group").unwrap_or(""), name);
        Some(Self { name, sources: marked(Use::Source), enabled: marked(Use::Enabled) })
    }
}

/// An enabled set wins over a source, and within each the file's order holds.
pub(super) fn sets_of(themes: &[&Theme]) -> Vec<usize> {
    let sorted = |part: fn(&Theme) -> &Vec<usize>| {
        let mut sets: Vec<_> = themes.iter().flat_map(|theme| part(theme)).copied().collect();
        sets.sort_unstable();
        sets
    };
    [sorted(|theme| &theme.sources), sorted(|theme| &theme.enabled)].concat()
}

/// Splits at `,` and `|`, except within a name that has them. Fails with the first unknown name.
fn split<T>(text: &str, find: impl Fn(&str) -> Option<T>) -> Result<Vec<T>, &str> {
    const MOST_PARTS_IN_A_NAME: usize = 8;
    let (mut found, mut rest) = (Vec::new(), Some(text));
    while let Some(text) = rest {
        let ends = text.match_indices([',', '|']).map(|(end, _)| end).chain([text.len()]);
        let ends: Vec<_> = ends.take(MOST_PARTS_IN_A_NAME).collect();
        let longest = ends.iter().rev().find_map(|&end| Some((find(text[..end].trim())?, end)));
        let (item, end) = longest.ok_or(text[..ends[0]].trim())?;
        found.push(item);
        rest = text.get(end + 1..);
    }
    Ok(found)
}
