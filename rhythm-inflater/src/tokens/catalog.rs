//! The token files that a line can see, and which tokens a path may mean.

use super::file::{Token, TokenFile};
use super::reference::Reference;
use super::sets::{Choice, sets_of};
use super::shelf::Links;
use super::value::{TokenValue, Units};
use crate::diagnostic::{Help, Mistake};
use crate::limits;
use crate::source::Place;
use crate::suggest::{choose, code, distinct, list, nearest};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::collections::HashMap;
use std::rc::Rc;

/// Keeps a suggestion quick among very many tokens.
const MOST_COMPARED: usize = 3_000;

#[derive(Default)]
pub(crate) struct Tokens {
    /// A later one wins.
    pub(super) imports: Vec<Rc<Imported>>,
    /// Values that aliases have led to, so that each is worked out once.
    pub(super) known: RefCell<HashMap<String, Found>>,
}

#[derive(Clone)]
pub(crate) struct Found {
    pub(crate) value: TokenValue,
    pub(crate) place: Place,
}

/// A file, with the options of its `import` line.
pub(crate) struct Imported {
    pub(super) file: Rc<TokenFile>,
    pub(super) choice: Choice,
    pub(crate) units: Units,
    pub(super) links: Rc<Links>,
    /// It has no `import` line: a `$ref` led to it.
    pub(super) is_linked: bool,
}

/// What a path may mean within one set.
pub(super) struct Candidate {
    pub(super) set: Option<usize>,
    pub(super) meaning: Meaning,
}

pub(super) enum Meaning {
    Token(Token),
    /// The same as another path, through `$extends` or an alias.
    Path(Reference),
}

impl Tokens {
    pub(crate) fn then(&self, later: &[Rc<Imported>]) -> Self {
        let earlier = self.imports.iter().filter(|own| !later.iter().any(|it| Rc::ptr_eq(it, own)));
        Self { imports: earlier.chain(later).cloned().collect(), known: RefCell::default() }
    }

    pub(crate) fn imports(&self) -> &[Rc<Imported>] {
        &self.imports
    }

    /// As a config names them. One may come twice.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &str> + Clone {
        self.imports.iter().flat_map(|import| import.file.tokens.keys().map(|path| import.without_set(path)))
    }

    /// The paths of the tokens in a group at any depth, with those that it takes from a group that it extends.
    pub(crate) fn members(&self, group: &str) -> Vec<String> {
        let extended = |group: &&str| {
            let mut extensions = self.imports.iter().rev().filter_map(|it| it.file.extensions.get(*group));
            extensions.next().filter(|it| it.file.is_none()).map(|it| it.path.as_str())
        };
        let groups = std::iter::successors(Some(group), extended).take(limits::DEPTH);
        let names = groups.flat_map(|it| self.paths().filter_map(move |path| path.strip_prefix(it)?.strip_prefix('.')));
        names.collect::<BTreeSet<_>>().into_iter().map(|name| format!("{group}.{name}")).collect()
    }

    /// The help for a path that names no token.
    pub(crate) fn suggest(&self, path: &str) -> Help {
        let meant =
            |near: &str| Help::replacing(format!("did you mean {}?", code(&format!("@{{{near}}}"))), path, near);
        let members = |group: &str| {
            let inside = self.paths().filter_map(|path| path.strip_prefix(group)?.strip_prefix('.'));
            distinct(&mut inside.take(MOST_COMPARED))
        };
        let inside = members(path);
        if !inside.is_empty() {
            return format!("it is a group, of {}", list(inside)).into();
        }
        let (first, last) = (path.split('.').next(), path.rsplit('.').next());
        let alike = self.paths().filter(|own| own.split('.').next() == first || own.rsplit('.').next() == last);
        let longer = || alike.clone().find(|own| own.strip_suffix(path).is_some_and(|start| start.ends_with('.')));
        let near = nearest(path, alike.clone().take(MOST_COMPARED).chain(self.paths().take(MOST_COMPARED)));
        if let Some(near) = longer().or(near) {
            return meant(near);
        }
        let groups = path.rmatch_indices('.').take(8).map(|(dot, _)| (&path[..dot], members(&path[..dot])));
        match { groups }.find(|(_, members)| !members.is_empty()) {
            Some((group, members)) => match nearest(&path[group.len() + 1..], members.iter().copied()) {
                Some(near) => meant(&format!("{group}.{near}")),
                None => format!("{} has {}", code(group), list(members)).into(),
            },
            None => {
                let tops = distinct(&mut self.paths().filter_map(|path| path.split('.').next()));
                choose("", "tokens and groups at the top", tops)
            }
        }
    }
}

