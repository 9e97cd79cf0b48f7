//! The resolver files of the Design Tokens format, which list other tokens in the order in which they win.

use super::json::{Data, Json};
use super::modes::{Modes, Refusal, choose_modes};
use super::reference::Pointer;
use super::shelf::Shelf;
use crate::diagnostic::Problem;
use crate::limits;
use crate::load::Loader;
use crate::suggest::{choose, code};
use std::rc::Rc;

const ORDER: &str = "resolutionOrder";

pub(super) fn is_resolver(root: &Json) -> bool {
    root.get(ORDER).is_some_and(|order| is_list(order))
}

/// The groups of tokens that hold in the chosen contexts. A later one wins.
pub(super) fn sources(
    shelf: &mut Shelf,
    loader: &mut Loader<'_>,
    root: &Rc<Json>,
    theme: Option<&str>,
) -> Result<Vec<Rc<Json>>, Refusal> {
    let mut walk = Walk { shelf, loader, root, steps: 0, sources: Vec::new() };
    let order = root.get(ORDER).map_or(&[][..], |order| order.items());
    let entries = order.iter().map(|entry| walk.followed(entry, 0)).collect::<Result<Vec<_>, _>>()?;
    let modifiers = entries.iter().filter_map(|entry| Some(modes_of(entry, entry.json.get("contexts")?)));
    let mut chosen = choose_modes(&modifiers.collect::<Result<Vec<_>, _>>()?, theme)?.into_iter();
    for Entry { json, .. } in &entries {
        let context = json.get("contexts").and_then(|contexts| Some(contexts.members().nth(chosen.next()?)?.1));
        let Some(sources) = context.or(json.get("sources")) else {
            let problem = Problem::error(&json.place(), "expected a set or a modifier");
            return Err(problem.help("a set has `sources`, and a modifier has `contexts`").into());
        };
        walk.add(sources, 0)?;
    }
    Ok(walk.sources)
}

/// What a `$ref` leads to, and the last name on the way.
struct Entry {
    name: String,
    json: Rc<Json>,
}

fn modes_of<'a>(Entry { name, json }: &'a Entry, contexts: &'a Json) -> Result<Modes<'a>, Problem> {
    let group = json.text_of("name").filter(|_| name.is_empty()).unwrap_or(name);
    let names: Vec<_> = contexts.members().map(|(name, _)| name).collect();
    if names.is_empty() {
        return Err(Problem::error(&contexts.place(), format!("the modifier {} has no contexts", code(group))));
    }
    let default = json.get("default").map(|default| {
        let place = default.place();
        let wanted = default.text().unwrap_or(place.text());
        names.iter().position(|name| *name == wanted).ok_or_else(|| {
            let problem =
                Problem::error(&place, format!("the modifier {} has no context {}", code(group), code(wanted)));
            problem.help(choose(wanted, "contexts", names.iter().copied()))
        })
    });
    Ok(Modes { group, default: default.transpose()?, names })
}

fn is_list(json: &Json) -> bool {
    matches!(json.data, Data::List(_))
}

struct Walk<'a, 'l> {
    shelf: &'a mut Shelf,
    loader: &'a mut Loader<'l>,
    root: &'a Rc<Json>,
    steps: usize,
    sources: Vec<Rc<Json>>,
}

impl Walk<'_, '_> {
    /// Tokens, a set, a list of those, or a `$ref` to any.
    fn add(&mut self, source: &Rc<Json>, depth: usize) -> Result<(), Problem> {
        let Entry { json, .. } = self.followed(source, depth)?;
        if json.get("contexts").is_some_and(|contexts| contexts.members().any(|(_, it)| is_list(it))) {
            let problem = Problem::error(&source.place(), "a modifier cannot be a source of tokens");
            return Err(problem.help(format!("list it in `{ORDER}`")));
        }
        let list = json.get("sources").filter(|sources| is_list(sources)).unwrap_or(&json);
        if is_list(list) {
            return list.items().iter().try_for_each(|source| self.add(source, depth + 1));
        }
        self.sources.retain(|earlier| !Rc::ptr_eq(earlier, &json));
        self.sources.push(json.as_tokens()?.clone());
        Ok(())
    }

    fn followed(&mut self, json: &Rc<Json>, depth: usize) -> Result<Entry, Problem> {
        let place = json.get("$ref").unwrap_or(json).place();
        self.steps += 1;
        if depth > limits::DEPTH {
            return Err(limits::too_deep(&place, "sets").help("see whether a `$ref` leads back to its own set"));
        } else if self.steps > limits::RESOLVER_STEPS {
            return Err(Problem::error(&place, "too many sources and `$ref`s in a resolver: the limit is 5,000"));
        }
        let Some(Pointer { file, mut names }) = Pointer::of(json) else {
            return Ok(Entry { name: String::new(), json: json.clone() });
        };
        let mut target = match &file {
            Some(file) => self.shelf.follow(self.loader, file)?,
            None => self.shelf.root_of(json).unwrap_or(self.root).clone(),
        };
        for name in &names {
            target = target.part(name).cloned().ok_or_else(|| {
                let problem = Problem::error(&place, format!("this `$ref` leads nowhere: there is no {}", code(name)));
                problem.help(choose(name, "names there", target.members().map(|it| it.0).collect::<Vec<_>>()))
            })?;
        }
        let mut target = self.followed(&target, depth + 1)?.json;
        // What stands beside a `$ref` replaces what it brings.
        if json.members().count() > 1 && target.is_object() {
            let own = json.members().filter(|(name, _)| *name != "$ref");
            let members = target.members().filter(|(name, _)| json.get(name).is_none()).chain(own);
            target = target.with_members(members.map(|(name, value)| (name.into(), value.clone())).collect());
        }
        Ok(Entry { name: names.pop().unwrap_or_default(), json: target })
    }
}
