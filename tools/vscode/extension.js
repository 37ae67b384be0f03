// @ts-check
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

/** @type {LanguageClient | undefined} */
let client;

/** @param {import('vscode').ExtensionContext} context */
exports.activate = async (context) => {
  if (vscode.workspace.isTrusted) {
    await start();
  } else {
    context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(start));
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);

async function start() {
  const settings = vscode.workspace.getConfiguration('jsx4j');
  const command = settings.get('command', 'jsx4j');
  client = new LanguageClient(
    'jsx4j',
    { command, args: ['lsp', ...settings.get('arguments', [])] },
    { documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'jvx' })) },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `'${command} lsp' did not start. Set jsx4j.command to the launcher's path, and reload the window.`,
    );
  }
}
