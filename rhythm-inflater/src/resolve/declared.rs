//! Checks a line against its type's schema.

use super::arguments::{Arguments, Given};
use super::lengths;
use super::scope::Scope;
use super::value::Content;
use crate::diagnostic::{Mistake, Problem, Report};
use crate::planned::{Declared, DeclaredLayer, OwnedValue};
use crate::source::Place;
use crate::suggest::{code, list};
use rhythm_runtime::declare::{Kind, Parameter, Rule, Value};
use rhythm_runtime::{Argument, Count, Length};
use std::collections::HashSet;

/// A parameter and what the line gives for it.
struct Slot {
    parameter: &'static Parameter,
    name: String,
    given: Option<Given>,
    value: Option<OwnedValue>,
}

/// `references` are the variables that the line's file uses by name.
pub(super) fn bind(
    declared: Declared,
    mut arguments: Arguments<'_>,
    scope: &Scope,
    references: &HashSet<String>,
    report: &mut Report,
) -> Option<DeclaredLayer> {
    let schema = declared.schema;
    let slot = |parameter: &'static Parameter| {
        let name = config_name(parameter.field);
        Slot { parameter, given: arguments.given.remove(&name), name, value: None }
    };
    let mut slots: Vec<Slot> = schema.parameters.iter().map(slot).collect();

    let mut covered = Vec::new();
    if arguments.given.values().any(|given| given.magic_variable.is_none()) {
        let color = slots.iter().find(|slot| slot.name == "color");
        let given = color.and_then(|slot| slot.given.as_ref()?.term.as_ref().ok()?.read(Kind::Color).ok());
        arguments.color = given.or(color.and_then(|slot| slot.parameter.default)).and_then(Argument::from_value);
        let known: Vec<_> = slots.iter().map(|slot| (slot.name.as_str(), Some(slot.parameter.kind))).collect();
        covered = arguments.report_unknown(&known, report).into_iter().map(str::to_owned).collect();
    }
    for rule in schema.rules {
        if let Rule::NotInRhythm(fields) = rule {
            let added = slots.iter_mut().filter(|slot| fields.contains(&slot.parameter.field));
            added.for_each(|slot| keep_rhythm_meaning(slot, references, report));
        }
    }
    for slot in slots.iter_mut().filter(|slot| !covered.contains(&slot.name)) {
        slot.value = read(slot, scope, report);
    }

    let is_absent = |slot: &&Slot| slot.parameter.is_required && slot.given.is_none() && !covered.contains(&slot.name);
    let missing: Vec<_> =
        slots.iter().filter(is_absent).map(|slot| (slot.name.as_str(), slot.parameter.kind)).collect();
    if let Some(problem) = arguments.missing(&missing) {
        report.add(problem);
    }
    if covered.is_empty() && !arguments.is_incomplete {
        // One broken rule at a time: several may be about the same argument.
        if let Some(problem) = schema.rules.iter().find_map(|rule| check_rule(rule, &arguments.line.name, &mut slots)) {
            report.add(problem);
        }
    }
    let is_whole = slots.iter().all(|slot| slot.value.is_some() || !slot.parameter.is_required);
    is_whole.then(|| DeclaredLayer { declared, values: slots.into_iter().map(|slot| slot.value).collect() })
}

pub(super) fn takes_list(declared: &Declared, argument: &str) -> bool {
    declared.schema.parameters.iter().any(|it| it.kind == Kind::Lengths && config_name(it.field) == argument)
}

pub(super) fn config_name(field: &str) -> String {
    field.bytes().map(|byte| if byte == b'_' { '-' } else { byte.to_ascii_lowercase().into() }).collect()
}

/// How often a layer draws its children, as far as that is known before drawing.
pub(super) fn repeats(layer: &DeclaredLayer) -> u32 {
    let count = layer.values.iter().flatten().find_map(|value| match value.as_value() {
        Value::Count(Count::Fixed(count)) => Some(count),
        _ => None,
    });
    count.unwrap_or(1)
}

fn read(slot: &Slot, scope: &Scope, report: &mut Report) -> Option<OwnedValue> {
    let given = slot.given.as_ref()?;
    let term = given.term.as_ref().ok()?;
    if slot.parameter.kind == Kind::Lengths && !matches!(term.content, Content::Flag) {
        return lengths::read(term, scope, report).ok();
    }
    let constraint = slot.parameter.constraint;
    let mut mistake = match term.read(slot.parameter.kind) {
        Ok(value) if constraint.admits(&value) => return Some(value.into()),
        Ok(_) => Mistake::new(format!("{} must {}", code(&slot.name), constraint.demand())),
        Err(mistake) => mistake,
    };
    if let Some(variable) = &given.magic_variable {
        mistake = mistake.label(format!("gets its {} from {}", code(&slot.name), code(variable)));
    }
    report.add(term.blame(mistake));
    None
}

