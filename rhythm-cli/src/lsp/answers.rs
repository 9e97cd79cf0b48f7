//! The inflater's answers, in the protocol's shapes.

use super::client::Client;
use super::documents::{Documents, path_of};
use rhythm_inflater::Severity;
use rhythm_inflater::editor::{self, Analysis, CompletionKind, Location, Notice, Position};
use rhythm_runtime::Color;
use serde::Deserialize;
use serde_json::{Value, json};
use std::ops::Range;
use std::path::{Path, PathBuf};

const NAMESPACE_SYMBOL: u8 = 3;
pub(super) const QUICK_FIX: &str = "quickfix";

/// The parameters of any request about a document.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Question {
    text_document: Named,
    position: Option<Point>,
    range: Option<Stretch>,
    color: Option<Channels>,
    context: Option<Context>,
}

#[derive(Deserialize)]
struct Context {
    /// The kinds of code action that are wanted. The empty kind is the parent of all.
    only: Option<Vec<String>>,
}

#[derive(Deserialize)]
struct Named {
    uri: String,
}

#[derive(Clone, Copy, Deserialize)]
struct Point {
    line: usize,
    character: usize,
}

#[derive(Clone, Copy, Deserialize)]
struct Stretch {
    start: Point,
    end: Point,
}

#[derive(Clone, Copy, Deserialize)]
struct Channels {
    red: f64,
    green: f64,
    blue: f64,
    alpha: f64,
}

/// A question about a config that is open.
pub(super) struct Asked<'a> {
    client: &'a Client,
    documents: &'a Documents,
    question: &'a Question,
    path: PathBuf,
    analysis: &'a Analysis,
}

impl<'a> Asked<'a> {
    pub(super) fn of(client: &'a Client, documents: &'a Documents, question: &'a Question) -> Option<Self> {
        let path = path_of(&question.text_document.uri);
        Some(Self { client, documents, question, analysis: documents.get(&path)?.analysis.as_ref()?, path })
    }

    fn position(&self) -> Option<Position> {
        self.question.position.map(|Point { line, character }| Position { line, column: character })
    }
}

pub(super) fn find(method: &str) -> Option<fn(&Asked<'_>) -> Option<Value>> {
    Some(match method.strip_prefix("textDocument/")? {
        "completion" => completion,
        "hover" => hover,
        "definition" => |asked| location(asked.documents, &editor::definition(asked.analysis, asked.position()?)?),
        "documentSymbol" => outline,
        "documentColor" => swatches,
        "colorPresentation" => picked_color,
        "codeAction" => quick_fixes,
        "formatting" => formatting,
        _ => return None,
    })
}

pub(super) fn diagnostics(client: &Client, documents: &Documents, path: &Path) -> Option<Value> {
    let document = documents.get(path)?;
    let all: Vec<_> =
        editor::notices(document.analysis.as_ref()?).iter().map(|it| diagnostic(client, documents, it)).collect();
    Some(json!({ "uri": document.uri, "version": document.version, "diagnostics": all }))
}

fn diagnostic(client: &Client, documents: &Documents, notice: &Notice) -> Value {
    let related = notice.related.iter();
    let related =
        related.filter_map(|it| Some(json!({ "location": location(documents, &it.location)?, "message": it.label })));
    let mut value = json!({
        "range": range(&notice.range),
        "severity": if notice.severity == Severity::Error { 1 } else { 2 },
        "source": "rhythm",
        "message": notice.message,
    });
    if client.can("/textDocument/publishDiagnostics/relatedInformation") {
        value["relatedInformation"] = related.collect();
    }
    value
}

fn quick_fixes(asked: &Asked<'_>) -> Option<Value> {
    let Stretch { start, end } = asked.question.range?;
    let only = asked.question.context.as_ref().and_then(|context| context.only.as_ref());
    let is_wanted = only.is_none_or(|kinds| kinds.iter().any(|kind| kind.is_empty() || kind == QUICK_FIX));
    if !is_wanted || !asked.client.takes_edits_as_actions() {
        return Some(json!([]));
    }
    let action = |notice: &Notice| {
        let fix = notice.fix.as_ref().filter(|_| (start.line..=end.line).contains(&notice.range.start.line))?;
        let edit = json!({ "range": range(&fix.location.range), "newText": fix.text });
        Some(json!({
            "title": format!("Change to {}", fix.text),
            "kind": QUICK_FIX,
            "isPreferred": true,
            "diagnostics": [diagnostic(asked.client, asked.documents, notice)],
            "edit": { "changes": { asked.documents.uri_of(&fix.location.file)?: [edit] } },
        }))
    };
    Some(editor::notices(asked.analysis).iter().filter_map(action).collect())
}

