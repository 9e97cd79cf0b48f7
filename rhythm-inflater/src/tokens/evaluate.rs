//! From a path to its value, through sets and aliases.

use super::catalog::{Candidate, Found, Imported, Meaning, Tokens};
use super::dead_end::DeadEnd;
use super::file::Token;
use super::read::Reader;
use super::reference::{FileName, Reference};
use super::value::{Amount, Factor, Resolver, TokenValue, Units};
use crate::diagnostic::{Mistake, Problem, Report, Reported};
use crate::limits;
use crate::source::Place;
use crate::suggest::{code, list};
use rhythm_runtime::Unit;
use std::rc::Rc;

/// What a step costs, in bytes of text.
const STEP_COST: usize = 8;
/// Beyond these, an error will not be shown.
const ERRORS_WORTH_A_SUGGESTION: usize = 20;

/// `used` is where the config names `path`.
pub(crate) fn look_up(tokens: &Tokens, path: &str, used: &Place, report: &mut Report) -> Result<Found, Reported> {
    let mut search =
        Search { tokens, used, report, chain: Vec::new(), current: None, dead_end: None, depth: 0, steps: 0 };
    let found = search.resolve(&Reference { file: None, path: path.into() }).and_then(|found| match &found.value {
        TokenValue::List(_) => {
            let message = format!("{} is {}, and one is needed", code(path), found.value.describe());
            Err(Problem::error(used, message).related(&found.place, "the token's value"))
        }
        _ => Ok(found),
    });
    let steps = search.steps;
    let found = found.map_err(|problem| report.add(problem));
    if report.spend(steps * STEP_COST, used) { found } else { Err(Reported) }
}

struct Search<'a> {
    tokens: &'a Tokens,
    used: &'a Place,
    report: &'a mut Report,
    /// The tokens that are being evaluated, outermost first.
    chain: Vec<(String, Place)>,
    /// The file of the last of them.
    current: Option<Rc<Imported>>,
    /// The first since the last `resolve` began.
    dead_end: Option<DeadEnd>,
    depth: usize,
    steps: usize,
}

impl Resolver for Search<'_> {
    fn alias(&mut self, target: &Reference) -> Result<TokenValue, Problem> {
        self.resolve(target).map(|found| found.value)
    }

    fn blame(&self, mut mistake: Mistake) -> Problem {
        let Some((path, place)) = self.chain.last() else { return mistake.at(self.used) };
        mistake.message = format!("cannot use the token {}: {}", code(path), mistake.message);
        mistake.at(self.used).related(place, format!("the value of {}", code(path)))
    }

    fn enter(&mut self) -> Result<(), Problem> {
        self.depth += 1;
        self.steps += 1;
        let message = if self.depth > limits::TOKEN_NESTING {
            "aliases and maths are nested too deeply: the limit is 256 levels"
        } else if self.steps > limits::TOKEN_STEPS {
            "it takes too long to work out: the limit is 100,000 steps"
        } else {
            return Ok(());
        };
        Err(self.blame(Mistake::new(message)))
    }

    fn leave(&mut self) {
        self.depth -= 1;
    }
}

