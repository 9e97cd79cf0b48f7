//! The server's side of whole conversations.

mod support;

use serde_json::{Value, json};
use support::Folder;

fn framed(body: impl ToString) -> String {
    let body = body.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

fn ask(id: &str, method: &str, params: Value) -> String {
    framed(json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }))
}

fn tell(method: &str, params: Value) -> String {
    framed(json!({ "jsonrpc": "2.0", "method": method, "params": params }))
}

fn open(uri: &str, text: &str) -> String {
    tell("textDocument/didOpen", json!({ "textDocument": { "uri": uri, "version": 1, "text": text } }))
}

fn uri(folder: &Folder, name: &str) -> String {
    url::Url::from_file_path(folder.path(name)).unwrap().into()
}

struct Replies(Vec<Value>);

fn converse(folder: &Folder, command: &str, options: Value, messages: &[String]) -> Replies {
    converse_from(folder, command, json!({ "capabilities": {}, "initializationOptions": options }), messages)
}

fn converse_from(folder: &Folder, command: &str, start: Value, messages: &[String]) -> Replies {
    let start = ask("start", "initialize", start);
    let end = ask("end", "shutdown", Value::Null) + &tell("exit", Value::Null);
    let output = folder.run_with_input(command, [start, messages.concat(), end].concat(), 0).stdout;
    let bodies = output.split("Content-Length: ").skip(1).map(|frame| {
        let (length, body) = frame.split_once("\r\n\r\n").unwrap();
        assert_eq!(length, body.len().to_string());
        serde_json::from_str(body).unwrap()
    });
    Replies(bodies.collect())
}

impl Replies {
    fn to(&self, id: &str) -> &Value {
        self.0.iter().find(|reply| reply["id"] == id).unwrap()
    }

