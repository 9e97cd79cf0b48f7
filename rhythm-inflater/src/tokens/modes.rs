//! A resolver's modifiers and Figma's collections: groups of themes, of which exactly one each holds.

use super::sets::{ThemeName, themes_named, two_of_a_group};
use crate::diagnostic::{Mistake, Problem};
use crate::suggest::{code, list};
use std::collections::HashSet;

pub(super) struct Modes<'a> {
    pub(super) group: &'a str,
    pub(super) names: Vec<&'a str>,
    pub(super) default: Option<usize>,
}

/// Why an import gives no tokens.
pub(crate) enum Refusal {
    Theme(Mistake),
    File(Problem),
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::File(problem)
    }
}

/// The index of the mode that holds in each group. `theme` is the value of the import's `theme=`.
pub(super) fn choose_modes(groups: &[Modes<'_>], theme: Option<&str>) -> Result<Vec<usize>, Refusal> {
    let mut seen = HashSet::new();
    let all = groups.iter().flat_map(Modes::themes).filter(|it| seen.insert(it.full.clone())).collect::<Vec<_>>();
    let wanted = theme.map(|text| themes_named(&all, |name| name, text)).transpose().map_err(Refusal::Theme)?;
    let wanted: HashSet<_> = wanted.into_iter().flatten().map(|name| &*name.full).collect();
    groups.iter().map(|group| group.choose(&wanted).map_err(Refusal::Theme)).collect()
}

impl Modes<'_> {
    fn themes(&self) -> impl Iterator<Item = ThemeName> {
        self.names.iter().map(|name| ThemeName::new(self.group, name))
    }

    fn choose(&self, wanted: &HashSet<&str>) -> Result<usize, Mistake> {
        let mut chosen = self.themes().enumerate().filter(|(_, name)| wanted.contains(&*name.full)).map(|it| it.0);
        match (chosen.next(), chosen.next()) {
            (Some(first), Some(second)) => Err(two_of_a_group([self.names[first], self.names[second]], self.group)),
            (first, _) => first.or(self.default).or((self.names.len() == 1).then_some(0)).ok_or_else(|| {
                let names = list(self.names.iter().copied());
                Mistake::new(format!("{} has no default, and none of its themes is chosen", code(self.group)))
                    .help(format!("name one in `theme=` on the `import` line: they are {names}"))
            }),
        }
    }
}
