const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  })),
  loadGrammar: async () => JSON.parse(fs.readFileSync(`${__dirname}/rhythm.tmLanguage.json`, "utf8")),
});

/** Each line, with the scope that some of its pieces must have. @type {[string, Record<string, string>][]} */
const LINES = [
  ["# List // screen", { " List // screen": "entity.name.section" }],
  ["@gap=(2 * 1.5dp) // why", { "@gap": "variable.other", "1.5dp": "constant.numeric", "// why": "comment.line" }],
  ["  grid-lines from=top|end outside", { "grid-lines": "entity.name.tag", end: "support", outside: "entity.other" }],
  ["fill color=#80FF0000", { color: "entity.other.attribute-name", "#80FF0000": "constant.other.color" }],
  ["import file=a/b.json// c", { import: "keyword.control", "a/b.json": "support", "// c": "comment.line" }],
  ["inset top=@{space.2 (xl)}", { "@{space.2 (xl)}": "variable.other.constant.token" }],
  ['label text="a // \\" b"', { "a // ": "string.quoted", '\\"': "constant.character.escape" }],
  ["label text=a//b", { "a//b": "string.unquoted" }],
  ['label text="open', { open: "string.quoted" }],
  ["app::Badge", { "app::Badge": "entity.name.tag" }],
];

test("each piece of a config has its scope", async () => {
  const grammar = await registry.loadGrammar("source.rhythm");
  assert.ok(grammar);
  let state = textmate.INITIAL;
  for (const [line, expected] of LINES) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopes = new Map(tokens.map((token) => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)]));
    for (const [piece, scope] of Object.entries(expected)) {
      assert.ok(scopes.get(piece)?.startsWith(scope), `${piece} in ${line}: ${JSON.stringify([...scopes])}`);
    }
  }
});
