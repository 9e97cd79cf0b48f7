//! The tokens of one file, by path.

use super::json::Json;
use super::reference::{FileName, Pointer, Reference};
use super::scopes::Scope;
use super::sets::Sets;
use crate::diagnostic::Problem;
use crate::limits::{self, TokenBudget};
use crate::source::Source;
use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;
use std::rc::Rc;

pub(super) struct TokenFile {
    pub(super) source: Rc<Source>,
    /// A path starts with its set's name, if the file has sets.
    pub(super) tokens: BTreeMap<String, Token>,
    /// The groups that `$extends` or `$ref` fills, and the group that each draws on.
    pub(super) extensions: HashMap<String, Reference>,
    /// The files that its `$ref`s name, by their paths.
    pub(super) linked: BTreeMap<PathBuf, FileName>,
    pub(super) sets: Sets,
    /// Nothing says that the top groups are sets, but the aliases leave their names out.
    pub(super) seems_to_have_sets: bool,
}

#[derive(Clone)]
pub(super) struct Token {
    pub(super) value: Rc<Json>,
    /// Its own, or else its closest group's.
    pub(super) kind: Option<Rc<str>>,
    /// Tokens Studio's change to a colour.
    pub(super) modifier: Option<Rc<Json>>,
    /// What stands beside the value, and may hold its `alpha` or the font size that it multiplies.
    pub(super) holder: Rc<Json>,
    /// It is a member of a token's value.
    pub(super) is_part: bool,
    /// Its value is under `value`, not `$value`.
    pub(super) is_legacy: bool,
}

/// A config may have any extension, and none of its lines starts with a bracket. Later lines count too, so that JSON
/// inside a code fence or a script is refused as JSON.
pub(crate) fn is_json(source: &Rc<Source>) -> bool {
    let is_code = |line: &str| !line.is_empty() && !line.starts_with("//");
    let mut code = source.lines().filter(|line| is_code(line.text().trim_start())).peekable();
    code.peek().is_some_and(|first| first.text().trim_start().starts_with("/*"))
        || code.any(|line| line.text().trim_start().starts_with(['{', '}', '[', ']']))
}

impl TokenFile {
    pub(super) fn of(root: &Rc<Json>, budget: &mut TokenBudget) -> Result<Self, Problem> {
        let mut file = Self::merged(root, std::slice::from_ref(root.as_tokens()?), budget)?;
        file.sets = Sets::of(root);
        file.seems_to_have_sets = root.get("global").is_some() || file.has_alias_without_set();
        Ok(file)
    }

    /// A later group wins.
    pub(super) fn merged(root: &Json, groups: &[Rc<Json>], budget: &mut TokenBudget) -> Result<Self, Problem> {
        let (tokens, extensions, linked, sets) = Default::default();
        let source = root.origin.source.clone();
        let mut file = Self { source, tokens, extensions, linked, sets, seems_to_have_sets: false };
        for group in groups {
            file.add_members(group, "", group.text_of("$type").map(Rc::from).as_ref(), budget)?;
        }
        Ok(file)
    }

    fn add_members(
        &mut self,
        group: &Json,
        prefix: &str,
        kind: Option<&Rc<str>>,
        budget: &mut TokenBudget,
    ) -> Result<(), Problem> {
        let is_member = |name: &str| !name.starts_with('$') || name == "$root";
        for (name, member) in group.members().filter(|(name, member)| is_member(name) && member.is_object()) {
            let path = [prefix, name].concat();
            if path.len() > limits::TOKEN_PATH_BYTES || self.tokens.len() >= limits::TOKENS_IN_A_FILE {
                let message = "too much for a token file: the limits are 200,000 tokens, and 512 bytes in a path";
                return Err(Problem::error(&member.place(), message));
            }
            let target = Reference::of(member).or_else(|| member.get("$extends").map(Reference::extended));
            let bytes = path.len() + target.as_ref().map_or(0, |target| path.len() + target.path.len());
            budget.add_path(bytes).map_err(|mistake| mistake.at(&member.place()))?;
            let kind = member.text_of("$type").or(member.text_of("type")).map(Rc::from).or(kind.cloned());
            let token = Token::of(member, kind.clone());
            if token.as_ref().is_none_or(|token| !token.is_legacy || !is_surely_a_value(member, &token.value)) {
                self.add_members(member, &format!("{path}."), kind.as_ref(), budget)?;
            }
            self.add_link(target.as_ref().and_then(|target| target.file.clone()));
            self.extensions.extend(target.map(|target| (path.clone(), target)));
            token.iter().for_each(|token| self.add_links(&token.value));
            self.tokens.extend(token.map(|token| (path, token)));
        }
        Ok(())
    }

    fn add_link(&mut self, file: Option<FileName>) {
        if let Some(file) = file.filter(|_| self.linked.len() < limits::TOKEN_SOURCES) {
            self.linked.entry(file.path()).or_insert(file);
        }
    }

    fn add_links(&mut self, json: &Json) {
        self.add_link(Pointer::of(json).and_then(|pointer| pointer.file));
        json.members().map(|(_, member)| member).chain(json.items()).for_each(|inner| self.add_links(inner));
    }

    fn has_alias_without_set(&self) -> bool {
        let by_rest: HashMap<_, _> =
            self.tokens.keys().filter_map(|path| Some((path.split_once('.')?.1, path))).collect();
        self.tokens.iter().any(|(path, token)| {
            let mut aliases = token.value.text().unwrap_or("").split('{').skip(1).filter_map(|it| it.split_once('}'));
            aliases
                .any(|(alias, _)| !self.tokens.contains_key(alias) && by_rest.get(alias).is_some_and(|&it| it != path))
        })
    }
}

impl Token {
    fn of(json: &Rc<Json>, kind: Option<Rc<str>>) -> Option<Self> {
        let legacy = json.get("value").filter(|value| is_surely_a_value(json, value) || has_parts(value));
        let modern = json.get("$value").or(json.get("$ref").map(|_| json));
        let modifier = ["$extensions", "studio.tokens", "modify"].iter().try_fold(json, |json, name| json.get(name));
        let (value, is_legacy) = (modern.or(legacy)?.clone(), modern.is_none());
        Some(Self { value, kind, modifier: modifier.cloned(), holder: json.clone(), is_part: false, is_legacy })
    }

    pub(super) fn scope(&self) -> Option<Scope> {
        Scope::of(&self.holder).filter(|_| !self.is_part)
    }
}

/// A group may have a member called `value`.
fn is_surely_a_value(holder: &Json, value: &Json) -> bool {
    !value.is_object()
        || holder.text_of("type").is_some()
        || value.text_of("unit").or(value.text_of("colorSpace")).is_some()
}

/// As typography with no type has. The members of a group are objects.
fn has_parts(value: &Json) -> bool {
    let is_token = ["value", "$value", "$ref"].iter().any(|name| value.get(name).is_some());
    !is_token && value.members().any(|(name, part)| !name.starts_with('$') && !part.is_object())
}
