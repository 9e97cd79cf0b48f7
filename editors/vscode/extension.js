// Starts `rhythm lsp`, and again whenever its settings change.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {vscode.OutputChannel} outputChannel
 * @returns {Promise<void>}
 */
async function restart(outputChannel) {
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
      outputChannel,
    },
  );
  try {
    await client.start();
  } catch {
    // Awaiting this would wait until the message is closed.
    void vscode.window.showErrorMessage("Cannot run `rhythm lsp`: install rhythm-cli, or set `rhythm.path`.");
  }
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  const outputChannel = vscode.window.createOutputChannel("Rhythm");
  const again = () => restart(outputChannel);
  let started = again();
  context.subscriptions.push(
    outputChannel,
    vscode.workspace.onDidChangeConfiguration((change) => {
      // One at a time: a server that is still starting cannot be stopped, and would run on with its old settings.
      if (change.affectsConfiguration("rhythm")) started = started.then(again, again);
    }),
  );
  await started;
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