impl Imported {
    pub(super) fn new(links: Rc<Links>, file: Rc<TokenFile>) -> Self {
        Self { choice: file.sets.own_choice(), file, units: Units::default(), links, is_linked: false }
    }

    pub(super) fn choose_themes(&mut self, names: &str) -> Result<(), Mistake> {
        self.file.sets.of_themes(names).map(|sets| self.choose(sets))
    }

    pub(crate) fn choose_sets(&mut self, names: &str) -> Result<(), Mistake> {
        self.file.sets.named(names).map(|sets| self.choose(sets))
    }

    fn choose(&mut self, sets: Vec<usize>) {
        let earlier = if self.choice.is_explicit { &self.choice.sets[..] } else { &[] };
        self.choice = Choice { sets: [earlier, &sets].concat(), is_explicit: true };
    }

    /// Tells a linked file's token from an imported one of the same path.
    pub(super) fn name_of(&self, path: &str) -> String {
        if self.is_linked { format!("{}#{path}", self.file.source.name) } else { path.into() }
    }

    pub(super) fn is_surely_in_sets(&self) -> bool {
        self.choice.is_explicit || self.file.sets.are_declared
    }

    pub(super) fn sets(&self) -> &[String] {
        if self.is_surely_in_sets() || self.file.seems_to_have_sets { &self.file.sets.names } else { &[] }
    }

    fn without_set<'a>(&self, path: &'a str) -> &'a str {
        let mut sets = self.sets().iter().take(MOST_COMPARED / 30);
        sets.find_map(|set| path.strip_prefix(set)?.strip_prefix('.')).unwrap_or(path)
    }

    /// Those that could win. Several mean that neither the import nor the file settles it.
    pub(super) fn candidates_in_sets(&self, path: &str) -> Vec<Candidate> {
        // A top group that stands for another would lead every path back here, longer each time.
        let is_set = |(_, name): &(usize, &String)| !self.file.extensions.contains_key(*name);
        let within = |(set, name)| Some(Candidate { set: Some(set), meaning: self.find(&format!("{name}.{path}"))? });
        let mut found: Vec<_> = self.sets().iter().enumerate().filter(is_set).filter_map(within).collect();
        let has = |set: usize| found.binary_search_by_key(&Some(set), |candidate| candidate.set).is_ok();
        let winner = |sets: &[usize]| sets.iter().copied().rfind(|&set| has(set));
        let mut winners = match winner(&self.choice.sets) {
            Some(set) => vec![set],
            None if found.len() < 2 => return found,
            None => self.file.sets.themes.iter().filter_map(|theme| winner(&sets_of(&[theme]))).collect(),
        };
        winners.sort_unstable();
        let wins = |set| winners.binary_search(&set).is_ok();
        found.retain(|candidate| winners.is_empty() || candidate.set.is_some_and(wins));
        found
    }

    /// By its whole path in the file, which may go on into a token's value.
    pub(super) fn find(&self, path: &str) -> Option<Meaning> {
        if let Some(token) = self.file.tokens.get(path) {
            return Some(Meaning::Token(token.clone()));
        }
        path.rmatch_indices('.').find_map(|(dot, _)| {
            let (start, rest) = (&path[..dot], &path[dot + 1..]);
            let extended = || Some(Meaning::Path(self.file.extensions.get(start)?.join(rest)));
            self.file.tokens.get(start).and_then(|token| part_of(token, rest)).or_else(extended)
        })
    }
}

fn part_of(token: &Token, path: &str) -> Option<Meaning> {
    let own_key = if token.is_legacy { "value" } else { "$value" };
    let mut names = path.split('.').peekable();
    if names.next_if_eq(&own_key).is_some() && names.peek().is_none() {
        return Some(Meaning::Token(token.clone()));
    }
    let (mut value, mut holder) = (&token.value, &token.value);
    while let Some(name) = names.next() {
        if let Some(target) = Reference::of(value) {
            return Some(Meaning::Path(names.fold(target.join(name), |target, name| target.join(name))));
        }
        (holder, value) = (value, value.part(name)?);
    }
    // The token's type is not that of its part, but says what a `%` there means.
    let kind = Some(format!("part of {}", token.kind.as_deref().unwrap_or("a token")).into());
    let (value, holder) = (value.clone(), holder.clone());
    Some(Meaning::Token(Token { value, kind, modifier: None, holder, is_part: true, is_legacy: false }))
}
