//! The text of a layout file: a section for each page and screen, and in it an indented line for each sort of box.

use super::file::{Format, Line, NewLine, Stored};
use crate::Axis;
use crate::audit::change::Value;
use crate::audit::layout::{Flaw, MOST_VALUES, Measure, Sort, Step, Tally, Values};
use crate::audit::scene::Kind;
use crate::audit::scene::between::Where;
use crate::audit::scene::side::{AXES, Side};
use crate::audit::scene::tree::MOST_DEPTH;
use crate::audit::words::Name;
use core::fmt;
use std::collections::BTreeMap;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, io, write};

pub(super) const FORMAT: Format = Format { kind: "layout", versions: &["1"], most_mebibytes: 16 };

const INDENT: usize = 2;
const REPEATED: &str = "repeated";
const NO_KIND: &str = "box";
const ANY: &str = "any";
const FLAWS: [(Flaw, &str); 3] =
    [(Flaw::Overlaps, "overlaps"), (Flaw::SticksOut, "sticks-out"), (Flaw::CutOff, "cut-off")];

/// By what stands between the brackets of their heading, such as `"/cart" 1280x800@1`.
pub(super) type Sections = BTreeMap<String, Sort>;

/// The same for a line of one section with the same steps above it, so that its comments stay with it.
#[derive(Default)]
pub(super) struct LineIds(BTreeMap<(Option<usize>, String), usize>);

impl LineIds {
    fn of(&mut self, parent: Option<usize>, name: &str) -> usize {
        let next = self.0.len();
        *self.0.entry((parent, name.into())).or_insert(next)
    }
}

/// A line whose inner lines are being read.
struct Open<'a> {
    line: Line<'a>,
    name: &'a str,
    id: usize,
    sort: Sort,
}

