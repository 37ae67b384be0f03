// @ts-check
const path = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { closeTagsAsTyped } = require('./close-tags');

/** @type {LanguageClient | undefined} */
let client;

/** @param {import('vscode').ExtensionContext} context */
exports.activate = async (context) => {
  if (vscode.workspace.isTrusted) {
    await start(context);
  } else {
    context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => start(context)));
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);

/** @param {import('vscode').ExtensionContext} context */
async function start(context) {
  const server = serverCommand(context);
  client = new LanguageClient('jsx4j', server, {
    documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'jvx' })),
    initializationOptions: { closesTagsItself: true },
    middleware: { provideRenameEdits },
  });
  try {
    await client.start();
    context.subscriptions.push(closeTagsAsTyped(client));
  } catch {
    vscode.window.showErrorMessage(
      `The jsx4j server did not start with '${server.command}'. It needs a JDK, 17 or later: ` +
        'set jsx4j.javaHome to one, and reload the window.',
    );
  }
}

/** @param {import('vscode').ExtensionContext} context */
function serverCommand(context) {
  const settings = vscode.workspace.getConfiguration('jsx4j');
  const args = ['lsp', ...settings.get('arguments', [])];
  const launcher = settings.get('command', '');
  const javaHome = settings.get('javaHome', '') || process.env.JAVA_HOME;
  if (launcher) {
    return { command: launcher, args, options: { env: { ...process.env, JAVA_HOME: javaHome } } };
  }
  // The JVM logs to standard output, which is for the protocol alone.
  const jvm = ['-Xlog:disable', '-XX:+UseSerialGC', '-jar', context.asAbsolutePath('server/jsx4j.jar')];
  return { command: javaHome ? path.join(javaHome, 'bin', 'java') : 'java', args: [...jvm, ...args] };
}

/**
 * The server reads Java files from the disk, so it would miss names in an unsaved one, or edit it in the wrong places.
 *
 * @type {NonNullable<import('vscode-languageclient').Middleware['provideRenameEdits']>}
 */
function provideRenameEdits(document, position, newName, token, next) {
  const unsaved = vscode.workspace.textDocuments.find((open) => open.isDirty && open.fileName.endsWith('.java'));
  if (unsaved) {
    throw new Error(`Save ${path.basename(unsaved.fileName)} first, since the new name may belong there too.`);
  }
  return next(document, position, newName, token);
}
