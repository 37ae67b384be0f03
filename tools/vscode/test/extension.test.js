// VS Code's API exists only inside VS Code, so these tests put stand-ins in its place.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const vm = require('node:vm');

async function activate({ trusted = true, settings = {}, starts = true }) {
  const seen = { started: [], errors: [], grantTrust: undefined };
  const modules = {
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
  vm.runInNewContext(source, { exports, require: (name) => modules[name] });
  await exports.activate({ subscriptions: [] });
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
  assert.deepEqual(seen.started, ['jsx4j lsp']);
});

test('says what to set if the launcher does not start', async () => {
  assert.deepEqual((await activate({ starts: false })).errors, [
    "'jsx4j lsp' did not start. Set jsx4j.command to the launcher's path, and reload the window.",
  ]);
});
