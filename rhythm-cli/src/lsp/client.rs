//! What the editor says that it understands.

use serde_json::{Value, json};

/// Every editor knows the kinds of completion up to this one.
const LAST_BASIC_KIND: u8 = 18;

pub(super) struct Client(pub(super) Value);

impl Client {
    /// `capability` is a JSON pointer.
    pub(super) fn can(&self, capability: &str) -> bool {
        self.0.pointer(capability).is_some_and(|it| it == true)
    }

    /// One that describes its code actions and leaves these out takes only commands.
    pub(super) fn takes_edits_as_actions(&self) -> bool {
        self.0.pointer("/textDocument/codeAction").is_none_or(|it| it.get("codeActionLiteralSupport").is_some())
    }

    pub(super) fn knows_completion_kind(&self, kind: u8) -> bool {
        kind <= LAST_BASIC_KIND || self.0.pointer("/textDocument/completion/completionItemKind/valueSet").is_some()
    }

    /// `formats` points to the list of those that it shows.
    pub(super) fn markup(&self, formats: &str, markdown: &str) -> Value {
        let formats = self.0.pointer(formats).and_then(Value::as_array);
        if formats.is_some_and(|formats| formats.iter().any(|it| it == "markdown")) {
            return json!({ "kind": "markdown", "value": markdown });
        }
        let lines: Vec<_> = markdown.lines().filter(|line| !line.starts_with("```")).collect();
        json!({ "kind": "plaintext", "value": lines.join("\n") })
    }
}
