//! "Did you mean", and the wording of names in messages.

use crate::diagnostic::{Help, printable};

const LONGEST_COMPARED: usize = 48;
const LONGEST_QUOTED: usize = 60;
const MOST_LISTED: usize = 30;

/// Every app compiles this crate, so the work is done behind `dyn`, and not once for each kind of iterator.
type Names<'a, 'i> = &'i mut dyn Iterator<Item = &'a str>;

/// The choice that `given` is most likely a slip for. Ties go to the first.
pub(crate) fn nearest<'a>(given: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest_of(given, &mut choices.into_iter())
}

fn nearest_of<'a>(given: &str, choices: Names<'a, '_>) -> Option<&'a str> {
    if given.is_empty() || given.len() > LONGEST_COMPARED {
        return None;
    }
    let given = normalized(given);
    let ranked = choices.filter(|choice| choice.len() <= LONGEST_COMPARED);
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
    choose_from(given, what, &mut choices.clone().into_iter(), &mut choices.into_iter())
}

fn choose_from<'a>(given: &str, what: &str, compared: Names<'a, '_>, listed: Names<'a, '_>) -> Help {
    if let Some(choice) = nearest_of(given, compared) {
        return did_you_mean(given, choice);
    }
    let choices = list_of(listed);
    if choices.is_empty() { format!("there are no {what}") } else { format!("the {what} are {choices}") }.into()
}

pub(crate) fn did_you_mean(given: &str, choice: &str) -> Help {
    Help::replacing(format!("did you mean {}?", code(choice)), given, choice)
}

pub(crate) fn write(given: &str, fix: &str) -> Help {
    Help::replacing(format!("write {}", code(fix)), given, fix)
}

pub(crate) fn list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    list_of(&mut names.into_iter())
}

fn list_of(names: Names<'_, '_>) -> String {
    let mut names: Vec<String> = names.take(MOST_LISTED + 1).map(code).collect();
    if let Some(extra) = names.get_mut(MOST_LISTED) {
        *extra = "more".into();
    }
    match names.pop() {
        Some(last) if !names.is_empty() => format!("{} and {last}", names.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// In order, and each once.
pub(crate) fn distinct<'a>(names: Names<'a, '_>) -> Vec<&'a str> {
    let mut names: Vec<_> = names.collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// A user's text in backticks, cut short if it is long.
pub(crate) fn code(text: &str) -> String {
    let ellipsis = if text.chars().nth(LONGEST_QUOTED).is_some() { "…" } else { "" };
    format!("`{}{ellipsis}`", text.chars().take(LONGEST_QUOTED).map(printable).collect::<String>())
}