    /// Each list that was published for a document, in order.
    fn diagnostics(&self, uri: &str) -> Vec<&[Value]> {
        let published = self.0.iter().filter(|reply| reply["params"]["uri"] == uri);
        published.map(|reply| &reply["params"]["diagnostics"].as_array().unwrap()[..]).collect()
    }
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

#[test]
fn positions_are_right_after_emoji_and_with_crlf() {
    let folder = Folder::new();
    let app = uri(&folder, "my app é.rhythm");
    let document = json!({ "uri": app });
    let replies = converse(
        &folder,
        "lsp --stdio",
        Value::Null,
        &[
            open(&app, "@tint=#80FF0000\r\n\r\n#😀 Page\r\nlabel text=\"😀😀\" colour=@tint\r\n"),
            ask("fix", "textDocument/codeAction", json!({ "textDocument": document, "range": range(3, 0, 0) })),
            ask(
                "go",
                "textDocument/definition",
                json!({ "textDocument": document, "position": { "line": 3, "character": 26 } }),
            ),
            ask("outline", "textDocument/documentSymbol", json!({ "textDocument": document })),
            ask("colors", "textDocument/documentColor", json!({ "textDocument": document })),
            ask(
                "pick",
                "textDocument/colorPresentation",
                json!({ "textDocument": document, "color": { "red": 0, "green": 0, "blue": 1, "alpha": 0.5 } }),
            ),
            ask("format", "textDocument/formatting", json!({ "textDocument": document })),
        ],
    );
    assert_eq!(replies.diagnostics(&app)[0][0]["range"], range(3, 18, 24));
    let edits = &replies.to("fix")["result"][0]["edit"]["changes"][&app];
    assert_eq!(*edits, json!([{ "range": range(3, 18, 24), "newText": "color" }]));
    assert_eq!(replies.to("go")["result"], json!({ "uri": app, "range": range(0, 0, 5) }));
    assert_eq!(replies.to("outline")["result"][0]["name"], "😀 Page");
    assert_eq!(replies.to("colors")["result"][0]["color"]["red"], 1.0);
    assert_eq!(replies.to("pick")["result"][0]["label"], "#800000FF");
    let edit = &replies.to("format")["result"][0];
    assert_eq!(edit["range"]["end"], json!({ "line": 4, "character": 0 }));
    assert!(edit["newText"].as_str().unwrap().contains("\r\n# 😀 Page\r\n"));
}

#[test]
fn an_unsaved_import_counts_until_it_is_closed() {
    let folder = Folder::new();
    folder.write("tokens.json", r#"{"gap": {"$value": 8}}"#);
    let (app, tokens) = (uri(&folder, "app.rhythm"), uri(&folder, "tokens.json"));
    let at_path = json!({ "textDocument": { "uri": app }, "position": { "line": 0, "character": 15 } });
    let replies = converse(
        &folder,
        "lsp",
        Value::Null,
        &[
            open(&app, "import file=tokens.json\nkeyline from=top distance=@{gap}"),
            ask("go", "textDocument/definition", at_path),
            open(&tokens, r#"{"gutter": {"$value": 8}}"#),
            tell("textDocument/didClose", json!({ "textDocument": { "uri": tokens } })),
        ],
    );
    assert_eq!(replies.diagnostics(&app).iter().map(|list| list.len()).collect::<Vec<_>>(), [0, 1, 0]);
    assert_eq!(replies.to("go")["result"]["uri"], tokens);
}

#[test]
fn options_come_as_flags_or_from_the_editor() {
    let (folder, app) = (Folder::new(), "untitled:Untitled-1");
    let text = [open(app, "@keyline_from=top\nline distance=@gap\nbadge size=2")];
    let errors = |command, options| converse(&folder, command, options, &text).diagnostics(app)[0].len();
    assert_eq!(errors("lsp", json!([])), 2);
    assert_eq!(
        errors("lsp --magic-variables --skip-unknown-layers --var gap=8dp --alias line=keyline", Value::Null),
        0
    );
    let options = json!({ "magicVariables": true, "skipUnknownLayers": true, "vars": { "gap": 8 }, "aliases": { "line": "keyline" } });
    assert_eq!(errors("lsp", options), 0);
    let complaint = &converse(&folder, "lsp", json!({ "magic": true }), &[]).0[1]["params"]["message"];
    assert!(complaint.as_str().unwrap().contains("unknown field `magic`"), "{complaint}");
}

#[test]
fn no_message_stops_the_server() {
    let (folder, app) = (Folder::new(), "untitled:1");
    let hover = |id, line| {
        ask(
            id,
            "textDocument/hover",
            json!({ "textDocument": { "uri": app }, "position": { "line": line, "character": 4_000_000 } }),
        )
    };
    let replies = converse(
        &folder,
        "lsp",
        Value::Null,
        &[
            framed("{not json"),
            framed("[]"),
            "noise\r\n\r\n".into(),
            ask("unknown", "textDocument/rename", json!({})),
            hover("closed", 0),
            tell("textDocument/didChange", json!(7)),
            open(app, "// HALF\nfill")
                .replace("HALF", r"\ud83d")
                .split_once("\r\n\r\n")
                .map(|it| framed(it.1))
                .unwrap(),
            hover("negative", -1),
            hover("beyond", 99),
            hover("fine", 1),
        ],
    );
    assert_eq!(replies.0[1]["error"]["code"], -32700);
    assert_eq!(replies.to("unknown")["error"]["code"], -32601);
    assert_eq!(replies.to("negative")["error"]["code"], -32602);
    assert_eq!([replies.to("closed").get("result"), replies.to("beyond").get("result")], [Some(&Value::Null); 2]);
    assert_eq!(replies.to("fine")["result"]["range"], range(1, 0, 4));
}

#[test]
fn only_the_kinds_of_action_that_are_asked_for() {
    let (folder, app) = (Folder::new(), "untitled:1");
    let count = |only: Value| {
        let params = json!({ "textDocument": { "uri": app }, "range": range(0, 0, 0), "context": { "only": only } });
        let messages = [open(app, "fill colour=red"), ask("fix", "textDocument/codeAction", params)];
        converse(&folder, "lsp", Value::Null, &messages).to("fix")["result"].as_array().unwrap().len()
    };
    let asked =
        [Value::Null, json!(["refactor", "quickfix"]), json!([""]), json!(["source.fixAll"]), json!(["quickfix.x"])];
    assert_eq!(asked.map(count), [1, 1, 1, 0, 0]);
}

#[test]
fn answers_are_in_the_forms_that_the_editor_knows() {
    let folder = Folder::new();
    folder.write("t.json", r#"{"gap": {"$value": 8}}"#);
    let app = uri(&folder, "app.rhythm");
    let at = |line, character| json!({ "textDocument": { "uri": app }, "position": { "line": line, "character": character } });
    let messages = [
        open(&app, "import file=t.json\n# A\ninclude preset=carbon\nkeyline from=top distance=@{gap}\nfill colour=red"),
        ask("hover", "textDocument/hover", at(2, 17)),
        ask("token", "textDocument/completion", at(3, 28)),
        ask("outline", "textDocument/documentSymbol", at(0, 0)),
        ask("fix", "textDocument/codeAction", json!({ "textDocument": { "uri": app }, "range": range(4, 0, 0) })),
    ];
    let forms = |text_document: Value| {
        let replies =
            converse_from(&folder, "lsp", json!({ "capabilities": { "textDocument": text_document } }), &messages);
        let (hover, symbol) = (&replies.to("hover")["result"]["contents"], &replies.to("outline")["result"][0]);
        json!({
            "hover": [hover["kind"], hover["value"].as_str().unwrap().lines().next()],
            "token": replies.to("token")["result"]["items"][0]["kind"],
            "symbol": [symbol.get("selectionRange").is_some(), symbol["location"]["uri"] == app],
            "fixes": replies.to("fix")["result"].as_array().unwrap().len(),
            "related": replies.diagnostics(&app)[0][0].get("relatedInformation").is_some(),
        })
    };
    assert_eq!(
        forms(json!({ "codeAction": {} })),
        json!({ "hover": ["plaintext", "# carbon"], "token": 12, "symbol": [false, true], "fixes": 0, "related": false })
    );
    assert_eq!(
        forms(json!({
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "completion": { "completionItemKind": { "valueSet": [21] } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": {} },
            "publishDiagnostics": { "relatedInformation": true },
        })),
        json!({ "hover": ["markdown", "```rhythm"], "token": 21, "symbol": [true, false], "fixes": 1, "related": true })
    );
}

#[test]
fn every_kind_of_import_is_watched_once() {
    let (folder, outside) = (Folder::new(), Folder::new());
    outside.write("t.json", r#"{"gap": {"$ref": "[old].txt#/gap"}}"#);
    let (app, text) = (uri(&folder, "app.rhythm"), format!("import file={:?}", outside.path("t.json")));
    let watched = |watching: Value| {
        let start = json!({ "capabilities": { "workspace": { "didChangeWatchedFiles": watching } } });
        let messages = [tell("initialized", json!({})), open(&app, &text), open(&app, &text)];
        let replies = converse_from(&folder, "lsp", start, &messages).0;
        let lists =
            replies.iter().filter_map(|it| it["params"]["registrations"][0]["registerOptions"]["watchers"].as_array());
        lists.flatten().map(|watcher| watcher["globPattern"].clone()).collect::<Value>()
    };
    let all = "**/*.{rhythm,json,jsonc,json5,tokens,JSON,JSONC,JSON5,TOKENS}";
    let file = |name| json!({ "baseUri": uri(&outside, "").trim_end_matches('/'), "pattern": name });
    assert_eq!(watched(json!({})), json!([]));
    assert_eq!(watched(json!({ "dynamicRegistration": true })), json!([all]));
    assert_eq!(
        watched(json!({ "dynamicRegistration": true, "relativePatternSupport": true })),
        json!([all, file("t.json"), file("?old?.txt")])
    );
}
