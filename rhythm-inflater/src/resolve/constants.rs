//! Global variables as Rust constants.

use super::scope::{Binding, Variables};
use crate::diagnostic::{Problem, Report};
use crate::planned::{PlannedGlobal, public_name};
use crate::spelling::{as_code, spell};
use crate::suggest::code;
use crate::syntax::Declaration;
use rhythm_runtime::declare::Value;
use std::collections::HashMap;
use std::rc::Rc;

/// `declarations` are those that made `globals`, the winner of each name last.
pub(super) fn plan<'a>(
    globals: &Variables,
    declarations: impl Iterator<Item = &'a Declaration>,
    report: &mut Report,
) -> Vec<PlannedGlobal> {
    let places: HashMap<_, _> = declarations.map(|it| (&it.name, &it.place)).collect();
    let mut taken = HashMap::new();
    let constant = |(variable, binding): (&Rc<str>, &Binding)| {
        let (term, place) = (binding.as_ref().ok()?, *places.get(variable)?);
        let name = rust_name(&variable[1..]);
        if let Some(other) = taken.insert(name.clone(), place) {
            let (first, second) =
                if other.line_number() <= place.line_number() { (other, place) } else { (place, other) };
            let message =
                format!("{} and {} would both be the constant `{name}`", code(first.text()), code(second.text()));
            report.add(Problem::error(second, message).related(first, "the other one").help("rename one of them"));
        }
        let value = term.natural_value()?;
        if matches!(value, Value::Text(_))
            && let Some(mistake) = term.mistake_in_number_or_color()
        {
            report.add(term.blame(mistake));
        }
        let file = public_name(&place.source.name);
        let doc = format!("{}, from {} line {}.", as_code(&spell(value)), as_code(file), place.line_number());
        Some(PlannedGlobal { name, value: value.into(), doc })
    };
    globals.iter().filter_map(constant).collect()
}

fn rust_name(variable: &str) -> String {
    // A config's letters and digits are more than Rust's.
    let is_allowed = |character: char| character.is_ascii_digit() || character.is_alphabetic() && !is_symbol(character);
    let name: String = variable.to_uppercase().chars().map(|it| if is_allowed(it) { it } else { '_' }).collect();
    if name.starts_with(|first: char| first.is_ascii_digit()) || name == "_" { format!("_{name}") } else { name }
}

/// Letters in circles and squares.
fn is_symbol(character: char) -> bool {
    matches!(character, '\u{2460}'..='\u{24FF}' | '\u{1F100}'..='\u{1F1FF}')
}