impl Search<'_> {
    fn resolve(&mut self, target: &Reference) -> Result<Found, Problem> {
        self.dead_end = None;
        self.try_resolve(target)?.ok_or_else(|| match (self.broken_extension(&target.path), &target.file) {
            (Some(mistake), _) => self.blame(mistake),
            (None, Some(file)) => self.unknown_in(file, &target.path),
            (None, None) => self.unknown(&target.path),
        })
    }

    fn try_resolve(&mut self, Reference { file, path }: &Reference) -> Result<Option<Found>, Problem> {
        if path.len() > limits::TOKEN_PATH_BYTES * 2 {
            return Ok(None);
        }
        if let Some(file) = file {
            return self.search_linked(&self.linked(file)?, path);
        }
        // A file that a `$ref` led to means its own tokens first.
        if let Some(linked) = self.current.clone().filter(|current| current.is_linked)
            && let Some(found) = self.search_linked(&linked, path)?
        {
            return Ok(Some(found));
        }
        // The config's own path must be in a chosen set, so an alias's answer is not its answer.
        let is_alias = !self.chain.is_empty();
        if let Some(found) = self.tokens.known.borrow().get(path).filter(|_| is_alias) {
            return Ok(Some(found.clone()));
        }
        self.check_cycle(path)?;
        self.enter()?;
        let found = self.search_files(&self.tokens.imports, path)?;
        self.leave();
        if let Some(found) = &found {
            self.tokens.known.borrow_mut().insert(path.into(), found.clone());
        }
        Ok(found)
    }

    fn linked(&self, name: &FileName) -> Result<Rc<Imported>, Problem> {
        let link = self.current.as_ref().and_then(|current| Some((current, current.links.get(&name.path())?)));
        let (current, file) = link.ok_or_else(|| self.blame(limits::too_many_sources()))?;
        let file = file.clone().map_err(|problem| problem.related(self.used, "needed for this token"))?;
        // If it is imported too, that line says what its numbers mean.
        let own = self.tokens.imports.iter().rfind(|import| Rc::ptr_eq(&import.file, &file));
        let units = own.unwrap_or(current).units;
        Ok(Rc::new(Imported { units, is_linked: true, ..Imported::new(current.links.clone(), file) }))
    }

    fn search_linked(&mut self, linked: &Rc<Imported>, path: &str) -> Result<Option<Found>, Problem> {
        self.check_cycle(&linked.name_of(path))?;
        self.enter()?;
        let found = self.search_files(std::slice::from_ref(linked), path)?;
        self.leave();
        Ok(found)
    }

    fn search_files(&mut self, imports: &[Rc<Imported>], path: &str) -> Result<Option<Found>, Problem> {
        // Each start of the path is looked up, so a long one costs more.
        let weight = 1 + path.len() * path.matches('.').count() / 512;
        let mut outside_choice = None;
        // A guess that a file has sets never hides a token of that very path.
        for is_guessing in [false, true] {
            for import in imports.iter().rev() {
                let mut candidates = Vec::new();
                if import.is_surely_in_sets() != is_guessing {
                    self.steps += weight * (import.sets().len() + import.file.sets.themes.len());
                    candidates = import.candidates_in_sets(path);
                }
                if candidates.is_empty() && !is_guessing {
                    self.steps += weight - 1;
                    candidates.extend(import.find(path).map(|meaning| Candidate { set: None, meaning }));
                }
                let is_unchosen = |it: &Candidate| it.set.is_some_and(|set| !import.choice.sets.contains(&set));
                if import.choice.is_explicit && candidates.iter().any(is_unchosen) {
                    outside_choice.get_or_insert((import, candidates));
                } else if let Some(found) = self.settle(path, import, candidates)? {
                    return Ok(Some(found));
                }
            }
        }
        let Some((import, candidates)) = outside_choice else { return Ok(None) };
        if !self.chain.is_empty() {
            return self.settle(path, import, candidates);
        }
        let sets = list(candidates.iter().filter_map(|candidate| Some(&*import.sets()[candidate.set?])));
        let problem = Problem::error(self.used, format!("{} is in none of the chosen sets", code(path)));
        Err(problem.help(format!("it is in {sets}: add a set to `sets=` on the `import` line")))
    }

    fn settle(
        &mut self,
        path: &str,
        import: &Rc<Imported>,
        candidates: Vec<Candidate>,
    ) -> Result<Option<Found>, Problem> {
        let mut values = Vec::new();
        for Candidate { set, meaning } in candidates {
            let name = set.map_or("", |set| &import.sets()[set]);
            values.extend(self.evaluate(path, import, meaning)?.map(|found| (name, found)));
        }
        if values.iter().any(|(_, found)| !found.value.agrees_with(&values[0].1.value)) {
            let sets = &import.file.sets;
            let is_settled_by_order = sets.are_ordered && sets.themes.is_empty();
            let problem = disagreement(path, self.used, import, &values, is_settled_by_order);
            if !is_settled_by_order {
                return Err(problem);
            }
            self.report.add(problem);
        }
        Ok(values.pop().map(|(_, found)| found))
    }

    fn evaluate(&mut self, path: &str, import: &Rc<Imported>, meaning: Meaning) -> Result<Option<Found>, Problem> {
        let place = match &meaning {
            Meaning::Token(token) => token.value.place(),
            Meaning::Path(_) => self.chain.last().map_or(self.used, |(_, place)| place).clone(),
        };
        self.chain.push((import.name_of(path), place.clone()));
        let outer = self.current.replace(import.clone());
        let found = match meaning {
            Meaning::Token(token) => {
                let mut value = Reader::read(&token, path, import.units, self)?;
                if let TokenValue::Amount(Amount::Factor(_, Factor { font_size })) = &mut value {
                    *font_size = self.font_size_beside(&token, import.units).or(*font_size);
                }
                Some(Found { value, place })
            }
            Meaning::Path(target) => {
                let found = self.try_resolve(&target)?;
                if found.is_none() {
                    self.dead_end.get_or_insert(DeadEnd { import: import.clone(), target });
                }
                found
            }
        };
        self.current = outer;
        self.chain.pop();
        Ok(found)
    }

    /// A size that cannot be read is no error, as the factor may be all that is wanted.
    fn font_size_beside(&mut self, part: &Token, units: Units) -> Option<(f64, Unit)> {
        let size = ["fontSize", "fontSizes", "font-size"].iter().find_map(|name| part.holder.get(name));
        let size = Token { value: size.filter(|_| part.is_part)?.clone(), ..part.clone() };
        let (links, current, depth) = (self.chain.len(), self.current.clone(), self.depth);
        let value = Reader::read(&size, "", units, self);
        self.chain.truncate(links);
        (self.current, self.depth) = (current, depth);
        if let Ok(TokenValue::Amount(size)) = value { size.length(units.bare) } else { None }
    }

    fn check_cycle(&self, path: &str) -> Result<(), Problem> {
        let Some(start) = self.chain.iter().position(|(own, _)| own == path) else { return Ok(()) };
        let members = &self.chain[start..];
        let names: Vec<_> = members.iter().map(|(path, _)| &**path).chain([path]).map(code).collect();
        let problem = Problem::error(self.used, format!("tokens refer to each other: {}", names.join(" -> ")));
        let problem = problem.help("give one of them a value of its own");
        Err(members.iter().take(8).fold(problem, |problem, (path, place)| problem.related(place, code(path))))
    }

    fn broken_extension(&self, path: &str) -> Option<Mistake> {
        let dead_end = self.dead_end.as_ref().filter(|_| self.report.error_count() <= ERRORS_WORTH_A_SUGGESTION)?;
        let import = &dead_end.import;
        let searched = match &dead_end.target.file {
            Some(name) => {
                let file = import.links.get(&name.path())?.clone().ok()?;
                Tokens::default().then(&[Rc::new(Imported::new(import.links.clone(), file))])
            }
            None => self.tokens.then(std::slice::from_ref(import)),
        };
        dead_end.broken_extension(path, &searched)
    }

    fn unknown_in(&self, file: &FileName, path: &str) -> Problem {
        let path = path.strip_suffix(".$value").unwrap_or(path);
        let mistake = Mistake::new(match path {
            "" => format!("it refers to the whole of {}", code(&file.written)),
            _ => format!("it refers to {}, which is no token in {}", code(path), code(&file.written)),
        });
        let near = self.linked(file).map(|linked| Tokens::default().then(&[linked]).suggest(path).text);
        self.blame(
            near.into_iter().fold(mistake, |mistake, near| mistake.help(near.replace("`@{", "`").replace("}`", "`"))),
        )
    }

    fn unknown(&self, path: &str) -> Problem {
        let is_alias = !self.chain.is_empty();
        let mistake = Mistake::new(format!(
            "{} {}",
            if is_alias { "it refers to the unknown token" } else { "unknown token" },
            code(path)
        ));
        self.blame(if self.tokens.imports.is_empty() {
            mistake.help("import a token file above this line, as in `import file=\"tokens.json\"`")
        } else if self.report.error_count() > ERRORS_WORTH_A_SUGGESTION {
            mistake
        } else if is_alias {
            let mut near = self.tokens.suggest(path);
            near.text =
                format!("if another file has it, import that too; otherwise {}", near.text.replace("`@{", "`{"));
            mistake.help(near)
        } else {
            mistake.help(self.tokens.suggest(path))
        })
    }
}

fn disagreement(path: &str, used: &Place, import: &Imported, values: &[(&str, Found)], is_warning: bool) -> Problem {
    let message = format!("the value of {} depends on the set", code(path));
    let last = values[values.len() - 1].0;
    let problem = match is_warning {
        true => Problem::warning(used, format!("{message}: {} is used, as the last in the file's order", code(last))),
        false => Problem::error(used, message),
    };
    let themes = &import.file.sets.themes;
    let help = if themes.is_empty() {
        let all = import.sets().iter().filter(|set| *set == last || values.iter().all(|(name, _)| name != set));
        let example: Vec<_> = all.take(6).map(String::as_str).collect();
        format!("choose on the `import` line, as in {}", code(&format!("sets=\"{}\"", example.join(", "))))
    } else {
        format!(
            "add `theme=` or `sets=` to the `import` line: the themes are {}",
            list(themes.iter().map(|it| &*it.name.short))
        )
    };
    values.iter().take(4).fold(problem.help(help), |problem, (set, found)| {
        problem.related(&found.place, format!("{} in {}", found.value.describe(), code(set)))
    })
}
