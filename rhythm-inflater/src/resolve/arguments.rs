//! A line's arguments and magic variables, by name, and the mistakes in their names.

use super::magic::magic_prefix;
use super::scope::Scope;
use super::value::{Content, Term};
use crate::css;
use crate::diagnostic::{Help, Problem, Report, Reported};
use crate::source::Place;
use crate::suggest::{code, did_you_mean, list, nearest, write};
use crate::syntax::{LayerLine, RawArgument};
use rhythm_runtime::declare::Kind;
use rhythm_runtime::{Argument, Color};
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) struct Arguments<'a> {
    pub(crate) line: &'a LayerLine,
    /// By name, in lower case with dashes.
    pub(super) given: BTreeMap<String, Given>,
    /// Part of the line was reported and left out, so a missing argument is no new mistake.
    pub(super) is_incomplete: bool,
    /// Where magic variables would come from, if they were on.
    pub(super) unused_magic: Option<&'a Scope>,
    /// The layer's colour, given or not, if its type is declared.
    pub(super) color: Option<Color>,
}

pub(crate) struct Given {
    pub(crate) term: Result<Term, Reported>,
    /// The argument's name on the line; the layer's, for a magic variable.
    pub(super) place: Place,
    pub(super) magic_variable: Option<Rc<str>>,
}

/// An argument that a layer takes, and its kind if that is known.
pub(super) type Known<'a> = (&'a str, Option<Kind>);

impl<'a> Arguments<'a> {
    pub(super) fn of(line: &'a LayerLine, scope: &Scope, report: &mut Report) -> Self {
        Self::with_lists(line, |_| false, scope, report)
    }

    /// The value of an argument that `is_list` is left as it is written.
    pub(super) fn with_lists(
        line: &'a LayerLine,
        is_list: impl Fn(&str) -> bool,
        scope: &Scope,
        report: &mut Report,
    ) -> Self {
        let mut given = BTreeMap::<String, Given>::new();
        for RawArgument { name, value } in &line.arguments {
            if report.has_stopped() {
                break;
            }
            let key = name.text().to_ascii_lowercase();
            if let Some(first) = given.get(&key) {
                report.add(
                    Problem::error(name, format!("{} is given twice", code(&key)))
                        .related(&first.place, "first given here")
                        .help("remove one of them"),
                );
                continue;
            }
            let term = match value {
                Some(value) if is_list(&key) => Ok(Term::new(Content::Word, &value.place)),
                Some(value) => scope.evaluate(value, report),
                None => Ok(Term::new(Content::Flag, name)),
            };
            given.insert(key, Given { term, place: name.clone(), magic_variable: None });
        }
        Self { line, given, is_incomplete: line.is_broken, unused_magic: None, color: None }
    }

