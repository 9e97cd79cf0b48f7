// Starts `rhythm lsp`, and again whenever its settings change.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
async function restart() {
  await deactivate();
  const settings = vscode.workspace.getConfiguration("rhythm");
  const command = settings.get("path", "rhythm");
  const names = ["magicVariables", "skipUnknownLayers", "vars", "aliases"];
  client = new LanguageClient(
    "rhythm",
    "Rhythm",
    { command, args: ["lsp"] },
    {
      // Naming JSON here would make this a second formatter for it. Token files are followed as they are saved.
      documentSelector: [{ language: "rhythm" }],
      initializationOptions: Object.fromEntries(names.map((name) => [name, settings.get(name)])),
    },
  );
  try {
    await client.start();
  } catch {
    await vscode.window.showErrorMessage("Cannot run `rhythm lsp`: install rhythm-cli, or set `rhythm.path`.");
  }
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("rhythm") && restart()),
  );
  await restart();
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