fn completion(asked: &Asked<'_>) -> Option<Value> {
    let offer = editor::completions(asked.analysis, asked.position()?)?;
    let items = offer.items.iter().enumerate().map(|(index, item)| {
        let kind = match item.kind {
            CompletionKind::Variable => 6,
            CompletionKind::Layer => 7,
            CompletionKind::Overlay => 9,
            CompletionKind::Argument => 10,
            CompletionKind::Keyword => 14,
            CompletionKind::Token if asked.client.knows_completion_kind(21) => 21,
            CompletionKind::Token => 12,
        };
        let mut value = json!({
            "label": item.text,
            "kind": kind,
            "sortText": format!("{index:05}"),
            "textEdit": { "range": range(&offer.range), "newText": item.text },
        });
        item.detail.iter().for_each(|detail| value["detail"] = json!(detail));
        let formats = "/textDocument/completion/completionItem/documentationFormat";
        item.markdown.iter().for_each(|text| value["documentation"] = asked.client.markup(formats, text));
        value
    });
    Some(json!({ "isIncomplete": offer.is_partial, "items": items.collect::<Vec<_>>() }))
}

fn hover(asked: &Asked<'_>) -> Option<Value> {
    let hover = editor::hover(asked.analysis, asked.position()?)?;
    let contents = asked.client.markup("/textDocument/hover/contentFormat", &hover.markdown);
    Some(json!({ "range": range(&hover.range), "contents": contents }))
}

fn outline(asked: &Asked<'_>) -> Option<Value> {
    let symbol = |section: &editor::Section| {
        let mut value = json!({ "name": section.title.as_deref().unwrap_or("(untitled)"), "kind": NAMESPACE_SYMBOL });
        if asked.client.can("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport") {
            (value["range"], value["selectionRange"]) = (range(&section.whole), range(&section.heading));
        } else {
            value["location"] = json!({ "uri": asked.question.text_document.uri, "range": range(&section.whole) });
        }
        value
    };
    Some(editor::outline(asked.analysis).iter().map(symbol).collect())
}

fn swatches(asked: &Asked<'_>) -> Option<Value> {
    let swatch = |editor::Swatch { range: own, color }: &editor::Swatch| {
        let [red, green, blue, alpha] =
            [color.red(), color.green(), color.blue(), color.alpha()].map(|it| f64::from(it) / 255.0);
        json!({ "range": range(own), "color": { "red": red, "green": green, "blue": blue, "alpha": alpha } })
    };
    Some(editor::swatches(asked.analysis).iter().map(swatch).collect())
}

fn picked_color(asked: &Asked<'_>) -> Option<Value> {
    let Channels { red, green, blue, alpha } = asked.question.color?;
    let argb = u32::from_be_bytes([alpha, red, green, blue].map(|it| (it * 255.0).round() as u8));
    Some(json!([{ "label": editor::spell_color(Color::from_argb(argb)) }]))
}

/// A text that does not parse has its errors on show already.
fn formatting(asked: &Asked<'_>) -> Option<Value> {
    let old = asked.documents.text(&asked.path)?;
    let new = editor::format_text("", old).ok()?;
    let line = old.matches(['\r', '\n']).count() - old.matches("\r\n").count();
    let column = old.rsplit(['\r', '\n']).next()?.encode_utf16().count();
    let edit = json!({ "range": range(&(Position::default()..Position { line, column })), "newText": new });
    Some((new != old).then_some(edit).into_iter().collect())
}

fn location(documents: &Documents, location: &Location) -> Option<Value> {
    Some(json!({ "uri": documents.uri_of(&location.file)?, "range": range(&location.range) }))
}

fn range(range: &Range<Position>) -> Value {
    let point = |Position { line, column }| json!({ "line": line, "character": column });
    json!({ "start": point(range.start), "end": point(range.end) })
}
