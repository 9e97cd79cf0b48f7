//! The tokens of one file, by path.

use super::json::{self, Json};
use super::sets::Sets;
use crate::diagnostic::Problem;
use crate::limits;
use crate::source::{Place, Source};
use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::rc::Rc;

pub(crate) struct TokenFile {
    source: Rc<Source>,
    /// A path starts with its set's name, if the file has sets.
    pub(super) tokens: BTreeMap<String, Token>,
    /// The groups that `$extends` or `$ref` fills, and the path of the group that each draws on.
    pub(super) extensions: HashMap<String, String>,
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
    /// Its value is under `value`, not `$value`.
    pub(super) is_legacy: bool,
}

pub(crate) fn has_token_extension(path: &Path) -> bool {
    path.extension()
        .is_some_and(|own| ["json", "jsonc", "json5", "tokens"].iter().any(|it| own.eq_ignore_ascii_case(it)))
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
    pub(crate) fn parse(source: Rc<Source>) -> Result<Self, Problem> {
        let root = json::parse(&source)?;
        let (tokens, extensions) = Default::default();
        let mut file = Self { source, tokens, extensions, sets: Sets::of(&root), seems_to_have_sets: false };
        if !root.is_object() {
            let problem = Problem::error(&file.place(&root), "expected an object of tokens and groups");
            return Err(problem.help("export the tokens in the Design Tokens format"));
        }
        file.add_members(&root, "", root.text_of("$type").map(Rc::from).as_ref())?;
        file.seems_to_have_sets = root.get("global").is_some() || file.has_alias_without_set();
        Ok(file)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    pub(super) fn place(&self, json: &Json) -> Place {
        self.source.place_at(json.range.clone())
    }

    fn add_members(&mut self, group: &Json, prefix: &str, kind: Option<&Rc<str>>) -> Result<(), Problem> {
        let is_member = |name: &str| !name.starts_with('$') || name == "$root";
        for (name, member) in group.members().filter(|(name, member)| is_member(name) && member.is_object()) {
            let path = format!("{prefix}{name}");
            if path.len() > limits::TOKEN_PATH_BYTES || self.tokens.len() >= limits::TOKENS_IN_A_FILE {
                let message = "too much for a token file: the limits are 200,000 tokens, and 512 bytes in a path";
                return Err(Problem::error(&self.place(member), message));
            }
            let kind = member.text_of("$type").or(member.text_of("type")).map(Rc::from).or(kind.cloned());
            let token = Token::of(member, kind.clone());
            if !token.as_ref().is_some_and(|token| token.is_legacy) {
                self.add_members(member, &format!("{path}."), kind.as_ref())?;
            }
            if let Some(target) = reference(member).or_else(|| reference(member.get("$extends")?)) {
                self.extensions.insert(path.clone(), target);
            }
            self.tokens.extend(token.map(|token| (path, token)));
        }
        Ok(())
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
        // A group may have a member called `value`.
        let legacy = json.get("value").filter(|value| {
            !value.is_object()
                || json.text_of("type").is_some()
                || value.text_of("unit").or(value.text_of("colorSpace")).is_some()
        });
        let modern = json.get("$value").or(json.get("$ref").map(|_| json));
        let modifier = ["$extensions", "studio.tokens", "modify"].iter().try_fold(json, |json, name| json.get(name));
        Some(Self { value: modern.or(legacy)?.clone(), kind, modifier: modifier.cloned(), is_legacy: modern.is_none() })
    }
}

/// The path that `"{a.b}"` or `{"$ref": "#/a/b"}` names.
pub(super) fn reference(json: &Json) -> Option<String> {
    if let Some(text) = json.text() {
        let path = text.trim().strip_prefix('{')?.strip_suffix('}')?;
        return (!path.contains(['{', '}'])).then(|| path.trim().into());
    }
    let pointer = json.text_of("$ref")?;
    let pointer = pointer.split_once('#').map_or(pointer, |(_, fragment)| fragment);
    Some(percent_decoded(pointer).trim_start_matches('/').replace('/', ".").replace("~1", "/").replace("~0", "~"))
}

/// A pointer is a URI's fragment, in which a space may be `%20`.
fn percent_decoded(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or(""));
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece[2..].bytes())),
            None => bytes.extend("%".bytes().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
