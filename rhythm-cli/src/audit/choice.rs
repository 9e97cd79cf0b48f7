//! Which boxes are checked: `--only`, `--match` and `--ignore`.

use crate::args::AuditArgs;
use crate::failure::{self, Failure};
use crate::sources::Capture;
use regex::Regex;

pub(super) fn keep_chosen(captures: &mut [Capture], args: &AuditArgs) -> Result<(), Failure> {
    let names = || captures.iter().flat_map(|capture| &capture.boxes).map(|it| &it.name);
    if let Some(name) = args.only.iter().find(|wanted| names().all(|name| name != *wanted)) {
        return Err(Failure::Usage(format!("--only: there is no box named \"{name}\"")));
    }
    for (option, patterns) in [("--match", &args.matching), ("--ignore", &args.ignore)] {
        for pattern in patterns.iter().filter(|pattern| !names().any(|name| pattern.is_match(name))) {
            failure::warn(format_args!("{option} `{pattern}` matches no box's name"));
        }
    }
    let takes_all = args.only.is_empty() && args.matching.is_empty();
    for capture in captures {
        capture.boxes.retain(|it| {
            let matches = |patterns: &[Regex]| patterns.iter().any(|pattern| pattern.is_match(&it.name));
            (takes_all || args.only.contains(&it.name) || matches(&args.matching)) && !matches(&args.ignore)
        });
    }
    Ok(())
}