/// Also gives the id of each line.
pub(super) fn parse(stored: &Stored, ids: &mut LineIds) -> io::Result<(Sections, Vec<usize>)> {
    let (mut sections, mut open, mut line_ids) = (Sections::new(), Vec::<Open<'_>>::new(), Vec::new());
    // No one knows how wide an editor took a tab to be.
    if stored.lines().any(|line| line.indent > line.tabs)
        && let Some(line) = stored.lines().find(|line| line.tabs > 0)
    {
        return Err(line.error("is indented with a tab, in a file that also indents with spaces: use only one of them"));
    }
    for line in stored.lines() {
        let heading = line.text.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
        while open.last().is_some_and(|it| heading.is_some() || open.len() > 1 && it.line.indent >= line.indent) {
            close(&mut open, &mut sections)?;
        }
        let (name, sort) = match heading {
            Some(heading) => (heading.trim(), Sort::default()),
            None if open.is_empty() => return Err(line.error("comes before any section, such as `[360x640@2]`")),
            None if open.len() > 2 * MOST_DEPTH => return Err(line.error("is nested too deeply")),
            None => parse_sort(line.text).map_err(|complaint| line.error(&complaint))?,
        };
        let id = ids.of(open.last().map(|it| it.id), name);
        line_ids.push(id);
        open.push(Open { line, name, id, sort });
    }
    while !open.is_empty() {
        close(&mut open, &mut sections)?;
    }
    Ok((sections, line_ids))
}

fn close(open: &mut Vec<Open<'_>>, sections: &mut Sections) -> io::Result<()> {
    let Some(Open { line, name, sort, .. }) = open.pop() else { return Ok(()) };
    let twin = match open.last_mut() {
        Some(parent) => parent.sort.inner.insert(Step::from_word(name), sort),
        None => sections.insert(name.into(), sort),
    };
    twin.map_or(Ok(()), |_| Err(line.error(&format!("has {:#} a second time: is its indentation right?", Name(name)))))
}

/// `li.row: group repeated; top 8; below li.row 4 x3, 12 x1; cut-off`
fn parse_sort(text: &str) -> Result<(&str, Sort), String> {
    let split = text.split_once(char::is_whitespace).and_then(|(step, rest)| Some((step.strip_suffix(':')?, rest)));
    let (step, rest) =
        split.filter(|(step, _)| !step.is_empty()).ok_or("is not a sort of box like `div.card: surface; top 16`")?;
    let mut clauses = rest.split(';').map(|clause| clause.split_whitespace().collect::<Vec<_>>());
    let (kind, is_repeated) = match clauses.next().as_deref() {
        Some(&[kind]) => (kind, false),
        Some(&[kind, REPEATED]) => (kind, true),
        _ => ("", false),
    };
    let mut sort = Sort { kind: Kind::from_name(kind), is_repeated, ..Sort::default() };
    if sort.kind.is_none() && kind != NO_KIND {
        return Err("does not go on with a kind of box, such as `text` or `group repeated`".into());
    }
    for words in clauses {
        let unknown = || format!("has {:#}, which is not a measure like `top 16`", Name(&words.join(" ")));
        if let Some(&(flaw, _)) = FLAWS.iter().find(|(_, name)| words == [*name]) {
            sort.flaws.insert(flaw);
            continue;
        }
        let (measure, values) = parse_measure(&words).ok_or_else(unknown)?;
        if sort.measures.insert(measure, parse_values(&values.join(" ")).ok_or_else(unknown)?).is_some() {
            return Err(format!("has {:#} twice", Name(words[0])));
        }
    }
    Ok((step, sort))
}

fn parse_measure<'a>(words: &'a [&'a str]) -> Option<(Measure<Step>, &'a [&'a str])> {
    let by_side = Side::ALL.into_iter().flat_map(|it| [Where::Padding(it), Where::Margin(it), Where::Indent(it)]);
    let by_axis = AXES.into_iter().flat_map(|it| {
        [Where::Balance(it), Where::OffCenter(it), Where::OffLine(it), Where::Gap(Side::leading(it), ())]
    });
    let others = AXES
        .into_iter()
        .flat_map(|it| [Measure::Size(it), Measure::Held(it)])
        .chain([Measure::LineHeight, Measure::Position]);
    let (name, rest) = words.split_first()?;
    let measure = by_side.chain(by_axis).map(Measure::Room).chain(others).find(|it| {
        let (stem, ending) = measure_name(it);
        name.strip_prefix(stem) == Some(ending)
    })?;
    let is_gap = matches!(measure, Measure::Room(Where::Gap(..)));
    let (sibling, values) = rest.split_at_checked(is_gap.into())?;
    Some((measure.map(|()| Step::from_word(sibling[0])), values))
}

/// In two parts, to be written as one word.
fn measure_name<T>(measure: &Measure<T>) -> (&'static str, &'static str) {
    let by = |axis, across, down| if axis == Axis::Horizontal { across } else { down };
    match *measure {
        Measure::Size(axis) => ("", by(axis, "width", "height")),
        Measure::LineHeight => ("", "line"),
        Measure::Position => ("", "position"),
        Measure::Held(axis) => ("held-", by(axis, "x", "y")),
        Measure::Room(Where::Padding(side)) => ("padding-", side.name()),
        Measure::Room(Where::Balance(axis)) => ("balance-", by(axis, "x", "y")),
        Measure::Room(Where::Margin(side)) => ("", side.name()),
        Measure::Room(Where::Gap(side, _)) => ("", by(side.axis(), "after", "below")),
        Measure::Room(Where::Indent(side)) => ("indent-", side.name()),
        Measure::Room(Where::OffCenter(axis)) => ("center-", by(axis, "x", "y")),
        Measure::Room(Where::OffLine(axis)) => ("flush-", by(axis, "x", "y")),
    }
}

/// `8`, `4 or 120`, or `8 x3, 16 x1, any x2`.
fn parse_values(text: &str) -> Option<Values> {
    let mut values = Values::default();
    for part in text.split(',') {
        let (part, count) = match part.trim().rsplit_once(" x") {
            Some((part, count)) => (part, count.parse::<u32>().ok().filter(|&it| it > 0)? as usize),
            None if text.contains(',') => return None,
            None => (part.trim(), 1),
        };
        match part.split_once(" or ") {
            None if part == ANY => values.free = values.free.saturating_add(count),
            None => values.firm.push(Tally { value: parse_value(part)?, witness: None, count }),
            Some((value, witness)) => {
                values.firm.push(Tally { value: parse_value(value)?, witness: Some(parse_value(witness)?), count });
            }
        }
    }
    (values.firm.len() <= MOST_VALUES).then_some(values)
}

fn parse_value(word: &str) -> Option<Value> {
    let named =
        [Value::Auto, Value::Center, Value::End, Value::Floating].into_iter().find(|&it| value_name(it) == Some(word));
    let hundredths =
        |word: &str| word.parse::<f64>().ok().filter(|it| it.is_finite()).map(|it| (it * 100.0).round() as i64);
    named
        .or_else(|| hundredths(word).map(Value::Length))
        .or_else(|| hundredths(word.strip_suffix('%')?).map(Value::Share))
}

fn value_name(value: Value) -> Option<&'static str> {
    match value {
        Value::Length(_) | Value::Share(_) => None,
        Value::Auto => Some("auto"),
        Value::Center => Some("center"),
        Value::End => Some("end"),
        Value::Floating => Some("floating"),
    }
}

pub(super) fn lines(sections: &Sections, ids: &mut LineIds) -> Vec<NewLine<usize>> {
    let mut lines = Vec::new();
    for (name, page) in sections {
        let id = ids.of(None, name);
        lines.push(NewLine { id, indent: 0, text: format!("[{name}]") });
        add_inner(page, id, 0, ids, &mut lines);
    }
    lines
}

fn add_inner(parent: &Sort, parent_id: usize, indent: usize, ids: &mut LineIds, lines: &mut Vec<NewLine<usize>>) {
    for (step, sort) in &parent.inner {
        let id = ids.of(Some(parent_id), step.as_str());
        lines.push(NewLine { id, indent, text: fmt::from_fn(|f| write_sort(f, step, sort)).to_string() });
        add_inner(sort, id, indent + INDENT, ids, lines);
    }
}

fn write_sort(f: &mut fmt::Formatter<'_>, step: &Step, sort: &Sort) -> fmt::Result {
    write!(f, "{}: {}", step.as_str(), sort.kind.map_or(NO_KIND, Kind::name))?;
    if sort.is_repeated {
        write!(f, " {REPEATED}")?;
    }
    for (measure, values) in &sort.measures {
        let (stem, ending) = measure_name(measure);
        write!(f, "; {stem}{ending} ")?;
        if let Measure::Room(Where::Gap(_, sibling)) = measure {
            write!(f, "{} ", sibling.as_str())?;
        }
        write_values(f, values)?;
    }
    FLAWS.iter().filter(|(flaw, _)| sort.flaws.contains(flaw)).try_for_each(|(_, name)| write!(f, "; {name}"))
}

fn write_values(f: &mut fmt::Formatter<'_>, values: &Values) -> fmt::Result {
    let word = |value: Value| match value {
        Value::Length(hundredths) => (hundredths as f64 / 100.0).to_string(),
        Value::Share(hundredths) => format!("{}%", hundredths as f64 / 100.0),
        _ => value_name(value).unwrap_or_default().into(),
    };
    let tally =
        |it: &Tally| it.witness.iter().fold(word(it.value), |words, &witness| format!("{words} or {}", word(witness)));
    let firm = values.firm.iter().map(|it| (tally(it), it.count));
    for (index, (words, count)) in firm.chain((values.free > 0).then(|| (ANY.into(), values.free))).enumerate() {
        write!(f, "{}{words}", if index == 0 { "" } else { ", " })?;
        if !values.is_uniform() {
            write!(f, " x{count}")?;
        }
    }
    Ok(())
}
