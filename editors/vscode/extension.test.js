// The extension's restarts, against stand-ins for VS Code and its language client.
const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { test } = require("node:test");
const { setImmediate } = require("node:timers/promises");
const { runInNewContext } = require("node:vm");

/** @param {string} firstPath */
function load(firstPath) {
  const editor = {
    path: firstPath,
    /** @type {string[]} */ running: [],
    /** @type {string[]} */ messages: [],
    /** @type {((change: object) => void)[]} */ listeners: [],
  };
  class LanguageClient {
    /** @param {[string, string, { command: string }]} parts */
    constructor(...parts) {
      this.command = parts[2].command;
    }
    isRunning() {
      return editor.running.includes(this.command);
    }
    async start() {
      await setImmediate();
      if (this.command === "missing") throw new Error("ENOENT");
      editor.running.push(this.command);
    }
    async stop() {
      editor.running.splice(editor.running.indexOf(this.command), 1);
    }
  }
  const vscode = {
    window: {
      createOutputChannel: () => ({}),
      // Nobody closes it.
      showErrorMessage: (/** @type {string} */ message) => new Promise(() => editor.messages.push(message)),
    },
    workspace: {
      getConfiguration: () => ({ get: (/** @type {string} */ name) => (name === "path" ? editor.path : undefined) }),
      onDidChangeConfiguration: (/** @type {(change: object) => void} */ listener) => editor.listeners.push(listener),
    },
  };
  const module = { exports: /** @type {{ activate(context: object): Promise<void> }} */ ({}) };
  const standIn = (/** @type {string} */ name) => (name === "vscode" ? vscode : { LanguageClient });
  runInNewContext(readFileSync(require.resolve("./extension.js"), "utf8"), { module, require: standIn });
  void module.exports.activate({ subscriptions: [] });
  return editor;
}

/**
 * @param {ReturnType<typeof load>} editor
 * @param {string[]} paths Each is set while the server before it is still starting.
 * @returns {Promise<void>}
 */
async function setPaths(editor, paths) {
  for (const path of paths) {
    for (let step = 0; step < 5; step++) await Promise.resolve();
    editor.path = path;
    editor.listeners.forEach((listener) => listener({ affectsConfiguration: () => true }));
  }
  for (let turn = 0; turn < 10; turn++) await setImmediate();
}

test("settings that change while a server starts leave one server, with the last of them", async () => {
  const editor = load("first");
  await setPaths(editor, ["second", "third"]);
  assert.deepEqual(editor.running, ["third"]);
});

test("a missing command is reported, and setting its path mends that", async () => {
  const editor = load("missing");
  await setPaths(editor, ["found"]);
  assert.match(editor.messages.join(), /set `rhythm.path`/);
  assert.deepEqual(editor.running, ["found"]);
});
