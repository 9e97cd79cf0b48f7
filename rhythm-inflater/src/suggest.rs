//! "Did you mean", and the wording of names in messages.

use crate::diagnostic::{Help, printable};

const LONGEST_COMPARED: usize = 48;
const LONGEST_QUOTED: usize = 60;
const MOST_LISTED: usize = 30;

/// The choice that `given` is most likely a slip for. Ties go to the first.
pub(crate) fn nearest<'a>(given: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if given.is_empty() || given.len() > LONGEST_COMPARED {
        return None;
    }
    let given = normalized(given);
    let ranked = choices.into_iter().filter(|choice| choice.len() <= LONGEST_COMPARED);
    let ranked = ranked.filter_map(|choice| Some((distance(&given, &normalized(choice))?, choice)));
    ranked.min_by_key(|&(distance, _)| distance).map(|(_, choice)| choice)
}

fn normalized(name: &str) -> String {
    name.to_lowercase().replace('_', "-")
}

fn distance(given: &str, choice: &str) -> Option<usize> {
    if given.len() <= 2 && choice.len() <= 2 {
        // One edit turns any two-letter word into many others: `em` is no slip for `mm`.
        return (given == choice || given.chars().rev().eq(choice.chars())).then_some(0);
    }
    let tolerated = (given.len().max(choice.len()) / 3).clamp(1, 3);
    if given.len().abs_diff(choice.len()) <= tolerated {
        let edits = strsim::osa_distance(given, choice);
        if edits <= tolerated {
            return Some(edits);
        }
    }
    (given.len() >= 4 && choice.starts_with(given)).then_some(4)
}

/// "did you mean `x`?", or with no near match, "the `what` are ...".
pub(crate) fn choose<'a>(given: &str, what: &str, choices: impl IntoIterator<Item = &'a str> + Clone) -> Help {
    match nearest(given, choices.clone()) {
        Some(choice) => did_you_mean(given, choice),
        None if choices.clone().into_iter().next().is_none() => format!("there are no {what}").into(),
        None => format!("the {what} are {}", list(choices)).into(),
    }
}

pub(crate) fn did_you_mean(given: &str, choice: &str) -> Help {
    Help::replacing(format!("did you mean {}?", code(choice)), given, choice)
}

pub(crate) fn write(given: &str, fix: &str) -> Help {
    Help::replacing(format!("write {}", code(fix)), given, fix)
}

pub(crate) fn list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names: Vec<String> = names.into_iter().take(MOST_LISTED + 1).map(code).collect();
    if let Some(extra) = names.get_mut(MOST_LISTED) {
        *extra = "more".into();
    }
    match names.pop() {
        Some(last) if !names.is_empty() => format!("{} and {last}", names.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// A user's text in backticks, cut short if it is long.
pub(crate) fn code(text: &str) -> String {
    let ellipsis = if text.chars().nth(LONGEST_QUOTED).is_some() { "…" } else { "" };
    format!("`{}{ellipsis}`", text.chars().take(LONGEST_QUOTED).map(printable).collect::<String>())
}