    /// Fills in what the line leaves out from the variables that start with `prefix`, and counts them.
    pub(super) fn add_magic(&mut self, prefix: &str, scope: &Scope) -> usize {
        let mut count = 0;
        for (variable, binding) in scope.starting_with(prefix) {
            count += 1;
            self.given.entry(variable[prefix.len()..].replace('_', "-")).or_insert_with(|| Given {
                term: binding.clone().map(|term| Term { used: Some(self.line.name.clone()), ..Term::clone(&term) }),
                place: self.line.name.clone(),
                magic_variable: Some(variable.clone()),
            });
        }
        count
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Given> {
        self.given.get(name)
    }

    /// The text of a directive's argument, if it is given.
    pub(super) fn text(&self, name: &str, report: &mut Report) -> Result<Option<(&str, &Term)>, Reported> {
        let Some(given) = self.find(name) else { return Ok(None) };
        let term = given.term.as_ref().map_err(|reported| *reported)?;
        let value = term.read(Kind::Text).map_err(|mistake| report.add(term.blame(mistake)))?;
        Ok(<&str>::from_value(value).map(|text| (text, term)))
    }

    /// Reports the arguments that are not `known`, and returns the known ones whose mistakes that covers.
    pub(super) fn report_unknown<'k>(&self, known: &[Known<'k>], report: &mut Report) -> Vec<&'k str> {
        let find =
            |argument: &RawArgument| known.iter().find(|(name, _)| name.eq_ignore_ascii_case(argument.name.text()));
        let is_stray_word = |argument: &&RawArgument| argument.value.is_none() && find(argument).is_none();
        let mut covered = Vec::new();
        let mut rest = &self.line.arguments[..];
        while let Some((argument, after)) = rest.split_first().filter(|_| !report.has_stopped()) {
            rest = after;
            let Some(&(name, kind)) = find(argument) else {
                let (problem, meant) = self.unknown(&argument.name, known);
                report.add(problem);
                covered.extend(meant);
                continue;
            };
            let strays = &after[..after.iter().take_while(is_stray_word).count()];
            let is_slip =
                |stray: &RawArgument| nearest(stray.name.text(), known.iter().map(|&(name, _)| name)).is_some();
            if let Some(problem) =
                split_value(argument, kind, strays).filter(|_| kind == Some(Kind::Text) || !is_slip(&strays[0]))
            {
                report.add(problem);
                covered.push(name);
                rest = &after[strays.len()..];
            }
        }
        covered
    }

    /// The error for an argument that looks like a slip for `name`, if there is one.
    pub(crate) fn misspelling_of(&self, name: &str) -> Option<Problem> {
        let slip = self.line.arguments.iter().find(|argument| nearest(argument.name.text(), [name]).is_some())?;
        Some(self.unknown(&slip.name, &[(name, None)]).0)
    }

    pub(crate) fn missing(&self, required: &[(&str, Kind)]) -> Option<Problem> {
        if required.is_empty() || self.is_incomplete {
            return None;
        }
        let names = list(required.iter().map(|&(name, _)| name));
        let examples: Vec<_> = required.iter().map(|(name, kind)| format!("{name}={}", kind.example())).collect();
        let them = if required.len() == 1 { "it" } else { "them" };
        let problem = Problem::error(&self.line.name, format!("{} needs {names}", code(self.line.name.text())));
        let prefix = magic_prefix(self.line.name.text());
        let declared = required.iter().find_map(|(name, _)| {
            let variable = format!("{prefix}{}", name.replace('-', "_"));
            let place = self.unused_magic?.find(&variable)?.as_ref().ok()?.place();
            Some((variable, place))
        });
        if let Some((variable, place)) = declared {
            return Some(problem.related(place, "this would give it").help(format!(
                "`{variable}` is declared, but magic variables are off: turn them on with the macro's \
                 `magic_variables`, the command's `--magic-variables`, or `with_magic_variables(true)`"
            )));
        }
        Some(problem.help(format!("add {them}, such as `{}`", examples.join(" "))))
    }

    /// The line's colour, as `opacity=10%` or `alpha=0.1` would have it.
    fn color_with_opacity(&self, name: &Place) -> Option<Color> {
        let term = |name: &str| self.find(name)?.term.as_ref().ok();
        let name = Some(name.text().to_ascii_lowercase()).filter(|name| name == "opacity" || name == "alpha")?;
        let opacity = term(&name)?.written.text();
        let whole = match css::fraction(opacity, 1.0)? {
            ..=1.0 => 1.0,
            ..=100.0 if name == "opacity" => 100.0,
            _ => 255.0,
        };
        let color = term("color").and_then(|term| Color::from_value(term.read(Kind::Color).ok()?));
        Some(css::with_alpha(self.color.or(color)?, css::fraction(opacity, whole)?))
    }

    fn unknown<'k>(&self, name: &Place, known: &[Known<'k>]) -> (Problem, Option<&'k str>) {
        let names = known.iter().map(|&(name, _)| name);
        let old_name = names.clone().find(|&new| new == "from" && name.text().eq_ignore_ascii_case("gravity"));
        let meant = old_name.or_else(|| nearest(name.text(), names.clone()));
        let help = match meant {
            _ if old_name.is_some() => {
                Help::replacing("since Rhythm 0.9.6, `gravity` is called `from`".into(), name.text(), "from")
            }
            Some(meant) => did_you_mean(name.text(), meant),
            None if let Some(color) =
                self.color_with_opacity(name).filter(|_| names.clone().any(|it| it == "color")) =>
            {
                format!("opacity is a colour's first two digits: write `color={color:?}`").into()
            }
            None if known.is_empty() => "it takes no arguments".into(),
            None => format!("it takes {}", list(names)).into(),
        };
        let message = format!("{} has no argument {}", code(self.line.name.text()), code(name.text()));
        (Problem::error(name, message).help(help), meant)
    }
}

/// The error for words that are really part of the argument before them.
fn split_value(argument: &RawArgument, kind: Option<Kind>, strays: &[RawArgument]) -> Option<Problem> {
    let (name, last) = (argument.name.text(), &strays.last()?.name);
    let (place, message, fix) = match (&argument.value, kind?) {
        (None, _) => {
            let value = strays[0].name.through(last);
            (argument.name.through(last), format!("expected `=` after {}", code(name)), value.text().to_owned())
        }
        (Some(value), Kind::Text) if !value.place.text().starts_with('"') => {
            let place = value.place.through(last);
            let fix = format!("\"{}\"", place.text().trim_matches(['\'', '“', '”', '‘', '’']));
            (place, "text with spaces needs straight double quotes".into(), fix)
        }
        (Some(value), kind @ (Kind::Gravity | Kind::Edges | Kind::Kinds)) => {
            let place = value.place.through(last);
            let fix = place.text().split_whitespace().collect::<Vec<_>>().join("|");
            (
                place,
                format!("{} are joined with `|`", if kind == Kind::Gravity { "gravities" } else { kind.description() }),
                fix,
            )
        }
        _ => return None,
    };
    let whole = format!("{name}={fix}");
    Some(Problem::error(&place, message).help(if argument.value.is_some() {
        Help::replacing(format!("write {}", code(&whole)), place.text(), &fix)
    } else {
        write(place.text(), &whole)
    }))
}
