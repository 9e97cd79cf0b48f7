//! Which boxes are checked: `--only`, `--match` and `--ignore`.

use crate::args::AuditArgs;
use crate::failure::{self, Failure};
use crate::sources::Capture;
use regex::Regex;
use rhythm_runtime::audit::NamedBox;

#[derive(Clone)]
pub(super) struct Choice {
    only: Vec<String>,
    matching: Vec<Regex>,
    ignore: Vec<Regex>,
}

impl Choice {
    /// `None` if every box is checked.
    pub(super) fn of(args: &AuditArgs, captures: &[Capture]) -> Result<Option<Self>, Failure> {
        let names = || captures.iter().flat_map(|capture| capture.trees.iter().flatten()).map(|it| &it.name);
        if let Some(name) = args.only.iter().find(|wanted| names().all(|name| name != *wanted)) {
            return Err(Failure::Usage(format!("--only: there is no box named \"{name}\"")));
        }
        for (option, patterns) in [("--match", &args.matching), ("--ignore", &args.ignore)] {
            for pattern in patterns.iter().filter(|pattern| !names().any(|name| pattern.is_match(name))) {
                failure::warn(format_args!("{option} `{pattern}` matches no box's name"));
            }
        }
        let choice = Self { only: args.only.clone(), matching: args.matching.clone(), ignore: args.ignore.clone() };
        Ok((!choice.takes_all() || !choice.ignore.is_empty()).then_some(choice))
    }

    pub(super) fn picks(&self, it: &NamedBox) -> bool {
        let matches = |patterns: &[Regex]| patterns.iter().any(|pattern| pattern.is_match(&it.name));
        (self.takes_all() || self.only.contains(&it.name) || matches(&self.matching)) && !matches(&self.ignore)
    }

    fn takes_all(&self) -> bool {
        self.only.is_empty() && self.matching.is_empty()
    }
}
