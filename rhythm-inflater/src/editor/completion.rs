use super::analysis::Analysis;
use super::hover::{describe_argument, describe_head, describe_preset, value_of};
use super::location::{Position, range_of};
use super::site::{Piece, Site, as_value};
use crate::resolve::Settings;
use crate::resolve::inspection::{Term, View};
use crate::resolve::vocabulary::{Head, head_names, keywords, magic_variables, presets};
use crate::source::Source;
use crate::spelling::spell;
use crate::syntax::{Form, INCLUDE, LayerLine};
use rhythm_runtime::declare::{Kind, Value};
use std::collections::BTreeSet;
use std::ops::Range;

/// Each is evaluated, to show its value. The editor asks again as more is typed.
const MOST_TOKENS: usize = 1_000;

#[derive(Default)]
pub struct Completions {
    /// What each item replaces.
    pub range: Range<Position>,
    pub items: Vec<Completion>,
    /// More typing may bring up others.
    pub is_partial: bool,
}

pub struct Completion {
    pub text: String,
    pub kind: CompletionKind,
    pub detail: Option<String>,
    pub markdown: Option<String>,
}

#[derive(Clone, Copy)]
pub enum CompletionKind {
    Layer,
    Argument,
    Keyword,
    Overlay,
    Variable,
    Token,
}

impl Completion {
    fn new(text: impl Into<String>, kind: CompletionKind) -> Self {
        Self { text: text.into(), kind, detail: None, markdown: None }
    }
}

pub fn completions(analysis: &Analysis, position: Position) -> Option<Completions> {
    let (line, cursor) = analysis.line_at(position)?;
    let (typed, rest) = line.text().split_at(cursor);
    let (site, view) = (Site::after(typed)?, analysis.inspection.as_ref()?.view(&line));
    let (settings, mut offer) = (&analysis.settings, Completions::default());
    let head = site.layer.as_ref().and_then(|layer| Head::named(layer.name.text(), settings));
    let start = match &site.piece {
        Piece::Head(name) => {
            offer.items = heads(settings);
            name.offset()
        }
        Piece::Argument(name) => {
            let whole = Site::at(&line, site.layer.as_ref()?.name.offset());
            let given =
                [&site.layer, &whole.and_then(|it| it.layer)].map(|it| other_arguments(it.as_ref(), name.offset()));
            offer.items = arguments(&head?, &given.concat(), rest.starts_with('='));
            name.offset()
        }
        Piece::Declared(declaration) => {
            let magic = magic_variables(settings).into_iter();
            offer.items = magic.map(|name| Completion::new(name, CompletionKind::Variable)).collect();
            declaration.place.offset()
        }
        Piece::Reference { argument, name } => {
            let kind = argument.as_ref().and_then(|argument| Some(head?.argument(argument.text())?.kind));
            offer.add_references(&view, typed.get(name.offset()..)?, kind);
            name.offset()
        }
        Piece::Value { value, .. } if site.is_value_of(INCLUDE, "preset") => {
            let preset = |(name, text)| Completion {
                markdown: Some(describe_preset(text)),
                ..Completion::new(name, CompletionKind::Overlay)
            };
            offer.items = presets().map(preset).collect();
            value.place.offset() + usize::from(matches!(value.form, Form::Quoted(_)))
        }
        Piece::Value { value, .. } if site.is_value_of(INCLUDE, "overlay") => {
            let title = |title: &&str| Completion::new(spell(Value::Text(title)), CompletionKind::Overlay);
            offer.items = view.overlays.keys().map(title).collect();
            value.place.offset()
        }
        Piece::Value { argument, value } => {
            let kind = head?.argument(argument.as_ref().filter(|_| matches!(value.form, Form::Word))?.text())?.kind;
            offer.items = keywords(kind).into_iter().map(|it| Completion::new(it, CompletionKind::Keyword)).collect();
            let joined = typed.get(value.place.offset()..)?.rfind('|').map(|bar| bar + 1);
            if joined.is_none() && kind != Kind::Text {
                offer.add_variables(&view, Some(kind));
            }
            value.place.offset() + joined.unwrap_or(0)
        }
    };
    // An editor may have typed the closing quote or brace already.
    let closer = [("\"", '"'), ("@{", '}')].into_iter().find(|&(opener, closer)| {
        typed.get(start..).is_some_and(|own| own.starts_with(opener)) && rest.starts_with(closer)
    });
    let end = cursor + usize::from(closer.is_some() && !site.is_value_of(INCLUDE, "preset"));
    offer.range = range_of(&line.part(start.min(cursor)..end));
    Some(offer)
}

fn heads(settings: &Settings) -> Vec<Completion> {
    let item = |name| Completion {
        markdown: Head::named(name, settings).map(|head| describe_head(&head)),
        ..Completion::new(name, CompletionKind::Layer)
    };
    head_names(settings).map(item).collect()
}

/// The names on the line but the one that is being typed, which starts at `own` in it.
fn other_arguments(layer: Option<&LayerLine>, own: usize) -> Vec<String> {
    let names = layer.into_iter().flat_map(|layer| &layer.arguments).map(|argument| &argument.name);
    names.filter(|name| name.text_before().len() != own).map(|name| name.text().to_ascii_lowercase()).collect()
}

fn arguments(head: &Head, given: &[String], has_equals: bool) -> Vec<Completion> {
    let missing = head.arguments.iter().filter(|argument| !given.contains(&argument.name));
    missing
        .map(|argument| {
            let equals = if has_equals || argument.kind == Kind::Bool { "" } else { "=" };
            let markdown = Some(describe_argument(argument));
            Completion { markdown, ..Completion::new(format!("{}{equals}", argument.name), CompletionKind::Argument) }
        })
        .collect()
}

impl Completions {
    fn add_references(&mut self, view: &View<'_>, typed: &str, kind: Option<Kind>) {
        let path = typed.strip_prefix("@{");
        if path.is_none() {
            self.add_variables(view, kind);
        }
        let paths = view.token_paths(path.unwrap_or(typed.trim_start_matches('@')));
        self.is_partial = paths.len() > MOST_TOKENS;
        let mut groups = BTreeSet::new();
        for path in paths.into_iter().take(MOST_TOKENS) {
            let text = format!("@{{{path}}}");
            if let Some(term) = view.evaluate(&as_value(&Source::new("", &text, "UTF-8").first_line())) {
                self.add_value(Completion::new(text, CompletionKind::Token), Some(&term), kind);
                if kind == Some(Kind::Lengths) && term.read(Kind::Length).is_ok() {
                    groups.extend(path.rmatch_indices('.').map(|(dot, _)| &path[..dot]));
                }
            }
        }
        self.items.extend(groups.into_iter().map(|group| Completion {
            detail: Some("every length in the group".into()),
            ..Completion::new(format!("@{{{group}}}"), CompletionKind::Token)
        }));
    }

    fn add_variables(&mut self, view: &View<'_>, kind: Option<Kind>) {
        for (name, term) in view.variables() {
            self.add_value(Completion::new(name, CompletionKind::Variable), term, kind);
        }
    }

    /// Unless it would be an error here.
    fn add_value(&mut self, item: Completion, term: Option<&Term>, kind: Option<Kind>) {
        let kind = kind.map(|kind| if kind == Kind::Lengths { Kind::Length } else { kind });
        if term.zip(kind).is_none_or(|(term, kind)| term.read(kind).is_ok()) {
            self.items.push(Completion { detail: term.and_then(value_of), ..item });
        }
    }
}
