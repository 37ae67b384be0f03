// How the server is started, with stand-ins for VS Code's API. editor/typing.js tests the rest in the real editor.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const vm = require('node:vm');

async function activate({ trusted = true, settings = {}, starts = true }) {
  const seen = { started: [], errors: [], grantTrust: undefined };
  const modules = {
    'node:path': require('node:path'),
    './close-tags': { closeTagsAsTyped: () => {} },
    vscode: {
      workspace: {
        isTrusted: trusted,
        onDidGrantWorkspaceTrust: (listener) => (seen.grantTrust = listener),
        getConfiguration: (section) => ({ get: (key, fallback) => settings[`${section}.${key}`] ?? fallback }),
      },
      window: { showErrorMessage: (message) => seen.errors.push(message) },
    },
    'vscode-languageclient/node': {
      LanguageClient: function (name, server) {
        this.start = async () => {
          assert.ok(starts);
          seen.started.push([server.command, ...server.args].join(' '));
        };
      },
    },
  };
  const exports = {};
  const source = fs.readFileSync(require.resolve(`../${require('../package.json').main}`), 'utf8');
  vm.runInNewContext(source, { exports, process: { env: {} }, require: (name) => modules[name] });
  await exports.activate({ subscriptions: [], asAbsolutePath: (file) => `/extension/${file}` });
  return seen;
}

test('starts the launcher that the settings name', async () => {
  const settings = { 'jsx4j.command': '/opt/jsx4j', 'jsx4j.arguments': ['--schema', 'memo'] };
  assert.deepEqual((await activate({ settings })).started, ['/opt/jsx4j lsp --schema memo']);
});

test('starts nothing until the workspace is trusted', async () => {
  const seen = await activate({ trusted: false });
  assert.deepEqual(seen.started, []);
  await seen.grantTrust();
  assert.deepEqual(seen.started, ['java -Xlog:disable -XX:+UseSerialGC -jar /extension/server/jsx4j.jar lsp']);
});

test('says what to set if the server does not start', async () => {
  assert.deepEqual((await activate({ starts: false, settings: { 'jsx4j.javaHome': '/jdk' } })).errors, [
    "The jsx4j server did not start with '/jdk/bin/java'. It needs a JDK, 17 or later: " +
      'set jsx4j.javaHome to one, and reload the window.',
  ]);
});