/// A Rhythm file may have `@columns_margin` as a plain variable. Making it a default too would move its columns.
fn keep_rhythm_meaning(slot: &mut Slot, references: &HashSet<String>, report: &mut Report) {
    let is_used_by_name =
        |given: &mut Given| given.magic_variable.as_deref().is_some_and(|name| references.contains(name));
    if let Some(Given { term: Ok(term), place, magic_variable: Some(variable) }) = slot.given.take_if(is_used_by_name) {
        let (name, variable_code) = (&slot.name, code(&variable));
        report.add(
            Problem::warning(&term.written, format!("{variable_code} is used by name, so it is not also a default"))
                .related(&place, format!("gets no `{name}` from it, as in Rhythm 0.9.6"))
                .help(format!("rename the variable, or write `{name}={variable}` where it should apply")),
        );
    }
}

fn check_rule(rule: &Rule, layer: &Place, slots: &mut [Slot]) -> Option<Problem> {
    let index = |field: &str| slots.iter().position(|slot| slot.parameter.field == field);
    let value = |index: usize| slots[index].value.as_ref().map(OwnedValue::as_value);
    match *rule {
        Rule::NotInRhythm(_) | Rule::Guides(_) | Rule::GuidesFrom(_) => None,
        Rule::Demands { reach, tolerance, .. } => {
            let (reach, tolerance) = (index(reach)?, index(tolerance)?);
            let Value::Length(most) = value(reach)? else { return None };
            let least = if let Some(Value::Length(least)) = value(tolerance) { least } else { Length::px(1.0) };
            let problem =
                Problem::error(place_of(&slots[reach])?, "`reach` is not more than `tolerance`, so nothing can fail")
                    .help("an edge fails if it is further than `tolerance` from a guide, but within `reach`");
            let problem =
                place_of(&slots[tolerance]).into_iter().fold(problem, |it, place| it.related(place, "the tolerance"));
            is_never_less(least, most).then_some(problem)
        }
        Rule::Exclusive { first, second, advice } => {
            let (first, second) = (index(first)?, index(second)?);
            if value(first)? == Value::Bool(false) || value(second)? == Value::Bool(false) {
                return None;
            }
            let is_magic = |index: usize| slots[index].given.as_ref().is_some_and(|it| it.magic_variable.is_some());
            if is_magic(first) != is_magic(second) {
                slots[if is_magic(first) { first } else { second }].value = None;
                return None;
            }
            let (first, second) = (&slots[first], &slots[second]);
            let message = format!("{} and {} cannot be used together", code(&first.name), code(&second.name));
            Some(
                Problem::error(place_of(second)?, message)
                    .related(place_of(first)?, "conflicts with this")
                    .help(advice),
            )
        }
        Rule::NeedsOne(fields) => {
            let options = || slots.iter().filter(|slot| fields.contains(&slot.parameter.field));
            let first = options().next().filter(|_| options().all(|slot| slot.given.is_none()))?;
            let message =
                format!("{} needs one of {}", code(layer.text()), list(options().map(|slot| slot.name.as_str())));
            let example = format!("{}={}", first.name, first.parameter.kind.example());
            Some(Problem::error(layer, message).help(format!("add one, such as {}", code(&example))))
        }
        Rule::AutoNeeds { count, size } => {
            let count = index(count)?;
            let is_unsized = value(count)? == Value::Count(Count::Auto) && slots[index(size)?].given.is_none();
            let problem = Problem::error(place_of(&slots[count])?, format!("`count=auto` needs a `{size}`"));
            is_unsized.then(|| problem.help(format!("add one, such as `{size}=64dp`, or give a number")))
        }
        Rule::Range { min, max } => {
            let (min, max) = (index(min)?, index(max)?);
            let (Value::Length(least), Value::Length(most)) = (value(min)?, value(max)?) else { return None };
            let (min, max) = (&slots[min], &slots[max]);
            let message = format!("{} is not more than {}, so this never draws", code(&max.name), code(&min.name));
            let problem = Problem::warning(place_of(max)?, message).related(place_of(min)?, "the lower bound");
            is_never_less(least, most).then_some(problem)
        }
    }
}

fn place_of(slot: &Slot) -> Option<&Place> {
    let given = slot.given.as_ref()?;
    Some(if given.magic_variable.is_some() { &given.term.as_ref().ok()?.written } else { &given.place })
}

fn is_never_less(first: Length, second: Length) -> bool {
    let difference = second.terms().fold(first, |sum, (amount, unit)| sum.plus(Length::new(-amount, unit)));
    difference.terms().all(|(amount, _)| amount > 0.0)
}
