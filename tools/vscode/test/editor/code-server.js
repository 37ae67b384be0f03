// Starts VS Code on the loopback interface with the packaged extension installed, and opens it in Chromium.
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { chromium } = require('playwright-core');

const TARGET = path.join(__dirname, '../../target');
const NODE = process.env.JSX4J_EDITOR_NODE ?? process.execPath;
const ENTRY = path.join(__dirname, 'node_modules/code-server/out/node/entry.js');

/** None of these is about jsx4j. They keep the editor quiet, and let the test read the buffer from the saved file. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'telemetry.telemetryLevel': 'off',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Opens a new folder with these files, by name. */
exports.openEditor = async (files) => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'jsx4j-editor-'));
  const folder = path.join(home, 'project');
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  };
  Object.entries(files).forEach(([name, text]) => write(path.join(folder, name), text));
  write(path.join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  write(path.join(home, 'config.yaml'), 'auth: none\nbind-addr: 127.0.0.1:0\n');

  const options = [ENTRY, '--config', path.join(home, 'config.yaml'), '--user-data-dir', path.join(home, 'data')];
  const env = { ...process.env, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' };
  // Without its native modules code-server cannot write logs, and says so at length.
  execFileSync(NODE, [...options, '--install-extension', path.join(TARGET, 'jsx4j.vsix')], { env, stdio: 'pipe' });
  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  const server = spawn(NODE, [...options, ...quiet], { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  let browser;
  const close = async () => {
    await browser?.close();
    process.kill(-server.pid, 'SIGKILL');
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const address = await addressOf(server);
    const executablePath = process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium']).toString().trim();
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
    const page = await browser.newPage({ viewport: { width: 1200, height: 750 } });
    page.setDefaultTimeout(90_000);
    await page.route((url) => url.hostname !== '127.0.0.1', (route) => route.abort());
    await page.goto(`${address}?folder=${folder}`);
    return { page, folder, close, screenshot: (name) => page.screenshot({ path: path.join(TARGET, `${name}.png`) }) };
  } catch (error) {
    await close();
    throw error;
  }
};

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.on('exit', () => reject(new Error(`code-server ended:\n${log}`)));
    server.stdout.on('data', (chunk) => {
      log += chunk;
      const listening = /listening on (http:\S+)/.exec(log);
      if (listening) {
        resolve(listening[1]);
      }
    });
  });
}
